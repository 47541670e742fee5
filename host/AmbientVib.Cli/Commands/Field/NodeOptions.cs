using System.CommandLine;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Cli.Shell;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Commands.Field;

/// <summary>The options that name nodes, place them and say how they sample.</summary>
internal sealed class NodeOptions
{
    public const string CodeVariable = "AMBIENTVIB_CODE";

    private readonly Option<string[]> nodes = new("--node")
    {
        HelpName = "ADDRESS",
        Description = "A serial port or tcp://HOST:PORT, once for each node. Keys may follow after commas: floor, heading, "
            + "x, y, name, code, and floor2, heading2, x2, y2 for a second sensor.",
    };

    private readonly Option<double?> floor = NumberOptions.Whole(
        "--floor", "The slab that the nodes stand on; the ground is 0.", -NodeArgument.HighestFloor, NodeArgument.HighestFloor);

    private readonly Option<double?> heading = NumberOptions.Between(
        "--heading", "DEGREES", "From the building's x axis to the sensors', anticlockwise (default 0).", -360, 360);

    private readonly Option<double?> rate = NumberOptions.Positive(
        "--rate", "HZ", "ADXL355: 62.5 (default with a card), 125 (default) or 250. M-A352: 50, 100 (default) or 200.");

    private readonly Option<double?> range = NumberOptions.Positive("--range", "G", "ADXL355: 2 (default), 4 or 8. M-A352: 15.");
    private readonly Option<double?> wait = WaitOption();

    private readonly Option<string?> code = new("--code")
    {
        HelpName = "CODE",
        Description = $"The pairing code for nodes on Wi-Fi (default: the variable {CodeVariable}).",
    };

    public NodeOptions(Command command)
    {
        foreach (var option in new Option[] { nodes, floor, heading, rate, range, code, wait })
            command.Options.Add(option);
    }

    public static Option<double?> WaitOption() =>
        NumberOptions.Positive("--wait", "SECONDS", "How long a node may take to answer at first (default 8).");

    public static string? CodeOrVariable(string? given) =>
        given ?? (Environment.GetEnvironmentVariable(CodeVariable) is { Length: > 0 } variable ? variable : null);

    public static InputException NoNode() =>
        new(Finding.Serious("no-node-named", ("ports", RecordOutput.Ports(SerialLink.Ports()))));

    public bool NamesNodes(ParseResult parsed) => parsed.GetValue(nodes) is { Length: > 0 };

    public RecordingSession Open(ParseResult parsed)
    {
        if (parsed.GetValue(nodes) is not { Length: > 0 } texts)
            throw NoNode();
        var placement = new Placement { Floor = (int?)parsed.GetValue(floor), HeadingDeg = parsed.GetValue(heading) ?? 0 };
        var settings = new RecorderSettings
        {
            RateHz = parsed.GetValue(rate),
            RangeG = parsed.GetValue(range),
            ConnectTimeoutS = parsed.GetValue(wait) ?? RecorderSettings.DefaultConnectTimeoutS,
        };
        var pairingCode = CodeOrVariable(parsed.GetValue(code));
        return new([.. texts.Select(text => NodeArgument.Parse(text, placement, pairingCode))], new SystemClock(), settings);
    }
}
