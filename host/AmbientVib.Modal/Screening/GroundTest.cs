using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Transfer;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

/// <summary>Recognises a peak that the ground brings, and that the building only passes on.</summary>
internal static class GroundTest
{
    /// <summary>
    /// A mode with 10 % damping amplifies the ground's power 25 times, and a shape's top adds half as much again.
    /// </summary>
    private const double LeastResonantPowerRatio = 50;

    /// <summary>
    /// Floors move as one where their difference has under this share of the top's power: a sixth of its amplitude.
    /// </summary>
    private const double MostRelativeShare = 0.03;

    /// <summary>Ocean microseisms lie below this, and no building has a vertical mode there.</summary>
    private const double MicroseismBelowHz = 1;

    /// <summary>
    /// Whether the top only follows the base. The ground must show most of the peak, with no resonance to amplify it. A lower
    /// floor shows every mode too, so it must move as much as the top.
    /// </summary>
    public static bool IsBaseMotion(RecordSpectra spectra, Peak peak, IEnumerable<ChannelPair> pairs)
    {
        if (pairs.MaxBy(pair => Math.Abs(peak.Amplitudes[pair.Top])) is not { Base: { } input } loudest)
            return false;
        var window = PeakWindow.Around(spectra.Cross, peak.FrequencyHz, peak.DampingRatio);
        var own = Vectors.Unit(input.Length, loudest.Top);
        var (top, below) = (window.Measure(spectra.Cross, own), window.Measure(spectra.Cross, input));
        Vectors.AddScaled(own, input, -1);
        var movesAsOne = window.Measure(spectra.Cross, own).Core < MostRelativeShare * top.Core;
        return loudest.BaseHeightShare > 0
            ? movesAsOne
            : movesAsOne || (below.Ratio > Math.Sqrt(Math.Max(2, top.Ratio)) && top.Core < LeastResonantPowerRatio * below.Core);
    }

    /// <summary>Whether a slow peak shakes the vertical about as much as the horizontal, as a passing wave does.</summary>
    public static bool IsMicroseism(RecordSpectra spectra, Peak peak) =>
        peak.FrequencyHz < MicroseismBelowHz && SharesBeside(spectra, peak).Vertical > 0.2;

    /// <summary>
    /// The same peak's height at right angles in plan, and on the vertical, each over its height along its own line. A mode moves
    /// along one line. The vertical counts only where it peaks beyond chance.
    /// </summary>
    public static (double Across, double Vertical) SharesBeside(RecordSpectra spectra, Peak peak)
    {
        var window = PeakWindow.Around(spectra.Cross, peak.FrequencyHz, peak.DampingRatio);
        double Excess(double[] shape, double leastEvidence = 0) =>
            Vectors.Normalise(shape) > 0 && window.Measure(spectra.Cross, shape) is var contrast
                && contrast.Evidence > leastEvidence
                ? contrast.Core - contrast.Flank
                : 0;
        double[] along = [.. peak.Amplitudes.Select((amplitude, channel) => spectra.IsSway(channel) ? amplitude : 0)];
        var own = Math.Max(Vectors.Dot(along, along) / 4, Excess(along));
        var vertical = Enumerable.Range(0, along.Length).Where(channel => !spectra.IsSway(channel) && !spectra.IsGround[channel])
            .Max(channel => (double?)Excess(Vectors.Unit(along.Length, channel), Significance.WorthFitting(1)));
        return (Excess(spectra.Across(along)) / own, vertical / own ?? 0);
    }
}
