using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Signals;
using AmbientVib.Simulation.Nodes;
using AmbientVib.Structures;
using AmbientVib.Web.Hosting;

namespace AmbientVib.Web.Field;

/// <summary>A recorder with its nodes, and the virtual site behind them if they are simulated.</summary>
internal sealed record OpenedNodes(RecordingSession Session, SimulatedRoof? Simulated);

/// <summary>
/// All that a page may record from: this computer's serial ports, the simulated node, and the nodes named on the command
/// line. A page sends only the id of a choice, never an address.
/// </summary>
internal sealed class NodeChoices
{
    public const string Simulated = "simulated";
    public const string QuickSimulated = "simulated-quick";
    public const string QuickSimulatedMa352 = "simulated-quick-m-a352";

    private readonly ServerSettings settings;

    public NodeChoices(ServerSettings settings)
    {
        this.settings = settings;

        // A slip in an address should show at the command line, not on the roof.
        foreach (var node in settings.Nodes)
            NodeArgument.Parse(node, Placement.Unknown, settings.PairingCode).Link.Dispose();
    }

    /// <summary>A named node is shown by its address alone, since its keys may hold a pairing code.</summary>
    public IReadOnlyList<(string Id, string Label)> Offered() =>
    [
        .. RealNodes().Select(choice => (choice.Id, string.Join(" + ", choice.Nodes.Select(node => node.Split(',')[0])))),
        (QuickSimulated, Phrase.Text("node-choice.quick")),
        (QuickSimulatedMa352, Phrase.Text("node-choice.quick-m-a352")),
        (Simulated, Phrase.Text("node-choice.real-time")),
    ];

    /// <param name="stage">The building as it stands, for the simulated node to stand on.</param>
    public OpenedNodes Open(string id, Placement placement, Building? stage)
    {
        if (id is Simulated or QuickSimulated or QuickSimulatedMa352)
        {
            var chip = id == QuickSimulatedMa352 ? ChipKind.Ma352 : ChipKind.Adxl355;
            var roof = id == Simulated
                ? new SimulatedRoof(stage, placement, chip, 1, 1)
                : new SimulatedRoof(stage, placement, chip, settings.QuickSpeed, settings.WatchedSpeed);
            return new(new([roof.Node], roof.Site), roof);
        }

        var nodes = RealNodes().Find(choice => choice.Id == id).Nodes
            ?? throw new InputException(Finding.Serious("node-not-listed"));
        return new(
            new([.. nodes.Select(node => NodeArgument.Parse(node, placement, settings.PairingCode))], new SystemClock()), null);
    }

    private List<(string Id, IReadOnlyList<string> Nodes)> RealNodes()
    {
        List<(string Id, IReadOnlyList<string> Nodes)> choices = settings.Nodes.Count > 1 ? [("named", settings.Nodes)] : [];
        foreach (var (index, node) in settings.Nodes.Index())
            choices.Add(($"named-{index + 1}", [node]));
        foreach (var port in SerialLink.Ports())
            choices.Add(($"port-{port}", [port]));
        return choices;
    }
}
