using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Fourier coefficients of ambient motion are independent and complex Gaussian, so a cell of m values with mean matrix
/// S and expected matrix E adds m (ln det E + trace E^-1 S) to minus the log likelihood.
/// </summary>
/// <remarks>
/// The matrices have at most four rows and the cells are many, so each entry of a matrix is an array over the cells, and
/// each step of the algebra is one vector operation. Symmetric and triangular matrices keep their lower triangle.
/// </remarks>
internal sealed class BandLikelihood
{
    private readonly BandData data;
    private readonly BandModel model;
    private readonly int rank;
    private readonly double[] logFrequencies, rootCounts, determinants;
    private readonly Response[] responses;
    private readonly Response[][] responseSlopes;
    private readonly Part[] parts;

    // S; the factor L of E = L L'; L^-1; L^-1 S L^-T; and room for a product on the way.
    private readonly double[][] measured, factor, inverse, whitened, product;

    // For each term, L^-1 times its vector, and times the sum of what that vector is paired with.
    private readonly double[][][] vectors, partners;

    public BandLikelihood(BandData data, BandModel model)
    {
        (this.data, this.model, rank) = (data, model, data.Rank);
        var entries = Entry(rank, 0);
        ResidualCount = entries * CellCount;
        (measured, factor, inverse) = (Arrays(entries), Arrays(entries), Arrays(entries));
        (whitened, product) = (Arrays(entries), Arrays(entries));
        (logFrequencies, rootCounts, determinants) = (new double[CellCount], new double[CellCount], new double[CellCount]);
        for (var cell = 0; cell < CellCount; cell++)
        {
            (logFrequencies[cell], rootCounts[cell]) = (Math.Log(data.FrequenciesHz[cell]), Math.Sqrt(data.Counts[cell]));
            var matrix = data.MatrixOf(cell);
            for (var entry = 0; entry < matrix.Length; entry++)
                measured[Entry(entry / rank, entry % rank)][cell] = matrix[entry];
        }

        (responses, responseSlopes) = (new Response[model.TermCount], new Response[model.TermCount][]);
        (vectors, partners) = (new double[model.TermCount][][], new double[model.TermCount][][]);
        parts = new Part[model.TermCount + model.Couplings.Length];
        int[] ProfileOf(int term) => [term * model.Stride, (term * model.Stride) + 1, (term * model.Stride) + 2];
        Part PartOf(int first, int second, int[] unknowns) =>
            new(first, second, new double[CellCount], unknowns, Arrays(unknowns.Length));
        for (var term = 0; term < model.TermCount; term++)
        {
            (responses[term], responseSlopes[term]) = (new(CellCount), [new(CellCount), new(CellCount), new(CellCount)]);
            (vectors[term], partners[term], parts[term]) = (Arrays(rank), Arrays(rank), PartOf(term, term, ProfileOf(term)));
        }

        for (var i = 0; i < model.Couplings.Length; i++)
        {
            var (first, second, unknown) = model.Couplings[i];
            parts[model.TermCount + i] = PartOf(first, second, [.. ProfileOf(first), .. ProfileOf(second), unknown]);
        }
    }

    /// <summary>One for each cell and each entry of the lower triangle.</summary>
    public int ResidualCount { get; }

    private int CellCount => data.Counts.Length;

    /// <summary>Minus the log likelihood; infinite where an expected matrix is not positive definite.</summary>
    public double CostAt(double[] unknowns)
    {
        SetSizes(unknowns);
        if (!Factor(unknowns))
            return double.PositiveInfinity;
        Whiten();
        double cost = 0;
        for (var cell = 0; cell < CellCount; cell++)
            cost += data.Counts[cell] * Math.Log(determinants[cell]);
        for (var row = 0; row < rank; row++)
            cost += Vectors.Dot(data.Counts, whitened[Entry(row, row)]);
        return cost;
    }

