using AmbientVib.Signals;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Tests.Folder;

public sealed class SignOffTests : IDisposable
{
    private const string Record = "visits/2026-03-02/roof";

    private readonly SampleSurvey sample = new();

    public void Dispose() => sample.Dispose();

    [Theory]
    [InlineData("building.toml", "height_m = 60", "height_m = 61", "'building.toml' changed")]
    [InlineData("visits/2026-03-02/visit.toml", "45.5", "44", "the height was 45.5 m and is now 44 m")]
    [InlineData($"{Record}/files/roof.csv", "7", "8", "the recording 'roof.csv' changed")]
    [InlineData($"{Record}/files/roof.csv", ",", "?", "the recording 'roof.csv' changed")]
    [InlineData($"{Record}/record.toml", "rate_hz = 20", "rate_hz = 21", "settings changed")]
    [InlineData($"{Record}/review.toml", "to_s = 14.5", "to_s = 20", "decisions changed")]
    [InlineData($"{Record}/issued/report-1.html", "Kim", "Lee", "the issued report 'report-1.html' changed")]
    public void A_change_to_anything_that_it_rests_on_makes_a_sign_off_stale_until_it_is_restored(
        string file, string old, string replacement, string told)
    {
        Sign(sample.Review());
        var path = Path.Combine(sample.Building.Path, file);
        var signed = File.ReadAllBytes(path);

        SampleSurvey.Edit(path, old, replacement);
        var survey = SurveyMeasurements.Of(sample.Survey, new());
        File.WriteAllBytes(path, signed);

        Assert.All(survey.Rows, row => Assert.Equal((SignOffState.Stale, false), (row.SignOff, row.IsReviewed == true)));
        Assert.Contains(told, Assert.Single(survey.Findings, finding => finding.Code == "sign-off-stale").Message);
        Assert.Equal(SignOffState.Signed, sample.Review().SignOff.State);
    }

    [Fact]
    public void A_stored_sign_off_holds_in_this_release_and_after_git_has_changed_the_line_ends()
    {
        using var frozen = new SampleSurvey("survey-1-signed");
        foreach (var path in Directory.GetFiles(frozen.Survey.Root, "*.toml", SearchOption.AllDirectories))
            SampleSurvey.Edit(path, "\n", "\r\n");

        var signOff = frozen.Review().SignOff;

        Assert.Equal((SignOffState.Signed, "Kim"), (signOff.State, signOff.Entry.By));
    }

    [Theory]
    [InlineData(1.001, true)]
    [InlineData(1.1, false)]
    public void Signed_figures_stand_while_a_later_release_finds_them_within_their_interval(double share, bool stands)
    {
        var record = sample.AddRecord(sample.Building, new(new(2026, 5, 1)) { StoreysBuilt = 15 });
        Sign(new(record, new()));
        var (history, signOff) = (record.ReadHistory().Value, SignOff.Of(record, record.ReadHistory().Value, new()));
        var found = new RecordReview(record, new()).Automatic.Modal;
        var moved = found.Fundamentals.Select(
            each => each with { Mode = each.Mode with { FrequencyHz = share * each.Mode.FrequencyHz } }).ToList();

        var (modes, later) = ReviewedModes.Signed(
            found with { Fundamentals = moved, Modes = [.. moved.Select(each => each.Mode)] }, history, signOff);

        Assert.Equal(stands ? SignOffState.Signed : SignOffState.Stale, later.State);
        Assert.Equal((stands ? found.Fundamentals : moved)[0].Mode.FrequencyHz, modes.Modal.Fundamentals[0].Mode.FrequencyHz);
    }

    [Fact]
    public void Undoing_signing_and_withdrawing_only_ever_add_to_the_history()
    {
        File.AppendAllText(sample.Record.ReviewPath, "# A comment of the reviewer's");
        Action<RecordReview>[] steps =
        [
            review => review.Undo(review.History.Decisions[^1], "Lee", null),
            Sign,
            review => RecordReview.Withdraw(sample.Record, review.SignOff.Entry, "Lee", "Wrong floor"),
            Sign,
        ];

        foreach (var step in steps)
        {
            var before = File.ReadAllText(sample.Record.ReviewPath);
            step(sample.Review());
            Assert.StartsWith($"{before}\n", File.ReadAllText(sample.Record.ReviewPath));
        }

        var history = sample.Record.ReadHistory().Value;
        Assert.Equal([5, null, 7, null], history.Entries.Skip(5).Select(entry => entry.Entry));
        Assert.Equal(["report-1.html", "report-2.html"], SurveyPaths.Files(sample.Record.IssuedFolder));
    }

    [Fact]
    public void A_sign_off_is_refused_without_a_name_or_for_inputs_that_its_signer_has_not_seen()
    {
        var review = sample.Review();
        Assert.Equal("sign-off-unnamed", Refusal(() => review.Sign(" ", null, true, _ => "")));

        SampleSurvey.Edit(sample.Building.FilePath, "height_m = 60", "height_m = 61");

        Assert.Equal("changed-meanwhile", Refusal(() => Sign(review)));
        Assert.Null(sample.Record.ReadHistory().Value.Signed);
    }

    [Fact]
    public void A_signed_record_takes_no_decision_and_turns_stale_when_it_is_moved()
    {
        Sign(sample.Review());
        Assert.Equal("record-signed", Refusal(() => sample.Review().Exclude(new(60, 70), null, null)));

        var moved = sample.Building.AddVisit(new(new(2026, 4, 1)) { StoreysBuilt = 18 }).Take(sample.Record);

        Assert.Empty(sample.Visit.Records);
        Assert.Equal(SignOffState.Stale, new RecordReview(moved, new()).SignOff.State);
    }

    [Fact]
    public void A_low_stage_that_passes_for_finished_leaves_the_forecast_alone_and_must_be_confirmed_before_it_is_signed()
    {
        // The period is in proportion to the height: 0.8 s at 10 storeys, and so 1.6 s at 20.
        foreach (var storeys in new[] { 8, 10, 12, 14 })
            sample.AddRecord(sample.Building, new(new(2026, 4, storeys)) { StoreysBuilt = storeys }, rateHz: 200.0 / storeys);
        var review = new RecordReview(sample.AddRecord(sample.Building, new(new(2026, 5, 1))), new());

        Assert.Equal(1.6, review.Building.Growth[0].Forecast.PeriodS, tolerance: 0.05);
        Assert.Empty(new SurveyDesign(review.Building).Used);
        Assert.Contains(review.SeriousFindings, finding => finding.Code == "trend-broken");
        Assert.Contains(review.SeriousFindings, finding => finding.Code == "stage-not-stated");
        Assert.Equal("sign-off-unconfirmed", Refusal(() => review.Sign("Kim", null, false, _ => "")));
    }

    private static void Sign(RecordReview review) =>
        review.Sign("Kim", null, hasReadSerious: true, signed => $"<p>{signed.SignOff.Entry.By}</p>\n");

    private static string Refusal(Action act) => Assert.Throws<InputException>(act).Finding.Code;
}
