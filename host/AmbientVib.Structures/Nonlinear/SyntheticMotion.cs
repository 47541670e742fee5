using System.Numerics;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Spectra;
using NumFlat;
using NumFlat.SignalProcessing;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>
/// A ground motion that matches a spectrum, after Gasparini and Vanmarcke (1976): sinusoids of random phase under an
/// envelope, whose amplitudes are corrected again and again by the target's ratio to the motion's own spectrum.
/// </summary>
internal static class SyntheticMotion
{
    private const double StepS = 0.01;
    private const int TransformLength = 4096;

    // The envelope rises as t^2, holds, and then decays to a twentieth.
    private const double RiseS = 2, HoldEndS = 18, DurationS = 30, EndLevel = 0.05;

    private const double ShortestPeriodS = 0.04;

    /// <summary>The motion lasts too briefly for a longer period to be matched.</summary>
    private const double MostPeriodS = 15;

    private const int MatchedPeriods = 80;
    private const int Rounds = 10;

    /// <summary>The same seed gives the same phases, whatever the spectrum.</summary>
    /// <param name="longestPeriodS">Up to which the spectrum is matched.</param>
    public static GroundMotion Matching(Func<double, double> targetG, double longestPeriodS, int seed)
    {
        var periodsS = ResponseSpectrum.Periods(ShortestPeriodS, Math.Min(longestPeriodS, MostPeriodS), MatchedPeriods);
        var random = new Random(seed);
        var lines = new Complex[TransformLength];
        for (var k = 1; k < TransformLength / 2; k++)
        {
            // Beyond the matched periods the amplitudes fall away, so that the ground does not wander.
            var periodS = PeriodOfLine(k);
            var taper = Math.Pow(Math.Min(1, periodsS[^1] / periodS), 4) * Math.Pow(Math.Min(1, periodS / ShortestPeriodS), 4);
            lines[k] =
                Complex.FromPolarCoordinates(taper * targetG(periodS) * Math.Sqrt(periodS), 2 * Math.PI * random.NextDouble());
        }

        List<(GroundMotion Motion, double Misfit)> trials = [];
        while (trials.Count < Rounds)
        {
            var motion = Enveloped(lines, $"synthetic, seed {seed}");
            var ratios = ResponseSpectrum.AccelerationsG(motion, periodsS)
                .Select((reachedG, i) => targetG(periodsS[i]) / reachedG)
                .ToList();
            trials.Add((motion, ratios.Sum(ratio => Math.Pow(Math.Log(ratio), 2))));
            for (var k = 1; k < TransformLength / 2; k++)
                lines[k] *= Interpolation.At(periodsS, ratios, PeriodOfLine(k));
        }

        return trials.MinBy(trial => trial.Misfit).Motion with { Label = Phrase.Of("design.synthetic-record", ("seed", seed)) };
    }

    private static double PeriodOfLine(int k) => TransformLength * StepS / k;

    private static GroundMotion Enveloped(Complex[] lines, string name)
    {
        var steady = lines.ToVector().Ifft();
        var samples = (int)Math.Round(DurationS / StepS) + 1;
        return new(name, StepS, [.. Enumerable.Range(0, samples).Select(i => Envelope(i * StepS) * steady[i].Real)]);
    }

    private static double Envelope(double timeS) => timeS switch
    {
        < RiseS => Math.Pow(timeS / RiseS, 2),
        <= HoldEndS => 1,
        _ => Math.Pow(EndLevel, (timeS - HoldEndS) / (DurationS - HoldEndS)),
    };
}
