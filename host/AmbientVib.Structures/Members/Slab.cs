using AmbientVib.Structures.Joined.Plan;

namespace AmbientVib.Structures.Members;

/// <summary>A simple polygon in plan.</summary>
internal sealed record Outline(ValueList<(double XM, double YM)> Corners)
{
    /// <summary>Whether it has an area, and does not cross itself.</summary>
    public bool IsSimple => Corners.Count >= 3 && PlanPoint.PolygonOf(About(default)).IsValid;

    public List<PlanPoint> About(PlanPoint origin) => [.. Corners.Select(corner => new PlanPoint(corner.XM, corner.YM) - origin)];
}

/// <summary>A floor slab, whose bending couples the members that it touches.</summary>
/// <param name="Outline">Null for the floor's plan.</param>
internal sealed record Slab(double ThicknessM, Outline? Outline)
{
    /// <summary>The one on top of a storey; null where the file gives it no thickness.</summary>
    public static Slab? Of(Building building, int storey)
    {
        var outline =
            building.StoreyGroups.LastOrDefault(group => group.Holds(storey) && group.SlabOutline is not null)?.SlabOutline;
        return (StoreyGroup.ValueIn(building, storey, group => group.SlabThicknessM) ?? building.SlabThicknessM) is { } thicknessM
            ? new(thicknessM, outline ?? building.SlabOutline)
            : null;
    }
}
