using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

/// <summary>A comparison in a few sentences, the same in the terminal and in the report.</summary>
internal static class ComparisonVerdict
{
    /// <summary>Nobody reads more rows than these on a screen or a page. Files and JSON hold them all.</summary>
    private const int MostRowsListed = 100;

    public static string ErrorMeaning => Phrase.Text("compare.error-meaning");

    public static bool ListsRows(FormulaComparison comparison) => comparison.Rows.Count <= MostRowsListed;

    /// <summary>What people call a formula. A period computed elsewhere has the name that its column gives it.</summary>
    public static string NameOf(string formula) => FormulaNames.Of(formula).ToString();

    public static string Scope(FormulaComparison comparison)
    {
        var counted = comparison.Rows.Where(row => row.IsCounted).ToList();
        var leftOut = comparison.Rows.Count - counted.Count;
        var scope = Phrase.Of(
            "compare.scope",
            ("periods", Shown.Count(counted.Count, "period")),
            ("buildings", Shown.Count(counted.DistinctBy(row => row.Measured.Name).Count(), "building")));
        return leftOut > 0 ? Phrase.Text("compare.scope-left-out", ("scope", scope), ("count", leftOut)) : scope.ToString();
    }

    public static string Headline(FormulaComparison comparison) => comparison.Summary is [{ Rank: 1 } best, ..]
        ? Phrase.Text("compare.headline", ("formula", NameOf(best.Formula)), ("error", best.MeanAbsError))
        : Phrase.Text("compare.no-formula");

    /// <summary>Null where every counted period is sure.</summary>
    public static string? Doubts(FormulaComparison comparison) =>
        comparison.Rows.Count(row => row.IsCounted && row.Measured.Doubt is not null) is > 0 and var count
            ? Phrase.Text("compare.doubts", ("count", count))
            : null;

    public static string Fit(LocalFit fit) => Phrase.Text(
        "compare.fit", ("law", Equation(fit.Law)), ("leftOutError", fit.LeaveOneOutMeanAbsError), ("error", fit.MeanAbsError));

    public static string Bounds(LocalFit fit) => Phrase.Text(
        "compare.bounds",
        ("lower", fit.Lower.Coefficient),
        ("upper", fit.Upper.Coefficient),
        ("best", fit.Law.Coefficient),
        ("fromM", fit.Points.Min(point => point.HeightM)),
        ("toM", fit.Points.Max(point => point.HeightM)));

    public static string Check(ToleranceCheck check)
    {
        if (check.Score is not { } score)
            return Phrase.Text("compare.check-no-formula");
        if (!score.Applicable)
            return Phrase.Text("compare.check-not-applicable", ("formula", NameOf(score.Formula)));
        var error = Phrase.Of(
            check.IsWithin ? "compare.check-within" : "compare.check-above",
            ("formula", NameOf(score.Formula)),
            ("error", score.MeanAbsError),
            ("tolerance", check.Tolerance));
        return Phrase.Text(
            check.Passed ? "compare.check-passed" : check.UncountedRows > 0 ? "compare.check-incomplete" : "compare.check-failed",
            ("error", error),
            ("count", check.UncountedRows));
    }

    private static string Equation(PowerLaw law) => Invariant($"T = {law.Coefficient:G3} H^{law.HeightExponent:0.000}")
        + (law.WallRatioExponent is { } exponent ? Invariant($" Lw^{exponent:0.000}") : "");
}
