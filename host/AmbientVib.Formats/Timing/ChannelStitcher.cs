using System.Numerics;
using System.Runtime.CompilerServices;
using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>
/// Joins evenly sampled pieces, given in order of their start, into a channel. As in libmseed, a piece continues the one
/// before if it starts within half a sample of that one's end. Overlaps are dropped; what is not finite becomes a gap.
/// </summary>
internal sealed class ChannelStitcher(double rateHz, double? keepUpToHz, long expectedSamples)
{
    private readonly ChannelBuilder builder = new(rateHz, keepUpToHz, expectedSamples);
    private readonly StoredValues stored = new();
    private double endS = double.NegativeInfinity;
    private double segmentStartS;
    private long segmentSamples;
    private bool isOpen;
    private long overlapping;
    private long missing;

    public void Add(double startS, ReadOnlySpan<double> samples)
    {
        var lateSamples = (startS - endS) * rateHz;
        var overlap = lateSamples < -0.5 ? (int)Math.Min(Math.Round(-lateSamples), samples.Length) : 0;
        overlapping += overlap;
        if (overlap == samples.Length)
            return;
        samples = stored.Mend(samples);
        isOpen &= lateSamples <= 0.5;
        endS = startS + (samples.Length / rateHz);
        for (var first = overlap; first < samples.Length;)
        {
            var count = LeadingFinite(samples[first..]);
            if (count > 0)
                Append(startS + (first / rateHz), samples.Slice(first, count));
            first += count;
            for (; first < samples.Length && !double.IsFinite(samples[first]); first++)
                (isOpen, missing) = (false, missing + 1);
        }
    }

    /// <summary>A channel of one piece; null where no sample was sound.</summary>
    public static Channel? Whole(string name, double rateHz, ReadOnlySpan<double> samples, ReadContext context)
    {
        var stitcher = new ChannelStitcher(rateHz, context.Options.KeepUpToHz, samples.Length);
        stitcher.Add(0, samples);
        return stitcher.Build(name, context);
    }

    /// <summary>Null where no sample was sound.</summary>
    public Channel? Build(string name, ReadContext context)
    {
        if (overlapping > 0)
            context.Note(Finding.Caution("samples-overlap", ("count", overlapping)).About(Places.Channel(name)));
        stored.Note(name, context);
        context.NoteMissing(name, missing);
        return builder.SampleCount > 0 ? builder.Build(name, rateHz) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LeadingFinite(ReadOnlySpan<double> samples)
    {
        var count = 0;
        var largest = new Vector<double>(double.MaxValue);
        while (count + Vector<double>.Count <= samples.Length
            && Vector.LessThanOrEqualAll(Vector.Abs(new Vector<double>(samples[count..])), largest))
        {
            count += Vector<double>.Count;
        }

        while (count < samples.Length && double.IsFinite(samples[count]))
            count++;
        return count;
    }

    private void Append(double startS, ReadOnlySpan<double> samples)
    {
        if (!isOpen)
        {
            // Pieces that each came a little early leave the segment ending later than their own stamps say.
            segmentStartS = segmentSamples == 0 ? startS : Math.Max(startS, segmentStartS + (segmentSamples / rateHz));
            builder.StartSegment(segmentStartS);
            (isOpen, segmentSamples) = (true, 0);
        }

        builder.Append(samples);
        segmentSamples += samples.Length;
    }
}
