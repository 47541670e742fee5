using System.Text.Json;

namespace AmbientVib.Cli.Tests.Analysis;

/// <summary>The clocks, channels, formats and tables of hard-files, with the right results that its README gives.</summary>
public class HardFileTests
{
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("clock-slow-1pc.mseed", 1.978, "rate-corrected")]
    [InlineData("clock-slow-0.4pc.mseed", 1.990, "rate-corrected")]
    [InlineData("unsigned-20bit.csv", 2.0, "counts-wrap")]
    [InlineData("batched-stamps-even.csv", 2.0, "stamps-in-bursts")]
    [InlineData("batched-stamps.csv", 2.0, "stamps-in-bursts")]
    [InlineData("batched-stamps.csv --rate 50", 2.0, "stamps-in-bursts")]
    public async Task A_faulty_clock_or_word_gives_the_one_true_mode_and_a_finding(
        string arguments, double frequencyHz, string code)
    {
        var result = await Run($"analyze {arguments}");

        // The README states a measured frequency to four digits, and a nominal one to one.
        var mode = Assert.Single(result.Items("modes"));
        Assert.Equal(frequencyHz, mode.Number("frequencyHz"), (frequencyHz == 2 ? 3 : 1) * mode.Number("frequencySdHz"));
        Assert.Equal(0, result.Items("channels")[0].Number("gaps"));
        Assert.Contains(result.Items("findings"), finding => finding.Text("code") == code);
    }

    [FactNeeding(Needs.SharedData)]
    public async Task Two_stations_clocks_give_one_mode()
    {
        var shape = Assert.Single((await Run("analyze two-clocks.mseed")).Items("modes")).Items("shape");

        Assert.Equal(0.5, shape[1].GetDouble() / shape[0].GetDouble(), 0.02);
    }

    [FactNeeding(Needs.SharedData)]
    public async Task Bearings_tell_north_from_east() => Assert.Equal(
        [("x", 2.7), ("y", 2.0)],
        (await Run("analyze bearings.csv")).Items("fundamentals")
            .Select(each => (each.Text("direction"), Math.Round(each.Number("frequencyHz"), 1))).Order());

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("split-a.mseed split-b.mseed", "x", 49.95, 6000)]
    [InlineData("batched-stamps-even.csv", "x", 50, 15_000)]
    [InlineData("batched-stamps.csv", "x", 50, 10_000)]
    [InlineData("micros-wrap.csv", "x", 25, 300)]
    [InlineData("knet.NS", "y", 100, 6000)]
    [InlineData("leven-minus-one.sac", null, 25, 500)]
    [InlineData("esm.asc", "x", 25, 300)]
    [InlineData("slist.txt", "x", 25, 300)]
    [InlineData("arduino-monitor.txt", "---", 25, 300)]
    [InlineData("arduino-labels.txt --rate 25", "xyz", 25, 300)]
    [InlineData("sensorconnect.csv", "---", 25, 300)]
    public async Task Each_file_has_its_channels_at_their_rate_with_no_gap(
        string arguments, string? axes, double rateHz, int samples)
    {
        var channels = (await Run($"info {arguments}")).Items("channels");

        if (axes is not null)
            Assert.Equal(axes, string.Concat(channels.Select(channel => channel.Text("direction") ?? "-")));
        Assert.All(channels, channel =>
        {
            Assert.Equal(rateHz, channel.Number("rateHz"), 0.001);
            Assert.Equal((samples, 0), (channel.Number("samples"), channel.Number("gaps")));
        });
    }

    [FactNeeding(Needs.SharedData)]
    public async Task What_headers_say_of_a_channel_is_kept_and_nothing_is_added()
    {
        var knet = await Run("info knet.NS");

        Assert.Equal(("gal", "2025-03-01T01:00:05Z"), (knet.Items("channels")[0].Text("unit"), knet.Text("startUtc")));
        Assert.Equal(12, (await Run("info micros-wrap.csv")).Number("durationS"), 1e-6);
        Assert.Equal(45, (await Run("info cmpaz-45.sac")).Items("channels")[0].Number("azimuthDeg"));
        Assert.All((await Run("info shake-serial.mseed")).Items("channels"), channel => Assert.Null(channel.Text("floor")));
        Assert.Equal(
            ["100:ch1", "100:ch2", "100:ch3"],
            (await Run("info sensorconnect.csv")).Items("channels").Select(each => each.Text("name")));
    }

    [FactNeeding(Needs.SharedData)]
    public async Task A_misspelt_direction_is_named() =>
        Assert.Contains(
            (await Run("compare direction-typo.csv")).Items("warnings"), warning => warning.GetString().Contains("'strng'"));

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("gbk.toml", "gbk", "东楼")]
    [InlineData("shift-jis.toml", "shift_jis", "表示棟")]
    public async Task A_building_files_encoding_is_named_as_the_cause_and_an_option_settles_it(
        string file, string encoding, string name)
    {
        var path = Repository.SharedData($"hard-files/{file}");

        var guessed = await ToolRun.Of("periods", path);
        var settled = await ToolRun.Of("periods", path, "--encoding", encoding);

        Assert.Matches(@"(?s)encoding\s+is\s+not\s+UTF-8.*--encoding", guessed.Out + guessed.Error);
        Assert.Contains(name, settled.Out);
        Assert.DoesNotContain("--encoding", settled.Out);
    }

    private static async Task<JsonElement> Run(string arguments) => (await ToolRun.Of(
        [.. arguments.Split(' ').Select(word => word.Contains('.') ? Repository.SharedData($"hard-files/{word}") : word),
            "--json"])).Json;
}
