using System.Numerics;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// The force behind a run of cycles, inferred through the mode that it drives: a beat whose phase and strength wander
/// as people's do, with scatter from one push to the next.
/// </summary>
internal sealed record PushFit(Pole Force, double Scatter)
{
    /// <summary>A beat keeps its phase for a dozen cycles at the least.</summary>
    private const double FastestWander = 0.08;

    private const double SlowestWander = 0.002;

    /// <summary>Log-likelihood, for each neper a cycle by which the force forgets its phase.</summary>
    private const double CostOfWander = 100;

    /// <summary>Enough to thin a crew's scatter from beat to beat, and too few to hide the swell of a passing source.</summary>
    private const int StrengthCycles = 6;

    /// <summary>
    /// The strength's 20th percentile over its 80th. Rayleigh's law gives a random force 0.37; a crew keeps about 0.7 or more.
    /// </summary>
    private const double LeastStrengthRatio = 0.6;

    /// <summary>What a loose beat must earn to be believed, since gusts mimic one best.</summary>
    public double WanderCost => CostOfWander * Force.Decay;

    public static PushFit Of(Complex[] samples, DecayFit decay)
    {
        SwayFilter RandomlyDriven(double[] values) =>
            new(decay.Mode with { Drive = MaximumLikelihood.Variance(values[0]) }, decay.Noise);
        var random = MaximumLikelihood.Estimate(
            values => LogLikelihood(RandomlyDriven(values), samples), [Math.Log(0.01)], [-1.5]);
        var filter = RandomlyDriven(random);
        Complex[] innovations = [.. samples.Select(sample => filter.Step(sample))];

        double OfBeat(double[] values)
        {
            var pushed = new SwayFilter(decay.Mode, decay.Noise);
            var fit = From(values);
            pushed.StartForce(fit.Force, fit.Scatter);
            return LogLikelihood(pushed, samples) - fit.WanderCost;
        }

        double[] start = [Phasors.StrongestTurn(innovations), Math.Log(0.02), random[0] - 0.5, random[0] - 2];
        return From(MaximumLikelihood.Estimate(OfBeat, start, [0.03, 1, -1, -1.5]));
    }

    /// <summary>
    /// The last forced cycle that makes the samples likeliest, for a force that began at <paramref name="start"/>.
    /// </summary>
    public int FindStop(Complex[] samples, DecayFit decay, int start, int latest)
    {
        var filter = new SwayFilter(decay.Mode, decay.Noise);
        filter.Run(samples.AsSpan(0, start));

        // A filter forgets how it began, so each trial runs only until it agrees with one that was never forced.
        var unforced = new SwayFilter[samples.Length + 1];
        unforced[start] = filter;
        for (var k = start; k < samples.Length; k++)
        {
            unforced[k + 1] = unforced[k];
            unforced[k + 1].Step(samples[k]);
        }

        double ToEnd(SwayFilter trial, int k)
        {
            while (k < samples.Length && !trial.AgreesWith(unforced[k]))
                trial.Step(samples[k++]);
            return trial.LogLikelihood + (unforced[^1].LogLikelihood - unforced[k].LogLikelihood);
        }

        filter.StartForce(Force, Scatter);
        filter.ResetVariance();
        var best = (Stop: start, LogLikelihood: double.NegativeInfinity);
        for (var stop = start; stop <= latest; stop++)
        {
            filter.Step(samples[stop]);
            var free = filter;
            free.DriveAtRandom(decay.Mode.Drive);

            // A sensor feels the force itself beside the mode, so the motion may jump as the force ends.
            var jumping = free;
            jumping.ResetVariance();
            var value = Math.Max(ToEnd(free, stop + 1), ToEnd(jumping, stop + 1));
            if (value > best.LogLikelihood)
                best = (stop, value);
        }

        return best.Stop;
    }

    /// <summary>
    /// The first forced cycle, from <paramref name="earliest"/> on, for a force that ended at <paramref name="stop"/>.
    /// </summary>
    public int FindStart(Complex[] samples, DecayFit decay, int earliest, int stop)
    {
        var filter = new SwayFilter(decay.Mode, decay.Noise);
        filter.Run(samples.AsSpan(0, earliest));
        var best = (Start: earliest, LogLikelihood: double.NegativeInfinity);
        for (var start = earliest; start <= stop; start++)
        {
            var pushed = filter;
            pushed.StartForce(Force, Scatter);
            pushed.ResetVariance();
            var value = LogLikelihood(pushed, samples.AsSpan(start..(stop + 1)));
            if (value > best.LogLikelihood)
                best = (start, value);
            filter.Step(samples[start]);
        }

        return best.Start;
    }

    /// <summary>
    /// A lorry on its springs can keep its phase for dozens of cycles, but its strength swells and ebbs, where a crew's is
    /// held. The force is what each cycle holds beyond the free decay of the one before.
    /// </summary>
    public bool IsSteady(Complex[] pushed, DecayFit decay)
    {
        var forces = BeyondDecay(pushed, decay.Mode);

        // Wind and the sensor's noise make a faint push look uneven, so their standard deviation is allowed for.
        var sd = Math.Sqrt(((decay.Mode.Drive / 2) + (decay.Noise / StrengthCycles)) / StrengthCycles);

        // So does a close mode, by beating with the force.
        return IsEven(forces, sd) || (decay.Companion is { } other && IsEven(BeyondDecay(forces, other), 0));
    }

    private static Complex[] BeyondDecay(Complex[] samples, Pole pole) =>
        [.. samples.Skip(1).Zip(samples, (later, earlier) => later - (pole.Factor * earlier))];

    private bool IsEven(Complex[] forces, double sd)
    {
        var beat = Complex.FromPolarCoordinates(1, Force.Turn);
        double[] strengths =
        [
            .. Enumerable.Range(0, Math.Max(0, forces.Length - StrengthCycles + 1))
                .Select(first => Phasors.AmplitudeOf(forces.AsSpan(first, StrengthCycles), beat).Magnitude)
                .Where(strength => strength > 0),
        ];
        return strengths.Length > 0
            && Vectors.Quantile(strengths, 0.2) + sd > LeastStrengthRatio * Vectors.Quantile(strengths, 0.8);
    }

    private static PushFit From(double[] values)
    {
        var wander = Math.Clamp(Math.Exp(values[1]), SlowestWander, FastestWander);
        var drive = MaximumLikelihood.Variance(values[2]) * (1 - Math.Exp(-2 * wander));
        return new(new(Math.IEEERemainder(values[0], Math.Tau), wander, drive), MaximumLikelihood.Variance(values[3]));
    }

    private static double LogLikelihood(SwayFilter filter, ReadOnlySpan<Complex> samples)
    {
        filter.Run(samples);
        return filter.LogLikelihood;
    }
}
