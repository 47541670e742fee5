using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>
/// Takes the rows of an evenly sampled record block by block, so that they can be decimated on the way. The first block
/// sets the rate; a later stamp that leaves that grid, other than by a gap, ends the attempt.
/// </summary>
/// <param name="statedRateHz">For a group with no time column.</param>
internal sealed class EvenRows(ColumnGroup group, double? statedRateHz, long fileBytes, ReadContext context)
{
    private ChannelStitcher[] stitchers = [];
    private double[] timesS = [];
    private Timeline? timeline;
    private double rateHz;
    private double runStartS = double.NaN;
    private double lastS;
    private long runRows;
    private long rows;

    public bool Take(RowBlock block)
    {
        if (group.Time is { } time)
        {
            if (timesS.Length < block.RowCount)
                timesS = new double[block.RowCapacity];
            time.ToSeconds(block, timesS);
        }

        if (stitchers.Length == 0 && !Start(block))
            return false;
        Limits.CheckSamples((rows += block.RowCount) * stitchers.Length, areHeld: context.Options.KeepUpToHz is null);
        var first = 0;
        if (timeline is { ToleranceS: { } toleranceS })
        {
            // The run's first stamp is rounded too.
            var reachS = Math.Min(2 * toleranceS, 0.45 / rateHz);
            for (var row = 0; row < block.RowCount; lastS = timesS[row++])
            {
                if (Math.Abs(timesS[row] - runStartS - ((runRows + row - first) / rateHz)) <= reachS)
                    continue;
                if (!(timesS[row] - lastS > timeline.GapS))
                    return false;
                Append(block, first, row);
                (first, runStartS, runRows) = (row, timesS[row], 0);
            }
        }

        Append(block, first, block.RowCount);
        return true;
    }

    public IEnumerable<Channel> Build() =>
        stitchers.Select((stitcher, index) => stitcher.Build(group.Channels[index].Label.Name, context)).OfType<Channel>();

    private bool Start(RowBlock block)
    {
        const int FewestRowsForARate = 100;
        (rateHz, runStartS) = (statedRateHz ?? 0, 0);
        if (group.Time is not null)
        {
            var first = timesS[..block.RowCount];
            if (first.Length < FewestRowsForARate || !StampRepair.RiseStrictly(first)
                || group.Channels.Any(channel => block[channel.Column].Count(double.NaN) > first.Length / 10))
            {
                return false;
            }

            List<double[]> columns = [.. group.Channels.Select(channel => block.Columns[channel.Column])];
            if (BurstStamps.Spread(first, columns) is not null)
                return false;
            timeline = Timeline.Of(first, group.Time.NoiseS, columns);
            (rateHz, runStartS) = (timeline.RateHz, first[0]);
            if (timeline.ToleranceS is null)
                return false;
        }

        var expectedRows = (long)(1.02 * block.RowCount * fileBytes / Math.Max(block.ByteCount, 1));
        expectedRows = fileBytes <= BlockPipeline.BlockBytes ? block.RowCount : expectedRows;
        Limits.CheckSamples(expectedRows * group.Channels.Count, areHeld: context.Options.KeepUpToHz is null);
        stitchers = [.. group.Channels.Select(_ => new ChannelStitcher(rateHz, context.Options.KeepUpToHz, expectedRows))];
        return true;
    }

    private void Append(RowBlock block, int first, int end)
    {
        for (var index = 0; index < stitchers.Length; index++)
            stitchers[index].Add(runStartS + (runRows / rateHz), block[group.Channels[index].Column][first..end]);
        runRows += end - first;
    }
}
