using AmbientVib.Modal;
using AmbientVib.Reports.Checks;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>An analysis in a few sentences, the same in the terminal and in the report.</summary>
internal static class AnalysisVerdict
{
    private const string NoMode = "No fundamental mode was found.";

    public static string FactorCaution { get; } =
        Invariant($"Published factors from ambient to earthquake periods run from about {EarthquakeFactor.LowestPublished} to ")
        + Invariant($"{EarthquakeFactor.HighestPublished} for undamaged buildings, so an earthquake-level period is far less ")
        + "certain than the measurement.";

    public static string Headline(PeriodAssessment assessment)
    {
        if (assessment.Fundamentals.Count == 0)
            return NoMode;
        var periods = assessment.Fundamentals.Select(each =>
            Invariant($"{each.Mode.PeriodS:0.000} s") + (each.Direction is { } direction ? $" in {direction.Word()}" : ""));
        return assessment.Doubt is null
            ? $"The fundamental period is {string.Join(" and ", periods)}."
            : $"The longest period found is {string.Join(" and ", periods)}, but that is doubtful for this building.";
    }

    /// <summary>What follows the headline: the axes, the earthquake level and the precision, or why there is no mode.</summary>
    public static IReadOnlyList<string> Findings(AnalysisResult result)
    {
        if (!result.HasFundamental)
            return [.. new[] { LowestMode(result.Modal), result.Modal.NoFundamentalReason }.OfType<string>()];
        string[] findings =
            [$"{Axes(result.Assessment)} {EarthquakeLevel(result.Assessment)} {Precision(result)}",
                .. ResonanceWords.OfAnalysis(result)];
        return result.Assessment.Doubt is { } doubt ? [doubt, .. findings] : findings;
    }

    /// <summary>Null where there is nothing to compare.</summary>
    public static string? Formulas(PeriodAssessment assessment)
    {
        if (assessment.Comparisons.Count == 0)
            return null;
        if (assessment.Closest is not [var first, ..] closest)
            return "No formula applies to this building in every measured direction.";

        var ratios = assessment.Comparisons.Except(assessment.OfModel)
            .Where(each => each.Prediction.Applicable)
            .Select(each => each.Ratio)
            .ToList();
        return Invariant($"The formulas that apply give {ratios.Min():0.00} to {ratios.Max():0.00} times the measured period. ")
            + $"The closest is {first.Prediction.Formula}: {Misses(assessment, closest)}."
            + (assessment.OfModel.Count > 0 ? $" The structural model is {Misses(assessment, assessment.OfModel)}." : "");
    }

    public static string RatioMeaning(double factor) => factor == 1
        ? "A ratio is predicted over measured."
        : "A ratio is predicted over measured. A formula on the ambient basis meets the period as measured; one on the "
            + Invariant($"earthquake basis meets {factor} times that period.");

    /// <summary>Such as "3 channels, 20 min, of which 19.5 min used".</summary>
    public static string RecordSummary(IdentifiedRecord record)
    {
        var whole = Shown.Duration(record.Recordings.Sum(recording => recording.DurationS));
        var used = Shown.Duration(record.Modal.UsedDurationS);
        var setups = record.Recordings.Count > 1 ? $"{record.Recordings.Count} set-ups, " : "";
        var isWhole = used == whole || record.Modal.LeftOut.Count == 0;
        var channels = Shown.Count(record.Modal.Channels.Count, "channel");
        return $"{setups}{channels}, {whole}{(isWhole ? "" : $", of which {used} used")}";
    }

    private static string? LowestMode(ModalResult modal) =>
        modal.Modes is [var lowest, ..] ? Invariant($"The lowest mode is at {lowest.FrequencyHz:0.000} Hz.") : null;

    private static string Axes(PeriodAssessment assessment)
    {
        if (assessment.Fundamentals.OrderBy(each => each.Role).ToList() is [var strong, var weak])
            return $"The strong axis is {strong.Direction?.Word()} and the weak axis is {weak.Direction?.Word()}.";
        return assessment.IsDirectionUnknown
            ? "The channels name no direction, so it cannot be assigned to an axis."
            : "No period was found in the other direction, so the strong and weak axes cannot be named.";
    }

    private static string EarthquakeLevel(PeriodAssessment assessment)
    {
        if (assessment.Factor == 1)
            return "No factor is applied for the earthquake level.";
        var periods = assessment.Fundamentals.Select(each => Invariant($"{each.EarthquakePeriodS:0.000} s"));
        return Invariant($"Times {assessment.Factor}, the estimate for an earthquake is {string.Join(" and ", periods)}.");
    }

    private static string Precision(AnalysisResult result)
    {
        var minutes = result.Assessment.Fundamentals.Max(each => each.Fundamental.MinutesToReach(result.Precision));
        var worst = result.Assessment.Fundamentals.Max(each => each.Mode.FrequencySdHz / each.Mode.FrequencyHz);
        var bound = result.Assessment.Fundamentals.Count > 1 ? "at most " : "";
        var reached = Invariant($"The standard deviation of the period is {bound}{worst:0.00%}");
        return minutes > 0
            ? Invariant(
                $"{reached}; about {Math.Ceiling(minutes):0} more min of recording would bring it to {result.Precision:0.##%}.")
            : Invariant($"{reached}, within the {result.Precision:0.##%} aimed for.");
    }

    private static string Misses(PeriodAssessment assessment, IReadOnlyList<PeriodComparison> comparisons) =>
        assessment.IsDirectionUnknown && comparisons.All(each => each.Ratio == comparisons[0].Ratio)
            ? Miss(comparisons[0])
            : string.Join(" and ", comparisons.Select(each => $"{Miss(each)} in {each.Prediction.Direction.Word()}"));

    private static string Miss(PeriodComparison comparison) => comparison.AbsError < 0.005
        ? "within 1%"
        : Invariant($"{comparison.AbsError:0%} {(comparison.Ratio > 1 ? "too long" : "too short")}");
}
