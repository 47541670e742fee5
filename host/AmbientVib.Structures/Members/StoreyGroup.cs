namespace AmbientVib.Structures.Members;

/// <summary>
/// Storeys that differ from the building's typical one. Mass, plan, centre and slab are those of the floor on top.
/// </summary>
internal sealed record StoreyGroup(int FromStorey, int ToStorey)
{
    public double? StoreyHeightM { get; init; }

    public double? MassKg { get; init; }

    public double? PlanXM { get; init; }

    public double? PlanYM { get; init; }

    public double? CentreXM { get; init; }

    public double? CentreYM { get; init; }

    public double? SlabThicknessM { get; init; }

    public Outline? SlabOutline { get; init; }

    public bool Holds(int storey) => storey >= FromStorey && storey <= ToStorey;

    /// <summary>The value that the last group to give one sets for a storey.</summary>
    public static double? ValueIn(Building building, int storey, Func<StoreyGroup, double?> value) =>
        building.StoreyGroups
            .Where(group => group.Holds(storey))
            .Select(value)
            .LastOrDefault(given => given is not null);
}
