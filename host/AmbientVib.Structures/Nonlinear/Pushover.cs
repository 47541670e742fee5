using AmbientVib.Structures.Models;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>A push with the elastic first mode's inertia forces, steered by the roof's displacement.</summary>
/// <param name="Curve">From rest to the end.</param>
/// <param name="Shears">At the end, with their signs.</param>
/// <param name="Curvatures">At the end, for each wall and storey.</param>
internal sealed record Pushover(
    IReadOnlyList<(double RoofM, double BaseShearN)> Curve, ShearProfile Shears, double[][] Curvatures)
{
    private const int Steps = 100;

    /// <param name="roofM">Negative for the opposite sense.</param>
    /// <exception cref="BuildingException">A step does not converge.</exception>
    public static Pushover To(WallSystem system, double roofM, int mostIterations = Equilibrium.DefaultMostIterations)
    {
        var pattern = ModalResponse(system).ShearsN;
        var equilibrium = new Equilibrium(system, viscosityS: 0, double.PositiveInfinity, new double[pattern.Length]);
        double loadFactor = 0, targetM = 0;
        void Load(double[] shearsN)
        {
            for (var i = 0; i < shearsN.Length; i++)
                shearsN[i] = loadFactor * pattern[i];
        }

        void Steer(double[] changesM, BandMatrix tangent)
        {
            var perLoadM = pattern.ToArray();
            tangent.Solve(perLoadM);
            var change = (targetM - equilibrium.DriftsM.Sum() - changesM.Sum()) / perLoadM.Sum();
            loadFactor += change;
            for (var i = 0; i < changesM.Length; i++)
                changesM[i] += change * perLoadM[i];
        }

        List<(double, double)> curve = [(0, 0)];
        for (var step = 1; step <= Steps; step++)
        {
            targetM = roofM * step / Steps;
            if (!equilibrium.TryBalance(Load, mostIterations, Steer))
            {
                throw new BuildingException(
                    Finding.Serious("pushover-not-converged", ("roofM", targetM)));
            }

            curve.Add((targetM, equilibrium.StoreyShearN(0)));
        }

        var walls = equilibrium.Walls;
        var shears = new ShearProfile(
            [.. system.Floors.Select((_, i) => equilibrium.StoreyShearN(i))],
            system.ByWallAndStorey((w, i) => walls[w].ShearN(i)));
        return new(curve, shears, system.ByWallAndStorey((w, i) => walls[w].Steel(i).Curvature));
    }

    /// <summary>The secant at 60 % of the last base shear, which ASCE 41 takes as a cracked building's stiffness.</summary>
    public double EffectiveStiffnessNPerM()
    {
        var shearN = 0.6 * Math.Abs(Curve[^1].BaseShearN);
        var shearsN = Curve.Select(point => Math.Abs(point.BaseShearN)).ToList();
        return shearN / Interpolation.At(shearsN, [.. Curve.Select(point => Math.Abs(point.RoofM))], shearN);
    }

    /// <summary>The elastic first mode's response to a spectral acceleration of 1 g.</summary>
    public static Demand.ModalResponse ModalResponse(WallSystem system) =>
        Demand.ModalResponse.Of(system.Elastic, system.Elastic.Modes[0], PlanDirection.X, accelerationG: 1);
}
