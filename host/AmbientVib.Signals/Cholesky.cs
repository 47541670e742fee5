namespace AmbientVib.Signals;

/// <summary>
/// Cholesky's method on a span, row by row. A fit factors small matrices many thousands of times,
/// where a matrix library's objects would cost more than the arithmetic.
/// </summary>
internal static class Cholesky
{
    /// <summary>Replaces the lower triangle by its factor; false if the matrix is not positive definite.</summary>
    public static bool Factor(Span<double> matrix, int size)
    {
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var sum = matrix[(row * size) + column]
                    - Vectors.Dot(matrix.Slice(row * size, column), matrix.Slice(column * size, column));
                if (column == row && !(sum > 0 && sum < double.PositiveInfinity))
                    return false;
                matrix[(row * size) + column] = column == row ? Math.Sqrt(sum) : sum / matrix[(column * size) + column];
            }
        }

        return true;
    }

    /// <summary>vector = L^-1 vector.</summary>
    public static void Whiten(ReadOnlySpan<double> factor, Span<double> vector)
    {
        var size = vector.Length;
        for (var row = 0; row < size; row++)
        {
            for (var k = 0; k < row; k++)
                vector[row] -= factor[(row * size) + k] * vector[k];
            vector[row] /= factor[(row * size) + row];
        }
    }

    /// <summary>vector = (L L')^-1 vector.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> vector)
    {
        Whiten(factor, vector);
        var size = vector.Length;
        for (var row = size - 1; row >= 0; row--)
        {
            for (var k = row + 1; k < size; k++)
                vector[row] -= factor[(k * size) + row] * vector[k];
            vector[row] /= factor[(row * size) + row];
        }
    }
}
