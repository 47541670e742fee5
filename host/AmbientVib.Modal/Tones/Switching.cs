using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>Finds when a machine runs and when it stands.</summary>
internal static class Switching
{
    /// <summary>
    /// A switch costs as much as mistaking this share of the record, so a run or a pause lasts twice that at least.
    /// </summary>
    private const double SwitchCostShare = 0.002;

    /// <summary>And this much log likelihood besides, so that noise does not switch a faint tone.</summary>
    private const double SwitchEvidence = 8;

    /// <summary>More would follow the ups and downs of a mode.</summary>
    private const int MostRuns = 12;

    /// <summary>The window where the machine runs, and zero elsewhere: the likeliest such course, by Viterbi's method.</summary>
    /// <param name="slow">The series with only the lines that hold most of the tone.</param>
    /// <param name="noisePower">In each value of the series.</param>
    public static double[] WhileRunning(Complex[] series, Complex[] slow, double[] window, double noisePower)
    {
        var magnitudes = new double[slow.Length];
        double cubes = 0;
        for (var i = 0; i < slow.Length; i++)
        {
            var power = slow[i].SquaredMagnitude();
            cubes += power * (magnitudes[i] = Math.Sqrt(power));
        }

        // Weighted by power, so that the pauses do not count.
        var amplitude = cubes / Vectors.Dot(magnitudes, magnitudes);
        var switchCost = (SwitchCostShare * window.Sum() * amplitude) + (SwitchEvidence * noisePower / amplitude);

        // The cost of ending up running less that of ending up standing, which no more than one switch can part.
        var costs = new double[series.Length];
        double cost = 0;
        for (var i = 0; i < series.Length; i++)
        {
            var inPhase = (series[i] * Complex.Conjugate(slow[i])).Real / (magnitudes[i] + double.Epsilon);
            costs[i] = cost = Math.Clamp(cost, -switchCost, switchCost) + (window[i] * ((amplitude * window[i]) - (2 * inPhase)));
        }

        var running = new double[series.Length];
        var isRunning = cost < 0;
        for (var i = series.Length - 1; i >= 0; i--)
        {
            isRunning = Math.Abs(costs[i]) > switchCost ? costs[i] < 0 : isRunning;
            running[i] = isRunning ? window[i] : 0;
        }

        return EvenBlock.Runs(Array.ConvertAll(running, weight => weight != 0), of: true).Count > MostRuns ? window : running;
    }
}
