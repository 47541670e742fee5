using System.CommandLine;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands.Field;

internal sealed class PairCommand : ToolCommand
{
    private const string PasswordVariable = "AMBIENTVIB_WIFI_PASSWORD";

    private readonly Option<string> node =
        new("--node") { HelpName = "PORT", Description = "The node's serial port.", Required = true };
    private readonly Option<string?> network =
        new("--network") { HelpName = "NAME", Description = "The 2.4 GHz Wi-Fi network to join." };

    private readonly Option<string?> password = new("--password")
    {
        HelpName = "TEXT",
        Description = $"The network's password (default: the variable {PasswordVariable}).",
    };

    private readonly Option<string?> code = new("--code")
    {
        HelpName = "CODE",
        Description = $"8 to 32 characters to pair with (default: the variable {NodeOptions.CodeVariable}, or new).",
    };

    private readonly Option<double?> port = NumberOptions.Whole(
        "--tcp-port", $"The port to listen on (default {NodeNetworkSetup.DefaultPort}).", 1, ushort.MaxValue);

    private readonly Option<bool> off = new("--off") { Description = "Turn the node's Wi-Fi off and make it forget its code." };
    private readonly Option<double?> wait = NodeOptions.WaitOption();
    private readonly Terminal terminal;
    private readonly OutputOptions output;

    public PairCommand(Terminal terminal)
        : base(
            "pair",
            "Give a node its Wi-Fi network and pairing code, over its cable.",
            "ambientvib pair --node COM3 --network site-ap --password 'its password'")
    {
        this.terminal = terminal;
        foreach (var option in new Option[] { node, network, password, code, port, off, wait })
            Options.Add(option);
        output = new(this);
        this.SetStoppableAction(terminal, Run);
    }

    private static CommandOutput Output(NodeNetworkSetup setup, NodeIdentity identity)
    {
        var isOff = setup == NodeNetworkSetup.Off;
        var address = isOff || identity.Address is null ? null : $"tcp://{identity.Address}:{setup.Port}";
        var serial = identity.Serial.ToString();
        List<Finding> findings = [];
        if (!isOff && address is null)
            findings.Add(Finding.Caution("wifi-not-joined"));
        if (!isOff && setup.Password.Length == 0)
            findings.Add(Finding.Caution("wifi-open"));
        return new()
        {
            Json = () => new() { ["serial"] = serial, ["code"] = isOff ? null : setup.Code, ["address"] = address },
            Print = terminal =>
            {
                terminal.Paragraph(Phrase.Text(isOff ? "pair.off" : "pair.done", ("serial", serial), ("code", setup.Code)));
                if (address is not null)
                    terminal.Paragraph(Phrase.Text("pair.address", ("address", address)));
            },
            Findings = findings,
        };
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = output.Read(parsed);
        var setup = Setup(parsed);
        using var cable = LinkAddress.Parse(parsed.GetRequiredValue(node));
        if (cable is not SerialLink)
            throw new InputException(Finding.Serious("pair-needs-cable"), place: "--node");

        NodeIdentity identity;
        using (var progress = new ProgressLine(terminal))
        {
            progress.Report(Phrase.Text("pair.progress"));
            var settings =
                new RecorderSettings { ConnectTimeoutS = parsed.GetValue(wait) ?? RecorderSettings.DefaultConnectTimeoutS };
            identity = setup.Apply(cable, new SystemClock(), settings, cancellation);
        }

        request.Deliver(terminal, Output(setup, identity));
        return ExitStatus.Done;
    }

    private NodeNetworkSetup Setup(ParseResult parsed) => (parsed.GetValue(off), parsed.GetValue(network)) switch
    {
        (true, null) => NodeNetworkSetup.Off,
        (false, { Length: > 0 } name) => new(
            name,
            parsed.GetValue(password) ?? Environment.GetEnvironmentVariable(PasswordVariable) ?? "",
            NodeOptions.CodeOrVariable(parsed.GetValue(code)) ?? NodeNetworkSetup.NewCode(),
            (int?)parsed.GetValue(port) ?? NodeNetworkSetup.DefaultPort),
        _ => throw new InputException(Finding.Serious("pair-needs-network")),
    };
}
