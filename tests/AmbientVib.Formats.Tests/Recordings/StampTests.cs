using System.Globalization;
using AmbientVib.Signals;
using static AmbientVib.Formats.Tests.Recordings.Samples;

namespace AmbientVib.Formats.Tests.Recordings;

public class StampTests
{
    private static readonly DateTimeOffset Start = new(2024, 3, 25, 23, 59, 59, TimeSpan.Zero);

    [Theory]
    [InlineData("time (ms)", 0L, 10L)]
    [InlineData("time_ms", 5000L, 10L)]
    [InlineData("millis", 5000L, 10L)]
    [InlineData("t [µs]", 0L, 10_000L)]
    [InlineData("elapsed_ns", 0L, 10_000_000L)]
    [InlineData("ticks", 0L, 100_000L)]
    [InlineData("time (100 ns)", 0L, 100_000L)]
    [InlineData("timestamp", 912_345_678_000_000L, 10_000_000L)]
    public void Counted_time_gives_the_rate(string heading, long first, long step)
    {
        var recording = Read(Stamped(heading, row => $"{first + (row * step)}"));

        AssertClean(recording);
        Assert.Null(recording.StartUtc);
        Assert.Equal(0, recording.Channels[0].StartS);
    }

    [Theory]
    [InlineData(1_711_411_199_000L, 10L)]
    [InlineData(1_711_411_199_000_000L, 10_000L)]
    [InlineData(1_711_411_199_000_000_000L, 10_000_000L)]
    [InlineData(638_470_079_990_000_000L, 100_000L)]
    public void Time_since_an_epoch_tells_its_unit_by_its_size(long first, long step)
    {
        var recording = Read(Stamped("time", row => $"{first + (row * step)}"));

        AssertClean(recording);
        Assert.Equal(0, (recording.StartUtc!.Value - Start).TotalSeconds, 2e-5);
    }

    [Theory]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fffZ", true)]
    [InlineData("yyyy-MM-dd HH:mm:ss.FFF", true)]
    [InlineData("yyyy/MM/dd HH:mm:ss.ffffff", true)]
    [InlineData("dd.MM.yyyy HH:mm:ss.ff", true)]
    [InlineData("M/d/yyyy h:mm:ss.fff tt", true)]
    [InlineData("dd-MMM-yyyy HH:mm:ss.fff", true)]
    [InlineData("HH:mm:ss.fff", false)]
    [InlineData("HH:mm:ss:fff", false)]
    [InlineData("yyyy-MM-dd HH:mm:ss:0fff", true)]
    public void Dates_and_times_of_day_pass_midnight(string format, bool hasDate)
    {
        var recording = Read(
            Stamped("when", row => Start.AddMilliseconds(10 * row).ToString(format, CultureInfo.InvariantCulture)));

        AssertClean(recording);
        Assert.Equal(hasDate ? Start : null, recording.StartUtc);
    }

    [Theory]
    [InlineData("Date,Time,x,y,z", ",")]
    [InlineData("time x y z", " ")]
    public void A_date_and_a_time_in_two_columns_are_one_stamp(string header, string separator)
    {
        var recording = Read(Lines(header, row =>
            Start.AddMilliseconds(10 * row)
                .ToString($"yyyy-MM-dd{separator}HH:mm:ss.fff{separator}", CultureInfo.InvariantCulture)
            + Values(row, separator)));

        AssertClean(recording);
        Assert.Equal((Start, "x"), (recording.StartUtc, recording.Channels[0].Name));
    }

    [Fact]
    public void A_zone_moves_the_start_to_utc() =>
        Assert.Equal(Start, Read(Stamped("time", row => $"2024-03-26T08:59:59.{row:D3}+09:00")).StartUtc);

    [Fact]
    public void A_date_whose_day_and_month_could_swap_gives_no_start()
    {
        var recording = Read(Stamped("time", row => $"01/02/2024 10:00:0{Time(row)}"));

        AssertClean(recording);
        Assert.Null(recording.StartUtc);
    }

    [Fact]
    public void A_time_that_steps_by_one_needs_its_unit_or_a_rate()
    {
        var text = Stamped("time", row => $"{row}");

        Assert.Contains("--time-unit", Refusal(text));
        Assert.Equal(1000, Read(text, new() { TimeUnit = TimeUnit.Milliseconds }).Channels[0].RateHz);
        AssertClean(Read(text, new() { RateHz = 100 }));
    }

    [Fact]
    public void A_guessed_time_unit_is_said()
    {
        var recording = Read(Stamped("time", row => $"{10 * row}"));

        AssertClean(recording);
        Assert.Contains(recording.Notes, note => note.Contains("read as ms") && note.Contains("--time-unit"));
    }

    [Theory]
    [InlineData(128, "F3")]
    [InlineData(256, "F3")]
    [InlineData(400, "F3")]
    [InlineData(512, "F3")]
    [InlineData(800, "F3")]
    [InlineData(2048, "F3")]
    [InlineData(60, "F2")]
    [InlineData(250, "F2")]
    [InlineData(100, "F0")]
    [InlineData(512, "G6")]
    [InlineData(62.5, "F3")]
    public void Stamps_that_are_only_rounded_are_even(double rateHz, string format)
    {
        var channel = Read(Stamped("time (s)", row => Print(row / rateHz, format), 6000)).Channels[0];

        Assert.Equal((rateHz, 6000, true), (channel.RateHz, channel.SampleCount, Assert.Single(channel.Segments).TimesS.IsEmpty));
    }

