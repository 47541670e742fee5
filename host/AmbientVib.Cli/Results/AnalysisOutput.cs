using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Checks;
using AmbientVib.Reports.Html;
using AmbientVib.Reports.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Results;

internal static class AnalysisOutput
{
    public static CommandOutput Of(AnalysisResult result) => new()
    {
        Json = () => AnalysisJson.Of(result),
        Print = terminal => Print(terminal, result),
        Findings = result.Findings,
        Report = () => AnalysisReport.Html(result),
        Tables = () => AssessmentTables.All(result),
        FurtherInputs = result.InputPaths,
    };

    /// <summary>The verdict, the fundamentals and their resonance checks.</summary>
    public static void PrintVerdict(Terminal terminal, AnalysisResult result)
    {
        terminal.Heading(string.Join(' ', [AnalysisVerdict.Headline(result.Assessment), .. AnalysisVerdict.Findings(result)]));
        terminal.Table(Filled(
            AssessmentTables.Fundamentals(result),
            "direction", "axis", "period_s", "period_sd_s", "earthquake_period_s", "frequency_hz",
            "damping_ratio", "signal_to_noise", "confidence"));
        terminal.Table(CheckTables.Checks(result.Record.Checks).WithoutEmptyColumns());
    }

    /// <summary>The formulas for the building's own system.</summary>
    public static void PrintComparison(Terminal terminal, PeriodAssessment assessment)
    {
        if (AnalysisVerdict.Formulas(assessment) is not { } verdict)
            return;
        terminal.Table(AssessmentTables.OwnSystem(assessment, withIntervals: false));
        terminal.Heading($"{verdict} {AnalysisVerdict.RatioMeaning(assessment.Factor)}");
    }

    private static void Print(Terminal terminal, AnalysisResult result)
    {
        if (result.Assessment.Building is { } building)
            terminal.Paragraph($"{building.Name ?? Phrase.Text("modal.building")}: {BuildingWords.Summary(building)}");
        terminal.Paragraph($"{string.Join(", ", result.Record.Request.Files)}: {AnalysisVerdict.RecordSummary(result.Record)}");
        PrintVerdict(terminal, result);
        PrintModes(terminal, result);
        PrintComparison(terminal, result.Assessment);

        var lines = AssessmentTables.LinesByCloseness(result.Assessment);
        var noteworthy = lines.Where(line => line.First.FitsSystem && line.NeedsItsNote);
        terminal.List(Phrase.Text("modal.formula-notes"), [.. noteworthy.Select(line => $"{line.Name}: {line.Note}")]);
        if (result.Assessment.Building?.System is null)
            terminal.Table(AssessmentTables.OtherSystems(result.Assessment));
        else if (result.HasFundamental)
            terminal.Heading(Phrase.Text("modal.more-formulas"));
    }

    private static void PrintModes(Terminal terminal, AnalysisResult result)
    {
        var modal = result.Modal;

        // Beyond this the table wraps at 80 columns; and one three-axis sensor cannot tell shapes apart.
        const int MostModesInMac = 12, FewestChannelsForMac = 4;
        terminal.Table(Filled(
            ModalTables.Modes(modal),
            "mode", "direction", "frequency_hz", "frequency_sd_hz", "damping_ratio", "damping_ratio_sd",
            "plan_angle_deg", "signal_to_noise"));
        terminal.List(Phrase.Text("modal.mode-notes"), ModalTables.ModeNotes(modal));
        if (modal.Modes.Count is > 1 and <= MostModesInMac && modal.Channels.Count >= FewestChannelsForMac)
            terminal.Table(ModalTables.Mac(modal));
        terminal.Table(ModalTables.Machines(result));
        terminal.List(Phrase.Text("modal.rejected"), ModalTables.RejectedSummary(modal));
        terminal.List(Phrase.Text("modal.left-out"), ModalTables.LeftOutSummary(modal));
    }

    private static ResultTable Filled(ResultTable table, params string[] keys) => table.WithColumns(keys).WithoutEmptyColumns();
}
