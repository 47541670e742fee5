using System.Buffers;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// The most probable unknowns of a <see cref="BandModel"/>, and their covariance (Yuen, Katafygiotis and Beck 2002; Au 2011).
/// Fisher scoring minimises minus the log of the <see cref="BandLikelihood"/> times the priors.
/// </summary>
internal sealed class Posterior
{
    private const int MostSteps = 40;
    private const int MostHalvings = 8;

    /// <summary>A gain this small moves no unknown by more than a fifth of its standard deviation.</summary>
    private const double ConvergedGain = 0.02;

    private readonly BandModel model;
    private readonly BandLikelihood likelihood;
    private readonly int[] free;

    /// <summary>For each unknown, its place in <see cref="free"/>, or -1.</summary>
    private readonly int[] rows;

    private readonly double[] information;

    public Posterior(BandData data, BandModel model)
    {
        this.model = model;
        likelihood = new(data, model);
        free = [.. Enumerable.Range(0, model.Start.Length).Where(index => model.PriorSd[index] > 0)];
        rows = [.. Enumerable.Range(0, model.Start.Length).Select(index => Array.IndexOf(free, index))];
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
        var count = likelihood.ResidualCount;
        var storage = ArrayPool<double>.Shared.Rent((1 + free.Length) * count);
        Span<double> residuals = storage.AsSpan(0, count), jacobian = storage.AsSpan(count, free.Length * count);
        likelihood.Linearise(Unknowns, rows, residuals, jacobian);
        var step = new double[free.Length];
        Vectors.Dots(residuals, jacobian, count, step);
        for (var row = 0; row < free.Length; row++)
        {
            Vectors.Dots(jacobian.Slice(row * count, count), jacobian, count, information.AsSpan(row * free.Length, row + 1));
            var precision = 1 / (model.PriorSd[free[row]] * model.PriorSd[free[row]]);
            step[row] -= precision * (Unknowns[free[row]] - model.PriorMean[free[row]]);
            information[(row * free.Length) + row] += precision;
        }

        ArrayPool<double>.Shared.Return(storage);
        if (!Cholesky.Factor(information, free.Length))
            return null;
        Cholesky.Solve(information, step);
        return step;
    }

    private double CostAt(double[] unknowns) => PriorCost(unknowns, 0, unknowns.Length) + likelihood.CostAt(unknowns);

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
