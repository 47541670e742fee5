using AmbientVib.Structures.Periods;

namespace AmbientVib.Structures.Models;

/// <summary>The model's first period in one direction, as one prediction among the formulas'.</summary>
/// <param name="PeriodS">Null where the building file does not describe a model; the note then says why.</param>
/// <param name="IsUncracked">Whether every member has its gross stiffness, so that the period is an ambient one.</param>
internal sealed record ModelPeriod(PlanDirection Direction, double? PeriodS, bool IsUncracked, string Note)
{
    /// <summary>Under ambient vibration nothing has cracked, so that is the basis of a model with gross sections.</summary>
    public PeriodPrediction Prediction => new()
    {
        Formula = FormulaNames.ModelId,
        Direction = Direction,
        PeriodS = PeriodS,
        Basis = IsUncracked ? PeriodBasis.Ambient : PeriodBasis.Earthquake,
        Applicable = PeriodS is not null,
        Note = Note,
        SourcePhrase = Phrase.Of("model.prediction.source"),
        EquationPhrase = Phrase.Of("model.prediction.equation"),
        RangePhrase = Phrase.Of("model.prediction.range"),
    };

    /// <summary>One for x and one for y. It does not throw for an incomplete or unstable building.</summary>
    public static IReadOnlyList<ModelPeriod> Of(Building building)
    {
        var factors = building.Walls.Concat(building.UpperWalls).Select(wall => wall.StiffnessFactor)
            .Concat(building.Frames.Select(frame => frame.StiffnessFactor));
        var isUncracked = factors.All(factor => (factor ?? building.StiffnessFactor) >= 1);
        var directions = Enum.GetValues<PlanDirection>();
        try
        {
            var model = BuildingModel.Of(building);
            var note = $"Eigenvalue period with {(isUncracked ? "gross" : "reduced")} stiffness, "
                + $"{(model.Springs.Count > 0 ? "on soil" : "on a fixed base")}; slabs do not couple the walls.";
            return
            [
                .. directions.Select(direction => model.Directions.Contains(direction)
                    ? new ModelPeriod(direction, model.Fundamental(direction).PeriodS, isUncracked, note)
                    : new(direction, null, isUncracked, "No member has stiffness in this direction.")),
            ];
        }
        catch (BuildingException error)
        {
            return [.. directions.Select(direction => new ModelPeriod(direction, null, isUncracked, error.Message))];
        }
    }
}
