using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;
using NumFlat;

namespace AmbientVib.Modal.Spectra;

/// <summary>The curves that figures draw, cut to the band and thinned to what an eye can use.</summary>
internal static class EvidenceCurves
{
    private const double LineShareOfFrequency = 0.003;
    private const int SingularValueCount = 3;
    private const int MostSpectrogramRows = 200;

    /// <summary>Neighbouring lines are averaged where they are closer than a logarithmic axis shows.</summary>
    public static SpectrumCurves Thinned(
        SpectrumCurves curves, FrequencyBand band, double shareOfFrequency = LineShareOfFrequency)
    {
        var groups = new List<Range>();
        var hz = curves.FrequenciesHz;
        var first = Math.Max(1, Array.FindIndex(hz, value => value >= band.LowHz));
        while (first < hz.Length && hz[first] <= band.HighHz)
        {
            var end = Math.Min(hz.Length, first + Math.Max(1, (int)(shareOfFrequency * first)));
            groups.Add(first..end);
            first = end;
        }

        double[] Averaged(double[] values) => [.. groups.Select(group => values[group].Average())];
        return curves with { FrequenciesHz = Averaged(hz), Densities = [.. curves.Densities.Select(Averaged)] };
    }

    /// <summary>Of the building's channels as they are, unweighted, with the tones taken out.</summary>
    public static SpectrumCurves SingularValues(RecordSpectra spectra)
    {
        var cross = spectra.Cross;
        var channels = Enumerable.Range(0, cross.ChannelCount).Where(channel => !spectra.IsGround[channel]).ToArray();
        var count = Math.Min(SingularValueCount, channels.Length);

        // Each point averages enough values for the lower singular values to exist, and overlaps its neighbours.
        double HalfWidthHz(double hz) => Math.Max(LineShareOfFrequency * hz, Math.Min(0.05 * hz, 4 / cross.EffectiveDurationS));
        var points = cross.Coarsen(cross.Cells(spectra.Band.LowHz, spectra.Band.HighHz), hz => LineShareOfFrequency * hz);
        double[] frequenciesHz = [.. points.Select(cross.CentreHz)];
        double[][] values = [.. Enumerable.Range(0, count).Select(_ => new double[points.Count])];
        Parallel.For(0, points.Count, point =>
        {
            var hz = frequenciesHz[point];
            var around = cross.Cells(hz - HalfWidthHz(hz), hz + HalfWidthHz(hz));
            var eigenvalues = Eigenvalues(cross, around.IsEmpty ? points[point] : around, channels);
            for (var rank = 0; rank < count; rank++)
                values[rank][point] = Math.Max(eigenvalues[rank], 1e-6 * eigenvalues[0]);
        });
        string[] names = ["σ1", "σ2", "σ3"];
        return new(frequenciesHz, names[..count], values, WelchSpectra.UnitOf(spectra));
    }

    public static Spectrogram Spectrogram(RecordSpectra spectra)
    {
        const double ColumnShareOfFrequency = 0.02;
        var samples = spectra.UsedDurationS * spectra.RateHz;
        var length = Math.Clamp(1 << BitOperations.Log2((uint)(samples / 16) + 1), 64, 4096);
        var hop = (int)Math.Max(length / 4, samples / MostSpectrogramRows);
        var timesS = new List<double>();
        var rows = new List<double[]>();
        double[] frequenciesHz = [];
        foreach (var block in spectra.ConditionedBlocks())
        {
            var count = (int)Math.Round(block.Length / (double)hop);
            for (var step = 0; step < count && block.Length >= length; step++)
            {
                var centre = (step + 0.5) * block.Length / count;
                var first = Math.Clamp((int)centre - (length / 2), 0, block.Length - length);
                var welch = new Welch(block.Samples.Length, block.RateHz, length);
                var isUsable = welch.AddSegment(block, first);
                var sum = new double[welch.FrequenciesHz.Length];
                foreach (var densities in welch.Densities.Where((_, channel) => !spectra.IsGround[channel]))
                    Vectors.AddScaled(sum, densities, isUsable ? 1 : double.NaN);
                var row = Thinned(new(welch.FrequenciesHz, [], [sum], ""), spectra.Band, ColumnShareOfFrequency);
                frequenciesHz = row.FrequenciesHz;
                timesS.Add(block.StartS + (centre / block.RateHz));
                rows.Add(row.Densities[0]);
            }
        }

        return new([.. timesS], frequenciesHz, rows, WelchSpectra.UnitOf(spectra));
    }

    /// <summary>The largest first.</summary>
    private static double[] Eigenvalues(CrossSpectrum cross, CellRange cells, int[] channels)
    {
        double[] real = new double[cross.ChannelCount * cross.ChannelCount], imaginary = new double[real.Length];
        cross.Mean(cells, real);
        cross.MeanImaginary(cells, imaginary);
        var matrix = new Mat<Complex>(channels.Length, channels.Length);
        for (var row = 0; row < channels.Length; row++)
        {
            for (var column = 0; column < channels.Length; column++)
            {
                var entry = (channels[row] * cross.ChannelCount) + channels[column];
                matrix[row, column] = new(real[entry], imaginary[entry]);
            }
        }

        return [.. matrix.GetSingularValues()];
    }
}
