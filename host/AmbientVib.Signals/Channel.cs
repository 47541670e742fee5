namespace AmbientVib.Signals;

/// <summary>One axis of one sensor, as it was stored: nothing is filled, filtered or converted.</summary>
public sealed record Channel
{
    /// <param name="rateHz">Samples a second; the mean rate where the stamps are uneven.</param>
    /// <param name="segments">In order of time and not overlapping. Between two of them lies a gap.</param>
    public Channel(string name, double rateHz, IReadOnlyList<Segment> segments)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(segments);
        if (!double.IsFinite(rateHz) || rateHz <= 0)
            throw new ArgumentOutOfRangeException(nameof(rateHz), rateHz, "The rate must be finite and above zero.");
        if (segments.Count == 0 || segments.Any(segment => segment.Samples.IsEmpty))
            throw new ArgumentException("A channel needs a segment, and every segment a sample.", nameof(segments));
        Name = name;
        RateHz = rateHz;
        Segments = segments;
    }

    /// <summary>An evenly sampled channel with no gap, starting with the recording.</summary>
    public Channel(string name, double rateHz, ReadOnlyMemory<double> samples)
        : this(name, rateHz, [new Segment(0, samples)])
    {
    }

    public string Name { get; init; }

    public double RateHz { get; }

    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>The sensor's own axis; <see cref="Placement.HeadingDeg"/> turns it into the building's.</summary>
    public Axis? Direction { get; init; }

    public SampleUnit Unit { get; init; } = SampleUnit.Unknown;

    public Placement Placement { get; init; } = Placement.Unknown;

    /// <summary>Set where the channel was decimated as it was read: what the file itself holds.</summary>
    internal ChannelStatistics? Stored { get; init; }

    /// <summary>Set by the readers, whose samples nobody changes, so that they are scanned only once.</summary>
    internal ChannelStatistics? Scanned { get; init; }

    public long SampleCount => Segments.Sum(segment => (long)segment.Samples.Length);

    public int GapCount => Segments.Count - 1;

    public double StartS => Segments[0].StartS;

    public double EndS => Segments[^1].EndS(RateHz);
}
