using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Screening;

internal enum PeakStatus
{
    Mode,

    /// <summary>
    /// Not shown to be a mode. It is listed as one only if it is chosen as a fundamental, which is then doubtful.
    /// </summary>
    Unproven,

    Tone,
    Rejected,
}

/// <param name="Reason">Why it is no mode; null for a mode.</param>
internal sealed record ScreenedPeak(Peak Peak, PeakStatus Status, Finding? Reason = null)
{
    /// <summary>Odds of 55 to 1, as the clearest peaks of an ambient record reach.</summary>
    public const double ClearLogOdds = 4;

    /// <summary>That it is a mode of the structure.</summary>
    public double LogOdds { get; init; } = ClearLogOdds;

    /// <summary>The share of the floor beneath it that has ripples of its own.</summary>
    public double RoughShare { get; init; } = 1;

    /// <summary>Null without a ground channel.</summary>
    public GroundDrive? Drive { get; init; }

    /// <summary>An error of the frequency, beside the fit's own, that no length of record would lessen.</summary>
    public double SystematicSdHz { get; init; }

    /// <summary>Why it would be doubtful as a fundamental, whatever other peaks there are.</summary>
    public Finding? Doubt { get; init; }

    /// <summary>Whether a base channel has shown that the building only follows it there.</summary>
    public bool IsBaseMotion { get; init; }
}
