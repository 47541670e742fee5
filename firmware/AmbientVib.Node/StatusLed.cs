using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node
{
    /// <summary>Tells the crew how the node is doing. Each pattern is 16 beats of 131 ms, lowest bit first.</summary>
    internal sealed class StatusLed
    {
        private const int Ready = 0x0001;
        private const int RecordingToHost = 0xFFFF;
        private const int RecordingToCard = 0xFFFE;
        private const int HostLost = 0x00FF;
        private const int SensorTrouble = 0x5555;
        private const int CardTrouble = 0x0015;
        private const int BeatShift = 17;

        private readonly IBoard board;
        private bool isLit;

        public StatusLed(IBoard board) => this.board = board;

        public void Show(SampleStream stream, Sensor[] sensors, CardState card, long nowUs)
        {
            var pattern = Ready;
            if (HasTrouble(sensors))
                pattern = SensorTrouble;
            else if (card == CardState.Trouble)
                pattern = CardTrouble;
            else if (card == CardState.Recording)
                pattern = RecordingToCard;
            else if (stream.IsSampling)
                pattern = stream.HasHost(nowUs) ? RecordingToHost : HostLost;

            var lit = ((pattern >> ((int)(nowUs >> BeatShift) & 15)) & 1) != 0;
            if (lit != isLit)
                board.SetLed(lit);
            isLit = lit;
        }

        private static bool HasTrouble(Sensor[] sensors)
        {
            var hasSensor = false;
            foreach (var sensor in sensors)
            {
                if (sensor.State == SensorState.Faulty)
                    return true;
                hasSensor |= sensor.State != SensorState.Absent;
            }

            return !hasSensor;
        }
    }
}
