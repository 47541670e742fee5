using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Sensing.Adxl355
{
    /// <summary>An Analog Devices ADXL355 on an SPI bus. Its registers take the protocol's codes as they are.</summary>
    internal sealed class Adxl355Driver : ISensorDriver
    {
        private const int ResetUs = 20_000;

        /// <summary>Nine samples at the slowest rate, for the chip's filter to forget a step.</summary>
        private const int SettleUs = 150_000;

        private const long NoTrims = -1;

        private readonly Adxl355Registers chip;
        private readonly int[] unforcedCounts = new int[3];
        private Step step;
        private long dueUs;
        private long trims = NoTrims;
        private int rate;
        private int range;
        private int[]? testCounts;

        public Adxl355Driver(ISpiDevice device) => chip = new Adxl355Registers(device);

        private enum Step
        {
            Reset,
            Configure,
            Settle,
            ReadForced,
        }

        public SensorSpec Spec => SensorSpec.Adxl355;

        public int BufferedSamples => Adxl355Registers.FifoSamples;

        public bool HasAnswered { get; private set; }

        public void Begin(int rateCode, int rangeCode, int[]? selfTestCounts)
        {
            rate = rateCode;

            // Gravity and the test force together pass the narrower ranges.
            range = selfTestCounts == null ? rangeCode : Wire.WidestRangeCode;
            testCounts = selfTestCounts;
            WaitFor(Step.Reset, 0);
        }

        public Progress SetUp(long nowUs)
        {
            if (nowUs < dueUs)
                return Progress.Waiting;
            if (!Answers())
                return Progress.Failed;
            if (step == Step.Reset)
                return Reset(nowUs);
            if (step == Step.Configure)
                return Configure(nowUs);
            if (testCounts != null)
                return ContinueSelfTest(testCounts, nowUs);
            chip.EmptyFifo();
            return Progress.Done;
        }

        public Progress Read(long nowUs, ISampleSink sink)
        {
            if (!Answers())
                return Progress.Failed;
            var count = chip.WaitingSamples;

            // The second look at the status catches an overrun during the read.
            if (!chip.HasOverrun && (count == 0 || (chip.ReadFifo(count) && chip.ReadState() && !chip.HasOverrun)))
            {
                sink.Take(chip.Fifo, Adxl355Registers.DataAt, count, nowUs);
            }
            else
            {
                sink.EndRun();
                if (chip.ReadState())
                    chip.EmptyFifo();
            }

            return count > 0 ? Progress.Done : Progress.Waiting;
        }

        public int ReadRawTemperature() => chip.ReadRawTemperature();

        private bool Answers()
        {
            var answers = chip.ReadState();
            HasAnswered |= answers;

            // Whatever answers next may be another chip.
            if (!answers)
                trims = NoTrims;
            return answers;
        }

        private Progress Reset(long nowUs)
        {
            if (trims == NoTrims)
                trims = chip.ReadTrims();
            chip.Reset();
            return WaitFor(Step.Configure, nowUs + ResetUs);
        }

        private Progress Configure(long nowUs)
        {
            if (chip.IsLoadingTrims || chip.ReadTrims() != trims || !chip.Measure(rate, range))
                return Progress.Failed;
            if (testCounts != null)
                chip.SetSelfTest(Adxl355Registers.SelfTestMode);
            return WaitFor(Step.Settle, nowUs + SettleUs);
        }

        private Progress ContinueSelfTest(int[] counts, long nowUs)
        {
            if (step == Step.Settle)
            {
                chip.ReadLatestCounts(unforcedCounts);
                chip.SetSelfTest(Adxl355Registers.SelfTestForce);
                return WaitFor(Step.ReadForced, nowUs + SettleUs);
            }

            chip.ReadLatestCounts(counts);
            chip.SetSelfTest(Adxl355Registers.SelfTestOff);
            for (var axis = 0; axis < counts.Length; axis++)
                counts[axis] -= unforcedCounts[axis];
            return Progress.Done;
        }

        private Progress WaitFor(Step next, long untilUs)
        {
            step = next;
            dueUs = untilUs;
            return Progress.Waiting;
        }
    }
}
