namespace AmbientVib.Cli.Tests;

public sealed class MistypedWordTests : IDisposable
{
    private const string Record = "time,z\n0,1\n0.01,2\n0.02,3\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("dmeo", "demo")]
    [InlineData("Analyze a.csv", "analyze")]
    [InlineData("analyse --help", "analyze")]
    [InlineData("help analyse", "analyze")]
    [InlineData("hepl", "help")]
    [InlineData("--verison", "--version")]
    [InlineData("--demo", "demo")]
    [InlineData("info --hlep", "--help")]
    [InlineData("analyze a.csv -json", "--json")]
    [InlineData("analyze a.csv \u2014report r.html", "--report")]
    [InlineData("analyze a.csv --time_unit=ms", "--time-unit")]
    [InlineData("analyze a.csv --cvs t", "--csv")]
    [InlineData("convert a.csv --output b.uff", "--out")]
    [InlineData("serve --token", "--require-token")]
    [InlineData("analyze a.csv --method bays", "bayes")]
    [InlineData("analyze a.csv --kind free", "free-decay")]
    [InlineData("analyze a.csv --decimal coma", "comma")]
    [InlineData("analyze a.csv --unit gall", "gal")]
    [InlineData("analyze a.csv --channel roof:flor=3", "floor")]
    [InlineData("convert a.csv --out b --format msed3", "mseed3")]
    [InlineData("demand b.toml --level max", "maximum")]
    [InlineData("simulate --sensor ma352", "m-a352")]
    [InlineData("record --node COM3,haeding=90 --out a", "heading")]
    public async Task A_slip_gets_the_nearest_right_word_in_both_languages(string line, string nearest)
    {
        var english = await ToolRun.Of(line.Split(' '));
        var korean = await ToolRun.Of([.. line.Split(' '), "--lang", "ko"]);

        Assert.Equal((2, 2, ""), (english.ExitStatus, korean.ExitStatus, english.Out));
        Assert.Contains($"nearest is '{nearest}'", english.Error);
        Assert.Matches($"가장 비슷한 [^']+'{nearest}'", korean.Error);
    }

    [Theory]
    [InlineData("plot", "The commands are demo, info, analyze")]
    [InlineData("serve --port 8080", "The options are --urls")]
    [InlineData("analyze a.csv --out r.html", "--report")]
    [InlineData("analyze a.csv --method magic", "combined, peaks")]
    [InlineData("simulate --crew z", "x, y")]
    public async Task A_word_that_is_near_none_gets_the_list_and_no_guess(string line, string listed)
    {
        var run = await ToolRun.Of(line.Split(' '));

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains(listed, run.Error);
        Assert.DoesNotContain("nearest", run.Error);
    }

    [Theory]
    [InlineData("serve -json --urls nowhere", "no option '-json'")]
    [InlineData("demo --out --jsn", "--out needs a value")]
    [InlineData("model b.toml --report --json", "--report needs a value")]
    [InlineData("model b.toml --tables -json", "--tables needs a value")]
    [InlineData("analyze a.csv --author --json", "--author needs a value")]
    [InlineData("demand b.toml --ground-motion a.at2 --jsn", "nearest is '--json'")]
    public async Task A_flag_is_never_taken_for_a_name(string line, string expected)
    {
        var run = await ToolRun.Of(line.Split(' '));

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains(expected, run.Error);
    }

    [Theory]
    [InlineData("info -x.csv", "-x.csv: ")]
    [InlineData("info -- -x", "-x: ")]
    [InlineData("model b.toml --report=--json", "b.toml: ")]
    [InlineData("compare t.csv --missing -nan --missing -999", "t.csv: ")]
    [InlineData("info a.csv --channel -X:direction=x", "a.csv: ")]
    public async Task A_value_may_begin_with_a_hyphen(string line, string missingFile) =>
        Assert.StartsWith($"ambientvib: {missingFile}There is no such file", (await ToolRun.Of(line.Split(' '))).Error);

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help analyze", "analyze --help")]
    [InlineData("version", "--version")]
    public async Task Help_and_version_need_no_hyphens(string line, string same) =>
        Assert.Equal(await ToolRun.Of(same.Split(' ')) with { ExitStatus = 0 }, await ToolRun.Of(line.Split(' ')));

    [Fact]
    public async Task A_pattern_that_the_shell_left_names_the_files_that_match_it()
    {
        string[] files = [folder.Write("a.csv", Record), folder.Write("b.csv", Record.Replace('z', 'x'))];
        folder.Write("notes.txt", "windy");

        var run = await ToolRun.Of("info", folder.PathOf("*.csv"), "--json");

        Assert.Equal(2, run.Json.GetProperty("channels").GetArrayLength());
        Assert.Equal(await ToolRun.Of(["info", .. files, "--json"]), run);
        Assert.Contains("*.sac: There is no such file", (await ToolRun.Of("info", folder.PathOf("*.sac"))).Error);
    }
}
