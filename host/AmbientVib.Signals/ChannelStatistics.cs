namespace AmbientVib.Signals;

/// <summary>A channel's stored samples in a few numbers, in the channel's own unit.</summary>
internal sealed record ChannelStatistics(double RateHz, long SampleCount, Extreme Lowest, Extreme Highest)
{
    public static ChannelStatistics Empty { get; } = new(0, 0, Extreme.None, Extreme.None);

    public double Min => -Lowest.Value;

    public double Max => Highest.Value;

    public static ChannelStatistics Of(Channel channel) =>
        channel.Stored ?? channel.Scanned
        ?? channel.Segments.Aggregate(
            Empty with { RateHz = channel.RateHz }, (sum, segment) => sum.Including(segment.Samples.Span));

    public ChannelStatistics Including(ReadOnlySpan<double> samples)
    {
        Extreme lowest = Lowest, highest = Highest;
        double low = -lowest.NextValue, high = highest.NextValue;

        // Few blocks of a long record reach its extremes.
        var (least, most) = Vectors.Range(samples);
        foreach (var sample in least > low && most < high ? [] : samples)
        {
            if (sample > low && sample < high)
                continue;
            (lowest, highest) = (lowest.Including(-sample), highest.Including(sample));
            (low, high) = (-lowest.NextValue, highest.NextValue);
        }

        return new(RateHz, SampleCount + samples.Length, lowest, highest);
    }
}

/// <summary>
/// The largest value and the next below it, with how often each occurs. The low end is kept with its sign turned.
/// </summary>
internal readonly record struct Extreme(double Value, long Count, double NextValue, long NextCount)
{
    public static Extreme None { get; } = new(double.NegativeInfinity, 0, double.NegativeInfinity, 0);

    public Extreme Including(double sample) =>
        sample > Value ? new(sample, 1, Value, Count)
        : sample == Value ? this with { Count = Count + 1 }
        : sample > NextValue ? this with { NextValue = sample, NextCount = 1 }
        : sample == NextValue ? this with { NextCount = NextCount + 1 }
        : this;
}
