using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.UseCases.Design;

/// <summary>What the nonlinear shears rest on and what speaks against them.</summary>
internal static class NonlinearNotes
{
    // The least of the paper's three towers.
    private const double LeastHeightM = 70, LeastPeriodS = 2.3;

    /// <summary>The codes let a mean stand for the response from this many records on.</summary>
    private const int FewestRecords = 7;

    private const double MostEnergyError = 0.01;

    /// <summary>
    /// Records whose mean spectrum rises this far over the target are a harder earthquake than the one asked for.
    /// </summary>
    private const double MostSpectrumRatio = 1.3;

    /// <summary>A wall without boundary elements is unlikely to keep its strength beyond this roof drift.</summary>
    private const double MostRoofDrift = 0.015;

    /// <summary>The whole model's first period over the plane one's, beyond which torsion matters.</summary>
    private const double CoupledRatio = 1.05;

    /// <summary>A first period that lengthens by less than this shows next to no cracking or yielding.</summary>
    private const double NearlyElastic = 1.1;

    public static IEnumerable<Phrase> Assumptions(NonlinearResult result)
    {
        var input = result.Input;
        yield return Phrase.Of("assume.nonlinear.walls", ("direction", result.Direction.Word()));
        yield return Phrase.Of("assume.cantilevers");
        if (result.Request.PushoverPath is null)
        {
            yield return Phrase.Of("assume.nonlinear.bending");
            yield return Phrase.Of("assume.nonlinear.sections", ("concreteMpa", input.ConcretePa / Units.Mega),
                ("steelMpa", input.SteelPa / Units.Mega), ("hardening", input.HardeningRatio));
            yield return Phrase.Of("assume.nonlinear.estimate");
        }

        yield return Phrase.Of(
            "assume.nonlinear.damping", ("damping", input.DampingRatio), ("rigidPeriodS", result.RigidPeriodS));
        yield return Phrase.Of(result.HistoryShears is null ? "assume.nonlinear.code-spectrum" : "assume.nonlinear.own-spectra");
        yield return Phrase.Of("assume.nonlinear.codes");
        if (result.Histories?.Records is { } records)
        {
            yield return Phrase.Of(
                "assume.nonlinear.scaling", ("lowest", records.LowestRatio), ("highest", records.HighestRatio));
        }

        foreach (var assumption in DemandNotes.OfBasis(result.Request.Demand, result.Basis))
            yield return assumption;
    }

    public static IEnumerable<Finding> Findings(NonlinearResult result)
    {
        var demand = result.Request.Demand;
        return
        [
            .. HistoryFindings(result),
            .. SiteFindings.Of(result.Basis, [result.Direction]),
            .. result.Request.PushoverPath is null ? StrengthFindings(result) : [],
            .. ScopeFindings(result),
            .. CrushingFindings(result),
            .. ModelNotes.OpeningFindings(demand.Source.Building),
            .. demand.Source.Building.ReadingNotes,
            .. result.Basis.Calibration.Findings,
            .. demand.Measurement.Findings,
            .. demand.GroundMotions.Findings,
        ];
    }

    private static IEnumerable<Finding> HistoryFindings(NonlinearResult result)
    {
        if (result.Histories is not { } histories)
            yield break;
        foreach (var run in histories.Runs)
        {
            if (run.FailedAtS is { } timeS)
            {
                yield return Finding.Serious("history-not-converged", ("timeS", timeS)).About(run.Motion.Label);
            }
            else if (run.EnergyError > MostEnergyError)
            {
                yield return Finding.Caution("history-energy-error", ("error", run.EnergyError)).About(run.Motion.Label);
            }
        }

        if (result.Request.Demand.GroundMotions.Motions.Count == 0)
        {
            yield return Finding.Caution("records-synthetic", ("records", histories.Runs.Count), ("seed", result.Request.Seed));
        }

        if (result.Combination?.Shears.BaseN / result.HistoryShears?.BaseN is < 1 and var ratio)
        {
            yield return Finding.Note("histories-govern", ("shortfall", 1 - ratio));
        }

        if (histories.Converged.Count is > 0 and < FewestRecords)
        {
            yield return Finding.Caution("records-too-few", ("records", histories.Converged.Count), ("least", FewestRecords));
        }

        if (histories.Records.HighestRatio > MostSpectrumRatio)
        {
            yield return Finding.Caution("records-above-target", ("ratio", histories.Records.HighestRatio));
        }
    }

