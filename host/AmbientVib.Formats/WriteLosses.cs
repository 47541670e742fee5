using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats;

/// <summary>The account of what a written file could not hold.</summary>
internal sealed class WriteLosses
{
    private readonly List<Finding> sentences = [];

    public IReadOnlyList<Finding> Sentences => sentences;

    public void Add(string sentence)
    {
        if (!sentences.Contains(sentence))
            sentences.Add(sentence);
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
            Add($"{format} cannot hold the floor, heading or position of {Wording.List(lost)}. miniSEED 3 can.");
    }

    public void AddStart(string format, Recording recording)
    {
        if (recording.StartUtc is { } start)
            Add($"{format} holds times from the start only, which was {Wording.Utc(start)}.");
    }

    /// <summary>For a format that holds only even samples. Slight jitter is dropped; more is interpolated away.</summary>
    public Recording MadeEven(Recording recording) => recording with { Channels = [.. recording.Channels.Select(MadeEven)] };

    private Channel MadeEven(Channel channel)
    {
        if (channel.Segments.All(segment => segment.IsEven))
            return channel;
        var isSlight = channel.Segments.All(segment => Enumerable.Range(0, segment.TimesS.Length)
            .All(index => Math.Abs(((segment.TimesS.Span[index] - segment.StartS) * channel.RateHz) - index) <= 1));
        Add(isSlight
            ? "The format holds only even sampling. The samples are unchanged; their stamps moved by less than one step."
            : "The format holds only even sampling, so the samples were interpolated linearly. CSV keeps them as they are.");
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
