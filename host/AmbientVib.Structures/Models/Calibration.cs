namespace AmbientVib.Structures.Models;

/// <summary>A model whose members' stiffness is scaled, direction by direction, to give measured first periods.</summary>
/// <param name="Factors">On the stiffness; the masses and the soil stay as they are.</param>
internal sealed record Calibration(
    BuildingModel Model,
    IReadOnlyDictionary<PlanDirection, double> TargetsS,
    IReadOnlyDictionary<PlanDirection, double> Factors,
    IReadOnlyList<Finding> Findings)
{
    private const double Tolerance = 1e-6;
    private const double Unmatched = 0.005;
    private const int MostRounds = 40;

    /// <summary>Past this a member is rigid or absent, and further rounds change nothing.</summary>
    private const double MostFactor = 1e4;

    /// <summary>Cracking, partitions and slabs explain a factor within this; beyond it the description is in doubt.</summary>
    private const double CredibleFactor = 4;

    public static Calibration Of(BuildingModel model, IReadOnlyDictionary<PlanDirection, double> periodsS) =>
        Of(model, periodsS, twistFollows: null);

    private static Calibration Of(
        BuildingModel model, IReadOnlyDictionary<PlanDirection, double> periodsS, PlanDirection? twistFollows)
    {
        var targets = periodsS.Where(target => model.Directions.Contains(target.Key)).OrderBy(target => target.Key).ToList();
        var factors = targets.ToDictionary(target => target.Key, _ => 1.0);
        var scaled = model;
        double Miss(KeyValuePair<PlanDirection, double> target) => scaled.Fundamental(target.Key).PeriodS / target.Value;
        for (var round = 0; round < MostRounds && targets.Any(target => Math.Abs(Miss(target) - 1) > Tolerance); round++)
        {
            // The squared period is the structure's part, which goes as one over the factor, plus the soil's.
            var fixedBase = scaled.OnFixedBase();
            foreach (var (direction, targetS) in targets)
            {
                var structureS2 = Math.Pow(fixedBase.Fundamental(direction).PeriodS, 2);
                var soilS2 = Math.Pow(scaled.Fundamental(direction).PeriodS, 2) - structureS2;
                var wantedS2 = Math.Max((targetS * targetS) - soilS2, structureS2 / MostFactor);
                factors[direction] = Math.Clamp(factors[direction] * structureS2 / wantedS2, 1 / MostFactor, MostFactor);
            }

            scaled = model.Scaled(factors, twistFollows);
        }

        if (targets.Find(target => Math.Abs(Miss(target) - 1) > Unmatched) is { Value: > 0 } missed)
        {
            // A sway that is coupled with torsion passes from one mode to another as it is scaled, and its period jumps.
            // Scaling the twist with it keeps the modes as they are.
            return model.Joined is not null && twistFollows is null
                ? Of(model, periodsS, missed.Key)
                : throw NoMatch(model, missed.Key, missed.Value, scaled.Fundamental(missed.Key).PeriodS);
        }

        return new(scaled, periodsS, factors, [.. FindingsOf(model, periodsS, factors)]);
    }

    private static BuildingException NoMatch(BuildingModel model, PlanDirection direction, double targetS, double nearestS) =>
        new(
            Finding.Serious("period-unmatched", ("periodS", targetS), ("direction", ModeKinds.Of(direction).Name()),
                ("nearestS", nearestS),
                ("advice", Phrase.Of(model.Springs.Count > 0 ? "calibration.check-soil" : "calibration.check-period"))));

    private static IEnumerable<Finding> FindingsOf(
        BuildingModel model, IReadOnlyDictionary<PlanDirection, double> periodsS, Dictionary<PlanDirection, double> factors)
    {
        foreach (var direction in periodsS.Keys.Order())
        {
            var name = ModeKinds.Of(direction).Name();
            if (!model.Directions.Contains(direction))
            {
                yield return Finding.Caution("measured-period-unused", ("direction", name));
            }
            else if (factors[direction] is > CredibleFactor or < 1 / CredibleFactor)
            {
                yield return Finding.Caution("stiffness-factor-implausible", ("direction", name), ("factor", factors[direction]));
            }
        }
    }
}
