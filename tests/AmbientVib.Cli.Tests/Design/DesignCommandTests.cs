using System.Globalization;
using System.Text.Json;

namespace AmbientVib.Cli.Tests.Design;

public sealed class DesignCommandTests : IDisposable
{
    private const string Plain = """
        name = "<b>Block</b>"
        system = "rc-wall"
        height_m = 56.0
        storeys = 19
        base_area_m2 = 620.0
        storey_mass_t = 540.0
        elastic_modulus_gpa = 25.0

        [[walls]]
        length_m = 20.0
        thickness_m = 0.2
        flange_width_m = 1.5
        flange_thickness_m = 0.22

        """;

    private const string AcrossWall = "[[walls]]\nlength_m = 24.0\nthickness_m = 0.2\nangle_deg = 90.0\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("x_m = 3.0\ny_m = 0.0\n")]
    [InlineData(AcrossWall)]
    [InlineData($"x_m = 0\ny_m = 9\n{AcrossWall}x_m = -12\ny_m = 0\n{AcrossWall}x_m = 12\ny_m = 0\n")]
    public async Task A_file_with_only_the_basic_keys_runs_through_both_commands(string more)
    {
        var path = folder.Write("b.toml", Plain + more);

        var model = await ToolRun.Of("model", path, "--json");
        var demand = await ToolRun.Of("demand", path, "--json");

        Assert.Equal((0, 0), (model.ExitStatus, demand.ExitStatus));
        Assert.Equal(1, Rows(model, "modes").Sum(mode => Number(mode, "massRatioX")), 1e-9);
        Assert.All(Rows(model, "modes"), mode => Assert.True(Number(mode, "periodS") > 0 && Number(mode, "massRatio") <= 1));
        Assert.Contains(Rows(model, "modes"), mode => mode.GetProperty("direction").GetString() == "x");
        Assert.Contains(Rows(demand, "warnings"), warning => warning.GetString().Contains("a default is used"));
    }

    [Fact]
    public async Task A_measured_period_is_lengthened_capped_and_shown_beside_the_others()
    {
        var codeS = 0.0488 * Math.Pow(56, 0.75);
        var (weightKn, sd1G) = (19 * 540 * 9.80665, 0.22 * 1.96 * 2 / 3);
        var capS = (1.5 - (sd1G - 0.2)) * codeS;

        var run = await ToolRun.Of("demand", folder.Write("b.toml", Plain), "--period-x", "1.6", "--json");

        var shears = Rows(run, "baseShears");
        Assert.Equal(["code", "model", "measured"], shears.Select(shear => shear.GetProperty("source").GetString()));
        Assert.Equal(weightKn * sd1G / codeS, Number(shears[0], "baseShearKn"), 1e-6);
        Assert.Equal(weightKn * sd1G / capS, Number(shears[2], "baseShearKn"), 1e-6);
        Assert.Equal(weightKn * sd1G / 2, Number(shears[2], "uncappedBaseShearKn"), 1e-6);
        Assert.True(shears[2].GetProperty("isCapped").GetBoolean());
        Assert.Contains(
            Rows(run, "warnings"), warning => warning.GetString().Contains("period of 2.00 s is over the code's upper limit"));
    }

    [Fact]
    public async Task The_model_is_scaled_to_the_period_in_a_recording()
    {
        var recording = folder.Write("roof.csv", ResonantRecord(frequencyHz: 0.9, durationS: 600));

        var run = await ToolRun.Of("model", folder.Write("b.toml", Plain), "--recording", recording, "--json");

        Assert.Equal(0, run.ExitStatus);
        Assert.Equal(1 / 0.9, Number(Rows(run, "modes")[0], "periodS"), 0.02);
        Assert.True(Rows(run, "measuredModes")[0].GetProperty("isFitted").GetBoolean());
    }

