using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Decomposition;

/// <summary>
/// Looks for a peak of a given shape in what the known peaks leave unexplained. Dividing the spectrum by their model
/// flattens their skirts, on which a lesser mode shows no peak of its own; and the filter for the shape turns away from them.
/// </summary>
internal sealed class ShapeSearch
{
    private const double CellShareOfFrequency = 0.0025;
    private const int CellsForOneFilter = 6;

    // In half-widths from the centre.
    private const double CoreEnd = 3;
    private const double FlankEnd = 10;

    private const double FewestFlankValues = 30;

    /// <summary>In log frequency. A fit tells nothing of a peak's skirts beyond this, and the flanks say little.</summary>
    private const double Reach = 0.7;

    private static readonly double[] DampingRatios = [0.005, 0.01, 0.02, 0.04];

    private readonly RecordSpectra spectra;
    private readonly double[] shape;
    private readonly double[] logFrequencies;
    private readonly double[] counts;

    /// <summary>Each cell's density over the model's, under the filter that best parts the shape from the model.</summary>
    private readonly double[] ratios;

    /// <summary>The model's density in each cell, in units of the shape's.</summary>
    private readonly double[] levels;

    private ShapeSearch(RecordSpectra spectra, List<Peak> known, double[] shape, FrequencyBand band)
    {
        (this.spectra, this.shape) = (spectra, shape);
        var cross = spectra.Cross;
        var cells = cross.Coarsen(cross.Cells(band.LowHz / 1.4, band.HighHz * 1.4), hz => CellShareOfFrequency * hz);
        logFrequencies = new double[cells.Count];
        (counts, ratios, levels) = (new double[cells.Count], new double[cells.Count], new double[cells.Count]);
        for (var first = 0; first < cells.Count; first += CellsForOneFilter)
        {
            var end = Math.Min(cells.Count, first + CellsForOneFilter);
            var middleHz = cross.CentreHz(cells[(first + end) / 2]);
            var near = known.FindAll(peak => Math.Abs(Math.Log(peak.FrequencyHz / middleHz)) < Reach);
            var weights = spectra.WeightsAt(middleHz);
            var weighted = FilterAt(middleHz, weights, near);
            var filter = Vectors.Product(weighted, weights);
            var gain = Vectors.Dot(filter, shape);
            for (var cell = first; cell < end; cell++)
            {
                var (hz, model) = (cross.CentreHz(cells[cell]), Vectors.Dot(weighted, weighted));
                foreach (var peak in near)
                    model += SkirtAt(peak, hz) * Vectors.Dot(filter, peak.Amplitudes) * Vectors.Dot(filter, peak.Amplitudes);
                logFrequencies[cell] = Math.Log(hz);
                counts[cell] = spectra.IsSpoilt(hz) || near.Exists(peak => peak.Masks(hz)) ? 0 : cross.Count(cells[cell]);
                (ratios[cell], levels[cell]) = (cross.Density(cells[cell], filter) / model, model / (gain * gain));
            }
        }
    }

    /// <summary>The strongest evidence first. One peak may be listed under several shapes.</summary>
    /// <param name="like">Peaks whose shapes to try.</param>
    /// <param name="bandFor">Where to try each.</param>
    public static IEnumerable<Peak> Find(
        RecordSpectra spectra, List<Peak> known, List<Peak> like, Func<Peak, FrequencyBand> bandFor, double leastEvidence)
    {
        var found = new List<Peak>[like.Count];
        Parallel.For(0, like.Count, i => found[i] = Along(spectra, known, like[i].Amplitudes, bandFor(like[i]), leastEvidence));
        return found.SelectMany(peaks => peaks).OrderByDescending(peak => peak.Evidence);
    }

