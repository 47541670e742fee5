using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;

namespace AmbientVib.Simulation.Buildings;

/// <summary>The truth about a virtual building: its mass and its modes. The plan's origin is its centre of mass.</summary>
internal sealed record VirtualStructure(int Storeys, double MassKg, double RadiusOfGyrationM, IReadOnlyList<VirtualMode> Modes)
{
    private const double PoissonRatio = 0.2;
    private const double RectangleShearAreaShare = 5.0 / 6;
    private const double AmbientDampingRatio = 0.015;

    /// <summary>A breezy day on the roof of a tower.</summary>
    private const double FirstModeRmsMPerS2 = 80e-6 * SampleUnit.StandardGravityMPerS2;

    public VirtualMode Fundamental(VirtualModeKind kind) => Modes.Where(mode => mode.Kind == kind).MinBy(mode => mode.Order)!;

    /// <summary>
    /// A building of full-height rectangular walls, laid out symmetrically about the origin and tied by rigid floors:
    /// a cantilever in x, in y and in twist. It needs the storeys, their mass, the modulus and the plan's lengths.
    /// </summary>
    public static VirtualStructure OfWalls(Building building)
    {
        if (building is not { Storeys: { } storeys, StoreyMassKg: { } storeyMassKg, ElasticModulusPa: { } modulusPa }
            || building is not { PlanXM: { } x, PlanYM: { } y })
        {
            throw new ArgumentException("A virtual twin needs storeys, their mass, a modulus and a plan.", nameof(building));
        }

        var massKg = storeys * storeyMassKg;
        var radiusM = Math.Sqrt(((x * x) + (y * y)) / 12);
        var shearModulusPa = modulusPa / (2 * (1 + PoissonRatio));
        List<VirtualMode> modes = [];
        foreach (var kind in Enum.GetValues<VirtualModeKind>())
        {
            double bendingNM2 = 0, shearN = 0;
            foreach (var wall in building.Walls)
            {
                var share = Math.Pow(MotionAlong(wall, kind, radiusM), 2);
                bendingNM2 += share * modulusPa * wall.ThicknessM * Math.Pow(wall.LengthM, 3) / 12;
                shearN += share * shearModulusPa * RectangleShearAreaShare * wall.ThicknessM * wall.LengthM;
            }

            for (var order = 1; order <= Cantilever.HighestOrder; order++)
            {
                var frequencyHz = Cantilever.FrequencyHz(order, building.HeightM, massKg / building.HeightM, bendingNM2, shearN);
                modes.Add(new(kind, order, frequencyHz, AmbientDampingRatio, FirstModeRmsMPerS2 / Math.Sqrt(order)));
            }
        }

        return new(storeys, massKg, radiusM, [.. TunedToModel(modes, building).OrderBy(mode => mode.FrequencyHz)]);
    }

    /// <summary>How far a point of the roof moves along x and y for a unit of the mode.</summary>
    public (double X, double Y) PlanMotion(VirtualModeKind kind, double xM, double yM) =>
        PlanMotion(kind, xM, yM, RadiusOfGyrationM);

    /// <summary>
    /// Slabs and joints make a real plan far stiffer than its walls apart, so such a twin takes its model's periods.
    /// </summary>
    private static List<VirtualMode> TunedToModel(List<VirtualMode> modes, Building building)
    {
        if (building.SlabThicknessM is null || ModelPeriod.Of(building) is not [{ PeriodS: { } xS }, { PeriodS: { } yS }])
            return modes;
        var (x, y) = (PeriodS(VirtualModeKind.X) / xS, PeriodS(VirtualModeKind.Y) / yS);
        return modes.ConvertAll(mode => mode with { FrequencyHz = mode.FrequencyHz * (mode.Kind == VirtualModeKind.X ? x : y) });

        double PeriodS(VirtualModeKind kind) => modes.First(mode => mode.Kind == kind).PeriodS;
    }

    private static (double X, double Y) PlanMotion(VirtualModeKind kind, double xM, double yM, double radiusM) => kind switch
    {
        VirtualModeKind.X => (1, 0),
        VirtualModeKind.Y => (0, 1),
        _ => (-yM / radiusM, xM / radiusM),
    };

    private static double MotionAlong(Wall wall, VirtualModeKind kind, double radiusM)
    {
        var (x, y) = PlanMotion(kind, wall.XM ?? 0, wall.YM ?? 0, radiusM);
        var (sine, cosine) = double.SinCosPi(wall.AngleDeg / 180);
        return (x * cosine) + (y * sine);
    }
}
