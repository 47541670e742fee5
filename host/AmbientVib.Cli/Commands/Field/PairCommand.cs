using System.CommandLine;
using AmbientVib.Acquisition;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Protocol;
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

    private readonly Option<double?> port = NumberOptions.Checked(
        "--tcp-port",
        "N",
        $"The port to listen on (default {NodeNetworkSetup.DefaultPort}).",
        number => double.IsInteger(number) && number is >= 1 and <= ushort.MaxValue,
        "a whole number from 1 to 65535");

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
        List<Finding> findings = [];
        if (!isOff && address is null)
            findings.Add("The node has not joined the network yet, and keeps trying. Check the network's name and password.");
        if (!isOff && setup.Password.Length == 0)
            findings.Add("On a network with no password, anyone in range can overhear the code and the samples.");
        return new()
        {
            Json = () => new() { ["serial"] = identity.SerialText, ["code"] = isOff ? null : setup.Code, ["address"] = address },
            Print = terminal =>
            {
                var state = isOff ? "has its Wi-Fi off." : $"has the pairing code {setup.Code}";
                terminal.Paragraph($"Node {identity.SerialText} {state}");
                if (address is not null)
                    terminal.Paragraph($"Record from it with --node {address} and that --code.");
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
            throw new InputException("A node takes its network only over its cable.", "Name its serial port.", place: "--node");

        NodeIdentity identity;
        using (var progress = new ProgressLine(terminal))
        {
            progress.Report("Setting up the node...");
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
        _ => throw new InputException("It is not clear what the node should join.", "Give either --network or --off."),
    };
}
