namespace AmbientVib.Cli.Tests.Analysis;

public sealed class PublishedTableTests : IDisposable
{
    private const string Paper = """
        Bldg,Type,H (ft),f1 NS (Hz),f1 EW (Hz),Ref.
        A,Shear wall,100,2.0,2.5,[1]
        B,Tube,200,-999.0,1.25,[1]
        C,Shear wall,n.a.,1.0,1.0,[2]
        D,Shear wall,300,-999,-999,[2]
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "", "ns", "ew")]
    [InlineData(":y", ":x", "y", "x")]
    public async Task A_papers_own_headings_frequencies_and_marks_for_no_value_are_taken(
        string north, string east, string northLabel, string eastLabel)
    {
        var run = await ToolRun.Of(
            "compare", folder.Write("paper.csv", Paper), "--column", "building=Bldg", "--column", "system=Type",
            "--column", "height_m=H (ft)", "--column", $"ambient_frequency_hz{north}=f1 NS (Hz)",
            "--column", $"ambient_frequency_hz{east}=f1 EW (Hz)", "--missing", "-999", "--missing", "n.a.", "--json");

        Assert.Equal(0, run.ExitStatus);
        Assert.Equal(
            [("A", northLabel, 30.48, 0.5, "rc-wall"), ("A", eastLabel, 30.48, 0.4, "rc-wall"),
                ("B", eastLabel, 60.96, 0.8, null)],
            run.Json.Items("rows").Select(row => (
                row.Text("building"), row.Text("direction"), Math.Round(row.Number("heightM"), 6), row.Number("ambientPeriodS"),
                row.Text("system"))));
        Assert.Equal(
            ["table-system-unused", "table-rows-skipped"],
            run.Json.Items("findings").Where(each => each.Text("severity") != "note").Select(each => each.Text("code")));
    }

    [Theory]
    [InlineData("ambient_period_s:x,ambient_period_s:y")]
    [InlineData("ambient_period_x_s,Ambient period Y (s)")]
    public async Task Both_directions_in_one_row_need_no_option(string headings)
    {
        var run = await ToolRun.Of("compare", folder.Write("t.csv", $"building,height_m,{headings}\nA,30,0.5,0.6\n"), "--json");

        Assert.Equal([("x", 0.5), ("y", 0.6)],
            run.Json.Items("rows").Select(row => (row.Text("direction"), row.Number("ambientPeriodS"))));
        Assert.All(run.Json.Items("rows"), row => Assert.Equal("none", row.Text("review")));
    }

    [Theory]
    [InlineData("height=H (ft)", "'height' is not a column")]
    [InlineData("height_m=Height", "'H (ft)'")]
    [InlineData("ambient_period_s=f1 NS (Hz)", "another unit")]
    [InlineData("height_m", "NAME=HEADING")]
    public async Task A_slip_in_a_mapping_is_named(string mapping, string message)
    {
        var run = await ToolRun.Of("compare", folder.Write("paper.csv", Paper), "--column", "building=Bldg", "--column", mapping);

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task A_formula_with_too_low_an_exponent_shows_a_bias_that_falls_with_height()
    {
        // T = H / 50 against 0.049 H^0.75 gives a ratio of 2.45 H^-0.25.
        var rows = Enumerable.Range(0, 10).Select(row => row < 5 ? $"B{row},16,0.32\n" : $"B{row},81,1.62\n");
        var table = folder.Write("t.csv", $"building,height_m,ambient_period_s\n{string.Concat(rows)}");

        var bands = (await ToolRun.Of("compare", table, "--factor", "1", "--json")).Json.Entry("summary", "kbc2009-other")
            .Items("byHeight");

        Assert.Equal([(16, 5), (81, 5)], bands.Select(band => (band.Number("fromM"), band.Number("count"))));
        Assert.Equal(2.45 / 2, bands[0].Number("meanRatio"), 1e-9);
        Assert.Equal(2.45 / 3, bands[1].Number("meanRatio"), 1e-9);
    }

    [FactNeeding(Needs.SharedData)]
    public async Task Of_a_thousand_buildings_the_ranking_and_the_law_are_printed_and_the_rows_go_to_tables()
    {
        var run = await ToolRun.Of(
            "compare", Repository.SharedData("tables/tall_building_periods.csv"), "--column", "building=model_id",
            "--column", "height_m=building_height_m", "--column", "ambient_period_s=transverse_period_s",
            "--column", "ambient_period_s=longitudinal_period_s", "--factor", "1", "--fit", "--tables", folder.PathOf("out"));

        Assert.StartsWith("2666 periods of 1333 buildings", run.Out);

        // As NumPy's polyfit gives it.
        Assert.Contains("T = 0.0409 H^0.882", run.Out.ReplaceLineEndings(" "));
        Assert.DoesNotContain("SW-1", run.Out);
        Assert.Equal(2667, File.ReadAllLines(folder.PathOf("out/rows.csv")).Length);
    }
}
