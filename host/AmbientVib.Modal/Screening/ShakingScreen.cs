using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Transfer;

namespace AmbientVib.Modal.Screening;

/// <summary>Sorts the peaks of an earthquake or a sweep into the structure's and the shaking's own.</summary>
internal static class ShakingScreen
{
    /// <summary>
    /// The peaks of four free-field earthquake records stand up to 13 times above their valleys. With none clearer, only the
    /// best horizontal one is offered, in doubt.
    /// </summary>
    private const double LeastClearContrast = 15;

    /// <summary>Of the top's power over the base's: twice the amplitude.</summary>
    private const double LeastPowerRatio = 4;

    /// <summary>Of the strongest peak's velocity variance. What is weaker is lost in the shaking's own ripples.</summary>
    private const double LeastShare = 0.002;

    /// <param name="peaks">By rising frequency.</param>
    public static List<ScreenedPeak> Sort(
        RecordSpectra spectra, List<Peak> peaks, List<ChannelPair> pairs, List<BaseTransfer> transfers)
    {
        int TopOf(Peak peak) => pairs.MaxBy(pair => Math.Abs(peak.Amplitudes[pair.Top]))!.Top;
        double Variance(Peak peak) =>
            Math.Pow(peak.Amplitudes[TopOf(peak)], 2) * spectra.ToVelocity(peak.FrequencyHz) * peak.FrequencyHz;

        // The fundamental is the peak that is both clear and strong; the ground's long waves are only strong.
        double Score(Peak peak) => peak.SignalToNoise * Variance(peak);
        var isAnyClear = peaks.Exists(peak => peak.SignalToNoise > LeastClearContrast);
        ScreenedPeak Judge(Peak peak)
        {
            if (peak.RelativeToBase is not null)
                return new(peak, PeakStatus.Mode);
            var transfer = transfers.Find(transfer => transfer.Pair.Top == TopOf(peak));
            if (transfer?.PowerRatioAt(peak.FrequencyHz) < LeastPowerRatio)
                return new(peak, PeakStatus.Rejected, Finding.Note("peak-base-motion")) { IsBaseMotion = true };
            if (transfer?.HasPeakNear(peak.FrequencyHz) == true)
                return new(peak, PeakStatus.Mode);

            var best = peaks.Where(other =>
                spectra.Channels[TopOf(other)].Direction == spectra.Channels[TopOf(peak)].Direction).MaxBy(Score)!;
            return transfer is not { Resonances.Count: > 0 } && peak.FrequencyHz >= best.FrequencyHz
                && (isAnyClear || (peak == best && spectra.IsSway(TopOf(peak))))
                ? new(peak, PeakStatus.Mode) { Doubt = Finding.Serious("doubt-no-input") }
                : new(peak, PeakStatus.Rejected, Finding.Note("peak-of-shaking"));
        }

        return [.. peaks.Where(peak => Variance(peak) > LeastShare * peaks.Max(Variance)).Select(Judge)];
    }
}
