using System.Buffers.Binary;
using AmbientVib.Formats.Channels;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>What a file holds is taken for motion, a floor or a direction only on evidence.</summary>
public class EvidenceTests
{
    [Theory]
    [InlineData("N00E", Axis.Y, 0)]
    [InlineData("roof N90E", Axis.X, 90)]
    [InlineData("S00E", Axis.Y, 180)]
    [InlineData("S90W", Axis.X, 270)]
    [InlineData("3F_N21E", Axis.Y, 21)]
    [InlineData("S69E", Axis.X, 111)]
    [InlineData("N45E", Axis.Y, 45)]
    [InlineData("N45W", Axis.X, 315)]
    public void A_bearing_gives_the_axis_and_the_heading(string name, Axis axis, double azimuthDeg)
    {
        var channel = Read(Lines($"time (s),{name}", row => $"{Time(row)},{Print(Value(row, 0))}")).Channels[0];

        Assert.Equal((axis, azimuthDeg), (channel.Direction, Bearings.AzimuthOf(channel)));
    }

    [Theory]
    [InlineData("HHN", 30, 90, Axis.Y, -30)]
    [InlineData("HH1", 100, 90, Axis.X, -10)]
    [InlineData("HHE", 0, 0, Axis.X, 0)]
    [InlineData("HHZ", 45, 0, Axis.Z, 0)]
    public void Sacs_azimuth_counts_before_its_name(
        string component, float azimuthDeg, float fromUpDeg, Axis axis, double headingDeg)
    {
        var bytes = MadeFiles.Sac(component);
        BinaryPrimitives.WriteSingleBigEndian(bytes.AsSpan(4 * 57), azimuthDeg);
        BinaryPrimitives.WriteSingleBigEndian(bytes.AsSpan(4 * 58), fromUpDeg);

        var recording = Read(bytes);

        Assert.Equal((axis, headingDeg), (recording.Channels[0].Direction, recording.Channels[0].Placement.HeadingDeg));
        Assert.Equal(headingDeg != 0, recording.Findings.Any(finding => finding.Code == "sensors-off-north"));
    }

    [Theory]
    [InlineData("R3F21")]
    [InlineData("RF3A2")]
    [InlineData("S12F4")]
    [InlineData("R1FF2")]
    [InlineData("R321F")]
    [InlineData("L22D")]
    [InlineData("F301")]
    [InlineData("node 7F3C")]
    public void A_serial_number_is_no_floor(string name) => Assert.Null(FloorNames.Of(name));

    [Theory]
    [InlineData("q0|q1|q_w|quat_x|Quaternion Y|estOrientQuaternion[0-1]")]
    [InlineData("euler_x|Euler Z|AngleX|roll|heading|valid|x:valid|sensor_tick")]
    public void Attitudes_ticks_and_flags_are_no_motion(string headings) => Assert.All(headings.Split('|'), heading =>
        AssertClean(Read(Lines($"{Names},{heading}", row => $"{Time(row)},{Values(row)},{Print(Value(row, 4))}"))));

    [Fact]
    public void Nor_are_counters_and_flags_under_other_names() => AssertClean(Read(Lines(
        "time (s),x,y,ticks,z,cpu,ok",
        row => $"{Time(row)},{Print(Value(row, 0))},{Print(Value(row, 1))},{row * 328},{Print(Value(row, 2))},{row * 7},1")));

    [Theory]
    [InlineData(20, 0, true)]
    [InlineData(16, 0, false)]
    [InlineData(24, 0, false)]
    [InlineData(16, 32_768, true)]
    public void Counts_that_wrap_are_unwrapped(int bits, int centre, bool hasTime)
    {
        double Counts(int row) => Math.Round(300 * Value(row, 0));
        double Stored(int row) => (((long)Counts(row) + (1L << bits)) % (1L << bits)) - centre;

        var recording = Read(
            Lines(hasTime ? "time (s),x" : "x", row => hasTime ? $"{Time(row)},{Stored(row)}" : $"{Stored(row)}"),
            new() { RateHz = 100 });

        Assert.Equal(Enumerable.Range(0, Count).Select(row => Counts(row) - centre), All(recording.Channels[0]));
        Assert.Equal(bits, recording.Findings.Single(finding => finding.Code == "counts-wrap").Values["bits"]);
    }

    [Theory]
    [InlineData("-1000000")]
    [InlineData("-9999")]
    [InlineData("-999.99")]
    [InlineData("99999")]
    [InlineData("9.96921e36")]
    [InlineData("-32768")]
    public void A_fill_value_is_a_gap(string fill)
    {
        var recording =
            Read(Lines("time (s),x", row => $"{Time(row)},{(row is >= 100 and < 110 ? fill : Print(Value(row, 0)))}"));

        Assert.Equal([.. Column(0)[..100], .. Column(0)[110..]], All(recording.Channels[0]));
        Assert.Equal(1, recording.Channels[0].GapCount);
        Assert.Contains(recording.Findings, finding => finding.Code == "fill-values");
    }

    [Fact]
    public void The_same_number_within_the_signals_reach_is_a_sample() => Assert.Equal(
        Count,
        Read(Lines("time (s),x", row => $"{Time(row)},{(row == 7 ? -9999 : Math.Round(9000 * Value(row, 0)))}"))
            .Channels[0].SampleCount);

