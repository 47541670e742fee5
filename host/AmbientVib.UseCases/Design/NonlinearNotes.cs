using AmbientVib.Structures;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.UseCases.Design;

/// <summary>What the nonlinear shears rest on and what speaks against them, as sentences.</summary>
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

    public static IEnumerable<string> Assumptions(NonlinearResult result)
    {
        var input = result.Input;
        yield return $"Only the walls along {result.Direction.Word()} take part, on a fixed base, tied by "
            + "floors that neither twist nor move across. An inclined wall's shear is its component along the shaking.";
        if (result.Request.PushoverPath is null)
        {
            yield return "Each storey of a wall bends by the moment at its mid-height, starting with the "
                + "linear model's stiffness. Shear stays elastic, and no wall loses strength or fails. "
                + "There is no P-delta effect.";
            yield return Invariant($"Sections are of {ConcreteMpa(input):G3} MPa concrete that takes no ")
                + Invariant($"tension and evenly spread {SteelMpa(input):G3} MPa steel, under an axial load that ")
                + "falls with the mass above. A wall with a given yield moment is linear up to it. "
                + Invariant($"Yielding is peak-oriented, with {100 * input.HardeningRatio:G3} % hardening.");
            yield return "The pushover estimate goes beyond the paper: it takes the roof's displacement from the spectrum "
                + "and the stiffnesses from the pushover, and so misses what the higher modes do to the upper storeys.";
        }

        yield return Invariant($"Rayleigh damping is {100 * input.DampingRatio:G3} % at the first period and at 0.15 of it. ")
            + "The higher modes take the spectrum at their own damping, by Eurocode 8's correction.";
        yield return Invariant($"Modes under {result.RigidPeriodS:0.000} s count as rigid, and are summed absolutely.");
        yield return "The codes' factors multiply the SRSS shear reduced by R, over the whole height and for all walls together. "
            + "Rutenberg and Nsieri's formula is unconfirmed.";
        if (result.Histories?.Records is { } records)
        {
            yield return "From 0.15 to 1.5 times the first period, the records' mean spectrum is "
                + Invariant($"{records.LowestRatio:0.00} to {records.HighestRatio:0.00} times the target.");
        }

        yield return "Walls are Timoshenko cantilevers that resist only in their own plane. Slabs and "
            + "lintels do not couple them.";
        foreach (var assumption in DemandNotes.OfBasis(result.Request.Demand, result.Basis))
            yield return assumption;
    }

    public static IEnumerable<Finding> Findings(NonlinearResult result)
    {
        var demand = result.Request.Demand;
        return
        [
            .. HistoryFindings(result),
            .. DemandNotes.SpectrumFindings(demand.Source.Building, result.Basis, "the codes' amplifications say little"),
            .. result.Request.PushoverPath is null ? StrengthFindings(result) : [],
            .. ScopeFindings(result),
            .. demand.Source.Building.ReadingNotes,
            .. result.Basis.Calibration.Findings,
            .. demand.Measurement.Findings,
            .. demand.GroundMotions.Findings,
        ];
    }

    private static double ConcreteMpa(NonlinearInput input) =>
        (input.ConcreteStrengthPa ?? NonlinearInput.DefaultConcreteStrengthPa) / Units.Mega;

    private static double SteelMpa(NonlinearInput input) =>
        (input.SteelYieldPa ?? NonlinearInput.DefaultSteelYieldPa) / Units.Mega;

    private static IEnumerable<Finding> HistoryFindings(NonlinearResult result)
    {
        if (result.Histories is not { } histories)
            yield break;
        foreach (var run in histories.Runs)
        {
            if (run.FailedAtS is { } timeS)
            {
                yield return Invariant($"The history under {run.Motion.Name} did not converge at {timeS:0.000} s, and is ")
                    + "left out of the means.";
            }
            else if (run.EnergyError > MostEnergyError)
            {
                yield return Invariant($"Under {run.Motion.Name}, the energy is {100 * run.EnergyError:0.#} % out of balance.");
            }
        }

        if (result.Request.Demand.GroundMotions.Motions.Count == 0)
        {
            yield return $"No ground motion was given, so synthetic ones ({histories.Runs.Count}) were generated "
                + $"to match the spectrum, from seed {result.Request.Seed}. They scatter less than real earthquakes, and "
                + "have no near-fault pulses.";
        }

        if (result.Combination?.Shears.BaseN / result.HistoryShears?.BaseN is < 0.99 and var ratio)
        {
            yield return Invariant($"The combination's base shear is {100 * (1 - ratio):0.#} % below the histories' ")
                + "mean, on the unsafe side.";
        }

        if (histories.Converged.Count is > 0 and < FewestRecords)
        {
            yield return $"The mean is of only {histories.Converged.Count} of the {FewestRecords} or more records that "
                + "it needs to be reliable.";
        }

        if (histories.Records.HighestRatio > MostSpectrumRatio)
        {
            yield return Invariant($"The records' mean spectrum rises to {histories.Records.HighestRatio:0.0} times the target. ")
                + "The combination uses the target, so its error against the histories is partly theirs.";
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
            ("concrete_strength_mpa", ConcreteMpa(input), _ => input.ConcreteStrengthPa),
            ("steel_yield_mpa", SteelMpa(input), _ => input.SteelYieldPa),
        ];
        var defaults = inputs.Where(each => computed.Any(wall => each.Given(wall) is null))
            .Select(each => Invariant($"{each.Key} = {each.Default}"));
        if (string.Join(", ", defaults) is { Length: > 0 } list)
        {
            yield return $"The walls' strengths rest on defaults: {list}. A stronger wall attracts more shear, "
                + "so give the real values.";
        }

        if (computed.Any(wall => (wall.StiffnessFactor ?? result.Request.Demand.Source.Building.StiffnessFactor) < 1))
            yield return "The analysis cracks the walls itself, so a stiffness_factor below 1 counts the cracking twice.";
        if (computed.Count > 0 && result.Basis.Calibration.Factors.Count > 0 && result.Request.Demand.Factor > 1)
            yield return "The analysis cracks the walls itself; give --factor 1 to start it from the ambient period.";
        if (result.Pushover?.RoofM / result.System.Floors[^1].ElevationM is > MostRoofDrift and var drift)
        {
            yield return Invariant($"The roof drifts by {100 * drift:0.0} % of the height. The walls may fail, which ")
                + "the analysis cannot show.";
        }
    }

    private static IEnumerable<Finding> ScopeFindings(NonlinearResult result)
    {
        var (system, building) = (result.System, result.Request.Demand.Source.Building);
        if (result.Best.Modes[0].Mode.PeriodS < NearlyElastic * system.FirstPeriodS)
            yield return "The walls stay nearly elastic, so adding the modes outright overstates the shear.";
        if (building.HeightM < LeastHeightM || system.FirstPeriodS < LeastPeriodS)
        {
            yield return "The method was shown for buildings of 70 m and 2.3 s or more; "
                + Invariant($"this one has {building.HeightM:0.#} m and {system.FirstPeriodS:0.00} s.");
        }

        if (building.Soil is not null)
            yield return "The nonlinear analysis leaves the soil out.";
        if (result.Basis.Described.Directions.Count > 1 && (result.Request.Direction ?? result.Input.Direction) is null)
            yield return $"Only {result.Direction.Word()} is analysed; --direction chooses the other.";
        if (result.Basis.ScaledFixed.Fundamental(result.Direction).PeriodS / system.FirstPeriodS is > CoupledRatio and var ratio)
        {
            yield return "With twist and sway across the shaking, which are left out here, the first period is "
                + Invariant($"{ratio:0.00} times as long.");
        }
    }
}
