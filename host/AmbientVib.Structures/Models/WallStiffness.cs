using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>A wall as a Timoshenko cantilever, one element a storey, fixed in the floor on which it stands.</summary>
internal static class WallStiffness
{
    public static PlaneMember Of(MemberStack<Wall> stack, Building building, Elevations elevations, StiffnessChange change)
    {
        var walls = stack.ByStorey;

        var assembly = new Condensation(walls.Count, walls.Count, halfWidth: 1);
        int TurnAbove(int i) => i < 0 || walls[i].IsSpring || (i + 1 < walls.Count && walls[i + 1].IsSpring)
            ? Condensation.Fixed
            : assembly.Joint(i);

        for (var i = 0; i < walls.Count; i++)
        {
            var storey = stack.FromStorey + i;
            if (walls[i].SectionFault() is { } fault)
                throw new BuildingException(fault.Fault.About(stack.Lowest.Label), Elevations.StoreyLabel(storey));

            if (walls[i].StoreyStiffnessNPerM is { } givenNPerM)
            {
                assembly.AddSpring(
                    givenNPerM * (walls[i].StiffnessFactor ?? building.StiffnessFactor) * change.WallShear, (i, 1));
                continue;
            }

            var (section, material) = (Section.Of(walls[i]), Material.Of(walls[i], building));
            assembly.AddBeam(
                elevations.StoreyHeightM(storey),
                material.ElasticModulusPa * section.InertiaM4 * change.WallBending,
                material.ShearModulusPa * section.ShearAreaM2 * change.WallShear,
                (i, Condensation.Fixed),
                (TurnAbove(i - 1), TurnAbove(i)));
        }

        return new(stack.Lowest.Label, stack.Place, assembly.Condense(), walls);
    }
}