    [Theory]
    [InlineData("NS\tEW\tZ\n[mm/s]\t[mm/s]\t[mm/s]", "\t")]
    [InlineData("   NS      EW      Z\n [mm/s]  [mm/s]  [mm/s]", "  ")]
    [InlineData("NS EW Z\n[mm/s]", " ")]
    public void A_tromino_export_whose_first_rows_rise_has_no_time_column(string header, string separator)
    {
        // Half a cycle of 0.3 Hz fills the first 850 rows.
        double Velocity(int row, int column) => 3e-4 * Math.Sin((Math.Tau * 0.3 * row / 512) - 0.4 + column);

        var recording = Read(Lines(
            $"Site ID: roof\nInstrument: TRS-0009\nStart recording: 01/03/25 10:00:00\nSampling rate: 512 Hz\n\n{header}",
            row => string.Join(separator, Enumerable.Range(0, 3).Select(column => Print(Velocity(row, column), "0.00000E+00"))),
            6000));

        Assert.Equal([Axis.Y, Axis.X, Axis.Z], recording.Channels.Select(channel => channel.Direction));
        Assert.All(recording.Channels, channel => Assert.Equal((512, "mm/s"), (channel.RateHz, channel.Unit.Symbol)));
    }

    [Fact]
    public void Unnamed_numbers_below_an_unknown_heading_are_not_taken_for_columns()
    {
        var random = new Random(1);
        var text = Lines(
            "An agency\nAn earthquake\nA station\nSampling rate: 100 Hz\nRecorded on the roof, and filtered",
            row => string.Join(' ', Enumerable.Range(0, 6).Select(_ => Print(random.NextDouble()))));

        Assert.Contains("--layout", Refusal(text));
        Assert.Equal(6 * Count, Assert.Single(Read(text, new() { Layout = TextLayout.Rows }).Channels).SampleCount);
        Assert.Equal((6 * Count) + 2, Assert.Single(Read($"{text}0.1 0.2\n").Channels).SampleCount);
    }

    [Theory]
    [InlineData("{t} -> {x},{y},{z}", "ch1 ch2 ch3")]
    [InlineData("{t} -> {x}\t{y}\t{z}", "ch1 ch2 ch3")]
    [InlineData("x:{x},y:{y},z:{z}", "x y z")]
    [InlineData("{t} -> aX = {x} | aY = {y} | aZ = {z}", "aX aY aZ")]
    [InlineData("X: {x}  Y: {y}  Z: {z}  m/s^2 ", "X Y Z")]
    [InlineData("Acceleration X: {x}, Y: {y}, Z: {z} m/s^2\nRotation X: 0.1, Y: 0.2, Z: 0.3 rad/s\n", "Acceleration X Y Z")]
    public void A_serial_log_is_read_whatever_the_sketch_printed(string line, string names)
    {
        var recording = Read(
            Lines("MPU6050 found at 0x68", row => line.Replace("{t}", $"10:00:0{Time(row)}0").Replace("{x}", Print(Value(row, 0)))
                .Replace("{y}", Print(Value(row, 1))).Replace("{z}", Print(Value(row, 2)))),
            new() { RateHz = 100 });

        AssertClean(recording);
        Assert.Equal(names, string.Join(' ', recording.Channels.Select(channel => channel.Name)));
        Assert.Equal(line.Contains("m/s^2"), recording.Channels[0].Unit == SampleUnit.MetresPerSecondSquared);
    }

    [Fact]
    public void A_garbled_line_of_a_serial_log_keeps_its_place()
    {
        var recording = Read(
            Lines("", row => row == 50 ? "x:0.1,y.3" : $"x:{Print(Value(row, 0))},y:{Print(Value(row, 1))}"),
            new() { RateHz = 100 });

        Assert.Equal([0, 0.51], recording.Channels[0].Segments.Select(segment => segment.StartS));
    }

    [Fact]
    public void Sensor_connect_gives_units_and_has_its_month_first()
    {
        var recording = Read(MadeAgencyFiles.SensorConnect());

        AssertClean(recording);
        Assert.Equal(("7:ch3", SampleUnit.G), (recording.Channels[2].Name, recording.Channels[2].Unit));
        Assert.Equal(new DateTimeOffset(2025, 3, 1, 10, 0, 5, TimeSpan.Zero), recording.StartUtc);
    }

    [Theory]
    [InlineData("4B010114 00000001 07F80000", "Kinemetrics EVT")]
    [InlineData("553A0100 80000300", "SEG-2")]
    [InlineData("45480015 9E4C", "REFTEK")]
    [InlineData("0000019E 10030302 0000A100 2064", "WIN")]
    [InlineData("00000000 20170126 00000000", "WIN32")]
    [InlineData("880450C1 15A0BA00 4BCEFC00 00640101 00000005 00000002 00000007", "GCF")]
    [InlineData("C340F140 C3D3C9C5", "SEG-Y")]
    [InlineData("377ABCAF 271C", "7z")]
    public void A_known_format_that_is_not_read_is_refused_by_name_with_a_way_on(string start, string name)
    {
        var bytes = new byte[1024];
        Convert.FromHexString(start.Replace(" ", "")).CopyTo(bytes, 0);

        var error = Assert.Throws<InputException>(() => Read(bytes));

        Assert.Contains(name, error.Cause);
        Assert.Matches("[Cc]onvert|Unpack", error.Remedy);
    }
}
