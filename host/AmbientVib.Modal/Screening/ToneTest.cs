using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

internal enum ToneLikeness
{
    None,

    /// <summary>It may be a machine's or a mode's, and is believed only where the building's other modes call for it.</summary>
    Possible,

    /// <summary>It is listed as a tone, unless those call for it.</summary>
    Probable,
    Certain,
}

/// <summary>Judges a fitted peak for a machine that was too faint or too erratic to be taken out beforehand.</summary>
internal static class ToneTest
{
    /// <summary>Below the damping of any building.</summary>
    private const double NarrowDamping = 0.002;

    /// <summary>Lightly damped enough to be an unsteady tone, where another sign says so too.</summary>
    private const double SuspectDamping = 0.004;

    /// <summary>With fewer cycles even a mode is as narrow as the record allows.</summary>
    private const double FewestCycles = 100;

    /// <summary>A machine that stands higher above the noise would have been followed through time, and taken out.</summary>
    private const double FaintSignalToNoise = 10;

    /// <summary>Of a peak's power. A sensor 8 degrees out of level puts this much sway into its vertical axis.</summary>
    private const double MostVerticalShareOfSway = 0.02;

    public static ToneLikeness Of(RecordSpectra spectra, Peak peak)
    {
        var cycles = peak.FrequencyHz * spectra.LongestBlock.EffectiveDurationS;
        if (peak.IsTone)
            return ToneLikeness.Certain;
        if (cycles < FewestCycles)
            return IsRemnant(spectra, peak) ? ToneLikeness.Possible : ToneLikeness.None;
        var dampingRatio = spectra.TrueDamping(peak);
        if (dampingRatio + (2 * peak.Uncertainty?.DampingRatio) < SuspectDamping || HasConstantAmplitude(spectra, peak, cycles))
            return ToneLikeness.Certain;
        var hasOtherSign = dampingRatio < SuspectDamping && (IsHarmonic(spectra, peak) || ShakesEveryWay(spectra, peak));
        if (dampingRatio < NarrowDamping || hasOtherSign)
            return ToneLikeness.Probable;
        return IsTooNarrowToTell(spectra.Prominence(peak), dampingRatio, cycles) || IsRemnant(spectra, peak)
            ? ToneLikeness.Possible
            : ToneLikeness.None;
    }

    /// <summary>
    /// A faint wandering tone is as wide as a light mode; and one that stops is two spectral values wide at any speed.
    /// </summary>
    private static bool IsTooNarrowToTell(double prominence, double dampingRatio, double cycles) =>
        (prominence < FaintSignalToNoise && dampingRatio < SuspectDamping)
        || (prominence < 20 * FaintSignalToNoise
            && dampingRatio < Math.Clamp(1.5 / cycles, Machine.LeastModeDamping, 2 * SuspectDamping));

    private static bool IsHarmonic(RecordSpectra spectra, Peak peak) =>
        spectra.Lines.Any(line => ToneFamilies.IsHarmonic(peak.FrequencyHz, line.FrequencyHz));

    /// <summary>A mode sways or bounces; a machine does both.</summary>
    private static bool ShakesEveryWay(RecordSpectra spectra, Peak peak)
    {
        double Vertical(double[] values) =>
            values.Where((_, channel) => spectra.Channels[channel].Direction == Axis.Z).Sum(value => value * value);
        var vertical = Vertical(peak.Amplitudes);
        var share = vertical / Vectors.Dot(peak.Amplitudes, peak.Amplitudes);
        var isBeyondNoise = vertical > 9 * Vertical(peak.Uncertainty?.Amplitudes ?? []);
        return isBeyondNoise && share is > MostVerticalShareOfSway and < 1 - MostVerticalShareOfSway;
    }

    /// <summary>Whether it lies on a tone that was taken out, and is no wider than that tone's side lines may reach.</summary>
    private static bool IsRemnant(RecordSpectra spectra, Peak peak)
    {
        var (halfWidthHz, prominence) = (peak.DampingRatio * peak.FrequencyHz, spectra.Prominence(peak));
        var isLineLike = halfWidthHz < Machine.SideLineReachHz / 8;
        return spectra.Lines.Any(line =>
        {
            var spoiltHz = (line.Spoilt?.HighHz ?? line.FrequencyHz) - line.FrequencyHz;
            var isOnLine = Math.Abs(line.FrequencyHz - peak.FrequencyHz)
                < (1.5 * (spoiltHz + halfWidthHz)) + (isLineLike ? Machine.SideLineReachHz : 0);
            var widestHz = Math.Max(spoiltHz, Machine.SideLineReachHz / 2) * (prominence < FaintSignalToNoise ? 4 : 1);
            return isOnLine && halfWidthHz < widestHz
                && (isLineLike || line.Spoilt is not null || prominence < 5 * FaintSignalToNoise);
        });
    }

    /// <summary>A machine keeps its amplitude while its speed wanders; a mode's amplitude rises and falls at random.</summary>
    private static bool HasConstantAmplitude(RecordSpectra spectra, Peak peak, double cycles)
    {
        // A mode's envelope is renewed once in a decay time, and its kurtosis is 2 with a scatter of about 2 / sqrt(renewals).
        var renewals = 2 * Math.PI * peak.DampingRatio * cycles;
        var mostKurtosis = Math.Min(1.45, 1 + (0.7 * renewals / (renewals + 40)));
        var reachHz = Math.Max(5 * peak.DampingRatio, 0.015) * peak.FrequencyHz;
        var series = new BandSeries(spectra.Plain.LongestBlock, spectra.FilterFor(peak), peak.FrequencyHz, reachHz);
        return series.Kurtosis() < mostKurtosis;
    }
}
