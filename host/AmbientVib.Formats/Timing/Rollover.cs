namespace AmbientVib.Formats.Timing;

/// <summary>Clocks that run out of digits and start again: binary counters, and times of day.</summary>
internal static class Rollover
{
    private const double SecondsADay = 86_400;

    /// <summary>Counters of ms, µs, 100 ns and ns, a watch crystal's 24 and 32 bits, and the minute and the hour.</summary>
    private static readonly double[] PeriodsS =
    [
        .. from bits in (int[])[15, 16, 20, 24, 31, 32]
           from unitS in (double[])[1e-3, 1e-6, 1e-7, 1e-9]
           select Math.ScaleB(unitS, bits),
        512, 131_072, 60, 3600,
    ];

    /// <summary>The period of the clock that would explain a step back in time; null where none does.</summary>
    /// <param name="longStepS">The longest step forward that is usual in the record.</param>
    public static double? PeriodS(double backS, double longStepS)
    {
        if (backS is > SecondsADay - 3600 and <= SecondsADay)
            return SecondsADay;

        // A long count is hardly met by chance, so it may hide a pause too.
        var fitting = PeriodsS.Where(periodS => periodS > 20 * longStepS && periodS - backS > -1e-9
            && periodS - backS <= Math.Max(2.5 * longStepS, periodS > 1000 ? 1e-3 * periodS : 0));
        return fitting.Select(periodS => (double?)periodS).Min();
    }

    /// <summary>The whole periods by which a file starts before the last one's end; zero where no counter explains it.</summary>
    public static double BetweenFilesS(double backS, double stepS)
    {
        // Only long counters are tried, and not the minute or the hour: files that each start at zero last just that long.
        const int MostRollovers = 64;
        var toleranceS = Math.Max(0.25, 2 * stepS);
        return PeriodsS.Where(periodS => periodS is > 30 and not (60 or 512 or 3600)).Append(SecondsADay).OrderDescending()
            .Select(periodS => (Count: Math.Round(backS / periodS), PeriodS: periodS))
            .Where(rolled => rolled.Count is >= 1 and <= MostRollovers)
            .Select(rolled => rolled.Count * rolled.PeriodS)
            .FirstOrDefault(rolledS => Math.Abs(backS - rolledS) <= toleranceS);
    }

    /// <summary>Adds a period to the times after each rollover, in place, and returns the count of those but midnights.</summary>
    public static int Undo(double[] timesS, double longStepS)
    {
        var (passedS, count) = (0.0, 0);
        for (var index = 1; index < timesS.Length; index++)
        {
            if (timesS[index - 1] - (timesS[index] + passedS) is > 0 and var backS && PeriodS(backS, longStepS) is { } periodS)
                (passedS, count) = (passedS + periodS, count + (periodS == SecondsADay ? 0 : 1));
            timesS[index] += passedS;
        }

        return count;
    }
}
