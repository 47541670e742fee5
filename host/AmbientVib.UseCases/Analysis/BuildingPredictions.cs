using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;

namespace AmbientVib.UseCases.Analysis;

/// <summary>All that predicts a building's period: the formulas, and its structural model.</summary>
internal static class BuildingPredictions
{
    public const string ModelId = "model";

    /// <param name="wallRatioPerM">Lw for both directions, in place of what the walls give.</param>
    public static IReadOnlyList<PeriodPrediction> Of(Building building, double? wallRatioPerM = null) =>
        [.. PeriodFormulas.Predict(building, wallRatioPerM), .. ModelPeriod.Of(building).Select(FromModel)];

    // Under ambient vibration nothing has cracked, so that is the basis of a model with gross sections.
    private static PeriodPrediction FromModel(ModelPeriod model) => new()
    {
        Formula = ModelId,
        Direction = model.Direction,
        PeriodS = model.PeriodS,
        Basis = model.IsUncracked ? PeriodBasis.Ambient : PeriodBasis.Earthquake,
        Applicable = model.PeriodS is not null,
        Note = model.Note,
        Source = "The building file's structural model",
        Equation = "its fundamental mode",
        RangeOfUse = "buildings whose file gives their members, masses and modulus",
    };
}
