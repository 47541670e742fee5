using AmbientVib.Modal.Screening;
using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Pipeline;

/// <summary>Turns a screened peak into a mode as users see it.</summary>
internal static class ModeReport
{
    // How much the methods with no error bars of their own scatter in the accuracy benchmark, over the limit of precision.
    private const double ScatterOverLimit = 2.4;
    private const double PickedScatterOverLimit = 3.6;

    /// <param name="channelIndices">
    /// For each channel on the grid, its place among the recording's <paramref name="channelCount"/>.
    /// </param>
    public static Mode Of(RecordSpectra spectra, ScreenedPeak screened, IReadOnlyList<int> channelIndices, int channelCount)
    {
        var peak = screened.Peak;
        var largest = peak.Amplitudes.MaxBy(Math.Abs);
        double[] OnAllChannels(double[] values, double scale)
        {
            var all = new double[channelCount];
            for (var i = 0; i < values.Length; i++)
                all[channelIndices[i]] = values[i] / scale;
            return all;
        }

        // Au (2014), with the first-order cost of noise. The limit is one of random motion, and a free decay is not that.
        var cycles = spectra.Kind == RecordKind.FreeDecay && peak.Uncertainty is { Amplitudes: null }
            ? double.PositiveInfinity
            : peak.FrequencyHz * spectra.UsedDurationS;
        var scatter = (peak.FoundBy is [IdentificationMethod.Peaks] ? PickedScatterOverLimit : ScatterOverLimit)
            * Math.Sqrt(1 + (8 / Math.Max(peak.SignalToNoise, 0.5)));
        var limitHz = peak.FrequencyHz * Math.Sqrt(peak.DampingRatio / (2 * Math.PI * cycles));
        var dampingLimit = peak.DampingRatio / Math.Sqrt(2 * Math.PI * peak.DampingRatio * cycles);
        var randomHz = Math.Max(limitHz, peak.Uncertainty?.FrequencyHz ?? scatter * limitHz);
        var isAmbient = spectra.Kind == RecordKind.Ambient;
        return new()
        {
            FrequencyHz = peak.FrequencyHz,
            FrequencySdHz = double.Hypot(randomHz, screened.SystematicSdHz),
            SystematicSdHz = screened.SystematicSdHz,
            DampingRatio = isAmbient ? spectra.TrueDamping(peak) : peak.DampingRatio,
            DampingRatioSd = Math.Max(dampingLimit, peak.Uncertainty?.DampingRatio ?? scatter * dampingLimit),
            Shape = OnAllChannels(peak.Amplitudes, largest),
            ShapeSd = peak.Uncertainty?.Amplitudes is { } sds ? OnAllChannels(sds, Math.Abs(largest)) : null,
            SignalToNoise = peak.SignalToNoise,
            FoundBy = peak.FoundBy,
            RelativeToBase = peak.RelativeToBase,
            Findings = screened.Reason is { } reason ? [reason] : [],
            Strength = new(
                spectra.VelocityVariance(peak), isAmbient ? spectra.Prominence(peak) : peak.SignalToNoise, screened.LogOdds,
                screened.RoughShare, screened.Drive),
        };
    }
}
