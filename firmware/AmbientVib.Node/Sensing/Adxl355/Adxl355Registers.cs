using System;
using AmbientVib.Node.Board;

namespace AmbientVib.Node.Sensing.Adxl355
{
    /// <summary>The registers of an Analog Devices ADXL355. No call waits: the caller keeps the time.</summary>
    internal sealed class Adxl355Registers
    {
        public const int SelfTestOff = 0;
        public const int SelfTestMode = 1;
        public const int SelfTestForce = 3;
        public const int FifoSamples = 32;

        /// <summary>The first byte of a transfer carries the address, and no data.</summary>
        public const int DataAt = 1;

        private const int FifoWords = 3 * FifoSamples;
        private const int WordBytes = 3;
        private const int SampleBytes = 3 * WordBytes;
        private const int ShadowBytes = 5;
        private const int OverrunBit = 0x04;
        private const int NvmBusyBit = 0x10;
        private const int XMarkerBit = 0x01;
        private const int EmptyBit = 0x02;
        private const int ResetCode = 0x52;

        /// <summary>The range register's other bits, as they are after a reset.</summary>
        private const int RangeDefaults = 0x80;

        private readonly ISpiDevice device;
        private readonly byte[] sent = new byte[DataAt + (FifoWords * WordBytes)];
        private readonly byte[] received = new byte[DataAt + (FifoWords * WordBytes)];
        private int status;
        private int waitingWords;

        public Adxl355Registers(ISpiDevice device) => this.device = device;

        /// <summary>What <see cref="ReadFifo"/> last read, from <see cref="DataAt"/> on.</summary>
        public byte[] Fifo { get; } = new byte[DataAt + (FifoWords * WordBytes)];

        /// <summary>An overfull FIFO may count more words than it has room for.</summary>
        public bool HasOverrun => (status & OverrunBit) != 0 || waitingWords > FifoWords;

        public bool IsLoadingTrims => (status & NvmBusyBit) != 0;

        /// <summary>Whole samples only, for the count can be read between two axes.</summary>
        public int WaitingSamples => waitingWords / 3;

        /// <summary>Reads identity, status and FIFO count in one transfer. False if no ADXL355 answers.</summary>
        public bool ReadState()
        {
            Read(Adxl355Register.MakerId, received, (int)Adxl355Register.FifoEntries + 1);
            status = received[DataAt + (int)Adxl355Register.Status];
            waitingWords = received[DataAt + (int)Adxl355Register.FifoEntries];
            return received[DataAt + (int)Adxl355Register.MakerId] == 0xAD
                && received[DataAt + (int)Adxl355Register.MemsId] == 0x1D
                && received[DataAt + (int)Adxl355Register.PartId] == 0xED;
        }

        /// <summary>The shadow registers, which a soft reset must leave as they were.</summary>
        public long ReadTrims()
        {
            Read(Adxl355Register.Shadow, received, ShadowBytes);
            return BitConverter.ToInt64(received, DataAt) & 0xFF_FFFF_FFFF;
        }

        /// <summary>Leaves the chip in standby.</summary>
        public void Reset() => Write(Adxl355Register.Reset, ResetCode);

        /// <summary>
        /// Configures in standby, with the high-pass filter off, and starts. False if the settings did not take.
        /// </summary>
        public bool Measure(int rateCode, int rangeCode)
        {
            Write(Adxl355Register.Power, 1);
            Write(Adxl355Register.Filter, rateCode);
            Write(Adxl355Register.Range, RangeDefaults | rangeCode);
            Write(Adxl355Register.Power, 0);
            Read(Adxl355Register.Filter, received, Adxl355Register.Range - Adxl355Register.Filter + 1);
            return received[DataAt] == rateCode
                && received[DataAt + (Adxl355Register.Range - Adxl355Register.Filter)] == (RangeDefaults | rangeCode);
        }

        public void SetSelfTest(int mode) => Write(Adxl355Register.SelfTest, mode);

        /// <summary>False if the words are out of step with the axes.</summary>
        public bool ReadFifo(int samples)
        {
            var bytes = samples * SampleBytes;
            Read(Adxl355Register.FifoData, Fifo, bytes);
            return (Fifo[DataAt + WordBytes - 1] & (XMarkerBit | EmptyBit)) == XMarkerBit
                && (Fifo[DataAt + bytes - 1] & (XMarkerBit | EmptyBit)) == 0;
        }

        /// <summary>Throws away the words that <see cref="ReadState"/> last counted.</summary>
        public void EmptyFifo()
        {
            if (waitingWords > 0)
                Read(Adxl355Register.FifoData, Fifo, (waitingWords < FifoWords ? waitingWords : FifoWords) * WordBytes);
        }

        public int ReadRawTemperature()
        {
            Read(Adxl355Register.Temperature, received, 2);
            return ((received[DataAt] & 0x0F) << 8) | received[DataAt + 1];
        }

        public void ReadLatestCounts(int[] axes)
        {
            Read(Adxl355Register.LatestSample, received, SampleBytes);
            for (var axis = 0; axis < axes.Length; axis++)
            {
                var at = DataAt + (axis * WordBytes);
                var counts = (received[at] << 12) | (received[at + 1] << 4) | (received[at + 2] >> 4);

                // By subtraction, because the interpreter's shifts do not always extend the sign.
                axes[axis] = counts >= 0x80000 ? counts - 0x100000 : counts;
            }
        }

        private void Read(Adxl355Register first, byte[] target, int count)
        {
            sent[0] = (byte)(((int)first << 1) | 1);
            device.Transfer(sent, target, DataAt + count);
        }

        private void Write(Adxl355Register register, int value)
        {
            sent[0] = (byte)((int)register << 1);
            sent[DataAt] = (byte)value;
            device.Transfer(sent, received, DataAt + 1);
        }
    }
}
