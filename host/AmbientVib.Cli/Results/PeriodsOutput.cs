using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Periods;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Results;

internal static class PeriodsOutput
{
    public static CommandOutput Of(Building building, IReadOnlyList<PeriodPrediction> predictions) => new()
    {
        Json = () => new() { ["building"] = building.Name, ["periods"] = predictions.ToJsonArray(Json) },
        Print = terminal => Print(terminal, building, FormulaLine.AllOf(predictions)),
        Tables = () => [PredictionTables.Full(building, predictions)],
        Findings = building.ReadingNotes,
    };

    public static JsonObject Json(PeriodPrediction prediction) => new()
    {
        ["formula"] = prediction.Formula,
        ["formulaName"] = prediction.Name.ToString(),
        ["direction"] = prediction.Direction.Word(),
        ["periodS"] = prediction.PeriodS,
        ["basis"] = prediction.Basis.Name(),
        ["applicable"] = prediction.Applicable,
        ["note"] = prediction.Note,
        ["branch"] = prediction.Branch,
        ["otherBranch"] = prediction.OtherBranch,
        ["otherBranchPeriodS"] = prediction.OtherBranchPeriodS,
        ["equation"] = prediction.Equation,
        ["rangeOfUse"] = prediction.RangeOfUse,
        ["source"] = prediction.Source,
    };

    /// <summary>A periods entry with the measured period and the ratio.</summary>
    public static JsonObject Json(PeriodComparison comparison)
    {
        var entry = Json(comparison.Prediction);
        entry["measuredPeriodS"] = comparison.MeasuredPeriodS;
        entry["ratio"] = comparison.Ratio;
        entry["ratioSd"] = comparison.RatioSd;
        return entry;
    }

    private static void Print(Terminal terminal, Building building, IReadOnlyList<FormulaLine> lines)
    {
        terminal.Paragraph($"{building.Name ?? Phrase.Text("building.untitled")}: {BuildingWords.Summary(building)}");
        terminal.Table(PredictionTables.ByFormula(Phrase.Text("formula.table.periods"), lines));
        terminal.List(
            Phrase.Text("formula.table.sources"),
            lines.Select(
                line => $"{line.Name} ({line.First.Formula}): T = {line.First.Equation} [{line.First.Source}]. {line.Note}")
                .ToList());
    }
}