    private static IEnumerable<Finding> StrengthFindings(NonlinearResult result)
    {
        var input = result.Input;
        var computed = WallSystem.MembersAlong(result.Basis.Described, result.Direction)
            .SelectMany(each => each.Member.Walls).Where(wall => wall.YieldMomentNm is null).ToList();
        (string Key, double Default, Func<Wall, double?> Given)[] inputs =
        [
            ("reinforcement_ratio", NonlinearInput.DefaultReinforcementRatio, wall =>
                wall.ReinforcementRatio ?? input.ReinforcementRatio),
            ("axial_load_ratio", NonlinearInput.DefaultAxialLoadRatio, wall => wall.AxialLoadRatio ?? input.AxialLoadRatio),
            ("concrete_strength_mpa", input.ConcretePa / Units.Mega, _ => input.ConcreteStrengthPa),
            ("steel_yield_mpa", input.SteelPa / Units.Mega, _ => input.SteelYieldPa),
        ];
        var defaults = inputs.Where(each => computed.Any(wall => each.Given(wall) is null))
            .Select(each => Invariant($"{each.Key} = {each.Default}"));
        if (defaults.ToList() is [_, ..] list)
        {
            yield return Finding.Caution("wall-strengths-assumed", ("defaults", list));
        }

        if (computed.Any(wall => (wall.StiffnessFactor ?? result.Request.Demand.Source.Building.StiffnessFactor) < 1))
            yield return Finding.Caution("cracking-counted-twice");
        if (computed.Count > 0 && result.Basis.Calibration.Factors.Count > 0 && result.Request.Demand.Factor > 1)
            yield return Finding.Caution("period-lengthened-twice");
        if (result.Pushover?.RoofM / result.System.Floors[^1].ElevationM is > MostRoofDrift and var drift)
        {
            yield return Finding.Caution("roof-drift-large", ("ratio", drift));
        }
    }

    private static IEnumerable<Finding> CrushingFindings(NonlinearResult result) =>
        result.Reinforcement.Where(each => each.Governing.CrushingRatio > 1).Select(each => each.Member.Label).Distinct().Select(
            wall =>
            Finding.Serious("wall-web-crushes").About(wall));

    private static IEnumerable<Finding> ScopeFindings(NonlinearResult result)
    {
        var (system, building) = (result.System, result.Request.Demand.Source.Building);
        if (Couplings.Of(building) == Coupling.Joined)
            yield return Finding.Caution("nonlinear-walls-apart");
        if (result.Best.Modes[0].Mode.PeriodS < NearlyElastic * system.FirstPeriodS)
            yield return Finding.Caution("walls-nearly-elastic");
        if (building.HeightM < LeastHeightM || system.FirstPeriodS < LeastPeriodS)
        {
            yield return Finding.Caution(
                "nonlinear-out-of-range", ("heightM", building.HeightM), ("periodS", system.FirstPeriodS));
        }

        if (building.Soil is not null)
            yield return Finding.Caution("nonlinear-soil-ignored");
        if (result.Basis.Described.Directions.Count > 1 && (result.Request.Direction ?? result.Input.Direction) is null)
            yield return Finding.Caution("nonlinear-one-direction", ("direction", result.Direction.Word()));
        if (result.Basis.ScaledFixed.Fundamental(result.Direction).PeriodS / system.FirstPeriodS is > CoupledRatio and var ratio)
        {
            yield return Finding.Caution("nonlinear-torsion-ignored", ("ratio", ratio));
        }
    }
}
