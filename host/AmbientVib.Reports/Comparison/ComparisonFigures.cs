using AmbientVib.Reports.Figures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Comparison;
using OxyPlot;
using OxyPlot.Axes;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

internal static class ComparisonFigures
{
    private const int PanelsAcross = 3;
    private const int MostPanels = 9;
    private const int LongestTitleLength = 24;
    private const int TickSpacingPx = 28;
    private const int CurvePoints = 40;

    /// <summary>A guide for the eye, not a criterion.</summary>
    private const double GuideError = 0.2;

    private static readonly LegendEntry[] AgreementLegend =
        [new("exact", Palette.Ink), new(Invariant($"± {GuideError:0%}"), Palette.Grey, LegendMark.Dashed)];

    public static Figure? Formulas(FormulaComparison comparison)
    {
        var panels = comparison.Summary.Where(score => score.Rank is not null).Take(MostPanels).Select(score =>
        {
            var points =
                score.Counted.Select(each => new DataPoint(each.MeasuredPeriodS, each.Prediction.PeriodS.GetValueOrDefault()));
            var measured = score.Basis == PeriodBasis.Ambient
                ? "Measured (s)"
                : Invariant($"Measured × {comparison.Settings.Factor} (s)");
            var plot = Agreement([.. points], measured);
            var name = score.Formula.Length > LongestTitleLength ? $"{score.Formula[..LongestTitleLength]}…" : score.Formula;
            plot.Title = Invariant($"{name}: {score.MeanAbsError:0.0%}");
            return new Panel(plot, 250, Panel.FullWidthPx / PanelsAcross);
        }).ToList();
        return panels.Count == 0 ? null : new(
            "Predicted against measured periods for the best-ranked formulas, each with its mean error. Below the diagonal a "
            + "formula is too short, which raises design forces and understates displacements.",
            panels,
            AgreementLegend);
    }

    public static Figure Fit(LocalFit fit, double factor)
    {
        var measured = Invariant($"Measured × {factor} (s)");
        var leftOut = Agreement(
            [.. fit.Points.Zip(fit.LeftOutPeriodsS, (point, periodS) => new DataPoint(point.PeriodS, periodS))], measured);
        leftOut.Title = "Each building left out in turn";

        // With Lw in the law, the periods are brought to one wall ratio so that a single curve can stand for it.
        double? typical = fit.Law.WallRatioExponent is null
            ? null
            : Math.Exp(fit.Points.Average(point => Math.Log(point.WallRatioPerM ?? 1)));
        var overHeight = FigureStyle.Plot(
            FigureStyle.Linear(AxisPosition.Bottom, "Height (m)"), FigureStyle.Linear(AxisPosition.Left, measured, 0));
        overHeight.Title = typical is null
            ? "The law and its bounds"
            : Invariant($"The law and its bounds, brought to Lw = {typical:0.000}");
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
        overHeight.Series.Add(FigureStyle.Dots(brought, Palette.Blue));

        return new(
            "The local power law, and what it predicts for each building when fitted without that building.",
            [new(overHeight, 300, 448), new(leftOut, 300, Panel.FullWidthPx - 448)],
            [new("power law", Palette.Vermilion), new("bounds", Palette.Vermilion, LegendMark.Dashed), .. AgreementLegend]);
    }

    private static PlotModel Agreement(List<DataPoint> points, string measuredTitle)
    {
        var mostS = 1.08 * points.Max(point => Math.Max(point.X, point.Y));
        var across = FigureStyle.Linear(AxisPosition.Bottom, measuredTitle, 0, mostS);
        var up = FigureStyle.Linear(AxisPosition.Left, "Predicted (s)", 0, mostS);
        across.IntervalLength = up.IntervalLength = TickSpacingPx;
        var plot = FigureStyle.Plot(across, up);
        plot.Series.Add(FigureStyle.Line([new(0, 0), new(mostS, mostS)], Palette.Ink));
        foreach (var ratio in new[] { 1 - GuideError, 1 + GuideError })
            plot.Series.Add(FigureStyle.Line([new(0, 0), new(mostS, ratio * mostS)], Palette.Grey, LineStyle.Dash));
        plot.Series.Add(FigureStyle.Dots(points, OxyColor.FromAColor(200, Palette.Blue), radiusPx: 3));
        return plot;
    }
}
