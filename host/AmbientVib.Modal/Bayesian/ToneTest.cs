using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;

namespace AmbientVib.Modal.Bayesian;

/// <summary>Judges a fitted peak for a machine that was too faint or too erratic to be taken out beforehand.</summary>
internal static class ToneTest
{
    /// <summary>With fewer cycles even a mode is as narrow as the record allows, and its amplitude as steady.</summary>
    public const double FewestCycles = 100;

    /// <summary>A bare steel frame may have 0.2 %.</summary>
    private const double LeastDamping = 0.0015;

    /// <summary>Whether it is surely narrower than any mode, or keeps its amplitude as no random motion does.</summary>
    public static bool IsTone(RecordSpectra spectra, Peak peak)
    {
        var cycles = peak.FrequencyHz * spectra.LongestBlock.EffectiveDurationS;
        var isTooNarrow = spectra.TrueDamping(peak) + (2 * peak.Uncertainty?.DampingRatio) < LeastDamping;
        return peak.IsTone || (cycles >= FewestCycles && (isTooNarrow || HasConstantAmplitude(spectra, peak, cycles)));
    }

    /// <summary>Whether it lies among the side lines of a tone that was taken out, and is as narrow as they are.</summary>
    public static bool IsBesideTone(RecordSpectra spectra, Peak peak) => spectra.Lines.Any(line =>
    {
        var halfWidthHz = peak.DampingRatio * peak.FrequencyHz;
        var reachHz = (line.Spoilt?.HighHz - line.FrequencyHz ?? 0) + Machine.SideLineReachHz;
        return Math.Abs(line.FrequencyHz - peak.FrequencyHz) < 1.5 * (reachHz + halfWidthHz) && halfWidthHz < reachHz / 2;
    });

    private static bool HasConstantAmplitude(RecordSpectra spectra, Peak peak, double cycles)
    {
        // A mode's envelope is renewed once in a decay time, and its kurtosis is 2 with a scatter of about 2 / sqrt(renewals).
        var renewals = 2 * Math.PI * peak.DampingRatio * cycles;
        var mostKurtosis = Math.Min(Machine.MostKurtosis, 1 + (0.7 * renewals / (renewals + 40)));
        var reachHz = Math.Max(5 * peak.DampingRatio, 0.015) * peak.FrequencyHz;
        using var series = new BandSeries(spectra.Plain.LongestBlock, spectra.FilterFor(peak), peak.FrequencyHz, reachHz);
        return series.Kurtosis() < mostKurtosis;
    }
}
