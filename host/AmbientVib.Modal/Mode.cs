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
/// <param name="Drive">Null without a ground channel, and in any record but an ambient one.</param>
internal sealed record ModeStrength(
    double VelocityVariance, double Prominence, double LogOdds, double RoughShare, GroundDrive? Drive);

/// <summary>How the ground's motion drives a peak.</summary>
/// <param name="Evidence">The log likelihood ratio of any drive to none.</param>
/// <param name="Share">
/// Of the ground's motion, that the peak carries to the top: about +1.3 for a first sway mode, -0.4 for a second one, and 0 for
/// pure torsion or a ripple of the excitation. The ground sensor's own noise draws it towards 0.
/// </param>
/// <param name="AngleDeg">The line in plan along which the ground drives it. It does not depend on the sensor's place.</param>
/// <param name="Clarity">How far that line stands out of the noise, from 0 to 1.</param>
internal sealed record GroundDrive(double Evidence, double Share, double ShareSd, double AngleDeg, double Clarity);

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

    /// <summary>Whether the period is longer than that relative to the base by more than two standard deviations.</summary>
    internal bool IsLengthenedBelowBase => RelativeToBase is { } relative
        && relative.FrequencyHz - FrequencyHz > 2 * double.Hypot(FrequencySdHz, relative.FrequencySdHz);

    public double PeriodS => 1 / FrequencyHz;

    public double PeriodSdS => FrequencySdHz / (FrequencyHz * FrequencyHz);
}
