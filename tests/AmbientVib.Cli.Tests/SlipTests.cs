using AmbientVib.Cli.Tests.Analysis;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Tests;

/// <summary>Slips of the hand on the command line.</summary>
public sealed class SlipTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("no command 'analyse'. The nearest is 'analyze'", "analyse", "roof.csv")]
    [InlineData("The nearest is 'resonance'", "res")]
    [InlineData("The nearest is '--json'", "info", "roof.csv", "--jsn")]
    [InlineData("The nearest is '--frequency'", "resonance", "roof.csv", "--freq", "2")]
    [InlineData("The nearest is '--lang'", "periods", "b.toml", "--language=ko")]
    [InlineData("--lang takes one of en, ko, not 'fr'", "periods", "b.toml", "--lang", "fr")]
    [InlineData("no option '--jsn'", "periods", "--jsn", "b.toml")]
    [InlineData("no option '--jsn'", "info", "roof.csv", "--jsn")]
    [InlineData("no option '--jsn'", "convert", "roof.csv", "--out", "roof.uff", "--jsn")]
    [InlineData("'--json' must come after 'info'", "--json", "info", "roof.csv")]
    [InlineData("--out: The name is empty", "demo", "--out", "")]
    [InlineData("name is empty", "periods", "")]
    public async Task The_message_names_the_word_that_is_wrong(string expected, params string[] arguments)
    {
        var run = await ToolRun.Of(arguments);

        Assert.Equal((2, ""), (run.ExitStatus, run.Out));
        Assert.Contains(expected, run.Error);
    }

    [Theory]
    [InlineData("--report")]
    [InlineData("--csv")]
    public async Task An_option_that_swallows_the_first_recording_does_not_replace_it(string option)
    {
        var (first, second) = (folder.Write("a.csv", RoofRecord.Csv), folder.Write("b.csv", RoofRecord.Csv));

        var run = await ToolRun.Of("analyze", option, first, second);

        Assert.Equal(2, run.ExitStatus);
        Assert.Equal(RoofRecord.Csv, File.ReadAllText(first));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    [Fact]
    public async Task A_report_named_as_a_PDF_is_refused_with_the_way_to_print_one()
    {
        var run = await ToolRun.Of("model", Repository.File("examples/piloti-house.toml"), "--report", folder.PathOf("r.PDF"));

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains("print it to PDF", run.Error);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public async Task A_second_run_replaces_the_outputs_of_the_first()
    {
        var roof = folder.Write("roof.csv", RoofRecord.Csv);
        string[] arguments = ["analyze", roof, "--csv", folder.PathOf("out.csv"), "--report", folder.PathOf("r.html")];

        Assert.Equal(0, (await ToolRun.Of(arguments)).ExitStatus);
        Assert.Equal(0, (await ToolRun.Of(arguments)).ExitStatus);
    }

    [Fact]
    public void An_interrupted_write_leaves_the_old_file_and_no_temporary_one()
    {
        var path = folder.Write("out.csv", "old");
        string[] left = [];

        Assert.Throws<InputException>(() => AtomicFile.Write(path, _ =>
        {
            AtomicFile.DiscardUnfinished(path);
            left = Directory.GetFiles(folder.Root);
        }));

        Assert.Equal([path], left);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public async Task Info_shows_every_digit_of_counts()
    {
        var run = await ToolRun.Of("info", folder.Write("counts.csv", "time,z\n0,8388607\n0.01,-255761\n0.02,3\n"));

        Assert.Matches("-255761 +8388607", run.Out);
    }

    [Fact]
    public async Task A_flag_is_yes_or_no_for_people_and_true_or_false_in_tables()
    {
        var run = await ToolRun.Of("model", Repository.File("examples/piloti-house.toml"), "--tables", folder.Root);

        Assert.Matches(@"x +1 .* yes", run.Out);
        Assert.EndsWith(",true", File.ReadAllLines(folder.PathOf("storeys.csv"))[1]);
    }
}
