using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>A ground motion's pseudo-acceleration .</summary>
internal static class ResponseSpectrum
{
    /// <summary>Keeps the period's error under 1 %, and the sampled peak within about 1 % of the true one.</summary>
    private const int StepsPerPeriod = 20;

    /// <summary>Evenly spaced on a logarithmic scale.</summary>
    public static double[] Periods(double shortestS, double longestS, int count) =>
        [.. Enumerable.Range(0, count).Select(i => shortestS * Math.Pow(longestS / shortestS, i / (count - 1.0)))];

    public static double[] AccelerationsG(
        GroundMotion record, IEnumerable<double> periodsS, double dampingRatio = DesignSpectrum.DampingRatio)
    {
        var motion = record;
        List<double> accelerationsG = [];
        foreach (var periodS in periodsS)
        {
            // Neighbouring periods mostly share a step, and dividing a record costs more than running it.
            if (motion.StepS > periodS / StepsPerPeriod || (motion != record && 2 * motion.StepS < periodS / StepsPerPeriod))
                motion = record.WithStepAtMost(periodS / StepsPerPeriod);
            var oscillator = new Oscillator(periodS, dampingRatio, motion);
            double peakM = 0;
            foreach (var ground in motion.AccelerationsMPerS2.AsSpan(1))
            {
                oscillator.Step(ground);
                peakM = Math.Max(peakM, Math.Abs(oscillator.DisplacementM));
            }

            accelerationsG.Add(peakM * Math.Pow(2 * Math.PI / periodS, 2) / Units.Gravity);
        }

        return [.. accelerationsG];
    }
}
