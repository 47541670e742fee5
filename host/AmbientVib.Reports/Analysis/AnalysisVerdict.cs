using AmbientVib.Modal;
using AmbientVib.Reports.Checks;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Analysis;

/// <summary>An analysis in a few sentences, the same in the terminal and in the report.</summary>
internal static class AnalysisVerdict
{
    public static string FactorCaution => Phrase.Text(
        "verdict.factor-range", ("lowest", EarthquakeFactor.LowestPublished), ("highest", EarthquakeFactor.HighestPublished));

    public static string Headline(PeriodAssessment assessment)
    {
        var periods = assessment.Fundamentals.Select(each => each.Direction is { } direction
            ? Phrase.Of("verdict.period-in", ("periodS", each.Mode.PeriodS), ("direction", direction.Word()))
            : Phrase.Of("verdict.period", ("periodS", each.Mode.PeriodS)));
        return assessment.Fundamentals.Count == 0
            ? Phrase.Text("verdict.none")
            : Phrase.Text(assessment.Doubt is null ? "verdict.sure" : "verdict.doubtful", ("periods", And(periods)));
    }

    /// <summary>What follows the headline: the axes, the earthquake level and the precision, or why there is no mode.</summary>
    public static IReadOnlyList<string> Findings(AnalysisResult result)
    {
        if (!result.HasFundamental)
            return [.. new[] { LowestMode(result.Modal), result.Modal.NoFundamentalReason }.OfType<string>()];
        string?[] sentences = [Axes(result.Assessment), EarthquakeLevel(result), Precision(result)];
        return
        [
            string.Join(' ', sentences.OfType<string>()),
            .. result.Assessment.Fundamentals.Select(RelativeToBase).OfType<string>(),
            .. ResonanceWords.OfAnalysis(result),
        ];
    }

    /// <summary>Null where there is nothing to compare.</summary>
    public static string? Formulas(PeriodAssessment assessment)
    {
        if (assessment.Comparisons.Count == 0)
            return null;
        if (assessment.Closest is not [var first, ..] closest)
            return Phrase.Text("verdict.no-formula");

        var ratios = assessment.Comparisons.Except(assessment.OfModel)
            .Where(each => each.Prediction.Applicable)
            .Select(each => each.Ratio)
            .ToList();
        var formulas = Phrase.Text(
            "verdict.formulas", ("lowest", ratios.Min()), ("highest", ratios.Max()), ("closest", first.Prediction.Name),
            ("errors", Errors(assessment, closest)));
        return assessment.OfModel.Count == 0
            ? formulas
            : $"{formulas} {Phrase.Text("verdict.model", ("errors", Errors(assessment, assessment.OfModel)))}";
    }

    public static string RatioMeaning(double factor) =>
        Phrase.Text(factor == 1 ? "verdict.ratio" : "verdict.ratio-with-factor", ("factor", factor));

    /// <summary>Such as "ambient vibration, 3 channels, 20 min, of which 19.5 min used".</summary>
    public static string RecordSummary(IdentifiedRecord record)
    {
        var whole = Shown.Duration(record.Recordings.Sum(recording => recording.DurationS));
        var used = Shown.Duration(record.Modal.UsedDurationS);
        string?[] parts =
        [
            record.Modal.Kind.Label().ToString(),
            record.Recordings.Count > 1 ? Phrase.Text("verdict.setups", ("count", record.Recordings.Count)) : null,
            Shown.Count(record.Modal.Channels.Count, "channel"),
            whole,
            used == whole || record.Modal.LeftOut.Count == 0 ? null : Phrase.Text("verdict.used", ("duration", used)),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static Phrase And(IEnumerable<Phrase> phrases) =>
        phrases.Aggregate((first, second) => Phrase.Of("verdict.and", ("first", first), ("second", second)));

    private static string? LowestMode(ModalResult modal) =>
        modal.Modes is [var lowest, ..] ? Phrase.Text("verdict.lowest-mode", ("frequencyHz", lowest.FrequencyHz)) : null;

    private static string Axes(PeriodAssessment assessment) =>
        assessment.Fundamentals.OrderBy(each => each.Role).ToList() is [var strong, var weak]
            ? Phrase.Text("verdict.axes", ("strong", strong.Direction?.Word()), ("weak", weak.Direction?.Word()))
            : Phrase.Text(assessment.IsDirectionUnknown ? "verdict.no-direction" : "verdict.one-direction");

    private static string EarthquakeLevel(AnalysisResult result)
    {
        var (assessment, isEarthquake) = (result.Assessment, result.Modal.Kind == RecordKind.Earthquake);
        var periods = assessment.Fundamentals.Select(each => Phrase.Of("verdict.period", ("periodS", each.EarthquakePeriodS)));
        return assessment.Factor == 1
            ? Phrase.Text(isEarthquake ? "verdict.earthquake-record" : "verdict.no-factor")
            : Phrase.Text("verdict.earthquake-level", ("factor", assessment.Factor), ("periods", And(periods)));
    }

    private static string Precision(AnalysisResult result)
    {
        var minutes = result.Assessment.Fundamentals.Max(each => result.MinutesToPrecision(each.Fundamental));
        var worst = result.Assessment.Fundamentals.Max(each => each.Mode.FrequencySdHz / each.Mode.FrequencyHz);
        return Phrase.Text(
            minutes switch
            {
                null => "verdict.precision",
                > 0 => "verdict.precision-short",
                _ => worst > result.Precision ? "verdict.precision-limited" : "verdict.precision-met",
            },
            ("sd", worst), ("minutes", Math.Ceiling(minutes ?? 0)), ("aim", result.Precision));
    }

    private static string? RelativeToBase(AssessedFundamental each) => each.Mode.RelativeToBase switch
    {
        null => null,
        var relative when each.Mode.IsLengthenedBelowBase => Phrase.Text(
            "verdict.relative-to-base", ("baseChannel", relative.BaseChannel), ("relativeS", relative.PeriodS),
            ("periodS", each.Mode.PeriodS), ("ratio", each.Mode.PeriodS / relative.PeriodS)),
        var relative => Phrase.Text(
            "verdict.same-relative-to-base", ("baseChannel", relative.BaseChannel), ("relativeS", relative.PeriodS)),
    };

    private static Phrase Errors(PeriodAssessment assessment, IReadOnlyList<PeriodComparison> comparisons) =>
        assessment.IsDirectionUnknown && comparisons.All(each => each.Ratio == comparisons[0].Ratio)
            ? Error(comparisons[0])
            : And(comparisons.Select(each =>
                Phrase.Of("verdict.error-in", ("error", Error(each)), ("direction", each.Prediction.Direction.Word()))));

    private static Phrase Error(PeriodComparison comparison) => comparison.AbsError < 0.005
        ? Phrase.Of("verdict.within")
        : Phrase.Of(comparison.Ratio > 1 ? "verdict.too-long" : "verdict.too-short", ("error", comparison.AbsError));
}
