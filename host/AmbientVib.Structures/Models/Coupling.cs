using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>Whether a model joins its members and, if not, why.</summary>
internal enum Coupling
{
    Joined,

    /// <summary>The file says <c>coupling = "none"</c>.</summary>
    Declined,
    NoPositions,

    /// <summary>Some wall is a spring between floors, which has no shape to join.</summary>
    Springs,
    TooLarge,
}

internal static class Couplings
{
    /// <summary>What the file allows, before the plan's size is known.</summary>
    public static Coupling Of(Building building)
    {
        var walls = building.Walls.Concat(building.UpperWalls).ToList();
        var places = walls.Select(wall => wall.Place).Concat(building.Frames.Select(frame => frame.Place));
        return building.KeepsMembersApart ? Coupling.Declined
            : walls.Exists(wall => wall.IsSpring) ? Coupling.Springs
            : places.All(place => place.HasPosition) ? Coupling.Joined
            : Coupling.NoPositions;
    }

    /// <summary>
    /// Whether it has cantilever walls that no slab couples on most floors, so that the model's period is too long.
    /// </summary>
    public static bool LeavesWallsUncoupled(this BuildingModel model, Building building) =>
        model.Members.Any(member => member.Walls.Any(wall => !wall.IsSpring))
        && (model.Joined is null
            || 2 * model.Floors.Count(floor => Slab.Of(building, floor.Storey) is null) > model.Floors.Count);
}
