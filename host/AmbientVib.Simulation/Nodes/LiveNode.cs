using System.Diagnostics;
using AmbientVib.Node;
using AmbientVib.Node.Board;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// Runs a simulated node against the computer's clock, for a host in another process. When the computer is late, the node catches
/// up with its links held shut: a busy desktop then looks like a slow link, and not like a node that misses samples.
/// </summary>
internal sealed class LiveNode
{
    private const int PollIntervalMs = 10;

    private readonly Stopwatch clock = new();
    private readonly SimulatedNode node;
    private bool isCatchingUp;

    public LiveNode(SimulatedNodeSettings settings, ILink? cable, INetwork? network)
    {
        var listener = network ?? new NoNetwork();
        node = new(settings, new HeldLink(this, cable ?? new NoNetwork()), new HeldNetwork(this, listener));
    }

    private double NowS => clock.Elapsed.TotalSeconds;

    public void Run(double? durationS, CancellationToken cancellation)
    {
        clock.Start();
        while (!(NowS >= durationS) && !cancellation.IsCancellationRequested)
        {
            isCatchingUp = true;
            node.AdvanceTo(NowS);
            isCatchingUp = false;
            node.PollAt(node.NowS);
            Thread.Sleep(PollIntervalMs);
        }
    }

    private class HeldLink(LiveNode live, ILink link) : ILink
    {
        public int Read(byte[] buffer, int offset, int count)
        {
            var read = live.isCatchingUp ? 0 : link.Read(buffer, offset, count);

            // A ping must never be stamped with a time before it was sent.
            if (read > 0)
                live.node.SkipTo(live.NowS);
            return read;
        }

        public bool TryWrite(byte[] buffer, int offset, int count) => !live.isCatchingUp && link.TryWrite(buffer, offset, count);
    }

    private sealed class HeldNetwork(LiveNode live, INetwork network) : HeldLink(live, network), INetwork
    {
        private readonly INetwork network = network;

        public bool MayListenWithoutCode => network.MayListenWithoutCode;

        public int Address => network.Address;

        public void Listen(NetworkSettings settings) => network.Listen(settings);

        public void StopListening() => network.StopListening();

        public bool Accept() => network.Accept();

        public void DropPeer() => network.DropPeer();
    }
}
