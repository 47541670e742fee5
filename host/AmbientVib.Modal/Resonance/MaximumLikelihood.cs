using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace AmbientVib.Modal.Resonance;

/// <summary>Maximises a log-likelihood of a few parameters by the simplex method of Nelder and Mead (1965).</summary>
internal static class MaximumLikelihood
{
    /// <summary>The library's tolerance is relative; on top of this offset it is one of log-likelihood.</summary>
    private const double Offset = 1e6;

    private const double Tolerance = 0.004;
    private const int MostTrialsAParameter = 120;

    /// <summary>A variance from its logarithm, kept where the filter's arithmetic holds.</summary>
    public static double Variance(double logarithm) => Math.Exp(Math.Clamp(logarithm, -22, 2));

    public static double[] Estimate(Func<double[], double> logLikelihood, double[] start, double[] steps)
    {
        var best = (Parameters: start, Value: logLikelihood(start));
        var objective = ObjectiveFunction.Value(point =>
        {
            var parameters = point.ToArray();
            var value = logLikelihood(parameters);
            if (value > best.Value)
                best = (parameters, value);
            return double.IsFinite(value) ? Offset - value : double.MaxValue / 4;
        });
        try
        {
            NelderMeadSimplex.Minimum(
                objective, CreateVector.DenseOfArray(start), CreateVector.DenseOfArray(steps), Tolerance / Offset,
                MostTrialsAParameter * start.Length);
        }
        catch (MaximumIterationsException)
        {
            // The search crawls only along directions that the data do not decide, so the best point so far serves.
        }

        return best.Parameters;
    }
}
