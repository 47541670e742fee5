using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

/// <summary>A comparison of many buildings, as tables.</summary>
internal static class ComparisonTables
{
    /// <summary>Every table, for files.</summary>
    public static IReadOnlyList<ResultTable> All(FormulaComparison comparison) =>
    [
        Ratios(comparison),
        Summary("Formulas", comparison.Summary),
        Rows(comparison, []),
        .. comparison.Fit is { } fit ? [Fit(fit)] : Array.Empty<ResultTable>(),
    ];

    /// <summary>The columns of <see cref="Summary"/> that people read.</summary>
    public static string[] SummaryColumns =>
        ["rank", "formula", "basis", "count", "mean_ratio", "mean_abs_error", "sd_error", "max_abs_error"];

    public static ResultTable Summary(string title, IEnumerable<FormulaScore> scores) =>
        new TableOf<FormulaScore>("summary", title)
            .Number("rank", "Rank", Shown.Whole, score => score.Rank)
            .Text("formula", "Formula", score => score.Formula)
            .Text("basis", "Basis", score => score.Basis.Name())
            .Flag("applicable", "Applies", score => score.Applicable)
            .Number("count", "Rows", Shown.Whole, score => score.Counted.Count)
            .Number("mean_ratio", "Mean ratio", Shown.Ratio, score => score.MeanRatio)
            .Number("sd_ratio", "sd of ratio", Shown.Ratio, score => score.SdRatio)
            .Number("mean_abs_error", "Mean error", Shown.Percent, score => score.MeanAbsError)
            .Number("sd_error", "Scatter", Shown.Percent, score => score.SdError)
            .Number("max_abs_error", "Worst", Shown.Percent, score => score.MaxAbsError)
            .With(scores);

    /// <summary>The measurements, with a column of ratios for each formula named, blank where it does not apply.</summary>
    public static ResultTable Rows(FormulaComparison comparison, IEnumerable<string> formulas)
    {
        var factor = comparison.Settings.Factor;
        var table = new TableOf<ComparedBuilding>("rows", "Measured periods, and predicted over measured")
            .Text("building", "Building", row => row.Measured.Name)
            .Text("visit", "Visit", row => row.Measured.Visit)
            .Text("direction", "Direction", row => row.Measured.DirectionLabel)
            .Text("system", "System", row => row.Measured.Building?.System?.Name())
            .Number("height_m", "Height (m)", "0.0", row => row.Measured.Building?.HeightM)
            .Number("wall_ratio", "Lw (1/m)", "0.000", row => row.WallRatioPerM)
            .Number("ambient_period_s", "Ambient (s)", Shown.Seconds, row => row.Measured.AmbientPeriodS)
            .Number(
                "earthquake_period_s", Invariant($"×{factor} (s)"), Shown.Seconds, row => factor * row.Measured.AmbientPeriodS)
            .Text("resonance", "Resonance", row => row.Measured.Resonance?.Word())
            .Text("pick", "Pick", row => row.Measured.IsReviewed switch { true => "reviewed", false => "automatic", _ => null })
            .Text("problem", "Problem", row => row.Measured.Problem);
        foreach (var formula in formulas)
        {
            table.Number(RatioKey(formula), formula, Shown.Ratio, row =>
                row.Comparisons.FirstOrDefault(each => each.Prediction.Formula == formula && each.Prediction.Applicable)?.Ratio);
        }

        return table.With(comparison.Rows);
    }

    public static string RatioKey(string formula) => $"ratio:{formula}";

    public static ResultTable Fit(LocalFit fit) =>
        new TableOf<(string Name, PowerLaw Law)>("fit", "Local power law, T = a H^b Lw^c")
            .Text("curve", "Curve", row => row.Name)
            .Number("coefficient", "a", "G3", row => row.Law.Coefficient)
            .Number("height_exponent", "b", "0.000", row => row.Law.HeightExponent)
            .Number("wall_ratio_exponent", "c", "0.000", row => row.Law.WallRatioExponent)
            .With([("lower", fit.Lower), ("best", fit.Law), ("upper", fit.Upper)]);

    private static ResultTable Ratios(FormulaComparison comparison) =>
        new TableOf<(MeasuredBuilding Row, PeriodComparison Comparison)>("ratios", "Predicted against measured")
            .Text("building", "Building", each => each.Row.Name)
            .Text("direction", "Direction", each => each.Row.DirectionLabel)
            .Text("formula", "Formula", each => each.Comparison.Prediction.Formula)
            .Text("basis", "Basis", each => each.Comparison.Prediction.Basis.Name())
            .Number("period_s", "Predicted (s)", Shown.Seconds, each => each.Comparison.Prediction.PeriodS)
            .Number("measured_period_s", "Measured (s)", Shown.Seconds, each => each.Comparison.MeasuredPeriodS)
            .Number("ratio", "Ratio", Shown.Ratio, each => each.Comparison.Ratio)
            .Flag("applicable", "Applies", each => each.Comparison.Prediction.Applicable)
            .Text("note", "Note", each => each.Comparison.Prediction.Note)
            .With(comparison.Rows.SelectMany(row => row.Comparisons.Select(each => (row.Measured, each))));
}
