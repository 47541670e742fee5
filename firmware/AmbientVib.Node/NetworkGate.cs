using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;

namespace AmbientVib.Node
{
    /// <summary>Decides whether the node listens, and which peer on the network is served.</summary>
    internal sealed class NetworkGate
    {
        private const int StrangerPatienceUs = 2_000_000;

        /// <summary>A host that lost its Wi-Fi never closes its connection, and would lock itself out.</summary>
        private const int HostPatienceUs = 5_000_000;

        private readonly IBoard board;
        private readonly INetwork network;
        private NetworkSettings settings;
        private bool hasPeer;
        private long dropAtUs;

        public NetworkGate(IBoard board, INetwork network)
        {
            this.board = board;
            this.network = network;
            Peer = new Peer(board, network, isCable: false);
            settings = NetworkSettings.Load(board);
            ListenIfSafe();
        }

        public Peer Peer { get; }

        public bool HasCode => settings.HasCode;

        public int Address => network.Address;

        public void Change(NetworkSettings changed)
        {
            board.SaveSettings(changed.Frame);
            settings = changed;
            Drop();
            ListenIfSafe();
        }

        public void AcceptPeer(long nowUs)
        {
            if (!network.Accept())
                return;
            Peer.Reset();
            hasPeer = true;
            dropAtUs = nowUs + StrangerPatienceUs;
        }

        /// <summary>Whether the peer's present command may be obeyed. A wrong code ends the connection without a word.</summary>
        public bool Admits(long nowUs)
        {
            var command = Peer.Command;
            if (!Peer.IsAdmitted && command[Wire.TypeAt] == (int)FrameType.Hello)
            {
                var hasRightCode = command[Wire.LengthAt] >= Wire.CodeBytes && settings.IsCodeIn(command);
                if (settings.HasCode ? hasRightCode : network.MayListenWithoutCode)
                    Peer.IsAdmitted = true;
                else
                    Drop();
            }

            if (Peer.IsAdmitted)
                dropAtUs = nowUs + HostPatienceUs;
            return Peer.IsAdmitted;
        }

        public void DropSilentPeer(long nowUs)
        {
            if (hasPeer && nowUs > dropAtUs)
                Drop();
        }

        private void Drop()
        {
            network.DropPeer();
            Peer.Reset();
            hasPeer = false;
        }

        private void ListenIfSafe()
        {
            if (settings.HasCode || network.MayListenWithoutCode)
                network.Listen(settings);
            else
                network.StopListening();
        }
    }
}
