using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Demand;

/// <summary>One member's shear in one storey, positive along the member's angle.</summary>
/// <param name="DirectN">With twist prevented.</param>
/// <param name="TorsionN">Added by the distance between the centres of mass and stiffness.</param>
/// <param name="AccidentalN">Added or taken away by the amplified accidental eccentricity; never negative.</param>
internal sealed record MemberShear(PlaneMember Member, int Storey, double DirectN, double TorsionN, double AccidentalN)
{
    public double TotalN => Math.Abs(DirectN + TorsionN) + AccidentalN;

    /// <summary>The total's mean over the web, less its openings; null for a frame.</summary>
    public double? StressPa => Wall is { } wall ? TotalN / (wall.NetLengthM(Storey) * wall.ThicknessM) : null;

    /// <summary>Null for all but masonry.</summary>
    public double? StrengthPa { get; init; }

    public double? StressRatio => StressPa / StrengthPa;

    /// <summary>What it carries across its plane, to the left of its angle, without the accidental eccentricity.</summary>
    public double AcrossN { get; init; }

    /// <summary>The greatest in a wall; null for a frame.</summary>
    public double? PrincipalTensionPa { get; init; }

    /// <summary>Over masonry's tensile strength, where the file gives one.</summary>
    public double? TensionRatio { get; init; }

    /// <summary>The greatest in a frame's columns; null for a wall, and where the members stand apart.</summary>
    public double? ColumnAxialN { get; init; }

    /// <summary>For the special seismic load; null unless it is a frame beneath walls that stop above the base.</summary>
    public double? OverstrengthFactor { get; init; }

    public Wall? Wall => Member.IsWall ? Member.Walls[Storey - Member.FromStorey] : null;
}

/// <summary>Floor forces shared among the walls and frames by stiffness and torsion (Kim, Kim and Hong 2001; UBC-97).</summary>
/// <param name="Amplifications">Each floor's factor on the accidental eccentricity; empty for a model without twist.</param>
internal sealed record MemberShares(IReadOnlyList<double> Amplifications, IReadOnlyList<MemberShear> Shears)
{
    /// <summary>Of the plan's length across the forces.</summary>
    public const double AccidentalEccentricity = 0.05;

    /// <summary>The accidental torque on each floor, amplified.</summary>
    public required IReadOnlyList<double> TorquesNm { get; init; }

    public static MemberShares Of(Building building, BuildingModel scaled, PlanDirection direction, IReadOnlyList<double> forcesN)
    {
        var model = scaled.ForMemberForces();
        var analysis = new StaticAnalysis(model);
        var centred = analysis.Displacements(direction, forcesN);
        var plainNm =
            model.Floors.Select((floor, i) => AccidentalEccentricity * floor.Plan.LengthAcross(direction) * forcesN[i]).ToList();
        var twisted = analysis.Displacements(direction, new double[forcesN.Count], plainNm);
        var line = model.Freedoms.Sways[model.Freedoms.IndexOf(direction)];
        var amplifications = model.Floors
            .Select((floor, i) => Amplification(centred[i], twisted[i], line, floor.Plan.LengthAcross(direction)))
            .ToList();
        var torquesNm = plainNm.Zip(amplifications, (torque, factor) => torque * factor).ToList();

        MemberForce[][] With(int sense) =>
            analysis.Forces(analysis.Displacements(direction, forcesN, torquesNm.ConvertAll(torque => sense * torque)));
        var direct = analysis.Forces(new StaticAnalysis(model.WithoutTwist()).Displacements(direction, forcesN));
        var (plus, minus) = model.Freedoms.HasTwist ? (With(1), With(-1)) : (direct, direct);
        var transferStorey = TransferStorey(building);
        MemberShear ShearOf(PlaneMember member, int storey, double directN, MemberForce one, MemberForce other)
        {
            var isMasonry = member.IsWall && Masonry.Makes(member.Walls[storey - member.FromStorey], building);
            var tensionPa = Math.Max(one.PrincipalTensionPa, other.PrincipalTensionPa);
            return new(
                member, storey, directN, ((one.AlongN + other.AlongN) / 2) - directN, Math.Abs(one.AlongN - other.AlongN) / 2)
            {
                AcrossN = (one.AcrossN + other.AcrossN) / 2,
                StrengthPa = isMasonry ? building.Masonry.ShearStrengthPa ?? Masonry.TestedShearStrengthPa : null,
                PrincipalTensionPa = member.IsWall ? tensionPa : null,
                TensionRatio = isMasonry ? tensionPa / building.Masonry.TensileStrengthPa : null,
                ColumnAxialN = member.IsWall || model.Joined is null ? null : Math.Max(one.ColumnAxialN, other.ColumnAxialN),
                OverstrengthFactor = member.IsWall || storey > transferStorey
                    ? null
                    : building.Seismic.OverstrengthFactor ?? SeismicInput.PilotiOverstrengthFactor,
            };
        }

        var shears = model.Members.SelectMany((member, m) =>
            direct[m].Select((force, i) => ShearOf(member, member.FromStorey + i, force.AlongN, plus[m][i], minus[m][i])));
        return new(
            model.Freedoms.HasTwist ? amplifications : [], [.. shears.OrderBy(shear => shear.Storey)])
        { TorquesNm = torquesNm };
    }

    /// <summary>The highest storey on top of which a wall begins with no wall beneath it; 0 where there is none.</summary>
    private static int TransferStorey(Building building) =>
        MemberStack.OfWalls(building, Elevations.Of(building)).Select(stack => stack.FromStorey - 1).DefaultIfEmpty().Max();

    /// <summary>(dmax / (1.2 davg))^2 at the floor's two edges, from 1 to 3, for the worse sense of the eccentricity.</summary>
    private static double Amplification(FloorMotion centred, FloorMotion twisted, FloorMotion line, double widthM)
    {
        double ForSense(int sense)
        {
            var meanM = Math.Abs(centred.Dot(line) + (sense * twisted.Dot(line)));
            var edgeM = meanM + (Math.Abs(centred.Twist + (sense * twisted.Twist)) * widthM / 2);
            return edgeM > 0 ? Math.Pow(edgeM / (1.2 * meanM), 2) : 1;
        }

        return Math.Clamp(Math.Max(ForSense(1), ForSense(-1)), 1, 3);
    }
}
