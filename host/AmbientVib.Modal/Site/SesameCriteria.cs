namespace AmbientVib.Modal.Site;

/// <summary>One test of a curve or its peak: it passes where the value lies on the right side of the limit.</summary>
/// <param name="Id">Such as "clarity-3", numbered as in the guidelines.</param>
internal sealed record SiteCriterion(string Id, double Value, double Limit, bool MustExceed)
{
    public bool Passed => MustExceed ? Value > Limit : Value < Limit;
}

/// <summary>The tests of a reliable curve and of a clear peak in the SESAME guidelines (2004).</summary>
internal sealed record SesameCriteria(IReadOnlyList<SiteCriterion> Reliability, IReadOnlyList<SiteCriterion> Clarity)
{
    public const double LeastPeakRatio = 2;

    private const int FewestClarityPasses = 5;

    public IReadOnlyList<SiteCriterion> All => [.. Reliability, .. Clarity];

    public bool IsReliable => Reliability.All(criterion => criterion.Passed);

    public bool IsClear => Clarity.Count(criterion => criterion.Passed) >= FewestClarityPasses;

    /// <param name="peakSdHz">The standard deviation of the single windows' peak frequencies.</param>
    public static SesameCriteria Of(RatioCurve curve, int peak, double peakSdHz, double windowS, int windowCount)
    {
        var (f0, a0) = (curve.FrequenciesHz[peak], curve.Means[peak]);
        var (epsilon, theta) = f0 switch
        {
            < 0.2 => (0.25, 3.0),
            < 0.5 => (0.20, 2.5),
            < 1 => (0.15, 2.0),
            < 2 => (0.10, 1.78),
            _ => (0.05, 1.58),
        };
        double Lowest(double lowHz, double highHz) => curve.Between(lowHz, highHz).Min(i => curve.Means[i]);
        double Shift(double[] values) => Math.Abs((curve.FrequenciesHz[RatioCurve.Maxima(values).FirstOrDefault()] / f0) - 1);
        return new(
            [
                new("reliability-1", f0 * windowS, 10, MustExceed: true),
                new("reliability-2", f0 * windowS * windowCount, 200, MustExceed: true),
                new("reliability-3", curve.Between(f0 / 2, 2 * f0).Max(i => curve.Factors[i]), f0 > 0.5 ? 2 : 3,
                    MustExceed: false),
            ],
            [
                new("clarity-1", Lowest(f0 / 4, f0), a0 / 2, MustExceed: false),
                new("clarity-2", Lowest(f0, 4 * f0), a0 / 2, MustExceed: false),
                new("clarity-3", a0, LeastPeakRatio, MustExceed: true),
                new("clarity-4", Math.Max(Shift(curve.Upper), Shift(curve.Lower)), 0.05, MustExceed: false),
                new("clarity-5", peakSdHz / f0, epsilon, MustExceed: false),
                new("clarity-6", curve.Factors[peak], theta, MustExceed: false),
            ]);
    }
}
