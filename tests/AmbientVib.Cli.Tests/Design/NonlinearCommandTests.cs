using AmbientVib.Cli.Shell;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Cli.Tests.Design;

public sealed class NonlinearCommandTests : IDisposable
{
    private const string Low = """
        height_m = 9
        storeys = 3
        storey_mass_t = 200
        elastic_modulus_gpa = 25
        walls = [{ name = "A", length_m = 1.5, thickness_m = 0.2 }, { name = "B", length_m = 1.5, thickness_m = 0.2 }]
        """;

    private const string ByStorey = "storey,pushover_shear_kn,stiffness_factor\n";

    private static readonly string Tower = Repository.File("examples/wall-tower.toml");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_tower_is_shaken_by_generated_records_and_its_shear_far_exceeds_the_pushovers()
    {
        using StringWriter output = new(), error = new();
        string[] arguments = ["demand", Tower, "--nonlinear", "--records", "2", "--json", "--report", folder.PathOf("r.html")];

        var status = await Tool.RunAsync(arguments, new Terminal(output, error, IsInteractive: true));

        var run = new ToolRun(status, output.ToString(), error.ToString());
        Assert.Equal(0, status);
        Assert.Equal(2.31, run.Json.GetProperty("periodS").GetDouble(), 0.005);
        Assert.True(
            BaseKn(run, "history") > 2 * BaseKn(run, "pushover") && BaseKn(run, "jeonPark") > 2 * BaseKn(run, "pushover"));
        Assert.Equal(6 * 25, run.Json.GetProperty("wallShears").GetArrayLength());
        Assert.Equal(
            Math.Max(BaseKn(run, "history"), BaseKn(run, "jeonPark")), run.Json.GetProperty("governingBaseShearKn").GetDouble());
        Assert.Contains("synthetic ones (2) were generated", run.Out);
        Assert.Contains("] 50%", run.Error);
        Assert.Contains("Storey shear over the height", await File.ReadAllTextAsync(folder.PathOf("r.html")));
    }

    [FactNeeding(Needs.SharedData)]
    public async Task Records_from_files_are_scaled_and_none_is_generated()
    {
        var record = Repository.SharedData("ground-motions/elcentro.dat");

        var run = await ToolRun.Of("demand", folder.Write("b.toml", Low), "--nonlinear", "--ground-motion", record, "--json");

        Assert.Equal("elcentro.dat", run.Json.GetProperty("records").EnumerateArray().Single().GetProperty("record").GetString());
        Assert.DoesNotContain("synthetic", run.Out);
        Assert.Contains("rest on defaults", run.Out);
    }

    [Fact]
    public async Task The_estimate_needs_no_history_and_grows_with_the_earthquake()
    {
        var design = await ToolRun.Of("demand", Tower, "--nonlinear", "--no-histories", "--json");
        var maximum = await ToolRun.Of("demand", Tower, "--nonlinear", "--no-histories", "--level", "maximum", "--json");

        Assert.Equal(0, design.Json.GetProperty("records").GetArrayLength());
        Assert.InRange(BaseKn(maximum, "pushoverEstimate") / BaseKn(design, "pushoverEstimate"), 1.01, 1.5);
    }

    [Fact]
    public async Task Another_programs_pushover_gives_the_same_combination_by_storey_as_by_wall()
    {
        var byWall = "wall,storey,pushover_shear_kn,stiffness_factor\n"
            + "A,1,300,0.2\nA,2,250,0.5\nA,3,150,1\nB,3,150,1\nB,2,250,0.5\nB,1,400,0.2\n";

        var (storeys, walls) = (await Combine($"{ByStorey}1,600,0.2\n2,500,0.5\n3,300,1\n"), await Combine(byWall));

        Assert.Equal((600, 700), (BaseKn(storeys, "pushover"), BaseKn(walls, "pushover")));
        Assert.Equal(BaseKn(storeys, "jeonPark") + 100, BaseKn(walls, "jeonPark"), 1e-6);
        Assert.True(BaseKn(storeys, "jeonPark") > 600);
    }

    [Theory]
    [InlineData($"{ByStorey}1,600,0.2\n3,300,1\n", "no row for storey 2")]
    [InlineData($"{ByStorey}1,600,0.2\n1,300,1\n", "given twice")]
    [InlineData($"{ByStorey}1,600,20\n2,500,0.5\n3,300,1\n", "'stiffness_factor' is 20")]
    [InlineData($"wall,{ByStorey}C,1,600,0.2\n", "Choose from A, B")]
    public async Task A_faulty_pushover_table_is_refused(string table, string words)
    {
        var run = await Combine(table);

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData("--seed", "4")]
    [InlineData("--peak-acceleration", "0.2")]
    [InlineData("--records", "3", "--nonlinear", "--no-histories")]
    public async Task An_option_that_would_have_no_effect_is_refused(params string[] options) =>
        Assert.Contains($"{options[0]}: It has no effect", (await ToolRun.Of(["demand", Tower, .. options])).Error);

    [Fact]
    public void Histories_that_do_not_converge_are_named_and_give_no_mean()
    {
        var source = BuildingSource.Read(folder.Write("b.toml", Low));

        var result = NonlinearResult.Of(new(new(source)) { RecordCount = 1, MostIterations = 1 });

        Assert.True(result.HasFailedHistory);
        Assert.Null(result.HistoryShears);
        Assert.Null(result.Combination);
        Assert.Contains(result.Findings.Messages(), warning => warning.Contains("seed 1: The history did not converge at"));
    }

    private static double BaseKn(ToolRun run, string method) =>
        run.Json.GetProperty("baseShearKn").GetProperty(method).GetDouble();

    private Task<ToolRun> Combine(string table) =>
        ToolRun.Of("demand", folder.Write("b.toml", Low), "--nonlinear", "--pushover", folder.Write("p.csv", table), "--json");
}
