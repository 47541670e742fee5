using AmbientVib.Modal;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using static System.FormattableString;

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

    /// <summary>Why a period is hard to believe of this building, as sentences; null when none is.</summary>
    public string? Doubt =>
        Comparisons.Where(each => each.Prediction.Applicable).GroupBy(each => each.Prediction.Direction).Any(AreFarOff)
            ? Invariant($"Every formula that applies misses a measured period by a factor above {ImplausibleRatio}. ")
                + "Check the building's height and the sampling rate, and that the mode is the fundamental."
            : null;

    public IReadOnlyList<Finding> Findings =>
        [.. new[] { AxesWarning(), DirectionWarning(), Doubt }.OfType<string>()];

    /// <summary>A period of unknown direction meets the predictions for both: guessing one would hide the doubt.</summary>
    public static PeriodAssessment Of(IReadOnlyList<Fundamental> fundamentals, Building? building, double factor)
    {
        var assessed = AssessedFundamental.AllOf(fundamentals, factor);
        var predictions = building is null ? [] : BuildingPredictions.Of(building);
        var comparisons =
            from prediction in predictions
            from measured in assessed
            where measured.Direction is null || measured.Direction == prediction.Direction
            select PeriodComparison.Of(prediction, measured.Mode.PeriodS, measured.Mode.PeriodSdS, factor);
        return new(building, factor, assessed, predictions, [.. comparisons]);
    }

    private string? AxesWarning() =>
        Fundamentals is [{ Mode: var first }, { Mode: var second }]
        && Math.Abs(first.PeriodS - second.PeriodS) < SdsIn95Percent * double.Hypot(first.PeriodSdS, second.PeriodSdS)
            ? "The two periods differ by less than their uncertainty, so the strong and weak axes may be the other way round."
            : null;

    private string? DirectionWarning() => IsDirectionUnknown && Building is not null
        ? "The channels' directions are not known, so the one period meets the predictions for both x and y, and "
            + "only one of the two is its own. Name the channels x and y, or use --channel NAME:direction=x."
        : null;

    private static bool AreFarOff(IEnumerable<PeriodComparison> comparisons) =>
        comparisons.All(each => each.Ratio > ImplausibleRatio) || comparisons.All(each => each.Ratio < 1 / ImplausibleRatio);
}
