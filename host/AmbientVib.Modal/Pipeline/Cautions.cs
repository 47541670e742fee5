using AmbientVib.Modal.Directions;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Pipeline;

/// <summary>What an engineer should know of a result as a whole before signing under it.</summary>
internal static class Cautions
{
    /// <summary>
    /// The result with its doubts and cautions among its findings, and with the reason if it has no fundamental.
    /// </summary>
    /// <param name="peakAboveBandHz">A clear peak that was not looked at.</param>
    public static ModalResult Added(ModalResult result, double? peakAboveBandHz = null)
    {
        List<Fundamental> fundamentals =
            [.. result.Fundamentals.Select(each => each with { Doubt = each.Doubt?.About(Subject(each)) })];
        var doubts = fundamentals.Select(each => each.Doubt).OfType<Finding>();
        var noFundamental = fundamentals.Count > 0 ? null : WhyNoFundamental(result, peakAboveBandHz);
        return result with
        {
            Fundamentals = fundamentals,
            NoFundamental = noFundamental,
            Findings = [.. result.Findings, .. doubts, .. About(result, peakAboveBandHz)],
        };
    }

    private static Phrase Subject(Fundamental fundamental) => fundamental.Direction is { } axis
        ? Phrase.Of("subject.fundamental-along", ("direction", Name(axis)), ("frequencyHz", fundamental.Mode.FrequencyHz))
        : Phrase.Of("subject.fundamental", ("frequencyHz", fundamental.Mode.FrequencyHz));

    private static string Name(Axis axis) => axis == Axis.X ? "x" : "y";

    private static Finding WhyNoFundamental(ModalResult result, double? peakAboveBandHz)
    {
        var (lowHz, highHz) = result.Band;
        if (peakAboveBandHz is { } hz)
            return AboveBand(hz, result.Band);
        if (result.Modes.Count > 0)
        {
            return result.Modes.All(mode => mode.Direction is ModeDirection.Vertical or ModeDirection.Torsion)
                ? Finding.Serious("no-sway-mode")
                : Finding.Serious("no-lowest-mode");
        }

        return result.Kind switch
        {
            RecordKind.Earthquake or RecordKind.Forced => Finding.Serious("no-mode-in-shaking"),
            _ when result.Tones.Count + result.Rejected.Count > 0 =>
                Finding.Serious("no-mode-among-peaks", ("lowHz", lowHz), ("highHz", highHz)),
            _ => Finding.Serious("no-peak", ("lowHz", lowHz), ("highHz", highHz)),
        };
    }

    private static Finding AboveBand(double peakHz, FrequencyBand band) =>
        Finding.Serious("peak-above-band", ("peakHz", peakHz), ("highHz", band.HighHz), ("neededHz", Math.Ceiling(1.3 * peakHz)));

    private static IEnumerable<Finding> About(ModalResult result, double? peakAboveBandHz)
    {
        if (peakAboveBandHz is { } hz)
            yield return AboveBand(hz, result.Band);
        if (result.Rejected.FirstOrDefault(peak => peak.Finding.Severity > Severity.Note) is { } impossible)
            yield return impossible.Finding.About(Phrase.Of("subject.peak", ("frequencyHz", impossible.FrequencyHz)));
        if (result.Fundamentals.Count == 0)
            yield break;

        if (result.Kind == RecordKind.Earthquake)
            yield return Finding.Note("earthquake-record");
        if (result.Modes[0] is { Direction: ModeDirection.Torsion } torsion)
            yield return Finding.Caution("torsion-lowest", ("frequencyHz", torsion.FrequencyHz));
        if (result.Fundamentals is [{ Direction: { } found }] && PlanMotion.SeesBothAxes(result.Channels))
            yield return Finding.Caution("direction-without-fundamental", ("direction", Name(found == Axis.X ? Axis.Y : Axis.X)));
        if (result.Kind != RecordKind.Ambient && !result.Channels.Any(channel => channel.Placement.IsGround)
            && result.Fundamentals.Any(each => each.Mode.RelativeToBase is not null))
        {
            yield return Finding.Caution("base-above-ground");
        }
    }
}
