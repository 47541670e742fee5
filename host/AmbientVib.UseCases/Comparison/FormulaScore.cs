using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Comparison;

/// <summary>How one formula does over many buildings. An error is |predicted / measured - 1|.</summary>
/// <param name="Counted">The rows to which it applies; if there are none, all those for which it has a period.</param>
internal sealed record FormulaScore(IReadOnlyList<PeriodComparison> Counted)
{
    /// <summary>By mean error, from 1. Null for a formula that applies to too few rows to be set against the others.</summary>
    public int? Rank { get; init; }

    public string Formula => Counted[0].Prediction.Formula;

    public PeriodBasis Basis => Counted[0].Prediction.Basis;

    public bool Applicable => Counted[0].Prediction.Applicable;

    public double MeanAbsError => AbsErrors.Average();

    public double MaxAbsError => AbsErrors.Max();

    /// <summary>The sample standard deviation of the absolute errors, as Kang et al. 2011 state it; null for one row.</summary>
    public double? SdError => SampleSd(AbsErrors);

    public double MeanRatio => Ratios.Average();

    public double? SdRatio => SampleSd(Ratios);

    private double[] Ratios => [.. Counted.Select(comparison => comparison.Ratio.GetValueOrDefault())];

    private double[] AbsErrors => [.. Counted.Select(comparison => comparison.AbsError.GetValueOrDefault())];

    /// <summary>The ranked formulas, best first, then the rest.</summary>
    public static IReadOnlyList<FormulaScore> Ranking(IEnumerable<PeriodComparison> comparisons)
    {
        var scores = comparisons.Where(comparison => comparison.Ratio is not null)
            .GroupBy(comparison => comparison.Prediction.Formula)
            .Select(formula => formula.ToLookup(comparison => comparison.Prediction.Applicable))
            .Select(byUse => new FormulaScore([.. byUse[byUse.Contains(true)]]))
            .OrderBy(score => !score.Applicable)
            .ThenBy(score => score.MeanAbsError)
            .ToList();

        // One lucky row must not outrank twenty fair ones: a rank takes half the rows of the widest formula.
        var widest = scores.Where(score => score.Applicable).Select(score => score.Counted.Count).DefaultIfEmpty().Max();
        var byRankable = scores.ToLookup(score => score.Applicable && 2 * score.Counted.Count >= widest);
        return [.. byRankable[true].Select((score, index) => score with { Rank = index + 1 }), .. byRankable[false]];
    }

    private static double? SampleSd(double[] values)
    {
        var mean = values.Average();
        return values.Length < 2 ? null : Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Length - 1));
    }
}
