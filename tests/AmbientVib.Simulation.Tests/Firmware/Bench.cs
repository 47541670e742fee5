using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node;
using AmbientVib.Node.Board;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation.Tests.Firmware;

/// <summary>A link or a network whose far end is the test. It allocates nothing once its lists have grown.</summary>
internal sealed class BenchLink : INetwork
{
    private readonly Queue<byte> toNode = new(4096);

    public List<byte> FromNode { get; } = new(1 << 16);

    public bool MayListenWithoutCode => false;

    public int Address => 0;

    public NetworkSettings Listening { get; private set; }

    public bool HasPeer { get; private set; }

    public bool IsKnocking { get; set; }

    public void Send(Frame frame) => Send(frame.ToBytes());

    public void Send(byte[] bytes)
    {
        foreach (var value in bytes)
            toNode.Enqueue(value);
    }

    public List<Frame> TakeFrames()
    {
        var decoder = new FrameDecoder();
        decoder.Append([.. FromNode]);
        FromNode.Clear();
        List<Frame> frames = [];
        while (decoder.Next() is { } frame)
            frames.Add(frame);
        return frames;
    }

    public void Listen(NetworkSettings settings) => Listening = settings;

    public void StopListening() => Listening = null;

    public bool Accept()
    {
        var accepted = IsKnocking && !HasPeer && Listening is not null;
        (HasPeer, IsKnocking) = (HasPeer || accepted, IsKnocking && !accepted);
        return accepted;
    }

    public void DropPeer() => HasPeer = false;

    public int Read(byte[] buffer, int offset, int count)
    {
        var read = 0;
        while (read < count && toNode.TryDequeue(out var value))
            buffer[offset + read++] = value;
        return read;
    }

    public bool TryWrite(byte[] buffer, int offset, int count)
    {
        FromNode.AddRange(buffer.AsSpan(offset, count));
        return true;
    }
}

/// <summary>A node that the test talks to frame by frame.</summary>
internal sealed class Bench
{
    public Bench(string code = null, ChipKind first = ChipKind.Adxl355, string cardFolder = null)
    {
        var sensor = new VirtualSensor(_ => new(0, 0, 9.8));
        SimulatedNodeSettings settings = new([sensor with { Chip = first }, sensor]) { PairingCode = code, CrystalError = 0 };
        Node = new(settings with { CardFolder = cardFolder }, Cable, Network);
        Run(0.5);
    }

    public BenchLink Cable { get; } = new();

    public BenchLink Network { get; } = new();

    public SimulatedNode Node { get; }

    public void Run(double seconds) => Node.AdvanceTo(Node.NowS + seconds);

    public List<Frame> Ask(BenchLink link, Frame command)
    {
        link.Send(command);
        Run(0.05);
        return link.TakeFrames();
    }
}
