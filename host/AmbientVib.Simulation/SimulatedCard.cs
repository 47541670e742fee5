using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Signals;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation;

/// <summary>
/// Writes a card as a crew would, in accelerated time: the node meets a host, records alone between two presses of its button,
/// and meets the host again.
/// </summary>
internal static class SimulatedCard
{
    /// <summary>As long as a pre-flight listens.</summary>
    private const double MeetingS = 4;

    /// <summary>Within the time for which a virtual building remembers its motion.</summary>
    private const double StepS = 1;

    /// <summary>Gives the new file's path. Cancelling presses the button early.</summary>
    public static string Write(TowerNode tower, string folder, double durationS, CancellationToken cancellation)
    {
        var before = FilesIn(folder);

        // Cards of one day and seed show one motion at the same times, so that they can be read together.
        var site = new SimulatedSite(startUtc: new DateTimeOffset(DateTime.UtcNow.Date));
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var noiseSeed = tower.Seed ^ TowerNode.NumberOf(Path.GetFileName(path));
        var settings = tower.SettingsAt(path) with { CardFolder = path, Seed = noiseSeed };
        using var host = new RecordingSession([new NodeSetup(site.AddNode(settings))], site);
        var node = site.Nodes[0];

        host.Listen(new() { DurationS = MeetingS }, cancellation);
        node.PressButton();
        var endS = site.TimeS + Math.Max(durationS, 2 * SimulatedNode.PressS);
        while (site.TimeS < endS && node.Card.Failure is null)
        {
            site.Wait(Math.Min(StepS, endS - site.TimeS));
            if (cancellation.IsCancellationRequested)
                endS = Math.Min(endS, site.TimeS + SimulatedNode.PressS + StepS);
        }

        node.PressButton();
        site.Wait(SimulatedNode.PressS);
        host.Listen(new() { DurationS = MeetingS }, CancellationToken.None);
        return node.Card.Failure is null && FilesIn(folder).Except(before).FirstOrDefault() is { } file
            ? file
            : throw Unwritable(folder, node.Card.Failure);
    }

    private static string[] FilesIn(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            return Directory.GetFiles(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(folder, error);
        }
    }

    private static InputException Unwritable(string folder, Exception? error) => new(
        Finding.Serious(
            "card-folder-unwritable", ("reason", error?.Message.TrimEnd('.') ?? Phrase.Of("simulate.no-number-left"))),
        folder,
        inner: error);
}
