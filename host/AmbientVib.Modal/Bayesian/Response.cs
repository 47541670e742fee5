using System.Runtime.CompilerServices;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>A complex value for each cell of a band, with the parts kept apart for vector operations.</summary>
internal sealed record Response(double[] Real, double[] Imaginary)
{
    public Response(int cellCount)
        : this(new double[cellCount], new double[cellCount])
    {
    }

    /// <summary>The real part of this times the other's conjugate.</summary>
    public double InPhaseWith(Response other, int cell) =>
        (Real[cell] * other.Real[cell]) + (Imaginary[cell] * other.Imaginary[cell]);

    /// <summary>The same in every cell, times a factor.</summary>
    public void InPhaseWith(Response other, double factor, double[] results)
    {
        Array.Clear(results);
        Vectors.AddProduct(results, Real, other.Real, factor);
        Vectors.AddProduct(results, Imaginary, other.Imaginary, factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetToProduct(int cell, Response other, double real, double imaginary)
    {
        double otherReal = other.Real[cell], otherImaginary = other.Imaginary[cell];
        Real[cell] = (real * otherReal) - (imaginary * otherImaginary);
        Imaginary[cell] = (real * otherImaginary) + (imaginary * otherReal);
    }
}
