using System.Text.Json.Nodes;
using AmbientVib.Acquisition;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;
using static System.FormattableString;

namespace AmbientVib.Cli.Commands.Field;

/// <summary>What <c>record</c> prints at its end.</summary>
internal static class RecordOutput
{
    public static string PortsSentence(IReadOnlyList<string> ports) => ports.Count == 0
        ? "This computer has no serial port: plug in the node's adapter."
        : $"The serial ports are {string.Join(", ", ports)}.";

    public static CommandOutput OfPorts(IReadOnlyList<string> ports) => new()
    {
        Json = () => new() { ["ports"] = ports.ToJsonArray() },
        Print = terminal =>
        {
            terminal.Paragraph(PortsSentence(ports));
            terminal.Paragraph("Record with: ambientvib record --node PORT --out roof.mseed");
        },
    };

    public static CommandOutput Of(string path, RecordingOutcome outcome, PrecisionWatch? watch) => new()
    {
        Json = () => new()
        {
            ["file"] = path,
            ["durationS"] = outcome.Status.ElapsedS,
            ["stoppedBy"] = outcome.Reason switch
            {
                StopReason.Duration => "duration",
                StopReason.Condition => "condition",
                _ => "user",
            },
            ["nodes"] = outcome.Status.Nodes.ToJsonArray(Json),
        },
        Print = terminal =>
        {
            var source = outcome.Status.Nodes.Any(node => node.Identity?.IsSimulated == true) ? " from a simulated node" : "";
            terminal.Paragraph(Invariant($"Recorded {outcome.Status.ElapsedS:F1} s{source} into {path}"));
            if (watch is not null && outcome.Reason == StopReason.Condition)
                terminal.Paragraph("Both directions have reached the precision asked for.");
            terminal.Table(Table(outcome.Status));
        },
        Findings = watch is null || outcome.Reason == StopReason.Condition
            ? outcome.Findings
            : [.. outcome.Findings, Shortfall(watch)],
    };

    private static string Shortfall(PrecisionWatch watch) => "The precision asked for was not reached. " + watch switch
    {
        { MinutesLeft: { } minutes } => Invariant($"It needed about {Math.Ceiling(minutes):F0} more minutes."),
        { Failure: { } failure } => $"The analysis failed: {failure}",
        { Latest: null } => "The recording was too short to judge.",
        _ => watch.Latest.NoFundamentalReason ?? "Only one direction showed a mode.",
    };

    private static JsonObject Json(NodeStatus node) => new()
    {
        ["name"] = node.Name,
        ["address"] = node.Address,
        ["serial"] = node.Identity?.SerialText,
        ["simulated"] = node.Identity?.IsSimulated,
        ["resentFrames"] = node.Link.ResentFrames,
        ["linkBreaks"] = node.Link.Breaks,
        ["reboots"] = node.Link.Reboots,
        ["sensors"] = node.Sensors.ToJsonArray(sensor => new JsonObject
        {
            ["name"] = sensor.Placement.Sensor,
            ["floor"] = sensor.Placement.Floor,
            ["headingDeg"] = sensor.Placement.HeadingDeg,
            ["rateHz"] = sensor.RateHz,
            ["samples"] = sensor.SampleCount,
            ["gaps"] = sensor.GapCount,
            ["lostS"] = sensor.LostS,
            ["tiltDeg"] = sensor.Level.TiltDeg,
            ["temperatureC"] = sensor.TemperatureC,
        }),
    };

    private static ResultTable Table(RecorderStatus status) => new(
        "sensors",
        "Sensors",
        [
            new("name", "Sensor"),
            new("floor", "Floor", "F0"),
            new("rate_hz", "Rate (Hz)", "F3"),
            new("samples", "Samples", "F0"),
            new("gaps", "Gaps", "F0"),
            new("resent_frames", "Resent", "F0"),
            new("tilt_deg", "Tilt (deg)", "F1"),
        ],
        [
            .. status.Nodes.SelectMany(node => node.Sensors.Select(sensor => new ResultCell[]
            {
                sensor.Placement.Sensor, (double?)sensor.Placement.Floor, sensor.RateHz, (double)sensor.SampleCount,
                (double)sensor.GapCount, (double)node.Link.ResentFrames, sensor.Level.TiltDeg,
            })),
        ]);
}
