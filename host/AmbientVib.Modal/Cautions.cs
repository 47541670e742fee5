using AmbientVib.Modal.Directions;
using AmbientVib.Signals;

namespace AmbientVib.Modal;

/// <summary>What an engineer should know before signing under a result, in plain words.</summary>
internal static class Cautions
{
    /// <summary>With fewer cycles, damping is known to no better than a third, and a mode is hard to tell from a tone.</summary>
    private const double FewestCycles = 100;

    private const double AdvisedCycles = 1000;

    public static IEnumerable<string> About(ModalResult result, IReadOnlyList<RejectedPeak> faintPeaks)
    {
        if (result.Fundamentals.Count == 0)
            return [];
        return result.Fundamentals.SelectMany(AboutFundamental).Concat(AboutWhatLiesBelow(result, faintPeaks));
    }

    public static string? WhyNoFundamental(ModalResult result)
    {
        if (result.Fundamentals.Count > 0)
            return null;
        if (result.Modes.Count > 0)
        {
            return "The modes found are vertical or torsional, and none sways. For the building's period, record the "
                + "horizontal axes on the top floor, near a wall or column.";
        }

        var (lowHz, highHz) = result.Band;
        return Words.Of($"No resonance stands above the noise between {lowHz:G3} and {highHz:G3} Hz.")
            + (result.Tones.Count == 0 ? "" : " The sharp lines in the spectrum are machines' tones.")
            + (result.Rejected.Count == 0 ? "" : " The peaks that there are fail as modes, each for the reason listed.")
            + " The building may be too stiff or too quiet for this sensor: record for longer, in more wind, higher up or "
            + "with a quieter sensor.";
    }

    private static IEnumerable<string> AboutFundamental(Fundamental fundamental)
    {
        var (hz, signalToNoise) = (fundamental.Mode.FrequencyHz, fundamental.Mode.SignalToNoise);
        var cycles = hz * fundamental.UsedDurationS;
        if (cycles < FewestCycles)
        {
            var minutes = Math.Ceiling(AdvisedCycles / hz / 60);
            yield return Words.Of($"The record holds only {cycles:F0} cycles of the {hz:G4} Hz mode, so its damping is rough ")
                + Words.Of($"and a machine could pass for it. Record for {minutes:F0} minutes or more.");
        }

        if (fundamental.Mode.Note is { } note)
        {
            yield return Words.Of($"About the fundamental at {hz:G4} Hz: {note}");
        }
        else if (signalToNoise < ModeDirections.FaintSignalToNoise)
        {
            yield return Words.Of($"The fundamental at {hz:G4} Hz is only {signalToNoise:G2} times the noise, so a lower mode ")
                + "could lie unseen beneath it. Confirm it by resonance, or record for longer.";
        }
    }

    private static IEnumerable<string> AboutWhatLiesBelow(ModalResult result, IReadOnlyList<RejectedPeak> faintPeaks)
    {
        var lowestHz = result.Fundamentals.Min(fundamental => fundamental.Mode.FrequencyHz);
        if (faintPeaks.FirstOrDefault(peak => peak.FrequencyHz < lowestHz) is { } faint)
        {
            yield return Words.Of($"A faint peak at {faint.FrequencyHz:G4} Hz lies below the fundamental. ")
                + "If it is real, the period is longer; a longer record would tell.";
        }

        if (result.Modes[0] is { Direction: ModeDirection.Torsion } torsion)
        {
            yield return Words.Of($"The lowest mode, at {torsion.FrequencyHz:G4} Hz, is torsion and so no direction's ")
                + $"fundamental. {torsion.Note}".TrimEnd();
        }

        if (result.Fundamentals is [{ Direction: { } found }] && PlanMotion.SeesBothAxes(result.Channels))
        {
            yield return $"No fundamental was found along {(found == Axis.X ? "y" : "x")}. "
                + "Record for longer, in more wind, or higher in the building.";
        }
    }
}
