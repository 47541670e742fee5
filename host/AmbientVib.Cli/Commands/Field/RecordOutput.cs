using System.Text.Json.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;
using AmbientVib.Node.Contract;

namespace AmbientVib.Cli.Commands.Field;

/// <summary>What <c>record</c> prints at its end.</summary>
internal static class RecordOutput
{
    public static Phrase Ports(IReadOnlyList<string> ports) =>
        Phrase.Of(ports.Count == 0 ? "record.no-ports" : "record.ports", ("ports", ports));

    /// <summary>As in JSON.</summary>
    public static string Word(CardState card) => Enum.IsDefined(card) ? card.ToString().ToLowerInvariant() : "absent";

    public static CommandOutput OfPorts(IReadOnlyList<string> ports) => new()
    {
        Json = () => new() { ["ports"] = ports.ToJsonArray() },
        Print = terminal =>
        {
            terminal.Paragraph(Ports(ports).ToString());
            terminal.Paragraph(Phrase.Text("record.how"));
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
            var isSimulated = outcome.Status.Nodes.Any(node => node.Identity?.Serial.IsSimulated == true);
            terminal.Paragraph(Phrase.Text(
                isSimulated ? "record.done-simulated" : "record.done", ("durationS", outcome.Status.ElapsedS), ("path", path)));
            if (watch is not null && outcome.Reason == StopReason.Condition)
                terminal.Paragraph(Phrase.Text("record.precise"));
            terminal.Table(Table(outcome.Status));
        },
        Findings =
        [
            .. outcome.Findings,
            .. watch?.Latest?.Fundamentals.Select(fundamental => fundamental.Doubt).OfType<Finding>() ?? [],
            .. new[] { watch?.Noise, watch?.FellShort(outcome) == true ? Shortfall(watch) : null }.OfType<Finding>(),
        ],
    };

    public static JsonObject Json(NodeStatus node) => new()
    {
        ["name"] = node.Name,
        ["address"] = node.Address,
        ["serial"] = node.Identity?.Serial.ToString(),
        ["simulated"] = node.Identity?.Serial.IsSimulated,
        ["card"] = Word(node.Card),
        ["resentFrames"] = node.Link.ResentFrames,
        ["linkBreaks"] = node.Link.Breaks,
        ["reboots"] = node.Link.Reboots,
        ["sensors"] = node.Sensors.ToJsonArray(sensor => new JsonObject
        {
            ["name"] = sensor.Placement.Sensor,
            ["model"] = sensor.Model,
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

    private static Finding Shortfall(PrecisionWatch watch) => Finding.Caution("precision-not-reached", ("reason", watch switch
    {
        { MinutesLeft: { } minutes } => Phrase.Of("record.shortfall.minutes", ("minutes", Math.Ceiling(minutes))),
        { Fault: { } fault } => fault.Statement,
        { Latest: null } => Phrase.Of("record.shortfall.too-short"),
        _ => watch.Latest.NoFundamental?.Statement ?? Phrase.Of("record.shortfall.one-direction"),
    }));

    private static ResultTable Table(RecorderStatus status) => new(
        "sensors",
        Phrase.Text("record.table.title"),
        [
            new("name", Phrase.Text("record.table.sensor")),
            new("model", Phrase.Text("record.table.model")),
            new("floor", Phrase.Text("record.table.floor"), "F0"),
            new("rate_hz", Phrase.Text("record.table.rate"), "F3"),
            new("samples", Phrase.Text("record.table.samples"), "F0"),
            new("gaps", Phrase.Text("record.table.gaps"), "F0"),
            new("resent_frames", Phrase.Text("record.table.resent"), "F0"),
            new("tilt_deg", Phrase.Text("record.table.tilt"), "F1"),
        ],
        [
            .. status.Nodes.SelectMany(node => node.Sensors.Select(sensor => new ResultCell[]
            {
                sensor.Placement.Sensor, sensor.Model, (double?)sensor.Placement.Floor, sensor.RateHz, (double)sensor.SampleCount,
                (double)sensor.GapCount, (double)node.Link.ResentFrames, sensor.Level.TiltDeg,
            })),
        ]);
}
