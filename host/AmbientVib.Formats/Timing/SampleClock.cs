namespace AmbientVib.Formats.Timing;

/// <summary>The time that a file gives to one sample.</summary>
/// <param name="Index">The count of stored samples before it.</param>
internal readonly record struct ClockStamp(long Index, double TimeS);

/// <summary>Samples that follow one another with none lost.</summary>
/// <param name="First">Its first stamp, and <paramref name="End"/> the one after its last.</param>
/// <param name="OffsetS">Sample number n of the file lies at this time plus n steps.</param>
internal readonly record struct ClockRun(int First, int End, double OffsetS);

/// <summary>
/// The clock of every reader: samples come at one steady rate, and stamps show that clock through jitter. So a stamp less the
/// time that its sample's number gives, its offset, stays level. Drift tilts the offsets, and the fitted step takes the tilt
/// out. A gap or an overlap is a jump in them that lasts.
/// </summary>
internal sealed class SampleClock
{
    /// <summary>A late stamp is a gap only if this many after it are late too, since a busy computer catches up.</summary>
    private const int StampsThatMustAgree = 8;

    /// <summary>The median size of normal errors, in standard deviations.</summary>
    private const double MedianSize = 0.6745;

    /// <summary>Stamps that are this good, in steps, are believed one by one.</summary>
    private const double ExactSteps = 0.05;

    private readonly IReadOnlyList<ClockStamp> stamps;

    private SampleClock(IReadOnlyList<ClockStamp> stamps, List<int> firsts, double roughStepS, double toleranceS)
    {
        (this.stamps, ToleranceS) = (stamps, toleranceS);
        var spans = firsts.Zip([.. firsts.Skip(1), stamps.Count]).ToList();

        // One least-squares slope for all runs, each with its own offset. It is taken about the rough step, to keep digits.
        double products = 0, squares = 0, residuals = 0;
        var means = spans.ConvertAll(span => MeanOf(span.First, span.Second, roughStepS));
        foreach (var ((first, end), mean) in spans.Zip(means))
        {
            for (var at = first; at < end; at++)
            {
                var (index, offsetS) = (stamps[at].Index - mean.Index, OffsetS(stamps[at], roughStepS) - mean.OffsetS);
                (products, squares, residuals) =
                    (products + (index * offsetS), squares + (index * index), residuals + (offsetS * offsetS));
            }
        }

        var tiltS = squares > 0 ? products / squares : 0;
        var freedom = stamps.Count - spans.Count - 1;
        StepS = roughStepS + tiltS;
        RelativeSd = freedom > 0
            ? Math.Sqrt(Math.Max(residuals - (tiltS * products), 0) / freedom / squares) / StepS
            : double.PositiveInfinity;
        Runs = [.. spans.Zip(means, (span, mean) => new ClockRun(span.First, span.Second, mean.OffsetS - (tiltS * mean.Index)))];
    }

    public double StepS { get; }

    /// <summary>The standard error of the step, as a fraction of it; infinite where the stamps are too few to tell.</summary>
    public double RelativeSd { get; }

    /// <summary>A smaller jump in the offsets is jitter.</summary>
    public double ToleranceS { get; }

    public IReadOnlyList<ClockRun> Runs { get; }

    /// <summary>With no more digits than the stamps support.</summary>
    public double RateHz => Steps.RoundRate(1 / StepS, double.IsFinite(RelativeSd) ? Math.Max(3 * RelativeSd, 1e-9) : 1e-9);

    /// <param name="stamps">In the order of their samples.</param>
    /// <param name="roughStepS">The usual step between neighbouring stamps, as from <see cref="UsualStepS"/>.</param>
    /// <param name="leastJumpSteps">The smallest jump that is more than rounding.</param>
    /// <param name="areArrivals">The stamps were given as the samples arrived: never early, and so with no overlap.</param>
    public static SampleClock Fit(IReadOnlyList<ClockStamp> stamps, double roughStepS, double leastJumpSteps, bool areArrivals)
    {
        var (stepS, toleranceS, jitterS) = (roughStepS, 0.0, 0.0);
        for (var pass = 0; pass < 2; pass++)
        {
            jitterS = JitterS(stamps, stepS);
            toleranceS = Math.Max(leastJumpSteps * stepS, 3 * jitterS);
            var steady = Pairs(stamps).Where(pair => Math.Abs(OffsetS(pair, stepS)) <= toleranceS).ToList();
            if (steady.Sum(pair => pair.TimeS) is > 0 and var spannedS)
                stepS = spannedS / steady.Sum(pair => pair.Index);
        }

        var window = areArrivals || jitterS > ExactSteps * stepS ? StampsThatMustAgree : 1;
        return new(stamps, RunFirsts(stamps, stepS, toleranceS, window, areArrivals), stepS, toleranceS);
    }