    private static List<Peak> Along(
        RecordSpectra spectra, List<Peak> known, double[] shape, FrequencyBand band, double leastEvidence)
    {
        band = new(Math.Max(band.LowHz, spectra.Band.LowHz), Math.Min(band.HighHz, spectra.Band.HighHz));
        var search = new ShapeSearch(spectra, known, shape, band);
        var seen = new List<Peak>();
        foreach (var dampingRatio in DampingRatios)
        {
            for (var logHz = Math.Log(band.LowHz); logHz < Math.Log(band.HighHz); logHz += dampingRatio / 2)
            {
                if (search.PeakAt(logHz, dampingRatio, leastEvidence) is { } peak)
                    seen.Add(peak);
            }
        }

        return seen.OrderByDescending(peak => peak.Evidence).KeepUnlike((first, second) => first.SeparationFrom(second) < 1.2);
    }

    private static double SkirtAt(Peak peak, double frequencyHz)
    {
        var distance = Math.Log(peak.FrequencyHz / frequencyHz) / Reach;
        return Math.Max(0, 1 - (distance * distance * distance * distance)) * peak.ProfileAt(frequencyHz);
    }

    /// <summary>The inverse of the model's matrix times the shape, among the weighted channels.</summary>
    private double[] FilterAt(double frequencyHz, double[] weights, List<Peak> near)
    {
        var size = weights.Length;
        var model = new double[size * size];
        for (var row = 0; row < size; row++)
            model[row * (size + 1)] = 1;
        foreach (var peak in near)
        {
            var (weighted, skirt) = (Vectors.Product(peak.Amplitudes, weights), SkirtAt(peak, frequencyHz));
            for (var row = 0; row < size; row++)
                Vectors.AddScaled(model.AsSpan(row * size, row + 1), weighted, skirt * weighted[row]);
        }

        var filter = Vectors.Product(shape, weights);
        Cholesky.Factor(model, size);
        Cholesky.Solve(model, filter);
        return filter;
    }

    private Peak? PeakAt(double logHz, double dampingRatio, double leastEvidence)
    {
        var frequencyHz = Math.Exp(logHz);
        var flank = Math.Min(Reach, Math.Max(FlankEnd * dampingRatio,
            (CoreEnd * dampingRatio) + (FewestFlankValues / (frequencyHz * spectra.Cross.EffectiveDurationS))));
        var (first, end) = (CellAt(logHz - (CoreEnd * dampingRatio)), CellAt(logHz + (CoreEnd * dampingRatio)));
        var background = Math.Sqrt(MeanRatio(CellAt(logHz - flank), first) * MeanRatio(end, CellAt(logHz + flank)));
        double Profile(int cell)
        {
            var detuning = (logFrequencies[cell] - logHz) / dampingRatio;
            return 1 / (1 + (detuning * detuning));
        }

        double excess = 0, energy = 0;
        for (var cell = first; cell < end; cell++)
        {
            var profile = Profile(cell);
            excess += counts[cell] * profile * ((ratios[cell] / background) - 1);
            energy += counts[cell] * profile * profile;
        }

        // The likelihood ratio is never above its Gaussian approximation, which is far cheaper.
        var height = excess / energy;
        if (!(height > 0 && height * excess / 2 > leastEvidence))
            return null;
        double evidence = 0;
        for (var cell = first; cell < end; cell++)
        {
            var added = height * Profile(cell);
            evidence += counts[cell] * ((ratios[cell] / background * added / (1 + added)) - Math.Log(1 + added));
        }

        if (evidence < leastEvidence)
            return null;
        var scale = Math.Sqrt(height * background * levels[(first + end) / 2]);
        return new(frequencyHz, dampingRatio, Array.ConvertAll(shape, value => scale * value))
        {
            Evidence = evidence,
            FoundBy = [IdentificationMethod.Bayesian],
        };
    }

    private int CellAt(double logHz) => Array.BinarySearch(logFrequencies, logHz) is var index && index < 0 ? ~index : index;

    private double MeanRatio(int first, int end)
    {
        double sum = 0, count = 0;
        for (var cell = first; cell < end; cell++)
            (sum, count) = (sum + (counts[cell] * ratios[cell]), count + counts[cell]);
        return sum / count;
    }
}
