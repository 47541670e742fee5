using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Tests.Models;

/// <summary>The papers' buildings, and plain ones that have closed forms.</summary>
internal static class Sample
{
    public const double ModulusPa = 25e9;
    public const double MassKg = 1e5;
    public const double StoreyM = 3;

    /// <summary>One kgf/cm in N/m, with the gravity of 980 cm/s2 that Kim, Kim and Hong use.</summary>
    public const double KgfPerCm = 980;

    /// <summary>Its members stand apart, as the closed forms and the papers take them.</summary>
    public static Building Of(int storeys, params Wall[] walls) => new()
    {
        HeightM = StoreyM * storeys,
        Storeys = storeys,
        StoreyMassKg = MassKg,
        ElasticModulusPa = ModulusPa,
        KeepsMembersApart = true,
        Walls = [.. walls.Where(wall => wall.FromStorey == 1)],
        UpperWalls = [.. walls.Where(wall => wall.FromStorey > 1)],
    };

    public static Wall Wall(double lengthM, double angleDeg = 0, double? xM = null, double? yM = null) =>
        new() { LengthM = lengthM, ThicknessM = 0.2, AngleDeg = angleDeg, XM = xM, YM = yM };

    public static Wall Spring(double stiffnessNPerM, double angleDeg = 0, double? xM = null, double? yM = null) =>
        Wall(2, angleDeg, xM, yM) with { StoreyStiffnessNPerM = stiffnessNPerM };

    /// <summary>One bay of twice the storey's height, whose members only bend. An infinite ratio gives rigid beams.</summary>
    public static Building WhangFrame(int storeys, double beamColumnRatio, double columnInertiaM4 = 0.01)
    {

        var frame = new Frame
        {
            Place = new(null, 0, null, null, 1, null, null, 2 * StoreyM),
            BaysM = [2 * StoreyM],
            Columns = [Section.OfInertia(columnInertiaM4), Section.OfInertia(columnInertiaM4)],
            Beam = double.IsFinite(beamColumnRatio) ? Section.OfInertia(4 * beamColumnRatio * columnInertiaM4) : null,
        };
        return Of(storeys) with { Frames = [frame] };
    }

    /// <summary>Table 1 of Jeon and Park (2020).</summary>
    public static Building JeonTower(char type)
    {
        static Wall R(double lengthM, double thicknessM) => new() { LengthM = lengthM, ThicknessM = thicknessM };
        static Wall T(double flangeM, double webM, double flangeThicknessM, double webThicknessM) =>
            R(webM, webThicknessM) with { FlangeWidthM = flangeM, FlangeThicknessM = flangeThicknessM };
        var building = type switch
        {
            'A' => Of(25, R(3, 0.22), R(3, 0.2), R(4, 0.22), R(9, 0.2), T(1.5, 3, 0.22, 0.22), T(3.5, 7, 0.22, 0.22)),
            'B' => Of(29, R(2, 0.25), R(2, 0.25), R(4, 0.25), R(9, 0.2), T(1.5, 3, 0.25, 0.25), T(3.5, 5, 0.25, 0.27)),
            _ => Of(39, R(2, 0.25), R(3, 0.25), R(5, 0.35), R(9, 0.3), T(3, 3, 0.35, 0.35), T(4.5, 7, 0.35, 0.3)),
        };
        return building with { HeightM = 2.8 * building.Storeys.Value };
    }

    /// <summary>Table 2 and the floor weights of Kim, Kim and Hong (2001).</summary>
    public static Building KimHouse()
    {
        double[] lower = [8826, 13684, 41337, 31475, 8606, 40257, 39601];
        double[] upper = [8826, 23944, 41337, 31475, 8606, 40257];
        Wall[] walls =
        [
            .. lower.Select(stiffness => Spring(stiffness * KgfPerCm) with { ToStorey = 1 }),
            .. upper.Select(stiffness => Spring(stiffness * KgfPerCm) with { FromStorey = 2 }),
        ];
        return Of(2, walls) with
        {
            HeightM = 7.2,
            StoreyGroups = [new(1, 1) { MassKg = 160_030 }, new(2, 2) { MassKg = 80_720 }],
        };
    }

    public static void AssertWithin(double expected, double actual, double fraction) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * fraction);
}
