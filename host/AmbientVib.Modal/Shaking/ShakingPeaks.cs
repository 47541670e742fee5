using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Transfer;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Shaking;

/// <summary>
/// The modes in an earthquake or a sweep, whose own spectrum is neither flat nor well averaged. They are the resonances of
/// the top's ratio to the base, and any other clear peaks of its smoothed spectrum, which may be the shaking's own.
/// </summary>
internal static class ShakingPeaks
{
    /// <summary>Independent values under the smoothing, which leave chance peaks under <see cref="LeastContrast"/>.</summary>
    private const double SmoothedValues = 3;

    private const double LeastContrast = 4;

    /// <summary>How far a peak of the smoothed spectrum may lie from the mode, in log frequency.</summary>
    private const double SmoothedPeakSd = 0.1;

    /// <summary>By rising frequency. A mode that several channels show is measured in the one that moves most.</summary>
    /// <param name="durationS">The length of steady motion that the record is worth.</param>
    public static List<Peak> Find(RecordSpectra spectra, List<ChannelPair> pairs, List<BaseTransfer> transfers, double durationS)
    {
        var smoothed = new SmoothedSpectra(spectra.Cross, spectra.Band, SmoothedValues / 2 / durationS);
        IEnumerable<(int Top, Peak Peak)> In(ChannelPair pair)
        {
            var transfer = transfers.Find(each => each.Pair == pair);
            List<Peak> resonant =
                [.. transfer?.Resonances.Select(resonance => OfResonance(spectra, transfer, resonance, durationS)) ?? []];

            // A broad mode has ripples all the way from its own frequency to the one with the base held.
            bool IsNew(Peak peak) => !resonant.Exists(mode => new FrequencyBand(
                mode.FrequencyHz * (1 - SmoothedPeakSd - mode.DampingRatio),
                mode.RelativeToBase!.FrequencyHz * (1 + SmoothedPeakSd + mode.DampingRatio)).Contains(peak.FrequencyHz));
            bool IsOwn(Peak peak) =>
                pairs.TrueForAll(other => Math.Abs(peak.Amplitudes[other.Top]) < 2 * Math.Abs(peak.Amplitudes[pair.Top]));
            return resonant.Concat(OfSpectrum(spectra, smoothed, pair.Top, durationS).Where(IsNew)).Where(IsOwn)
                .Select(peak => (pair.Top, peak));
        }

        bool AreOneMode((int Top, Peak Peak) first, (int Top, Peak Peak) second) =>
            first.Top != second.Top
            && Math.Abs(Math.Log(first.Peak.FrequencyHz / second.Peak.FrequencyHz))
                < SmoothedPeakSd + first.Peak.DampingRatio + second.Peak.DampingRatio
            && (spectra.Channels[first.Top].Direction is { } axis && axis == spectra.Channels[second.Top].Direction
                || ModalAssurance.Between(first.Peak.Amplitudes, second.Peak.Amplitudes) > 0.7);
        return
        [
            .. pairs.SelectMany(In).OrderBy(each => each.Peak.RelativeToBase is null)
                .ThenByDescending(each => Math.Abs(each.Peak.Amplitudes[each.Top])).KeepUnlike(AreOneMode)
                .Select(each => each.Peak).OrderBy(peak => peak.FrequencyHz),
        ];
    }

    /// <summary>The whole system's mode that goes with a resonance of the ratio.</summary>
    public static Peak OfResonance(RecordSpectra spectra, BaseTransfer transfer, BaseRelativeMode resonance, double durationS) =>
        Measured(spectra, transfer.Pair.Top, transfer.SystemFrequency(resonance), durationS, resonance) with
        {
            SignalToNoise = transfer.PowerRatioAt(resonance.FrequencyHz),
        };

    private static IEnumerable<Peak> OfSpectrum(RecordSpectra spectra, SmoothedSpectra smoothed, int top, double durationS)
    {
        var densities = smoothed.Densities(Vectors.Unit(spectra.Channels.Count, top));
        return SmoothedSpectra.Peaks(densities, LeastContrast)
            .Select(i => Measured(spectra, top, new(smoothed.FrequenciesHz[i], SmoothedPeakSd), durationS, null) with
            {
                SignalToNoise = SmoothedSpectra.Contrast(densities, i),
            });
    }

    /// <summary>
    /// The frequency is the centroid of the top's spectrum under the prior. A sharp peak decides it alone; for a broad or
    /// ragged one the prior does, and the spread says so.
    /// </summary>
    private static Peak Measured(RecordSpectra spectra, int top, LogNormal prior, double durationS, BaseRelativeMode? resonance)
    {
        var cross = spectra.Cross;
        var reach = Math.Exp((3 * prior.LogSd) + (1 / (prior.MedianHz * cross.EffectiveDurationS)));
        var cells = cross.Coarsen(cross.Cells(prior.MedianHz / reach, prior.MedianHz * reach), _ => 0);
        var weights = cells.ConvertAll(cell => prior.At(cross.CentreHz(cell)) * cross.Density(cell, top) * cross.WidthHz(cell));
        double Mean(Func<double, double> value) =>
            cells.Zip(weights, (cell, weight) => weight * value(cross.CentreHz(cell))).Sum() / weights.Sum();
        var hz = Mean(hz => hz);
        var spreadHz = Math.Sqrt(Mean(other => Math.Pow(other - hz, 2)));

        // A resonance's power is pi z f times its peak density, and its core holds about two thirds of that density.
        var core =
            cross.Cells(hz - spreadHz - (0.5 / cross.EffectiveDurationS), hz + spreadHz + (0.5 / cross.EffectiveDurationS));
        var dampingRatio = resonance?.DampingRatio
            ?? cells.Sum(cell => cross.Density(cell, top) * cross.WidthHz(cell))
                / (Math.PI * hz * cross.Density(core, top)) / 1.5;
        var own = Vectors.Unit(cross.ChannelCount, top);
        double[] amplitudes = [.. own.Select((_, i) =>
            cross.Density(core, own, Vectors.Unit(own.Length, i)).Real / Math.Sqrt(cross.Density(core, top)))];
        var values = Math.Max(1, 2 * spreadHz * durationS);
        return new(hz, dampingRatio, amplitudes)
        {
            FoundBy = [IdentificationMethod.Peaks],
            RelativeToBase = resonance,
            Uncertainty = new(spreadHz, dampingRatio / Math.Sqrt(1 + values), null),
        };
    }
}