    /// <summary>The clock as stated, with a run between each two jumps of more than half a step.</summary>
    public static List<int> RunFirstsAt(IReadOnlyList<ClockStamp> stamps, double stepS) =>
        RunFirsts(stamps, stepS, stepS / 2, window: 1, areArrivals: false);

    /// <summary>The samples and the time from each stamp to the next.</summary>
    public static IEnumerable<ClockStamp> Pairs(IReadOnlyList<ClockStamp> stamps) =>
        stamps.Zip(stamps.Skip(1), (from, to) => new ClockStamp(to.Index - from.Index, to.TimeS - from.TimeS));

    /// <summary>The median over pairs of stamps; NaN where there are none.</summary>
    public static double UsualStepS(IEnumerable<ClockStamp> pairs) => Median(pairs.Select(pair => pair.TimeS / pair.Index));

    /// <summary>The standard deviation of the jumps in the offsets, less the gaps among them.</summary>
    public static double JitterS(IReadOnlyList<ClockStamp> stamps, double stepS) =>
        stamps.Count < 4 ? 0 : Median(Pairs(stamps).Select(pair => Math.Abs(OffsetS(pair, stepS)))) / MedianSize;

    public static double OffsetS(ClockStamp stamp, double stepS) => stamp.TimeS - (stamp.Index * stepS);

    /// <summary>The same stamps, fitted again with other runs.</summary>
    public SampleClock WithRuns(List<int> firsts) => new(stamps, firsts, StepS, ToleranceS);

    /// <summary>Means of a run's stamps over short stretches, which show the clock's course without the jitter.</summary>
    public List<(double Index, double TimeS)> Course(ClockRun run)
    {
        var count = Math.Max(1, (run.End - run.First) / (2 * StampsThatMustAgree));
        int Bound(int part) => run.First + (int)((long)part * (run.End - run.First) / count);

        return [.. Enumerable.Range(0, count).Select(part => MeanOf(Bound(part), Bound(part + 1), stepS: 0))];
    }

    /// <summary>How far a run's course strays from the steady rate.</summary>
    public double WanderS(ClockRun run) => Course(run).Max(point => Math.Abs(point.TimeS - run.OffsetS - (point.Index * StepS)));

    private static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is { Count: > 0 } sorted ? sorted[(sorted.Count - 1) / 2] : double.NaN;

    /// <summary>Jitter only delays a stamp, so the level of several offsets is their least.</summary>
    private static List<int> RunFirsts(
        IReadOnlyList<ClockStamp> stamps, double stepS, double toleranceS, int window, bool areArrivals)
    {
        double LevelS(int first, int end)
        {
            var leastS = double.PositiveInfinity;
            for (var at = first; at < Math.Min(end, stamps.Count); at++)
                leastS = Math.Min(leastS, OffsetS(stamps[at], stepS));
            return leastS;
        }

        List<int> firsts = [0];
        for (var at = 1; at < stamps.Count; at++)
        {
            var beforeS = LevelS(Math.Max(firsts[^1], at - window), at);
            var isGap = LevelS(at, at + window) - beforeS > toleranceS
                && LevelS(at, at + 1) - LevelS(at - 1, at) > toleranceS / 2;
            if (isGap || (!areArrivals && beforeS - LevelS(at, at + 1) > toleranceS))
                firsts.Add(at);
        }

        return firsts;
    }

    private (double Index, double OffsetS) MeanOf(int first, int end, double stepS)
    {
        double index = 0, offsetS = 0;
        for (var at = first; at < end; at++)
            (index, offsetS) = (index + stamps[at].Index, offsetS + OffsetS(stamps[at], stepS));
        return (index / (end - first), offsetS / (end - first));
    }
}
