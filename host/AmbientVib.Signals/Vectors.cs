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

    /// <summary>
    /// The dot products of <paramref name="first"/> with stretches of <paramref name="source"/> that start
    /// <paramref name="spacing"/> apart: a matrix times a vector, or a filter. Four at a time share the loads of the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Dots(ReadOnlySpan<double> first, ReadOnlySpan<double> source, int spacing, Span<double> results)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(spacing);
        for (var done = 0; done < results.Length; done += 4)
        {
            // Where fewer than four are left the last is repeated, so that no result's rounding depends on its place.
            var last = Math.Min(3, results.Length - 1 - done);
            int atB = Math.Min(1, last) * spacing, atC = Math.Min(2, last) * spacing, atD = last * spacing;
            var four = source.Slice(done * spacing, atD + first.Length);
            ref var left = ref MemoryMarshal.GetReference(first);
            ref var right = ref MemoryMarshal.GetReference(four);
            Vector<double> a = default, b = default, c = default, d = default;
            nuint i = 0;
            for (; (int)i + Vector<double>.Count <= first.Length; i += (nuint)Vector<double>.Count)
            {
                var shared = Vector.LoadUnsafe(ref left, i);
                a += shared * Vector.LoadUnsafe(ref right, i);
                b += shared * Vector.LoadUnsafe(ref right, i + (nuint)atB);
                c += shared * Vector.LoadUnsafe(ref right, i + (nuint)atC);
                d += shared * Vector.LoadUnsafe(ref right, i + (nuint)atD);
            }

            double sumA = Vector.Sum(a), sumB = Vector.Sum(b), sumC = Vector.Sum(c), sumD = Vector.Sum(d);
            for (var rest = (int)i; rest < first.Length; rest++)
            {
                sumA += first[rest] * four[rest];
                sumB += first[rest] * four[rest + atB];
                sumC += first[rest] * four[rest + atC];
                sumD += first[rest] * four[rest + atD];
            }

            results[done] = sumA;
            results[done + Math.Min(1, last)] = sumB;
            results[done + Math.Min(2, last)] = sumC;
            results[done + last] = sumD;
        }
    }

    /// <summary>target += factor x source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(source[..target.Length]);
        for (var block = 0; block < targets.Length; block++)
            targets[block] += factor * sources[block];
        for (var i = targets.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    /// <summary>target += factor x first x second, value by value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(Span<double> target, ReadOnlySpan<double> first, ReadOnlySpan<double> second, double factor)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        var firsts = MemoryMarshal.Cast<double, Vector<double>>(first[..target.Length]);
        var seconds = MemoryMarshal.Cast<double, Vector<double>>(second[..target.Length]);
        for (var block = 0; block < targets.Length; block++)
            targets[block] += factor * firsts[block] * seconds[block];
        for (var i = targets.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] += factor * first[i] * second[i];
    }

    /// <summary>target x= factors, value by value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> target, ReadOnlySpan<double> factors)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(factors[..target.Length]);
        for (var block = 0; block < targets.Length; block++)
            targets[block] *= sources[block];
        for (var i = targets.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] *= factors[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> values, double factor)
    {
        var blocks = MemoryMarshal.Cast<double, Vector<double>>(values);
        foreach (ref var block in blocks)
            block *= factor;
        foreach (ref var value in values[(blocks.Length * Vector<double>.Count)..])
            value *= factor;
    }

    /// <summary>The least and the most of the values that are numbers; infinities in the wrong order where none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Least, double Most) Range(ReadOnlySpan<double> values)
    {
        var blocks = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> lows = new(double.PositiveInfinity), highs = -lows;
        foreach (var block in blocks)
        {
            lows = Vector.ConditionalSelect(Vector.LessThan(block, lows), block, lows);
            highs = Vector.ConditionalSelect(Vector.GreaterThan(block, highs), block, highs);
        }

        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
            (least, most) = (Math.Min(least, lows[lane]), Math.Max(most, highs[lane]));
        foreach (var value in values[(blocks.Length * Vector<double>.Count)..])
            (least, most) = (double.MinNumber(least, value), double.MaxNumber(most, value));
        return (least, most);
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    /// <summary>By Hoare's selection, which reorders <paramref name="values"/>. As in a sort, NaN counts as lowest.</summary>
    public static double Quantile(Span<double> values, double share)
    {
        int wanted = (int)Math.Round(share * (values.Length - 1)), low = 0, high = values.Length - 1;
        for (var i = 0; i < values.Length; i++)
        {
            if (!double.IsNaN(values[i]))
                continue;
            values[i] = values[low];
            values[low++] = double.NaN;
        }

        while (low <= wanted && wanted <= high && low < high)
        {
            var (pivot, left, right) = (values[(low + high) / 2], low, high);
            while (left <= right)
            {
                while (values[left] < pivot)
                    left++;
                while (values[right] > pivot)
                    right--;
                if (left > right)
                    break;
                (values[left], values[right]) = (values[right], values[left]);
                (left, right) = (left + 1, right - 1);
            }

            (low, high) = wanted <= right ? (low, right) : (left, high);
        }

        return values[wanted];
    }
}
