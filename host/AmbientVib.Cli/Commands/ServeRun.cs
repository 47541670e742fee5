using System.Text.Json.Nodes;
using AmbientVib.Cli.Demo;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;

namespace AmbientVib.Cli.Commands;

internal sealed record ServeRequest(
    string? Folder, string? Urls, bool OpensBrowser, bool RequiresToken, string[] Nodes, string? PairingCode);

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
            throw new InputException(Finding.Serious("serve-folder-empty"));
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
            Findings =
            [
                .. server.Station.Interrupted.Select(recording => recording.Finding),
                .. isOpenToNetwork ? [Finding.Caution("serve-unencrypted")] : Array.Empty<Finding>(),
            ],
        });
        await terminal.Out.FlushAsync(CancellationToken.None);
        if (request.OpensBrowser)
            Browser.Open(server.Links[^1], terminal);
        await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitStatus.Done;
    }

    private static void Print(Terminal terminal, Survey survey, SurveyServer server, bool isNew)
    {
        var folder = TerminalText.Clean(survey.Root);
        terminal.Out.WriteLine(
            isNew ? Phrase.Text("serve.started", ("folder", folder)) : Phrase.Text("serve.opened", ("folder", folder)));
        terminal.Heading(server.Token is null ? Phrase.Text("serve.open") : Phrase.Text("serve.open-token"));
        foreach (var link in server.Links)
            terminal.Out.WriteLine($"  {link}");
        if (server.Token is not null)
        {
            // Some cameras cannot read a code in reverse.
            terminal.Out.WriteLine();
            foreach (var line in QrText.Lines(server.Links[0]))
                terminal.WhiteOnBlack(line);
        }

        terminal.Heading(Phrase.Text("serve.stop"));
    }
}
