using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Gathers the peaks that might be a fundamental too faint for the open search, which would leave a higher mode or torsion
/// in its place. The sure modes give the shapes and the band to try. Whether any is believed is decided with all in view.
/// </summary>
internal static class FaintFundamentals
{
    private const int MostShapes = 5;
    private const int MostTrials = 8;
    private const double SameShapeLikeness = 0.95;
    private const double LeastEvidence = 3;
    private const double HighestDamping = 0.12;
    private const double MostRoughShare = 0.7;

    /// <summary>
    /// With less evidence a peak's own line in plan is mostly noise, and it keeps the one that it was sought with.
    /// </summary>
    private const double EvidenceForOwnLine = 6;

    /// <summary>A second sway mode lies up to this many times above the first, as in a pure cantilever.</summary>
    private const double MostSecondModeRatio = 6.5;

    private const double MostDirectionRatio = 2.5;

    /// <summary>
    /// The peaks, and after them any that a search along the shapes of the lowest sure ones adds or measures better.
    /// </summary>
    public static List<Peak> AddedTo(RecordSpectra spectra, List<Peak> peaks)
    {
        var sure = peaks.FindAll(peak => peak.Evidence >= Significance.Sure(spectra.BuildingChannelCount));
        var swaying = sure.Where(peak => !peak.IsTone && peak.DampingRatio is > Machine.LeastModeDamping and < HighestDamping
                && Vectors.Length(spectra.Across(peak.Amplitudes)) > Vectors.Length(peak.Amplitudes) / Math.Sqrt(2))
            .OrderBy(peak => peak.FrequencyHz).ToList();

        // Amid real motion a faint peak is a ripple; only on the sensor's own noise may it be a fundamental.
        if (swaying.Take(3).All(peak => spectra.RoughShare(peak) > MostRoughShare))
            return peaks;
        var found = Find(spectra, swaying, sure);
        bool IsReplaced(Peak peak) => !sure.Contains(peak)
            && found.Exists(other => PeakPairs.AreSame(spectra, peak, other) || PeakPairs.AreOneMode(spectra, peak, other));
        return [.. peaks.Where(peak => !IsReplaced(peak)), .. found];
    }

    /// <param name="swaying">By rising frequency.</param>
    /// <param name="known">Every peak that the fits must allow for.</param>
    private static List<Peak> Find(RecordSpectra spectra, List<Peak> swaying, List<Peak> known)
    {
        var across = swaying.Take(2).Select(peak => peak with { Amplitudes = spectra.Across(peak.Amplitudes) })
            .Where(peak => peak.Amplitudes.Any(value => value != 0));
        var shapes = swaying.Take(MostShapes).OrderByDescending(spectra.Prominence).Concat(across)
            .KeepUnlike((first, second) => spectra.Likeness(first, second) > SameShapeLikeness);
        var band = new FrequencyBand(swaying[0].FrequencyHz / MostSecondModeRatio, swaying[0].FrequencyHz * MostDirectionRatio);
        bool AreAlike(Peak first, Peak second) => first.SeparationFrom(second) < 1 && spectra.Likeness(first, second) > 0.3;
        var trials = ShapeSearch.Find(spectra, known, shapes, _ => band, LeastEvidence).KeepUnlike(AreAlike);
        var measured = new Peak?[Math.Min(MostTrials, trials.Count)];
        Parallel.For(0, measured.Length, i => measured[i] = Measured(spectra, trials[i], known));
        return measured.OfType<Peak>().OrderByDescending(peak => peak.Evidence).KeepUnlike(AreAlike);
    }

    private static Peak? Measured(RecordSpectra spectra, Peak sighting, List<Peak> known)
    {
        var peak = PeakMeasurement.Of(spectra, sighting, known);
        var plane = new List<double[]> { sighting.Amplitudes };
        if (peak.Evidence > EvidenceForOwnLine)
        {
            plane.Add(spectra.Across(sighting.Amplitudes));
            peak = PeakMeasurement.Of(spectra, peak with { Amplitudes = Within(plane, peak.Amplitudes) }, known);
        }

        var isNew = peak.Evidence > LeastEvidence && !known.Exists(other => PeakPairs.AreOneMode(spectra, other, peak));
        return isNew ? peak with { Amplitudes = Within(plane, peak.Amplitudes) } : null;
    }

    /// <param name="plane">Shapes at right angles.</param>
    private static double[] Within(List<double[]> plane, double[] amplitudes)
    {
        var within = new double[amplitudes.Length];
        foreach (var shape in plane)
            Vectors.AddScaled(within, shape, Vectors.Dot(shape, amplitudes) / (Vectors.Dot(shape, shape) + double.Epsilon));
        return within;
    }
}
