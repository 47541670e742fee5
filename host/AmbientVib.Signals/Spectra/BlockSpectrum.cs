using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;
using AmbientVib.Signals.Conditioning;
using FftFlat;

namespace AmbientVib.Signals.Spectra;

/// <summary>
/// One Fourier transform of a whole block, at the finest resolution that its length allows. What is left out is
/// windowed away. Lines are scaled so that their squared magnitude is the one-sided spectral density.
/// </summary>
internal sealed class BlockSpectrum
{
    private const double EndTaperShare = 0.02;
    private const double GapTaperS = 0.3;
    private const int FewestTaperSamples = 4;

    // A long transform's tables take longer to make than to use, and threads cannot share its working storage.
    private static readonly ConcurrentBag<RealFourierTransform> IdleTransforms = [];

    private readonly double[][] lines;
    private readonly double[] window;
    private readonly Lazy<double[]> windowLines;
    private readonly ConcurrentDictionary<int, double[]> windowsByCount = [];

    /// <summary>Takes over the block's arrays, which must hold <paramref name="length"/> + 2 values.</summary>
    /// <param name="length">A power of two.</param>
    public BlockSpectrum(EvenBlock block, int length)
        : this(block.RateHz, length, Window(block), block.Samples)
    {
        var scale = Math.Sqrt(2 / (RateHz * Vectors.Dot(window, window)));
        Parallel.ForEach(lines, samples =>
        {
            Vectors.Multiply(samples.AsSpan(0, window.Length), window);
            Vectors.Scale(samples.AsSpan(0, window.Length), scale);
            Transform(transform => transform.Forward(samples.AsSpan(0, length + 2)));
        });
    }

    private BlockSpectrum(double rateHz, int length, double[] window, double[][] lines)
    {
        (RateHz, Length, this.window, this.lines) = (rateHz, length, window, lines);
        double sumSquared = 0, sumFourth = 0;
        foreach (var weight in window)
        {
            sumSquared += weight * weight;
            sumFourth += weight * weight * weight * weight;
        }

        IndependentShare = sumSquared * sumSquared / sumFourth / length;
        windowLines = new(() =>
        {
            var padded = new double[length + 2];
            window.CopyTo(padded, 0);
            Transform(transform => transform.Forward(padded));
            return padded;
        });
    }

    public double RateHz { get; }

    public int Length { get; }

    public int ChannelCount => lines.Length;

    public double LineSpacingHz => RateHz / Length;

    /// <summary>Independent values for each line: below 1, because padding and tapers make neighbours alike.</summary>
    public double IndependentShare { get; }

    /// <summary>The length of an untapered record that would tell as much.</summary>
    public double EffectiveDurationS => IndependentShare / LineSpacingHz;

    public Span<Complex> Lines(int channel) => MemoryMarshal.Cast<double, Complex>(lines[channel].AsSpan(0, Length + 2));

    /// <summary>The spectrum of what these lines now hold, weighted through time.</summary>
    /// <param name="weights">For equal parts of the transform's length, with a mean square of 1 under the window.</param>
    public BlockSpectrum Weighted(double[] weights)
    {
        var gains = new double[Length];
        for (var i = 0; i < gains.Length; i++)
            gains[i] = Vectors.At(weights, (double)i / Length);
        var weighted = new BlockSpectrum(RateHz, Length, Vectors.Product(window, gains), Array.ConvertAll(lines, own => own[..]));
        Parallel.For(0, ChannelCount, channel => Transform(transform =>
        {
            Vectors.Multiply(transform.Inverse(weighted.Lines(channel))[..Length], gains);
            transform.Forward(weighted.lines[channel].AsSpan(0, Length + 2));
        }));
        return weighted;
    }

    /// <summary>The window through time, as <paramref name="count"/> values that match a <see cref="Baseband"/> series.</summary>
    /// <remarks>Callers share the array, and must not change it.</remarks>
    public double[] WindowThroughTime(int count) => windowsByCount.GetOrAdd(count, Resampled);

    private double[] Resampled(int count)
    {
        var half = MemoryMarshal.Cast<double, Complex>(windowLines.Value.AsSpan());
        var series = new Complex[count];
        series[0] = half[0];
        for (var line = 1; line < Math.Min(count / 2, half.Length); line++)
        {
            series[line] = half[line];
            series[count - line] = Complex.Conjugate(half[line]);
        }

        Baseband.ToTime(series);
        var weights = new double[count];
        for (var i = 0; i < count; i++)
            weights[i] = series[i].Real * count / Length;
        return weights;
    }

    /// <summary>
    /// The decay rate that the window adds to a resonance decaying at <paramref name="decayPerS"/>: a record's ends and
    /// gaps cut correlations short, which reads as damping.
    /// </summary>
    public double AddedDecayPerS(double decayPerS)
    {
        var lag = (int)Math.Clamp(0.5 / decayPerS * RateHz, 1, window.Length / 4.0);
        var overlap = Vectors.Dot(window.AsSpan(lag), window) / Vectors.Dot(window, window);
        return -Math.Log(Math.Max(overlap, 0.1)) * RateHz / lag;
    }

    private void Transform(Action<RealFourierTransform> use)
    {
        if (!IdleTransforms.TryTake(out var transform) || transform.Length != Length)
            transform = new(Length);
        use(transform);
        IdleTransforms.Add(transform);
    }

    private static double[] Window(EvenBlock block)
    {
        var window = new double[block.Length];
        var gapTaper = Math.Max(FewestTaperSamples, (int)(GapTaperS * block.RateHz));
        var runs = block.UsableRuns();
        foreach (var (first, end) in runs)
        {
            window.AsSpan(first..end).Fill(1);
            TaperEnds(window.AsSpan(first..end), gapTaper);
        }

        TaperEnds(window.AsSpan(runs[0].First..runs[^1].End), (int)(EndTaperShare * block.Length));
        return window;
    }

    private static void TaperEnds(Span<double> window, int taper)
    {
        for (var i = 0; i < Math.Min(taper, window.Length); i++)
        {
            var weight = 0.5 - (0.5 * Math.Cos(Math.PI * (i + 0.5) / taper));
            window[i] *= weight;
            window[^(i + 1)] *= weight;
        }
    }
}
