using System.Numerics;
using AmbientVib.Signals;
using FftFlat;

namespace AmbientVib.Formats.StationXml;

/// <summary>How a sensor and its digitiser turn motion into counts.</summary>
/// <param name="CountsPerUnit">At <paramref name="ReferenceHz"/>.</param>
/// <param name="Zeros">In rad/s, as are the poles.</param>
internal sealed record SensorResponse(
    SampleUnit Unit, double CountsPerUnit, double ReferenceHz, IReadOnlyList<Complex> Zeros, IReadOnlyList<Complex> Poles)
{
    /// <summary>The water level: nothing is raised by more than 60 dB, so that a digitiser's own noise stays bounded.</summary>
    private const double LeastGain = 1e-3;

    /// <summary>Below any building's first mode.</summary>
    private const double LowestHz = 0.05;

    private const double LongestTaperS = 10;

    /// <summary>The lowest frequency down to which the correction is whole; null where that is all of the band.</summary>
    public double? CorrectedFromHz(double rateHz) =>
        Band(rateHz).Where(hz => hz < ReferenceHz && Shape(hz).Magnitude < LeastGain).Select(hz => (double?)hz).Max();

    /// <summary>Within 1 %, as an accelerometer is. Poles and zeros that give no shape count as flat.</summary>
    public bool IsFlat(double rateHz) =>
        !double.IsFinite(Shape(1).Magnitude) || Band(rateHz).All(hz => Math.Abs(Shape(hz).Magnitude - 1) < 0.01);

    /// <summary>Divides the spectrum by the response. The ends are tapered first, or their edges would be raised most.</summary>
    public double[] Corrected(ReadOnlySpan<double> counts, double rateHz)
    {
        var spectrum = new Complex[Math.Max(2, BitOperations.RoundUpToPowerOf2((uint)(1.25 * counts.Length)))];
        var mean = counts.ToArray().Average();
        var taper = Math.Min(0.05 * counts.Length, LongestTaperS * rateHz);
        for (var index = 0; index < counts.Length; index++)
        {
            var inside = Math.Min(1, (Math.Min(index, counts.Length - 1 - index) + 0.5) / taper);
            spectrum[index] = (counts[index] - mean) * (1 - double.CosPi(inside)) / 2;
        }

        var transform = new FastFourierTransform(spectrum.Length);
        transform.Forward(spectrum);
        var reference = Transfer(ReferenceHz).Magnitude;
        spectrum[0] = spectrum[spectrum.Length / 2] = 0;
        for (var bin = 1; bin < spectrum.Length / 2; bin++)
        {
            var shape = Transfer(bin * rateHz / spectrum.Length) / reference;
            spectrum[bin] /= CountsPerUnit * Complex.FromPolarCoordinates(Math.Max(shape.Magnitude, LeastGain), shape.Phase);
            spectrum[^bin] = Complex.Conjugate(spectrum[bin]);
        }

        transform.Inverse(spectrum);
        return Array.ConvertAll(spectrum[..counts.Length], value => value.Real);
    }

    /// <summary>Up to where a digitiser's own filter sets in.</summary>
    private static IEnumerable<double> Band(double rateHz) =>
        Enumerable.Range(0, 200).Select(step => LowestHz * Math.Pow(1.05, step)).TakeWhile(hz => hz < 0.25 * rateHz);

    /// <summary>The response over its size at the reference frequency.</summary>
    private Complex Shape(double hz) => Transfer(hz) / Transfer(ReferenceHz).Magnitude;

    private Complex Transfer(double hz)
    {
        Complex s = new(0, Math.Tau * hz), product = 1;
        foreach (var zero in Zeros)
            product *= s - zero;
        foreach (var pole in Poles)
            product /= s - pole;
        return product;
    }
}