    [Fact]
    public void Stamps_in_whole_seconds_give_the_rate_across_a_pause()
    {
        var channel = Read(Stamped("time (s)", row => $"{((row + 30) / 100) + (row >= 1500 ? 20 : 0)}", 3000)).Channels[0];

        Assert.Equal((100, 3000, 1), (channel.RateHz, channel.SampleCount, channel.GapCount));
    }

    [Fact]
    public void Jittered_stamps_are_kept_and_only_a_long_pause_is_a_gap()
    {
        double TimeS(int row) => Math.Round((row / 100.0) + (0.003 * Value(row, 5)) + (row >= 200 ? 2 : 0) + 0.01, 6);

        var channel = Read(Stamped("time (s)", row => Print(TimeS(row), "F6"))).Channels[0];

        Assert.Equal([200, 100], channel.Segments.Select(segment => segment.TimesS.Length));
        Assert.Equal(TimeS(299) - TimeS(0), channel.Segments[1].TimesS.Span[^1], 1e-9);
        Assert.Equal(100, channel.RateHz, 0.5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    public void Missing_rows_are_a_gap(int count)
    {
        var channel = Read(Edited(lines => lines.RemoveRange(101, count))).Channels[0];

        Assert.Equal((100, Count - count, 1), (channel.RateHz, channel.SampleCount, channel.GapCount));
        Assert.Equal(1 + (count / 100.0), channel.Segments[1].StartS, 1e-9);
    }

    [Theory]
    [InlineData("a row twice")]
    [InlineData("every row twice")]
    [InlineData("a block twice")]
    [InlineData("two rows swapped")]
    [InlineData("a block out of turn")]
    [InlineData("a repeated stamp")]
    [InlineData("a stamp of zero")]
    [InlineData("a stamp far ahead")]
    [InlineData("newest first")]
    public void Repeated_and_backward_stamps_are_repaired_with_a_note(string fault)
    {
        var recording = Read(Edited(lines =>
        {
            switch (fault)
            {
                case "a row twice":
                    lines.Insert(100, lines[100]);
                    break;
                case "every row twice":
                    for (var line = Count; line > 0; line--)
                        lines.Insert(line, lines[line]);
                    break;
                case "a block twice":
                    lines.InsertRange(150, lines[100..150]);
                    break;
                case "two rows swapped":
                    lines.Reverse(100, 2);
                    break;
                case "a block out of turn":
                    lines.InsertRange(200, lines[100..150]);
                    lines.RemoveRange(100, 50);
                    break;
                case "newest first":
                    lines.Reverse(1, Count);
                    break;
                default:
                    lines[101] =
                        $"{fault switch { "a repeated stamp" => "0.99", "a stamp of zero" => "0", _ => "77.5" }},{Values(100)}";
                    break;
            }
        }));

        AssertClean(recording);
        Assert.NotEmpty(recording.Notes);
    }

    [Fact]
    public void A_clock_that_starts_again_keeps_both_runs_apart()
    {
        var channel = Read(Stamped("time (s)", row => Time(row % 200))).Channels[0];

        Assert.Equal((100, 1), (channel.RateHz, channel.GapCount));
        Assert.Equal(Column(0), All(channel));
    }

    [Fact]
    public void Channels_with_their_own_time_columns_keep_their_own_rates()
    {
        var recording = Read(Lines(
            "time,x,time,y", row => $"{Time(row)},{Print(Value(row, 0))},{(row < 100 ? $"{Time(2 * row)},0.{row}" : ",")}"));

        Assert.Equal([(100, 300), (50, 100)], recording.Channels.Select(channel => (channel.RateHz, channel.SampleCount)));
    }

    [Fact]
    public void A_given_rate_overrules_the_time_column_and_says_so()
    {
        var recording = Read(Clean(), new() { RateHz = 200 });

        Assert.Equal(200, recording.Channels[0].RateHz);
        Assert.Contains(recording.Notes, note => note.Contains("100 Hz"));
    }

    [Fact]
    public void A_long_record_is_decimated_on_the_way_and_keeps_its_statistics_and_gaps()
    {
        const int Rows = 140_000;
        var text = Edited(lines => lines.RemoveRange(100_001, 500), Rows);

        var whole = Read(text).Channels[1];
        var decimated = Read(text, new() { KeepUpToHz = 5 }).Channels[1];

        Assert.Equal([.. Column(1, Rows)[..100_000], .. Column(1, Rows)[100_500..]], All(whole));
        Assert.Equal(ChannelStatistics.Of(whole), ChannelStatistics.Of(decimated));
        Assert.InRange(decimated.RateHz, 10, 50);
        Assert.Equal([0, 1005], decimated.Segments.Select(segment => Math.Round(segment.StartS, 6)));
    }

    [Fact]
    public void A_long_record_that_turns_uneven_late_is_read_again_whole()
    {
        const int Rows = 140_000;

        AssertClean(Read(Edited(lines => lines.Reverse(130_000, 2), Rows), new() { KeepUpToHz = 5 }), Rows);
    }
}
