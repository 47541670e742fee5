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

    /// <summary>Only this building's second modes show in the ratio to the ground.</summary>
    [FactNeeding(Needs.SharedData)]
    public void Second_modes_are_not_sure_while_the_first_are_set_aside_below_them()
    {
        var record = new ShakenRecord(3079);

        var sure = ModalAnalysis.Identify(record.WithGround).Fundamentals.Where(found => found.Doubt is null);

        Assert.DoesNotContain(sure, found => found.Mode.FrequencyHz > 1.1 * record.Building.Modes[2].FrequencyHz);
    }
}
