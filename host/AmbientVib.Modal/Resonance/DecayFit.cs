using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// The likeliest free decay in a run of cycles. Wind goes on shaking a mode while it rings down, so that motion is part
/// of the model: a plain curve fit would take it for a change of damping, and claim too much precision.
/// </summary>
/// <param name="Noise">The variance of the sensor's noise in one cycle.</param>
internal sealed record DecayFit(Complex[] Samples, Pole Mode, double Noise)
{
    /// <summary>However quiet the sensor, the model itself is good only to about 0.3 % of the peak.</summary>
    public const double LeastNoise = 1e-5;

    /// <summary>Neighbouring cycles share samples and forces, so they tell this much less than the filter assumes.</summary>
    private const double Overlap = 1.4;

    /// <summary>The gain in log-likelihood that a second pole must bring.</summary>
    private const double CompanionEvidence = 9;

    /// <summary>Closer poles, in radians a cycle, are one mode whose frequency moves with its amplitude.</summary>
    private const double LeastSeparation = 0.015 * Math.Tau;

    /// <summary>An innovation of this many times the median power is a blow; noise reaches it once in a million cycles.</summary>
    public const double BlowPowerRatio = 20;

    private const int MostBlows = 3;
    private const int BlowCycles = 2;
    private const int RankingCycles = 10;

    /// <summary>A second mode or a steady tone.</summary>
    public Pole? Companion { get; init; }

    public bool IsCompanionSteady => Companion is { } other && other.Decay * Samples.Length < 0.5;

    /// <summary>Of the ambient motion and the noise, over the cycles that amplitudes are compared on.</summary>
    public double AmbientAmplitude => Math.Sqrt(Mode.SteadyVariance + (Noise / TryReader.LevelCycles));

    public double LogLikelihood => Run(null);

    public double TurnSd => SdAlong(change => Mode with { Turn = Mode.Turn + change });

    public double DecaySd => SdAlong(change => Mode with { Decay = Mode.Decay + change });

    /// <summary>The cycles at which a blow made the amplitude jump.</summary>
    private int[] Blows { get; init; } = [];

    public static DecayFit Of(Complex[] samples)
    {
        DecayFit? best = null;
        var bestValue = double.NegativeInfinity;
        foreach (var decay in (double[])[0.01, 0.04, 0.12, 0.35])
        {
            var guess = new Pole(Phasors.StrongestTurn(samples, decay), decay, 0);
            var factor = guess.Factor;
            var scatter = Phasors.MeanPower([.. samples.Skip(1).Zip(samples, (later, earlier) => later - (factor * earlier))]);
            scatter = MaximumLikelihood.Variance(scatter > 0 ? Math.Log(scatter / 3) : double.MinValue);
            var fit = new DecayFit(samples, guess with { Drive = scatter / 2 }, scatter);
            if (best is null || fit.LogLikelihood > bestValue)
                (best, bestValue) = (fit, fit.LogLikelihood);
        }

        return best!.Refitted();
    }

    /// <summary>The same fit with a close mode or a tone set apart and blows bridged, where the samples call for it.</summary>
    public DecayFit Refined()
    {
        var fit = this;
        for (var i = 0; i < MostBlows && fit.WithWorstBlowBridged() is { } bridged; i++)
            fit = bridged;
        return fit.WithCompanion() ?? fit;
    }

    /// <summary>The frequency and decay of some of the cycles alone, under the same noise and companion.</summary>
    public DecayFit Part(int first, int end)
    {
        var part = this with { Samples = Samples[first..end], Blows = [.. Blows.Select(blow => blow - first)] };
        DecayFit With(double[] values) => part with { Mode = Mode with { Turn = values[0], Decay = values[1] } };
        return With(MaximumLikelihood.Estimate(
            values => With(values).LogLikelihood, [Mode.Turn, Mode.Decay], [Mode.Decay / 3, Mode.Decay / 3]));
    }

    /// <summary>The amplitudes of the mode and its companion at the first cycle.</summary>
    public (double Mode, double Companion) Amplitudes()
    {
        var rest = Samples.ToArray();
        Complex mode = 0, companion = 0;
        for (var pass = 0; pass < (Companion is null ? 1 : 8); pass++)
        {
            mode += SubtractFitted(rest, Mode);
            companion += Companion is { } other ? SubtractFitted(rest, other) : 0;
        }

        return (mode.Magnitude, companion.Magnitude);
    }

