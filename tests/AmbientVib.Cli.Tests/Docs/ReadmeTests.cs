using System.Diagnostics;

namespace AmbientVib.Cli.Tests.Docs;

public class ReadmeTests
{
    private static readonly ILookup<string, string[]> Commands = new ManualPage("README.md").Commands.ToLookup(words => words[0]);

    [Fact]
    public async Task The_tools_commands_run_in_order_with_only_the_examples_at_hand()
    {
        using var checkout = new TempFolder();
        Directory.CreateDirectory(checkout.PathOf("examples"));
        foreach (var example in Directory.GetFiles(Repository.File("examples")))
            File.Copy(example, checkout.PathOf($"examples/{Path.GetFileName(example)}"));

        var demo = Assert.Single(Commands["dotnet"], words => words[1] == "run");
        Assert.Equal(["dotnet", "run", "--project", "host/AmbientVib.Cli", "--"], demo[..5]);
        await RequireSuccessAsync(demo[5..], checkout.Root);
        Assert.NotEmpty(Commands["ambientvib"]);
        foreach (var words in Commands["ambientvib"])
            await RequireSuccessAsync(words[1..], checkout.Root);
    }

    /// <summary>They take minutes, and one of them is this test run.</summary>
    [Fact]
    public void The_SDKs_commands_are_among_those_that_CI_runs()
    {
        var script = File.ReadAllText(Repository.File(".ci/run"));

        Assert.NotEmpty(Commands["dotnet"]);
        Assert.All(
            Commands["dotnet"], words => Assert.Contains(string.Join(' ', words.TakeWhile(word => word[0] != '-')), script));
    }

    /// <summary>A process of its own, since the tests share their working folder. A server is done once it listens.</summary>
    private static async Task RequireSuccessAsync(string[] arguments, string folder)
    {
        var isServer = arguments[0] == "serve";
        string[] freePort = isServer ? ["--urls", "http://127.0.0.1:0"] : [];
        using var tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. arguments, .. freePort])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var error = tool.StandardError.ReadToEndAsync();
        var listens = false;
        while (!listens && await tool.StandardOutput.ReadLineAsync() is { } line)
            listens = isServer && line.Contains("http://127.0.0.1:", StringComparison.Ordinal);
        if (listens)
            tool.Kill();
        await tool.WaitForExitAsync();

        Assert.True(isServer ? listens : tool.ExitCode == 0, $"{string.Join(' ', arguments)}: {await error}");
    }
}
