using System.CommandLine;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Links;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Cli.Commands.Field;

internal sealed class SimulateCommand : ToolCommand
{
    private const string Ma352 = "m-a352";

    /// <summary>A week, which makes a file of about a gigabyte.</summary>
    private const double LongestCardS = 7 * 86_400;

    private readonly Option<string?> port =
        new("--port") { HelpName = "DEVICE", Description = "The serial device to be a node on." };
    private readonly Option<string?> listen =
        new("--listen") { HelpName = "HOST:PORT", Description = "The TCP address to be a node on." };

    private readonly Option<string?> code = new("--code")
    {
        HelpName = "CODE",
        Description = "Ask TCP peers for this pairing code. Any address but loopback needs one.",
    };

    private readonly Option<string?> card = new("--card")
    {
        HelpName = "DIR",
        Description = "Record for --duration onto a card, of which this folder is the root, in accelerated time.",
    };

    private readonly Option<string?> sensor =
        new Option<string?>("--sensor") { Description = "The first sensor (default adxl355)." }
            .AcceptOnlyFromAmong("adxl355", Ma352);

    private readonly Option<double?> sensors =
        NumberOptions.Whole("--sensors", "1 (default) or 2. The second is an ADXL355.", 1, 2);

    private readonly Option<bool> quiet =
        new("--quiet-tower") { Description = "Stand on a tower that sways as little as a measured one of 126 m did." };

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
            "Be a node on a simulated 25-storey building, in real time until Ctrl-C, or write its card.",
            "ambientvib simulate --listen 127.0.0.1:7355",
            "ambientvib simulate --listen 127.0.0.1:7355 --crew x",
            "ambientvib simulate --sensor m-a352 --card card --duration 1200")
    {
        this.terminal = terminal;
        foreach (var option in new Option[] { port, listen, card, code, sensor, sensors, quiet, clockError, seed, duration })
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
                Finding.Serious("simulator-port-failed", ("reason", LinkException.ReasonOf(error))), place: device, inner: error);
        }
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = output.Read(parsed);
        var chosenSeed = parsed.GetValue(seed) ?? 1;
        var tower = new TowerNode(
            new(parsed.GetValue(quiet) ? QuietTower.Structure : DemoTower.Structure, chosenSeed),
            parsed.GetValue(sensor) == Ma352 ? ChipKind.Ma352 : ChipKind.Adxl355,
            (int?)parsed.GetValue(sensors) ?? 1,
            parsed.GetValue(clockError) ?? VirtualSensor.DefaultClockError,
            chosenSeed);
        var announcement = new SimulateOutput(tower.Building.Structure, crew.Hire(parsed, tower.Building, chosenSeed));
        if (parsed.GetValue(card) is { } folder)
        {
            request.Deliver(terminal, announcement.OfCard(folder, WriteCard(parsed, tower, folder, cancellation)));
            return ExitStatus.Done;
        }

        var pairingCode = parsed.GetValue(code) is { } given ? NodeNetworkSetup.CheckedCode(given) : null;
        var endPoint = parsed.GetValue(listen) is { } text ? TcpNetwork.ParseEndPoint(text, pairingCode is not null) : null;
        using var serial = parsed.GetValue(port) is { } device ? OpenPort(device) : null;
        using var network = endPoint is null ? null : TcpNetwork.Open(endPoint);
        var address = (network is null ? serial?.Address : $"tcp://{network.EndPoint}")
            ?? throw new InputException(Finding.Serious("simulator-needs-place"));
        var settings = tower.SettingsAt(address) with { PairingCode = pairingCode };
        var node = new LiveNode(settings, serial is null ? null : new Cable(serial), network);
        request.Deliver(terminal, announcement.OfNode(address));
        terminal.Out.Flush();
        node.Run(parsed.GetValue(duration), cancellation);
        return ExitStatus.Done;
    }

    private string WriteCard(ParseResult parsed, TowerNode tower, string folder, CancellationToken cancellation)
    {
        if (Array.Find<Option>([port, listen, code], option => parsed.GetResult(option) is not null) is { } stray)
            throw new InputException(Finding.Serious("card-with-link"), place: stray.Name);
        if (parsed.GetValue(duration) is not (<= LongestCardS and var durationS))
            throw new InputException(Finding.Serious("card-needs-duration", ("mostS", LongestCardS)), place: card.Name);
        using var progress = new ProgressLine(terminal);
        progress.Report(Phrase.Text("simulate.writing-card"));
        return SimulatedCard.Write(tower, folder, durationS, cancellation);
    }
}
