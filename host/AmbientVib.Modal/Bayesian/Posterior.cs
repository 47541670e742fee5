using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// The most probable unknowns of a <see cref="BandModel"/>, and their covariance (Yuen, Katafygiotis and Beck 2002; Au 2011).
/// Fourier coefficients of ambient motion are independent and complex Gaussian, so a cell of m values with mean matrix
/// S and expected matrix E adds m (ln det E + trace E^-1 S) to minus the log likelihood. Fisher scoring minimises it.
/// </summary>
internal sealed class Posterior
{
    private const int MostSteps = 40;
    private const int MostHalvings = 8;

    /// <summary>A gain this small moves no unknown by more than a fifth of its standard deviation.</summary>
    private const double ConvergedGain = 0.02;

    private readonly BandData data;
    private readonly BandModel model;
    private readonly int[] free;
    private readonly double[] logFrequencies;
    private readonly Profile[] profiles;
    private readonly int entriesPerCell;
    private readonly double[] residuals;
    private readonly double[] jacobian;
    private readonly double[] information;

    public Posterior(BandData data, BandModel model)
    {
        this.data = data;
        this.model = model;
        free = [.. Enumerable.Range(0, model.Start.Length).Where(index => model.PriorSd[index] > 0)];
        logFrequencies = [.. data.FrequenciesHz.Select(hz => Math.Log(hz))];
        profiles = new Profile[model.TermCount * CellCount];
        entriesPerCell = data.Rank * (data.Rank + 1) / 2;
        residuals = new double[CellCount * entriesPerCell];
        jacobian = new double[model.Start.Length * residuals.Length];
        information = new double[free.Length * free.Length];
        Unknowns = model.Start;
        Cost = CostAt(Unknowns);
        for (var step = 0; step < MostSteps && double.IsFinite(Cost) && Improve(); step++)
        {
        }
    }

    public double[] Unknowns { get; private set; }

    /// <summary>Minus the log of the posterior density, up to a constant of the data. Infinite if the fit broke down.</summary>
    public double Cost { get; private set; }

    private int CellCount => data.Counts.Length;

    /// <summary>The part of <see cref="Cost"/> that comes from one term's priors.</summary>
    public double PriorCostOf(int term) => PriorCost(Unknowns, term * model.Stride, (term + 1) * model.Stride);

    /// <summary>The posterior variance of a weighted sum of one term's unknowns.</summary>
    public double Variance(int term, ReadOnlySpan<double> coefficients)
    {
        var vector = new double[free.Length];
        for (var i = 0; i < free.Length; i++)
            vector[i] = free[i] / model.Stride == term ? coefficients[free[i] % model.Stride] : 0;
        Cholesky.Whiten(information, vector);
        return Vectors.Dot(vector, vector);
    }

    /// <summary>The posterior standard deviation of one of a term's unknowns.</summary>
    public double Sd(int term, int unknown)
    {
        var coefficients = new double[model.Stride];
        coefficients[unknown] = 1;
        return Math.Sqrt(Variance(term, coefficients));
    }

    /// <returns>Whether another step is worth taking.</returns>
    private bool Improve()
    {
        var step = ScoringStep();
        if (step is null)
        {
            Cost = double.PositiveInfinity;
            return false;
        }

        double length = 1;
        for (var i = 0; i < free.Length; i++)
            length = Math.Min(length, model.LongestStep(Unknowns, free[i]) / Math.Abs(step[i]));
        for (var halving = 0; halving < MostHalvings; halving++, length /= 2)
        {
            var trial = (double[])Unknowns.Clone();
            for (var i = 0; i < free.Length; i++)
                trial[free[i]] += length * step[i];
            var cost = CostAt(trial);
            if (!(cost < Cost))
                continue;
            var gain = Cost - cost;
            (Unknowns, Cost) = (trial, cost);
            return gain > ConvergedGain;
        }

        return false;
    }

    /// <summary>
    /// Solves (J J' + prior) step = J r - prior's pull, and leaves the factored matrix in <see cref="information"/>.
    /// </summary>
    private double[]? ScoringStep()
    {
        var step = new double[free.Length];
        for (var row = 0; row < free.Length; row++)
        {
            var derivatives = jacobian.AsSpan(free[row] * residuals.Length, residuals.Length);
            var precision = 1 / (model.PriorSd[free[row]] * model.PriorSd[free[row]]);
            step[row] = Vectors.Dot(derivatives, residuals) - (precision * (Unknowns[free[row]] - model.PriorMean[free[row]]));
            for (var column = 0; column <= row; column++)
            {
                information[(row * free.Length) + column] =
                    Vectors.Dot(derivatives, jacobian.AsSpan(free[column] * residuals.Length));
            }

            information[(row * free.Length) + row] += precision;
        }

        if (!Cholesky.Factor(information, free.Length))
            return null;
        Cholesky.Solve(information, step);
        return step;
    }

