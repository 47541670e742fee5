using System.CommandLine;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.SoilStructure;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Design;

/// <summary>What <c>model</c> and <c>demand</c> both take: the building, its soil and what was measured on it.</summary>
internal sealed class DesignInputs
{
    private readonly Argument<string> building = new("B.toml") { Description = "The building file." };

    private readonly Option<string[]> recording = new("--recording")
    {
        HelpName = "FILE",
        Description = "An ambient recording, whose periods the model is scaled to. Repeat it for further channels.",
    };

    private readonly Option<double?> periodX = Period("--period-x", "x");
    private readonly Option<double?> periodY = Period("--period-y", "y");

    private readonly Option<string?> soil = new("--soil")
    {
        HelpName = "NAME",
        Description = $"Stand the building on one of {string.Join(", ", Soil.Names)}; or none for a fixed base.",
    };

    private IdentificationOptions? identification;
    private RecordingOptions? reading;

    public DesignInputs(Command command)
    {
        command.Arguments.Add(building);
        foreach (var option in new Option[] { recording, periodX, periodY, soil })
            command.Options.Add(option);
    }

    /// <summary>Adds the many options for reading recordings, which belong at the end of the help.</summary>
    public void AddReadingOptions(Command command) => (identification, reading) = (new(command), new(command));

    public IEnumerable<string> Paths(ParseResult parsed) =>
        [parsed.GetRequiredValue(building), .. parsed.GetValue(recording) ?? []];

    public ReadOptions Reading(ParseResult parsed) => reading?.Read(parsed) ?? ReadOptions.Default;

    public bool HasRecording(ParseResult parsed) => parsed.GetValue(recording) is [_, ..];

    public BuildingSource ReadBuilding(ParseResult parsed)
    {
        var source = BuildingSource.Read(parsed.GetRequiredValue(building), Reading(parsed).Encoding);
        if (parsed.GetValue(soil) is not { } name)
            return source;
        var chosen = name == "none" ? null : Soil.Find(name) ?? throw new InputException(
            Finding.Serious("soil-unknown", ("name", name), ("names", Soil.Names)), place: soil.Name);
        return source with { Building = source.Building with { Soil = chosen } };
    }

    public Measurement ReadMeasurement(ParseResult parsed, Terminal terminal)
    {
        Dictionary<PlanDirection, double> periodsS = [];
        if (parsed.GetValue(periodX) is { } xS)
            periodsS[PlanDirection.X] = xS;
        if (parsed.GetValue(periodY) is { } yS)
            periodsS[PlanDirection.Y] = yS;
        if (parsed.GetValue(recording) is not [_, ..] files)
            return new() { PeriodsS = periodsS };

        using var progress = new ProgressLine(terminal);
        var request = new IdentificationRequest(files)
        {
            Reading = Reading(parsed) with { Progress = new ReadingProgress(progress) },
            Settings = identification?.Read(parsed) ?? new(),
        };
        return Measurement.Of(IdentifiedRecord.Of(request, progress)) with { PeriodsS = periodsS };
    }

    private static Option<double?> Period(string name, string direction) =>
        NumberOptions.Between(name, "SECONDS", $"The measured ambient period along {direction}.", 0.01, 30);
}
