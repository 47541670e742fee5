using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Builds the set of peaks that the spectra need. It starts from the evident ones, so that no fit straddles two of
/// them; tries each further candidate beside those, keeping it if it adds evidence; looks on the tall peaks' skirts;
/// and at the end measures every peak with all its neighbours in place.
/// </summary>
internal sealed class ModeSearch
{
    /// <summary>Bounds the time spent on a real spectrum with a hundred ripples; the weakest go untried.</summary>
    private const int MostTrials = 100;

    private const int MostSkirtTrials = 10;

    /// <summary>Peaks nearer than this, in their summed half-widths, are refitted when the other one changes.</summary>
    private const double CoupledSeparation = 4;

    private readonly RecordSpectra spectra;
    private readonly double leastEvidence;
    private List<Peak> peaks = [];

    private ModeSearch(RecordSpectra spectra)
    {
        this.spectra = spectra;
        leastEvidence = Significance.WorthListing(spectra.BuildingChannelCount);
    }

    /// <param name="evident">Distinct peaks that need no fit to be believed.</param>
    /// <param name="candidates">The likeliest first.</param>
    public static List<Peak> Run(RecordSpectra spectra, List<Peak> evident, IEnumerable<Peak> candidates)
    {
        var search = new ModeSearch(spectra);
        search.Settle(evident);
        search.TryEach(candidates);
        search.TrySkirts();
        search.MeasureAll();
        return search.peaks;
    }

    private void Settle(List<Peak> evident)
    {
        peaks = [.. evident];
        for (var i = 0; i < peaks.Count; i++)
        {
            if (!peaks[i].IsTone && LocalFit.Of(spectra, peaks[i], peaks[i].NeighboursAmong(peaks)) is { } fit
                && PeakMeasurement.KeepsToPeak(fit.Fitted(0), peaks[i]))
            {
                peaks[i] = TargetOf(fit);
            }
        }

        for (var i = peaks.Count - 1; i > 0; i--)
        {
            if (peaks.Take(i).Any(stronger => PeakPairs.AreOneMode(spectra, stronger, peaks[i])))
                peaks.RemoveAt(i);
        }
    }

    private void TryEach(IEnumerable<Peak> candidates)
    {
        var refused = new List<Peak>();
        var trials = 0;
        foreach (var candidate in candidates)
        {
            if (refused.Exists(other => PeakPairs.AreSame(spectra, other, candidate))
                || PeakPairs.Explain(spectra, peaks, candidate))
            {
                continue;
            }

            if (!TryAdd(candidate))
                refused.Add(candidate);
            if (++trials == MostTrials)
                return;
        }
    }

    /// <summary>A mode on the skirt of a far taller one of like shape makes no peak in any singular value.</summary>
    private void TrySkirts()
    {
        const double LeastProminence = 10, ReachRatio = 1.8;
        var tall = peaks.FindAll(peak => !peak.IsTone && spectra.Prominence(peak) > LeastProminence);
        static FrequencyBand Around(Peak peak) => new(peak.FrequencyHz / ReachRatio, peak.FrequencyHz * ReachRatio);
        bool AreAlike(Peak first, Peak second) =>
            PeakPairs.AreSame(spectra, first, second) || PeakPairs.AreOneMode(spectra, first, second);
        var sightings = ShapeSearch.Find(spectra, peaks, tall, Around, leastEvidence)
            .Where(sighting => !peaks.Exists(peak => AreAlike(peak, sighting))).KeepUnlike(AreAlike);
        foreach (var sighting in sightings.Take(MostSkirtTrials))
            TryAdd(sighting);
    }

    private bool TryAdd(Peak candidate)
    {
        if (LocalFit.Of(spectra, candidate, peaks) is not { } fit || !fit.TargetStandsOut())
            return false;
        var target = fit.Fitted(0);
        var neighbours = Enumerable.Range(1, fit.Peaks.Count - 1).Select(fit.Fitted).ToList();
        if (neighbours.Exists(neighbour => PeakPairs.AreOneMode(spectra, neighbour, target)) || fit.Evidence() < leastEvidence)
            return false;

        for (var i = 0; i < neighbours.Count; i++)
        {
            var before = fit.Peaks[i + 1];
            if (!before.IsTone && neighbours[i].SeparationFrom(target) < CoupledSeparation
                && PeakMeasurement.KeepsToPeak(neighbours[i], before))
            {
                peaks[peaks.IndexOf(before)] = neighbours[i];
            }
        }

        peaks.Add(TargetOf(fit));
        return true;
    }

    /// <summary>Two overlapping peaks may each make the other needless, so they go one at a time, the weakest first.</summary>
    private void MeasureAll()
    {
        Measure(_ => true);
        while (WeakestNeedless() is { } weakest)
        {
            peaks.Remove(weakest);
            Measure(peak => peak.SeparationFrom(weakest) < CoupledSeparation);
        }
    }

    private void Measure(Predicate<Peak> isDue)
    {
        var measured = new Peak[peaks.Count];
        Parallel.For(0, peaks.Count, i => measured[i] = !peaks[i].IsTone && isDue(peaks[i])
            ? PeakMeasurement.Of(spectra, peaks[i], peaks[i].NeighboursAmong(peaks))
            : peaks[i]);
        peaks = [.. measured];
    }

    private Peak? WeakestNeedless() => peaks
        .Where(peak => peak.Evidence < leastEvidence
            || peaks.Exists(other => !ReferenceEquals(other, peak) && PeakPairs.AreOneMode(spectra, other, peak)))
        .MinBy(peak => peak.Evidence + Math.Log(1 + peak.SignalToNoise));

    private Peak TargetOf(LocalFit fit)
    {
        var peak = fit.Fitted(0) with { Amplitudes = FittedShape.Of(spectra, fit).Amplitudes };

        // A first fit of a faint peak is too rough to condemn it; the screening judges it after the last.
        var isSure = peak.Evidence >= Significance.Sure(spectra.BuildingChannelCount);
        return isSure && ToneTest.IsTone(spectra, peak) ? peak with { IsTone = true } : peak;
    }
}
