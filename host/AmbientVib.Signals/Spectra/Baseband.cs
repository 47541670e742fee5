using System.Numerics;
using System.Runtime.CompilerServices;
using FftFlat;

namespace AmbientVib.Signals.Spectra;

/// <summary>
/// A narrow band of a spectrum as a slow complex series through the record: its magnitude is the band's envelope.
/// Lines are in transform order, the centre first and those below it last.
/// </summary>
internal static class Baseband
{
    // A transform keeps working storage, so threads cannot share one.
    [ThreadStatic]
    private static FastFourierTransform?[]? transformsByLog2;

    /// <param name="count">A power of two. Lines beyond the spectrum's ends count as zero.</param>
    public static Complex[] Around(ReadOnlySpan<Complex> lines, int centre, int count)
    {
        var band = new Complex[count];
        var below = lines[Math.Max(0, centre - (count / 2) + 1)..centre];
        below.CopyTo(band.AsSpan(count - below.Length));
        lines[centre..Math.Min(lines.Length, centre + (count / 2))].CopyTo(band);
        return band;
    }

    public static int IndexOf(int offset, int count) => offset & (count - 1);

    public static void ToTime(Span<Complex> band) => TransformOf(band.Length).Inverse(band);

    public static void ToLines(Span<Complex> series) => TransformOf(series.Length).Forward(series);

    /// <summary>A unit sinusoid as the window shows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Complex[] Carrier(double[] window, double offsetLines)
    {
        var carrier = new Complex[window.Length];
        Complex phase = 1, turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * offsetLines / window.Length);
        for (var i = 0; i < carrier.Length; i++, phase *= turn)
            carrier[i] = phase.Times(window[i]);
        return carrier;
    }

    /// <summary>Copies the lines within <paramref name="reach"/> of the centre into a band of another length.</summary>
    public static void CopyLines(ReadOnlySpan<Complex> source, Span<Complex> target, int reach)
    {
        source[..(reach + 1)].CopyTo(target);
        source[^reach..].CopyTo(target[^reach..]);
    }

    private static FastFourierTransform TransformOf(int length) =>
        (transformsByLog2 ??= new FastFourierTransform?[32])[int.Log2(length)] ??= new(length);
}
