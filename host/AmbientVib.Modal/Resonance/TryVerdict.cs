using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>In rising order of what it says about the frequency.</summary>
internal enum ResonanceVerdict
{
    Inconclusive,
    NotConfirmed,
    Confirmed,
}

/// <summary>What one try says about a frequency. Only a free decay at that frequency, after a beat on it, confirms it.</summary>
/// <param name="Finding">Why, and what to do next.</param>
internal sealed record TryVerdict(PushedTry Try, ResonanceVerdict Verdict, Finding Finding)
{
    /// <summary>Ambient motion alone reaches four times its root mean square once in ten million looks.</summary>
    public const double LeastAmplification = 4;

    /// <summary>From here on a ring-down cannot hide in the ambient motion, and passing traffic seldom reaches it.</summary>
    public const double ClearAmplification = 2 * LeastAmplification;

    /// <summary>Below this, a push says nothing against a frequency either.</summary>
    private const double FaintestAmplification = 2.5;

    /// <summary>A building is a per cent or two softer when pushed than in ambient motion.</summary>
    private const double FrequencyTolerance = 0.03;

    /// <summary>Also the widest tolerance on the frequency, which a well-damped mode's broad peak earns.</summary>
    public const double BeatTolerance = 0.05;

    private const double MostRelativeDampingSd = 0.3;

    /// <summary>A quicker decay has too few cycles for its shape alone to tell it from a machine that is turned down.</summary>
    private const double MostDampingWithoutBuildUp = 0.025;

    /// <summary>In nepers. With no quiet in sight, a smaller fall may be the ebb of something that never stops.</summary>
    private const double LeastFallWithoutQuiet = 1.5;

    /// <summary>Without a beat, only a ring-down this clean speaks against a frequency; a gust's ebb is rougher.</summary>
    private const double CleanDampingSdShare = 0.08;

    public string Reason => Finding.Cause;

    /// <summary>Null where nothing is left to do.</summary>
    public string? Advice => Finding.Remedy;

    /// <summary>Whether a ring-down and a frequency are one mode's.</summary>
    public static bool Matches(RingDown ring, double frequencyHz, double allowedSds = 0) =>
        Math.Abs(ring.FrequencyHz - frequencyHz)
        <= (Math.Clamp(ring.DampingRatio, FrequencyTolerance, BeatTolerance) * frequencyHz) + (allowedSds * ring.FrequencySdHz);

    public static TryVerdict Of(PushedTry one, double frequencyHz) => one switch
    {
        { BeatHz: null } => WithoutBeat(one, frequencyHz),
        { Amplification: < FaintestAmplification, Ending: not TryEnding.NeverStopped } => TooWeak(one),
        { BeatHz: { } beatHz, RingDown: { } ring } => WithRingDown(one, beatHz, ring, frequencyHz),
        { BeatHz: { } beatHz } => WithoutRingDown(one, beatHz),
    };

    private static TryVerdict WithRingDown(PushedTry one, double beatHz, RingDown ring, double frequencyHz)
    {
        if (!Matches(ring, frequencyHz, allowedSds: 2))
            return RangElsewhere(one, ring, frequencyHz);
        if (Math.Abs((beatHz / ring.FrequencyHz) - 1) is > BeatTolerance and var offset)
        {
            return Refuted(one, Finding.Caution(
                "check-beat-off", ("beatHz", beatHz), ("offset", offset), ("decayHz", ring.FrequencyHz),
                ("beatsPerMinute", 60 * ring.FrequencyHz)));
        }

        var isMeasured = ring.DampingRatioSd <= MostRelativeDampingSd * ring.DampingRatio && Matches(ring, frequencyHz);
        if (one.Amplification < LeastAmplification || !isMeasured)
            return TooWeak(one);

        // A machine that is turned down has no build-up on record, and fits an exponential only roughly.
        var isUnmistakablyFree = ring.DampingRatio <= MostDampingWithoutBuildUp && IsClean(ring);
        if ((!one.HasBuiltUp && !isUnmistakablyFree) || (!one.HasQuietPart && ring.Fall < LeastFallWithoutQuiet))
            return Open(one, Finding.Caution("check-may-be-machine", ("beatHz", beatHz)));
        if (!one.IsSteady)
            return Open(one, Finding.Caution("check-force-unsteady", ("beatHz", beatHz)));

        return new(one, ResonanceVerdict.Confirmed, Finding.Note(
            "check-confirmed", ("beatHz", beatHz), ("amplification", one.Amplification), ("decayHz", ring.FrequencyHz)));
    }

    private static TryVerdict WithoutBeat(PushedTry one, double frequencyHz) => one switch
    {
        { RingDown: { } ring, Amplification: >= ClearAmplification }
            when IsClean(ring) && !Matches(ring, frequencyHz, allowedSds: 3) => RangElsewhere(one, ring, frequencyHz),
        { RingDown: { } ring, Amplification: >= LeastAmplification } =>
            Open(one, Finding.Caution("check-no-beat", ("decayHz", ring.FrequencyHz))),
        { Ending: TryEnding.NeverStopped or TryEnding.CutShort } when IsLevel(one) =>
            Refuted(one, Finding.Caution("check-steady-motion", ("frequencyHz", frequencyHz))),
        _ => Open(one, Finding.Caution("check-no-push", ("frequencyHz", frequencyHz))),
    };

    private static TryVerdict WithoutRingDown(PushedTry one, double beatHz) => one.Ending switch
    {
        TryEnding.NeverStopped => new(
            one,
            IsLevel(one) ? ResonanceVerdict.NotConfirmed : ResonanceVerdict.Inconclusive,
            Finding.Caution("check-never-stops", ("beatHz", beatHz))),
        TryEnding.CutShort => Open(one, Finding.Caution("check-decay-cut-short", ("beatHz", beatHz))),

        // A well-damped mode's ring-down can hide in the ambient motion after a push that still stood out.
        _ when one.Amplification < ClearAmplification => TooWeak(one),
        TryEnding.Faded => Refuted(one, Finding.Caution("check-decay-not-free", ("beatHz", beatHz))),
        _ => Refuted(one, Finding.Caution("check-no-decay", ("beatHz", beatHz))),
    };

    private static TryVerdict RangElsewhere(PushedTry one, RingDown ring, double frequencyHz) => Refuted(one, Finding.Caution(
        "check-other-frequency", ("decayHz", ring.FrequencyHz), ("frequencyHz", frequencyHz),
        ("beatsPerMinute", 60 * ring.FrequencyHz)));

    private static TryVerdict TooWeak(PushedTry one) =>
        Open(one, Finding.Caution("check-push-too-weak", ("amplification", one.Amplification)));

    private static TryVerdict Open(PushedTry one, Finding why) => new(one, ResonanceVerdict.Inconclusive, why);

    private static TryVerdict Refuted(PushedTry one, Finding why) => new(one, ResonanceVerdict.NotConfirmed, why);

    private static bool IsClean(RingDown ring) => ring.DampingRatioSd < CleanDampingSdShare * ring.DampingRatio;

    /// <summary>Ambient motion swells and dies; a machine's keeps its level through a hundred cycles and more.</summary>
    private static bool IsLevel(PushedTry one)
    {
        const int FewestCycles = 100;
        double[] levels = [.. one.Envelope.Select(point => point.Amplitude).Where(double.IsFinite)];
        return levels.Length >= FewestCycles && Vectors.Quantile(levels, 0.1) > 0.7 * Vectors.Quantile(levels, 0.9);
    }
}
