namespace AmbientVib.Formats.Timing;

/// <summary>
/// Gives each row its own time where rows were stamped in bursts: by a computer as a buffer arrived, or by a clock that ticks
/// more slowly than the sampling. Each burst is then one stamp for the <see cref="SampleClock"/>.
/// </summary>
internal static class BurstStamps
{
    private const int FewestBursts = 8;

    /// <summary>No building's period shows in a shorter snatch of signal, so nobody records in such snatches.</summary>
    private const double ShortestSnatchS = 0.5;

    /// <summary>Changes the times in place, and says so. Null where the rows do not come in bursts.</summary>
    /// <param name="timesS">Never falling.</param>
    public static Finding? Spread(double[] timesS, IReadOnlyList<double[]> columns)
    {
        var (innerS, meanS) = (new Steps(timesS).Quantile(0.4), MeanStepS(timesS));
        var areShared = !StampRepair.RiseStrictly(timesS);
        if (!areShared && !(meanS > 1.1 * innerS))
            return null;
        var pauseS = areShared || innerS < meanS / 2 ? meanS / 2 : 1.5 * innerS;
        var firsts = Enumerable.Range(1, timesS.Length - 1).Where(row => timesS[row] - timesS[row - 1] > pauseS)
            .Prepend(0).ToList();
        if (firsts.Count < (areShared ? 2 : FewestBursts))
            return null;

        var rows = (double)timesS.Length / firsts.Count;
        int MissingBefore(int row) => (int)Math.Clamp(Math.Round((timesS[row] - timesS[row - 1]) / innerS) - 1, 1, timesS.Length);
        var evidence = Continuity.EvidenceOfBreaks(
            columns, [.. firsts.Skip(1).Take(Continuity.MostJoins).Select(row => (row, MissingBefore(row)))]);
        // The less the stamps look like a logger's true times, the less the signal need say against them.
        var mostEvidence = innerS >= meanS / 2 ? -Continuity.Decisive
            : rows >= 2 && rows * innerS < ShortestSnatchS ? Continuity.Decisive
            : -Continuity.Decisive / 2;
        if (!areShared && evidence > mostEvidence)
            return null;

        var rateHz = Place(timesS, firsts, areShared);
        if (evidence > Continuity.Decisive && rows > FewestBursts)
            return Finding.Serious("stamps-in-broken-bursts", ("rateHz", rateHz), ("rows", Math.Round(rows)));
        return areShared && rows < 3
            ? Finding.Note("stamps-coarse", ("rateHz", rateHz))
            : Finding.Caution("stamps-in-bursts", ("rateHz", rateHz), ("rows", Math.Round(rows)));
    }

    /// <summary>The median over parts of the record, so that a long pause does not count.</summary>
    private static double MeanStepS(double[] timesS)
    {
        var rows = Math.Max(1, (timesS.Length - 1) / 8);
        var stepsS = Enumerable.Range(0, (timesS.Length - 1) / rows)
            .Select(part => (timesS[(part + 1) * rows] - timesS[part * rows]) / rows).Order().ToList();
        return stepsS[stepsS.Count / 2];
    }

    /// <returns>The rate.</returns>
    private static double Place(double[] timesS, List<int> firsts, bool areShared)
    {
        var stamps = StampsOf(timesS, firsts, out var skipped);
        var clock = SampleClock.Fit(
            stamps, SampleClock.UsualStepS(SampleClock.Pairs(stamps)), leastJumpSteps: areShared ? 1.25 : 0.6, areArrivals: true);
        var runs = WithoutLoneBursts(clock, timesS.Length / firsts.Count);
        var stepS = Limits.IsRate(1 / clock.StepS) ? 1 / clock.RateHz : throw StampRepair.NoTimeAxis();
        int RowOf(int stamp) => stamp == 0 ? 0 : stamp == stamps.Count ? timesS.Length : firsts[stamp + skipped];

        foreach (var (run, firstStamp) in runs)
        {
            var course = clock.Course(run);
            if (clock.WanderS(run) <= clock.ToleranceS)
                course = [(course.Average(point => point.Index), course.Average(point => point.TimeS))];
            var (first, end) = (RowOf(firstStamp), RowOf(run.End));
            var delayS = first == 0 ? 0 : Math.Max(0, timesS[first - 1] + (1.6 * stepS) - TimeS(course, 0, first, stepS));
            for (int row = first, point = 0; row < end; row++)
            {
                while (point + 1 < course.Count && course[point + 1].Index <= row)
                    point++;
                timesS[row] = delayS + TimeS(course, point, row, stepS);
            }
        }

        return clock.RateHz;
    }

    /// <summary>
    /// A tick of a slow clock dates the first row that bears it, but for the record's first tick, which began before the
    /// record. A buffer's arrival dates its last row. Where bursts differ in size, the steadier reading is the right one.
    /// </summary>
    /// <param name="skipped">The bursts at the start that give no stamp.</param>
    private static List<ClockStamp> StampsOf(double[] timesS, List<int> firsts, out int skipped)
    {
        static double JitterS(List<ClockStamp> stamps) =>
            SampleClock.JitterS(stamps, SampleClock.UsualStepS(SampleClock.Pairs(stamps)));

        var ticks = firsts.ConvertAll(row => new ClockStamp(row, timesS[row]));
        var arrivals = ticks.Zip([.. firsts.Skip(1), timesS.Length], (tick, end) => tick with { Index = end - 1 }).ToList();
        var areArrivals = JitterS(arrivals) + 1e-6 < JitterS(ticks) / 2;
        skipped = areArrivals || ticks.Count < 3 ? 0 : 1;
        return areArrivals ? arrivals : ticks[skipped..];
    }

    /// <summary>The first tick after a pause has only some of its rows, and so seems to stand apart from the next.</summary>
    /// <returns>The runs, each with the first stamp whose rows it takes.</returns>
    private static List<(ClockRun Run, int FirstStamp)> WithoutLoneBursts(SampleClock clock, int rowsABurst)
    {
        var burstS = rowsABurst * clock.StepS;
        List<(ClockRun Run, int FirstStamp)> runs = [];
        foreach (var run in clock.Runs)
        {
            if (runs is [.., var (before, _), var (lone, first)] && lone.End - first == 1
                && run.OffsetS - lone.OffsetS < burstS && lone.OffsetS - before.OffsetS > burstS)
            {
                runs[^1] = (run, first);
            }
            else
            {
                runs.Add((run, run.First));
            }
        }

        return runs;
    }

    /// <summary>Along the course from one of its points, and at the steady rate beyond its ends.</summary>
    private static double TimeS(List<(double Index, double TimeS)> course, int point, int row, double stepS)
    {
        var (from, to) = (course[point], course[Math.Min(point + 1, course.Count - 1)]);
        var isBetween = row >= from.Index && to.Index > from.Index;
        return from.TimeS + ((row - from.Index) * (isBetween ? (to.TimeS - from.TimeS) / (to.Index - from.Index) : stepS));
    }
}
