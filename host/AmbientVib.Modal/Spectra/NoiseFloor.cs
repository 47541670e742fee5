using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Spectra;

/// <summary>Each channel's level between its peaks, as a smooth curve over frequency.</summary>
internal sealed class NoiseFloor
{
    private const double KnotsPerOctave = 4;
    private const double StripShareOfFrequency = 0.08;
    private const double FewestValuesInStrip = 6;

    /// <summary>Of the strips within an octave either way; low enough to lie under peaks that fill half of them.</summary>
    private const double FloorQuantile = 0.35;

    /// <summary>Of all the strips; high enough to pass over the top of the band, where an anti-alias filter cuts.</summary>
    private const double WhiteQuantile = 0.15;

    private readonly double lowestHz;
    private readonly double[][] inverseAmplitudes;

    public NoiseFloor(CrossSpectrum cross)
    {
        var strips = cross.Coarsen(
            new(0, cross.CellCount), hz => Math.Max(StripShareOfFrequency * hz, FewestValuesInStrip / cross.EffectiveDurationS));
        lowestHz = cross.CentreHz(strips[0]);
        inverseAmplitudes = new double[(int)(KnotsPerOctave * Math.Log2(cross.CentreHz(strips[^1]) / lowestHz)) + 2][];
        for (var knot = 0; knot < inverseAmplitudes.Length; knot++)
        {
            var knotHz = lowestHz * Math.Pow(2, knot / KnotsPerOctave);
            var nearby = strips.FindAll(strip => Math.Abs(Math.Log2(cross.CentreHz(strip) / knotHz)) <= 1);
            inverseAmplitudes[knot] = new double[cross.ChannelCount];
            var densities = new double[nearby.Count];
            for (var channel = 0; channel < cross.ChannelCount; channel++)
            {
                for (var i = 0; i < densities.Length; i++)
                    densities[i] = cross.Density(nearby[i], channel);
                var density = Vectors.Quantile(densities, FloorQuantile);
                inverseAmplitudes[knot][channel] = density > 0 ? 1 / Math.Sqrt(density) : 0;
            }
        }

        WhiteDensities = [.. Enumerable.Range(0, cross.ChannelCount).Select(channel =>
            Vectors.Quantile(strips.Select(strip => cross.Density(strip, channel)).ToArray(), WhiteQuantile))];
    }

    /// <summary>Each channel's level where it is quietest, which its sensor's white noise cannot exceed.</summary>
    public double[] WhiteDensities { get; }

    public double[] InverseAmplitudesAt(double frequencyHz)
    {
        var position = Math.Clamp(KnotsPerOctave * Math.Log2(frequencyHz / lowestHz), 0, inverseAmplitudes.Length - 1);
        var knot = Math.Min((int)position, inverseAmplitudes.Length - 2);
        var values = new double[inverseAmplitudes[knot].Length];
        for (var channel = 0; channel < values.Length; channel++)
        {
            values[channel] =
                double.Lerp(inverseAmplitudes[knot][channel], inverseAmplitudes[knot + 1][channel], position - knot);
        }

        return values;
    }
}
