using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>What followed a stretch of raised motion.</summary>
internal enum TryEnding
{
    /// <summary>A free decay: one frequency, dying away exponentially.</summary>
    RangDown,

    /// <summary>The motion ended with the force, or sank into the ambient motion at once.</summary>
    NoRingDown,

    /// <summary>The motion faded as no free decay does: its frequency slid, or it fell ever faster.</summary>
    Faded,

    /// <summary>A gap, the next try or the record's end came before the decay could be measured.</summary>
    CutShort,

    NeverStopped,
}

/// <summary>A part of a ring-down, measured alone.</summary>
/// <param name="Amplitude">At its middle.</param>
internal sealed record DecayStage(
    double Amplitude, double FrequencyHz, double FrequencySdHz, double DampingRatio, double DampingRatioSd);

/// <summary>A free decay.</summary>
/// <param name="Range">From its first free cycle until it sinks into the ambient motion.</param>
/// <param name="Amplitude">At the start of <paramref name="Range"/>.</param>
internal sealed record RingDown(
    TimeRange Range, double Amplitude, double FrequencyHz, double FrequencySdHz, double DampingRatio, double DampingRatioSd)
{
    /// <summary>By falling amplitude; empty where the decay is too short to be divided.</summary>
    public IReadOnlyList<DecayStage> Stages { get; init; } = [];

    /// <summary>A second mode that rang along with it and was fitted apart.</summary>
    public double? SecondFrequencyHz { get; init; }

    /// <summary>In nepers, over <see cref="Range"/>.</summary>
    public double Fall => Math.Log(Amplitude / AmplitudeAt(Range.EndS));

    public double AmplitudeAt(double timeS) =>
        Amplitude * Math.Exp(-2 * Math.PI * FrequencyHz * DampingRatio * (timeS - Range.StartS));
}

/// <summary>A stretch of raised motion and what followed it. Amplitudes are in SI where the channels are calibrated.</summary>
internal sealed record PushedTry
{
    /// <summary>The frequency around which the motion was followed.</summary>
    public required double CentreHz { get; init; }

    public required TimeRange Pushed { get; init; }

    /// <summary>The rate of the force; null where it kept none, as in a gust or a blow.</summary>
    public required double? BeatHz { get; init; }

    public required double Amplitude { get; init; }

    public required double AmbientAmplitude { get; init; }

    /// <summary>False where there was too little quiet, so that the ambient level comes from the decay's scatter.</summary>
    public required bool HasQuietPart { get; init; }

    /// <summary>Whether the motion was seen to grow, as a mode's does and a machine's does not.</summary>
    public bool HasBuiltUp { get; init; }

    /// <summary>False where the force was already at work when the record began.</summary>
    public bool HasSeenStart { get; init; }

    /// <summary>Whether a force kept both its beat and its strength.</summary>
    public bool IsSteady { get; init; }

    /// <summary>A decay from a blow or a release, or from the record's start: it has no push.</summary>
    public bool IsFreeDecay { get; init; }

    public required TryEnding Ending { get; init; }

    /// <summary>Set where <see cref="Ending"/> is <see cref="TryEnding.RangDown"/>.</summary>
    public RingDown? RingDown { get; init; }

    /// <summary>The building's axis that the motion mainly followed; null where the channels' directions are not known.</summary>
    public Axis? Direction { get; init; }

    /// <summary>The amplitude cycle by cycle, from before the push to after the decay; NaN in a gap.</summary>
    public IReadOnlyList<(double TimeS, double Amplitude)> Envelope { get; init; } = [];

    public double Amplification => Amplitude / AmbientAmplitude;

    /// <summary>
    /// Whether somebody meant it as a check: a force that was started, held and stopped, and left a clear ring-down. One
    /// that ran from the record's start was a machine's, unless the record holds nothing else.
    /// </summary>
    public bool IsDeliberate =>
        (HasSeenStart || !HasQuietPart) && RingDown is not null && Amplification >= TryVerdict.ClearAmplification;

    public bool Overlaps(PushedTry other) => other.Pushed.StartS < Pushed.EndS && Pushed.StartS < other.Pushed.EndS;

    /// <summary>All that is not ambient motion.</summary>
    public TimeRange Disturbed => Pushed with { EndS = Math.Max(Pushed.EndS, RingDown?.Range.EndS ?? Pushed.EndS) };
}
