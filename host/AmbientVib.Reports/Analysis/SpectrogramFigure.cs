using AmbientVib.Modal;
using AmbientVib.Reports.Figures;
using AmbientVib.Signals;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>The spectrum through time, as one small image on a logarithmic frequency axis.</summary>
internal static class SpectrogramFigure
{
    private const int ImageRows = 220;
    private const int MostImageColumns = 240;
    private const int Shades = 32;
    private const int LegendSteps = 4;

    /// <summary>A spectrum stands for this long either side: over half a step, so that jitter leaves no hole.</summary>
    private const double ReachInSteps = 0.75;

    // The darkest and lightest few pixels do not set the scale.
    private const double LightestShare = 0.05;
    private const double DarkestShare = 0.998;

    private static readonly OxyColor LeftOutColour = OxyColor.FromRgb(0xF6, 0xDC, 0xC7);

    /// <summary>One hue from light to dark, which survives a grey print; then the colour of what was left out.</summary>
    private static readonly OxyColor[] Colours =
        [.. OxyPalette.Interpolate(Shades, OxyColors.White, Palette.Sky, Palette.Blue, Palette.Ink).Colors, LeftOutColour];

    public static Figure? Of(ModalResult modal)
    {
        var spectrogram = modal.Evidence.Spectrogram;
        var inBand = spectrogram.FrequenciesHz.Where(hz => hz > 0 && modal.Band.Contains(hz)).ToList();
        if (spectrogram.TimesS.Length < 2 || inBand.Count < 2)
            return null;

        var (lowHz, highHz) = (inBand[0], inBand[^1]);
        var stepS = spectrogram.TimesS.Zip(spectrogram.TimesS.Skip(1), (earlier, later) => later - earlier).Order()
            .ElementAt((spectrogram.TimesS.Length - 1) / 2);
        var span = new TimeRange(spectrogram.TimesS[0] - (stepS / 2), spectrogram.TimesS[^1] + (stepS / 2));
        var decibels = Decibels(spectrogram, Columns(spectrogram.TimesS, span, stepS), lowHz, highHz);
        var sorted = decibels.SelectMany(row => row).Where(double.IsFinite).Order().ToList();
        if (sorted.Count == 0)
            return null;
        var lightest = sorted[(int)(LightestShare * sorted.Count)];
        var rangeDb = Math.Max(1, sorted[(int)(DarkestShare * sorted.Count)] - lightest);
        var pixels = decibels.ConvertAll(row => Array.ConvertAll(row, level =>
            (byte)(double.IsNaN(level) ? Shades : Math.Clamp(Shades * (level - lightest) / rangeDb, 0, Shades - 1))));

        var plot = FigureStyle.Plot(
            FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("modal.time"), span.StartS, span.EndS),
            FigureStyle.Logarithmic(AxisPosition.Left, Phrase.Text("modal.frequency"), lowHz, highHz));
        var middle = new PlotLength(0.5, PlotLengthUnit.RelativeToPlotArea);
        var whole = new PlotLength(1, PlotLengthUnit.RelativeToPlotArea);
        var image = IndexedPng.Of(pixels, Colours);
        plot.Annotations.Add(new ImageAnnotation { ImageSource = image, X = middle, Y = middle, Width = whole, Height = whole });

        var legend = Legend(rangeDb);
        if (pixels.Any(row => row.Contains((byte)Shades)))
            legend.Add(new(Phrase.Text("modal.no-spectrum"), LeftOutColour, LegendMark.Area));
        return new(
            Phrase.Text("modal.spectrogram-caption"),
            [new(plot, 270)],
            legend);
    }

    private static List<LegendEntry> Legend(double rangeDb) =>
    [
        .. Enumerable.Range(1, LegendSteps).Select(step => new LegendEntry(
            Invariant($"{rangeDb * (step - LegendSteps) / LegendSteps:0;-0;0} dB"),
            Colours[(step * Shades / LegendSteps) - 1],
            LegendMark.Area)),
    ];

    /// <summary>For each column of the image, the spectra that fall in it. The times are uneven, and a gap has none.</summary>
    private static List<int[]> Columns(double[] timesS, TimeRange span, double stepS)
    {
        var count = (int)Math.Clamp(Math.Round(span.DurationS / stepS), 1, MostImageColumns);
        var widthS = span.DurationS / count;
        var reachS = Math.Max(widthS / 2, ReachInSteps * stepS);
        return
        [
            .. Enumerable.Range(0, count).Select(column =>
            {
                var middleS = span.StartS + ((column + 0.5) * widthS);
                return Enumerable.Range(0, timesS.Length).Where(i => Math.Abs(timesS[i] - middleS) <= reachS).ToArray();
            }),
        ];
    }

    /// <summary>From the top row down, each pixel the mean of the cells that it covers; NaN where all were left out.</summary>
    private static List<double[]> Decibels(Spectrogram spectrogram, List<int[]> columns, double lowHz, double highHz)
    {
        var rows = new List<double[]>();
        for (var row = ImageRows - 1; row >= 0; row--)
        {
            var firstBin = NearestBin(row);
            var bins = firstBin..Math.Max(firstBin + 1, NearestBin(row + 1));
            rows.Add([.. columns.Select(times => 10 * Math.Log10(Mean(spectrogram.Densities, times, bins)))]);
        }

        return rows;

        int NearestBin(int rowEdge)
        {
            var hz = lowHz * Math.Pow(highHz / lowHz, (double)rowEdge / ImageRows);
            var frequenciesHz = spectrogram.FrequenciesHz;
            var found = Array.BinarySearch(frequenciesHz, hz);
            var above = Math.Clamp(found >= 0 ? found : ~found, 1, frequenciesHz.Length - 1);
            return hz - frequenciesHz[above - 1] < frequenciesHz[above] - hz ? above - 1 : above;
        }
    }

    private static double Mean(IReadOnlyList<double[]> densities, int[] times, Range bins)
    {
        double sum = 0, count = 0;
        foreach (var time in times)
        {
            foreach (var density in densities[time].AsSpan(bins))
            {
                if (!double.IsNaN(density))
                    (sum, count) = (sum + density, count + 1);
            }
        }

        return sum / count;
    }
}
