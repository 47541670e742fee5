using AmbientVib.Structures.Members;
using NumFlat;

namespace AmbientVib.Structures.Models;

/// <summary>A model's deformation under floor loads. The soil only tilts and shifts the whole, so it is left out.</summary>
internal sealed class StaticAnalysis(BuildingModel model)
{
    private readonly Lazy<CholeskyDecompositionDouble> factors = new(() => model.FixedBaseStiffness.Cholesky());

    /// <param name="forcesN">At each floor's centre of mass.</param>
    /// <param name="torquesNm">On each floor; a model without twist ignores them.</param>
    public IReadOnlyList<FloorMotion> Displacements(
        PlanDirection direction, IReadOnlyList<double> forcesN, IReadOnlyList<double>? torquesNm = null)
    {
        var loads = new Vec<double>(model.Size);
        var sway = model.Freedoms.IndexOf(direction);
        for (var floor = 0; floor < model.Floors.Count; floor++)
        {
            loads[model.IndexOf(floor, sway)] = forcesN[floor];
            if (model.Freedoms.HasTwist && torquesNm is not null)
                loads[model.IndexOf(floor, model.Freedoms.Sways.Count)] = torquesNm[floor];
        }

        return model.MotionsOf(factors.Value.Solve(loads));
    }

    /// <summary>For each member and each of its storeys.</summary>
    public MemberForce[][] Forces(IReadOnlyList<FloorMotion> displacements) =>
        model.Joined?.Forces([.. displacements.Select(model.AboutOrigin)])
        ?? [.. model.Members.Select(member => ForcesOf(member, ShearsN(member, displacements)))];

    /// <summary>The shear in each storey of a member that stands apart, positive along its angle.</summary>
    public double[] ShearsN(PlaneMember member, IReadOnlyList<FloorMotion> displacements)
    {
        var movedM = new double[member.Storeys + 1];
        for (var floor = Math.Max(1, member.FromStorey - 1); floor <= member.ToStorey; floor++)
        {
            var plan = model.Floors[floor - 1].Plan;
            var felt = FloorMotion.FeltBy(member.Place, plan.CentreXM, plan.CentreYM);
            movedM[floor - member.FromStorey + 1] = felt.Dot(displacements[floor - 1]);
        }

        var shearsN = new double[member.Storeys];
        for (var i = 0; i < shearsN.Length; i++)
        {
            for (var j = 0; j < shearsN.Length; j++)
                shearsN[i] += member.Factor * member.DriftStiffness[i, j] * (movedM[j + 1] - movedM[j]);
        }

        return shearsN;
    }

    /// <summary>Each storey carries the forces of its own floor and those above.</summary>
    public static double[] StoreyShears(IReadOnlyList<double> floorForces)
    {
        var shears = floorForces.ToArray();
        for (var i = shears.Length - 2; i >= 0; i--)
            shears[i] += shears[i + 1];
        return shears;
    }

    /// <summary>At the foot of each storey.</summary>
    public static double[] OverturningMoments(IReadOnlyList<double> storeyShears, IReadOnlyList<Floor> floors) =>
        StoreyShears([.. storeyShears.Zip(floors, (shear, floor) => shear * floor.StoreyHeightM)]);

    /// <summary>By beam theory: the greater of the bending stress at a wall's end and the shear stress at its middle.</summary>
    private MemberForce[] ForcesOf(PlaneMember member, double[] shearsN)
    {
        var forces = new MemberForce[shearsN.Length];
        double footNm = 0;
        for (var i = shearsN.Length - 1; i >= 0; i--)
        {
            var wall = member.Walls.ElementAtOrDefault(i);
            var (headNm, swayNm) = (footNm, shearsN[i] * model.Floors[member.FromStorey + i - 1].StoreyHeightM);
            footNm += swayNm;
            var momentNm = wall is { IsSpring: true } ? Math.Abs(swayNm) / 2 : Math.Max(Math.Abs(headNm), Math.Abs(footNm));
            var tensionPa = wall is null
                ? 0
                : Math.Max(momentNm * wall.LengthM / 2 / Section.Of(wall).InertiaM4,
                    1.5 * Math.Abs(shearsN[i]) / (wall.LengthM * wall.ThicknessM));
            forces[i] = new(shearsN[i], 0, tensionPa, 0);
        }

        return forces;
    }
}
