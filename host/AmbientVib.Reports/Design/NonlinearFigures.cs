using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Design;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Design;

internal static class NonlinearFigures
{
    private const int MostWallsDrawn = 6;
    private const double BoldPx = 2.4;

    private static readonly Dictionary<string, (OxyColor Colour, LineStyle Style)> Looks = new()
    {
        ["history"] = (Palette.Ink, LineStyle.Solid),
        ["jeon-park"] = (Palette.Vermilion, LineStyle.Solid),
        ["pushover-estimate"] = (Palette.Vermilion, LineStyle.Dash),
        ["pushover"] = (Palette.Orange, LineStyle.Solid),
        ["srss"] = (Palette.Blue, LineStyle.Dash),
        ["srss-elastic"] = (Palette.Blue, LineStyle.Solid),
        ["eurocode-8"] = (Palette.Green, LineStyle.Dash),
        ["aci-318"] = (Palette.Purple, LineStyle.Dash),
        ["rutenberg-nsieri"] = (Palette.Sky, LineStyle.Solid),
    };

    public static Figure StoreyShears(NonlinearResult result)
    {
        var plot = HeightFigures.Plot(result.System.Elastic, Phrase.Text("design.axis.storey-shear"), 0);
        var runs = result.Histories?.Converged ?? [];
        foreach (var run in runs)
            plot.Series.Add(FigureStyle.Line(Curve(result, run.Shears.StoreysN, Units.Kilo), Palette.Wash(Palette.Grey)));
        var legend = Draw(plot, result, method => method.Shears?.StoreysN);
        if (runs.Count > 0)
            legend.Add(new(Phrase.Text("nonlinear.figure.record"), Palette.Wash(Palette.Grey)));
        return new(Phrase.Text("nonlinear.figure.storeys"), [new(plot, 480)], legend);
    }

    /// <summary>The walls with the most shear; null where only the storeys' is known.</summary>
    public static Figure? WallShears(NonlinearResult result)
    {
        List<LegendEntry> legend = [];
        List<Panel> panels = [];
        foreach (var w in result.Best.Shears.WallsN.Length > 0 ? MainWalls(result) : [])
        {
            var plot = HeightFigures.Plot(result.System.Elastic, Phrase.Text("nonlinear.axis.shear"), 0);
            plot.Title = result.System.Walls[w].Label.ToString();
            legend = Draw(plot, result, method => method.Shears?.WallsN.ElementAtOrDefault(w));
            panels.Add(new(plot, 280, Panel.FullWidthPx / 3));
        }

        return panels.Count == 0 ? null : new(Phrase.Text("nonlinear.figure.walls"), panels, legend);
    }

    /// <summary>As Fig. 6 of Jeon and Park (2020), for the three walls that need the most.</summary>
    public static Figure Reinforcement(NonlinearResult result)
    {
        Panel PanelOf(IGrouping<PlaneMember, WallReinforcement> wall)
        {
            var mostPercent = 120 * wall.Max(each => each.Governing.Ratio);
            var plot = HeightFigures.Plot(result.System.Elastic, Phrase.Text("nonlinear.axis.steel"), 0, mostPercent);
            plot.Title = wall.Key.Label.ToString();
            plot.Series.Add(
                FigureStyle.Line(Curve(result, [.. wall.Select(each => each.Governing.Ratio)], 0.01), Palette.Vermilion));
            plot.Series.Add(FigureStyle.Line(
                Curve(result, [.. wall.Select(each => each.Design.Ratio)], 0.01), Palette.Blue, LineStyle.Dash));
            return new(plot, 280, Panel.FullWidthPx / 3);
        }

        var walls =
            result.Reinforcement.GroupBy(each => each.Member).OrderByDescending(wall => wall.Sum(each => each.Governing.Ratio));
        return new(
            Phrase.Text("nonlinear.figure.steel"),
            [.. walls.Take(3).Select(PanelOf)],
            [new(Phrase.Text("nonlinear.figure.governing"), Palette.Vermilion),
                new(Phrase.Text("nonlinear.figure.design"), Palette.Blue, LegendMark.Dashed)]);
    }

    public static Figure Stiffness(NonlinearResult result)
    {
        var plot = HeightFigures.Plot(result.System.Elastic, Phrase.Text("nonlinear.axis.secant"), 0, 1.05);
        List<LegendEntry> legend = [];
        foreach (var (i, w) in MainWalls(result).Index())
        {
            plot.Series.Add(FigureStyle.Line(Curve(result, result.Best.BendingFactors[w], 1), Palette.Series(i)));
            legend.Add(new(result.System.Walls[w].Label.ToString(), Palette.Series(i)));
        }

        return new(Phrase.Text("nonlinear.figure.stiffness"), [new(plot, HeightFigures.HeightPx)], legend);
    }

    public static Figure? Pushover(NonlinearResult result)
    {
        if (result.Pushover is not { } pair)
            return null;
        var plot = FigureStyle.Plot(
            FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("nonlinear.axis.roof"), 0, 1.03 * pair.RoofM),
            FigureStyle.Linear(
                AxisPosition.Left, Phrase.Text("design.axis.base-shear"), 0, 1.1 * pair.Shears.BaseN / Units.Kilo));
        plot.Axes[1].AxisTitleDistance = SpectrumFigure.WideLabelsPx;
        foreach (var (i, pushover) in new[] { pair.Forward, pair.Backward }.Index())
        {
            var points =
                pushover.Curve.Select(point => new DataPoint(Math.Abs(point.RoofM), Math.Abs(point.BaseShearN) / Units.Kilo));
            plot.Series.Add(FigureStyle.Line(points, Palette.Series(i)));
        }

        return new(
            Phrase.Text("nonlinear.figure.pushover", ("roofM", pair.RoofM)),
            [new(plot)],
            [new(Phrase.Text("nonlinear.figure.positive"), Palette.Series(0)),
                new(Phrase.Text("nonlinear.figure.negative"), Palette.Series(1))]);
    }

    private static IEnumerable<int> MainWalls(NonlinearResult result) => Enumerable.Range(0, result.System.Walls.Count)
        .OrderByDescending(w => result.Best.Modes[0].Shears.WallsN[w].Sum(Math.Abs))
        .Take(MostWallsDrawn)
        .Order();

    private static List<LegendEntry> Draw(PlotModel plot, NonlinearResult result, Func<ShearMethod, double[]?> shearsOf)
    {
        List<LegendEntry> legend = [];

        // Eurocode 8's shear is often capped at the elastic one, so dashed lines go on top.
        foreach (var method in result.Methods.OrderBy(method => Looks[method.Key].Style != LineStyle.Solid))
        {
            if (shearsOf(method) is not { } shearsN)
                continue;
            var (colour, style) = Looks[method.Key];
            var line = FigureStyle.Line(Curve(result, shearsN, Units.Kilo), colour, style);
            if (method.Key is "history" or "jeon-park")
                line.StrokeThickness = BoldPx;
            plot.Series.Add(line);
            legend.Add(new(DesignTerms.Text(method.Key), colour, style == LineStyle.Solid ? LegendMark.Line : LegendMark.Dashed));
        }

        return legend;
    }

    /// <summary>Through the storeys' mid-heights: nine stepped diagrams would hide one another.</summary>
    private static IEnumerable<DataPoint> Curve(NonlinearResult result, double[] values, double unit) =>
        values.Zip(
            result.System.Floors, (value, floor) => new DataPoint(value / unit, floor.ElevationM - (floor.StoreyHeightM / 2)));
}
