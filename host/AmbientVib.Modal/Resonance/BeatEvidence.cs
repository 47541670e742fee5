using System.Numerics;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// Tells a crew from a gust. Both can raise a mode tenfold and leave it ringing; only the crew's force keeps its phase.
/// </summary>
internal sealed class BeatEvidence
{
    /// <summary>A gust's strength is taken as steady over this many cycles to either side.</summary>
    private const int GustReachCycles = 4;

    /// <summary>A beat this far from the mode, in radians a cycle, might be a second mode that the same gust shook.</summary>
    private const double SecondModeTurn = 0.025 * Math.Tau;

    /// <summary>
    /// The log-likelihood ratio that a beat must reach, for each time that the motion exceeds the ambient, and its bounds.
    /// A faint push cannot show much of its force, but a strong one that shows little was a strong gust.
    /// </summary>
    private const double NeededForEachTime = 1.4, LeastNeeded = 9, MostNeeded = 14;

    private readonly Complex[] pushed, free;
    private readonly Pole mode;
    private readonly double noise;
    private readonly PushFit push;

    public BeatEvidence(Complex[] samples, TryParts parts)
    {
        (pushed, free) = (samples[Math.Max(0, parts.Start - 1)..(parts.Stop + 1)], samples[(parts.Stop + 1)..]);
        (mode, noise, push) = (parts.Decay.Mode, parts.Decay.Noise, parts.Push);
    }

    public bool IsEnoughFor(double amplification)
    {
        var needed = Math.Clamp(NeededForEachTime * amplification, LeastNeeded, MostNeeded) + push.WanderCost;
        return LogRatio() >= needed;
    }

    /// <summary>
    /// The log of the likelihood ratio of the fitted beat to a random force. That may be steady or swell and ebb, and may
    /// choose its own modes: seen through a mode that is a little off, any ringing looks like a beat.
    /// </summary>
    private double LogRatio()
    {
        var strength = push.Force.SteadyVariance + push.Scatter;
        Pole same = mode with { Drive = strength }, atBeat = push.Force with { Drive = strength };
        double[] gusts =
        [
            OfFittedGust(same.Values, jumpsAtStop: false),
            OfFittedGust(same.Values, jumpsAtStop: true),
            OfFittedGust(atBeat.Values, jumpsAtStop: false),
            Math.Abs(push.Force.Turn - mode.Turn) > SecondModeTurn
                ? OfFittedGust([.. same.Values, .. (same with { Turn = atBeat.Turn }).Values], jumpsAtStop: false)
                : double.NegativeInfinity,
        ];
        return Math.Max(OfBeat(jumpsAtStop: false), OfBeat(jumpsAtStop: true)) - gusts.Max();
    }

    private double OfBeat(bool jumpsAtStop)
    {
        var filter = new SwayFilter(mode, noise);
        filter.StartForce(push.Force, push.Scatter);
        filter.Run(pushed);
        filter.DriveAtRandom(mode.Drive);
        if (jumpsAtStop)
            filter.ResetVariance();
        filter.Run(free);
        return filter.LogLikelihood;
    }

    /// <param name="start">The values of one pole or of two.</param>
    /// <param name="jumpsAtStop">
    /// Then the mode stays as fitted: with a jump, a sharp one would pass for any tone that ends.
    /// </param>
    private double OfFittedGust(double[] start, bool jumpsAtStop)
    {
        double[] steps = [.. start.Select((_, i) => (i % 3) switch { 0 => 0.02, 1 => -0.4, _ => -1 })];
        double[] steady = [.. pushed.Select(_ => 1.0)];
        var best = MaximumLikelihood.Estimate(values => OfGust(values, steady, jumpsAtStop), start, steps);
        var innovations = new Complex[pushed.Length];
        var ofSteady = OfGust(best, steady, jumpsAtStop, innovations);
        double[] swelling = [.. Phasors.Envelope(innovations, GustReachCycles).Select(level => level * level)];
        best = MaximumLikelihood.Estimate(values => OfGust(values, swelling, jumpsAtStop), best, steps);

        // Strengths that are read from the samples gain about half a unit each, even from a steady force.
        return Math.Max(ofSteady, OfGust(best, swelling, jumpsAtStop) - (0.5 * pushed.Length / ((2 * GustReachCycles) + 1)));
    }

    private double OfGust(double[] values, double[] strengths, bool jumpsAtStop, Complex[]? innovations = null)
    {
        var first = jumpsAtStop ? mode with { Drive = Pole.Of(values).Drive } : Pole.Of(values);
        Pole? second = values.Length > Pole.ValueCount ? Pole.Of(values.AsSpan(Pole.ValueCount)) : null;
        var filter = new SwayFilter(first, noise, second);
        var calm = Math.Min(1, mode.Drive / first.Drive);
        for (var k = 0; k < pushed.Length; k++)
        {
            var strength = Math.Max(calm, strengths[k]);
            filter.DriveAtRandom(strength * first.Drive, strength * second?.Drive ?? 0);
            var innovation = filter.Step(pushed[k]);
            innovations?[k] = innovation;
        }

        filter.DriveAtRandom(mode.Drive, calm * second?.Drive ?? 0);
        if (jumpsAtStop)
            filter.ResetVariance();
        filter.Run(free);
        return filter.LogLikelihood;
    }
}
