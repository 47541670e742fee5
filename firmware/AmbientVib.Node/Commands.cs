using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Cards;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node
{
    /// <summary>Obeys the host and the button. Every command is safe to repeat, since any frame may be lost.</summary>
    internal sealed class Commands
    {
        private const int At = Wire.HeaderBytes;

        private readonly IBoard board;
        private readonly SampleStream stream;
        private readonly SensorPair sensors;
        private readonly CardRecorder card;
        private readonly NetworkGate gate;
        private Peer? selfTestPeer;

        public Commands(IBoard board, SampleStream stream, SensorPair sensors, CardRecorder card, NetworkGate gate)
        {
            this.board = board;
            this.stream = stream;
            this.sensors = sensors;
            this.card = card;
            this.gate = gate;
        }

        public void Obey(Peer peer, long nowUs)
        {
            var command = peer.Command;
            var type = (FrameType)command[Wire.TypeAt];

            // A cable that echoes would otherwise have the node answer its own answers for ever.
            if (type >= FrameType.Identity)
                return;
            if (command[Wire.VersionAt] != Wire.Version)
                Answers.SendOutcome(peer, Outcome.UnknownVersion);
            else if (command[Wire.LengthAt] < FewestPayloadBytes(type))
                Answers.SendOutcome(peer, Outcome.BadValue);
            else if (type == FrameType.Ping)
                Ping(peer, nowUs);
            else if (type == FrameType.Resend)
                Resend(command);
            else if (type == FrameType.Hello)
                Answers.SendIdentity(peer, board, gate);
            else if (type == FrameType.Describe)
                Answers.SendDescriptions(peer, sensors);
            else if (type == FrameType.SetClock)
                card.NoteClock(command);
            else
                Answers.SendOutcome(peer, stream.IsTakenFrom(peer, nowUs) ? Outcome.Busy : Change(type, peer, nowUs));
        }

        public void SendSelfTestResults()
        {
            foreach (var sensor in sensors.All)
            {
                if (selfTestPeer == null || !sensor.HasSelfTestResult)
                    continue;
                sensor.HasSelfTestResult = false;
                Answers.SendSelfTestResult(selfTestPeer, sensor.Index, sensor.SelfTestCounts);
            }
        }

        /// <summary>Starts or stops the card's recording. A host that is recording keeps its rate and range.</summary>
        public void PressButton(long nowUs)
        {
            if (card.State == CardState.Recording)
            {
                card.Stop(sensors);
            }
            else if (card.TryStart(sensors) && !stream.IsLive(nowUs) && CardRecorder.ModeFor(sensors) != sensors.Mode)
            {
                Stop(stream.Id);
                sensors.Configure(CardRecorder.ModeFor(sensors));
            }
        }

        private static int FewestPayloadBytes(FrameType type) => type switch
        {
            FrameType.Ping => 12,
            FrameType.Configure => 2,
            FrameType.Start or FrameType.Stop or FrameType.Resend => 4,
            FrameType.SetNetwork => Wire.NetworkSettingsBytes,
            FrameType.SetClock => Wire.SetClockBytes,
            _ => 0,
        };

        private Outcome Change(FrameType type, Peer peer, long nowUs) => type switch
        {
            FrameType.Configure => Configure(peer.Command[At], peer.Command[At + 1]),
            FrameType.Start => Start(BitConverter.ToInt32(peer.Command, At), peer, nowUs),
            FrameType.Stop => Stop(BitConverter.ToInt32(peer.Command, At)),
            FrameType.SelfTest => SelfTest(peer, nowUs),
            FrameType.SetNetwork => SetNetwork(peer),
            _ => Outcome.UnknownCommand,
        };

        private void Ping(Peer peer, long nowUs)
        {
            if (stream.Id != 0 && BitConverter.ToInt32(peer.Command, At + 4) == stream.Id)
                stream.Acknowledge(BitConverter.ToInt32(peer.Command, At + 8), peer, nowUs);
            Answers.SendStatus(peer, BitConverter.ToInt32(peer.Command, At), board, stream, sensors, card);
        }

        private void Resend(byte[] command)
        {
            if (BitConverter.ToInt32(command, At) == stream.Id)
                stream.Request(command, At + 4, (command[Wire.LengthAt] - 4) / 4);
        }

        private Outcome Configure(int rateCode, int rangeCode)
        {
            if (rateCode is < Wire.FastestRateCode or > Wire.SlowestRateCode
                || rangeCode is < Wire.NarrowestRangeCode or > Wire.WidestRangeCode)
            {
                return Outcome.BadValue;
            }

            var mode = SensorPair.ModeOf(rateCode, rangeCode);
            if (mode == sensors.Mode)
                return Outcome.Done;
            if (card.State == CardState.Recording)
                return Outcome.CardRecording;
            Stop(stream.Id);
            sensors.Configure(mode);
            return Outcome.Done;
        }

        private Outcome Start(int id, Peer peer, long nowUs)
        {
            if (id == 0)
                return Outcome.BadValue;
            if (id == stream.Id)
                return Outcome.Done;
            stream.Start(id, peer, nowUs);

            // A host of the first release would wait without end for frames that it cannot read.
            var readsDescriptions = peer.Command[Wire.LengthAt] > 4 && (peer.Command[At + 4] & 1) != 0;
            foreach (var sensor in sensors.All)
                sensor.ToHost.Start(id, readsDescriptions);
            return Outcome.Done;
        }

        private Outcome Stop(int id)
        {
            if (id != stream.Id)
                return Outcome.BadValue;
            foreach (var sensor in sensors.All)
                sensor.ToHost.Stop();
            stream.Stop();
            return Outcome.Done;
        }

        private Outcome SelfTest(Peer peer, long nowUs)
        {
            if (stream.IsLive(nowUs))
                return Outcome.Busy;
            if (card.State == CardState.Recording)
                return Outcome.CardRecording;
            Stop(stream.Id);
            selfTestPeer = peer;
            foreach (var sensor in sensors.All)
                sensor.BeginSelfTest();
            return Outcome.Done;
        }

        private Outcome SetNetwork(Peer peer)
        {
            if (!peer.IsCable)
                return Outcome.CableOnly;
            var settings = new NetworkSettings(peer.Command);
            if (!settings.IsValid)
                return Outcome.BadValue;
            gate.Change(settings);
            return Outcome.Done;
        }
    }
}
