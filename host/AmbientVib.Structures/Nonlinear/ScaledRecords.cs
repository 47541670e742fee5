using AmbientVib.Structures.Demand;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>
/// Records scaled as in section 2.3 of Jeon and Park (2020): each pair's SRSS spectrum to 1.3 times the target, from 0.15 to
/// 1.5 times the first period. A record with no partner is paired with itself, which gives it 0.92 of the target.
/// </summary>
/// <param name="Factors">By which each was multiplied.</param>
/// <param name="LowestRatio">Of the pairs' mean SRSS spectrum to 1.3 times the target, within the range.</param>
internal sealed record ScaledRecords(
    IReadOnlyList<GroundMotion> Motions, IReadOnlyList<double> Factors, double LowestRatio, double HighestRatio)
{
    public const double ShortestShare = 0.15, LongestShare = 1.5;

    /// <summary>The paper's floor under the mean spectrum, as a share of what it is fitted to.</summary>
    public const double LeastRatio = 0.9;

    private const double PairFactor = 1.3;
    private const int PeriodCount = 50;

    /// <summary>
    /// Each pair is fitted by least squares in the logarithm; then all are raised alike if their mean dips too low.
    /// </summary>
    public static ScaledRecords Of(IReadOnlyList<GroundMotion> records, Func<double, double> targetG, double firstPeriodS)
    {
        var periodsS = ResponseSpectrum.Periods(ShortestShare * firstPeriodS, LongestShare * firstPeriodS, PeriodCount);
        var spectraG = records.Select(record => ResponseSpectrum.AccelerationsG(record, periodsS)).ToList();
        int PartnerOf(int r) => Enumerable.Range(0, records.Count)
            .FirstOrDefault(other => other != r && records[r].Pair is { } pair && records[other].Pair == pair, r);
        var ratios = spectraG
            .Select((ownG, r) => ownG.Zip(spectraG[PartnerOf(r)], double.Hypot).Select(
                (g, i) => g / (PairFactor * targetG(periodsS[i]))).ToArray())
            .ToList();
        var fits = ratios.Select(ofRecord => Math.Exp(-ofRecord.Average(ratio => Math.Log(ratio)))).ToList();
        var means = periodsS.Select((_, i) => ratios.Select((ofRecord, r) => fits[r] * ofRecord[i]).Average()).ToList();
        var lift = Math.Max(1, LeastRatio / means.Min());
        var factors = fits.Select(fit => fit * lift).ToList();
        return new([.. records.Zip(factors, (record, factor) => record.Scaled(factor))], factors, lift * means.Min(),
            lift * means.Max());
    }
}
