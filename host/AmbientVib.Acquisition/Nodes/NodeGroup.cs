using AmbientVib.Acquisition.Sessions;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>The nodes of a session, served in turn on one thread.</summary>
internal sealed class NodeGroup : IDisposable
{
    /// <summary>An answer's arrival is timed to this, which the clock fit averages out.</summary>
    private const double TickS = 0.01;

    private readonly IRecorderClock clock;

    public NodeGroup(IReadOnlyList<NodeSetup> setups, IRecorderClock clock, Func<uint> newStreamId)
    {
        this.clock = clock;
        var named = setups.Select((setup, i) => setup with { Name = setup.Name ?? $"n{i + 1}" });
        Nodes = [.. named.Select(setup => new NodeClient(setup, clock, newStreamId))];
        if (Repeated(node => [node.Setup.Link.Address]) is { } address)
            throw new InputException(Finding.Serious("node-named-twice", ("address", address)), place: "--node");
        if (Repeated(node => [node.Setup.PlacementOf(0).Sensor, node.Setup.PlacementOf(1).Sensor]) is { } name)
            throw new InputException(Finding.Serious("sensor-names-clash", ("name", name)), place: "--node");
    }

    public IReadOnlyList<NodeClient> Nodes { get; }

    public void Tick()
    {
        clock.Wait(TickS);
        for (var i = 0; i < Nodes.Count; i++)
            Nodes[i].Tick();
    }

    /// <summary>False if the time ran out first.</summary>
    public bool TickUntil(Func<NodeClient, bool> isDone, double timeoutS, CancellationToken cancellation)
    {
        var deadlineS = clock.NowS + timeoutS;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            Tick();
            if (Nodes.All(isDone))
                return true;
        }
        while (clock.NowS < deadlineS);
        return false;
    }

    /// <summary>Waits for every node to be as required, and otherwise says why the first is not.</summary>
    public void Require(Func<NodeClient, bool> isReady, double timeoutS, CancellationToken cancellation)
    {
        if (!TickUntil(isReady, timeoutS, cancellation))
        {
            var node = Nodes.First(node => !isReady(node));
            throw new InputException(node.Fault ?? Finding.Serious("node-not-starting"), place: node.Setup.Link.Address);
        }

        if (Repeated(node => [node.Connection.Identity?.Serial.ToString()]) is { } serial)
            throw new InputException(Finding.Serious("node-reached-twice", ("serial", serial)), place: "--node");
    }

    public void Dispose()
    {
        foreach (var node in Nodes)
            node.Setup.Link.Dispose();
    }

    private string? Repeated(Func<NodeClient, string?[]> texts) =>
        Nodes.SelectMany(texts).OfType<string>().CountBy(text => text).FirstOrDefault(text => text.Value > 1).Key;
}
