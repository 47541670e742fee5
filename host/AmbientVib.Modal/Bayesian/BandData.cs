using System.Numerics;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Bayesian;

internal sealed record PeakPair(int First, int Second);

/// <summary>
/// The spectra around a peak, seen in the few directions that the shapes of it and its neighbours span. The other
/// directions hold only noise, so leaving them out loses nothing and makes the fit's cost independent of the channel count.
/// </summary>
internal sealed record BandData
{
    /// <summary>A shape that leaves less than this of its length outside the others' span adds no direction.</summary>
    private const double LeastNewShare = 0.15;

    private const double CellsInHalfWidth = 3;

    /// <summary>Far from every peak the spectrum changes slowly, and a cell may be this share of that distance wide.</summary>
    private const double CellShareOfDistance = 0.15;

    /// <param name="tones">Their cores are left out.</param>
    public BandData(RecordSpectra spectra, FrequencyBand band, IReadOnlyList<Peak> peaks, List<Peak> tones)
    {
        var cross = spectra.Cross;
        CentreHz = peaks[0].FrequencyHz;
        Weights = spectra.WeightsAt(CentreHz);
        Basis = Span(peaks, Weights);
        Filters = [.. Basis.Select(direction => Vectors.Product(direction, Weights))];
        List<Peak> features = [.. peaks, .. tones];
        Cells = cross.Coarsen(cross.Cells(band.LowHz, band.HighHz), hz => CellWidthHz(hz, features));
        var clear = Cells.FindAll(cell =>
            !tones.Exists(tone => tone.Masks(cross.CentreHz(cell))) && !spectra.IsSpoilt(cross.CentreHz(cell)));
        Cells = clear.Count > Cells.Count / 4 ? clear : Cells;
        FrequenciesHz = new double[Cells.Count];
        Counts = new double[Cells.Count];
        Matrices = new double[Cells.Count * Rank * Rank];
        var full = new double[cross.ChannelCount * cross.ChannelCount];
        for (var cell = 0; cell < Cells.Count; cell++)
        {
            FrequenciesHz[cell] = cross.CentreHz(Cells[cell]);
            Counts[cell] = cross.Count(Cells[cell]);
            cross.Mean(Cells[cell], full);
            var matrix = Matrices.AsSpan(cell * Rank * Rank);
            for (var row = 0; row < Rank; row++)
            {
                for (var column = 0; column <= row; column++)
                {
                    matrix[(row * Rank) + column] = matrix[(column * Rank) + row] =
                        Vectors.Bilinear(Filters[row], full, Filters[column]);
                }
            }
        }

        DurationS = cross.EffectiveDurationS;
        PeakCount = peaks.Count;
        for (var second = 1; second < peaks.Count; second++)
        {
            for (var first = 0; first < second; first++)
            {
                if (PeakPairs.ShareForce(spectra, peaks[first], peaks[second]))
                    CoupledPeaks.Add(new(first, second));
            }
        }
    }

    public double CentreHz { get; }

    public double DurationS { get; }

    public int PeakCount { get; }

    /// <summary>The pairs of peaks, the earlier first, that show a common force.</summary>
    public List<PeakPair> CoupledPeaks { get; } = [];

    /// <summary>Of the channels, making each one's noise floor 1.</summary>
    public double[] Weights { get; }

    /// <summary>Orthonormal directions among the weighted channels; the first is the first peak's shape.</summary>
    public double[][] Basis { get; }

    /// <summary>The same directions as weights of the plain channels.</summary>
    public double[][] Filters { get; }

    public int Rank => Basis.Length;

    public List<CellRange> Cells { get; }

    public double[] FrequenciesHz { get; }

    /// <summary>Independent complex values in each cell.</summary>
    public double[] Counts { get; }

    /// <summary>Each cell's <see cref="Rank"/> by <see cref="Rank"/> density matrix.</summary>
    public double[] Matrices { get; private init; }

    public ReadOnlySpan<double> MatrixOf(int cell) => Matrices.AsSpan(cell * Rank * Rank, Rank * Rank);

    /// <summary>
    /// The same band with the record weighted through time. The weights act on what is left when the peak is filtered
    /// out, which is white and stays so; on the peak itself they would add damping.
    /// </summary>
    public BandData Weighted(RecordSpectra spectra, Peak peak, GustWeights weights)
    {
        const double MarginShare = 1.1;
        var block = spectra.LongestBlock;
        double halfWidthHz = peak.DampingRatio * peak.FrequencyHz, root = Math.Sqrt(1 + peak.SignalToNoise);
        Complex Whitening(double hz) =>
            new Complex(halfWidthHz, hz - peak.FrequencyHz) / new Complex(root * halfWidthHz, hz - peak.FrequencyHz);
        var whole = new CellRange(Cells[0].First, Cells[^1].End);
        var reachHz = MarginShare * spectra.Cross.WidthHz(whole) / 2;
        var series = Array.ConvertAll(Filters, filter =>
            new BandSeries(block, filter, spectra.Cross.CentreHz(whole), reachHz, Whitening).Weigh(weights.Weights));
        foreach (var each in series)
            Baseband.ToLines(each.Values);

        var matrices = new double[Matrices.Length];
        for (var cell = 0; cell < Cells.Count; cell++)
        {
            var (first, end) = spectra.Cross.Lines(Cells[cell]);
            for (var line = first; line < end; line++)
            {
                var index = Baseband.IndexOf(line - series[0].CentreLine, series[0].Values.Length);
                var scale = 1 / (Whitening(line * block.LineSpacingHz).SquaredMagnitude() * (end - first));
                for (var entry = 0; entry < Rank * Rank; entry++)
                {
                    matrices[(cell * Rank * Rank) + entry] +=
                        scale * (series[entry / Rank].Values[index] * Complex.Conjugate(series[entry % Rank].Values[index])).Real;
                }
            }
        }

        Array.ForEach(series, each => each.Dispose());
        return this with { Matrices = matrices };
    }

    private static double CellWidthHz(double frequencyHz, List<Peak> peaks)
    {
        var widthHz = 0.02 * frequencyHz;
        foreach (var peak in peaks)
        {
            var nearHz = peak.DampingRatio * peak.FrequencyHz / CellsInHalfWidth;
            widthHz = Math.Min(widthHz, Math.Max(nearHz, CellShareOfDistance * Math.Abs(frequencyHz - peak.FrequencyHz)));
        }

        return widthHz;
    }

    private static double[][] Span(IReadOnlyList<Peak> peaks, double[] weights)
    {
        var basis = new List<double[]>();
        foreach (var peak in peaks)
        {
            var direction = RecordSpectra.DirectionOf(peak, weights);
            foreach (var earlier in basis)
                Vectors.AddScaled(direction, earlier, -Vectors.Dot(direction, earlier));
            if (Vectors.Normalise(direction) >= LeastNewShare || basis.Count == 0)
                basis.Add(direction);
        }

        return [.. basis];
    }
}
