using AmbientVib.Signals;

namespace AmbientVib.UseCases.Comparison;

/// <summary>Whether a formula's mean error is within a tolerance, with every row measured.</summary>
/// <param name="Score">Null where no formula applies to any row.</param>
/// <param name="UncountedRows">Rows with a problem. A check that could not see them does not pass.</param>
internal sealed record ToleranceCheck(double Tolerance, FormulaScore? Score, int UncountedRows)
{
    public bool IsWithin => Score is { Applicable: true } score && score.MeanAbsError <= Tolerance;

    public bool Passed => IsWithin && UncountedRows == 0;

    /// <param name="formula">The one to check; null for the best ranked.</param>
    public static ToleranceCheck Of(double tolerance, string? formula, IReadOnlyList<FormulaScore> summary, int uncountedRows)
    {
        if (formula is null || summary.Count == 0)
            return new(tolerance, summary.FirstOrDefault(score => score.Rank == 1), uncountedRows);
        var applying = summary.Where(score => score.Applicable).Select(score => score.Formula).ToList();
        var named = summary.FirstOrDefault(score => score.Formula == formula) ?? throw new InputException(
            Finding.Serious("formula-not-compared", ("formula", formula), ("formulas", TypedWords.Choices(formula, applying))),
            place: "--formula");
        return new(tolerance, named, uncountedRows);
    }
}
