using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>Makes channels of columns that share a column of stamps. NaN marks a missing stamp or value.</summary>
internal static class StampedChannels
{
    /// <returns>The channels that have two values or more.</returns>
    /// <param name="areTrue">The format vouches for its times, however uneven, so they are never taken for bursts.</param>
    public static List<Channel> Build(
        double[] timesS, IReadOnlyList<(string Name, double[] Values)> columns, double noiseS, ReadContext context,
        bool areTrue = false)
    {
        bool HaveSameValues(int first, int second) => columns.All(column => column.Values[first].Equals(column.Values[second]));

        if (timesS.Count(double.IsFinite) < 2)
            return [];
        if (!StampRepair.RiseStrictly(timesS))
        {
            var unstamped = Enumerable.Range(0, timesS.Length)
                .Count(row => !double.IsFinite(timesS[row]) && columns.Any(column => double.IsFinite(column.Values[row])));
            if (unstamped > 0)
                context.Note(Finding.Caution("rows-without-time", ("count", unstamped)));
            (var rows, timesS) = StampRepair.Apply(timesS, HaveSameValues, context);
            columns = [.. columns.Select(column => (column.Name, Array.ConvertAll(rows, row => column.Values[row])))];
        }

        columns = [.. columns.Select(column => (column.Name, StoredValues.Mended(column.Name, column.Values, context)))];
        var all = columns.Select(column => column.Values).ToList();
        if (timesS.Length > 1 && !(areTrue && StampRepair.RiseStrictly(timesS)))
            context.Note(BurstStamps.Spread(timesS, all));

        Timeline? shared = null;
        var channels = new List<Channel>();
        foreach (var (name, values) in columns)
        {
            var missing = values.Length - CountFinite(values);
            if (values.Length - missing < 2)
                continue;
            if (missing == 0)
            {
                channels.Add((shared ??= Checked(timesS, noiseS, all)).ChannelOf(name, values));
                continue;
            }

            context.NoteMissing(name, missing);
            var finite = Array.FindAll(values, double.IsFinite);
            var own = Checked([.. timesS.Where((_, row) => double.IsFinite(values[row]))], noiseS, [finite]);
            channels.Add(own.ChannelOf(name, finite));
        }

        return channels;
    }

    private static int CountFinite(double[] values)
    {
        var count = 0;
        foreach (var value in values)
            count += double.IsFinite(value) ? 1 : 0;
        return count;
    }

    private static Timeline Checked(double[] timesS, double noiseS, IReadOnlyList<double[]> columns) =>
        Math.Abs(timesS[^1] - timesS[0]) < 1e12 && StampRepair.RiseStrictly(timesS)
        && Timeline.Of(timesS, noiseS, columns) is var timeline && Limits.IsRate(timeline.RateHz)
            ? timeline
            : throw StampRepair.NoTimeAxis();
}
