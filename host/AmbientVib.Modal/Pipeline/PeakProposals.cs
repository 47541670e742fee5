using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Peaks;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Subspace;
using AmbientVib.Modal.Tones;

namespace AmbientVib.Modal.Pipeline;

/// <summary>The peaks that each method proposes for one recording, before screening.</summary>
internal sealed class PeakProposals(RecordSpectra spectra)
{
    private readonly Lazy<SpectrumCurves> welch = new(() => WelchSpectra.Of(spectra));
    private readonly Lazy<StabilisationDiagram> diagram = new(() => new(spectra));

    public SpectrumCurves Welch => welch.Value;

    public StabilisationDiagram Diagram => diagram.Value;

    /// <returns>
    /// The peaks, and the spectra in which they were found: for the fitted methods, with strong gusts evened out.
    /// </returns>
    public (RecordSpectra Searched, List<Peak> Peaks) By(IdentificationMethod method) => method switch
    {
        IdentificationMethod.Peaks => (spectra, Unfitted(WelchPeaks.Find(spectra, Welch))),
        IdentificationMethod.Decomposition => (spectra, Unfitted(EnhancedDecomposition.Measure(spectra, SightingsIn(spectra)))),
        IdentificationMethod.Subspace => (spectra, Unfitted(Diagram.Peaks())),
        _ => Fitted(withSubspace: method == IdentificationMethod.Combined),
    };

    /// <summary>The tallest unmistakable peak between the band's top and the highest frequency that the spectra hold.</summary>
    public double? ClearPeakAboveBandHz() =>
        EvidentPeaks.Among(spectra, SingularValuePeaks.Find(
                spectra, new(spectra.Band.HighHz, spectra.RateHz / 2), Significance.Sure(spectra.BuildingChannelCount)))
            .Find(peak => peak.Unfitted is not null)?.FrequencyHz;

    private static List<Sighting> SightingsIn(RecordSpectra searched) =>
        SingularValuePeaks.Find(searched, searched.Band, Significance.WorthFitting(searched.BuildingChannelCount));

    /// <summary>Puts the evidence of peaks that no model has fitted on the footing of those that one has.</summary>
    private List<Peak> Unfitted(List<Peak> found) => found.ConvertAll(peak =>
    {
        if (peak.Evidence < Significance.WorthListing(spectra.BuildingChannelCount))
            return peak;
        peak = peak with { IsTone = IsBlurredTone(peak, found), SignalToNoise = spectra.Prominence(peak) };
        return EvidentPeaks.IsUnmistakable(peak)
            ? peak with { Unfitted = peak }
            : peak with { Evidence = peak.Evidence / Overdispersion.OfBackground(spectra, peak) };
    });

    /// <summary>These methods blur a tone until it is as wide as a mode; only a fit sees how narrow it is.</summary>
    private bool IsBlurredTone(Peak peak, List<Peak> found)
    {
        var others = found.FindAll(other => other.SeparationFrom(peak) > 1 && EvidentPeaks.IsUnmistakable(other));
        return LocalFit.Of(spectra, peak, others)?.Fitted(0) is { } fitted
            && fitted.SeparationFrom(peak) < 1
            && (ToneTest.IsTone(spectra, fitted) || spectra.TrueDamping(fitted) < Machine.LeastModeDamping);
    }

    private (RecordSpectra, List<Peak>) Fitted(bool withSubspace)
    {
        var columns = Task.Run(() => withSubspace ? Diagram.Peaks() : []);
        var (searched, sightings) = (spectra, SightingsIn(spectra));
        var evident = EvidentPeaks.Among(spectra, sightings);
        if (Gusts.OfSightings(spectra, evident) is { AreStrong: true } gusts)
        {
            searched = spectra.Weighted(gusts.WeightsForSearch());
            sightings = SightingsIn(searched);
            evident = EvidentPeaks.Among(searched, sightings);
        }

        List<Peak> candidates = [.. sightings.Select(sighting => sighting.Peak), .. columns.GetAwaiter().GetResult()];
        var peaks = ModeSearch.Run(searched, evident, candidates.OrderByDescending(peak => peak.Evidence));
        return (searched, peaks.ConvertAll(peak => peak with { FoundBy = MethodsThatSaw(peak, candidates) }));
    }

    private List<IdentificationMethod> MethodsThatSaw(Peak peak, List<Peak> candidates)
    {
        var alike = candidates.FindAll(other => other.SeparationFrom(peak) < 1 && spectra.Likeness(peak, other) > 0.5);
        bool Saw(IdentificationMethod method) => method == IdentificationMethod.Bayesian
            ? peak.Uncertainty is not null
            : peak.FoundBy.Contains(method) || alike.Exists(other => other.FoundBy.Contains(method));
        return [.. Array.FindAll(Enum.GetValues<IdentificationMethod>(), Saw)];
    }
}
