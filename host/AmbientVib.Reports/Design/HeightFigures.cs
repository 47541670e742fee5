using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Design;

/// <summary>Shapes, forces and shears, drawn up the building's height.</summary>
internal static class HeightFigures
{
    public const int HeightPx = 360;

    private const int ShapesDrawn = 6;
    private const int ShapesInARow = 3;

    public static Figure Shapes(BuildingModel model)
    {
        ModeKind[] kinds =
            [.. model.Directions.Select(ModeKinds.Of), .. model.Freedoms.HasTwist ? new[] { ModeKind.Torsion } : []];
        Panel PanelOf(ModelMode mode)
        {
            var plot = Plot(model, null, -1.1, 1.1);
            plot.Title = TitleOf(mode);
            var shape = model.ShapeOf(mode);
            foreach (var kind in kinds)
            {
                // On soil the base itself moves, so the line starts at the first floor.
                var points = shape.Select((motion, i) => new DataPoint(kind.PartOf(motion), model.Floors[i].ElevationM));
                plot.Series.Add(
                    FigureStyle.Line(model.Springs.Count > 0 ? points : points.Prepend(new(0, 0)), Palette.Series((int)kind)));
                plot.Series.Add(FigureStyle.Dots(points, Palette.Series((int)kind), radiusPx: 1.8));
            }

            return new(plot, 250, Panel.FullWidthPx / ShapesInARow);
        }

        return new(
            Phrase.Text("design.figure.shapes"),
            [.. model.Modes.Take(ShapesDrawn).Select(PanelOf)],
            [.. kinds.Select(kind => new LegendEntry(DesignTerms.Text(kind.Name()), Palette.Series((int)kind)))]);
    }

    public static string TitleOf(ModelMode mode) =>
        Phrase.Text("design.figure.mode", ("number", mode.Number), ("kind", DesignTerms.Of(mode.Kind.Name())),
            ("periodS", mode.PeriodS));

    public static Figure Forces(DirectionDemand demand, BuildingModel model)
    {
        var (forces, shears) =
            (Plot(model, Phrase.Text("design.axis.force"), 0), Plot(model, Phrase.Text("design.axis.storey-shear"), 0));
        List<LegendEntry> legend = [];
        void Add(string label, OxyColor colour, double[]? forcesN, double[] shearsN, LineStyle style = LineStyle.Solid)
        {
            legend.Add(new(label, colour, style == LineStyle.Solid ? LegendMark.Line : LegendMark.Dashed));
            shears.Series.Add(FigureStyle.Line(Steps(model, shearsN), colour, style));
            var points = (forcesN ?? [])
                .Select((forceN, i) => new DataPoint(forceN / Units.Kilo, model.Floors[i].ElevationM))
                .ToList();
            forces.Series.Add(FigureStyle.Line(points, colour, style));
            forces.Series.Add(FigureStyle.Dots(points, colour, radiusPx: 2));
        }

        foreach (var (index, distribution) in demand.Distributions.Index())
            Add(DesignTerms.Text(distribution.Rule), Palette.Series(index), distribution.ForcesN, distribution.ShearsN);
        Add("SRSS", Palette.Grey, null, [.. demand.SpectrumAnalysis.SrssShearsN.Select(shearN => demand.SrssScale * shearN)],
            LineStyle.Dash);
        Add("CQC", Palette.Ink, null, [.. demand.SpectrumAnalysis.CqcShearsN.Select(shearN => demand.CqcScale * shearN)],
            LineStyle.Dash);
        foreach (var (index, response) in demand.Responses.Index())
        {
            var forcesN = response.Analysis.ForcesN;
            Add(
                DesignTerms.Text($"quasi-dynamic-{response.Ground}"),
                index == 0 ? Palette.Purple : Palette.Orange,
                forcesN,
                StaticAnalysis.StoreyShears(forcesN));
        }

        return new(
            Phrase.Text("design.figure.forces", ("direction", demand.Direction.Word())),
            [new(forces, HeightPx, Panel.FullWidthPx / 2), new(shears, HeightPx, Panel.FullWidthPx / 2)],
            legend);
    }

    public static PlotModel Plot(BuildingModel model, string? title, double least, double most = double.NaN)
    {
        var across = FigureStyle.Linear(AxisPosition.Bottom, title, least, most);
        across.MaximumPadding = 0.05;
        return FigureStyle.Plot(
            across, FigureStyle.Linear(
                AxisPosition.Left, Phrase.Text("design.axis.height"), 0, 1.03 * model.Floors[^1].ElevationM));
    }

    /// <summary>A shear diagram in kN, level within each storey.</summary>
    public static IEnumerable<DataPoint> Steps(BuildingModel model, IEnumerable<double> shearsN) => shearsN.Zip(model.Floors)
        .SelectMany(storey => new DataPoint[]
        {
            new(storey.First / Units.Kilo, storey.Second.ElevationM - storey.Second.StoreyHeightM),
            new(storey.First / Units.Kilo, storey.Second.ElevationM),
        });
}
