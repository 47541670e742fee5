using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;
using AmbientVib.Node.Sensing;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node.Cards
{
    /// <summary>
    /// Records to the card, a new file each time. A file holds the frames that a host would get, in batches that each say whose
    /// they are. It is only appended to, so a cut in power can tear nothing but its end.
    /// </summary>
    internal sealed class CardRecorder : IFrameSink
    {
        /// <summary>With the slowest write and a frame still filling, a sample is safe within 1.8 s.</summary>
        private const int WriteIntervalUs = 900_000;

        /// <summary>However slow the card, the button, the LED and the host get this long between two writes.</summary>
        private const int ShortestRestUs = 300_000;

        /// <summary>Nearly twice the quarter of a second for which a card may stay busy.</summary>
        private const int SlowestWriteUs = 450_000;

        /// <summary>Room for all that two sensors can have waiting, and a second more.</summary>
        private const int BatchBytes = 16_384;

        private const int StreamId = 1;
        private const int KeptClockFrames = 8;
        private const int ClockFrameBytes = Wire.HeaderBytes + Wire.SetClockBytes + Wire.CrcBytes;
        private const int HeadBytes =
            (3 * (Wire.HeaderBytes + Wire.CrcBytes)) + Wire.CardBatchBytes + (2 * Wire.DescriptionBytes);

        private readonly IBoard board;
        private readonly ICard card;
        private readonly byte[] batch = new byte[BatchBytes];
        private readonly byte[] clockFrames = new byte[KeptClockFrames * ClockFrameBytes];
        private int clockCount;
        private int filled = HeadBytes;
        private bool hasFile;
        private long dueUs;

        public CardRecorder(IBoard board, ICard card)
        {
            this.board = board;
            this.card = card;
            State = card.Mount() == null ? CardState.Absent : CardState.Ready;
        }

        public CardState State { get; private set; }

        public int NextSequence { get; private set; }

        /// <summary>The default mode, or the next slower one where a slow write would cost a sensor samples.</summary>
        public static int ModeFor(SensorPair sensors) => sensors.Outlasts(SlowestWriteUs, Wire.DefaultRateCode)
            ? SensorPair.DefaultMode
            : SensorPair.ModeOf(Wire.SlowestRateCode, Wire.NarrowestRangeCode);

        /// <summary>What a host should ask for if it has no wish of its own, so that the card can record beside it.</summary>
        public int PreferredMode(SensorPair sensors) => State switch
        {
            CardState.Recording => sensors.Mode,
            CardState.Ready => ModeFor(sensors),
            _ => SensorPair.DefaultMode,
        };

        public bool TryStart(SensorPair sensors)
        {
            Write(sensors);
            var names = card.Mount();
            var name = names == null ? null : CardFileName.After(names);
            hasFile = name != null && card.TryCreate(name);
            State = hasFile ? CardState.Recording : CardState.Trouble;
            if (!hasFile)
                return false;
            NextSequence = StreamId;
            foreach (var sensor in sensors.All)
                sensor.ToCard.Start(StreamId, readsDescriptions: true);
            Append(clockFrames, 0, (clockCount < KeptClockFrames ? clockCount : KeptClockFrames) * ClockFrameBytes);
            return true;
        }

        /// <summary>
        /// The file stays open for the time that a host may give later. The card can be taken out all the same.
        /// </summary>
        public void Stop(SensorPair sensors)
        {
            StopSampling(sensors);
            if (filled + Wire.HeaderBytes + Wire.CrcBytes <= batch.Length)
                filled += Framing.Seal(board, batch, filled, FrameType.CardEnd, 0);
            Write(sensors);
            if (State == CardState.Recording)
                State = CardState.Ready;
        }

        /// <summary>
        /// Keeps a host's reading of the node's timer for the next file, and adds it to the present or last one.
        /// </summary>
        public void NoteClock(byte[] command)
        {
            if (BitConverter.ToInt32(command, Wire.HeaderBytes) != board.BootId)
                return;
            var at = clockCount++ % KeptClockFrames * ClockFrameBytes;
            Array.Copy(command, Wire.HeaderBytes, clockFrames, at + Wire.HeaderBytes, Wire.SetClockBytes);
            Append(clockFrames, at, Framing.Seal(board, clockFrames, at, FrameType.SetClock, Wire.SetClockBytes));
        }

        public void Add(byte[] frame, int length)
        {
            NextSequence++;
            Append(frame, 0, length);
        }

        /// <summary>Call it just after the sensors have been read, when they can wait longest. True if it wrote.</summary>
        public bool WriteIfDue(SensorPair sensors, long nowUs)
        {
            if (filled == HeadBytes || nowUs < dueUs)
                return false;
            Write(sensors);
            var restedUs = board.Microseconds + ShortestRestUs;
            dueUs = nowUs + WriteIntervalUs > restedUs ? nowUs + WriteIntervalUs : restedUs;
            return true;
        }

        private static void StopSampling(SensorPair sensors)
        {
            foreach (var sensor in sensors.All)
                sensor.ToCard.Stop();
        }

        private void Append(byte[] frames, int at, int count)
        {
            if (!hasFile || filled + count > batch.Length)
                return;
            Array.Copy(frames, at, batch, filled, count);
            filled += count;
        }

        private void Write(SensorPair sensors)
        {
            if (filled == HeadBytes)
                return;
            var start = PutHead(sensors);
            hasFile = card.TryAppend(batch, start, filled - start);
            filled = HeadBytes;
            if (hasFile || State != CardState.Recording)
                return;
            StopSampling(sensors);
            State = CardState.Trouble;
        }

        /// <summary>Fills the room before the batch's frames from its end, and says where the batch now starts.</summary>
        private int PutHead(SensorPair sensors)
        {
            var at = HeadBytes;
            foreach (var sensor in sensors.All)
            {
                if (sensor.State == SensorState.Absent)
                    continue;
                at -= Wire.HeaderBytes + Wire.DescriptionBytes + Wire.CrcBytes;
                sensor.Driver.Spec.Describe(sensor.Index, batch, at + Wire.HeaderBytes);
                Framing.Seal(board, batch, at, FrameType.Description, Wire.DescriptionBytes);
            }

            at -= Wire.HeaderBytes + Wire.CardBatchBytes + Wire.CrcBytes;
            batch[at + Wire.HeaderBytes] = Wire.CardVersion;
            LittleEndian.Write64(batch, at + Wire.HeaderBytes + 1, board.SerialNumber);
            LittleEndian.Write32(batch, at + Wire.HeaderBytes + 9, board.BootId);
            Framing.Seal(board, batch, at, FrameType.CardBatch, Wire.CardBatchBytes);
            return at;
        }
    }
}
