using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Decomposition;

/// <summary>A peak as one width of window and one singular vector show it; rank 0 is the first vector.</summary>
internal sealed record Sighting(Peak Peak, int Rank);

/// <summary>
/// Frequency domain decomposition (Brincker, Zhang and Andersen 2001) at several resolutions. At each frequency and
/// width the spectral matrix is decomposed, and each singular vector is asked whether the spectrum along it peaks there.
/// The second and third vectors reveal a mode that lies under a stronger one with another shape.
/// </summary>
internal static class SingularValuePeaks
{
    private const int MostRanks = 3;
    private const double LeastContrastRatio = 1.3;
    private const double StepInHalfWidths = 0.6;
    private static readonly double[] DampingRatios = [0.002, 0.004, 0.008, 0.016, 0.032, 0.064];

    /// <summary>The same peak at several widths is listed at each. The strongest evidence comes first.</summary>
    public static List<Sighting> Find(RecordSpectra spectra, FrequencyBand band, double leastEvidence)
    {
        var byWidth = new List<Sighting>[DampingRatios.Length];
        Parallel.For(0, byWidth.Length, i =>
        {
            var cross = spectra.Cross;
            var singular = new SingularDirections(cross.ChannelCount, Math.Min(MostRanks, spectra.BuildingChannelCount));
            var matrix = new double[cross.ChannelCount * cross.ChannelCount];
            byWidth[i] = Scan(spectra, band, DampingRatios[i], leastEvidence, (window, weights) =>
            {
                cross.Mean(window.Core, matrix);
                singular.Update(matrix, weights);
                return singular.Directions;
            });
        });
        return [.. byWidth.SelectMany(sightings => sightings).OrderByDescending(sighting => sighting.Peak.Evidence)];
    }

    private static List<Sighting> Scan(
        RecordSpectra spectra, FrequencyBand band, double dampingRatio, double leastEvidence,
        Func<PeakWindow, double[], double[][]> directionsAt)
    {
        var cross = spectra.Cross;
        var sightings = new List<Sighting>();

        // Below this the width is under half a line, and a wider scan covers it.
        var resolvedFromHz = dampingRatio == DampingRatios[^1] ? 0 : 0.4 / (dampingRatio * cross.EffectiveDurationS);
        for (var hz = Math.Max(band.LowHz, resolvedFromHz); hz <= band.HighHz; hz *= 1 + (StepInHalfWidths * dampingRatio))
        {
            var window = PeakWindow.Around(cross, hz, dampingRatio);
            if (!window.IsComplete)
                continue;
            var weights = spectra.WeightsAt(hz);
            var directions = directionsAt(window, weights);
            for (var rank = 0; rank < directions.Length; rank++)
            {
                var filter = Vectors.Product(directions[rank], weights);
                var contrast = window.Measure(cross, filter);
                if (contrast.Ratio < LeastContrastRatio || contrast.Evidence < leastEvidence)
                    continue;
                var amplitudes = RecordSpectra.AmplitudesOf(directions[rank], weights, contrast.PeakDensity);
                var peak = Peak.Of(hz, dampingRatio, amplitudes, contrast, IdentificationMethod.Decomposition);
                KeepTaller(spectra, sightings, new(peak, rank));
            }
        }

        return sightings;
    }

    /// <summary>Neighbouring steps see the same peak; the sighting nearest its top stays.</summary>
    private static void KeepTaller(RecordSpectra spectra, List<Sighting> sightings, Sighting sighting)
    {
        for (var i = sightings.Count - 1; i >= Math.Max(0, sightings.Count - MostRanks); i--)
        {
            var (earlier, later) = (sightings[i].Peak, sighting.Peak);
            if (earlier.SeparationFrom(later) > 1 || spectra.Likeness(earlier, later) < 0.5)
                continue;
            if (Vectors.Dot(later.Amplitudes, later.Amplitudes) > Vectors.Dot(earlier.Amplitudes, earlier.Amplitudes))
                sightings[i] = sighting;
            return;
        }

        sightings.Add(sighting);
    }
}
