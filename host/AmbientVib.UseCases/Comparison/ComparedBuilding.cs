using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Comparison;

/// <summary>One row of a comparison: a measured period against each formula. No comparisons where it has a problem.</summary>
internal sealed record ComparedBuilding(MeasuredBuilding Measured, double Factor, IReadOnlyList<PeriodComparison> Comparisons)
{
    /// <summary>A formula whose two directions agree this well can do without knowing which was measured.</summary>
    private const double LargestSpreadWithoutDirection = 1.05;

    /// <summary>Lw as given, else from the walls where the direction is one of the plan's.</summary>
    public double? WallRatioPerM => Measured switch
    {
        { WallRatioPerM: { } given } => given,
        { Building: { } building, Axis: MeasuredAxis.X } => new FormulaInput(building, PlanDirection.X).WallRatioPerM,
        { Building: { } building, Axis: MeasuredAxis.Y } => new FormulaInput(building, PlanDirection.Y).WallRatioPerM,
        _ => null,
    };

    public double? EarthquakePeriodS => Factor * Measured.AmbientPeriodS;

    public bool IsCounted => Comparisons.Count > 0;

    /// <param name="outsideNames">Every name of a period computed elsewhere. Each displaces a formula of the same id.</param>
    public static ComparedBuilding Of(MeasuredBuilding measured, double factor, IReadOnlyCollection<string> outsideNames)
    {
        if (measured is not { Building: { } building, AmbientPeriodS: { } periodS, Fault: null })
            return new(measured, factor, []);

        var predictions = BuildingPredictions.Of(building, measured.WallRatioPerM)
            .Where(prediction => !outsideNames.Contains(prediction.Formula))
            .GroupBy(prediction => prediction.Formula)
            .Select(formula => ForAxis(formula.First(), formula.Last(), measured.Axis))
            .Concat(measured.Predicted.Select(Outside));
        var comparisons = predictions.Select(each => PeriodComparison.Of(each, periodS, measured.AmbientPeriodSdS, factor));
        return new(measured, factor, [.. comparisons]);
    }

    /// <summary>The strong axis meets the formula's shorter period, and the weak axis its longer.</summary>
    private static PeriodPrediction ForAxis(PeriodPrediction x, PeriodPrediction y, MeasuredAxis axis)
    {
        if (axis is MeasuredAxis.X or MeasuredAxis.Y)
            return axis == MeasuredAxis.X ? x : y;
        if (x.PeriodS is null || y.PeriodS is null)
            return x.PeriodS is null ? x : y;

        var (shorter, longer) = x.PeriodS <= y.PeriodS ? (x, y) : (y, x);
        if (axis == MeasuredAxis.Unknown && longer.PeriodS > LargestSpreadWithoutDirection * shorter.PeriodS)
            return longer with { PeriodS = null, Applicable = false, Remarks = new([Phrase.Of("compare.needs-direction")]) };
        return axis == MeasuredAxis.Strong ? shorter : longer;
    }

    // The direction is the row's; that of the prediction is never shown in a comparison.
    private static PeriodPrediction Outside((string Name, double PeriodS) predicted) => new()
    {
        Formula = predicted.Name,
        Direction = PlanDirection.X,
        PeriodS = predicted.PeriodS,
        Basis = PeriodBasis.Earthquake,
        Applicable = true,
        Remarks = new([Phrase.Of("compare.computed-elsewhere")]),
        SourcePhrase = Phrase.Of("compare.given-with-table"),
    };
}
