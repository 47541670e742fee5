using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

public class DirectionTests
{
    private readonly Synthetic s = new(31, RateHz, 900);

    [Fact]
    public void Two_sensors_on_a_floor_tell_torsion_from_sway_even_when_it_is_the_lowest_mode()
    {
        double[] twist = s.Mode(1.0, 0.015), x = s.Mode(1.3, 0.015), y = s.Mode(1.6, 0.015);
        Channel[] Sensor(string name, double xM) =>
        [
            Along(Axis.X, s.Mix((1, s.Noise(1)), (10, x)), $"{name} x", new() { Sensor = name, Floor = 9, XM = xM, YM = 0 }),
            Along(Axis.Y, s.Mix((1, s.Noise(1)), (10, y), (xM, twist)), $"{name} y",
                new() { Sensor = name, Floor = 9, XM = xM, YM = 0 }),
        ];

        var result = Identify([.. Sensor("west", -12), .. Sensor("east", 12)]);

        Assert.Equal([ModeDirection.Torsion, ModeDirection.X, ModeDirection.Y], result.Modes.Select(mode => mode.Direction));
        AssertNear(1.6, result.FundamentalAlong(Axis.Y).FrequencyHz);
    }

    [Fact]
    public void One_sensor_takes_a_mode_oblique_to_both_sway_modes_for_torsion_and_says_it_is_inferred()
    {
        double[] x = s.Mode(1.0, 0.015), twist = s.Mode(1.25, 0.015), y = s.Mode(1.6, 0.015);

        var result = Identify(Along(Axis.X, s.Mix((1, s.Noise(1)), (10, x), (6, twist))),
            Along(Axis.Y, s.Mix((1, s.Noise(1)), (10, y), (-7, twist))));

        Assert.Equal([ModeDirection.X, ModeDirection.Torsion, ModeDirection.Y], result.Modes.Select(mode => mode.Direction));
        Assert.Contains("two sensors", result.Modes[1].Note);
    }

    [Fact]
    public void A_higher_mode_along_the_line_of_the_first_torsion_mode_is_torsion_too()
    {
        var result = IdentifyInPlan(s, (1.0, 0, 10), (1.2, 90, 10), (1.6, 68, 10), (3.3, 0, 10), (4.0, 90, 10), (5.1, 68, 10));

        Assert.Equal(
            [ModeDirection.X, ModeDirection.Y, ModeDirection.Torsion, ModeDirection.X, ModeDirection.Y, ModeDirection.Torsion],
            result.Modes.Select(mode => mode.Direction));
        Assert.Equal([1.0, 1.2], result.Fundamentals.Select(each => Math.Round(each.Mode.FrequencyHz, 1)));
    }

    [Fact]
    public void Where_either_of_two_peaks_may_be_the_fundamental_a_warning_names_the_other()
    {
        var result = IdentifyInPlan(s, (1.0, 0, 8), (1.25, 0, 14), (1.4, 90, 10));

        var given = Assert.Single(result.Fundamentals, fundamental => fundamental.Direction == Axis.X);
        var other = result.Modes.Single(mode => mode.Direction == ModeDirection.Torsion);
        Assert.Equal(Confidence.Doubtful, given.Confidence);
        Assert.Equal(other.FrequencyHz, given.Doubt.Values["rivalHz"]);
        Assert.Contains(given.Doubt.Message, result.Warnings);
    }

    [Fact]
    public void Fundamentals_too_faint_for_the_open_search_are_mostly_found_beneath_their_second_modes()
    {
        // At 1.3 times the noise, this peak has an expected evidence of 12 where the open search needs 14.4.
        var results = Enumerable.Range(0, 20).Select(seed => IdentifyInPlan(
            new(seed, RateHz, 900), (0.8, 0, 1.14), (1.0, 90, 2.5), (2.8, 0, 2.5), (3.5, 90, 2.5))).ToList();

        var alongX = results.SelectMany(result => result.Fundamentals.Where(each => each.Direction == Axis.X)).ToList();
        Assert.InRange(alongX.Count(each => Math.Abs(each.Mode.FrequencyHz - 0.8) < 0.03), 11, 20);
        Assert.All(alongX.Where(each => Math.Abs(each.Mode.FrequencyHz - 0.8) >= 0.03), each => Assert.NotNull(each.Doubt));
    }

