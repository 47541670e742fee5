using System.Numerics;
using System.Runtime.InteropServices;

namespace AmbientVib.Signals.Spectra;

internal static class ComplexExtensions
{
    public static double SquaredMagnitude(this Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    /// <summary>The same memory as real and imaginary parts in turn.</summary>
    public static Span<double> Parts(this Span<Complex> values) => MemoryMarshal.Cast<Complex, double>(values);
}
