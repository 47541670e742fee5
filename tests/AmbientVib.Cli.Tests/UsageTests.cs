namespace AmbientVib.Cli.Tests;

public class UsageTests
{
    public static TheoryData<string> Commands =>
        [.. Tool.Commands(new(TextWriter.Null, TextWriter.Null)).Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task Every_commands_help_has_an_example_and_fits_80_columns(string command)
    {
        var run = await ToolRun.Of(command, "--help");

        Assert.Equal(0, run.ExitStatus);
        Assert.Contains($"ambientvib {command}", run.Out[run.Out.IndexOf("Example", StringComparison.Ordinal)..]);
        Assert.All(run.Out.ReplaceLineEndings("\n").Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task Every_command_takes_a_language_and_tells_a_slip_in_it(string command)
    {
        var run = await ToolRun.Of(command, "--jsn", "--lang", "ko");

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains("'--jsn' 옵션은 없습니다", run.Error);
    }

    [Theory]
    [InlineData("There is no command", "명령은 없습니다", "analyse")]
    [InlineData("No command is given", "명령을 지정하지")]
    [InlineData("B.toml is missing", "B.toml 항목이 빠졌습니다", "periods")]
    [InlineData("--out is missing", "--out 항목이 빠졌습니다", "convert", "a.csv")]
    [InlineData("'b.toml' is not expected", "'b.toml' 인수는", "periods", "a.toml", "b.toml")]
    [InlineData("--report needs a value", "--report 옵션에 값이", "model", "a.toml", "--report")]
    [InlineData("--frequency may be given only once", "한 번만", "resonance", "a.csv", "--frequency", "1", "--frequency", "2")]
    [InlineData("not '1,5'. Write decimals with a point", "소수점은", "resonance", "a.csv", "--frequency", "1,5")]
    [InlineData("--crew takes one of x, y, not 'z'", "x, y 중 하나", "simulate", "--crew", "z")]
    [InlineData("--seed takes a whole number", "정수", "simulate", "--seed", "one")]
    public async Task A_usage_error_is_one_line_on_standard_error_in_the_chosen_language(
        string english, string korean, params string[] arguments)
    {
        var inEnglish = await ToolRun.Of(["--lang", "en", .. arguments]);
        var inKorean = await ToolRun.Of(["--lang=ko", .. arguments]);

        Assert.Contains(english, inEnglish.Error);
        Assert.Contains(korean, inKorean.Error);
        Assert.Equal((2, ""), (inKorean.ExitStatus, inKorean.Out));
        Assert.Single(inKorean.Error.TrimEnd().Split('\n'));
    }

    [Fact]
    public async Task Bad_input_with_json_is_still_one_line_on_standard_error()
    {
        var run = await ToolRun.Of("info", "no-such-file.csv", "--json");

        Assert.Equal((2, ""), (run.ExitStatus, run.Out));
        Assert.Contains("no-such-file.csv", Assert.Single(run.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public async Task An_unknown_command_exits_2_and_points_to_the_help()
    {
        var run = await ToolRun.Of("analyse-this");

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains("analyse-this", run.Error);
        Assert.Contains("ambientvib --help", run.Error);
        Assert.Empty(run.Out);
    }
}
