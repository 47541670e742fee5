using AmbientVib.Structures.Periods;
using AmbientVib.Surveys.Campaign;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;
using AmbientVib.Web.Charts;
using Plotly.Blazor.Traces.ScatterLib.MarkerLib;
using static System.FormattableString;

namespace AmbientVib.Web.Buildings;

/// <summary>The charts of the building and campaign pages.</summary>
internal static class CampaignPlots
{
    private const int HeightPx = 400;

    /// <summary>Beside the code's own formula. More would hide the measurements, and are drawn only when asked for.</summary>
    private const int ClosestShown = 3;

    private const double NearShare = 0.2;

    public static Plot Growth(BuildingGrowth growth, bool withEveryFormula)
    {
        var pen = Pens.Along(growth.Direction);
        var (trend, formulas) = (growth.TrendCurve(), growth.FormulaCurves());
        var plot = new PlotBuilder(
            Phrase.Text("page.growth"), new(Phrase.Text("page.height-built")), new(Phrase.Text("page.chart.ambient")));
        if (trend.Count > 0)
        {
            var edges = trend.Select(point => (point.HeightM, point.LowS, point.HighS));
            plot.Band(Phrase.Text("page.chart.interval"), [.. edges], pen.Colour)
                .Line(
                    Phrase.Text("page.chart.trend"),
                    trend.Select(point => point.HeightM),
                    trend.Select(point => point.PeriodS),
                    pen with { WidthPx = 2 });
        }

        var code = AsceApproximatePeriod.FormulaFor(growth.Finished).Id;
        var shown = formulas.Where((curve, rank) => withEveryFormula || rank < ClosestShown || curve.Formula == code);
        foreach (var (index, curve) in shown.Index())
        {
            var (heightsM, periodsS) =
                (curve.Points.Select(point => point.HeightM), curve.Points.Select(point => point.AmbientPeriodS));
            plot.Line($"{FormulaNames.Of(curve.Formula)}", heightsM, periodsS, Pens.Reference(index));
        }

        var byBreak = growth.Stages.ToLookup(stage => growth.BreakAt(stage) is not null, Measured);
        plot.Dots(Phrase.Text("page.chart.measured"), [.. byBreak[false]], pen with { Symbol = SymbolEnum.Circle, SizePx = 11 });
        if (byBreak.Contains(true))
            plot.Dots(Phrase.Text("page.chart.off"), [.. byBreak[true]], new(Pens.Ink) { Symbol = SymbolEnum.X, SizePx = 14 });
        if (growth.Forecast is { } forecast)
        {
            var point = new PlotPoint(
                forecast.HeightM, forecast.PeriodS, Invariant($"{forecast.PeriodS:0.00} s"), new(forecast.LowS, forecast.HighS));
            plot.Dots(Phrase.Text("page.chart.forecast"), [point], pen with { Symbol = SymbolEnum.Diamond, SizePx = 14 });
        }

        return plot.Build(HeightPx);
    }

    public static Plot Predicted(FormulaComparison comparison, FormulaScore score)
    {
        var pairs = (
            from row in comparison.Rows
            from each in row.Comparisons
            where score.Counted.Any(counted => ReferenceEquals(counted, each))
            let text = Invariant($"{row.Measured.Label}\n{row.Measured.Building?.HeightM:0.#} m, × {each.Ratio:0.00}")
            select (row.Measured.Name, Point: new PlotPoint(
                each.MeasuredPeriodS, each.Prediction.PeriodS.GetValueOrDefault(), text))).ToList();
        var topS = 1.1 * pairs.Max(pair => Math.Max(pair.Point.X, pair.Point.Y));
        var measured = score.Basis == PeriodBasis.Earthquake
            ? Phrase.Text("page.chart.measured-times", ("factor", comparison.Settings.Factor))
            : Phrase.Text("page.chart.measured-s");
        var plot = new PlotBuilder(
            Phrase.Text("report.comparison"),
            new(measured, new(0, topS)),
            new(Phrase.Text("page.chart.predicted-s"), new(0, topS)))
            .Band(Invariant($"± {NearShare:0%}"), [(0, 0, 0), (topS, topS * (1 - NearShare), topS * (1 + NearShare))], Pens.Grey)
            .Line(null, [0, topS], [0, topS], new(Pens.Grey));

        // A legend whose marks come round again tells nothing. Hovering over a point still names it.
        var areFew = pairs.DistinctBy(pair => pair.Name).Count() <= Pens.SymbolCount;
        foreach (var (index, building) in pairs.GroupBy(pair => areFew ? pair.Name : null, pair => pair.Point).Index())
            plot.Dots(building.Key, [.. building], Pens.Series(index) with { SizePx = 11 });
        return plot.Build(HeightPx);
    }

    private static PlotPoint Measured(StagePeriod stage)
    {
        var (heightM, periodS, sdS) = stage.Point;
        var reachS = PeriodAssessment.SdsIn95Percent * sdS;
        return new(
            heightM,
            periodS,
            Invariant($"{stage.Visit.Label}\n{heightM:0.#} m, {periodS:0.000} s"),
            new(periodS - reachS, periodS + reachS));
    }
}
