using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>What strictly rising stamps say: the rate, where the gaps are, and whether the sampling is even.</summary>
/// <param name="Runs">The stretches between gaps.</param>
/// <param name="GapS">A longer step is a gap.</param>
/// <param name="ToleranceS">How far a stamp of an even record may lie from its place; null where the record is uneven.</param>
internal sealed record Timeline(double[] TimesS, IReadOnlyList<Range> Runs, double RateHz, double GapS, double? ToleranceS)
{
    /// <summary>Jitter of this fraction of a step is lost in the noise, even at the highest frequency.</summary>
    private const double NegligibleJitter = 0.02;

    /// <summary>Rounding moves a stamp by half its last digit, and the fitted line is itself a little off.</summary>
    private const double RoundingReach = 0.65;

    /// <param name="timesS">At least two.</param>
    /// <param name="noiseS">The rounding error that the stamps took on as binary numbers.</param>
    /// <param name="columns">The samples at those times.</param>
    public static Timeline Of(double[] timesS, double noiseS, IReadOnlyList<double[]> columns)
    {
        var steps = new Steps(timesS);
        var stepS = steps.Median;
        var digitS = Math.Min(LastDigitS(timesS, stepS, noiseS), stepS);

        // Stamps rounded nearly to the step itself make long steps all the time, where missing rows make them seldom.
        (double Above, double Below) oneDigitLonger = (stepS + (digitS / 2), stepS + (1.5 * digitS));
        var isCoarse = steps.Share(oneDigitLonger.Above, oneDigitLonger.Below) > 0.01
            && steps.Count(oneDigitLonger.Above, oneDigitLonger.Below) >= 5
            && !(digitS > 0.9 * stepS && LosesRows(timesS, stepS, columns));
        var toleranceS = Math.Max(RoundingReach * digitS, NegligibleJitter * stepS) + noiseS;
        if (isCoarse && Even(timesS, Math.Max(1.5 * stepS, oneDigitLonger.Below), toleranceS, noiseS) is { } rounded)
            return rounded;
        var isJittered = steps.Share(-1, 0.75 * stepS) > 0.1 || steps.Share(1.5 * stepS, double.MaxValue) > 0.25;
        if ((!isJittered || timesS.Length < 9 && steps.Quantile(0) > 0.75 * stepS)
            && Even(timesS, 1.5 * stepS, toleranceS, noiseS) is { } even)
        {
            return even;
        }

        if (!isCoarse && digitS > 0.2 * stepS && Even(timesS, oneDigitLonger.Below, toleranceS, noiseS) is { } shortened)
            return shortened;

        // An uneven record is interpolated later, which bridges a few steps well enough.
        var gapS = Math.Max(5 * stepS, 2.5 * steps.Quantile(0.98));
        var runs = RunsOf(timesS, gapS);
        var spannedS = runs.Sum(run => timesS[run.End.Value - 1] - timesS[run.Start]);
        return new(timesS, runs, (timesS.Length - runs.Count) / spannedS, gapS, null);
    }

    public Channel ChannelOf(string name, double[] samples) => new(name, RateHz,
    [
        .. Runs.Select(run => new Segment(TimesS[run.Start], samples.AsMemory(run))
        {
            TimesS = ToleranceS is null ? TimesS.AsMemory(run) : default,
        }),
    ]);

    /// <summary>Where the last digit is a whole step, a rounded stamp and a lost row make the same long step.</summary>
    private static bool LosesRows(double[] timesS, double stepS, IReadOnlyList<double[]> columns)
    {
        var rows = Enumerable.Range(1, timesS.Length - 1).Where(row => timesS[row] - timesS[row - 1] > 1.5 * stepS);
        return Continuity.EvidenceOfBreaks(columns, [.. rows.Take(Continuity.MostJoins).Select(row => (row, 1))])
            > Continuity.Decisive;
    }

    private static Timeline? Even(double[] timesS, double gapS, double toleranceS, double noiseS)
    {
        // One least-squares slope for all runs, each with its own start.
        var runs = RunsOf(timesS, gapS);
        double products = 0, squares = 0;
        foreach (var run in runs)
        {
            var times = timesS.AsSpan(run);
            for (var index = 0; index < times.Length; index++)
            {
                var centred = index - ((times.Length - 1) / 2.0);
                products += centred * (times[index] - times[0]);
                squares += centred * centred;
            }
        }

        var stepS = products / squares;
        var residualS = runs.Max(run => HalfSpreadS(timesS.AsSpan(run), stepS));
        if (!(residualS <= toleranceS) || !Limits.IsRate(1 / stepS))
            return null;
        var longestS = runs.Max(run => run.End.Value - run.Start.Value - 1) * stepS;
        return new(timesS, runs, Steps.RoundRate(1 / stepS, Math.Max((residualS + noiseS) / longestS, 1e-10)), gapS, toleranceS);
    }

    private static double HalfSpreadS(ReadOnlySpan<double> times, double stepS)
    {
        double least = 0, most = 0;
        for (var index = 0; index < times.Length; index++)
        {
            var residual = times[index] - times[0] - (index * stepS);
            (least, most) = (Math.Min(least, residual), Math.Max(most, residual));
        }

        return (most - least) / 2;
    }

    private static List<Range> RunsOf(double[] timesS, double gapS)
    {
        var runs = new List<Range>();
        var first = 0;
        for (var index = 1; index <= timesS.Length; index++)
        {
            if (index < timesS.Length && timesS[index] - timesS[index - 1] <= gapS)
                continue;
            runs.Add(first..index);
            first = index;
        }

        return runs;
    }

    /// <summary>The worth of the stamps' last digit, judged at the end, where a fixed count of digits is coarsest.</summary>
    private static double LastDigitS(double[] timesS, double stepS, double noiseS)
    {
        var last = timesS[Math.Max(0, timesS.Length - 200)..];
        for (var digitS = Math.Pow(10, Math.Floor(Math.Log10(stepS * 1.01))); digitS > Math.Max(stepS / 200,
            4 * noiseS); digitS /= 10)
        {
            var slackS = noiseS + (digitS * 1e-4);
            if (Array.TrueForAll(last, time => Math.Abs(Math.IEEERemainder(time - last[0], digitS)) <= slackS))
                return digitS;
        }

        return 0;
    }
}
