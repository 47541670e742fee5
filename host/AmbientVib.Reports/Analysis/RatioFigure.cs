using AmbientVib.Modal;
using AmbientVib.Reports.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Analysis;

/// <summary>The top floor's motion over the base's, with their coherence beneath.</summary>
internal static class RatioFigure
{
    private const int RatioHeightPx = 260, CoherenceHeightPx = 140;

    /// <summary>Both panels' plots begin here, so that their frequencies line up.</summary>
    private const int LeftMarginPx = 56;

    /// <summary>Null where no channel stood on the ground or a lower floor.</summary>
    public static Figure? Of(ModalResult modal)
    {
        if (modal.Evidence.Ratios is not [var first, ..] ratios)
            return null;
        var gains = ratios.SelectMany(ratio => ratio.Gains).Where(gain => gain > 0 && double.IsFinite(gain)).DefaultIfEmpty(1);
        PlotModel PlotOf(Axis up, Func<BaseRatio, double[]> values)
        {
            var plot = FigureStyle.Plot(
                FigureStyle.Logarithmic(
                    AxisPosition.Bottom, Phrase.Text("modal.frequency"), first.FrequenciesHz[0], first.FrequenciesHz[^1]),
                up);
            plot.PlotMargins = new(LeftMarginPx, double.NaN, double.NaN, double.NaN);
            foreach (var (index, ratio) in ratios.Index())
            {
                var points = ratio.FrequenciesHz.Zip(values(ratio), (hz, value) => new DataPoint(hz, value));
                plot.Series.Add(FigureStyle.Line([.. points], Palette.Series(index)));
            }

            foreach (var fundamental in modal.Fundamentals)
                plot.Annotations.Add(FigureStyle.VerticalLine(fundamental.Mode.FrequencyHz, Palette.Ink));
            return plot;
        }

        var gainAxis = FigureStyle.Logarithmic(
            AxisPosition.Left, Phrase.Text("modal.ratio"), Math.Max(gains.Min(), gains.Max() / 1e3) / 1.2, 1.5 * gains.Max());
        var coherenceAxis = FigureStyle.Linear(AxisPosition.Left, Phrase.Text("modal.coherence"), 0, 1.02);
        return new(
            Phrase.Text("modal.ratio-caption"),
            [
                new(PlotOf(gainAxis, ratio => ratio.Gains), RatioHeightPx),
                new(PlotOf(coherenceAxis, ratio => ratio.Coherences), CoherenceHeightPx),
            ],
            [
                .. ratios.Select((ratio, i) => new LegendEntry($"{ratio.TopChannel} / {ratio.BaseChannel}", Palette.Series(i))),
                new(Phrase.Text("modal.fundamental"), Palette.Ink, LegendMark.Dashed),
            ]);
    }
}
