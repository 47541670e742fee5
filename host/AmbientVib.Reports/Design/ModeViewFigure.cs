using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Models;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace AmbientVib.Reports.Design;

/// <summary>The first modes in three dimensions: an axonometric view from above, painted from the back and the base.</summary>
internal static class ModeViewFigure
{
    private const int ModesDrawn = 3, WidthPx = Panel.FullWidthPx / ModesDrawn, TitlePx = 30, MostHeightPx = 420;

    /// <summary>A taller building is drawn in bands of several storeys, which keeps the figure small and open.</summary>
    private const int MostBands = 8;

    /// <summary>The greatest movement, as a share of the building's greatest dimension.</summary>
    private const double Amplitude = 0.1;

    /// <summary>In plan, from the eye into the picture.</summary>
    private static readonly PlanPoint Sight = new PlanPoint(-0.55, 1).Unit;

    /// <summary>Null where the members have no positions.</summary>
    public static Figure? Of(Building building, BuildingModel model)
    {
        if (!StoreyPlan.IsPlaced(model))
            return null;
        var views = model.Modes.Take(ModesDrawn).Select(mode => (Mode: mode, Faces: Faces(building, model, mode))).ToList();
        var (least, most) = PlanPoint.Box([.. views.SelectMany(view => view.Faces).SelectMany(face => face.Corners)]);
        var pxPerM = Math.Min((WidthPx - 24) / (most.X - least.X), MostHeightPx / (most.Y - least.Y));
        var (middle, heightPx) = (least.Towards(most, 0.5), Math.Ceiling(pxPerM * (most.Y - least.Y)) + 32);
        Panel PanelOf(ModelMode mode, List<Face> faces)
        {
            var half = 0.5 / pxPerM * new PlanPoint(WidthPx, heightPx);
            var plot = FigureStyle.Plot(
                new LinearAxis
                {
                    Position = AxisPosition.Bottom,
                    IsAxisVisible = false,
                    Minimum = middle.X - half.X,
                    Maximum = middle.X + half.X
                },
                new LinearAxis
                {
                    Position = AxisPosition.Left,
                    IsAxisVisible = false,
                    Minimum = middle.Y - half.Y,
                    Maximum = middle.Y + half.Y
                });
            (plot.Title, plot.PlotAreaBorderThickness, plot.PlotMargins) = (HeightFigures.TitleOf(mode), new(0), new(0));
            plot.Padding = new(0, 8, 0, 0);
            foreach (var face in faces)
                plot.Annotations.Add(face.Drawn());
            return new(plot, (int)heightPx + TitlePx, WidthPx);
        }

        return new(
            Phrase.Text("model.view.caption"),
            [.. views.Select(view => PanelOf(view.Mode, view.Faces))],
            [new(Phrase.Text("model.view.rest"), Palette.Ink, LegendMark.Dashed)]);
    }

    private static List<Face> Faces(Building building, BuildingModel model, ModelMode mode)
    {
        var (floors, motions) = (model.Floors, model.MotionsOf(mode.Vector));
        PlanPoint Moved(PlanPoint point, int floor)
        {
            if (floor == 0)
                return default;
            var (motion, plan) = (motions[floor - 1], floors[floor - 1].Plan);
            return new PlanPoint(motion.X, motion.Y)
                + (motion.Twist * (point - new PlanPoint(plan.CentreXM, plan.CentreYM)).Normal);
        }

        var sizeM = Math.Max(floors[^1].ElevationM, Math.Max(floors[0].Plan.XM, floors[0].Plan.YM));
        var scale = Amplitude * sizeM / floors.Max(
            floor => StoreyPlan.OutlineOf(building, floor).Max(point => Moved(point, floor.Storey).Length));
        PlanPoint Seen(PlanPoint point, int floor, bool isMoved = true)
        {
            var at = point + ((isMoved ? scale : 0) * Moved(point, floor));
            return new(at.Cross(Sight), (0.45 * at.Dot(Sight)) + (floor == 0 ? 0 : 0.89 * floors[floor - 1].ElevationM));
        }

        Face Plate(int floor, bool isMoved, OxyColor fill) => new(
            StoreyPlan.OutlineOf(building, floors[Math.Max(0, floor - 1)]).ConvertAll(point => Seen(point, floor, isMoved)), fill,
                Palette.Ink, isMoved ? LineStyle.Solid : LineStyle.Dash);

        List<Face> faces = [Plate(0, isMoved: true, Palette.Grid)];
        var step = (floors.Count + MostBands - 1) / MostBands;
        for (var foot = 0; foot < floors.Count; foot += step)
        {
            var head = Math.Min(foot + step, floors.Count);

            // Long walls are cut into pieces, so that painting from the back hides the right parts.
            var pieces =
                StoreyPlan.Of(building, model, foot + 1).Where(part => part.Kind is "wall" or "column").SelectMany(part =>
            {
                var count = (int)Math.Ceiling(8 * part.From.DistanceTo(part.To) / sizeM);
                return Enumerable.Range(0, count).Select(i =>
                    part with
                    {
                        From = part.From.Towards(part.To, (double)i / count),
                        To = part.From.Towards(part.To, (i + 1.0) / count)
                    });
            });
            faces.AddRange(pieces.OrderByDescending(part => (part.From + part.To).Dot(Sight)).Select(part =>
            {
                var shade = OxyColor.Interpolate(part.Colour, OxyColors.White, 0.6 * Math.Abs((part.To - part.From).Unit.X));
                return new Face(
                    [Seen(part.From, foot), Seen(part.To, foot), Seen(part.To, head), Seen(part.From, head)], shade, shade);
            }));
            faces.Add(
                Plate(head, isMoved: true, OxyColor.FromAColor(head == floors.Count ? (byte)110 : (byte)170, OxyColors.White)));
        }

        faces.Add(Plate(floors.Count, isMoved: false, OxyColors.Transparent));
        return faces;
    }

    private sealed record Face(List<PlanPoint> Corners, OxyColor Fill, OxyColor Edge, LineStyle Style = LineStyle.Solid)
    {
        public PolygonAnnotation Drawn()
        {
            var polygon = new PolygonAnnotation
            {
                Fill = Fill,
                Stroke = Edge,
                StrokeThickness = 0.7,
                LineStyle = Style,
                MinimumSegmentLength = 0.1,
            };
            polygon.Points.AddRange(Corners.Select(corner => new DataPoint(corner.X, corner.Y)));
            return polygon;
        }
    }
}
