namespace AmbientVib.Signals.Conditioning;

/// <summary>A channel made evenly sampled and decimated, from which any even grid can be filled.</summary>
internal sealed class EvenChannel
{
    /// <summary>A timing error of this many samples is under 3 degrees of phase at the top of the band.</summary>
    private const double AlignedWithinSamples = 0.02;

    private readonly double scale;
    private SincInterpolator? interpolator;

    public EvenChannel(Channel channel, double keepUpToHz)
    {
        var factor = Decimator.FactorFor(channel.RateHz, keepUpToHz);
        RateHz = channel.RateHz / factor;
        scale = channel.Unit.SiPerUnit ?? 1;
        List<Segment> even = [.. channel.Segments.Select(segment =>
            new Segment(segment.IsEven ? segment.StartS : segment.TimesS.Span[0], Evened(segment, channel.RateHz)))];
        Segments = [.. ShortGaps.Bridged(even, channel.RateHz)
            .Select(segment => segment with { Samples = Decimator.Apply(segment.Samples, factor) })];
    }

    public double RateHz { get; }

    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>
    /// Writes the channel, in SI where it is calibrated, and marks the grid's samples for which it has no data.
    /// </summary>
    public void Fill(double startS, double gridRateHz, Span<double> target, Span<bool> isMissing)
    {
        var step = RateHz / gridRateHz;
        var filled = 0;
        foreach (var segment in Segments)
        {
            var origin = (startS - segment.StartS) * RateHz;
            var first = (int)Math.Clamp(Math.Ceiling((-origin - AlignedWithinSamples) / step), filled, target.Length);
            var lastPosition = segment.Samples.Length - 1 + AlignedWithinSamples;
            var end = (int)Math.Clamp(Math.Floor((lastPosition - origin) / step) + 1, first, target.Length);
            if (end == first)
                continue;
            isMissing[filled..first].Fill(true);
            Resample(segment.Samples.Span, origin + (first * step), step, target[first..end]);
            filled = end;
        }

        isMissing[filled..].Fill(true);
        Vectors.Scale(target, scale);
    }

    private void Resample(ReadOnlySpan<double> source, double position, double step, Span<double> target)
    {
        var nearest = (int)Math.Round(position);
        var drift = Math.Abs(step - 1) * target.Length;
        if (Math.Abs(position - nearest) + drift <= AlignedWithinSamples && nearest + target.Length <= source.Length)
            source.Slice(nearest, target.Length).CopyTo(target);
        else
            (interpolator ??= new(step)).Interpolate(source, position, target);
    }

    /// <summary>Straight lines between uneven stamps: a higher order overshoots where two stamps nearly coincide.</summary>
    private static ReadOnlyMemory<double> Evened(Segment segment, double rateHz)
    {
        if (segment.IsEven || segment.Samples.Length < 2)
            return segment.Samples;
        var times = segment.TimesS.Span;
        var values = segment.Samples.Span;
        var even = new double[(int)((times[^1] - times[0]) * rateHz) + 1];
        var before = 0;
        for (var i = 0; i < even.Length; i++)
        {
            var timeS = times[0] + (i / rateHz);
            while (before + 2 < times.Length && times[before + 1] <= timeS)
                before++;
            even[i] =
                double.Lerp(values[before], values[before + 1], (timeS - times[before]) / (times[before + 1] - times[before]));
        }

        return even;
    }
}
