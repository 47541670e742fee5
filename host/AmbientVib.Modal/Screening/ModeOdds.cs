using AmbientVib.Modal.Directions;
using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Screening;

/// <summary>
/// A doubtful peak's Bayes factor, by Laplace's method: its likelihood ratio, times the share of the priors that fits.
/// </summary>
internal static class ModeOdds
{
    /// <summary>Real noise has heavier tails than the likelihood assumes.</summary>
    private const double EvidenceShare = 0.9;

    /// <summary>However strong a peak that may be a machine's: machines leave such peaks more often than buildings.</summary>
    private const double MostLikeMachine = 0.3;

    /// <summary>The same in a record that shows no other sign of a machine.</summary>
    private const double MostLikeMachineWhereNoneRuns = 3;

    private const double MostOdds = 1e4;
    private const double WidestAngleSdDeg = 25;

    public static DoubtfulMode Of(RecordSpectra spectra, Peak peak, Mode mode, IReadOnlyList<ShapeChannel> channels)
    {
        var span = Math.Sqrt(2 * Math.PI);
        var logDampingSd = Math.Min(1, mode.DampingRatioSd / mode.DampingRatio);
        var frequency = span * Math.Min(mode.FrequencySdHz / mode.FrequencyHz, 1.5 * peak.DampingRatio);
        var damping = span * logDampingSd * BuildingPattern.Damping(mode.DampingRatio, logDampingSd);
        var height = Math.Min(1, Math.Sqrt(2 / peak.Evidence) / BuildingPattern.LogHeightSd);
        var angle = span * Math.Min(WidestAngleSdDeg, PlanLine.AngleSdOf(mode, channels)) / 180;
        var mostLikeMachine = spectra.Lines.Count == 0 ? MostLikeMachineWhereNoneRuns : MostLikeMachine;
        var most = ToneTest.Of(spectra, peak) == ToneLikeness.None ? MostOdds : mostLikeMachine;
        return new(mode, Math.Min(most, frequency * damping * height * angle * Math.Exp(EvidenceShare * peak.Evidence)));
    }
}
