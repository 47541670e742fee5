using AmbientVib.Formats.MiniSeed;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

/// <summary>Records that state 50 Hz, of a signal that is smooth enough to show a lost sample, or of noise that is not.</summary>
public sealed class ClockTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(49.0, 112)]
    [InlineData(49.8, 112)]
    [InlineData(51.0, 400)]
    [InlineData(49.995, 1000)]
    [InlineData(50 / 1.01, 100)]
    [InlineData(47.0, 112)]
    public void The_stamps_give_the_true_rate_with_no_gap(double trueHz, int length)
    {
        var recording = Read(Records(60, length, record => record * length, index => index / trueHz));

        Assert.Equal((0, 60 * length), (recording.Channels[0].GapCount, recording.Channels[0].SampleCount));
        Assert.Equal(trueHz, recording.Channels[0].RateHz, 1e-5);
        Assert.StartsWith("rate-", Assert.Single(recording.Findings).Code);
        Assert.NotEqual(Severity.Serious, recording.Findings[0].Severity);
    }

    [Fact]
    public void A_gap_stays_a_gap_on_a_slow_clock()
    {
        var channel =
            Read(Records(60, 112, record => (record * 112) + (record >= 30 ? 3 : 0), index => index / 49.5)).Channels[0];

        Assert.Equal(49.5, channel.RateHz);
        Assert.Equal([0, Math.Round(3363 / 49.5, 4)], channel.Segments.Select(segment => Math.Round(segment.StartS, 4)));
    }

    [Fact]
    public void A_sample_lost_after_every_record_is_no_slow_clock()
    {
        var recording = Read(Records(60, 49, record => record * 50, index => index / 50.0));

        Assert.Equal((50, 59), (recording.Channels[0].RateHz, recording.Channels[0].GapCount));
        Assert.Empty(recording.Findings);
    }

    [Fact]
    public void Where_the_signal_cannot_tell_the_two_apart_the_finding_is_serious_and_the_rate_option_settles_it()
    {
        var bytes = Records(60, 49, record => record * 50, index => index / 50.0, index => Value(index, 0));

        Assert.Contains(Read(bytes).Findings, finding => finding is { Code: "rate-or-gaps", Severity: Severity.Serious });
        Assert.Equal(59, Read(bytes, new() { RateHz = 50 }).Channels[0].GapCount);
        Assert.Equal(0, Read(bytes, new() { RateHz = 49 }).Channels[0].GapCount);
    }

    [Fact]
    public void Stamps_that_are_set_right_a_sample_at_a_time_tear_nothing()
    {
        var channel = Read(Records(400, 50, record => record * 50, index => Math.Round(index * 1.002) / 50)).Channels[0];

        Assert.Equal(0, channel.GapCount);
        Assert.Equal(50 / 1.002, channel.RateHz, 1e-3);
    }

    [Fact]
    public void Jittered_stamps_make_neither_gaps_nor_overlaps()
    {
        var channel =
            Read(Records(200, 50, record => record * 50, index => 1 + (index / 49.7) + (0.02 * Value(index, 3)))).Channels[0];

        Assert.Equal((0, 10_000), (channel.GapCount, channel.SampleCount));
        Assert.Equal(49.7, channel.RateHz, 0.005);
    }

    [Fact]
    public void A_rate_that_changes_on_the_way_is_serious() => Assert.Contains(
        Read(Records(400, 50, record => record * 50, index => index / 50.0 * (1 + (index / 2e6)))).Findings,
        finding => finding is { Code: "rate-unsteady", Severity: Severity.Serious });

    [Theory]
    [InlineData(49.3, 1)]
    [InlineData(50.6, 1)]
    [InlineData(49.3, 9)]
    public void Files_are_joined_on_the_clock_that_their_stamps_show(double trueHz, int recordsAFile)
    {
        var paths = Enumerable.Range(0, 12).Select(file =>
        {
            var bytes = Records(recordsAFile, 300, record => 300 * ((file * recordsAFile) + record), index => index / trueHz);
            File.WriteAllBytes(folder.PathOf($"{file}.mseed"), bytes);
            return folder.PathOf($"{file}.mseed");
        });

        var channel = Assert.Single(RecordingReader.Read([.. paths]).Channels);

        Assert.Equal((0, 3600 * recordsAFile), (channel.GapCount, channel.SampleCount));
        Assert.Equal(trueHz, channel.RateHz, 1e-4);
    }

    [Theory]
    [InlineData("micros", 4_294_967_296, 10_000, 0)]
    [InlineData("micros", 4_294_967_296, 10_000, 2_147_483_648)]
    [InlineData("millis", 65_536, 10, 0)]
    public void A_counter_that_rolls_over_counts_on_within_a_file_and_between_files(
        string name, long period, long step, long sign)
    {
        string Row(int row) => $"{((period + ((row - 150) * step)) % period) - sign},{Values(row)}";
        File.WriteAllText(folder.PathOf("a.csv"), Lines($"{name},x,y,z", Row, 170));
        File.WriteAllText(folder.PathOf("b.csv"), Lines($"{name},x,y,z", row => Row(170 + row), 130));

        AssertClean(Read(Lines($"{name},x,y,z", Row)));
        AssertClean(RecordingReader.Read([folder.PathOf("a.csv"), folder.PathOf("b.csv")]));
    }

    [Theory]
    [InlineData(10, 0.0004, 0, 3000)]
    [InlineData(32, 0.0001, 0.05, 6000)]
    [InlineData(25, 0, 0.02, 3000)]
    [InlineData(2, 0.0004, 0.002, 3000)]
    [InlineData(250, 0.0004, 0.1, 10_000)]
    [InlineData(10, 0.012, 0, 3000)]
    [InlineData(10, 0.0004, 0.02, 300_000)]
    public void Rows_stamped_in_bursts_are_spread_at_the_true_rate(int burst, double innerS, double jitterS, int rows)
    {
        double StampS(int row) =>
            (row / burst * burst / 49.6) + (jitterS * Math.Abs(Value(row / burst, 4))) + (row % burst * innerS);

        var recording = Read(Lines("time (s),x", row => $"{Print(StampS(row))},{Print(Smooth(row))}", rows));

        var channel = recording.Channels[0];
        Assert.Equal((0, rows, true), (channel.GapCount, channel.SampleCount, channel.Segments[0].TimesS.IsEmpty));
        Assert.Equal(49.6, channel.RateHz, 0.01);
        Assert.Equal("stamps-in-bursts", Assert.Single(recording.Findings).Code);
    }

    [Fact]
    public void A_lost_burst_is_a_gap_and_a_late_one_is_not()
    {
        int Sample(int row) => row < 2000 ? row : row + 10;
        double StampS(int row) => (Sample(row) / 10 * 0.2) + (row / 10 == 100 ? 0.15 : 0) + (row % 10 * 0.0004);

        var channel = Read(Lines("time (s),x", row => $"{Print(StampS(row))},{Print(Smooth(Sample(row)))}", 3000)).Channels[0];

        Assert.Equal([2000, 1000], channel.Segments.Select(segment => segment.Samples.Length));
        Assert.Equal(40.2, channel.Segments[1].StartS, 0.005);
    }

    [Theory]
    [InlineData(49, 50)]
    [InlineData(100, 400)]
    public void Rows_that_are_lost_at_regular_intervals_stay_gaps(int kept, int cycle)
    {
        int Sample(int row) => (row / kept * cycle) + (row % kept);

        var channel =
            Read(Lines("time (s),x", row => $"{Time(Sample(row))},{Print(Smooth(Sample(row)))}", 60 * kept)).Channels[0];

        Assert.Equal((100, 59), (channel.RateHz, channel.GapCount));
    }

    private static double Smooth(int index) => Math.Sin(0.251 * index) + (0.05 * Value(index, 0));

    /// <param name="firstOf">The number of a record's first sample, counting those that were lost.</param>
    private static byte[] Records(
        int count, int length, Func<int, int> firstOf, Func<int, double> stampS, Func<int, double>? signal = null) =>
    [
        .. Enumerable.Range(0, count).Select(firstOf).SelectMany(first => MiniSeed3.Write(
            "FDSN:XX_ROOF__H_N_E",
            1_700_000_000_000_000_000 + (1000 * (long)Math.Round(stampS(first) * 1e6)),
            50,
            [.. Enumerable.Range(first, length).Select(index => (int)(500 * (signal ?? Smooth)(index)))],
            [])),
    ];
}
