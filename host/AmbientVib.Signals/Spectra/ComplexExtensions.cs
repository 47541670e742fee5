using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AmbientVib.Signals.Spectra;

internal static class ComplexExtensions
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquaredMagnitude(this Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    /// <summary>The operator tests for infinities, which keeps it from being inlined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Times(this Complex value, double factor) => new(factor * value.Real, factor * value.Imaginary);

    /// <summary>The same memory as real and imaginary parts in turn.</summary>
    public static Span<double> Parts(this Span<Complex> values) => MemoryMarshal.Cast<Complex, double>(values);
}
