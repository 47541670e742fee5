using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>Untidy records give the mode of the tidy one.</summary>
public class ConditioningTests
{
    private const double ModeHz = 2.2;

    private readonly Synthetic s = new(21, 250, 600);
    private readonly double[] motion;

    public ConditioningTests() => motion = s.Mix((12, s.Mode(ModeHz, 0.02)));

    private double[] Measured() => s.Mix((1, s.Noise(1)), (1, motion));

    [Fact]
    public void Gaps_are_stepped_over_and_warned_of()
    {
        var samples = Measured();
        var segments = Enumerable.Range(0, 6).Select(part => new Segment(part * 100, samples.AsMemory(part * 25_000, 22_000)))
            .ToList();

        var result = Identify(new Channel("roof", 250, segments));

        AssertNear(ModeHz, result.FundamentalAlong(null).FrequencyHz);
        Assert.Equal(6 * 88, result.UsedDurationS, 0.5);
        Assert.Contains(result.Warnings, warning => warning.Contains("5 gaps"));
    }

    [Theory]
    [InlineData(1, 50)]
    [InlineData(25, 500)]
    public void Short_gaps_that_recur_make_no_side_lines(int lost, int period)
    {
        var samples = s.Mix((1, s.Noise(1)), (10, motion));
        var segments = Enumerable.Range(0, samples.Length / period)
            .Select(part => new Segment(part * period / 250.0, samples.AsMemory(part * period, period - lost)));

        AssertNear(ModeHz, Assert.Single(Identify(new Channel("roof", 250, [.. segments])).Modes).FrequencyHz);
    }

    [Fact]
    public void Sessions_days_apart_are_used_together()
    {
        var samples = Measured();

        var result =
            Identify(new Channel("roof", 250, [new(0, samples.AsMemory(0, 75_000)), new(3 * 86_400, samples.AsMemory(75_000))]));

        AssertNear(ModeHz, result.FundamentalAlong(null).FrequencyHz);
        Assert.Equal(600, result.UsedDurationS, 0.5);
    }

    [Fact]
    public void Uneven_stamps_are_honoured()
    {
        var samples = Measured();

        // Every third sample in the first half and every second in the other: read as even, the mode would split in two.
        var kept = Enumerable.Range(0, samples.Length).Where(i => i % (i < samples.Length / 2 ? 3 : 2) == 0).ToList();
        var segment = new Segment(0, kept.Select(i => samples[i]).ToArray()) { TimesS = kept.Select(i => i / 250.0).ToArray() };

        AssertNear(ModeHz, Assert.Single(Identify(new Channel("phone", kept.Count / 600.0, [segment])).Modes).FrequencyHz);
    }

    [Fact]
    public void Channels_of_different_rates_and_spans_keep_their_phase()
    {
        var everyThird = Measured().Where((_, i) => i >= 25_001 && (i - 25_001) % 3 == 0).ToArray();

        var result =
            Identify(new Channel("fast", 250, Measured()), new Channel("slow", 250 / 3.0, [new(25_001 / 250.0, everyThird)]));

        var mode = Assert.Single(result.Modes);
        Assert.All(mode.Shape, value => Assert.Equal(1, value, 0.05));
        Assert.Equal(500, result.UsedDurationS, 0.5);
    }

    [Fact]
    public void A_tone_above_the_band_does_not_fold_into_it()
    {
        var result = Identify(new Channel("roof", 250, s.Mix((1, Measured()), (100, s.Tone(61)))));

        AssertNear(ModeHz, Assert.Single(result.Modes).FrequencyHz);
        Assert.Empty(result.Tones);
    }

    [Fact]
    public void Impacts_and_an_excluded_stretch_are_left_out_and_listed()
    {
        var samples = Measured();
        samples[100 * 250] += 1e5;
        samples[400 * 250] -= 1e5;

        var result = ModalAnalysis.Identify(new([new Channel("roof", 250, samples)]), new() { Excluded = [new(200, 260)] });

        AssertNear(ModeHz, result.FundamentalAlong(null).FrequencyHz);
        Assert.Equal(["impact", "excluded", "impact"], result.LeftOut.Select(stretch => stretch.Reason));
        Assert.InRange(100, result.LeftOut[0].Range.StartS, result.LeftOut[0].Range.EndS);
        Assert.InRange(result.UsedDurationS, 537, 540);
    }

    [Fact]
    public void A_dead_channel_is_warned_of_and_takes_no_part()
    {
        var result = Identify(new Channel("dead", 250, new double[s.Count]), new Channel("roof", 250, Measured()));

        Assert.Equal([0, 1], result.FundamentalAlong(null).Shape);
        Assert.Contains(result.Warnings, warning => warning.Contains("'dead': Every sample has the same value"));
    }

    [Fact]
    public void With_every_channel_dead_it_says_so() =>
        Assert.Contains("dead", Identify(new Channel("dead", 250, new double[s.Count])).NoFundamentalReason);

    [Fact]
    public void A_record_of_a_few_seconds_is_refused()
    {
        var error = Assert.Throws<InputException>(() => Identify(new Channel("roof", 250, Measured().AsMemory(0, 1000))));

        Assert.Contains("too short", error.Cause);
    }

    [Fact]
    public void A_band_above_the_record_is_refused()
    {
        var recording = new Recording([new Channel("roof", 250, Measured())]);

        Assert.Contains("outside",
            Assert.Throws<InputException>(() => ModalAnalysis.Identify(recording, new() { Band = new(200, 300) })).Cause);
    }
}
