using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;

namespace AmbientVib.UseCases.Analysis;

/// <summary>All that predicts a building's period: the formulas, and its structural model.</summary>
internal static class BuildingPredictions
{
    public const string ModelId = FormulaNames.ModelId;

    /// <param name="wallRatioPerM">Lw for both directions, in place of what the walls give.</param>
    public static IReadOnlyList<PeriodPrediction> Of(Building building, double? wallRatioPerM = null) =>
        [.. PeriodFormulas.Predict(building, wallRatioPerM), .. ModelPeriod.Of(building).Select(model => model.Prediction)];
}
