using System.Runtime.CompilerServices;
using AmbientVib.Structures.Periods;

namespace AmbientVib.Structures.Models;

/// <summary>The model's first period in one direction, as one prediction among the formulas'.</summary>
/// <param name="PeriodS">Null where the building file does not describe a model; the remarks then say why.</param>
/// <param name="IsUncracked">Whether every member has its gross stiffness, so that the period is an ambient one.</param>
internal sealed record ModelPeriod(PlanDirection Direction, double? PeriodS, bool IsUncracked, Remarks Remarks)
{
    private const int MostRemembered = 512;

    /// <summary>A joined model takes a second or more, and a survey asks for each stage's periods again and again.</summary>
    private static readonly List<(Building Building, Lazy<IReadOnlyList<ModelPeriod>> Periods)> Remembered = [];

    /// <summary>Spares the search of <see cref="Remembered"/>, which compares wall by wall.</summary>
    private static readonly ConditionalWeakTable<Building, Lazy<IReadOnlyList<ModelPeriod>>> ByInstance = [];

    /// <summary>Under ambient vibration nothing has cracked, so that is the basis of a model with gross sections.</summary>
    public PeriodPrediction Prediction => new()
    {
        Formula = FormulaNames.ModelId,
        Direction = Direction,
        PeriodS = PeriodS,
        Basis = IsUncracked ? PeriodBasis.Ambient : PeriodBasis.Earthquake,
        Applicable = PeriodS is not null,
        Remarks = Remarks,
        SourcePhrase = Phrase.Of("model.prediction.source"),
        EquationPhrase = Phrase.Of("model.prediction.equation"),
        RangePhrase = Phrase.Of("model.prediction.range"),
    };

    /// <summary>One for x and one for y. It does not throw for an incomplete or unstable building.</summary>
    public static IReadOnlyList<ModelPeriod> Of(Building building) =>
        ByInstance.GetValue(building, _ => Known(building, () => Solve(building))).Value;

    /// <summary>Takes what <see cref="Of"/> gave for this building in an earlier run.</summary>
    public static void Remember(Building building, IReadOnlyList<ModelPeriod> periods) =>
        ByInstance.TryAdd(building, Known(building, () => periods));

    private static Lazy<IReadOnlyList<ModelPeriod>> Known(Building building, Func<IReadOnlyList<ModelPeriod>> find)
    {
        lock (Remembered)
        {
            var periods = Remembered.Find(known => known.Building.HasStructureOf(building)).Periods;
            if (periods is null)
                Remembered.Add((building, periods = new(find)));
            if (Remembered.Count > MostRemembered)
                Remembered.RemoveAt(0);
            return periods;
        }
    }

    private static IReadOnlyList<ModelPeriod> Solve(Building building)
    {
        var factors = building.Walls.Concat(building.UpperWalls).Concat(building.Lintels.Select(lintel => lintel.Strip))
            .Select(wall => wall.StiffnessFactor)
            .Concat(building.Frames.Select(frame => frame.StiffnessFactor));
        var isUncracked = factors.All(factor => (factor ?? building.StiffnessFactor) >= 1) && !(building.SlabStiffnessFactor < 1);
        var directions = Enum.GetValues<PlanDirection>();
        try
        {
            var model = BuildingModel.Of(building);
            var remarks = Remarks.Of(
                Phrase.Of(isUncracked ? "model.prediction.gross" : "model.prediction.reduced"),
                model.Springs.Count > 0 ? Phrase.Of("model.prediction.soil") : null,
                model.LeavesWallsUncoupled(building) ? Phrase.Of("model.prediction.too-long") : null);
            return
            [
                .. directions.Select(direction => model.Directions.Contains(direction)
                    ? new ModelPeriod(direction, model.Fundamental(direction).PeriodS, isUncracked, remarks)
                    : new(direction, null, isUncracked, Remarks.Of(Phrase.Of("model.prediction.no-stiffness")))),
            ];
        }
        catch (BuildingException error)
        {
            var remarks = Remarks.Of(Phrase.Of("model.prediction.fault", ("fault", error.Finding)));
            return [.. directions.Select(direction => new ModelPeriod(direction, null, isUncracked, remarks))];
        }
    }
}
