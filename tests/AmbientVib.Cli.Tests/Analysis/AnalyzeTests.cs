namespace AmbientVib.Cli.Tests.Analysis;

public sealed class AnalyzeTests : IDisposable
{
    private const string Block = "name = \"Block\"\nsystem = \"rc-wall\"\nheight_m = 30\nplan_x_m = 40\nplan_y_m = 12\n";

    private readonly TempFolder folder = new();

    private string Roof => folder.Write("roof.csv", RoofRecord.Csv);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_roof_record_gives_both_periods_the_earthquake_level_and_the_strong_axis()
    {
        var run = await ToolRun.Of("analyze", Roof, "--json");

        Assert.Equal((0, ""), (run.ExitStatus, run.Error));
        Assert.Equal(1, run.Json.Number("schema"));
        var byDirection = run.Json.Items("fundamentals").ToDictionary(each => each.Text("direction"));
        Assert.Equal(RoofRecord.PeriodXS, byDirection["x"].Number("periodS"), 0.01 * RoofRecord.PeriodXS);
        Assert.Equal(RoofRecord.PeriodYS, byDirection["y"].Number("periodS"), 0.01 * RoofRecord.PeriodYS);
        Assert.Equal(1.25 * byDirection["y"].Number("periodS"), byDirection["y"].Number("earthquakePeriodS"), 12);
        Assert.Equal(("strong", "weak"), (byDirection["x"].Text("axis"), byDirection["y"].Text("axis")));
        Assert.Equal(2, run.Json.Items("channels").Count);
        Assert.Empty(run.Json.Items("comparisons"));
    }

    [Fact]
    public async Task Each_formula_meets_the_measured_period_on_its_own_basis()
    {
        var run = await ToolRun.Of("analyze", Roof, "--building", folder.Write("b.toml", Block), "--factor", "1.4", "--json");

        var measuredS = run.Json.Items("fundamentals").Single(each => each.Text("direction") == "y").Number("periodS");
        Assert.Equal(0.0193 * 30 / measuredS, run.Json.Entry("comparisons", "yoon-2003", "y").Number("ratio"), 10);
        var korean = run.Json.Entry("comparisons", "kbc2009-other", "y");
        Assert.Equal(0.049 * Math.Pow(30, 0.75) / (1.4 * measuredS), korean.Number("ratio"), 10);
    }

    [Fact]
    public async Task The_structural_models_period_stands_among_the_predictions()
    {
        var run = await ToolRun.Of("analyze", Roof, "--building", Repository.File("examples/block-a.toml"), "--json");

        var model = run.Json.Entry("comparisons", "model", "x");
        Assert.Equal("ambient", model.Text("basis"));
        Assert.Equal(model.Number("periodS") / RoofRecord.PeriodXS, model.Number("ratio"), 0.05);
    }

    [Theory]
    [InlineData("peaks")]
    [InlineData("fdd")]
    [InlineData("ssi")]
    [InlineData("bayes")]
    public async Task Each_method_can_be_chosen_alone(string method)
    {
        var run = await ToolRun.Of("analyze", Roof, "--method", method, "--json");

        Assert.Equal(method, run.Json.Text("method"));
        Assert.Equal(
            RoofRecord.PeriodYS, run.Json.Items("fundamentals").Max(each => each.Number("periodS")), 0.02 * RoofRecord.PeriodYS);
    }

    [Fact]
    public async Task A_band_and_excluded_stretches_narrow_the_search()
    {
        var run = await ToolRun.Of("analyze", Roof, "--band", "1.6:5", "--exclude", "0:60", "--exclude", "300:360", "--json");

        Assert.Equal("x", Assert.Single(run.Json.Items("fundamentals")).Text("direction"));
        Assert.InRange(run.Json.Number("usedDurationS"), 400, 481);
        Assert.Contains(run.Json.Items("leftOut"), stretch => stretch.Number("startS") <= 300 && stretch.Number("endS") >= 360);
    }

    [Fact]
    public async Task The_minutes_still_needed_follow_from_variance_falling_as_one_over_duration()
    {
        var run = await ToolRun.Of("analyze", Roof, "--precision", "0.05%", "--json");

        var first = run.Json.Items("fundamentals")[0];
        var excess = first.Number("frequencySdHz") / first.Number("frequencyHz") / 0.0005;
        Assert.Equal(((excess * excess) - 1) * run.Json.Number("usedDurationS") / 60, first.Number("minutesToPrecision"), 1.0);
    }

