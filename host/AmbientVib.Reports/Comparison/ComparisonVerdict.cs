using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

/// <summary>A comparison in a few sentences, the same in the terminal and in the report.</summary>
internal static class ComparisonVerdict
{
    public const string ErrorMeaning =
        "An error is how far a ratio lies from 1, either way, and the scatter is the errors' standard deviation. A formula "
        + "counts on the rows to which it applies, and has no rank where those are fewer than half as many as the widest "
        + "formula's.";

    public static string Scope(FormulaComparison comparison)
    {
        var counted = comparison.Rows.Where(row => row.IsCounted).ToList();
        var leftOut = comparison.Rows.Count - counted.Count;
        var buildings = counted.DistinctBy(row => row.Measured.Name).Count();
        return $"{Shown.Count(counted.Count, "period")} of {Shown.Count(buildings, "building")}"
            + (leftOut > 0 ? $", and {Shown.Count(leftOut, "row")} left out" : "");
    }

    public static string Headline(FormulaComparison comparison) => comparison.Summary is [{ Rank: 1 } best, ..]
        ? Invariant($"The closest formula is {best.Formula}, with a mean error of {best.MeanAbsError:0.0%}.")
        : "No formula could be compared with a measured period.";

    public static string Fit(LocalFit fit) =>
        $"A power law fitted to these buildings gives the earthquake-level period as {Equation(fit.Law)}. "
        + Invariant($"Its mean error is {fit.LeaveOneOutMeanAbsError:0.0%} with each building left out in turn, which is what ")
        + Invariant($"to expect on a like building, and {fit.MeanAbsError:0.0%} on the rows that it was fitted to.");

    public static string Bounds(LocalFit fit) =>
        Invariant($"The bounds lie one standard error either side, at {fit.Lower.Coefficient:G3} and {fit.Upper.Coefficient:G3} ")
        + Invariant($"in place of {fit.Law.Coefficient:G3}. The law holds only for buildings like these, from ")
        + Invariant($"{fit.Points.Min(point => point.HeightM):0.#} to {fit.Points.Max(point => point.HeightM):0.#} m.");

    public static string Check(ToleranceCheck check)
    {
        if (check.Score is not { } score)
            return "Check failed: no formula applies to any row.";
        if (!score.Applicable)
            return $"Check failed: {score.Formula} applies to no row.";

        var leftOut = check.UncountedRows > 0 ? $", and {Shown.Count(check.UncountedRows, "row")} could not be measured" : "";
        var outcome = check.Passed ? "passed" : "failed";
        return Invariant($"Check {outcome}: the mean error of {score.Formula}, {score.MeanAbsError:0.0#%}, ")
            + Invariant($"is {(check.IsWithin ? "within" : "above")} the tolerance of {check.Tolerance:0.##%}{leftOut}.");
    }

    private static string Equation(PowerLaw law) => Invariant($"T = {law.Coefficient:G3} H^{law.HeightExponent:0.000}")
        + (law.WallRatioExponent is { } exponent ? Invariant($" Lw^{exponent:0.000}") : "");
}
