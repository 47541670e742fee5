using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Reading;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands;

internal sealed class InfoCommand : ToolCommand
{
    /// <summary>Only the stored statistics are shown, so a long record need not be held at its full rate.</summary>
    private const double KeptHz = 10;

    public InfoCommand(Terminal terminal)
        : base(
            "info",
            "List a recording's channels, and what was assumed in reading it.",
            "ambientvib info roof.csv",
            "ambientvib info logger.txt --rate 200 --unit gal --json")
    {
        var files = RecordingOptions.AddFiles(this);
        var reading = new RecordingOptions(this);
        var output = new OutputOptions(this, withTables: true);
        SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            var request = output.Read(parsed, paths);
            var recording = RecordingOptions.ReadWhole(paths, reading.Read(parsed) with { KeepUpToHz = KeptHz }, terminal);
            request.Deliver(terminal, OutputOf(recording));
            return ExitStatus.Done;
        });
    }

    private static CommandOutput OutputOf(Recording recording)
    {
        var startUtc = recording.StartUtc is { } instant ? Wording.Utc(instant) : null;
        var durationS = recording.Channels.Max(StoredEndS) - recording.Channels.Min(channel => channel.StartS);
        return new()
        {
            Json = () => new()
            {
                ["format"] = recording.Format,
                ["startUtc"] = startUtc,
                ["durationS"] = durationS,
                ["channels"] = ChannelOutput.Json(recording),
            },
            Print = terminal =>
            {
                terminal.Paragraph(Phrase.Text(
                    startUtc is null ? "reading.read-as" : "reading.read-as-from",
                    ("format", FormatNames.For(recording.Format)),
                    ("durationS", durationS),
                    ("startUtc", startUtc)));
                terminal.Table(ChannelOutput.Printed(recording));
            },
            Tables = () => [ChannelOutput.Table(recording)],
            Findings = [.. recording.Findings, .. ChannelHealth.Findings(recording)],
        };
    }

    private static double StoredEndS(Channel channel) =>
        channel is { Stored: { } stored, GapCount: 0 } ? channel.StartS + (stored.SampleCount / stored.RateHz) : channel.EndS;
}
