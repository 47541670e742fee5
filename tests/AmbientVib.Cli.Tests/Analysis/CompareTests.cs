using AmbientVib.Cli.Results;
using AmbientVib.Reports.Comparison;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Cli.Tests.Analysis;

public sealed class CompareTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Rows_take_their_own_direction_from_a_shared_recording_and_a_bad_file_costs_only_its_row()
    {
        folder.Write("roof.csv", RoofRecord.Csv);
        folder.Write("broken.csv", "time,x\n0,oops\n");

        var run = await Compare("""
            building,direction,height_m,building_file,recording
            A,x,30,,roof.csv
            A,weak,30,,./roof.csv
            B,x,30,,broken.csv
            C,x,30,,absent.csv
            D,x,,absent.toml,roof.csv
            """);

        var rows = run.Json.Items("rows");
        Assert.Equal(1, run.ExitStatus);
        Assert.Equal(RoofRecord.PeriodXS, rows[0].Number("ambientPeriodS"), 0.005);
        Assert.Equal(RoofRecord.PeriodYS, rows[1].Number("ambientPeriodS"), 0.008);
        Assert.Contains("broken.csv", rows[2].Text("problem"));
        Assert.Contains("absent.csv", rows[3].Text("problem"));
        Assert.Contains("absent.toml", rows[4].Text("problem"));
        Assert.Equal(2, run.Json.Entry("summary", "kbc2009-other").Number("count"));
    }

    [Fact]
    public void A_doubtful_period_is_counted_and_marked_in_its_row_and_in_the_report()
    {
        var sure = new MeasuredBuilding("A", "x", MeasuredAxis.X)
        {
            Building = new() { HeightM = 30 },
            AmbientPeriodS = 0.5,
            RecordingPath = "a.csv",
        };
        var comparison = FormulaComparison.Of([sure, sure with { Name = "B", Doubt = Finding.Given("A weak peak.") }], new(), []);

        var rows = ComparisonOutput.Of(comparison).Json()["rows"].AsArray();

        Assert.Equal([("sure", null), ("doubtful", "A weak peak.")],
            rows.Select(row => ((string)row["confidence"], (string)row["doubt"])));
        Assert.Equal(2, comparison.Summary[0].Counted.Count);
        Assert.Matches("(?s)One of the periods is doubtful.*>doubtful<", ComparisonReport.Html(comparison, "Two", []));
    }

    [FactNeeding(Needs.SharedData)]
    public async Task A_period_from_an_earthquake_record_is_not_lengthened_unless_a_factor_is_given()
    {
        var tower = Repository.SharedData("tower-575-market/loma-prieta.csv");
        var table = folder.Write("tower.csv", $"building,height_m,recording\n575 Market,174.65,{tower}\n");
        async Task<double> FactorWith(params string[] options) =>
            (await ToolRun.Of(["compare", table, "--json", .. options])).Json.Items("rows")
            .Select(row => row.Number("earthquakePeriodS") / row.Number("ambientPeriodS")).Single();

        Assert.Equal(1, await FactorWith(), 1e-12);
        Assert.Equal(1.25, await FactorWith("--factor", "1.25"), 1e-12);
    }

    [Fact]
    public async Task The_strong_axis_meets_a_formulas_shorter_period_and_a_row_with_no_direction_meets_neither()
    {
        folder.Write("b.toml", "system = \"rc-wall\"\nheight_m = 30\nplan_x_m = 9\nplan_y_m = 36\n");

        var run = await Compare(
            "building,direction,building_file,ambient_period_s\nA,strong,b.toml,0.5\nA,weak,b.toml,0.8\nA,,b.toml,0.8\n");

        var indian = run.Json.Items("rows").ConvertAll(row => row.Entry("comparisons", "is1893-other"));
        Assert.Equal(0.09 * 30 / 6, indian[0].Number("periodS"), 10);
        Assert.Equal(0.09 * 30 / 3, indian[1].Number("periodS"), 10);
        Assert.Null(indian[2].Text("periodS"));
    }

    [Fact]
    public async Task A_column_of_outside_predictions_is_judged_at_the_earthquake_level_where_it_has_values()
    {
        var run = await Compare("building,height_m,ambient_period_s,predicted:My FE\nA,30,0.8,1.1\nB,40,1.6,1.4\nC,50,1.0,\n");

        var mine = run.Json.Entry("summary", "My FE");
        Assert.Equal(2, mine.Number("count"));
        Assert.Equal(0.9, mine.Number("meanRatio"), 10);
        Assert.Equal(0.2, mine.Number("meanAbsError"), 10);
        Assert.Equal(Math.Sqrt(0.02), mine.Number("sdError"), 10);
    }

    [Fact]
    public async Task A_spreadsheets_total_is_no_building_and_a_no_break_space_makes_no_new_one()
    {
        var run = await Compare("building,height_m,ambient_period_s\nBlock A,30,0.5\nBlock\u00A0A,30,0.6\nTotal:,60,1.1\n");

        Assert.Equal(["Block A", "Block A"], run.Json.Items("rows").Select(row => row.Text("building")));
        Assert.Contains("Line 4", Assert.Single(run.Json.Items("warnings")).GetString());
    }

    [Fact]
    public async Task A_fit_recovers_an_exact_law_in_height()
    {
        // 1.25 T = 0.125 H^0.5.
        var run = await Compare("building,height_m,ambient_period_s\nA,16,0.4\nB,25,0.5\nC,49,0.7\nD,100,1\n", "--fit");

        var fit = run.Json.GetProperty("fit");
        Assert.Equal(0.125, fit.Number("coefficient"), 10);
        Assert.Equal(0.5, fit.Number("heightExponent"), 10);
        Assert.Equal(0, fit.Number("leaveOneOutMeanAbsError"), 10);
    }

    [Fact]
    public async Task Buildings_of_one_height_get_a_reason_rather_than_a_law()
    {
        var run = await Compare("building,height_m,ambient_period_s\nA,30,0.4\nB,30,0.5\nC,30,0.7\nD,30,1\n", "--fit");

        Assert.Equal(1, run.ExitStatus);
        Assert.Null(run.Json.Text("fit"));
        Assert.Contains("No power law", Assert.Single(run.Json.Items("warnings")).GetString());
    }

    [Theory]
    [InlineData("building,height_m,ambient_period_s\n", "line 1", "no rows")]
    [InlineData("building,height_m,ambient_period_s\nA,-30,0.5\n", "line 2, column 2", "out of range")]
    [InlineData("building,height_m,ambient_period_s\nA,30,long\n", "line 2, column 3", "long")]
    [InlineData("building,height_m,ambient_period_s\nA,30,\n", "line 2", "ambient_period_s")]
    [InlineData("building,height_ft,ambient_period_s\nA,30,0.5\n", "line 1, column 2", "height_m")]
    [InlineData("building,height_m,system,ambient_period_s\nA,30,adobe,0.5\n", "line 2, column 3", "masonry")]
    public async Task A_slip_in_the_table_exits_2_with_its_place_and_writes_nothing(string table, string place, string hint)
    {
        var run = await Compare(table, "--report", folder.PathOf("r.html"));

        Assert.Equal((2, ""), (run.ExitStatus, run.Out));
        Assert.Contains($"table.csv, {place}", run.Error);
        Assert.Contains(hint, run.Error);
        Assert.False(File.Exists(folder.PathOf("r.html")));
    }

    [Fact]
    public async Task Names_stay_text_in_the_report_the_tables_and_the_terminal()
    {
        var table = folder.Write("table.csv", "building,height_m,ambient_period_s,predicted:<script>\n"
            + "=1+1,30,0.5,0.6\n<script>,40,0.6,0.7\n[red]\u001b[2J,50,0.9,1\n");

        var run =
            await ToolRun.Of("compare", table, "--fit", "--report", folder.PathOf("r.html"), "--tables", folder.PathOf("out"));

        Assert.Equal(0, run.ExitStatus);
        Assert.Contains("[red]", run.Out);
        Assert.DoesNotContain('\u001b', run.Out);
        Assert.DoesNotContain("<script", File.ReadAllText(folder.PathOf("r.html")));
        Assert.StartsWith("'=1+1", File.ReadAllLines(folder.PathOf("out/rows.csv"))[1].TrimStart('"'));
    }

    private Task<ToolRun> Compare(string table, params string[] options) =>
        ToolRun.Of(["compare", folder.Write("table.csv", table), "--json", .. options]);
}