    private double CostAt(double[] unknowns)
    {
        for (var term = 0; term < model.TermCount; term++)
            model.Profiles(unknowns, term, data.FrequenciesHz, logFrequencies, profiles.AsSpan(term * CellCount, CellCount));

        var rank = data.Rank;
        Span<double> factor = stackalloc double[rank * rank];
        Span<double> whitened = stackalloc double[rank * rank];
        Span<double> axes = stackalloc double[rank * rank];
        var cost = PriorCost(unknowns, 0, unknowns.Length);
        for (var cell = 0; cell < CellCount; cell++)
        {
            model.Sum(unknowns, profiles.AsSpan(cell), CellCount, factor);
            if (!Cholesky.Factor(factor, rank))
                return double.PositiveInfinity;

            // Row k of axes is L^-1 e_k, so whitened = L^-1 S L^-T.
            axes.Clear();
            for (var k = 0; k < rank; k++)
            {
                axes[(k * rank) + k] = 1;
                Cholesky.Whiten(factor, axes.Slice(k * rank, rank));
            }

            Transform(data.MatrixOf(cell), axes, whitened, rank);
            double determinantRoot = 1, trace = 0;
            for (var k = 0; k < rank; k++)
            {
                determinantRoot *= factor[(k * rank) + k];
                trace += whitened[(k * rank) + k];
            }

            cost += data.Counts[cell] * ((2 * Math.Log(determinantRoot)) + trace);
            Differentiate(unknowns, cell, factor, axes, whitened);
            foreach (var coupling in model.Couplings)
                Differentiate(unknowns, cell, factor, axes, coupling);
        }

        return cost;
    }

    private static void Transform(ReadOnlySpan<double> matrix, ReadOnlySpan<double> axes, Span<double> result, int rank)
    {
        for (var row = 0; row < rank; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                double sum = 0;
                for (var a = 0; a <= row; a++)
                {
                    for (var b = 0; b <= column; b++)
                        sum += axes[(a * rank) + row] * matrix[(a * rank) + b] * axes[(b * rank) + column];
                }

                result[(row * rank) + column] = sum;
            }
        }
    }

    /// <summary>Writes symmetric matrices by their lower triangles, scaled so that a dot product is m times a trace.</summary>
    private void Differentiate(
        double[] unknowns, int cell, ReadOnlySpan<double> factor, ReadOnlySpan<double> axes, ReadOnlySpan<double> whitened)
    {
        int rank = data.Rank, rowLength = residuals.Length;
        double onDiagonal = Math.Sqrt(data.Counts[cell]), offDiagonal = Math.Sqrt(2) * onDiagonal;
        Span<double> vector = stackalloc double[rank];
        for (var term = 0; term < model.TermCount; term++)
        {
            model.VectorOf(unknowns, term).CopyTo(vector);
            Cholesky.Whiten(factor, vector);
            var profile = profiles[(term * CellCount) + cell];
            var rows = jacobian.AsSpan(term * model.Stride * rowLength);
            var entry = cell * entriesPerCell;
            for (var row = 0; row < rank; row++)
            {
                for (var column = 0; column <= row; column++, entry++)
                {
                    var scale = row == column ? onDiagonal : offDiagonal;
                    residuals[entry] = scale * (whitened[(row * rank) + column] - (row == column ? 1 : 0));
                    var outer = scale * profile.Value * vector[row] * vector[column];
                    rows[entry] = outer * profile.ByFirst;
                    rows[rowLength + entry] = outer * profile.BySecond;
                    rows[(2 * rowLength) + entry] = outer * profile.ByThird;
                    for (var k = 0; k < rank; k++)
                    {
                        var product = (axes[(k * rank) + row] * vector[column]) + (vector[row] * axes[(k * rank) + column]);
                        rows[((BandModel.ProfileUnknowns + k) * rowLength) + entry] = scale * profile.Value * product;
                    }
                }
            }
        }
    }

    /// <summary>Adds a coupling's share to what its two modes' own terms have written.</summary>
    private void Differentiate(
        double[] unknowns, int cell, ReadOnlySpan<double> factor, ReadOnlySpan<double> axes, Coupling coupling)
    {
        int rank = data.Rank, rowLength = residuals.Length;
        Span<double> first = stackalloc double[rank], second = stackalloc double[rank];
        model.VectorOf(unknowns, coupling.First).CopyTo(first);
        model.VectorOf(unknowns, coupling.Second).CopyTo(second);
        Cholesky.Whiten(factor, first);
        Cholesky.Whiten(factor, second);
        var (value, byCorrelation, byFirst, bySecond) =
            coupling.At(unknowns, profiles[(coupling.First * CellCount) + cell], profiles[(coupling.Second * CellCount) + cell]);
        var entry = cell * entriesPerCell;
        for (var row = 0; row < rank; row++)
        {
            for (var column = 0; column <= row; column++, entry++)
            {
                var scale = Math.Sqrt((row == column ? 1 : 2) * data.Counts[cell]);
                var outer = scale * ((first[row] * second[column]) + (second[row] * first[column]));
                jacobian[(coupling.Unknown * rowLength) + entry] = byCorrelation * outer;
                for (var side = 0; side < 2; side++)
                {
                    var (mode, by) = side == 0 ? (coupling.First, byFirst) : (coupling.Second, bySecond);
                    ReadOnlySpan<double> other = side == 0 ? second : first;
                    var rows = jacobian.AsSpan((mode * model.Stride * rowLength) + entry);
                    rows[0] += outer * by.ByFirst;
                    rows[rowLength] += outer * by.BySecond;
                    rows[2 * rowLength] += outer * by.ByThird;
                    for (var k = 0; k < rank; k++)
                    {
                        rows[(BandModel.ProfileUnknowns + k) * rowLength] +=
                            scale * value * ((axes[(k * rank) + row] * other[column]) + (other[row] * axes[(k * rank) + column]));
                    }
                }
            }
        }
    }

    private double PriorCost(double[] unknowns, int first, int end)
    {
        double cost = 0;
        for (var index = first; index < end; index++)
        {
            var deviations = model.PriorSd[index] > 0 ? (unknowns[index] - model.PriorMean[index]) / model.PriorSd[index] : 0;
            cost += deviations * deviations / 2;
        }

        return cost;
    }
}
