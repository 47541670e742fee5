using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>One mode of the equivalent linear model, and its shears under the spectrum at its own damping.</summary>
internal sealed record EquivalentMode(
    ModelMode Mode, double DampingRatio, double AccelerationG, bool IsRigid, ShearProfile Shears);

/// <summary>
/// Eq. 1 of Jeon and Park (2020): the pushover's shear, plus the SRSS of the periodic higher modes, plus the absolute sum
/// of the rigid ones. A yielded wall holds its first-mode shear long enough for the higher modes to peak on top of it.
/// </summary>
/// <param name="Modes">All of the equivalent linear model's. The pushover stands in for the first.</param>
internal sealed record JeonPark(
    ShearProfile FirstMode, double[][] BendingFactors, IReadOnlyList<EquivalentMode> Modes, ShearProfile Shears)
{
    /// <param name="bendingFactors">Each wall's secant stiffness over its initial one, by storey.</param>
    /// <param name="accelerationG">The spectrum, by period and damping ratio.</param>
    /// <param name="rigidPeriodS">A higher mode with a shorter period is rigid.</param>
    public static JeonPark Of(
        WallSystem system, ShearProfile firstMode, double[][] bendingFactors, Func<double, double, double> accelerationG,
            RayleighDamping damping,
        double rigidPeriodS)
    {
        var model = system.Linear(bendingFactors);

        var modes = model.Modes.Select(mode =>
        {
            var ratio = damping.RatioAt(mode.PeriodS);
            var response = ModalResponse.Of(model, mode, PlanDirection.X, accelerationG(mode.PeriodS, ratio));
            var shears = ShearProfile.Of(model, response);
            return new EquivalentMode(
                mode, ratio, response.AccelerationG, mode.Number > 1 && mode.PeriodS < rigidPeriodS, shears);
        }).ToList();

        // The periods fall, so the rigid modes come last.
        var firstRigid = modes.Count(mode => !mode.IsRigid);
        var combined = ShearProfile.Combine(
            [firstMode, .. modes.Skip(1).Select(mode => mode.Shears)],
            shearsN =>
                Math.Abs(shearsN[0]) + SpectrumAnalysis.Srss(shearsN[1..firstRigid]) + shearsN[firstRigid..].Sum(Math.Abs));
        return new(firstMode, bendingFactors, modes, combined);
    }
}
