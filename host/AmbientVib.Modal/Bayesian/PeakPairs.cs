using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Bayesian;

/// <summary>Tells whether a peak is something new beside those already known.</summary>
internal static class PeakPairs
{
    /// <summary>Shapes more alike than this cannot part two peaks; only a valley between them can.</summary>
    private const double SameShapeLikeness = 0.9;

    /// <summary>In summed half-widths: two equal peaks this far apart dip to 40 % between them.</summary>
    private const double ValleySeparation = 2;

    private const double NarrowestModeDamping = 0.0025;
    private const double WidestModeDamping = 0.1;

    public static bool AreSame(RecordSpectra spectra, Peak known, Peak candidate) =>
        known.SeparationFrom(candidate) < 0.7
        && Math.Abs(Math.Log(known.DampingRatio / candidate.DampingRatio)) < 1
        && spectra.Likeness(known, candidate) > 0.7;

    /// <summary>
    /// A real peak is lopsided or ragged, and its channels are not quite in phase. Two oscillators would fit either
    /// better than one, and yet there is one mode.
    /// </summary>
    public static bool AreOneMode(RecordSpectra spectra, Peak first, Peak second)
    {
        var narrower = Math.Min(first.DampingRatio, second.DampingRatio);
        var wider = Math.Max(first.DampingRatio, second.DampingRatio);
        var isToneOnMode = first.IsTone != second.IsTone || (narrower < NarrowestModeDamping && wider > 4 * narrower);
        var isModeOnHump = wider > Math.Max(WidestModeDamping, 3 * narrower);
        var separation = first.SeparationFrom(second);
        if (isToneOnMode || isModeOnHump || separation >= 2 * ValleySeparation)
            return false;

        var likeness = spectra.Likeness(first, second);
        if (likeness > SameShapeLikeness)
        {
            // A flat top is fitted best by narrow peaks at its two edges, which no valley parts.
            var valley = Valley(spectra, first, second);
            var (one, other) = (spectra.Prominence(first), spectra.Prominence(second));
            var areAlikeInHeight = Math.Min(one, other) > Math.Max(10, Math.Max(one, other) / 4);
            return separation < ValleySeparation
                ? separation < 1.3 || valley.Ratio < 1.6 || valley.Evidence < 7
                : areAlikeInHeight && valley.Ratio < 1.4;
        }

        var isSameFrequency = Math.Abs(Math.Log(first.FrequencyHz / second.FrequencyHz)) < 0.007;
        return separation < ValleySeparation && (likeness > 0.3 || isSameFrequency) && MoveInQuadrature(spectra, first, second);
    }

    /// <summary>
    /// Modes with independent forces are in no fixed phase; with a common one, each lags the other where it peaks.
    /// </summary>
    public static bool ShareForce(RecordSpectra spectra, Peak first, Peak second)
    {
        const double LeastDeviations = 2.7;
        if (first.IsTone || second.IsTone || spectra.Likeness(first, second) > SameShapeLikeness)
            return false;
        var both = Quadratures(spectra, first, second);
        var chanceSd = Math.Sqrt(both.Sum(each => each.Count) / 2);
        return Math.Abs(both.Sum(each => each.Coherency * each.Count)) > LeastDeviations * chanceSd;
    }

    /// <summary>Whether the known peaks account for the candidate's core. It is far cheaper than a fit.</summary>
    public static bool Explain(RecordSpectra spectra, List<Peak> known, Peak candidate)
    {
        var cross = spectra.Cross;
        var window = PeakWindow.Around(cross, candidate.FrequencyHz, candidate.DampingRatio);
        if (!window.IsComplete
            || known.Exists(peak => AreSame(spectra, peak, candidate) || IsPartOfTone(spectra, peak, candidate)))
        {
            return true;
        }

        // One peak fitted to two close modes accounts for the power of both, but not for their shapes.
        if (candidate.FoundBy.Contains(IdentificationMethod.Subspace)
            && known.Exists(peak => peak.SeparationFrom(candidate) < 1.5))
        {
            return false;
        }

        var filter = spectra.FilterFor(candidate);
        var contrast = window.Measure(cross, filter);
        var background = Math.Max(contrast.Flank - Modelled(cross, known, filter, contrast.FlankCells), 0.3 * contrast.Flank);
        var excess = contrast with { Flank = background + Modelled(cross, known, filter, window.Core) };
        return excess.Ratio < 1.25 || excess.Evidence < Significance.WorthFitting(spectra.BuildingChannelCount);
    }

