using System.CommandLine;
using System.Text.Json.Nodes;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Commands.Field;

internal sealed class PreflightCommand : ToolCommand
{
    private readonly Terminal terminal;
    private readonly NodeOptions nodes;
    private readonly OutputOptions output;

    public PreflightCommand(Terminal terminal)
        : base(
            "preflight",
            "Check nodes before recording: self-test, gravity, level, noise and clipping.",
            "ambientvib preflight --node /dev/ttyUSB0")
    {
        this.terminal = terminal;
        nodes = new(this);
        output = new(this);
        this.SetStoppableAction(terminal, Run);
    }

    private static void Print(Terminal terminal, PreflightReport report)
    {
        terminal.Paragraph(Phrase.Text(report.Passed ? "preflight.said.ready" : "preflight.said.not-ready"));
        foreach (var node in report.Nodes)
        {
            terminal.Paragraph(Phrase.Text(
                "preflight.node",
                ("name", node.Name),
                ("serial", node.Identity?.Serial.ToString()),
                ("card", Phrase.Of($"preflight.card.{RecordOutput.Word(node.Card)}"))));
        }

        foreach (var sensor in report.Checks.GroupBy(check => check.Sensor))
            terminal.List(Phrase.Text("preflight.sensor", ("name", report.LabelOf(sensor.Key))), [.. sensor.Select(Line)]);

        static string Line(PreflightCheck check) => Phrase.Text(
            check.Passed ? "preflight.line.passed" : "preflight.line.failed", ("title", check.Title), ("message", check.Message));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = output.Read(parsed);
        using var session = nodes.Open(parsed);
        PreflightReport report;
        using (var progress = new ProgressLine(terminal))
        {
            progress.Report(Phrase.Text("preflight.progress"));
            report = session.Preflight(cancellation);
        }

        request.Deliver(terminal, new()
        {
            Json = () => new()
            {
                ["passed"] = report.Passed,
                ["checks"] = report.Checks.ToJsonArray(check => new JsonObject
                {
                    ["sensor"] = check.Sensor,
                    ["check"] = check.Name,
                    ["passed"] = check.Passed,
                    ["finding"] = check.Message,
                    ["code"] = check.Fault?.Code,
                }),
                ["nodes"] = report.Nodes.ToJsonArray(RecordOutput.Json),
            },
            Print = shown => Print(shown, report),
        });
        return report.Passed ? ExitStatus.Done : ExitStatus.NotFound;
    }
}
