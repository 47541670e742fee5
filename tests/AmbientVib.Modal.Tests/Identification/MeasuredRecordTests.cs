using AmbientVib.TestSupport.Accuracy;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>The measured part of the accuracy benchmark, held to its targets.</summary>
public class MeasuredRecordTests
{
    private static readonly Lazy<MeasuredScore> Score = new(() => new());

    [FactNeeding(Needs.SharedData)]
    public void Most_fundamentals_and_listed_modes_are_found_and_more_than_the_tallest_peak_finds()
    {
        var right = Score.Value.Verdicts.Share(verdict => verdict.IsRight);

        Assert.InRange(right, 0.85, 1);
        Assert.InRange(Score.Value.ListedModesFound.Share(found => found), 0.85, 1);
        Assert.True(right > Score.Value.Verdicts.Share(verdict => verdict.IsTallestPeakRight));
    }

    [FactNeeding(Needs.SharedData)]
    public void Half_are_sure_and_no_wrong_one_is()
    {
        Assert.InRange(Score.Value.Verdicts.Share(verdict => verdict.IsSure), 0.5, 1);
        Assert.DoesNotContain(Score.Value.Verdicts, verdict => verdict.IsSure && !verdict.IsRight);
    }

    [FactNeeding(Needs.SharedData)]
    public void Bare_ground_never_gives_a_sure_fundamental() => Assert.DoesNotContain(
        Score.Value.BareGround.SelectMany(record => record.Result.Fundamentals), found => found.Confidence == Confidence.Sure);

    [FactNeeding(Needs.SharedData)]
    public void No_record_gets_more_than_six_warnings() =>
        Assert.All(Score.Value.All, record => Assert.InRange(record.Warnings, 0, 6));

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("atwood.csv", RecordKind.Earthquake)]
    [InlineData("bishop-office.csv", RecordKind.Earthquake)]
    [InlineData("sanbernardino-6.csv", RecordKind.Earthquake)]
    [InlineData("korea-cable.csv", RecordKind.FreeDecay)]
    [InlineData("usc-ambient.csv", RecordKind.Ambient)]
    [InlineData("ichinomiya-1.csv", RecordKind.Ambient)]
    public void A_records_kind_is_the_one_that_its_source_gives(string name, RecordKind kind) =>
        Assert.Equal(kind, Score.Value.All.Single(record => record.Name == name).Result.Kind);
}
