using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>
/// A uniform shear building on ground noise. Its first two modes carry 4 / pi and -4 / (3 pi) of the ground's motion to the top.
/// The wind drives torsion below them, which moves the sensor along y far more than the sway does.
/// </summary>
public class GroundDriveTests
{
    private const double FirstShare = 4 / Math.PI, SecondShare = -4 / (3 * Math.PI);
    private const double TorsionHz = 1.5, AlongXHz = 1.7, AlongYHz = 2.2;

    private readonly Synthetic s = new(8, RateHz, 655.36);
    private readonly double[] groundX, groundY, roofX, roofY;

    public GroundDriveTests()
    {
        (groundX, groundY) = (s.Noise(1), s.Noise(1));
        double[] Roof(double[] ground, double hz) => s.Mix(
            (1, ground), (FirstShare, RelativeMotion(ground, hz, 0.02)), (SecondShare, RelativeMotion(ground, 3 * hz, 0.02)),
            (30, s.Mode(hz, 0.02)), (0.1, s.Noise(1)));
        (roofX, roofY) = (Roof(groundX, AlongXHz), s.Mix((1, Roof(groundY, AlongYHz)), (100, s.Mode(TorsionHz, 0.015))));
    }

    [Fact]
    public void Each_mode_carries_its_participation_factor_of_the_ground_to_the_top()
    {
        var modes = With(groundX, groundY).Modes;

        GroundDrive Near(double hz) => modes.MinBy(mode => Math.Abs(mode.FrequencyHz - hz)).Strength.Drive;
        Assert.All(
            [(TorsionHz, 0), (AlongXHz, FirstShare), (AlongYHz, FirstShare), (3 * AlongXHz, SecondShare)],
            ((double Hz, double Share) truth) => Assert.Equal(truth.Share, Near(truth.Hz).Share, 3 * Near(truth.Hz).ShareSd));
        Assert.InRange(Near(AlongXHz).ShareSd, 0, 0.2);
        Assert.Equal(90, Math.Abs(Near(AlongYHz).AngleDeg), 15.0);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, -1)]
    [InlineData(true, -1)]
    public void Sway_is_told_from_taller_torsion_below_it_however_the_ground_sensor_is_turned(bool isSwapped, int sign)
    {
        var result = isSwapped ? With(groundY, s.Mix((sign, groundX))) : With(s.Mix((sign, groundX)), s.Mix((sign, groundY)));

        AssertNear(AlongXHz, result.FundamentalAlong(Axis.X).FrequencyHz);
        AssertNear(AlongYHz, result.FundamentalAlong(Axis.Y).FrequencyHz);
        Assert.All(result.Fundamentals, each => Assert.True(each.Mode.Strength.Drive.Share > 0));
    }

    [Fact]
    public void A_ground_channel_that_is_a_hundred_times_too_quiet_has_no_say()
    {
        var result = With(s.Mix((0.01, groundX)), s.Mix((0.01, groundY)));

        Assert.NotEmpty(result.Modes);
        Assert.All(result.Modes, mode => Assert.Null(mode.Strength.Drive));
    }

    [Fact]
    public void A_fixed_base_shows_no_share_of_the_soil() => Assert.All(
        With(groundX, groundY).Fundamentals,
        each => Assert.Equal((true, false), (each.Mode.RelativeToBase is not null, each.Mode.IsLengthenedBelowBase)));

    private ModalResult With(double[] firstGround, double[] secondGround)
    {
        Placement roof = new() { Sensor = "roof", Floor = 9 }, ground = new() { Sensor = "ground", Floor = 0 };
        return Identify(
            Along(Axis.X, roofX, "roof x", roof), Along(Axis.Y, roofY, "roof y", roof),
            Along(Axis.X, firstGround, "ground x", ground), Along(Axis.Y, secondGround, "ground y", ground));
    }
}
