using AmbientVib.Modal;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;

namespace AmbientVib.UseCases.Analysis;

/// <summary>
/// The second step of an analysis: fundamentals against a building's predictions. It reads no recording, so it is
/// cheap to repeat with reviewed modes or another factor.
/// </summary>
internal sealed record PeriodAssessment(
    Building? Building,
    double Factor,
    IReadOnlyList<AssessedFundamental> Fundamentals,
    IReadOnlyList<PeriodPrediction> Predictions,
    IReadOnlyList<PeriodComparison> Comparisons)
{
    /// <summary>A normal variable lies within this many standard deviations 95 % of the time.</summary>
    public const double SdsIn95Percent = 1.96;

    /// <summary>Formulas miss by tens of per cent. When all miss by this factor, an input is the likelier fault.</summary>
    private const double ImplausibleRatio = 2.5;

    /// <summary>One period was found, along an axis that may be either of the building's.</summary>
    public bool IsDirectionUnknown => Fundamentals.Any(fundamental => fundamental.Direction is null);

    /// <summary>The comparisons of the structural model, where the building file describes one.</summary>
    public IReadOnlyList<PeriodComparison> OfModel =>
        [.. Comparisons.Where(each => each.Prediction is { Formula: BuildingPredictions.ModelId, Applicable: true })];

    /// <summary>The comparisons of the formula that applies in every measured direction and whose worst miss is least.</summary>
    public IReadOnlyList<PeriodComparison> Closest =>
    [
        .. Comparisons.Except(OfModel).GroupBy(comparison => comparison.Prediction.Formula)
            .Where(formula => formula.All(comparison => comparison.Prediction.Applicable))
            .MinBy(formula => formula.Max(comparison => comparison.AbsError)) ?? Enumerable.Empty<PeriodComparison>(),
    ];

    /// <summary>The first reason why a fundamental may not be one; null when all are sure.</summary>
    public Finding? Doubt => Doubts.FirstOrDefault();

    public IReadOnlyList<Finding> Findings => [.. Doubts, .. new[] { CloseAxes(), UnknownDirection() }.OfType<Finding>()];

    private IEnumerable<Finding> Doubts => Fundamentals.Select(each => each.Fundamental.Doubt).OfType<Finding>();

    /// <summary>A period of unknown direction is compared with the predictions for both: a guess would hide the doubt.</summary>
    public static PeriodAssessment Of(IReadOnlyList<Fundamental> fundamentals, Building? building, double factor)
    {
        var predictions = building is null ? [] : BuildingPredictions.Of(building);
        List<(AssessedFundamental Measured, PeriodComparison Comparison)> pairs =
        [
            .. from prediction in predictions
               from measured in AssessedFundamental.AllOf(fundamentals, factor)
               where measured.Direction is null || measured.Direction == prediction.Direction
               select (measured, PeriodComparison.Of(prediction, measured.Mode.PeriodS, measured.Mode.PeriodSdS, factor)),
        ];

        Fundamental Judged(Fundamental fundamental) => fundamental.Doubt is null && pairs
            .Where(pair => pair.Measured.Fundamental == fundamental && pair.Comparison.Prediction.Applicable)
            .GroupBy(pair => pair.Measured.Direction, pair => pair.Comparison).Any(AreFarOff)
                ? fundamental with { Doubt = Finding.Serious("doubt-far-from-formulas", ("ratio", ImplausibleRatio)) }
                : fundamental;
        var assessed = AssessedFundamental.AllOf([.. fundamentals.Select(Judged)], factor);
        return new(building, factor, assessed, predictions, pairs.ConvertAll(pair => pair.Comparison));
    }

    private static bool AreFarOff(IEnumerable<PeriodComparison> comparisons) =>
        comparisons.All(each => each.Ratio > ImplausibleRatio) || comparisons.All(each => each.Ratio < 1 / ImplausibleRatio);

    private Finding? CloseAxes() =>
        Fundamentals is [{ Mode: var first }, { Mode: var second }]
        && Math.Abs(first.PeriodS - second.PeriodS) < SdsIn95Percent * double.Hypot(first.PeriodSdS, second.PeriodSdS)
            ? Finding.Caution("axes-uncertain")
            : null;

    private Finding? UnknownDirection() =>
        IsDirectionUnknown && Building is not null ? Finding.Caution("period-direction-unknown") : null;
}
