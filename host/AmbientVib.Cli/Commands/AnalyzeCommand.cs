using System.CommandLine;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Results;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Analysis;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Commands;

internal sealed class AnalyzeCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Recordings. Several files are channels of one recording, unless --setup is given.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string?> building = new("--building")
    {
        HelpName = "B.toml",
        Description = "The building file, to compare the periods with the formulas.",
    };

    private readonly Option<double?> precision =
        NumberOptions.Fraction("--precision", "The standard deviation of the period to aim for (default 0.5%).");

    private readonly Option<bool> setups = new("--setup")
    {
        Description = "Each file is a set-up of a roving survey; they share a reference channel.",
    };

    private readonly Option<string[]> checks = new("--check")
    {
        HelpName = "FILE",
        Description = "A recording of a resonance check, whose verdict goes with the mode. Repeatable.",
    };

    private readonly Option<double[]> machines =
        FrequencyOptions.Several(
            "--machine", "SPEED", "Warn if a mode lies near this running speed, in Hz or as 1450rpm. Repeatable.");

    private readonly FactorOption factor;
    private readonly IdentificationOptions identification;
    private readonly OutputOptions output;
    private readonly TitleOptions title;
    private readonly RecordingOptions reading;

    public AnalyzeCommand(Terminal terminal)
        : base(
            "analyze",
            "Find a building's periods in a recording and compare the formulas.",
            "ambientvib analyze roof.csv --building block-a.toml --report block-a.html",
            "ambientvib analyze logger.txt --rate 100 --unit g --band 0.3:10 --json",
            "ambientvib analyze --setup upper.csv lower.csv --tables modes.xlsx")
    {
        Arguments.Add(files);
        Options.Add(building);
        factor = new(this);
        output = new(this, withReport: true, withTables: true);
        title = new(this);
        identification = new(this);
        Options.Add(precision);
        Options.Add(setups);
        Options.Add(checks);
        Options.Add(machines);
        reading = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        using var progress = new ProgressLine(terminal);
        var recordings = new IdentificationRequest(parsed.GetRequiredValue(files))
        {
            Reading = reading.Read(parsed) with { Progress = new ReadingProgress(progress) },
            Settings = identification.Read(parsed),
            AreSetups = parsed.GetValue(setups),
        };
        var request = new AnalysisRequest(recordings)
        {
            BuildingPath = parsed.GetValue(building),
            CheckPaths = parsed.GetValue(checks) ?? [],
            MachinesHz = parsed.GetValue(machines) ?? [],
            Factor = factor.Given(parsed),
            Precision = parsed.GetValue(precision) ?? AnalysisRequest.DefaultPrecision,
        };
        var delivery = output.Read(parsed, [.. recordings.Files, .. request.CheckPaths, request.BuildingPath]);

        var result = AnalysisResult.Of(request, progress);
        progress.Clear();
        delivery.Deliver(
            terminal, AnalysisOutput.Of(result) with { Report = () => AnalysisReport.Html(result, title: title.Read(parsed)) });
        return result.Modal.Modes.Count > 0 ? ExitStatus.Done : ExitStatus.NotFound;
    }
}
