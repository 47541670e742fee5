using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AmbientVib.Structures.Joined.Solver;

/// <summary>
/// A dense symmetric matrix whose first freedoms are eliminated by Cholesky's method, which leaves the stiffness of the
/// rest. Nearly all of the model's time is spent here, so the products are blocked for the cache and vectorised.
/// </summary>
internal sealed class Front
{
    /// <summary>Columns that are factored together. A multiple of every vector's length, to which rows are padded.</summary>
    private const int Group = 8;

    private const int PanelColumns = 256;
    private const int TileRows = 96;

    /// <summary>A pivot below this share of its first value is rounding: the freedom has no stiffness.</summary>
    private const double LeastPivot = 1e-13;

    private readonly int size, inner;

    // The lower triangle, row by row: the inner columns, which become the factor, and the others.
    private readonly double[][] factor;
    private double[][] rest;

    public Front(int size, int inner)
    {
        (this.size, this.inner) = (size, inner);
        (factor, rest) = (new double[size][], new double[size - inner][]);
        for (var i = 0; i < size; i++)
            factor[i] = inner == 0 ? [] : new double[Padded(Math.Min(i + 1, inner))];
        for (var i = 0; i < rest.Length; i++)
            rest[i] = new double[i + 1];
    }

    /// <summary>Adds a lower triangle whose rows go where the map says; -1 leaves one out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double[][] triangle, int[] map)
    {
        for (var i = 0; i < map.Length; i++)
        {
            var row = triangle[i];
            for (var j = 0; map[i] >= 0 && j <= i; j++)
            {
                if (map[j] >= 0)
                    At(Math.Max(map[i], map[j]), Math.Min(map[i], map[j])) += row[j];
            }
        }
    }

    /// <summary>The lower triangle of what is left, which the front then lets go of; null for a mechanism.</summary>
    public double[][]? Eliminate()
    {
        var diagonal = Enumerable.Range(0, inner).Select(i => factor[i][i]).ToArray();
        for (var panel = 0; panel < inner; panel += PanelColumns)
        {
            var end = Math.Min(panel + PanelColumns, inner);
            for (var group = panel; group < end; group += Group)
            {
                Subtract(group, Math.Min(group + Group, end), panel, group);
                if (!TryFactor(group, Math.Min(group + Group, end), diagonal))
                    return null;
            }

            for (var tile = end; tile < size; tile += TileRows)
                Subtract(tile, Math.Min(tile + TileRows, size), panel, Padded(end));
        }

        (var left, rest) = (rest, []);
        return left;
    }

    /// <summary>Fills in the inner freedoms, which are zero on entry and carry no load, from the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recover(double[] values)
    {
        for (var i = size - 1; inner > 0 && i >= 0; i--)
        {
            var row = factor[i];
            if (i < inner)
                values[i] /= row[i];
            var (value, count, j) = (values[i], Math.Min(i, inner), 0);
            for (; j + Vector<double>.Count <= count; j += Vector<double>.Count)
                (new Vector<double>(values, j) - (value * new Vector<double>(row, j))).CopyTo(values, j);
            for (; j < count; j++)
                values[j] -= value * row[j];
        }
    }

    private static int Padded(int count) => (count + Group - 1) / Group * Group;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double At(int row, int column) =>
        ref column < inner ? ref factor[row][column] : ref rest[row - inner][column - inner];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFactor(int from, int to, double[] diagonal)
    {
        for (var i = from; i < size; i++)
        {
            var row = factor[i];
            for (var j = from; j < to && j <= i; j++)
            {
                var (pivotRow, value) = (factor[j], row[j]);
                for (var k = from; k < j; k++)
                    value -= row[k] * pivotRow[k];
                if (j == i && !(value > LeastPivot * diagonal[i]))
                    return false;
                row[j] = j == i ? Math.Sqrt(value) : value / pivotRow[j];
            }
        }

        return true;
    }

    /// <summary>From some columns, takes the products of the factor's rows over its finished columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(int fromColumn, int toColumn, int fromTerm, int toTerm)
    {
        Span<double> sums = stackalloc double[12];
        for (var i = fromColumn; fromTerm < toTerm && i < size; i += 3)
        {
            for (var j = fromColumn; j < toColumn && j < i + 3; j += 4)
            {
                Products(i, j, toColumn - 1, fromTerm, toTerm, sums);
                for (var row = i; row < Math.Min(i + 3, size); row++)
                {
                    for (var column = j; column < Math.Min(j + 4, toColumn) && column <= row; column++)
                        At(row, column) -= sums[(4 * (row - i)) + column - j];
                }
            }
        }
    }

    /// <summary>Three rows by four, which fills a processor's registers. Past the last row, that row is repeated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Products(int i, int j, int lastColumn, int fromTerm, int toTerm, Span<double> sums)
    {
        ref var a0 = ref Terms(i, size - 1, toTerm);
        ref var a1 = ref Terms(i + 1, size - 1, toTerm);
        ref var a2 = ref Terms(i + 2, size - 1, toTerm);
        ref var b0 = ref Terms(j, lastColumn, toTerm);
        ref var b1 = ref Terms(j + 1, lastColumn, toTerm);
        ref var b2 = ref Terms(j + 2, lastColumn, toTerm);
        ref var b3 = ref Terms(j + 3, lastColumn, toTerm);
        Vector<double> s00 = default, s01 = default, s02 = default, s03 = default, s10 = default, s11 = default;
        Vector<double> s12 = default, s13 = default, s20 = default, s21 = default, s22 = default, s23 = default;
        for (var k = (nuint)fromTerm; k < (nuint)toTerm; k += (nuint)Vector<double>.Count)
        {
            var (x0, x1, x2) = (Vector.LoadUnsafe(ref a0, k), Vector.LoadUnsafe(ref a1, k), Vector.LoadUnsafe(ref a2, k));
            var y = Vector.LoadUnsafe(ref b0, k);
            (s00, s10, s20) = (Fma(x0, y, s00), Fma(x1, y, s10), Fma(x2, y, s20));
            y = Vector.LoadUnsafe(ref b1, k);
            (s01, s11, s21) = (Fma(x0, y, s01), Fma(x1, y, s11), Fma(x2, y, s21));
            y = Vector.LoadUnsafe(ref b2, k);
            (s02, s12, s22) = (Fma(x0, y, s02), Fma(x1, y, s12), Fma(x2, y, s22));
            y = Vector.LoadUnsafe(ref b3, k);
            (s03, s13, s23) = (Fma(x0, y, s03), Fma(x1, y, s13), Fma(x2, y, s23));
        }

        (sums[0], sums[1], sums[2], sums[3]) = (Vector.Sum(s00), Vector.Sum(s01), Vector.Sum(s02), Vector.Sum(s03));
        (sums[4], sums[5], sums[6], sums[7]) = (Vector.Sum(s10), Vector.Sum(s11), Vector.Sum(s12), Vector.Sum(s13));
        (sums[8], sums[9], sums[10], sums[11]) = (Vector.Sum(s20), Vector.Sum(s21), Vector.Sum(s22), Vector.Sum(s23));
    }

    /// <summary>The start of a row, once it is checked to be long enough for the unchecked loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Terms(int row, int lastRow, int length) =>
        ref MemoryMarshal.GetReference(factor[Math.Min(row, lastRow)].AsSpan(0, length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Fma(Vector<double> x, Vector<double> y, Vector<double> sum) =>
        Vector.MultiplyAddEstimate(x, y, sum);
}
