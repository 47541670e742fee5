using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Models;
using OxyPlot;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Design;

/// <summary>The plan of each kind of storey, to scale.</summary>
internal static class PlanFigure
{
    private const int MostPlans = 4;
    private const double WidthPx = 690, LeastHeightPx = 160, MostHeightPx = 690, MarginPx = 44, MostPxPerM = 32;
    private const int AxisRoomPx = 56;

    public static IEnumerable<Figure> Of(Building building, BuildingModel model)
    {
        var plans = model.Floors.Select(floor => StoreyPlan.Of(building, model, floor.Storey)).ToList();
        IEnumerable<PlanPart> Layout(int i) => plans[i].Select(part => part with { WidthM = 0 });
        var firsts = Enumerable.Range(0, plans.Count).Where(i => i == 0 || !Layout(i).SequenceEqual(Layout(i - 1))).ToList();
        return firsts.Zip(firsts.Skip(1).Append(plans.Count)).Take(MostPlans)
            .Select(run => Draw(building, model, plans[run.First], model.Floors[run.First], run.Second));
    }

    private static Figure Draw(Building building, BuildingModel model, List<PlanPart> parts, Floor floor, int toStorey)
    {
        var outline =
            StoreyPlan.IsPlaced(model) && floor.Plan.XM * floor.Plan.YM > 0 ? StoreyPlan.OutlineOf(building, floor) : [];
        var (least, most) = PlanPoint.Box([.. parts.SelectMany(part => new[] { part.From, part.To }), .. outline]);
        var fitPxPerM =
            Math.Min((WidthPx - (2 * MarginPx)) / (most.X - least.X), (MostHeightPx - (2 * MarginPx)) / (most.Y - least.Y));
        var pxPerM = Math.Min(fitPxPerM, MostPxPerM);
        var heightPx = Math.Ceiling(Math.Max(LeastHeightPx, (pxPerM * (most.Y - least.Y)) + (2 * MarginPx)));
        var corner = least.Towards(most, 0.5) - (0.5 / pxPerM * new PlanPoint(WidthPx, heightPx));
        var plot = FigureStyle.Plot(
            FigureStyle.Linear(AxisPosition.Bottom, "x (m)", corner.X, corner.X + (WidthPx / pxPerM)),
            FigureStyle.Linear(AxisPosition.Left, "y (m)", corner.Y, corner.Y + (heightPx / pxPerM)));
        plot.PlotMargins = new(
            Panel.FullWidthPx - WidthPx - plot.Padding.Left - plot.Padding.Right, 0, 0,
                AxisRoomPx - plot.Padding.Top - plot.Padding.Bottom);

        List<LegendEntry> legend = [.. parts.Select(part => part.Legend).Distinct()];
        if (outline.Count > 0)
        {
            plot.Series.Add(FigureStyle.Line(outline.Append(outline[0]).Select(Point), Palette.Grey, LineStyle.Dash));
            plot.Series.Add(FigureStyle.Dots([new(floor.Plan.CentreXM, floor.Plan.CentreYM)], Palette.Green, 5, isHollow: true));
            legend.Add(new(Phrase.Text("model.plan.floor"), Palette.Grey, LegendMark.Dashed));
            legend.Add(new(Phrase.Text("model.plan.centre"), Palette.Green, LegendMark.Ring));
        }

        foreach (var part in parts.OrderBy(part => part.Kind != "beam"))
        {
            var line = FigureStyle.Line([Point(part.From), Point(part.To)], part.Colour);
            line.StrokeThickness =
                Math.Max(part.Kind == "beam" ? 1.5 : 2.5, pxPerM * part.WidthM) + (part.Kind == "opening" ? 0.6 : 0);
            plot.Series.Add(line);
        }

        var unnamed = AddNames(plot, parts, new(floor.Plan.CentreXM, floor.Plan.CentreYM), corner, pxPerM, heightPx);
        string?[] caption =
        [
            Phrase.Text(
                floor.Storey == toStorey ? "model.plan.single" : "model.plan.many", ("from", floor.Storey), ("to", toStorey)),
            StoreyPlan.IsPlaced(model) ? null : Phrase.Text("model.plan.unplaced"),
            unnamed == 0 ? null : Phrase.Text("model.plan.unnamed", ("names", unnamed)),
        ];
        return new(string.Join(' ', caption.OfType<string>()), [new(plot, (int)heightPx + AxisRoomPx)], legend);
    }

    /// <summary>The short members first, as they have the fewest places. Returns how many found no room.</summary>
    private static int AddNames(
        PlotModel plot, List<PlanPart> parts, PlanPoint massCentre, PlanPoint corner, double pxPerM, double heightPx)
    {
        ScreenPoint Px(PlanPoint point) => new(pxPerM * (point.X - corner.X), pxPerM * (point.Y - corner.Y));
        var ring = new ScreenVector(5, 5);
        var placer = new LabelPlacer([.. parts.Select(part => (Px(part.From), Px(part.To))),
            (Px(massCentre) - ring, Px(massCentre) + ring)], new(0, 0, WidthPx, heightPx));
        var unnamed = 0;
        foreach (var part in parts.Where(part => part.Name is not null).OrderBy(part => part.From.DistanceTo(part.To)))
        {
            if (placer.Place(part.Name!, Px(part.From), Px(part.To), pxPerM * part.WidthM) is not { } centre)
            {
                unnamed++;
                continue;
            }

            var label =
                FigureStyle.Label(part.Name!, Point(corner + (1 / pxPerM * new PlanPoint(centre.X, centre.Y))), Palette.Ink);
            (label.TextVerticalAlignment, label.Offset) = (VerticalAlignment.Middle, default);
            plot.Annotations.Add(label);
        }

        return unnamed;
    }

    private static DataPoint Point(PlanPoint point) => new(point.X, point.Y);
}
