using System.Buffers;
using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Spectra;

/// <summary>A narrow band of a weighted sum of the channels, as a slow complex series through the record.</summary>
internal sealed class BandSeries : IDisposable
{
    private const int FewestValues = 256;
    private const int MostValues = 1 << 16;

    private readonly BlockSpectrum block;
    private readonly int count;

    /// <summary>Borrowed: fresh memory for each of a record's hundreds of series costs as much as their transforms.</summary>
    private readonly Complex[] storage;

    /// <param name="filter">Weights of the channels.</param>
    /// <param name="gain">The gain at each frequency within <paramref name="reachHz"/> of the centre.</param>
    public BandSeries(BlockSpectrum block, double[] filter, double centreHz, double reachHz, Func<double, Complex>? gain = null)
    {
        this.block = block;

        // A fit that has lost its peak may end anywhere, even beyond the spectrum.
        CentreLine = Math.Clamp((int)Math.Round(centreHz / block.LineSpacingHz), 1, block.Length / 2);
        var reach = (int)Math.Clamp(reachHz / block.LineSpacingHz, 4, (MostValues / 2) - 1);
        count = Math.Max(FewestValues, (int)BitOperations.RoundUpToPowerOf2((uint)(2 * reach) + 1));
        storage = ArrayPool<Complex>.Shared.Rent(count);
        var values = Values;
        values.Clear();
        int first = Math.Max(1, CentreLine - reach), last = Math.Min(block.Length / 2, CentreLine + reach);
        for (var channel = 0; channel < filter.Length; channel++)
        {
            var lines = block.Lines(channel);
            Vectors.AddScaled(values[^(CentreLine - first)..].Parts(), lines[first..].Parts(), filter[channel]);
            Vectors.AddScaled(values[..(last + 1 - CentreLine)].Parts(), lines[CentreLine..].Parts(), filter[channel]);
        }

        for (var line = first; line <= last && gain is not null; line++)
            values[Baseband.IndexOf(line - CentreLine, count)] *= gain(line * block.LineSpacingHz);
        Baseband.ToTime(values);
    }

    public int CentreLine { get; }

    /// <summary>Evenly spaced over the block's whole transform, padding included.</summary>
    public Span<Complex> Values => storage.AsSpan(0, count);

    public void Dispose() => ArrayPool<Complex>.Shared.Return(storage);

    /// <summary>Multiplies the series by weights that are evenly spaced over the same time.</summary>
    public BandSeries Weigh(double[]? weights)
    {
        for (var i = 0; weights is not null && i < Values.Length; i++)
            Values[i] *= Vectors.At(weights, (double)i / Values.Length);
        return this;
    }

    /// <summary>The sum of the lines' powers, shared out among equal parts of the time.</summary>
    /// <param name="parts">A power of two, and no more than there are values.</param>
    public double[] PowerThroughTime(int parts)
    {
        var powers = new double[parts];
        var each = Values.Length / parts;
        for (var part = 0; part < parts; part++)
        {
            var values = Values.Slice(part * each, each).Parts();
            powers[part] = Vectors.Dot(values, values) * Values.Length;
        }

        return powers;
    }

    /// <summary>
    /// The mean fourth power of the envelope over its squared mean power: 1 for a machine's constant amplitude, 2 for
    /// steady random motion, more where the excitation comes and goes.
    /// </summary>
    public double Kurtosis()
    {
        // The window's own kurtosis is divided out, so that ends and gaps do not count as lulls.
        var window = block.WindowThroughTime(Values.Length);
        var parts = Values.Parts();
        double power = 0, squaredPower = 0, windowPower = 0, squaredWindowPower = 0;
        for (var i = 0; i < window.Length; i++)
        {
            var here = (parts[2 * i] * parts[2 * i]) + (parts[(2 * i) + 1] * parts[(2 * i) + 1]);
            var windowHere = window[i] * window[i];
            power += here;
            squaredPower += here * here;
            windowPower += windowHere;
            squaredWindowPower += windowHere * windowHere;
        }

        return power > 0 ? squaredPower / (power * power) * (windowPower * windowPower / squaredWindowPower) : 2;
    }
}
