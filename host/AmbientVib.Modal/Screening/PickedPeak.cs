using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Screening;

/// <summary>The Bayesian fit of the peak at a given frequency, such as one that a reviewer points at.</summary>
internal static class PickedPeak
{
    private const double StartingDamping = 0.015;

    /// <summary>A fit that ends farther than this share from the pick has found some other peak.</summary>
    private const double FarthestShare = 0.1;

    public static Peak? Fit(RecordSpectra spectra, double frequencyHz, List<Peak> known)
    {
        var window = PeakWindow.Around(spectra.Cross, frequencyHz, StartingDamping);
        if (!spectra.Band.Contains(frequencyHz) || !window.IsComplete)
            return null;

        var direction = SingularDirections.Of(spectra, window.Core, frequencyHz, 1)[0];
        var picked = spectra.Sight(frequencyHz, StartingDamping, direction, IdentificationMethod.Bayesian);
        var nearest = known.Where(peak => peak.SeparationFrom(picked) < 0.7).MinBy(peak => peak.SeparationFrom(picked));
        var others = known.FindAll(peak => !ReferenceEquals(peak, nearest));
        var fitted = PeakMeasurement.Of(spectra, nearest ?? picked, others);
        return fitted.Evidence > 0 && Math.Abs((fitted.FrequencyHz / frequencyHz) - 1) < FarthestShare
            ? fitted with { FoundBy = [IdentificationMethod.Bayesian] }
            : null;
    }
}
