using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Signals;

/// <summary>
/// Collects an evenly sampled channel while its file is read. Told the highest frequency of interest, it decimates a
/// long channel on the way, so that the channel never lies in memory at its full rate.
/// </summary>
internal sealed class ChannelBuilder
{
    /// <summary>Shorter channels cost too little memory to be worth changing.</summary>
    private const int MostSamplesKeptWhole = 1 << 16;

    private readonly int factor;
    private readonly long expectedSamples;
    private readonly List<(double StartS, int First)> starts = [];
    private SampleList samples;
    private Decimator? decimator;
    private ChannelStatistics stored = ChannelStatistics.Empty;

    /// <param name="nominalRateHz">Good to a per cent or so; <see cref="Build"/> takes the exact rate.</param>
    /// <param name="keepUpToHz">Null keeps every sample as stored.</param>
    /// <param name="expectedSamples">A generous guess, which saves copies.</param>
    public ChannelBuilder(double nominalRateHz, double? keepUpToHz, long expectedSamples = 0)
    {
        factor = keepUpToHz is { } highestHz ? Decimator.FactorFor(nominalRateHz, highestHz) : 1;
        this.expectedSamples = Math.Min(expectedSamples, Array.MaxLength);
        samples = new((int)(factor == 1 ? this.expectedSamples : Math.Min(expectedSamples, MostSamplesKeptWhole)));
    }

    /// <summary>As stored in the file.</summary>
    public long SampleCount => stored.SampleCount;

    /// <summary>Ends the current segment, if any. Without this call the first segment starts at zero.</summary>
    public void StartSegment(double startS)
    {
        decimator?.Finish(samples);
        starts.Add((startS, samples.Count));
    }

    public void Append(ReadOnlySpan<double> values)
    {
        if (starts.Count == 0)
            StartSegment(0);
        stored = stored.Including(values);
        if (decimator is null && factor > 1 && Math.Max(stored.SampleCount, expectedSamples) > MostSamplesKeptWhole)
            StartDecimating();
        if (decimator is null)
            values.CopyTo(samples.Extend(values.Length));
        else
            decimator.Push(values, samples);
    }

    /// <param name="rateHz">Of the appended samples.</param>
    public Channel Build(string name, double rateHz)
    {
        if (decimator is null)
            return new(name, rateHz, Segments()) { Scanned = stored with { RateHz = rateHz } };
        decimator.Finish(samples);
        return new(name, rateHz / factor, Segments()) { Stored = stored with { RateHz = rateHz } };
    }

    private void StartDecimating()
    {
        var whole = samples.Written;
        var wholeStarts = starts.ToArray();
        samples = new((int)(expectedSamples / factor) + 1024);
        decimator = new(factor);
        starts.Clear();
        for (var i = 0; i < wholeStarts.Length; i++)
        {
            var end = i + 1 < wholeStarts.Length ? wholeStarts[i + 1].First : whole.Length;
            StartSegment(wholeStarts[i].StartS);
            decimator.Push(whole.Span[wholeStarts[i].First..end], samples);
        }
    }

    private List<Segment> Segments()
    {
        var segments = new List<Segment>();
        for (var i = 0; i < starts.Count; i++)
        {
            var end = i + 1 < starts.Count ? starts[i + 1].First : samples.Count;
            if (end > starts[i].First)
                segments.Add(new(starts[i].StartS, samples.Written[starts[i].First..end]));
        }

        return segments;
    }
}
