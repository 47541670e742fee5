using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>The quick part of the accuracy benchmark. Its 500 fundamentals give a share to about 0.6 points.</summary>
public class SiteRecordTests
{
    private static readonly Lazy<SiteScore> Score =
        new(() => SiteScore.Run(Enum.GetValues<SiteKind>(), firstSeed: 0, recordsPerKind: 50));

    private static SiteScore Clear => Score.Value.Clear();

    [Theory]
    [InlineData(SiteKind.Plain)]
    [InlineData(SiteKind.WeakInAmplitude)]
    [InlineData(SiteKind.Machines)]
    [InlineData(SiteKind.Impacts)]
    [InlineData(SiteKind.Close)]
    public void Fundamentals_are_found_within_one_per_cent(SiteKind kind) =>
        Assert.InRange(Score.Value.Where(other => other == kind).ShareWithinOnePercent, 0.94, 1);

    [Fact]
    public void Nearly_all_fundamentals_are_within_one_per_cent() =>
        Assert.InRange(Score.Value.Targeted().ShareWithinOnePercent, 0.97, 1);

    [Fact]
    public void Still_weaker_fundamentals_are_found_where_the_record_holds_enough_of_them()
    {
        // A peak of this expected evidence falls short of the threshold by chance in about one record in a hundred.
        var findable = Score.Value.Where(kind => kind == SiteKind.WeakInPower).Outcomes
            .Where(outcome => outcome.ExpectedEvidence > 50).ToList();

        Assert.InRange(
            findable.Count(outcome => outcome.Found is not null && !outcome.IsWrongPeak), 0.94 * findable.Count, findable.Count);
    }

    [Fact]
    public void Noise_and_machines_alone_give_no_mode() => Assert.Empty(Score.Value.EmptySeedsWithModes);

    [Fact]
    public void The_typical_frequency_error_is_near_the_limit_of_precision() =>
        Assert.InRange(Clear.MedianErrorOverLimit, 0, 1.5);

    [Fact]
    public void Damping_is_unbiased() => Assert.InRange(Clear.DampingBias, -0.1, 0.1);

    [Fact]
    public void The_95_per_cent_intervals_hold_the_truth()
    {
        Assert.InRange(Score.Value.FrequencyCoverage, 0.9, 0.99);
        Assert.InRange(Score.Value.DampingCoverage, 0.9, 0.99);
    }
}
