using AmbientVib.Node.Board;
using AmbientVib.Node.Cards;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node
{
    /// <summary>The frames in which the node answers commands.</summary>
    internal static class Answers
    {
        /// <summary>Raised with each release that changes the firmware.</summary>
        private const int FirmwareVersion = 2;

        private const int At = Wire.HeaderBytes;

        public static void SendIdentity(Peer peer, IBoard board, NetworkGate gate)
        {
            var answer = peer.Answer;
            LittleEndian.Write64(answer, At, board.SerialNumber);
            LittleEndian.Write32(answer, At + 8, board.BootId);
            LittleEndian.Write32(answer, At + 12, gate.Address);
            LittleEndian.Write16(answer, At + 16, FirmwareVersion);
            LittleEndian.Write16(answer, At + 18, FrameRing.Capacity);
            answer[At + 20] = (byte)(gate.HasCode ? 1 : 0);
            peer.SendAnswer(FrameType.Identity, Wire.IdentityBytes);
        }

        public static void SendStatus(
            Peer peer, int token, IBoard board, SampleStream stream, SensorPair sensors, CardRecorder card)
        {
            var answer = peer.Answer;
            LittleEndian.Write32(answer, At, token);
            LittleEndian.Write32(answer, At + 4, board.BootId);
            LittleEndian.Write64(answer, At + 8, board.Microseconds);
            LittleEndian.Write32(answer, At + 16, stream.Id);
            LittleEndian.Write32(answer, At + 20, stream.Ring.Oldest);
            LittleEndian.Write32(answer, At + 24, stream.NextToSend);
            LittleEndian.Write16(answer, At + 28, UnsentFrames(stream));
            answer[At + 30] = (byte)(stream.IsSampling ? 1 : 0);
            answer[At + 31] = (byte)sensors.Mode;
            answer[At + 32] = (byte)((int)sensors.All[0].State | ((int)sensors.All[1].State << 4));
            answer[At + 33] = (byte)card.State;
            answer[At + 34] = (byte)card.PreferredMode(sensors);
            peer.SendAnswer(FrameType.Status, Wire.StatusWithCardBytes);
        }

        public static void SendDescriptions(Peer peer, SensorPair sensors)
        {
            foreach (var sensor in sensors.All)
            {
                if (sensor.State == SensorState.Absent)
                    continue;
                sensor.Driver.Spec.Describe(sensor.Index, peer.Answer, At);
                peer.SendAnswer(FrameType.Description, Wire.DescriptionBytes);
            }
        }

        public static void SendSelfTestResult(Peer peer, int sensorIndex, int[] counts)
        {
            peer.Answer[At] = (byte)sensorIndex;
            for (var axis = 0; axis < counts.Length; axis++)
                LittleEndian.Write32(peer.Answer, At + 1 + (4 * axis), counts[axis]);
            peer.SendAnswer(FrameType.SelfTestResult, Wire.SelfTestResultBytes);
        }

        public static void SendOutcome(Peer peer, Outcome outcome)
        {
            peer.Answer[At] = peer.Command[Wire.TypeAt];
            peer.Answer[At + 1] = (byte)outcome;
            peer.SendAnswer(FrameType.Outcome, 2);
        }

        private static int UnsentFrames(SampleStream stream)
        {
            var unsent = stream.Ring.Next - stream.NextToSend;
            return unsent < FrameRing.Capacity ? unsent : FrameRing.Capacity;
        }
    }
}
