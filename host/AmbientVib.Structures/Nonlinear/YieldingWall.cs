using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>
/// One storey of a wall: the linear model's Timoshenko element as two springs. The bending spring carries the moment at
/// mid-height under an even curvature, and yields. The sway spring carries the shear, and stays elastic.
/// </summary>
internal sealed record WallStorey(double HeightM, double SwayNPerM, BendingLaw Law);

/// <summary>A cantilever wall as the direction of shaking feels it. Its forces are the components along that direction.</summary>
/// <param name="ProbableBaseMomentNm">In the stronger sense, with the steel's overstrength: ACI 318's Mpr.</param>
internal sealed record YieldingWall(string Name, IReadOnlyList<WallStorey> Storeys, double ProbableBaseMomentNm)
{
    private const double SteelOverstrength = 1.25;

    /// <summary>What people call it.</summary>
    public Phrase Label { get => field ?? Name; init; }

    /// <summary>In plan, at its base.</summary>
    public double LengthM { get; init; }

    /// <param name="cosine">Of the angle between the wall and the shaking.</param>
    public static YieldingWall Of(PlaneMember member, double cosine, Building building, IReadOnlyList<Floor> floors)
    {
        var input = building.Nonlinear;

        // The axial load falls up the wall as the mass that stands on it does.
        var massesAboveKg = StaticAnalysis.StoreyShears([.. floors.Take(member.Storeys).Select(floor => floor.MassKg)]);
        var loadsN = new double[member.Storeys];
        for (int i = 0, foot = 0; i < loadsN.Length; i++)
        {
            var wall = member.Walls[i];
            if (i > 0 && wall != member.Walls[i - 1] && wall.AxialLoadRatio is not null)
                foot = i;
            loadsN[i] = AxialLoadN(member.Walls[foot], input) * massesAboveKg[i] / massesAboveKg[foot];
        }

        WallStorey StoreyOf(Wall wall, int i)
        {
            var (section, material, share) = (Section.Of(wall), Material.Of(wall, building), member.Factor * cosine * cosine);
            var bendingNm2 = share * material.ElasticModulusPa * section.InertiaM4;
            var shearN = share * material.ShearModulusPa * section.ShearAreaM2;
            var law = wall.YieldMomentNm is { } yieldNm
                ? BendingLaw.Bilinear(bendingNm2, yieldNm * Math.Abs(cosine), input.HardeningRatio)
                : BendingLaw.Of(StrengthOf(wall, input), loadsN[i], bendingNm2, cosine, input.HardeningRatio);
            if (!law.IsPossible)
            {
                throw new BuildingException(
                    Finding.Serious("wall-overloaded", ("member", member.Label)),
                    Elevations.StoreyLabel(i + 1));
            }

            return new(floors[i].StoreyHeightM, Condensation.SwayNPerM(floors[i].StoreyHeightM, bendingNm2, shearN), law);
        }

        var nominal = StrengthOf(member.Walls[0], input);
        var probable = nominal with { SteelYieldPa = SteelOverstrength * nominal.SteelYieldPa };
        var probableNm = (SteelOverstrength * member.Walls[0].YieldMomentNm)
            ?? Math.Max(
                probable.MomentNm(loadsN[0], isFlangeCompressed: true), probable.MomentNm(loadsN[0], isFlangeCompressed: false));
        return new(member.Name, [.. member.Walls.Select(StoreyOf)], probableNm * Math.Abs(cosine))
        {
            Label = member.Label,
            LengthM = member.Walls[0].LengthM,
        };
    }

    /// <summary>The linear wall whose bending springs are scaled, storey by storey.</summary>
    public PlaneMember Linear(IReadOnlyList<double> bendingFactors)
    {
        var assembly = new Condensation(Storeys.Count, Storeys.Count, halfWidth: 1);
        foreach (var (i, storey) in Storeys.Index())
        {
            var turns = (i == 0 ? Condensation.Fixed : assembly.Joint(i - 1), assembly.Joint(i));
            assembly.AddBeamSprings(
                storey.HeightM, bendingFactors[i] * storey.Law.StiffnessNm2, storey.SwayNPerM, (i, Condensation.Fixed), turns);
        }

        return new(Name, new(Name, 0, null, null, 1, Storeys.Count, null, 0), assembly.Condense(), []);
    }

    private static double AxialLoadN(Wall wall, NonlinearInput input) =>
        (wall.AxialLoadRatio ?? input.AxialLoadRatio ?? NonlinearInput.DefaultAxialLoadRatio)
        * input.ConcretePa * Section.Of(wall).AreaM2;

    private static FlexuralStrength StrengthOf(Wall wall, NonlinearInput input) => new(
        wall,
        input.ConcretePa,
        input.SteelPa,
        wall.ReinforcementRatio ?? input.ReinforcementRatio ?? NonlinearInput.DefaultReinforcementRatio);
}
