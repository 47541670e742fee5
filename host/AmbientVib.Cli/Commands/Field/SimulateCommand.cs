using System.CommandLine;
using System.Text.Json.Nodes;
using AmbientVib.Acquisition;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Links;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Links;
using AmbientVib.Simulation.Nodes;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Cli.Commands.Field;

internal sealed class SimulateCommand : ToolCommand
{
    private readonly Option<string?> port =
        new("--port") { HelpName = "DEVICE", Description = "The serial device to be a node on." };
    private readonly Option<string?> listen =
        new("--listen") { HelpName = "HOST:PORT", Description = "The TCP address to be a node on." };

    private readonly Option<string?> code = new("--code")
    {
        HelpName = "CODE",
        Description = "Ask TCP peers for this pairing code. Any address but loopback needs one.",
    };

    private readonly Option<double?> sensors =
        NumberOptions.Checked("--sensors", "N", "1 (default) or 2.", number => number is 1 or 2, "1 or 2");

    private readonly Option<double?> clockError = NumberOptions.Between(
        "--clock-error", "FRACTION", "How fast the first sensor's clock runs (default 0.004).", -0.05, 0.05);

    private readonly Option<int?> seed = new("--seed") { HelpName = "N", Description = "Of the wind and the noise (default 1)." };
    private readonly Option<double?> duration = NumberOptions.Positive("--duration", "SECONDS", "Stop after this long.");
    private readonly Terminal terminal;
    private readonly CrewOptions crew;
    private readonly OutputOptions output;

    public SimulateCommand(Terminal terminal)
        : base(
            "simulate",
            "Be a node on a simulated 25-storey building, in real time, until Ctrl-C.",
            "ambientvib simulate --listen 127.0.0.1:7355",
            "ambientvib simulate --listen 127.0.0.1:7355 --crew x")
    {
        this.terminal = terminal;
        foreach (var option in new Option[] { port, listen, code, sensors, clockError, seed, duration })
            Options.Add(option);
        crew = new(this);
        output = new(this);
        this.SetStoppableAction(terminal, Run);
    }

    private static SerialLink OpenPort(string device)
    {
        var link = new SerialLink(device);
        try
        {
            link.TryOpen();
            return link;
        }
        catch (IOException error)
        {
            throw new InputException(
                error.Message, "Name one end of a null-modem pair, such as socat makes.", place: device, inner: error);
        }
    }

    private static CommandOutput Announcement(string address, VirtualStructure structure, BeatPlan? firstTry) => new()
    {
        Json = () => new()
        {
            ["address"] = address,
            ["modes"] = structure.Modes.ToJsonArray(mode => new JsonObject
            {
                ["direction"] = mode.Kind.ToString().ToLowerInvariant(),
                ["frequencyHz"] = mode.FrequencyHz,
                ["dampingRatio"] = mode.DampingRatio,
            }),
            ["crew"] = firstTry is null ? null : new JsonObject
            {
                ["direction"] = firstTry.Direction?.Word(),
                ["beatHz"] = firstTry.BeatHz,
                ["pushStartS"] = firstTry.FirstBeatS,
                ["pushEndS"] = firstTry.StopS,
            },
        },
        Print = terminal =>
        {
            var (x, y) = (structure.Fundamental(VirtualModeKind.X), structure.Fundamental(VirtualModeKind.Y));
            terminal.Paragraph($"A simulated node is on {address}");
            terminal.Paragraph(
                Invariant($"Its building's true periods are {x.PeriodS:F3} s in x and {y.PeriodS:F3} s in y. Ctrl-C stops it."));
            if (firstTry is { } plan)
            {
                terminal.Paragraph(
                    Invariant($"A crew pushes along {plan.Direction?.Word()} at {plan.BeatHz:F3} Hz from {plan.FirstBeatS:F0} ")
                    + Invariant($"to {plan.StopS:F0} s, and again after each ring-down and a rest."));
            }
        },
    };

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = output.Read(parsed);
        var pairingCode = parsed.GetValue(code) is { } given ? NodeNetworkSetup.CheckedCode(given) : null;
        var endPoint = parsed.GetValue(listen) is { } text ? TcpNetwork.ParseEndPoint(text, pairingCode is not null) : null;
        using var serial = parsed.GetValue(port) is { } device ? OpenPort(device) : null;
        using var network = endPoint is null ? null : TcpNetwork.Open(endPoint);
        var address = (network is null ? serial?.Address : $"tcp://{network.EndPoint}")
            ?? throw new InputException("The node has nowhere to be.", "Give --port DEVICE or --listen HOST:PORT.");

        var chosenSeed = parsed.GetValue(seed) ?? 1;
        var building = new VirtualBuilding(DemoTower.Structure, chosenSeed);
        var firstTry = crew.Hire(parsed, building, chosenSeed);
        var settings = TowerNode.Settings(
            building, (int?)parsed.GetValue(sensors) ?? 1, parsed.GetValue(clockError) ?? VirtualSensor.DefaultClockError,
            chosenSeed, address);
        var node = new LiveNode(settings with { PairingCode = pairingCode }, serial is null ? null : new Cable(serial), network);
        request.Deliver(terminal, Announcement(address, building.Structure, firstTry));
        terminal.Out.Flush();
        node.Run(parsed.GetValue(duration), cancellation);
        return ExitStatus.Done;
    }
}
