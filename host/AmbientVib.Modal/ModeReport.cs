using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal;

/// <summary>Turns a screened peak into a mode as users see it.</summary>
internal static class ModeReport
{
    // How much the methods with no error bars of their own scatter in the accuracy benchmark, over the limit of precision.
    private const double ScatterOverLimit = 2.4;
    private const double PickedScatterOverLimit = 3.6;

    /// <param name="channelIndices">
    /// For each channel on the grid, its place among the recording's <paramref name="channelCount"/>.
    /// </param>
    public static Mode Of(RecordSpectra spectra, Peak peak, IReadOnlyList<int> channelIndices, int channelCount)
    {
        var largest = peak.Amplitudes.MaxBy(Math.Abs);
        double[] OnAllChannels(double[] values, double scale)
        {
            var all = new double[channelCount];
            for (var i = 0; i < values.Length; i++)
                all[channelIndices[i]] = values[i] / scale;
            return all;
        }

        // Au (2014), with the first-order cost of noise.
        var cycles = peak.FrequencyHz * spectra.UsedDurationS;
        var scatter = (peak.FoundBy is [IdentificationMethod.Peaks] ? PickedScatterOverLimit : ScatterOverLimit)
            * Math.Sqrt(1 + (8 / Math.Max(peak.SignalToNoise, 0.5)));
        var limitHz = peak.FrequencyHz * Math.Sqrt(peak.DampingRatio / (2 * Math.PI * cycles));
        var dampingLimit = peak.DampingRatio / Math.Sqrt(2 * Math.PI * peak.DampingRatio * cycles);
        return new()
        {
            FrequencyHz = peak.FrequencyHz,
            FrequencySdHz = Math.Max(limitHz, peak.Uncertainty?.FrequencyHz ?? scatter * limitHz),
            DampingRatio = spectra.TrueDamping(peak),
            DampingRatioSd = Math.Max(dampingLimit, peak.Uncertainty?.DampingRatio ?? scatter * dampingLimit),
            Shape = OnAllChannels(peak.Amplitudes, largest),
            ShapeSd = peak.Uncertainty is { } uncertainty ? OnAllChannels(uncertainty.Amplitudes, Math.Abs(largest)) : null,
            SignalToNoise = peak.Uncertainty is null ? spectra.Prominence(peak) : peak.SignalToNoise,
            FoundBy = peak.FoundBy,
            Note = peak.Note,
            Strength = StrengthOf(spectra, peak),
        };
    }

    /// <summary>Raw counts are taken for velocity, which lies between the other two things that they might be.</summary>
    private static ModeStrength StrengthOf(RecordSpectra spectra, Peak peak)
    {
        var derivatives = spectra.Channels[0].Unit.Quantity switch
        {
            Quantity.Acceleration => 2,
            Quantity.Displacement => 0,
            _ => 1,
        };
        var variance = Vectors.Dot(peak.Amplitudes, peak.Amplitudes) * peak.DampingRatio * peak.FrequencyHz;
        return new(variance / Math.Pow(peak.FrequencyHz, 2 * (derivatives - 1)), spectra.Prominence(peak));
    }
}
