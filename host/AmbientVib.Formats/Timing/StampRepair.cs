using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>Makes stamps rise, and says what that took. They stay equal only where many rows share them.</summary>
internal sealed class StampRepair
{
    /// <summary>A longer step back, in samples, is a clock that jumped rather than rows that came out of turn.</summary>
    private const int LongestShuffle = 10;

    private readonly Func<int, int, bool> haveSameValues;
    private readonly ReadContext context;
    private readonly double stepS;
    private double[] times;
    private int[] rows;

    private StampRepair(double[] timesS, Func<int, int, bool> haveSameValues, ReadContext context)
    {
        this.haveSameValues = haveSameValues;
        this.context = context;
        rows = [.. Enumerable.Range(0, timesS.Length).Where(row => double.IsFinite(timesS[row]))];
        if (rows.Length > 2 && Enumerable.Range(1, rows.Length - 1).All(index => timesS[rows[index]] <= timesS[rows[index - 1]]))
            Array.Reverse(rows);
        times = Array.ConvertAll(rows, row => timesS[row]);
        stepS = times.Length < 2 ? 0 : new Steps(times).ForwardMedian();
    }

    public static bool RiseStrictly(ReadOnlySpan<double> timesS)
    {
        for (var index = 1; index < timesS.Length; index++)
        {
            if (!(timesS[index] > timesS[index - 1]))
                return false;
        }

        return true;
    }

    /// <summary>The rows to keep, in order, and their times. A stamp that is NaN marks a row without one.</summary>
    public static (int[] Rows, double[] TimesS) Apply(double[] timesS, Func<int, int, bool> haveSameValues, ReadContext context)
    {
        var repair = new StampRepair(timesS, haveSameValues, context);
        if (repair.stepS == 0)
            throw NoTimeAxis();
        if (repair.rows[0] > repair.rows[^1])
            context.Note(Finding.Note("rows-reversed"));
        if (Rollover.Undo(repair.times, Math.Max(repair.stepS, new Steps(repair.times).Quantile(0.998))) is > 0 and var count)
            context.Note(Finding.Note("clock-rolls-over", ("count", count)));
        repair.RestampStrays();
        repair.PutInOrder();
        if (!repair.AreShared())
            repair.DropRepeats();
        return (repair.rows, repair.times);
    }

    public static InputException NoTimeAxis() => new(Finding.Serious("time-column-unusable"));

    /// <summary>A row whose neighbours are two steps apart belongs between them, whatever its stamp says.</summary>
    private void RestampStrays()
    {
        var steps = new Steps(times);
        if (steps.Share(-stepS * 1e-9, stepS * 1e-9) > 0.05 && times.Length > 40)
            return;
        var count = 0;
        for (var index = 1; index + 1 < times.Length; index++)
        {
            var (before, after) = (times[index - 1], times[index + 1]);
            if ((times[index] <= before || times[index] >= after) && Math.Abs(after - before - (2 * stepS)) < stepS / 2
                && !IsDuplicate(index - 1, index) && !IsDuplicate(index, index + 1))
            {
                times[index] = (before + after) / 2;
                count++;
            }
        }

        if (count > 0)
            context.Note(Finding.Caution("stamps-stray", ("count", count)));
    }

    private bool IsDuplicate(int first, int second) => times[first] == times[second] && haveSameValues(rows[first], rows[second]);

    private void PutInOrder()
    {
        var backward = Enumerable.Range(1, times.Length - 1).Where(index => times[index] < times[index - 1]).ToList();
        if (backward.Count == 0)
            return;
        if (backward.Count > 2 && backward.Count > times.Length / 4)
            throw NoTimeAxis();

        var jumps = backward.FindAll(index => times[index - 1] - times[index] > LongestShuffle * stepS);
        var order = SortedOrder();
        if (jumps.Count > 0 && Clashes(order) - Clashes([.. Enumerable.Range(0, times.Length)]) > LongestShuffle / 2)
        {
            SetEndToEnd(jumps);
            order = SortedOrder();
        }

        if (!order.SequenceEqual(Enumerable.Range(0, order.Length)))
            context.Note(Finding.Caution("rows-sorted", ("count", backward.Count)));
        (rows, times) = (Array.ConvertAll(order, index => rows[index]), Array.ConvertAll(order, index => times[index]));
    }

    private int[] SortedOrder() => [.. Enumerable.Range(0, times.Length).OrderBy(index => times[index])];

    /// <summary>Counts different rows that claim nearly the same instant.</summary>
    private int Clashes(int[] order) => Enumerable.Range(1, order.Length - 1).Count(index =>
        Math.Abs(times[order[index]] - times[order[index - 1]]) < 0.6 * stepS && !IsDuplicate(order[index - 1], order[index]));

    private void SetEndToEnd(List<int> jumps)
    {
        // Long enough to count as a gap, however uneven the stamps.
        var pauseS = Math.Max(1, 100 * stepS);
        var shiftS = 0.0;
        for (int index = 1, next = 0; index < times.Length; index++)
        {
            if (next < jumps.Count && jumps[next] == index)
                (shiftS, next) = (times[index - 1] + pauseS - times[index], next + 1);
            times[index] += shiftS;
        }

        context.Note(Finding.Caution("clock-jumps-back", ("count", jumps.Count)));
    }

    private bool AreShared()
    {
        var shared = Enumerable.Range(1, times.Length - 1)
            .Count(index => times[index] == times[index - 1] && !IsDuplicate(index - 1, index));
        return shared >= 3 && shared >= 0.02 * times.Length;
    }

    private void DropRepeats()
    {
        var kept = 1;
        for (var index = 1; index < times.Length; index++)
        {
            if (times[index] > times[kept - 1])
                (rows[kept], times[kept], kept) = (rows[index], times[index], kept + 1);
        }

        if (kept < times.Length)
            context.Note(Finding.Caution("rows-repeated", ("count", times.Length - kept)));
        (rows, times) = (rows[..kept], times[..kept]);
    }
}
