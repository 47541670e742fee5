using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

public class MachineTests
{
    private readonly Synthetic s = new(11, RateHz, 1200);

    [Fact]
    public void Harmonics_are_listed_as_one_family()
    {
        var result =
            Identify(Along(null, s.Mix((1, s.Noise(1)), (5, s.Tone(3.1)), (2, s.Tone(6.2)), (1, s.Tone(9.3)), (2, s.Tone(7.7)))));

        Assert.Empty(result.Modes);
        Assert.Equal([3.1, 6.2, 7.7, 9.3], result.Tones.Select(tone => Math.Round(tone.FrequencyHz, 3)));
        Assert.Equal(
            [null, 3.1, null, 3.1], result.Tones.Select(tone => tone.HarmonicOfHz is { } hz ? Math.Round(hz, 3) : (double?)null));
    }

    [Fact]
    public void A_mode_keeps_its_damping_under_a_tone_that_sits_on_it()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (10, s.Mode(2, 0.02)), (30, s.Tone(2.01)))));

        AssertNear(2, result.FundamentalAlong(null).FrequencyHz);
        AssertNear(0.02, result.FundamentalAlong(null).DampingRatio, 0.25);
        AssertNear(2.01, Assert.Single(result.Tones).FrequencyHz, 0.001);
    }

    [Theory]
    [InlineData(0.002)]
    [InlineData(0.02)]
    public void A_machine_whose_speed_wanders_is_still_a_tone(double wanderShare)
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (8, s.Mode(3, 0.02)), (10, s.Tone(1.5, wanderShare)))));

        AssertNear(3, result.FundamentalAlong(null).FrequencyHz);
        Assert.Contains(result.Tones, tone => Math.Abs(tone.FrequencyHz - 1.5) < 0.05);
    }

    [Fact]
    public void A_sinusoid_with_no_noise_at_all_is_no_mode() => Assert.Empty(Identify(Along(null, s.Tone(1.234))).Modes);

    [Fact]
    public void A_machine_a_thousand_times_the_sway_neither_hides_the_mode_nor_adds_one()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (4, s.Mode(2, 0.02)), (1000, s.Tone(3.317)))));

        AssertNear(2, Assert.Single(result.Modes).FrequencyHz);
    }

    [Theory]
    [InlineData("stops", 0.5)]
    [InlineData("stops", 7)]
    [InlineData("cycles", 0.5)]
    [InlineData("cycles", 7)]
    [InlineData("swings", 0.5)]
    [InlineData("swings", 7)]
    [InlineData("wanders and stops", 0.5)]
    [InlineData("wanders and stops", 7)]
    public void An_unsteady_machine_is_one_tone_and_spares_the_mode_a_quarter_above_it(string habit, double hz)
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (6, s.Mode(1.25 * hz, 0.015)), (25, Unsteady(habit, hz)))));

        AssertNear(1.25 * hz, Assert.Single(result.Modes).FrequencyHz);
        AssertNear(hz, Assert.Single(result.Tones).FrequencyHz, 0.005);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_machine_that_is_faint_in_one_channel_leaves_nothing_standing_in_another(int seed)
    {
        var own = new Synthetic(seed, RateHz, 1200);
        var tone = own.Tone(0.4);
        Array.Clear(tone, (int)(200 * RateHz), (int)(300 * RateHz));
        Channel Sensed(Axis axis, double amplitude) => Along(axis, own.Mix((1, own.Noise(1)), (amplitude, tone)));

        var result = Identify(Sensed(Axis.X, 25), Sensed(Axis.Y, 1.5), Sensed(Axis.Z, 2));

        AssertNear(0.4, Assert.Single(result.Tones).FrequencyHz, 0.002);
        Assert.Empty(result.Modes);
        Assert.Empty(result.Rejected);
    }

    [Fact]
    public void A_wandering_machine_on_a_modes_flank_does_not_take_the_mode_with_it()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (8, s.Mode(1.65, 0.02)), (12, s.Tone(1.7, 0.003)))));

        AssertNear(1.65, Assert.Single(result.Modes).FrequencyHz);
        AssertNear(1.7, Assert.Single(result.Tones).FrequencyHz, 0.003);
    }

    [Fact]
    public void A_mode_whose_frequency_drifts_has_no_skirts_to_match_its_width_and_is_still_a_mode()
    {
        // Temperature moves it by 1.5 % either way, three times its own half-width.
        var drifting = Enumerable.Range(0, 7).Select(step => s.Mode(5 * (0.985 + (0.005 * step)), 0.005)).ToList();
        double[] motion = [.. Enumerable.Range(0, s.Count).Select(i => drifting[i * 7 / s.Count][i])];

        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (20, motion))));

        AssertNear(5, result.FundamentalAlong(null).FrequencyHz, 0.015);
        Assert.Empty(result.Tones);
    }

    private double[] Unsteady(string habit, double hz)
    {
        double[] first = s.Tone(hz, habit == "wanders and stops" ? 0.003 : 0), restarted = s.Tone(hz);
        return [.. Enumerable.Range(0, s.Count).Select(i => (habit, TimeS: i / RateHz) switch
        {
            ("swings", var timeS) => first[i] * (1 + (0.3 * double.SinPi(timeS / 45))),
            ("cycles", var timeS) => timeS % 300 > 170 ? 0 : (timeS % 600 < 300 ? first : restarted)[i],
            (_, var timeS) => timeS is > 310 and < 730 ? 0 : first[i],
        })];
    }
}
