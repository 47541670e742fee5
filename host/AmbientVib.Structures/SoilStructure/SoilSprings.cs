using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.SoilStructure;

/// <summary>The whole foundation's springs for movement along one direction.</summary>
internal sealed record SoilSprings(PlanDirection Direction, double SwayNPerM, double RockingNmPerRad)
{
    /// <summary>None for a building with no soil.</summary>
    public static IReadOnlyList<SoilSprings> Of(Building building, PlanRectangle plan, IReadOnlyList<PlanDirection> directions)
    {
        if (building.Soil is not { } soil)
            return [];
        if (building.Foundation.Count == 0 && !(plan.XM * plan.YM > 0))
            throw new BuildingException(Finding.Serious("foundation-size-missing"));
        var footings = building.Foundation.Count > 0 ? building.Foundation : [Footing.Rectangle(plan.XM, plan.YM)];
        return [.. directions.Select(direction => Of(footings, soil, direction))];
    }

    /// <summary>Footings add up, and rock as one body about the centre of their vertical stiffness.</summary>
    public static SoilSprings Of(IReadOnlyList<Footing> footings, Soil soil, PlanDirection direction)
    {
        double PositionM(Footing footing) => direction == PlanDirection.X ? footing.XM : footing.YM;
        var axisM = footings.Sum(footing => footing.VerticalNPerM(soil) * PositionM(footing))
            / footings.Sum(footing => footing.VerticalNPerM(soil));
        return new(
            direction,
            footings.Sum(footing => footing.SwayNPerM(soil)),
            footings.Sum(footing =>
                footing.RockingNmPerRad(soil, direction)
                    + (footing.VerticalNPerM(soil) * Math.Pow(PositionM(footing) - axisM, 2))));
    }
}
