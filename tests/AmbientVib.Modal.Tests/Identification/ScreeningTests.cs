using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

public class ScreeningTests
{
    private readonly Synthetic s = new(11, RateHz, 1200);

    [Fact]
    public void A_microseism_hump_is_rejected_with_its_reason()
    {
        var result =
            Identify(Along(null, s.Mix((1, s.Noise(1)), (30, s.Mode(0.25, 0.25, derivatives: 1)), (10, s.Mode(1.1, 0.02)))));

        AssertNear(1.1, result.FundamentalAlong(null).FrequencyHz);
        Assert.DoesNotContain(result.Modes, mode => mode.FrequencyHz < 1);
        Assert.Contains(result.Rejected, peak => peak.FrequencyHz < 0.4 && peak.Reason.Contains("broad"));
    }

    [Fact]
    public void A_slow_peak_that_moves_the_vertical_as_much_is_not_the_building()
    {
        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (10, s.Mode(0.3, 0.06)), (10, s.Mode(1.1, 0.02)))),
            Along(Axis.Z, s.Mix((1, s.Noise(1)), (10, s.Mode(0.3, 0.06)))));

        AssertNear(1.1, Assert.Single(result.Modes).FrequencyHz);
        Assert.Contains(result.Rejected, peak => peak.Reason.Contains("microseism"));
    }

    [Fact]
    public void A_peak_that_the_ground_brings_is_not_the_buildings()
    {
        var soil = s.Mode(1.5, 0.04);

        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (15, soil)), "ground", new() { Floor = 0 }),
            Along(Axis.X, s.Mix((1, s.Noise(1)), (20, soil), (15, s.Mode(4, 0.02))), "top", new() { Floor = 3 }));

        AssertNear(4, Assert.Single(result.Modes).FrequencyHz);
        Assert.Contains(
            result.Rejected, peak => Math.Abs(peak.FrequencyHz - 1.5) < 0.05 && peak.Reason.Contains("ground channel"));
    }

    [Fact]
    public void The_other_directions_mode_leaking_into_a_single_axis_is_passed_over_with_a_warning()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (5, s.Mode(2, 0.015, 1)), (40, s.Mode(2.8, 0.015, 1)))));

        AssertNear(2.8, result.FundamentalAlong(null).FrequencyHz);
        AssertNear(2, result.Modes[0].FrequencyHz);
        Assert.Equal(result.Modes[0].FrequencyHz, result.Fundamentals[0].Doubt.Values["rivalHz"]);
    }

    [Fact]
    public void A_dominant_peak_that_was_set_aside_leaves_the_fundamental_in_doubt()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (40, s.Mode(1, 0.25, 1)), (40, s.Mode(4, 0.01, 1)))));

        var fundamental = Assert.Single(result.Fundamentals);
        AssertNear(4, fundamental.Mode.FrequencyHz);
        Assert.Equal("doubt-dominant-set-aside", fundamental.Doubt.Code);
    }

    [Fact]
    public void A_tone_below_the_fundamental_leaves_it_in_doubt_and_a_weak_one_above_does_not()
    {
        Fundamental With(double toneHz) =>
            Identify(Along(null, s.Mix((1, s.Noise(1)), (20, s.Mode(3, 0.02, 1)), (4, s.Tone(toneHz))))).Fundamentals[0];

        Assert.Equal("doubt-tone-set-aside", With(1.3).Doubt.Code);
        Assert.Equal(Confidence.Sure, With(7.3).Confidence);
    }

    [Fact]
    public void A_mode_with_a_quarter_of_a_per_cent_of_damping_is_no_machine()
    {
        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (60, s.Mode(6, 0.0025, 1)))));

        AssertNear(6, result.FundamentalAlong(null).FrequencyHz, 0.001);
        Assert.Empty(result.Tones);
    }

    [Fact]
    public void The_height_rules_out_an_impossible_period_and_says_so_but_never_chooses_among_plausible_ones()
    {
        var recording =
            new Recording([Along(null, s.Mix((1, s.Noise(1)), (20, s.Mode(0.5, 0.02, 1)), (20, s.Mode(5, 0.02, 1))))]);
        ModalResult With(double heightM) => ModalAnalysis.Identify(recording, new() { HeightM = heightM });

        var house = With(7);

        AssertNear(5, house.FundamentalAlong(null).FrequencyHz);
        Assert.Contains(house.Findings, finding => finding.Code == "peak-impossible-for-height");

        // The formulas give 0.5 to 0.8 s for 20 m, nearer 0.2 s than 2 s.
        AssertNear(0.5, With(20).FundamentalAlong(null).FrequencyHz, 0.02);
    }

    [Fact]
    public void A_lag_between_channels_does_not_make_two_modes_of_one()
    {
        var motion = s.Mode(4, 0.02);
        double[] late = [0, 0, .. motion[..^2]];

        var result = Identify(
            Along(null, s.Mix((1, s.Noise(1)), (20, motion)), "a"), Along(null, s.Mix((1, s.Noise(1)), (20, late)), "b"));

        AssertNear(4, Assert.Single(result.Modes).FrequencyHz);
    }

    [Fact]
    public void A_second_mode_is_not_given_as_the_fundamental_where_that_may_be_lost_in_the_noise()
    {
        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (1.6, s.Mode(1.5, 0.02, 1)))), Along(
                Axis.Y, s.Mix((1, s.Noise(1)), (4, s.Mode(6, 0.02)))));

        Assert.Equal(Axis.X, Assert.Single(result.Fundamentals).Direction);
        Assert.Contains(result.Warnings, warning => warning.Contains("may be a higher mode"));
    }
}