    [Fact]
    public async Task The_masonry_house_is_shaken_on_fixed_ground_and_on_soil_and_its_walls_are_checked()
    {
        var record = folder.Write("ground.csv", ResonantRecord(frequencyHz: 2, durationS: 20));

        var run = await ToolRun.Of("demand", Repository.File("examples/masonry-house.toml"), "--ground-motion", record, "--json");

        var responses = Rows(run, "quasiDynamic");
        Assert.Equal(["fixed", "soil"], responses.Select(response => response.GetProperty("ground").GetString()));
        Assert.All(responses, response => Assert.Equal(0.11, Number(response, "peakAccelerationG"), 1e-12));
        Assert.True(Number(responses[1], "periodS") > Number(responses[0], "periodS"));
        Assert.Equal(3 * 13, Rows(run, "memberShears").Count(shear => Number(shear, "stressRatio") > 0));
    }

    [Theory]
    [InlineData("model")]
    [InlineData("demand")]
    public async Task A_mechanism_exits_2_naming_the_file_and_the_storey(string command)
    {
        var run = await ToolRun.Of(command, folder.Write("b.toml", $"{Plain}{AcrossWall}height_m = 29.5\n"));

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains("b.toml, storey 11: The storey is a mechanism", run.Error);
        Assert.Empty(run.Out);
    }

    [Theory]
    [InlineData("model", "Mode shapes")]
    [InlineData("demand", "Forces and shears along x")]
    public async Task The_text_fits_80_columns_and_the_report_has_its_figures_and_keeps_the_name_as_text(
        string command, string caption)
    {
        var run = await ToolRun.Of(
            command, folder.Write("b.toml", Plain), "--soil", "diluvial-sand", "--report", folder.PathOf("r.html"));

        var html = await File.ReadAllTextAsync(folder.PathOf("r.html"));
        Assert.All(
            run.Out.Split('\n').Where(line => !line.Contains("r.html")), line => Assert.True(line.TrimEnd().Length <= 80, line));
        Assert.Contains("Assumptions", run.Out);
        Assert.Contains(caption, html);
        Assert.Contains("drawn side by side", html);
        Assert.DoesNotContain("<b>Block", html);
    }

    [Theory]
    [InlineData("model", "piloti-house")]
    [InlineData("demand", "piloti-house")]
    [InlineData("demand", "brick-house")]
    [InlineData("demand", "wall-tower", "--nonlinear", "--no-histories")]
    public async Task The_language_changes_the_words_of_a_report_and_none_of_the_JSONs_tables(
        string command, string example, params string[] options)
    {
        string[] arguments = [command, Repository.File($"examples/{example}.toml"), "--json", .. options];

        var english = await ToolRun.Of(arguments);
        var korean = await ToolRun.Of([.. arguments, "--lang", "ko", "--report", folder.PathOf("r.html")]);

        Assert.All(
            english.Json.EnumerateObject().Where(
                each => each.Name is not ("findings" or "warnings" or "assumptions" or "spectrum")),
            table => Assert.Equal(table.Value.GetRawText(), korean.Json.GetProperty(table.Name).GetRawText()));
        Assert.Contains("입력값", await File.ReadAllTextAsync(folder.PathOf("r.html")));
    }

    private static List<JsonElement> Rows(ToolRun run, string name) => [.. run.Json.GetProperty(name).EnumerateArray()];

    private static double Number(JsonElement row, string name) => row.GetProperty(name).GetDouble();

    /// <summary>White noise through one resonance with 2 % damping, and a little more on top.</summary>
    private static string ResonantRecord(double frequencyHz, int durationS)
    {
        const double rateHz = 20;
        var (random, angle) = (new Random(1), 2 * Math.PI * frequencyHz / rateHz);
        var decay = Math.Exp(-0.02 * angle);
        double now = 0, before = 0;
        var rows = Enumerable.Range(0, (int)(durationS * rateHz)).Select(i =>
        {
            (now, before) = ((2 * decay * Math.Cos(angle) * now) - (decay * decay * before) + random.NextDouble() - 0.5, now);
            return string.Create(CultureInfo.InvariantCulture, $"{i / rateHz},{now + random.NextDouble()}");
        });
        return $"time,x\n{string.Join('\n', rows)}\n";
    }
}
