using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

public class MethodTests
{
    public static TheoryData<IdentificationMethod> Methods => [.. Enum.GetValues<IdentificationMethod>()];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Each_method_finds_both_fundamentals_under_a_taller_second_mode_and_a_tone(IdentificationMethod method)
    {
        var s = new Synthetic(1, RateHz, 1800);
        double[] x = s.Mode(1.2, 0.02), y = s.Mode(1.7, 0.02), second = s.Mode(4.4, 0.02), tone = s.Tone(0.8);
        var recording = new Recording([
            Along(Axis.X, s.Mix((1, s.Noise(1)), (15, x), (-3, y), (30, second), (3, tone))),
            Along(Axis.Y, s.Mix((1, s.Noise(1)), (3, x), (15, y), (6, second), (2, tone))),
        ]);

        var result = ModalAnalysis.Identify(recording, new() { Method = method });

        Assert.Equal(3, result.Modes.Count);
        AssertNear(1.2, result.FundamentalAlong(Axis.X).FrequencyHz);
        AssertNear(1.7, result.FundamentalAlong(Axis.Y).FrequencyHz);
        Assert.All(result.Fundamentals, found => Assert.Equal(0.02, found.Mode.DampingRatio, 3 * found.Mode.DampingRatioSd));
        Assert.Equal(double.RadiansToDegrees(Math.Atan(0.2)), result.FundamentalAlong(Axis.X).PlanAngleDeg.Value, 3.0);
        AssertNear(0.8, Assert.Single(result.Tones).FrequencyHz, 0.001);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void No_method_finds_a_mode_in_noise_and_drift(IdentificationMethod method)
    {
        var s = new Synthetic(2, RateHz, 900);
        double walk = 0;
        var drift = s.Noise(1).Select(step => walk += step / 20).ToArray();

        var result = ModalAnalysis.Identify(new([Along(null, s.Mix((1, s.Noise(1)), (1, drift)))]), new() { Method = method });

        Assert.Empty(result.Modes);
        Assert.Contains("No resonance stands above the noise", result.NoFundamentalReason);
    }

    [Fact]
    public void A_single_free_decay_gives_its_frequency_and_damping()
    {
        var s = new Synthetic(7, RateHz, 60);
        var ringing = Enumerable.Range(-500, s.Count).Select(i => i / RateHz)
            .Select(t => t < 0 ? 0 : Math.Exp(-0.02 * 2 * Math.PI * 3 * t) * double.SinPi(2 * 3 * t));

        var mode = Assert.Single(Identify(Along(null, s.Mix((1, s.Noise(1)), (1000, [.. ringing])))).Modes);

        AssertNear(3, mode.FrequencyHz);
        AssertNear(0.02, mode.DampingRatio);
    }

    [Fact]
    public void Close_modes_are_parted_by_their_shapes()
    {
        var s = new Synthetic(3, RateHz, 1200);
        double[] x = s.Mode(2.00, 0.02), y = s.Mode(2.03, 0.02);
        var (sin, cos) = double.SinCosPi(25 / 180.0);

        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (12 * cos, x), (-9 * sin, y))), Along(
                Axis.Y, s.Mix((1, s.Noise(1)), (12 * sin, x), (9 * cos, y))));

        AssertNear(2.00, result.FundamentalAlong(Axis.X).FrequencyHz, 0.005);
        AssertNear(2.03, result.FundamentalAlong(Axis.Y).FrequencyHz, 0.005);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Displacement_velocity_and_acceleration_give_the_same_mode(int derivatives)
    {
        var s = new Synthetic(4, RateHz, 1200);

        var mode = Identify(Along(null, s.Mix((1, s.Noise(1)), (20, s.Mode(3, 0.04, derivatives))))).FundamentalAlong(null);

        Assert.Equal(3, mode.FrequencyHz, 3 * mode.FrequencySdHz);
        Assert.InRange(mode.FrequencySdHz / 3 / Math.Sqrt(0.04 / (2 * Math.PI * 3 * 1200)), 1, 2);
    }

    [Fact]
    public void A_shape_lies_within_its_own_error_bars_and_the_signal_to_noise_ratio_is_the_true_one()
    {
        var s = new Synthetic(5, RateHz, 1200);
        var motion = s.Mode(2, 0.01, derivatives: 1);
        double[] shape = [0.3, 0.7, 1];

        var mode = Identify([.. shape.Select((value, i) =>
            Along(Axis.X, s.Mix((1, s.Noise(1)), (5 * value, motion)), $"level {i}"))]).FundamentalAlong(Axis.X);

        Assert.All(shape, (value, i) => Assert.Equal(value, mode.Shape[i], 4 * mode.ShapeSd[i]));
        Assert.All(mode.ShapeSd, sd => Assert.InRange(sd, 0.001, 0.05));
        AssertNear(25 * shape.Sum(value => value * value), mode.SignalToNoise, 0.4);
    }

    [Fact]
    public void Four_times_the_minutes_halve_the_error()
    {
        var mode = new Mode
        {
            FrequencyHz = 1,
            FrequencySdHz = 0.01,
            DampingRatio = 0.02,
            DampingRatioSd = 0.01,
            Shape = [1],
            SignalToNoise = 10
        };
        var fundamental = new Fundamental(Axis.X, mode, UsedDurationS: 600);

        Assert.Equal(30, fundamental.MinutesToReach(0.005), 9);
        Assert.Equal(0, fundamental.MinutesToReach(0.02));
    }

    [Fact]
    public void The_stabilisation_diagram_has_a_stable_column_at_the_mode_and_a_pick_beside_it_finds_it()
    {
        var s = new Synthetic(6, RateHz, 600);

        var result = Identify(Along(null, s.Mix((1, s.Noise(1)), (10, s.Mode(2.5, 0.015)))));

        Assert.InRange(result.Evidence.Poles.Where(pole => pole.IsStable && Math.Abs(pole.FrequencyHz - 2.5) < 0.025)
            .DistinctBy(pole => pole.Order).Count(), 4, 12);
        AssertNear(2.5, result.Evidence.FitNear(2.53).FrequencyHz);
    }
}
