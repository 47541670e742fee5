using AmbientVib.TestSupport.Accuracy;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>A quick part of the accuracy benchmark's buildings from mechanics, on measured ground noise.</summary>
public class ShakenRecordTests
{
    private static readonly Lazy<(ShakenScore RoofAlone, ShakenScore WithGround)> Scores =
        new(() => ShakenScore.Run(firstSeed: 1000, count: 30));

    [FactNeeding(Needs.SharedData)]
    public void The_share_within_two_per_cent_keeps_to_its_target()
    {
        AssertAtLeast(0.85, Scores.Value.RoofAlone, score => score.ShareRight);
        AssertAtLeast(0.92, Scores.Value.WithGround, score => score.ShareRight);
    }

    [FactNeeding(Needs.SharedData)]
    public void Most_fundamentals_are_sure_and_their_intervals_hold() => Assert.All(
        [Scores.Value.RoofAlone, Scores.Value.WithGround],
        each =>
        {
            AssertAtLeast(0.6, each, score => score.ShareSure);
            AssertAtLeast(0.9, each, score => score.FrequencyCoverage);
        });

    [FactNeeding(Needs.SharedData)]
    public void With_a_ground_sensor_a_sure_sway_mode_is_right() =>
        AssertAtLeast(0.99, Scores.Value.WithGround.Where(isCoupled: false), score => 1 - score.ShareOfSureWrong);

    [FactNeeding(Needs.SharedData)]
    public void Few_low_modes_are_invented()
    {
        AssertAtLeast(0.95, Scores.Value.RoofAlone, score => 1 - score.ShareInvented);
        AssertAtLeast(0.98, Scores.Value.WithGround, score => 1 - score.ShareInvented);
    }

    [FactNeeding(Needs.SharedData)]
    public void No_record_gets_more_than_six_warnings() =>
        Assert.InRange(Math.Max(Scores.Value.RoofAlone.MostWarnings, Scores.Value.WithGround.MostWarnings), 0, 6);

    /// <summary>Only this building's second modes make peaks in the ratio to the ground.</summary>
    [FactNeeding(Needs.SharedData)]
    public void Second_modes_are_not_sure_while_the_first_are_set_aside_below_them()
    {
        var record = new ShakenRecord(3079);

        var sure = ModalAnalysis.Identify(record.WithGround).Fundamentals.Where(found => found.Doubt is null);

        Assert.DoesNotContain(sure, found => found.Mode.FrequencyHz > 1.1 * record.Building.Modes[2].FrequencyHz);
    }

    /// <summary>So few buildings give a share only roughly, so it may fall short by two binomial standard deviations.</summary>
    private static void AssertAtLeast(double target, ShakenScore score, Func<ShakenScore, double> share) =>
        Assert.InRange(share(score), target - (2 * Math.Sqrt(target * (1 - target) / score.Verdicts.Count)), 1);
}
