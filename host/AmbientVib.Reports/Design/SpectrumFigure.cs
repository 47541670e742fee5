using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Design;

/// <summary>The base shear against the period, with each period marked on it and the code's cap.</summary>
internal static class SpectrumFigure
{
    private const int Points = 300;

    /// <summary>Room between the axis title and labels of five or six digits.</summary>
    public const double WideLabelsPx = 20;

    public static Figure Of(DemandResult result)
    {
        var (spectrum, model) = (result.Basis.Spectrum, result.Basis.Described);
        var shears = result.Directions.SelectMany(demand => demand.BaseShears).ToList();
        var longestS = Math.Max(1.25 * shears.Max(shear => Math.Max(shear.PeriodS, shear.CapS ?? 0)), 2 * spectrum.Plateau.EndS);

        List<LegendEntry> legend = [new(Phrase.Text("design.figure.uncapped"), Palette.Grey)];
        var sources = shears.Select(shear => shear.Source).Distinct().ToList();
        Panel PanelOf(DirectionDemand demand)
        {
            var weightKn = result.Basis.WeightN / Units.Kilo;
            var curve = Enumerable.Range(0, Points + 1).Select(i => longestS * i / Points)
                .Select(periodS => new DataPoint(
                    periodS, weightKn * demand.Spectrum.Coefficient(periodS, model.Floors.Count).Value))
                .ToList();
            var plot = FigureStyle.Plot(
                FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("formula.column.period"), 0, longestS),
                FigureStyle.Linear(
                    AxisPosition.Left, Phrase.Text("design.axis.base-shear"), 0, 1.1 * curve.Max(point => point.Y)));
            plot.Axes[1].AxisTitleDistance = WideLabelsPx;
            plot.Title = Phrase.Text("design.figure.along", ("direction", demand.Direction.Word()));
            plot.Series.Add(FigureStyle.Line(curve, Palette.Grey));
            if (demand.Governing.CapS is { } capS)
                plot.Annotations.Add(FigureStyle.VerticalLine(capS, Palette.Ink));
            foreach (var shear in demand.BaseShears)
            {
                plot.Series.Add(
                    FigureStyle.Dots(
                        [new(shear.PeriodS, shear.ShearN / Units.Kilo)], Palette.Series(sources.IndexOf(shear.Source)), 4.5));
            }

            return new(plot, 280, Panel.FullWidthPx / result.Directions.Count);
        }

        if (spectrum.PeriodCapFactor is not null)
            legend.Add(new(Phrase.Text("design.figure.cap"), Palette.Ink, LegendMark.Dashed));
        legend.AddRange(
            sources.Select((source, i) => new LegendEntry(DesignTerms.Text(source), Palette.Series(i), LegendMark.Dot)));
        return new(
            Phrase.Text("design.figure.spectrum"), [.. result.Directions.Select(PanelOf)], legend);
    }
}
