using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Cli.Tests.Checks;

/// <summary>A building of 1.2 Hz and 2 % damping, through every command that gives or carries a verdict.</summary>
public sealed class ResonanceCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1.2, "1.2", "confirmed", 0)]
    [InlineData(1.35, "1.35", "not-confirmed", 1)]
    public async Task Resonance_gives_the_verdict_the_ring_down_and_the_envelope(
        double beatHz, string asked, string verdict, int status)
    {
        var run = await ToolRun.Of(
            "resonance", Write("push.csv", beatHz), "--frequency", asked, "--report", folder.PathOf("r.html"), "--json");

        Assert.Equal((status, verdict), (run.ExitStatus, run.Json.GetProperty("verdict").GetString()));
        Assert.Equal(1.2, run.Json.GetProperty("decayFrequencyHz").GetDouble(), 0.012);
        Assert.Equal(0.02, run.Json.GetProperty("dampingRatio").GetDouble(), 0.004);
        Assert.Equal(beatHz, run.Json.GetProperty("beatHz").GetDouble(), 0.012);
        Assert.True(run.Json.GetProperty("amplification").GetDouble() > 10);
        Assert.Contains("Fitted free decay", File.ReadAllText(folder.PathOf("r.html")));
    }

    [Fact]
    public async Task With_nobody_pushing_the_answer_is_what_to_do_next()
    {
        var run =
            await ToolRun.Of("resonance", Write("quiet.csv", null), "--frequency", "1.2", "--report", folder.PathOf("r.html"));

        Assert.Equal(1, run.ExitStatus);
        Assert.StartsWith("Inconclusive", run.Out);
        Assert.Contains("more people", run.Out.ReplaceLineEndings(" "));
    }

    [Theory]
    [InlineData("resonance FILE", "No frequency was given")]
    [InlineData("resonance FILE --frequency 0", "above zero")]
    [InlineData("resonance FILE --frequency 72", "not in beats a minute")]
    [InlineData("resonance FILE --frequency 0.001", "too short")]
    [InlineData("analyze FILE --machine fast", "150rpm")]
    [InlineData("record --node PORT --out new.mseed --direction x", "Add --check")]
    [InlineData("record --node PORT --out new.mseed --check --frequency 12", "too quick")]
    [InlineData("record --node PORT --out new.mseed --check --until 1%", "Leave out")]
    public async Task Bad_input_names_its_remedy(string line, string remedy)
    {
        var run = await ToolRun.Of([.. line.Split(' ').Select(word => word == "FILE" ? Write("quiet.csv", null) : word)]);

        Assert.Equal((2, ""), (run.ExitStatus, run.Out));
        Assert.Contains(remedy, run.Error);
    }

    [Fact]
    public async Task Analyze_takes_a_verdict_from_a_check_file_and_warns_of_a_machine()
    {
        var run = await ToolRun.Of(
            "analyze", Write("quiet.csv", null), "--check", Write("push.csv", 1.2), "--machine", "66rpm", "--machine", "9Hz",
            "--report", folder.PathOf("r.html"), "--json");

        Assert.Equal("confirmed", run.Json.GetProperty("fundamentals")[0].GetProperty("resonance").GetString());
        var machine = Assert.Single(run.Json.GetProperty("machines").EnumerateArray());
        Assert.Equal(1.1, machine.GetProperty("frequencyHz").GetDouble(), 1e-9);
        Assert.Equal(6.1, machine.GetProperty("amplification").GetDouble(), 0.6);
        Assert.Contains("66 rpm", run.Json.GetProperty("warnings").GetRawText());
        Assert.Contains("Fitted free decay", File.ReadAllText(folder.PathOf("r.html")));
    }

    [Fact]
    public async Task Compare_lists_the_verdict_of_a_rows_recording_or_of_its_check_recording()
    {
        Write("push.csv", 1.2);
        var table = folder.Write("table.csv", """
            building,direction,height_m,ambient_period_s,recording,check_recording
            A,x,45,,push.csv,
            B,x,45,0.833,,push.csv
            C,x,45,0.95,,push.csv
            D,x,45,0.833,,
            """);

        var rows = (await ToolRun.Of("compare", table, "--json")).Json.GetProperty("rows").EnumerateArray();

        Assert.Equal(
            ["confirmed", "confirmed", "not-confirmed", null], rows.Select(row => row.GetProperty("resonance").GetString()));
    }

    private string Write(string name, double? beatHz)
    {
        var building = new PushedBuilding(name.Length) { RateHz = 25, Modes = { new(1.2, 0.02, 60e-6, 1, 1) } };
        if (beatHz is { } hz)
            building.Push(200, hz, 50, forceG: 600e-6, timingSd: 0.04);
        RecordingWriter.Write(folder.PathOf(name), building.Record(400));
        return folder.PathOf(name);
    }
}
