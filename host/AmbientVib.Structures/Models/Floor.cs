using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>A rigid floor, whose mass is spread evenly over a rectangle, and the storey beneath it.</summary>
internal sealed record Floor(int Storey, double StoreyHeightM, double ElevationM, double MassKg, PlanRectangle Plan)
{
    public double PolarInertiaKgM2 => MassKg * ((Plan.XM * Plan.XM) + (Plan.YM * Plan.YM)) / 12;

    public static IReadOnlyList<Floor> Of(Building building, Elevations elevations, PlanRectangle typical) =>
        [.. Enumerable.Range(1, elevations.Storeys).Select(storey => Of(building, elevations, typical, storey))];

    private static Floor Of(Building building, Elevations elevations, PlanRectangle typical, int storey)
    {
        double? Own(Func<StoreyGroup, double?> value) => StoreyGroup.ValueIn(building, storey, value);
        var massKg = Own(group => group.MassKg) ?? building.StoreyMassKg
            ?? throw BuildingException.Lacking("storey_mass_t", Elevations.StoreyLabel(storey));
        var plan = new PlanRectangle(
            Own(group => group.CentreXM) ?? typical.CentreXM,
            Own(group => group.CentreYM) ?? typical.CentreYM,
            Own(group => group.PlanXM) ?? typical.XM,
            Own(group => group.PlanYM) ?? typical.YM);
        return new(storey, elevations.StoreyHeightM(storey), elevations.FloorM(storey), massKg, plan);
    }
}