    [Fact]
    public async Task Roving_set_ups_are_merged_into_one_shape_that_grows_with_height()
    {
        var upper = folder.Write("upper.csv", RoofRecord.Of("time,roof_x,roof_y,upper_x,upper_y", [10, 7], seed: 3));
        var lower = folder.Write("lower.csv", RoofRecord.Of("time,roof_x,roof_y,lower_x,lower_y", [10, 4], seed: 4));

        var run = await ToolRun.Of("analyze", "--setup", upper, lower, "--json", "--report", folder.PathOf("r.html"));

        var names = run.Json.Items("shapeChannels").Select(name => name.GetString());
        var shape = names.Zip(run.Json.Items("modes")[0].Items("shape"))
            .ToDictionary(each => each.First, each => each.Second.GetDouble());

        // A uniform cantilever's first mode at 0.7 and 0.4 of its height.
        Assert.Equal(0.591, shape["upper_y"] / shape["roof_y"], 0.03);
        Assert.Equal(0.230, shape["lower_y"] / shape["roof_y"], 0.03);
    }

    [Fact]
    public async Task A_record_with_no_mode_says_why_exits_1_and_still_gets_its_report()
    {
        var noise = folder.Write("noise.csv", RoofRecord.NoiseCsv);

        var run = await ToolRun.Of(
            "analyze", noise, "--building", folder.Write("b.toml", Block), "--json", "--report", folder.PathOf("r.html"));

        Assert.Equal(1, run.ExitStatus);
        Assert.Empty(run.Json.Items("fundamentals"));
        Assert.Empty(run.Json.Items("comparisons"));
        Assert.NotEmpty(run.Json.Text("noFundamentalReason"));
        Assert.Contains("No fundamental mode was found.", File.ReadAllText(folder.PathOf("r.html")));
    }

    [Fact]
    public async Task The_text_for_people_fits_80_columns()
    {
        var run = await ToolRun.Of("analyze", Roof, "--building", Repository.File("examples/block-a.toml"));

        Assert.Contains("The strong axis is x", run.Out.ReplaceLineEndings(" "));
        Assert.All(
            run.Out.Split('\n').Where(line => !line.Contains(folder.Root)), line => Assert.InRange(line.TrimEnd().Length, 0, 80));
    }

    [Theory]
    [InlineData("<script>alert(1)</script>", "&lt;script&gt;alert(1)&lt;/script&gt;", "<script>alert(1)</script>,")]
    [InlineData("=1+1", "=1+1", "'=1+1")]
    public async Task A_buildings_name_stays_text_in_the_report_and_the_tables(string name, string inHtml, string inCsv)
    {
        var building = folder.Write("b.toml", $"name = \"{name}\"\nheight_m = 30\n");

        await ToolRun.Of(
            "analyze", Roof, "--building", building, "--report", folder.PathOf("r.html"), "--csv", folder.PathOf("t.csv"));

        var html = File.ReadAllText(folder.PathOf("r.html"));
        Assert.Contains($"<h1>{inHtml}</h1>", html);
        Assert.DoesNotContain("<script", html);
        Assert.StartsWith(inCsv, File.ReadAllLines(folder.PathOf("t.csv"))[1].TrimStart('"'));
        Assert.StartsWith(inCsv, File.ReadAllLines(folder.PathOf("t-comparisons.csv"))[1].TrimStart('"'));
    }

    [Fact]
    public async Task The_report_stands_alone_with_the_verdict_first_and_the_checksums_last()
    {
        await ToolRun.Of("analyze", Roof, "--building", folder.Write("b.toml", Block), "--report", folder.PathOf("r.html"));

        var html = File.ReadAllText(folder.PathOf("r.html"));
        var checksum = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(Roof)));
        string[] parts =
        [
            "The fundamental period", "Spectra and modes", "Measured against predicted", "<h2>Warnings", "Time history",
            "Singular values", "spectrum through time", checksum,
        ];
        var places = parts.Select(part => html.IndexOf(part, StringComparison.Ordinal)).ToList();
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Assert.DoesNotMatch("(src|href)=\"(?!data:|#)", html);
        Assert.DoesNotContain("NaN", System.Text.RegularExpressions.Regex.Replace(html, "base64,[^\"]*", ""));
    }
}
