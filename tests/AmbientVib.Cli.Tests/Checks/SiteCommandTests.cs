using System.Text.Json;
using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Cli.Tests.Checks;

public class SiteCommandTests
{
    private static string Site05 => Repository.SharedData("formats/miniseed/SampleHVSRSite05.MSEED");

    [FactNeeding(Needs.SharedData)]
    public async Task Real_ground_noise_gives_the_curve_that_SciPy_does()
    {
        var scipy = JsonDocument.Parse(
            File.ReadAllText(Repository.File("tests/AmbientVib.Cli.Tests/Checks/site05_reference.json"))).RootElement;

        var run = await ToolRun.Of("site", Site05, "--json");

        Assert.Equal(0, run.ExitStatus);
        foreach (var key in new[] { "windows", "frequencyHz", "ratio" })
            Assert.Equal(1, run.Json.GetProperty(key).GetDouble() / scipy.GetProperty(key).GetDouble(), 0.01);
        var curve = Numbers(run.Json.GetProperty("curve"), "frequencyHz").Zip(Numbers(run.Json.GetProperty("curve"), "ratio"))
            .ToList();

        // Lower down the spectra are a hundredth of their peak, and SciPy's own ratio moves by a fifth with its detrending.
        foreach (var (hz, ratio) in Numbers(scipy, "curveHz").Zip(Numbers(scipy, "curveRatio")).Where(point => point.First > 0.7))
            Assert.Equal(1, curve.MinBy(point => Math.Abs(point.First - hz)).Second / ratio, 0.05);
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("2.8", "2.8 Hz ambient")]
    [InlineData("3.9", "3.12 Hz at the earthquake level")]
    [InlineData("6", null)]
    public async Task The_ground_is_set_against_the_building_at_both_levels(string buildingHz, string? warning)
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of("site", Site05, "--frequency", buildingHz, "--report", folder.PathOf("site.html"), "--json");

        var near = run.Json.GetProperty("warnings").EnumerateArray().Select(each => each.GetString())
            .SingleOrDefault(each => each.Contains("is near"));
        Assert.True(warning is null ? near is null : near.Contains(warning), near);
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("site.html")));
    }

    [Fact]
    public async Task An_ADXL355_on_quiet_ground_is_told_that_it_recorded_only_itself()
    {
        using var folder = new TempFolder();
        RecordingWriter.Write(
            folder.PathOf("ground.csv"), new PushedBuilding(1) { Modes = { new(1, 0.02, 0, 0, 0, 0, 0) } }.Record(300));

        var run = await ToolRun.Of("site", folder.PathOf("ground.csv"), "--json");

        Assert.Equal((1, "sensor-noise"), (run.ExitStatus, run.Json.GetProperty("verdict").GetString()));
        Assert.Equal(JsonValueKind.Null, run.Json.GetProperty("frequencyHz").ValueKind);
    }

    private static IEnumerable<double> Numbers(JsonElement json, string key) =>
        json.GetProperty(key).EnumerateArray().Select(each => each.GetDouble());
}
