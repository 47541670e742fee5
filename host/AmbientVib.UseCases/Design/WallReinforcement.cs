using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;

namespace AmbientVib.UseCases.Design;

/// <summary>The horizontal steel that one storey of a wall needs, for the design shear and for the governing one.</summary>
/// <param name="DesignN">In the wall's own plane, as is <paramref name="GoverningN"/>.</param>
internal sealed record WallReinforcement(
    PlaneMember Member, int Storey, double DesignN, double GoverningN, ShearReinforcement Design, ShearReinforcement Governing)
{
    /// <summary>None where only the storeys' shears are known.</summary>
    public static IEnumerable<WallReinforcement> Of(NonlinearResult result)
    {
        var (system, input, governingN) = (result.System, result.Input, result.GoverningShears.WallsN);
        var modes = SpectrumAnalysis.Of(system.Elastic, PlanDirection.X, result.Earthquake.Spectrum.ReducedG).Modes;
        var design =
            ShearProfile.Combine([.. modes.Select(mode => ShearProfile.Of(system.Elastic, mode))], SpectrumAnalysis.Srss);
        foreach (var (w, (member, cosine)) in WallSystem.MembersAlong(result.Basis.Described, result.Direction).Take(
            governingN.Length).Index())
        {
            foreach (var (i, wall) in member.Walls.Index())
            {
                ShearReinforcement For(double shearN) =>
                    ShearReinforcement.Of(
                        shearN, wall, system.Floors[member.ToStorey - 1].ElevationM, input.ConcretePa, input.SteelPa);
                var (designN, ownN) = (design.WallsN[w][i] / Math.Abs(cosine), governingN[w][i] / Math.Abs(cosine));
                yield return new(member, i + 1, designN, ownN, For(designN), For(ownN));
            }
        }
    }
}
