using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Comparison;
using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Checks;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Cli.Results;

internal static class ComparisonOutput
{
    /// <summary>Columns of ratios that fit in 80 columns beside the measurements.</summary>
    private const int FormulasAcross = 2;

    public static CommandOutput Of(FormulaComparison comparison) => new()
    {
        Json = () => new()
        {
            ["factor"] = comparison.Settings.Factor,
            ["summary"] = comparison.Summary.ToJsonArray(score => Json(score, comparison)),
            ["fit"] = comparison.Fit is { } fit ? Json(fit) : null,
            ["check"] = comparison.Check is { } check ? Json(check) : null,
            ["rows"] = comparison.Rows.ToJsonArray(Json),
        },
        Print = terminal => Print(terminal, comparison),
        Findings = comparison.Findings,
        Tables = () => ComparisonTables.All(comparison),
    };

    private static void Print(Terminal terminal, FormulaComparison comparison)
    {
        terminal.Paragraph($"{ComparisonVerdict.Scope(comparison)}. {ComparisonVerdict.Headline(comparison)}");
        if (ComparisonVerdict.Doubts(comparison) is { } doubts)
            terminal.Paragraph(doubts);
        var applying = comparison.Summary.Where(score => score.Applicable).ToList();
        terminal.Table(ComparisonTables.Summary(Phrase.Text("compare.applying"), applying), ComparisonTables.SummaryColumns);
        terminal.Heading($"{AnalysisVerdict.RatioMeaning(comparison.Settings.Factor)} {ComparisonVerdict.ErrorMeaning}");
        if (comparison.Fit is { } fit)
            terminal.Heading($"{ComparisonVerdict.Fit(fit)} {ComparisonVerdict.Bounds(fit)}");
        terminal.Table(ComparisonTables.Bias(comparison));
        if (ComparisonVerdict.ListsRows(comparison))
            PrintRows(terminal, comparison, [.. applying.Take(FormulasAcross).Select(score => score.Formula)]);
        else
            terminal.Heading(Phrase.Text("compare.rows-in-tables", ("count", comparison.Rows.Count)));
        if (comparison.Check is { } check)
            terminal.Heading(ComparisonVerdict.Check(check));
    }

    private static void PrintRows(Terminal terminal, FormulaComparison comparison, List<string> formulas)
    {
        var marks = ComparisonTables.MarkColumns(comparison).DefaultIfEmpty("earthquake_period_s");
        var ratios = formulas.Select(ComparisonTables.RatioKey);
        string[] columns = ["building", "direction", "height_m", "ambient_period_s", .. marks, "resonance", .. ratios];
        terminal.Table(ComparisonTables.Rows(comparison, formulas).WithColumns(columns).WithoutEmptyColumns());
        terminal.Heading(Phrase.Text("compare.rows-in-files"));
    }

    private static JsonObject Json(FormulaScore score, FormulaComparison comparison) => new()
    {
        ["formula"] = score.Formula,
        ["rank"] = score.Rank,
        ["basis"] = score.Basis.Name(),
        ["applicable"] = score.Applicable,
        ["count"] = score.Counted.Count,
        ["meanAbsError"] = score.MeanAbsError,
        ["sdError"] = score.SdError,
        ["maxAbsError"] = score.MaxAbsError,
        ["meanRatio"] = score.MeanRatio,
        ["sdRatio"] = score.SdRatio,
        ["byHeight"] = (comparison.Biases.FirstOrDefault(bias => bias.Score == score)?.Bands ?? []).ToJsonArray(Json),
    };

    private static JsonObject Json(HeightBand band) => new()
    {
        ["fromM"] = band.FromM,
        ["toM"] = band.ToM,
        ["count"] = band.Count,
        ["meanRatio"] = band.MeanRatio,
    };

    private static JsonObject Json(LocalFit fit) => new()
    {
        ["basis"] = PeriodBasis.Earthquake.Name(),
        ["coefficient"] = fit.Law.Coefficient,
        ["heightExponent"] = fit.Law.HeightExponent,
        ["wallRatioExponent"] = fit.Law.WallRatioExponent,
        ["lowerCoefficient"] = fit.Lower.Coefficient,
        ["upperCoefficient"] = fit.Upper.Coefficient,
        ["count"] = fit.Points.Count,
        ["buildingCount"] = fit.BuildingCount,
        ["meanAbsError"] = fit.MeanAbsError,
        ["leaveOneOutMeanAbsError"] = fit.LeaveOneOutMeanAbsError,
    };

    private static JsonObject Json(ToleranceCheck check) => new()
    {
        ["passed"] = check.Passed,
        ["tolerance"] = check.Tolerance,
        ["formula"] = check.Score?.Formula,
        ["meanAbsError"] = check.Score?.MeanAbsError,
    };

    private static JsonObject Json(ComparedBuilding row) => new()
    {
        ["building"] = row.Measured.Name,
        ["visit"] = row.Measured.Visit,
        ["direction"] = row.Measured.DirectionLabel,
        ["heightM"] = row.Measured.Building?.HeightM,
        ["storeys"] = row.Measured.Building?.Storeys,
        ["system"] = row.Measured.Building?.System?.Name(),
        ["wallRatio"] = row.WallRatioPerM,
        ["recording"] = row.Measured.RecordingPath,
        ["ambientPeriodS"] = row.Measured.AmbientPeriodS,
        ["ambientPeriodSdS"] = row.Measured.AmbientPeriodSdS,
        ["earthquakePeriodS"] = row.EarthquakePeriodS,
        ["confidence"] = row.Measured.ConfidenceId,
        ["doubt"] = row.Measured.Doubt?.Message,
        ["review"] = row.Measured.SignOffId,
        ["simulated"] = row.Measured.IsSimulated,
        ["reviewed"] = row.Measured.IsReviewed,
        ["resonance"] = row.Measured.Resonance?.Word(),
        ["problem"] = row.Measured.Fault?.Message,
        ["comparisons"] = row.Comparisons.ToJsonArray(comparison =>
        {
            var entry = PeriodsOutput.Json(comparison);
            entry["direction"] = row.Measured.DirectionLabel;
            return entry;
        }),
    };
}
