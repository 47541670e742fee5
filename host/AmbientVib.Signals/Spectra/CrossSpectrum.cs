using System.Numerics;

namespace AmbientVib.Signals.Spectra;

/// <summary>
/// The cross-spectral matrix of a whole recording, in cells a thousandth of their frequency wide or one line, whichever
/// is more. That is a tenth of the width of a mode with 0.5 % damping, so the cells hold all that a fit can use, and
/// their number hardly grows with the record. They are kept as running sums, so the mean over any band costs the same.
/// </summary>
internal sealed class CrossSpectrum
{
    private const double CellShareOfFrequency = 0.001;

    private readonly int[] firstLines;
    private readonly double lineSpacingHz;
    private readonly double[] realSums;
    private readonly double[] imaginarySums;
    private readonly int size;
    private double independentPerLine;

    public CrossSpectrum(int channelCount, double lineSpacingHz, FrequencyBand band)
    {
        ChannelCount = channelCount;
        size = channelCount * channelCount;
        this.lineSpacingHz = lineSpacingHz;
        var edges = new List<int>();
        for (var line = Math.Max(1, (int)(band.LowHz / lineSpacingHz)); line * lineSpacingHz <= band.HighHz;)
        {
            edges.Add(line);
            line += Math.Max(1, (int)Math.Round(CellShareOfFrequency * line));
        }

        firstLines = [.. edges];
        realSums = new double[firstLines.Length * size];
        imaginarySums = new double[firstLines.Length * size];
    }

    public int ChannelCount { get; }

    public int CellCount => firstLines.Length - 1;

    /// <summary>Independent spectral values for each hertz, which is the effective duration.</summary>
    public double EffectiveDurationS => independentPerLine / lineSpacingHz;

    /// <param name="floorDensities">White noise to add to each channel, below which its lines are not to be believed.</param>
    public void Add(BlockSpectrum block, double[] floorDensities)
    {
        independentPerLine += block.IndependentShare;
        Parallel.Invoke(() => AddPart(block, floorDensities), () => AddPart(block, floorDensities: null));
    }

    /// <summary>The cells whose centres lie in the band, which may be none.</summary>
    public CellRange Cells(double lowHz, double highHz)
    {
        var first = FirstCellFrom(lowHz);
        return new(first, Math.Max(first, FirstCellFrom(highHz)));
    }

    public double CentreHz(CellRange cells) => (firstLines[cells.First] + firstLines[cells.End] - 1) * lineSpacingHz / 2;

    /// <summary>The lines of a block's transform that the cells hold.</summary>
    public (int First, int End) Lines(CellRange cells) => (firstLines[cells.First], firstLines[cells.End]);

    public double WidthHz(CellRange cells) => (firstLines[cells.End] - firstLines[cells.First]) * lineSpacingHz;

    /// <summary>How many independent complex values the cells' mean rests on.</summary>
    public double Count(CellRange cells) => (firstLines[cells.End] - firstLines[cells.First]) * independentPerLine;

    /// <summary>The real part of the mean density matrix, row by row.</summary>
    public void Mean(CellRange cells, Span<double> matrix) => Difference(realSums, cells, matrix);

    public void MeanImaginary(CellRange cells, Span<double> matrix) => Difference(imaginarySums, cells, matrix);

    public double Density(CellRange cells, int channel)
    {
        var entry = channel * (ChannelCount + 1);
        return (realSums[(cells.End * size) + entry] - realSums[(cells.First * size) + entry]) / Count(cells);
    }

    /// <summary>The mean density of the channels' sum under <paramref name="weights"/>.</summary>
    public double Density(CellRange cells, ReadOnlySpan<double> weights) =>
        (Vectors.Bilinear(weights, realSums.AsSpan(cells.End * size, size), weights)
            - Vectors.Bilinear(weights, realSums.AsSpan(cells.First * size, size), weights)) / Count(cells);

    /// <summary>The mean of one weighted sum of the channels times the conjugate of another.</summary>
    public Complex Density(CellRange cells, double[] first, double[] second)
    {
        double Part(double[] sums) => Vectors.Bilinear(first, sums.AsSpan(cells.End * size, size), second)
            - Vectors.Bilinear(first, sums.AsSpan(cells.First * size, size), second);
        return new Complex(Part(realSums), Part(imaginarySums)) / Count(cells);
    }

    /// <summary>Joins neighbouring cells into ranges at least <paramref name="widthHz"/> wide at their frequency.</summary>
    public List<CellRange> Coarsen(CellRange cells, Func<double, double> widthHz)
    {
        var ranges = new List<CellRange>();
        for (var first = cells.First; first < cells.End;)
        {
            var wantedHz = widthHz(firstLines[first] * lineSpacingHz);
            var end = first + 1;
            while (end < cells.End && WidthHz(new(first, end)) < wantedHz)
                end++;
            ranges.Add(new(first, end));
            first = end;
        }

        return ranges;
    }

    private int FirstCellFrom(double frequencyHz)
    {
        int low = 0, high = CellCount;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (CentreHz(new(middle, middle + 1)) < frequencyHz)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private void Difference(double[] sums, CellRange cells, Span<double> matrix)
    {
        var scale = 1 / Count(cells);
        ReadOnlySpan<double> before = sums.AsSpan(cells.First * size, size), after = sums.AsSpan(cells.End * size, size);
        for (var i = 0; i < before.Length; i++)
            matrix[i] = (after[i] - before[i]) * scale;
    }

    /// <param name="floorDensities">For the real part; null for the imaginary part.</param>
    private void AddPart(BlockSpectrum block, double[]? floorDensities)
    {
        var (sums, mirror) = floorDensities is null ? (imaginarySums, -1) : (realSums, 1);
        var widest = CellCount == 0 ? 0 : 2 * (firstLines[^1] - firstLines[^2]);
        double[] running = new double[size], products = new double[ChannelCount];
        double[] values = new double[ChannelCount * widest], turned = new double[widest];
        for (var cell = 0; cell < CellCount; cell++)
        {
            var lineCount = firstLines[cell + 1] - firstLines[cell];
            for (var row = 0; row < ChannelCount; row++)
            {
                var own = values.AsSpan(row * widest, 2 * lineCount);
                block.Lines(row).Slice(firstLines[cell], lineCount).Parts().CopyTo(own);
                var factor = floorDensities is null ? TimesMinusI(own, turned) : own;
                Vectors.Dots(factor, values, widest, products.AsSpan(0, row + 1));
                for (var column = 0; column < row; column++)
                {
                    running[(row * ChannelCount) + column] += products[column];
                    running[(column * ChannelCount) + row] += mirror * products[column];
                }

                if (floorDensities is not null)
                    running[row * (ChannelCount + 1)] += products[row] + (lineCount * floorDensities[row]);
            }

            Vectors.AddScaled(sums.AsSpan((cell + 1) * size, size), running, block.IndependentShare);
        }
    }

    /// <summary>The imaginary part of a product is the real part with one factor turned so.</summary>
    private static Span<double> TimesMinusI(Span<double> parts, double[] turned)
    {
        for (var i = 0; i < parts.Length; i += 2)
            (turned[i], turned[i + 1]) = (parts[i + 1], -parts[i]);
        return turned.AsSpan(0, parts.Length);
    }
}

/// <summary>Cells <paramref name="First"/> up to, and without, <paramref name="End"/>.</summary>
internal readonly record struct CellRange(int First, int End)
{
    public bool IsEmpty => End <= First;
}