    private static bool IsPartOfTone(RecordSpectra spectra, Peak tone, Peak candidate) =>
        tone.Masks(candidate.FrequencyHz) && candidate.DampingRatio < 0.01 && spectra.Likeness(tone, candidate) > 0.7;

    private static double Modelled(CrossSpectrum cross, List<Peak> peaks, double[] filter, CellRange cells)
    {
        const int Points = 8;
        double sum = 0, widthHz = cross.WidthHz(cells), centreHz = cross.CentreHz(cells);

        // A fit tells nothing of a peak's skirts beyond its band.
        bool IsNear(Peak peak) => Math.Abs(Math.Log(peak.FrequencyHz / centreHz)) < Math.Max(0.2, 15 * peak.DampingRatio);
        foreach (var peak in peaks.Where(IsNear))
        {
            var density = Math.Pow(Vectors.Dot(filter, peak.Amplitudes), 2);
            for (var point = 0; point < Points; point++)
                sum += density * peak.ProfileAt(centreHz + (widthHz * (((point + 0.5) / Points) - 0.5)));
        }

        return sum / Points;
    }

    /// <summary>The lower of two peaks against the spectrum between them, where their skirts should meet.</summary>
    private static Contrast Valley(RecordSpectra spectra, Peak first, Peak second)
    {
        var (cross, filter) = (spectra.Cross, spectra.FilterFor(first));
        var spanHz = second.FrequencyHz - first.FrequencyHz;
        var firstShare = Math.Sqrt(first.DampingRatio) / (Math.Sqrt(first.DampingRatio) + Math.Sqrt(second.DampingRatio));
        CellRange Around(double centreHz, double share) =>
            cross.Cells(centreHz - Math.Abs(share * spanHz / 3), centreHz + Math.Abs(share * spanHz / 3));
        var middle = Around(first.FrequencyHz + (firstShare * spanHz), Math.Min(firstShare, 1 - firstShare));
        CellRange[] tops =
            [Around(first.FrequencyHz, firstShare * firstShare * 2), Around(second.FrequencyHz, Math.Pow(1 - firstShare, 2) * 2)];
        if (middle.IsEmpty || tops[0].IsEmpty || tops[1].IsEmpty)
            return default;
        var lower = tops.MinBy(top => cross.Density(top, filter));
        return new(cross.Density(lower, filter), cross.Density(middle, filter), cross.Count(lower), cross.Count(middle), middle);
    }

    /// <summary>Whether the motion across the first shape is mostly the same motion a quarter cycle later.</summary>
    private static bool MoveInQuadrature(RecordSpectra spectra, Peak first, Peak second) =>
        Quadratures(spectra, first, second).Any(each => Math.Pow(each.Coherency, 2) > Math.Max(0.3, 4 / each.Count));

    /// <summary>
    /// At each of two peaks, how far the two shapes move a quarter cycle apart. For their 2 by 2 spectral matrix, that is the
    /// imaginary part over the root of the real part's determinant.
    /// </summary>
    private static (double Coherency, double Count)[] Quadratures(RecordSpectra spectra, Peak first, Peak second)
    {
        var cross = spectra.Cross;
        double[] real = new double[cross.ChannelCount * cross.ChannelCount], imaginary = new double[real.Length];
        double[] one = spectra.FilterFor(first), other = spectra.FilterFor(second);
        (double, double) At(Peak peak)
        {
            var core = PeakWindow.Around(cross, peak.FrequencyHz, peak.DampingRatio).Core;
            if (core.IsEmpty)
                return (0, 0);
            cross.Mean(core, real);
            cross.MeanImaginary(core, imaginary);
            var inPhase = Vectors.Bilinear(one, real, other);
            var determinant = (Vectors.Bilinear(one, real, one) * Vectors.Bilinear(other, real, other)) - (inPhase * inPhase);
            return (Vectors.Bilinear(one, imaginary, other) / Math.Sqrt(determinant), cross.Count(core));
        }

        return [At(first), At(second)];
    }
}
