namespace AmbientVib.Modal.Resonance;

/// <summary>Tells a free decay from a force that is turned down to nothing, whose end can pass for one but has no tail.</summary>
/// <param name="MostDecayRateGain">How much faster the decay may be without its stragglers.</param>
/// <param name="LeastShareLeft">The share of the pushed motion that must be left to ring down.</param>
/// <param name="MostCompanionShare">How large a second pole may be: two poles can mimic any fade.</param>
/// <param name="TailOverAmbient">A tail is missed only where it should stand this far above the ambient motion.</param>
internal sealed record FadeTest(
    double MostDecayRateGain, double LeastShareLeft, double MostCompanionShare, double TailOverAmbient)
{
    /// <summary>
    /// In time constants. A steady fade has ended after one and a half of those of the decay that fits it best.
    /// </summary>
    private const double TailFrom = 1.5, TailTo = 2.2;

    /// <summary>In radians a cycle. A decay further than this from the beat is not the force fading.</summary>
    private const double OnBeatTurn = 0.05 * Math.Tau;

    /// <summary>No building is damped less; after a force, a slower fall is that force changing.</summary>
    private const double LeastDampingRatio = 0.002;

    private static readonly FadeTest TailingOff = new(1.6, 0.15, double.PositiveInfinity, 4);
    private static readonly FadeTest CleanStop = new(1.15, 0.5, 0.3, 1);

    /// <summary>A mode's motion builds up and a machine's does not, so motion that was not seen to must stop cleanly.</summary>
    public static FadeTest For(bool hasBuiltUp) => hasBuiltUp ? TailingOff : CleanStop;

    /// <param name="pushed">The amplitude that the push reached.</param>
    public bool IsTurnedDown(TryParts parts, RingDown ring, double pushed, double ambient)
    {
        if (ring.DampingRatio < LeastDampingRatio)
            return true;
        var fit = parts.Decay;
        if (Math.Abs(parts.Push.Force.Turn - fit.Mode.Turn) > OnBeatTurn)
            return false;
        var (amplitude, companion) = fit.Amplitudes();
        var first = (int)Math.Min(fit.Samples.Length, Math.Ceiling(TailFrom / fit.Mode.Decay));
        var end = (int)Math.Min(fit.Samples.Length, Math.Ceiling(TailTo / fit.Mode.Decay) + 1);
        var expected = Phasors.AmplitudeOf(fit.Samples, fit.Mode.Factor) * System.Numerics.Complex.Pow(fit.Mode.Factor, first);
        var tail = fit.Samples.AsSpan(first..end);
        var lacksTail = Phasors.CountPresent(tail) > 0 && expected.Magnitude > TailOverAmbient * ambient
            && (Phasors.AmplitudeOf(tail, fit.Mode.Factor) / expected).Real < 0.4;
        return lacksTail || parts.DecayRateGain > MostDecayRateGain
            || amplitude < LeastShareLeft * pushed || companion > MostCompanionShare * amplitude;
    }
}
