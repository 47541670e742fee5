using AmbientVib.TestSupport.Accuracy;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>A quick part of the accuracy benchmark's buildings from mechanics, on measured ground noise.</summary>
public class ShakenRecordTests
{
    private static readonly Lazy<(ShakenScore RoofAlone, ShakenScore WithGround)> Scores =
        new(() => ShakenScore.Run(firstSeed: 1000, count: 30));

    [FactNeeding(Needs.SharedData)]
    public void More_fundamentals_are_found_than_the_tallest_peak_finds() => Assert.All(
        [Scores.Value.RoofAlone, Scores.Value.WithGround],
        score => Assert.True(score.ShareRight > score.Verdicts.Share(verdict => verdict.IsTallestPeakRight)));

    [FactNeeding(Needs.SharedData)]
    public void No_record_gets_more_than_six_warnings() =>
        Assert.InRange(Math.Max(Scores.Value.RoofAlone.MostWarnings, Scores.Value.WithGround.MostWarnings), 0, 6);
}
