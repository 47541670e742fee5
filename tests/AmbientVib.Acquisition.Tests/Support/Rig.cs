using System.Net;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Links;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Acquisition.Tests.Support;

public enum Transport
{
    Memory,
    PseudoTerminal,

    /// <summary>Read and written by SerialPort itself, as on Windows and macOS.</summary>
    PortablePseudoTerminal,
    Socket,
}

internal sealed record RigNode(SimulatedNode Node, FaultyLink Link, IReadOnlyList<ChipLog> Logs);

/// <summary>Simulated nodes and a recorder in virtual time, joined in memory or through the operating system.</summary>
internal sealed class Rig : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Stack<IDisposable> owned = [];
    private readonly List<NodeSetup> setups = [];
    private RecordingSession session;

    public static DateTimeOffset StartUtc { get; } = new(2026, 3, 14, 9, 0, 0, TimeSpan.Zero);

    /// <summary>Both signs on x, a negative y and gravity on z, so that a wrong sign or axis shows.</summary>
    public static VirtualSensor Sensor { get; } = new(timeS => new(0.5 * Math.Sin(5 * timeS), -0.2, 9.8));

    public static VirtualSensor Ma352 { get; } = Sensor with { Chip = ChipKind.Ma352 };

    public List<string> Cards { get; } = [];

    public SimulatedSite Site { get; } = new(startUtc: StartUtc);

    public RecorderSettings Settings { get; init; } = new() { NewStreamId = Counting(1000) };

    public string Path => folder.PathOf("roof.mseed");

    public RecordingSession Session => session ??= Own(new RecordingSession(setups, Site, Settings));

    public static Func<uint> Counting(uint first) => () => first++;

    public RigNode Add(
        Transport transport = Transport.Memory,
        SimulatedNodeSettings settings = null,
        double jitterS = 0,
        Func<NodeSetup, NodeSetup> setUp = null)
    {
        settings ??= new([Sensor]) { Seed = setups.Count + 1 };
        var hostEnd = transport switch
        {
            Transport.PseudoTerminal => OverPseudoTerminal(settings, isPortable: false),
            Transport.PortablePseudoTerminal => OverPseudoTerminal(settings, isPortable: true),
            Transport.Socket => OverSocket(settings),
            _ => Site.AddNode(settings, jitterS),
        };
        var link = new FaultyLink(hostEnd, settings.Seed);
        setups.Add(setUp is null ? new(link) : setUp(new(link)));
        return new(Site.Nodes[^1], link, [.. Site.Nodes[^1].Chips.Select(chip => new ChipLog(chip))]);
    }

    public RecordingOutcome Record(double durationS) => Session.Record(Path, new() { DurationS = durationS });

    public Recording Read() => RecordingReader.Read([Path]);

    public string NewCard()
    {
        Cards.Add(Directory.CreateDirectory(folder.PathOf($"card-{Cards.Count + 1}")).FullName);
        return Cards[^1];
    }

    public RigNode AddWithCard(VirtualSensor sensor = null, double crystalError = 0) => Add(
        settings: new([sensor ?? Sensor]) { Seed = setups.Count + 1, CardFolder = NewCard(), CrystalError = crystalError },
        jitterS: 0.004);

    /// <summary>As briefly as a pre-flight does.</summary>
    public RecordingOutcome Meet() => Session.Listen(new() { DurationS = 4 });

    /// <summary>Lets time pass with no host, in steps fine enough for the site's events.</summary>
    public void Wait(double seconds)
    {
        for (var step = 0; step < seconds * 20; step++)
            Site.Wait(0.05);
    }

    /// <summary>Presses every node's button, and again after a while.</summary>
    public void RecordToCard(double durationS)
    {
        foreach (var waitS in new[] { durationS, 2 })
        {
            foreach (var node in Site.Nodes)
                node.PressButton();
            Wait(waitS);
        }
    }

    public Recording ReadCards() => ReadCards([.. Cards]);

    public static Recording ReadCards(params string[] paths) => RecordingReader.Read(paths);

    public static Recording ReadCard(byte[] bytes) => RecordingReader.Read("REC00001.AVN", bytes);

    public void CutLink(RigNode node, double atS, double forS)
    {
        Site.At(atS, () => node.Link.IsDown = true);
        Site.At(atS + forS, () => node.Link.IsDown = false);
    }

    public void Dispose()
    {
        while (owned.TryPop(out var part))
            part.Dispose();
        folder.Dispose();
    }

    private IByteLink OverPseudoTerminal(SimulatedNodeSettings settings, bool isPortable)
    {
        var pair = Own(new PseudoTerminalPair());
        var lockstep = new Lockstep();
        Site.Add(new(settings, new Cable(lockstep.NodeEnd(Own(new SerialLink(pair.NodeEnd)))), null));
        return lockstep.HostEnd(new SerialLink(pair.HostEnd, isPortable));
    }

    private IByteLink OverSocket(SimulatedNodeSettings settings)
    {
        var network = Own(TcpNetwork.Open(new(IPAddress.Loopback, 0)));
        var lockstep = new Lockstep();
        Site.Add(new(settings, null, lockstep.NodeEnd(network)));
        return lockstep.HostEnd(LinkAddress.Parse($"tcp://{network.EndPoint}"));
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        owned.Push(part);
        return part;
    }
}
