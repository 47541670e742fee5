using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node.Sensing
{
    /// <summary>
    /// Keeps one sensor measuring: finds it, sets it up, reads it and starts over when it fails, a step each poll.
    /// </summary>
    internal sealed class Sensor : ISampleSink
    {
        private const int ProbeIntervalUs = 250_000;

        /// <summary>A brown-out leaves a sensor answering, but not measuring.</summary>
        private const int LongestSilenceUs = 200_000;

        private readonly IBoard board;
        private readonly ISensorDriver[] candidates;
        private int candidate;
        private bool hasBegun;
        private bool isSelfTestWanted;
        private long dueUs;
        private long lastSampleUs;

        /// <param name="candidates">
        /// What may be wired to this place. They are tried in turn, and the first to answer stays.
        /// </param>
        public Sensor(IBoard board, int index, ISensorDriver[] candidates, IFrameSink host, IFrameSink card)
        {
            this.board = board;
            this.candidates = candidates;
            Index = index;
            Driver = candidates[0];
            ToHost = new Sampler(board, this, host);
            ToCard = new Sampler(board, this, card);
        }

        public int Index { get; }

        public ISensorDriver Driver { get; private set; }

        public SensorState State { get; private set; }

        public Sampler ToHost { get; }

        public Sampler ToCard { get; }

        /// <summary>See <see cref="SensorPair.ModeOf"/>.</summary>
        public int Mode { get; private set; } = SensorPair.DefaultMode;

        /// <summary>Nominal.</summary>
        public int PeriodUs { get; private set; }

        public int SampleBytes { get; private set; }

        public int[] SelfTestCounts { get; } = new int[3];

        public bool HasSelfTestResult { get; set; }

        public void Configure(int mode)
        {
            EndRun();
            Mode = mode;
            hasBegun = false;
            isSelfTestWanted = false;
            dueUs = 0;
            if (State is SensorState.Measuring or SensorState.SelfTesting)
                State = SensorState.Starting;
        }

        public void BeginSelfTest()
        {
            if (State != SensorState.Measuring)
                return;
            Configure(Mode);
            isSelfTestWanted = true;
            State = SensorState.SelfTesting;
        }

        public void Poll()
        {
            var nowUs = board.Microseconds;
            if (nowUs < dueUs)
                return;
            if (State == SensorState.Measuring)
                Measure(nowUs);
            else
                SetUp(nowUs);
        }

        public void Take(byte[] samples, int at, int count, long countedAtUs)
        {
            // A sample that is overdue has been lost, and its absence says nothing of the time.
            if (count == 0 && countedAtUs - lastSampleUs > PeriodUs)
                return;
            ToHost.Take(samples, at, count, countedAtUs);
            ToCard.Take(samples, at, count, countedAtUs);
        }

        public void Skip(int count)
        {
            ToHost.Skip(count);
            ToCard.Skip(count);
        }

        public void EndRun()
        {
            ToHost.EndRun();
            ToCard.EndRun();
        }

        private void Measure(long nowUs)
        {
            var progress = Driver.Read(nowUs, this);
            if (progress == Progress.Done)
                lastSampleUs = board.Microseconds;
            else if (progress == Progress.Failed || nowUs - lastSampleUs > LongestSilenceUs)
                Fail(nowUs);
        }

        private void SetUp(long nowUs)
        {
            if (!hasBegun)
                Begin();
            var progress = Driver.SetUp(nowUs);
            if (State == SensorState.Absent && Driver.HasAnswered)
                State = SensorState.Starting;
            if (progress == Progress.Failed)
            {
                Fail(nowUs);
            }
            else if (progress == Progress.Done && isSelfTestWanted)
            {
                HasSelfTestResult = true;
                Configure(Mode);
            }
            else if (progress == Progress.Done)
            {
                State = SensorState.Measuring;
                lastSampleUs = nowUs;
            }
        }

        private void Begin()
        {
            var rateCode = Mode & 0x0F;
            PeriodUs = Driver.Spec.PeriodUs(rateCode);
            SampleBytes = 3 * Driver.Spec.WordBytes;
            Driver.Begin(rateCode, Mode >> 4, isSelfTestWanted ? SelfTestCounts : null);
            hasBegun = true;
        }

        private void Fail(long nowUs)
        {
            Configure(Mode);
            dueUs = nowUs + ProbeIntervalUs;
            if (State != SensorState.Absent)
            {
                State = SensorState.Faulty;
                return;
            }

            candidate = (candidate + 1) % candidates.Length;
            Driver = candidates[candidate];
        }
    }
}
