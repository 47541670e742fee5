namespace AmbientVib.Cli.Tests;

public sealed class FileCommandTests : IDisposable
{
    private const string Record =
        "time (s),roof x (gal),ground (gal)\n0.00,1,5\n0.01,-2,5\n0.02,3,5\n0.03,4,5\n0.10,0,5\n0.11,2,5\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Info_gives_each_channel_as_stored_and_warns_of_faults()
    {
        var run = await ToolRun.Of("info", folder.Write("a.csv", Record), "--json");

        var roof = run.Json.GetProperty("channels")[0];
        Assert.Equal((0, 1), (run.ExitStatus, run.Json.GetProperty("schema").GetInt32()));
        Assert.Equal(
            ["roof x", "x", "gal", "100", "6", "1", "-2", "4"],
            "name direction unit rateHz samples gaps min max".Split(' ').Select(key => roof.GetProperty(key).ToString()));
        Assert.Contains("'ground': Every sample has the same value", run.Json.GetProperty("warnings").ToString());
    }

    [Fact]
    public async Task Options_give_what_the_file_does_not()
    {
        var path = folder.Write("a.txt", "0.5 0.1\n-0.2 0.3\n0.4 0.2\n");

        var run = await ToolRun.Of(
            "info", path, "--rate", "200", "--unit", "mg", "--channel", "column 1:use=no",
                "--channel", "*2:direction=y,floor=9", "--json");

        var channel = Assert.Single(run.Json.GetProperty("channels").EnumerateArray());
        Assert.Equal(
            ["y", "mg", "200", "9"], "direction unit rateHz floor".Split(' ').Select(key => channel.GetProperty(key).ToString()));
    }

    [Theory]
    [InlineData("--rate", "-5")]
    [InlineData("--rate", "NaN")]
    [InlineData("--unit", "furlongs")]
    [InlineData("--encoding", "runic")]
    [InlineData("--time-column", "clock")]
    [InlineData("--channel", "roof:colour=red")]
    [InlineData("--channel", "attic:floor=3")]
    public async Task A_bad_option_is_named(string option, string value)
    {
        var run = await ToolRun.Of("info", folder.Write("a.csv", Record), option, value);

        Assert.Equal((2, ""), (run.ExitStatus, run.Out));
        Assert.Contains(option, run.Error);
    }

    [Theory]
    [InlineData("b.csv")]
    [InlineData("b.mseed3")]
    [InlineData("b.uff")]
    public async Task A_converted_file_lists_the_same_channels(string name)
    {
        var source = folder.Write("a.csv", Record);

        var run = await ToolRun.Of("convert", source, "--out", folder.PathOf(name));

        Assert.Equal(0, run.ExitStatus);
        Assert.Equal(await ChannelsOf(source), await ChannelsOf(folder.PathOf(name)));
    }

    [Theory]
    [InlineData("a.csv", Record)]
    [InlineData("b.wav", Record)]
    [InlineData("b.csv", Record + "0.12,oops,5\n0.13,1,5\n")]
    public async Task A_refused_conversion_writes_nothing_and_keeps_its_input(string name, string text)
    {
        var source = folder.Write("a.csv", text);

        var run = await ToolRun.Of("convert", source, "--out", folder.PathOf(name));

        Assert.Equal(2, run.ExitStatus);
        Assert.Equal(text, await File.ReadAllTextAsync(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    private static async Task<string> ChannelsOf(string path) =>
        (await ToolRun.Of("info", path, "--json")).Json.GetProperty("channels").ToString();
}
