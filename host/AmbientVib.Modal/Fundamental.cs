using AmbientVib.Signals;

namespace AmbientVib.Modal;

/// <summary>Whether a peak is the fundamental. How precisely it is known is its standard deviation's to say.</summary>
public enum Confidence
{
    Sure,
    Doubtful,
}

/// <summary>The lowest mode that moves mainly along one horizontal axis.</summary>
/// <param name="Direction">X or Y; null where the channels' directions are not known.</param>
/// <param name="UsedDurationS">How much of the recording went into the estimate.</param>
public sealed record Fundamental(Axis? Direction, Mode Mode, double UsedDurationS)
{
    /// <summary>Why this may not be the fundamental, with the step that would settle it; null where it is sure.</summary>
    public Finding? Doubt { get; init; }

    public Confidence Confidence => Doubt is null ? Confidence.Sure : Confidence.Doubtful;

    /// <summary>
    /// The further minutes of like recording that bring the random part of the frequency's relative error down to
    /// <paramref name="precision"/>, a fraction. Zero once it is there. The variance falls as one over the duration.
    /// </summary>
    public double MinutesToReach(double precision)
    {
        if (!(precision > 0))
            throw new ArgumentOutOfRangeException(nameof(precision), precision, "The precision must be above zero.");
        var variance = Math.Pow(Mode.FrequencySdHz, 2) - Math.Pow(Mode.SystematicSdHz, 2);
        return Math.Max(0, (variance / Math.Pow(precision * Mode.FrequencyHz, 2)) - 1) * UsedDurationS / 60;
    }
}
