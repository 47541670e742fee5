using AmbientVib.Node.Board;
using AmbientVib.Node.Cards;
using AmbientVib.Node.Protocol;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node
{
    /// <summary>The whole node. It has no thread of its own: the board calls <see cref="Poll"/> every 10 to 20 ms.</summary>
    internal sealed class NodeCore
    {
        /// <summary>Left alone, the interpreter collects only a full heap, which can take longer than a FIFO lasts.</summary>
        private const int PollsPerCollection = 50;

        private readonly IBoard board;
        private readonly SampleStream stream = new SampleStream();
        private readonly Button button = new Button();
        private readonly CardRecorder card;
        private readonly SensorPair sensors;
        private readonly Peer cable;
        private readonly NetworkGate gate;
        private readonly Commands commands;
        private readonly StatusLed led;
        private int polls;

        /// <param name="first">The drivers of what may be the first sensor. One with nothing on its bus does no harm.</param>
        /// <param name="second">Likewise.</param>
        public NodeCore(
            IBoard board, ISensorDriver[] first, ISensorDriver[] second, ICard socket, ILink cableLink, INetwork network)
        {
            this.board = board;
            card = new CardRecorder(board, socket);
            sensors = new SensorPair(new Sensor(board, 0, first, stream, card), new Sensor(board, 1, second, stream, card));
            cable = new Peer(board, cableLink, isCable: true);
            gate = new NetworkGate(board, network);
            commands = new Commands(board, stream, sensors, card, gate);
            led = new StatusLed(board);
        }

        public void Poll()
        {
            foreach (var sensor in sensors.All)
                sensor.Poll();

            // The card holds the node up, so a poll that uses it does nothing else before the sensors are read again.
            var nowUs = board.Microseconds;
            if (card.WriteIfDue(sensors, nowUs))
                return;
            if (button.IsPressed(board.IsButtonDown, nowUs))
            {
                commands.PressButton(nowUs);
                return;
            }

            ServeHosts(nowUs);
            led.Show(stream, sensors.All, card.State, nowUs);
            polls = (polls + 1) % PollsPerCollection;
            if (polls == 0)
                board.CollectGarbage();
        }

        private void ServeHosts(long nowUs)
        {
            cable.Receive();
            while (cable.NextCommand())
                commands.Obey(cable, nowUs);

            gate.AcceptPeer(nowUs);
            gate.Peer.Receive();
            while (gate.Peer.NextCommand())
            {
                if (gate.Admits(nowUs))
                    commands.Obey(gate.Peer, nowUs);
            }

            gate.DropSilentPeer(nowUs);
            commands.SendSelfTestResults();
            stream.Send(nowUs);
        }
    }
}
