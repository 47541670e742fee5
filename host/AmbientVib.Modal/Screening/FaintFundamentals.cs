using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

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

    /// <summary>
    /// With less evidence a peak's own line in plan is mostly noise, and it keeps the one that it was sought with.
    /// </summary>
    private const double EvidenceForOwnLine = 6;

    /// <summary>A second sway mode lies up to this many times above the first, as in a pure cantilever.</summary>
    private const double MostSecondModeRatio = 6.5;

    private const double MostDirectionRatio = 2.5;

    /// <summary>The strongest evidence first.</summary>
    /// <param name="swaying">The sure modes that move in plan, by rising frequency.</param>
    /// <param name="known">Every peak that the fits must allow for.</param>
    public static List<Peak> Find(RecordSpectra spectra, List<Peak> swaying, List<Peak> known)
    {
        if (swaying.Count == 0)
            return [];
        var across = swaying.Take(2).Select(peak => peak with { Amplitudes = Across(spectra, peak.Amplitudes) })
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
            plane.Add(Across(spectra, sighting.Amplitudes));
            peak = PeakMeasurement.Of(spectra, peak with { Amplitudes = Within(plane, peak.Amplitudes) }, known);
        }

        // A microseism's hump is lumpy, and its lumps are no more chance than they are modes.
        var isOnHump = known.Exists(other => other.DampingRatio > PeakScreen.HighestShoulderDamping
            && spectra.Prominence(other) * other.ProfileAt(peak.FrequencyHz) > 1 && other.SeparationFrom(peak) < 3);
        var isNew = peak.Evidence > LeastEvidence && !known.Exists(other => PeakPairs.AreOneMode(spectra, other, peak));
        return isNew && PeakScreen.HasOnlyDoubtsOf(spectra, peak)
            ? peak with
            {
                Amplitudes = Within(plane, peak.Amplitudes),
                Evidence = isOnHump ? peak.Evidence / 2 : peak.Evidence,
            }
            : null;
    }

    /// <param name="plane">Shapes at right angles.</param>
    private static double[] Within(List<double[]> plane, double[] amplitudes)
    {
        var within = new double[amplitudes.Length];
        foreach (var shape in plane)
            Vectors.AddScaled(within, shape, Vectors.Dot(shape, amplitudes) / (Vectors.Dot(shape, shape) + double.Epsilon));
        return within;
    }

    /// <summary>A shape turned a quarter turn in plan; zero unless every x channel has its y.</summary>
    private static double[] Across(RecordSpectra spectra, double[] shape)
    {
        List<int> Along(Axis axis) => [.. Enumerable.Range(0, shape.Length).Where(i => spectra.Channels[i].Direction == axis)];
        List<int> alongX = Along(Axis.X), alongY = Along(Axis.Y);
        var turned = new double[shape.Length];
        foreach (var (x, y) in alongX.Count == alongY.Count ? alongX.Zip(alongY) : [])
            (turned[x], turned[y]) = (-shape[y], shape[x]);
        return turned;
    }
}
