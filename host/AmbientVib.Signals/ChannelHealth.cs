namespace AmbientVib.Signals;

/// <summary>Faults that show in the stored samples: a dead channel, clipping and gaps.</summary>
internal static class ChannelHealth
{
    /// <summary>An unclipped signal reaches its extreme once or twice, however long it runs.</summary>
    private const int FewestClippedSamples = 5;

    public static IReadOnlyList<Finding> Findings(Recording recording) =>
        [.. recording.Channels.SelectMany(channel => Findings(channel).About(Subject(channel)))];

    public static Phrase Subject(Channel channel) => Phrase.Of("subject.channel", ("name", channel.Name));

    public static bool IsDead(ChannelStatistics statistics) => statistics.Min == statistics.Max;

    private static IEnumerable<Finding> Findings(Channel channel)
    {
        var statistics = ChannelStatistics.Of(channel);
        if (IsDead(statistics))
            yield return Finding.Caution("channel-dead");
        else if (ClippedCount(statistics.Lowest) + ClippedCount(statistics.Highest) is > 0 and var clipped)
            yield return Finding.Caution("channel-clips", ("count", clipped));

        if (channel.GapCount > 0)
            yield return Finding.Caution("channel-gaps", ("count", channel.GapCount));
    }

    /// <summary>A coarsely quantised channel also repeats its extreme, but less often than the value next to it.</summary>
    private static long ClippedCount(Extreme extreme) =>
        extreme.Count >= FewestClippedSamples && extreme.Count > 2 * extreme.NextCount ? extreme.Count : 0;
}
