namespace AmbientVib.Modal;

public enum ModeDirection
{
    X,
    Y,
    Torsion,
    Vertical,
}

/// <summary>How strong a mode is, in any units that all modes of a record share.</summary>
/// <param name="Prominence">Its peak over the spectrum's floor round about.</param>
/// <param name="LogOdds">That it is a mode of the structure.</param>
/// <param name="RoughShare">The share of that floor that is real motion, and not the sensor's white noise.</param>
internal sealed record ModeStrength(double VelocityVariance, double Prominence, double LogOdds, double RoughShare);

/// <summary>
/// A mode with the base held still, from the top floor's motion over the base's. The whole system's period is longer by what
/// the soil, and any storeys below the base channel, add to it.
/// </summary>
public sealed record BaseRelativeMode(string BaseChannel, double FrequencyHz, double FrequencySdHz, double DampingRatio)
{
    public double PeriodS => 1 / FrequencyHz;
}

/// <summary>A mode of vibration found in a recording.</summary>
public sealed record Mode
{
    public required double FrequencyHz { get; init; }

    public required double FrequencySdHz { get; init; }

    /// <summary>A fraction of critical damping.</summary>
    public required double DampingRatio { get; init; }

    public required double DampingRatioSd { get; init; }

    /// <summary>One value for each of <see cref="ModalResult.Channels"/>, scaled so that the largest is +1.</summary>
    public required IReadOnlyList<double> Shape { get; init; }

    /// <summary>The shape's standard deviations, from the methods that give them.</summary>
    public IReadOnlyList<double>? ShapeSd { get; init; }

    /// <summary>Null where the channels' directions are not known.</summary>
    public ModeDirection? Direction { get; init; }

    /// <summary>The line of motion in plan, anticlockwise from x, from -90 to 90; null without both horizontal axes.</summary>
    public double? PlanAngleDeg { get; init; }

    /// <summary>The mode's spectral density at its peak over that of the noise beneath it.</summary>
    public required double SignalToNoise { get; init; }

    /// <summary>The methods that found it.</summary>
    public IReadOnlyList<IdentificationMethod> FoundBy { get; init; } = [];

    /// <summary>Null without a channel on the ground or a lower floor whose motion drives this mode.</summary>
    public BaseRelativeMode? RelativeToBase { get; init; }

    /// <summary>Cautions about this mode.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The messages of <see cref="Findings"/>; null where there are none.</summary>
    public string? Note
    {
        get => Findings.Count == 0 ? null : string.Join(' ', Findings);
        init => Findings = value is null ? [] : [Finding.Given(value)];
    }

    /// <summary>The part of <see cref="FrequencySdHz"/> that no length of record would lessen.</summary>
    internal double SystematicSdHz { get; init; }

    /// <summary>Null for a mode that no identification made.</summary>
    internal ModeStrength? Strength { get; init; }

    public double PeriodS => 1 / FrequencyHz;

    public double PeriodSdS => FrequencySdHz / (FrequencyHz * FrequencyHz);
}
