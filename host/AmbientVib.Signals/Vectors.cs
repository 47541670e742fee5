using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AmbientVib.Signals;

/// <summary>The few vector operations that the numerics lean on.</summary>
internal static class Vectors
{
    // TensorPrimitives does the same, but its generic code cannot be compiled ahead of time, and start-up pays for that.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var firstVectors = MemoryMarshal.Cast<double, Vector<double>>(first);
        var secondVectors = MemoryMarshal.Cast<double, Vector<double>>(second[..first.Length]);
        Vector<double> even = Vector<double>.Zero, odd = Vector<double>.Zero;
        var block = 0;
        for (; block + 1 < firstVectors.Length; block += 2)
        {
            even += firstVectors[block] * secondVectors[block];
            odd += firstVectors[block + 1] * secondVectors[block + 1];
        }

        var sum = Vector.Sum(even + odd);
        for (var i = block * Vector<double>.Count; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    /// <summary>target += factor x source.</summary>
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref var value in values)
            value *= factor;
    }

    /// <summary>The weights that pick out one of <paramref name="count"/> values.</summary>
    public static double[] Unit(int count, int index)
    {
        var unit = new double[count];
        unit[index] = 1;
        return unit;
    }

    public static double Length(ReadOnlySpan<double> values) => Math.Sqrt(Dot(values, values));

    /// <summary>Scales to unit length, unless all is zero, and gives the length it had.</summary>
    public static double Normalise(Span<double> values)
    {
        var length = Length(values);
        if (length > 0)
            Scale(values, 1 / length);
        return length;
    }

    public static double[] Product(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var product = new double[first.Length];
        for (var i = 0; i < product.Length; i++)
            product[i] = first[i] * second[i];
        return product;
    }

    /// <summary>left' M right, for a square matrix stored row by row.</summary>
    public static double Bilinear(ReadOnlySpan<double> left, ReadOnlySpan<double> matrix, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (var row = 0; row < left.Length; row++)
            sum += left[row] == 0 ? 0 : left[row] * Dot(matrix.Slice(row * right.Length, right.Length), right);
        return sum;
    }

    /// <summary>Interpolates among the values of equal parts of a whole, at a share of the way through it.</summary>
    public static double At(ReadOnlySpan<double> parts, double share)
    {
        var position = Math.Clamp((share * parts.Length) - 0.5, 0, parts.Length - 1);
        var before = Math.Min((int)position, parts.Length - 2);
        return double.Lerp(parts[before], parts[before + 1], position - before);
    }

    /// <summary>Sorts <paramref name="values"/> on the way.</summary>
    public static double Quantile(Span<double> values, double share)
    {
        values.Sort();
        return values[(int)Math.Round(share * (values.Length - 1))];
    }
}
