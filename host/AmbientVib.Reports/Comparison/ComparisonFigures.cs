using AmbientVib.Reports.Figures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Comparison;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

internal static class ComparisonFigures
{
    private const int PanelsAcross = 3;
    private const int MostPanels = 9;
    private const int MostDotsAPanel = 600;
    private const int LongestTitleLength = 30;
    private const int TickSpacingPx = 28;
    private const int CurvePoints = 40;

    /// <summary>A guide for the eye, not a criterion.</summary>
    private const double GuideError = 0.2;

    private static LegendEntry[] AgreementLegend =>
    [
        new(Phrase.Text("compare.legend.exact"), Palette.Ink),
        new(Invariant($"± {GuideError:0%}"), Palette.Grey, LegendMark.Dashed),
    ];

    public static Figure? Formulas(FormulaComparison comparison)
    {
        var panels = comparison.Summary.Where(score => score.Rank is not null).Take(MostPanels).Select(score =>
        {
            var points =
                score.Counted.Select(each => new DataPoint(each.MeasuredPeriodS, each.Prediction.PeriodS.GetValueOrDefault()));
            var measured = score.Basis == PeriodBasis.Ambient
                ? Phrase.Text("compare.measured")
                : MeasuredTimes(comparison.Settings.Factor);
            var plot = Agreement([.. points], measured);
            plot.Title = TitleOf(score);
            return new Panel(plot, 250, Panel.FullWidthPx / PanelsAcross);
        }).ToList();
        return panels.Count == 0 ? null : new(Phrase.Text("compare.figure.formulas"), panels, AgreementLegend);
    }

