using System.Diagnostics;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Links;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation;

/// <summary>
/// Simulated nodes inside the recorder's process, and the clock that the recorder must be given: whenever it waits, they run.
/// Time stands still between a session's calls.
/// </summary>
/// <param name="speed">Simulated seconds a real second: 1 for real time, and by default as fast as the computer goes.</param>
/// <param name="startUtc">The date of time zero; now by default.</param>
internal sealed class SimulatedSite(double speed = double.PositiveInfinity, DateTimeOffset? startUtc = null) : IRecorderClock
{
    /// <summary>A longer lag is a pause between calls, and is not made up.</summary>
    private const double LongestLagS = 1;

    private readonly double startUtcS = ((startUtc ?? DateTimeOffset.UtcNow) - DateTimeOffset.UnixEpoch).TotalSeconds;
    private readonly Stopwatch realTime = Stopwatch.StartNew();
    private readonly List<SimulatedNode> nodes = [];
    private readonly PriorityQueue<Action, double> events = new();
    private double dueRealS;

    /// <summary>May be changed during a run, from any thread.</summary>
    public double Speed { get; set; } = speed;

    /// <summary>The time that the virtual buildings go by.</summary>
    public double TimeS { get; private set; }

    public double NowS => startUtcS + TimeS;

    public IReadOnlyList<SimulatedNode> Nodes => nodes;

    /// <summary>Stands a node with one sensor on a building, and tells the recorder where.</summary>
    public NodeSetup AddNode(VirtualBuilding building, SensorMount mount, int seed = 1, ChipKind chip = ChipKind.Adxl355) =>
        new(AddNode(new([new(mount.On(building)) { Chip = chip }]) { Seed = seed + nodes.Count, Number = nodes.Count + 1 }))
        {
            Placement = new() { Floor = mount.Floor, HeadingDeg = mount.HeadingDeg, XM = mount.XM, YM = mount.YM },
        };

    /// <summary>Adds a node on a cable, and gives the host's end.</summary>
    /// <param name="jitterS">Each frame, either way, is held up by anything from nothing to this.</param>
    public IByteLink AddNode(SimulatedNodeSettings settings, double jitterS = 0)
    {
        var index = nodes.Count;
        var jitter = new Random(~settings.Seed);
        var (host, node) = MemoryLink.Pair(
            $"simulated-{index + 1}", () => TimeS, () => nodes[index].NowS, () => jitterS * jitter.NextDouble());
        Add(new(settings, new Cable(node), null));
        return host;
    }

    /// <summary>Adds a node that has links of its own.</summary>
    public void Add(SimulatedNode node)
    {
        node.SkipTo(TimeS);
        nodes.Add(node);
    }

    /// <summary>Has something happen at a <see cref="TimeS"/>.</summary>
    public void At(double timeS, Action happen) => events.Enqueue(happen, timeS);

    public void Wait(double seconds)
    {
        var nowRealS = realTime.Elapsed.TotalSeconds;
        var realS = seconds / Speed;
        dueRealS = realS > 0 ? Math.Max(dueRealS, nowRealS - LongestLagS) + realS : nowRealS;
        if (dueRealS > nowRealS)
            Thread.Sleep(TimeSpan.FromSeconds(dueRealS - nowRealS));

        TimeS += seconds;
        foreach (var node in nodes)
            node.AdvanceTo(TimeS);
        while (events.TryPeek(out _, out var dueS) && dueS <= TimeS)
            events.Dequeue()();
    }
}
