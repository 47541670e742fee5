using System.Text.Json.Nodes;
using AmbientVib.Cli.Demo;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;

namespace AmbientVib.Cli.Commands;

internal sealed record ServeRequest(string? Folder, string? Urls, bool RequiresToken, string[] Nodes, string? PairingCode);

/// <summary>Opens the survey, says where its pages are, and serves them until it is told to stop.</summary>
internal static class ServeRun
{
    public static async Task<int> RunAsync(
        ServeRequest request, OutputRequest output, Terminal terminal, CancellationToken cancellation)
    {
        var settings = new ServerSettings
        {
            Urls = request.Urls ?? ServerSettings.DefaultUrl,
            RequiresToken = request.RequiresToken,
            Nodes = request.Nodes,
            PairingCode = request.PairingCode,
            Log = terminal.Error,
        };
        var isOpenToNetwork = ListenAddress.ParseAll(settings.Urls).Any(address => !address.IsLoopback);
        var folder = request.Folder ?? DemoSurvey.DefaultFolder;
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException("The folder's name is empty.", "Name a survey, or leave it out for the demo's.");
        var isNew = !Survey.IsAt(folder);
        var survey = !isNew ? Survey.Open(folder) : request.Folder is null ? DemoSurvey.Write(folder) : Survey.Create(folder);

        await using var server = await SurveyServer.StartAsync(survey, settings);
        output.Deliver(terminal, new()
        {
            Json = () => new()
            {
                ["survey"] = survey.Root,
                ["urls"] = new JsonArray([.. server.Links.Select(link => JsonValue.Create(link))]),
            },
            Print = _ => Print(terminal, survey, server, isNew),
            Findings = isOpenToNetwork
                ? ["The pages travel unencrypted. Use a network that you trust, such as your own hotspot."]
                : [],
        });
        await terminal.Out.FlushAsync(CancellationToken.None);
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitStatus.Done;
    }

    private static void Print(Terminal terminal, Survey survey, SurveyServer server, bool isNew)
    {
        terminal.Out.WriteLine($"{(isNew ? "Started the survey" : "Survey")}: {TerminalText.Clean(survey.Root)}");
        terminal.Heading(server.Token is null
            ? "Open it in a browser:"
            : "Open a link or scan the code. Whoever has it can change the survey.");
        foreach (var link in server.Links)
            terminal.Out.WriteLine($"  {link}");
        if (server.Token is not null)
        {
            // White on black whatever the terminal's own colours, since some cameras cannot read a code in reverse.
            var (on, off) = terminal.IsInteractive && !Console.IsOutputRedirected ? ("\e[97;40m", "\e[0m") : ("", "");
            terminal.Out.WriteLine();
            foreach (var line in QrText.Lines(server.Links[0]))
                terminal.Out.WriteLine($"  {on}{line}{off}");
        }

        terminal.Heading("Ctrl-C stops the server, and saves a recording that is under way.");
    }
}
