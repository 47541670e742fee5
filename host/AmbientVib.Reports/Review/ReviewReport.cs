using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Html;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Review;

/// <summary>The analysis report of a survey's record, with what its reviewers decided right under the verdict.</summary>
internal static class ReviewReport
{
    public static string Html(RecordReview review) => AnalysisReport.Html(review.Result, document => AddTo(document, review));

    /// <summary>Every table, for files.</summary>
    public static IReadOnlyList<ResultTable> Tables(RecordReview review) =>
        [.. AssessmentTables.All(review.Result), Picks(review), Peaks(review.Modes.Peaks), Decisions(review.Modes)];

    private static void AddTo(HtmlDocument document, RecordReview review)
    {
        var (visit, decided) = (review.Visit, review.Modes.Peaks.Where(peak => peak.Decision is not null).ToList());
        (string Name, string? Value)[] facts =
            [("Visit", visit.DateText), ("Sensors", visit.SensorPlaces), ("Notes", visit.Notes)];
        document.Section("Review")
            .Paragraph(ReviewWords.Summary(review.Modes))
            .Facts(facts.Where(fact => fact.Value is not null).Select(fact => (fact.Name, fact.Value!)))
            .Table(Picks(review).WithoutEmptyColumns())
            .Table(Peaks(decided).WithoutEmptyColumns() with { Title = "Reviewed peaks; every other mode is an automatic pick" })
            .Table(Decisions(review.Modes).WithoutEmptyColumns());
    }

    private static ResultTable Picks(RecordReview review)
    {
        var automatic = review.Automatic.Modal.Fundamentals;
        double? AutomaticS(Fundamental used) =>
            automatic.FirstOrDefault(found => found.Direction is null || found.Direction == used.Direction)?.Mode.PeriodS;
        return new TableOf<Fundamental>("picks", "The periods used, beside the automatic picks")
            .Text("direction", "Direction", each => each.Direction?.Word())
            .Number("period_s", "Used (s)", Shown.Seconds, each => each.Mode.PeriodS)
            .Number("automatic_period_s", "Automatic (s)", Shown.Seconds, AutomaticS)
            .Text("pick", "Pick", each => ReviewWords.Pick(review.Modes.IsReviewed(each.Mode)))
            .With(review.Modes.Modal.Fundamentals);
    }

    private static ResultTable Peaks(IEnumerable<ReviewedMode> peaks) => new TableOf<ReviewedMode>("peaks", "Peaks")
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, peak => peak.Mode.FrequencyHz)
        .Number("period_s", "Period (s)", Shown.Seconds, peak => peak.Mode.PeriodS)
        .Text("direction", "Direction", peak => peak.Mode.Direction?.Word())
        .Text("standing", "Standing", ReviewWords.Standing)
        .With(peaks);

    private static ResultTable Decisions(ReviewedModes modes) => new TableOf<Decision>("decisions", "Decisions, in order")
        .Text("at", "When", ReviewWords.When)
        .Text("by", "By", decision => decision.By)
        .Text("decision", "Decision", ReviewWords.What)
        .Text("note", "Note", decision => decision.Note)
        .With(modes.Decisions);
}
