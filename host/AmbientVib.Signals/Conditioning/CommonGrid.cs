namespace AmbientVib.Signals.Conditioning;

/// <summary>
/// Brings channels of different rates, spans and stamps onto one even grid. Only the time that all of them cover is
/// usable, so a channel that would cost the others their band or their time is left out, with a finding.
/// </summary>
internal sealed class CommonGrid
{
    private const double LeastShareOfRate = 0.25;
    private const double LeastShareOfSpan = 0.5;

    /// <summary>
    /// A blow shakes every sensor. Spikes that take this much more of one channel's time than of another's are its own.
    /// </summary>
    private const double MostShareOfOwnSpikes = 0.05;

    /// <summary>Beyond this, a gap ends a block instead of lying in it as zeros.</summary>
    private const double LongestGapInBlockS = 300;

    private readonly EvenChannel[] channels;

    /// <param name="keepUpToHz">The grid's rate is 2.5 to 5 times this, or the channels' own where that is lower.</param>
    public CommonGrid(Recording recording, double keepUpToHz)
    {
        var indices = Enumerable.Range(0, recording.Channels.Count).ToArray();
        var even = new EvenChannel?[indices.Length];
        var blowShares = new double[indices.Length];
        Parallel.For(0, indices.Length, i =>
        {
            if (!ChannelHealth.IsDead(ChannelStatistics.Of(recording.Channels[i])))
                blowShares[i] = Transients.ShareOfBlows(even[i] = new(recording.Channels[i], keepUpToHz));
        });

        var live = indices.Where(i => even[i] is not null).Select(i => (Index: i, Channel: even[i]!)).ToList();
        var fastestHz = live.Select(item => item.Channel.RateHz).DefaultIfEmpty(recording.Channels[0].RateHz).Max();
        var findings = new List<Finding>();
        var kept = new List<(int Index, EvenChannel Channel)>();
        List<TimeRange> covered = [];
        foreach (var item in live.OrderBy(item => item.Channel.RateHz < LeastShareOfRate * fastestHz)
            .ThenByDescending(item => DurationS(Spans(item.Channel))))
        {
            var shared = kept.Count == 0 ? Spans(item.Channel) : Intersection(covered, Spans(item.Channel));
            var others = live.Where(other => other != item).Select(other => blowShares[other.Index]);
            var fault = item switch
            {
                _ when item.Channel.RateHz < LeastShareOfRate * fastestHz => Finding.Caution("channel-too-slow"),
                _ when DurationS(shared) < LeastShareOfSpan * DurationS(covered) => Finding.Caution("channel-too-short"),
                _ when blowShares[item.Index] - others.DefaultIfEmpty(1).Min() > MostShareOfOwnSpikes =>
                    Finding.Caution("channel-spikes"),
                _ => null,
            };
            if (fault is not null)
            {
                findings.Add(fault.About(ChannelHealth.Subject(recording.Channels[item.Index])));
                continue;
            }

            kept.Add(item);
            covered = shared;
        }

        kept.Sort((first, second) => first.Index.CompareTo(second.Index));
        channels = [.. kept.Select(item => item.Channel)];
        ChannelIndices = [.. kept.Select(item => item.Index)];
        Channels = [.. ChannelIndices.Select(index => recording.Channels[index])];
        var isAllGround = Channels.All(channel => channel.Placement.IsGround);
        IsGround = [.. Channels.Select(channel => channel.Placement.IsGround && !isAllGround)];
        RateHz = channels.Select(channel => channel.RateHz).DefaultIfEmpty(fastestHz).Min();
        Covered = covered;
        Findings = findings;
    }

    /// <summary>Which of the recording's channels are on the grid. Dead ones are not, so there may be none.</summary>
    public IReadOnlyList<int> ChannelIndices { get; }

    public IReadOnlyList<Channel> Channels { get; }

    /// <summary>For each of <see cref="Channels"/>, whether it stands on the ground beneath others that do not.</summary>
    public IReadOnlyList<bool> IsGround { get; }

    public double RateHz { get; }

    /// <summary>The stretches for which every channel on the grid has data.</summary>
    public IReadOnlyList<TimeRange> Covered { get; }

    public double CoveredS => DurationS(Covered);

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The covered time, cut into blocks of like length that hold at most <paramref name="mostSamples"/>.</summary>
    public List<TimeRange> Blocks(int mostSamples)
    {
        var sessions = new List<TimeRange>();
        foreach (var range in Covered)
        {
            if (sessions.Count > 0 && range.StartS - sessions[^1].EndS <= LongestGapInBlockS)
                sessions[^1] = sessions[^1] with { EndS = range.EndS };
            else
                sessions.Add(range);
        }

        var blocks = new List<TimeRange>();
        foreach (var session in sessions)
        {
            var samples = SampleCount(session);
            var count = (samples + mostSamples - 1) / mostSamples;
            for (long i = 0; i < count; i++)
            {
                blocks.Add(
                    new(session.StartS + (i * samples / count / RateHz), session.StartS + ((i + 1) * samples / count / RateHz)));
            }
        }

        return blocks;
    }

    public long SampleCount(TimeRange range) => (long)Math.Round(range.DurationS * RateHz);

    public double[][] NewBuffers(int length) => [.. channels.Select(_ => GC.AllocateUninitializedArray<double>(length))];

    /// <param name="buffers">Arrays to fill, one a channel, which may be longer than the range: the rest is set to zero.</param>
    public EvenBlock Read(TimeRange range, double[][]? buffers = null)
    {
        var length = checked((int)SampleCount(range));
        var block = new EvenBlock(range.StartS, RateHz, buffers ?? NewBuffers(length), new bool[length]);
        Parallel.For(0, channels.Length, i =>
        {
            Array.Clear(block.Samples[i]);
            channels[i].Fill(range.StartS, RateHz, block.Samples[i].AsSpan(0, length), block.IsLeftOut);
        });
        return block;
    }

    private static List<TimeRange> Spans(EvenChannel channel) =>
        [.. channel.Segments.Select(segment => new TimeRange(segment.StartS, segment.EndS(channel.RateHz)))];

    private static double DurationS(IEnumerable<TimeRange> ranges) => ranges.Sum(range => range.DurationS);

    private static List<TimeRange> Intersection(List<TimeRange> first, List<TimeRange> second)
    {
        var shared = new List<TimeRange>();
        for (int i = 0, j = 0; i < first.Count && j < second.Count;)
        {
            var both = new TimeRange(Math.Max(first[i].StartS, second[j].StartS), Math.Min(first[i].EndS, second[j].EndS));
            if (both.DurationS > 0)
                shared.Add(both);
            if (first[i].EndS < second[j].EndS)
                i++;
            else
                j++;
        }

        return shared;
    }
}