    [Fact]
    public void Second_sway_modes_are_not_taken_for_torsion_that_moves_nearly_along_their_axis()
    {
        var result = IdentifyInPlan(s, (1.0, 0, 10), (1.2, 90, 10), (1.7, 84, 6), (3.3, 0, 10), (4.0, 86, 10));

        Assert.Equal(
            [ModeDirection.X, ModeDirection.Y, ModeDirection.Torsion, ModeDirection.X, ModeDirection.Y],
            result.Modes.Select(mode => mode.Direction));
    }

    [Fact]
    public void A_heading_turns_the_sensors_axes_into_the_buildings()
    {
        var turned = new Placement { HeadingDeg = 90 };

        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (10, s.Mode(1.0, 0.015))), placement: turned),
            Along(Axis.Y, s.Mix((1, s.Noise(1)), (10, s.Mode(1.4, 0.015))), placement: turned));

        AssertNear(1.0, result.FundamentalAlong(Axis.Y).FrequencyHz);
        AssertNear(1.4, result.FundamentalAlong(Axis.X).FrequencyHz);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(-30, false)]
    public void Modes_far_off_the_sensors_axes_are_in_doubt_until_its_heading_is_given(double headingDeg, bool isInDoubt)
    {
        double[] x = s.Mode(1.0, 0.015), y = s.Mode(1.3, 0.015);
        var (placement, (sin, cos)) = (new Placement { HeadingDeg = headingDeg }, double.SinCosPi(30.0 / 180));

        var result = Identify(
            Along(Axis.X, s.Mix((1, s.Noise(1)), (10 * cos, x), (-10 * sin, y)), placement: placement),
            Along(Axis.Y, s.Mix((1, s.Noise(1)), (10 * sin, x), (10 * cos, y)), placement: placement));

        var doubt = isInDoubt ? "doubt-oblique" : null;
        Assert.Equal([doubt, doubt], result.Fundamentals.Select(each => each.Doubt?.Code));
    }

    [Fact]
    public void Roving_setups_merge_into_the_shear_buildings_shapes_whatever_the_wind_in_each()
    {
        const int Storeys = 6;
        static double ShapeAt(int mode, int floor) => Math.Sin((mode - 0.5) * Math.PI * floor / Storeys);
        Recording Setup(double wind, params int[] floors)
        {
            double[] first = s.Mode(1.5, 0.015), second = s.Mode(4.5, 0.015);
            return new([.. floors.Select(floor => Along(
                Axis.X, s.Mix((1, s.Noise(1)), (wind * ShapeAt(1, floor), first), (wind * ShapeAt(2, floor), second)),
                    $"floor {floor}", new() { Floor = floor }))]);
        }

        var result = ModalAnalysis.IdentifySetups([Setup(10, 6, 1, 2), Setup(30, 6, 3, 5)]);

        Assert.Equal([6, 1, 2, 3, 5], result.Channels.Select(channel => channel.Placement.Floor));
        Assert.Equal(2, result.Modes.Count);
        Assert.All(result.Modes, (mode, i) => Assert.InRange(
            ModalAssurance.Between(mode.Shape,
                [.. result.Channels.Select(channel => ShapeAt(i + 1, channel.Placement.Floor.Value))]), 0.995, 1));
    }

    [Fact]
    public void Setups_with_no_common_channel_are_refused()
    {
        Recording Setup(string name) => new([Along(Axis.X, s.Noise(1), name)]);

        Assert.Contains(
            "reference", Assert.Throws<InputException>(() => ModalAnalysis.IdentifySetups([Setup("a"), Setup("b")])).Cause);
    }
}
