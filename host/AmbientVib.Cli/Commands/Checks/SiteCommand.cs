using System.CommandLine;
using AmbientVib.Cli.Shell;
using AmbientVib.Modal.Site;
using AmbientVib.Signals;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Cli.Commands.Checks;

internal sealed class SiteCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "A three-axis recording of the ground, in one file or one for each axis.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<double[]> frequencies =
        FrequencyOptions.Several(
            "--frequency", "HZ", "An ambient frequency of the building, to set against the ground's. Repeatable.");

    private readonly Option<string?> roof = new("--roof")
    {
        HelpName = "FILE",
        Description = "A recording of the building, from which to take its frequencies.",
    };

    private readonly Option<string?> building = new("--building")
    {
        HelpName = "B.toml",
        Description = "The building file, to estimate its frequencies where none was measured.",
    };

    private readonly Option<double?> window =
        NumberOptions.Between("--window", "SECONDS", "The windows' length (default 60, or less for a short record).", 1, 3600);

    private readonly Option<(double Low, double High)?> band = NumberOptions.Range("--band", "LO:HI", "The curve's ends, in Hz.");
    private readonly Option<double?> smoothing =
        NumberOptions.Between("--smoothing", "B", "Konno and Ohmachi's b (default 40).", 10, 200);
    private readonly FactorOption factor;
    private readonly OutputOptions output;
    private readonly RecordingOptions reading;

    public SiteCommand(Terminal terminal)
        : base(
            "site",
            "Find the ground's frequency from its horizontal-to-vertical spectral ratio.",
            "ambientvib site ground.mseed --frequency 0.63 --report site.html",
            "ambientvib site east.sac north.sac up.sac --roof roof.mseed --json")
    {
        Arguments.Add(files);
        foreach (var option in new Option[] { frequencies, roof, building, window, band, smoothing })
            Options.Add(option);
        factor = new(this);
        output = new(this, withReport: true, withTables: true);
        reading = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        using var progress = new ProgressLine(terminal);
        var settings = new SiteSettings
        {
            WindowS = parsed.GetValue(window),
            Band = parsed.GetValue(band) is var (lowHz, highHz) ? new FrequencyBand(lowHz, highHz) : null,
        };
        var request = new SiteRequest(parsed.GetRequiredValue(files))
        {
            Reading = reading.Read(parsed) with { Progress = new ReadingProgress(progress) },
            Settings = settings with { Bandwidth = parsed.GetValue(smoothing) ?? settings.Bandwidth },
            BuildingHz = parsed.GetValue(frequencies) ?? [],
            RoofPath = parsed.GetValue(roof),
            BuildingPath = parsed.GetValue(building),
            Factor = factor.Read(parsed),
        };
        var delivery = output.Read(parsed, [.. request.Files, request.RoofPath, request.BuildingPath]);

        var check = SiteCheck.Of(request);
        progress.Clear();
        delivery.Deliver(terminal, SiteOutput.Of(check));
        return check.Site.Peak is null ? ExitStatus.NotFound : ExitStatus.Done;
    }
}
