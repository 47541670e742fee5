using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Writing;

/// <summary>The account of what a written file could not hold.</summary>
internal sealed class WriteLosses
{
    private readonly List<Finding> findings = [];

    public IReadOnlyList<Finding> Findings => findings;

    public void Add(Finding loss)
    {
        if (!findings.Contains(loss))
            findings.Add(loss);
    }

    /// <summary>For a format that has only names to tell floors and positions by.</summary>
    /// <param name="readBack">The channels as a reader will describe them, in the same order.</param>
    public void AddPlacements(string format, IReadOnlyList<Channel> channels, IReadOnlyList<Channel> readBack)
    {
        var lost = channels.Zip(readBack)
            .Where(pair => pair.First.Placement with { Sensor = null } is var placement && placement != Placement.Unknown
                && placement != pair.Second.Placement with { Sensor = null })
            .Select(pair => pair.First.Name).ToList();
        if (lost.Count > 0)
            Add(Finding.Caution("placement-not-written", ("format", format), ("names", Wording.List(lost))));
    }

    public void AddStart(string format, Recording recording)
    {
        if (recording.StartUtc is { } start)
            Add(Finding.Caution("start-not-written", ("format", format), ("startUtc", Wording.Utc(start))));
    }

    /// <summary>For a format that holds only even samples. Slight jitter is dropped; more is interpolated away.</summary>
    public Recording MadeEven(Recording recording) => recording with { Channels = [.. recording.Channels.Select(MadeEven)] };

    private Channel MadeEven(Channel channel)
    {
        if (channel.Segments.All(segment => segment.IsEven))
            return channel;
        var isSlight = channel.Segments.All(segment => Enumerable.Range(0, segment.TimesS.Length)
            .All(index => Math.Abs(((segment.TimesS.Span[index] - segment.StartS) * channel.RateHz) - index) <= 1));
        Add(isSlight ? Finding.Caution("written-stamps-evened") : Finding.Caution("written-samples-interpolated"));
        var segments = channel.Segments.Select(segment =>
            new Segment(segment.StartS, isSlight || segment.IsEven ? segment.Samples : Interpolated(segment, channel.RateHz)));
        return channel.WithSegments(channel.RateHz, [.. segments]);
    }

    private static double[] Interpolated(Segment segment, double rateHz)
    {
        var times = segment.TimesS.Span;
        var samples = segment.Samples.Span;
        var even = new double[(int)(((times[^1] - times[0]) * rateHz) + 1e-6) + 1];
        even[0] = samples[0];
        for (int index = 1, after = 1; index < even.Length; index++)
        {
            var timeS = times[0] + (index / rateHz);
            while (after < times.Length - 1 && times[after] < timeS)
                after++;
            even[index] = double.Lerp(
                samples[after - 1], samples[after], (timeS - times[after - 1]) / (times[after] - times[after - 1]));
        }

        return even;
    }
}