    /// <summary>Null where the buildings are too few, or too alike, to show a trend.</summary>
    public static Figure? Bias(FormulaComparison comparison)
    {
        var panels = comparison.Biases.Where(bias => bias.Bands.Count > 1).Select(bias =>
        {
            var mostRatio = 1.1 * Math.Max(1 + (2 * GuideError), bias.Points.Max(point => point.Ratio));
            double lowestM = 0.9 * bias.Bands[0].FromM, tallestM = 1.05 * bias.Bands[^1].ToM;
            var plot = FigureStyle.Plot(
                FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("compare.column.height"), lowestM, tallestM),
                FigureStyle.Linear(AxisPosition.Left, Phrase.Text("compare.axis.ratio"), 0, mostRatio));
            plot.Title = TitleOf(bias.Score);
            plot.Series.Add(Dots([.. bias.Points.Select(point => new DataPoint(point.HeightM, point.Ratio))]));
            AddGuides(plot, ratio => [new(lowestM, ratio), new(tallestM, ratio)]);
            foreach (var band in bias.Bands)
            {
                if (band.MeanRatio is not { } mean)
                    continue;
                var line = FigureStyle.Line([new(0.99 * band.FromM, mean), new(1.01 * band.ToM, mean)], Palette.Vermilion);
                line.StrokeThickness = 2.5;
                plot.Series.Add(line);
            }

            return new Panel(plot, 220, Panel.FullWidthPx / PanelsAcross);
        }).ToList();
        LegendEntry[] legend = [new(Phrase.Text("compare.legend.band"), Palette.Vermilion), .. AgreementLegend];
        return panels.Count == 0 ? null : new(Phrase.Text("compare.figure.bias"), panels, legend);
    }

    public static Figure Fit(LocalFit fit, double factor)
    {
        var measured = MeasuredTimes(factor);
        var leftOut = Agreement(
            [.. fit.Points.Zip(fit.LeftOutPeriodsS, (point, periodS) => new DataPoint(point.PeriodS, periodS))], measured);
        leftOut.Title = Phrase.Text("compare.panel.left-out");

        // With Lw in the law, the periods are brought to one wall ratio so that a single curve can stand for it.
        double? typical = fit.Law.WallRatioExponent is null
            ? null
            : Math.Exp(fit.Points.Average(point => Math.Log(point.WallRatioPerM ?? 1)));
        var overHeight = FigureStyle.Plot(
            FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("compare.column.height")),
            FigureStyle.Linear(AxisPosition.Left, measured, 0));
        overHeight.Title = typical is null
            ? Phrase.Text("compare.panel.law")
            : Phrase.Text("compare.panel.law-at", ("wallRatio", typical));
        double lowestM = 0.9 * fit.Points.Min(point => point.HeightM), tallestM = 1.05 * fit.Points.Max(point => point.HeightM);
        var heightsM = Enumerable.Range(0, CurvePoints + 1)
            .Select(i => double.Lerp(lowestM, tallestM, (double)i / CurvePoints))
            .ToList();
        foreach (var law in new[] { fit.Law, fit.Lower, fit.Upper })
        {
            var curve = heightsM.Select(heightM => new DataPoint(heightM, law.PeriodS(heightM, typical)));
            overHeight.Series.Add(FigureStyle.Line(curve, Palette.Vermilion, law == fit.Law ? LineStyle.Solid : LineStyle.Dash));
        }

        var brought = fit.Points.Select(point => new DataPoint(
            point.HeightM, point.PeriodS * fit.Law.PeriodS(1, typical) / fit.Law.PeriodS(1, point.WallRatioPerM)));
        overHeight.Series.Insert(0, Dots([.. brought]));

        return new(
            Phrase.Text("compare.figure.fit"),
            [new(overHeight, 300, 448), new(leftOut, 300, Panel.FullWidthPx - 448)],
            [
                new(Phrase.Text("compare.legend.law"), Palette.Vermilion),
                new(Phrase.Text("compare.legend.bounds"), Palette.Vermilion, LegendMark.Dashed),
                .. AgreementLegend,
            ]);
    }

    private static string MeasuredTimes(double factor) => Phrase.Text("compare.axis.measured-times", ("factor", factor));

    private static string TitleOf(FormulaScore score) =>
        ComparisonVerdict.NameOf(score.Formula) is { Length: > LongestTitleLength } name
            ? $"{name[..LongestTitleLength]}…"
            : ComparisonVerdict.NameOf(score.Formula);

    /// <summary>Of very many points an even share is drawn, small and pale, which keeps the report light.</summary>
    private static ScatterSeries Dots(List<DataPoint> points)
    {
        // An odd stride takes both directions of a table that has them in turn.
        var stride = ((points.Count + MostDotsAPanel - 1) / MostDotsAPanel) | 1;
        var (opacity, radiusPx) = points.Count > 100 ? ((byte)110, 1.6) : ((byte)200, 3);
        var drawn = points.Where((_, index) => index % stride == 0);
        return FigureStyle.Dots(drawn, OxyColor.FromAColor(opacity, Palette.Blue), radiusPx);
    }

    private static void AddGuides(PlotModel plot, Func<double, DataPoint[]> lineAtRatio)
    {
        plot.Series.Add(FigureStyle.Line(lineAtRatio(1), Palette.Ink));
        foreach (var ratio in new[] { 1 - GuideError, 1 + GuideError })
            plot.Series.Add(FigureStyle.Line(lineAtRatio(ratio), Palette.Grey, LineStyle.Dash));
    }

    private static PlotModel Agreement(List<DataPoint> points, string measuredTitle)
    {
        var mostS = 1.08 * points.Max(point => Math.Max(point.X, point.Y));
        var across = FigureStyle.Linear(AxisPosition.Bottom, measuredTitle, 0, mostS);
        var up = FigureStyle.Linear(AxisPosition.Left, Phrase.Text("compare.predicted"), 0, mostS);
        across.IntervalLength = up.IntervalLength = TickSpacingPx;
        var plot = FigureStyle.Plot(across, up);
        AddGuides(plot, ratio => [new(0, 0), new(mostS, ratio * mostS)]);
        plot.Series.Add(Dots(points));
        return plot;
    }
}
