using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Decomposition;

/// <summary>The peaks that anyone would point at in the first singular value, each at the width that suits it.</summary>
internal static class EvidentPeaks
{
    /// <summary>A peak this many times above both flanks is real however unsteady the excitation was.</summary>
    private const double UnmistakableSignalToNoise = 10;

    public static bool IsUnmistakable(Peak peak) => peak.SignalToNoise >= UnmistakableSignalToNoise;

    /// <summary>The tallest first.</summary>
    public static List<Peak> Among(RecordSpectra spectra, IEnumerable<Sighting> sightings)
    {
        var sure = Significance.Sure(spectra.BuildingChannelCount);
        var strong = sightings.Where(sighting => sighting.Rank == 0 && sighting.Peak.Evidence > 1.5 * sure)
            .Select(sighting => sighting.Peak).ToList();
        return Distinct(spectra, strong).ConvertAll(peak =>
        {
            // A ragged top is tallest in a narrow window, and stands out most in a wide one.
            var widths = strong.Where(other => other.SeparationFrom(peak) < 1 && spectra.Likeness(peak, other) > 0.7);
            return peak with { Unfitted = widths.Where(IsUnmistakable).MinBy(other => other.DampingRatio) };
        });
    }

    /// <summary>
    /// Of overlapping sightings the tallest stays, its height taken two standard errors low. That passes over both the
    /// chance spike on a broad peak and the broad window round two narrow ones.
    /// </summary>
    public static List<Peak> Distinct(RecordSpectra spectra, IEnumerable<Peak> sightings)
    {
        double SureHeight(Peak peak) => Vectors.Dot(peak.Amplitudes, peak.Amplitudes)
            * Math.Exp(-2 / Math.Sqrt(2.4 * peak.DampingRatio * peak.FrequencyHz * spectra.Cross.EffectiveDurationS));
        return sightings.OrderByDescending(SureHeight)
            .KeepUnlike((peak, sighting) => peak.SeparationFrom(sighting) < 1.6 && spectra.Likeness(peak, sighting) > 0.3);
    }
}