    private static Complex SubtractFitted(Complex[] samples, Pole pole)
    {
        var amplitude = Phasors.AmplitudeOf(samples, pole.Factor);
        Phasors.Subtract(samples, amplitude, pole.Factor);
        return amplitude;
    }

    private static double[] StepsOf(Pole pole) => [Math.Max(0.01, pole.Decay / 2), 0.5, 1.5];

    private DecayFit Refitted()
    {
        double[] start = [Math.Log(Noise), .. Mode.Values], steps = [1, .. StepsOf(Mode)];
        if (Companion is { } other)
            (start, steps) = ([.. start, .. other.Values], [.. steps, .. StepsOf(other)]);
        DecayFit With(double[] values) => this with
        {
            Noise = LeastNoise + MaximumLikelihood.Variance(values[0]),
            Mode = Pole.Of(values.AsSpan(1)),
            Companion = Companion is null ? null : Pole.Of(values.AsSpan(1 + Pole.ValueCount)),
        };

        // A simplex that has collapsed early recovers on a second start.
        var first = MaximumLikelihood.Estimate(values => With(values).LogLikelihood, start, steps);
        return With(MaximumLikelihood.Estimate(
            values => With(values).LogLikelihood, first, [.. steps.Select(step => -step / 2)]));
    }

    private DecayFit? WithCompanion()
    {
        var innovations = new Complex[Samples.Length];
        Run(innovations);
        innovations[0] = 0;
        var fit = ((double[])[0.002, Mode.Decay])
            .Select(decay => new Pole(Phasors.StrongestTurn(innovations, decay / 2), decay, Mode.Drive / 10))
            .Select(guess => (this with { Companion = guess }).Refitted())
            .MaxBy(candidate => candidate.LogLikelihood)!;
        if (fit.LogLikelihood - LogLikelihood < CompanionEvidence * Overlap)
            return null;

        var swapped = fit with { Mode = fit.Companion!.Value, Companion = fit.Mode };
        var (mode, companion) = fit.Amplitudes();
        var isCompanionStronger = companion * Math.Exp(-swapped.Mode.Decay * RankingCycles / 4)
            > mode * Math.Exp(-fit.Mode.Decay * RankingCycles / 4);
        if (!fit.IsCompanionSteady && (isCompanionStronger || swapped.IsCompanionSteady))
            fit = swapped;
        var separation = Math.Abs(Math.IEEERemainder(fit.Mode.Turn - fit.Companion!.Value.Turn, Math.Tau));
        var isResolved = separation > Math.Max(LeastSeparation, 0.7 * (fit.Mode.Decay + fit.Companion.Value.Decay));
        return isResolved || fit.IsCompanionSteady ? fit : null;
    }

    private DecayFit? WithWorstBlowBridged()
    {
        var innovations = new Complex[Samples.Length];
        Run(innovations);
        double[] powers = [.. innovations.Select(innovation => innovation.SquaredMagnitude())];
        var worst = Array.IndexOf(powers, powers.Max());

        // Early innovations are large wherever the model is a little off, since the motion is large there.
        var nearby = powers.Skip(worst - RankingCycles).Take(2 * RankingCycles).Where(power => power > 0).ToArray();
        if (nearby.Length < RankingCycles || powers[worst] < BlowPowerRatio * Math.Max(Vectors.Quantile(nearby, 0.5), 0.5))
            return null;
        var samples = Samples.ToArray();
        samples.AsSpan(Math.Max(0, worst - 1)..Math.Min(samples.Length, worst + BlowCycles)).Fill(Phasors.Missing);
        return (this with { Samples = samples, Blows = [.. Blows, worst] }).Refitted();
    }

    private double Run(Complex[]? innovations)
    {
        var filter = new SwayFilter(Mode, Noise, Companion);
        for (var k = 0; k < Samples.Length; k++)
        {
            if (Blows.Length > 0 && Array.IndexOf(Blows, k) >= 0)
                filter.ResetVariance();
            var innovation = filter.Step(Samples[k]);
            innovations?[k] = innovation;
        }

        return filter.LogLikelihood;
    }

    /// <summary>From the curvature of the log-likelihood; infinite where it has no peak.</summary>
    private double SdAlong(Func<double, Pole> changed)
    {
        var step = Math.Max(1e-4, Math.Abs(Mode.Decay) / 20);
        double At(double change) => (this with { Mode = changed(change) }).LogLikelihood;
        var drop = (2 * At(0)) - At(step) - At(-step);
        return drop > 0 ? step * Math.Sqrt(Overlap / drop) : double.PositiveInfinity;
    }
}