    /// <summary>
    /// The whitened S - E, and its derivatives, at the unknowns of the last <see cref="CostAt"/>. They are scaled so that
    /// a dot product of two is the sum over the cells of m times the trace of their product.
    /// </summary>
    /// <param name="rows">For each unknown, its row of <paramref name="jacobian"/>; negative for one that is fixed.</param>
    public void Linearise(double[] unknowns, int[] rows, Span<double> residuals, Span<double> jacobian)
    {
        SetSlopes(unknowns);
        SetWhitenedVectors(unknowns);
        jacobian.Clear();
        for (var row = 0; row < rank; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var (entry, scale) = (Entry(row, column), row == column ? 1 : Math.Sqrt(2));
                var residual = residuals.Slice(entry * CellCount, CellCount);
                residual.Clear();
                Vectors.AddProduct(residual, rootCounts, whitened[entry], scale);
                Vectors.AddScaled(residual, rootCounts, row == column ? -1 : 0);
                AddDerivatives(row, column, scale, rows, jacobian[(entry * CellCount)..]);
            }
        }
    }

    private static int Entry(int row, int column) => row < column ? Entry(column, row) : (row * (row + 1) / 2) + column;

    private double[][] Arrays(int count)
    {
        var arrays = new double[count][];
        for (var i = 0; i < count; i++)
            arrays[i] = new double[CellCount];
        return arrays;
    }

    private void SetSizes(double[] unknowns)
    {
        for (var term = 0; term < model.TermCount; term++)
            model.Respond(unknowns, term, data.FrequenciesHz, logFrequencies, responses[term]);
        foreach (var part in parts)
        {
            var share = part.IsTerm ? 0.5 : unknowns[part.Unknowns[^1]];
            responses[part.First].InPhaseWith(responses[part.Second], share, part.Sizes);
        }
    }

    private void SetSlopes(double[] unknowns)
    {
        const int Each = BandModel.ProfileUnknowns;
        for (var term = 0; term < model.TermCount; term++)
            model.Differentiate(unknowns, term, logFrequencies, responses[term], responseSlopes[term]);
        foreach (var part in parts)
        {
            var (first, second) = (responses[part.First], responses[part.Second]);
            var correlation = part.IsTerm ? 1 : unknowns[part.Unknowns[^1]];
            for (var i = 0; i < Each; i++)
                responseSlopes[part.First][i].InPhaseWith(second, correlation, part.Slopes[i]);
            if (part.IsTerm)
                continue;
            for (var i = 0; i < Each; i++)
                responseSlopes[part.Second][i].InPhaseWith(first, correlation, part.Slopes[Each + i]);
            first.InPhaseWith(second, 1, part.Slopes[^1]);
        }
    }

    /// <summary>Sums E and applies Cholesky's method. Of the factor's diagonal only the inverse is kept.</summary>
    private bool Factor(double[] unknowns)
    {
        determinants.AsSpan().Fill(1);
        for (var row = 0; row < rank; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var sum = Cleared(factor[Entry(row, column)]);
                foreach (var part in parts)
                {
                    ReadOnlySpan<double> a = model.VectorOf(unknowns, part.First), b = model.VectorOf(unknowns, part.Second);
                    Vectors.AddScaled(sum, part.Sizes, (a[row] * b[column]) + (b[row] * a[column]));
                }

                for (var k = 0; k < column; k++)
                    Vectors.AddProduct(sum, factor[Entry(row, k)], factor[Entry(column, k)], -1);
                if (column < row)
                    Vectors.Multiply(sum, inverse[Entry(column, column)]);
            }

            double[] pivots = factor[Entry(row, row)], inverseRoots = inverse[Entry(row, row)];
            for (var cell = 0; cell < pivots.Length; cell++)
            {
                if (!(pivots[cell] > 0 && pivots[cell] < double.PositiveInfinity))
                    return false;
                determinants[cell] *= pivots[cell];
                inverseRoots[cell] = 1 / Math.Sqrt(pivots[cell]);
            }
        }

        return true;
    }

    private void Whiten()
    {
        for (var row = 0; row < rank; row++)
        {
            for (var column = 0; column < row; column++)
            {
                var sum = Cleared(inverse[Entry(row, column)]);
                for (var k = column; k < row; k++)
                    Vectors.AddProduct(sum, factor[Entry(row, k)], inverse[Entry(k, column)], -1);
                Vectors.Multiply(sum, inverse[Entry(row, row)]);
            }

            for (var column = 0; column <= row; column++)
            {
                double[] half = Cleared(product[column]), sum = Cleared(whitened[Entry(row, column)]);
                for (var k = 0; k <= row; k++)
                    Vectors.AddProduct(half, inverse[Entry(row, k)], measured[Entry(k, column)], 1);
                for (var k = 0; k <= column; k++)
                    Vectors.AddProduct(sum, product[k], inverse[Entry(column, k)], 1);
            }
        }
    }

    private void SetWhitenedVectors(double[] unknowns)
    {
        for (var row = 0; row < rank; row++)
        {
            for (var term = 0; term < model.TermCount; term++)
            {
                var sum = Cleared(vectors[term][row]);
                for (var k = 0; k <= row; k++)
                    Vectors.AddScaled(sum, inverse[Entry(row, k)], model.VectorOf(unknowns, term)[k]);
                Cleared(partners[term][row]);
            }

            foreach (var part in parts)
            {
                Vectors.AddProduct(partners[part.First][row], part.Sizes, vectors[part.Second][row], 1);
                Vectors.AddProduct(partners[part.Second][row], part.Sizes, vectors[part.First][row], 1);
            }

            foreach (var partner in partners)
                Vectors.Multiply(partner[row], rootCounts);
        }
    }

    /// <param name="jacobian">From this entry's place in the first row.</param>
    private void AddDerivatives(int row, int column, double scale, int[] rows, Span<double> jacobian)
    {
        foreach (var part in parts)
        {
            var outer = Cleared(product[0]);
            Vectors.AddProduct(outer, vectors[part.First][row], vectors[part.Second][column], scale);
            Vectors.AddProduct(outer, vectors[part.Second][row], vectors[part.First][column], scale);
            Vectors.Multiply(outer, rootCounts);
            for (var i = 0; i < part.Unknowns.Length; i++)
            {
                if (rows[part.Unknowns[i]] is >= 0 and var target)
                    Vectors.AddProduct(jacobian.Slice(target * ResidualCount, CellCount), part.Slopes[i], outer, 1);
            }
        }

        // A vector's k-th entry moves it along the k-th axis, which whitens to column k of L^-1.
        for (var term = 0; term < model.TermCount; term++)
        {
            for (var k = 0; k <= row; k++)
            {
                if (rows[(term * model.Stride) + BandModel.ProfileUnknowns + k] is not (>= 0 and var target))
                    continue;
                var derivatives = jacobian.Slice(target * ResidualCount, CellCount);
                Vectors.AddProduct(derivatives, inverse[Entry(row, k)], partners[term][column], scale);
                if (k <= column)
                    Vectors.AddProduct(derivatives, inverse[Entry(column, k)], partners[term][row], scale);
            }
        }
    }

    private static double[] Cleared(double[] values)
    {
        Array.Clear(values);
        return values;
    }

    /// <summary>A term or a coupling, which adds its size times (a b' + b a') to E.</summary>
    /// <param name="First">The term whose vector is a.</param>
    /// <param name="Second">The term whose vector is b.</param>
    /// <param name="Unknowns">Those of the first term's profile; for a coupling, then the second's and the correlation.</param>
    /// <param name="Slopes">The derivatives of the sizes by each of <paramref name="Unknowns"/>.</param>
    private sealed record Part(int First, int Second, double[] Sizes, int[] Unknowns, double[][] Slopes)
    {
        public bool IsTerm => First == Second;
    }
}
