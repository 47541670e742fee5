using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Html;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Reports.Review;

/// <summary>The analysis report of a survey's record, with its sign-off, its photos and what its reviewers decided.</summary>
internal static class ReviewReport
{
    /// <summary>The report that a sign-off keeps.</summary>
    public static string Issued(RecordReview signed) => Html(signed, ReviewWords.Describe(signed.SignOff));

    /// <summary>As the record stands today. Where it is signed, this is not the report that was issued, and says so.</summary>
    public static string Html(RecordReview review)
    {
        var signOff = ReviewWords.Describe(review.SignOff);
        return Html(review, review.SignOff is { State: SignOffState.Signed, Entry.Signature.ReportName: var name }
            ? Phrase.Text("report.copy", ("signOff", signOff), ("file", name))
            : signOff);
    }

    /// <summary>Every table, for files.</summary>
    public static IReadOnlyList<ResultTable> Tables(RecordReview review) =>
        [.. AssessmentTables.All(review.Result), Picks(review), Peaks(review.Modes.Peaks), History(review.History)];

    private static string Html(RecordReview review, string signOff)
    {
        var (project, visit, photos) = (review.Folder.Survey.ReadProject().Value, review.Visit, review.Folder.Photos);
        var signed = review.SignOff.State == SignOffState.Signed ? review.SignOff.Entry : null;
        (string Name, string? Value)[] facts =
        [
            (Phrase.Text("report.visit"), visit.DateText),
            (Phrase.Text("report.stage"), ReviewWords.Stage(review.Result.Assessment.Building, review.Building.Finished)),
            (Phrase.Text("report.sensor-places"), visit.SensorPlaces),
            (Phrase.Text("report.notes"), visit.Notes),
            (Phrase.Text("report.signer-note"), signed?.Note),
        ];
        var parts = new SurveyParts(
            [.. facts.Where(fact => fact.Value is not null).Select(fact => (fact.Name, fact.Value!))],
            [.. photos.Names.Select(
                name => new Photo(name, RecordPhotos.MediaTypeOf(name)!, File.ReadAllBytes(photos.PathOf(name))))],
            document => AddReview(document, review));
        var title = new TitleBlock(review.Folder.Survey.Name, project.Client, project.Author) { SignOff = signOff };
        return AnalysisReport.Html(review.Result, title: title, survey: parts);
    }

    private static void AddReview(HtmlDocument document, RecordReview review) => document
        .Section(Phrase.Text("report.review"))
        .Table(Picks(review).Without("review").WithoutEmptyColumns())
        .Table(Peaks(review.Modes.Peaks.Where(peak => peak.Decision is not null)).WithoutEmptyColumns() with
        {
            Title = Phrase.Text("report.peaks.reviewed"),
        })
        .Table(History(review.History).WithoutEmptyColumns());

    private static ResultTable Picks(RecordReview review)
    {
        var automatic = review.Automatic.Modal.Fundamentals;
        double? AutomaticS(Fundamental used) =>
            automatic.FirstOrDefault(found => found.Direction is null || found.Direction == used.Direction)?.Mode.PeriodS;
        bool IsReviewed(Fundamental used) => review.Modes.IsReviewed(used.Mode) && review.SignOff.State != SignOffState.Stale;
        return new TableOf<Fundamental>("picks", Phrase.Text("report.picks"))
            .Text("direction", Phrase.Text("report.direction"), each => each.Direction?.Word())
            .Number("period_s", Phrase.Text("report.picks.used"), Shown.Seconds, each => each.Mode.PeriodS)
            .Number("automatic_period_s", Phrase.Text("report.picks.automatic"), Shown.Seconds, AutomaticS)
            .Text("pick", Phrase.Text("report.pick"), each => IsReviewed(each) ? "reviewed" : "automatic")
            .Text("review", Phrase.Text("report.title.sign-off"), _ => SurveyToml.Word(review.SignOff.State))
            .With(review.Modes.Modal.Fundamentals)
            .WithWords("pick", id => ReviewWords.Pick(id == "reviewed"));
    }

    private static ResultTable Peaks(IEnumerable<ReviewedMode> peaks) =>
        new TableOf<ReviewedMode>("peaks", Phrase.Text("report.peaks"))
            .Number("frequency_hz", Phrase.Text("report.frequency-hz"), Shown.Hertz, peak => peak.Mode.FrequencyHz)
            .Number("period_s", Phrase.Text("report.period-s"), Shown.Seconds, peak => peak.Mode.PeriodS)
            .Text("direction", Phrase.Text("report.direction"), peak => peak.Mode.Direction?.Word())
            .Text("standing", Phrase.Text("report.status"), ReviewWords.Status)
            .With(peaks)
            .WithLabels("direction");

    private static ResultTable History(ReviewHistory history) =>
        new TableOf<Decision>("decisions", Phrase.Text("report.decisions"))
            .Number("number", Phrase.Text("report.decisions.number"), Shown.Whole, entry => history.NumberOf(entry))
            .Text("at", Phrase.Text("report.decisions.at"), entry => ProvenanceSection.Utc(entry.At))
            .Text("by", Phrase.Text("report.decisions.by"), entry => entry.By)
            .Text("decision", Phrase.Text("report.decisions.what"), ReviewWords.What)
            .Text("note", Phrase.Text("report.decisions.note"), entry => entry.Note)
            .With(history.Entries);
}
