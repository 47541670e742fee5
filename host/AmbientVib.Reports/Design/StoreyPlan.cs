using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Design;
using OxyPlot;

namespace AmbientVib.Reports.Design;

/// <summary>A straight part of a plan. A column is one as long as it is deep.</summary>
/// <param name="Kind">"wall", "opening", "lintel", "beam" or "column".</param>
/// <param name="Name">What is written beside it, if anything.</param>
internal sealed record PlanPart(string Kind, PlanPoint From, PlanPoint To, double WidthM, string? Name = null)
{
    public OxyColor Colour => Kind switch
    {
        "wall" => Palette.Blue,
        "opening" => Palette.Orange,
        "lintel" => Palette.Purple,
        _ => Palette.Vermilion,
    };

    public LegendEntry Legend => new(DesignTerms.Text(Kind is "beam" or "column" ? "frame" : Kind), Colour);
}

/// <summary>What stands in one storey, as the building file draws it.</summary>
internal static class StoreyPlan
{
    /// <summary>For drawing a column that is known only by its inertia.</summary>
    private const double NominalColumnM = 0.4;

    /// <summary>Members without positions are laid side by side, so that their sections can still be checked.</summary>
    public static List<PlanPart> Of(Building building, BuildingModel model, int storey)
    {
        var columns = (int)Math.Ceiling(Math.Sqrt(2 * model.Members.Count));
        var cellM = 1.3 * model.Members.Max(member => member.Place.LengthM);
        (PlanPoint, PlanPoint) Ends(MemberPlace place, int index) =>
            WallTraces.Ends(IsPlaced(model) ? place
                : place with { XM = cellM * (index % columns), YM = -cellM * (index / columns) }, default);

        var members =
            model.Members.SelectMany((member, index) => (member.IsIn(storey), member.IsWall, storey - member.FromStorey) switch
        {
            (false, _, _) => [],
            (_, true, var i) => PartsOf(member.Walls[i], Ends(member.Walls[i].Place, index), storey),
            (_, false, var i) => PartsOf(member.Frames[i], Ends(member.Frames[i].Place, index)),
        });
        var lintels = building.Lintels.Select(lintel => lintel.Strip)
            .Where(strip => IsPlaced(model) && storey >= strip.FromStorey && !(storey > strip.ToStorey))
            .Select(strip => (Ends: WallTraces.Ends(strip.Place, default), strip.ThicknessM))
            .Select(strip => new PlanPart("lintel", strip.Ends.Start, strip.Ends.End, strip.ThicknessM));
        return [.. lintels, .. members];
    }

    public static bool IsPlaced(BuildingModel model) => model.Members.All(member => member.Place.HasPosition);

    /// <summary>The slab's, or else the rectangle over which the floor's mass is spread.</summary>
    public static List<PlanPoint> OutlineOf(Building building, Floor floor) =>
        Slab.Of(building, floor.Storey)?.Outline?.About(default)
        ?? [.. new[] { (X: -1, Y: -1), (X: 1, Y: -1), (X: 1, Y: 1), (X: -1, Y: 1) }.Select(
            corner =>
                new PlanPoint(floor.Plan.CentreXM + (corner.X * floor.Plan.XM / 2),
                    floor.Plan.CentreYM + (corner.Y * floor.Plan.YM / 2)))];

    private static IEnumerable<PlanPart> PartsOf(Wall wall, (PlanPoint Start, PlanPoint End) ends, int storey)
    {
        PlanPoint At(double alongM) => ends.Start.Towards(ends.End, alongM / wall.LengthM);
        yield return new("wall", ends.Start, ends.End, wall.ThicknessM, wall.Name ?? $"{wall.Number}");
        if (wall is { FlangeWidthM: { } widthM, FlangeThicknessM: { } thicknessM })
        {
            var half = widthM / 2 * (ends.End - ends.Start).Unit.Normal;
            yield return new("wall", At(thicknessM / 2) - half, At(thicknessM / 2) + half, thicknessM);
        }

        foreach (var opening in wall.Openings.Where(opening => opening.IsIn(storey)))
            yield return new("opening", At(opening.OffsetM), At(opening.OffsetM + opening.WidthM), wall.ThicknessM);
    }

    private static IEnumerable<PlanPart> PartsOf(Frame frame, (PlanPoint Start, PlanPoint End) ends)
    {
        var along = (ends.End - ends.Start).Unit;
        yield return new("beam", ends.Start, ends.End, 0, frame.Place.Name ?? $"{frame.Number}");
        foreach (var (i, column) in frame.Columns.Index())
        {
            var (centre, half) =
                (ends.Start + (frame.BaysM.Take(i).Sum() * along), (column.DepthM ?? NominalColumnM) / 2 * along);
            yield return new("column", centre - half, centre + half, column.WidthM ?? NominalColumnM);
        }
    }
}
