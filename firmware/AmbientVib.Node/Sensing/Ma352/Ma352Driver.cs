using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;

namespace AmbientVib.Node.Sensing.Ma352
{
    /// <summary>An Epson M-A352 on a UART, sending its bursts unasked. Nothing is ever written to its flash memory.</summary>
    internal sealed class Ma352Driver : ISensorDriver
    {
        public const int BaudRate = 460800;

        /// <summary>Half of the filter's 512 taps, at the 4000 Hz that the sensor samples at inside.</summary>
        private const int DelayUs = 63_875;

        private const int StopUs = 200_000;
        private const int SelfTestUs = 200_000;

        /// <summary>Twice the length of the filter.</summary>
        private const int SettleUs = 4 * DelayUs;

        private const int SamplingMode = 1;
        private const int ConfigurationMode = 2;
        private const int NotReadyBit = 0x0400;
        private const int HardwareErrorBits = 0x0060;
        private const int ShortTests = 0x07;
        private const int ReducedNoiseAndThermalStabilising = 0x14;
        private const int NoExternalTrigger = 0x06;
        private const int FilterAndBusyBits = 0x2F;
        private const int AutomaticBursts = 0x01;
        private const int TemperatureAxesCountAndChecksum = 0x4703;

        public static readonly SensorSpec Ma352 = new SensorSpec
        {
            Name = "M-A352",
            WordBytes = 4,
            WordBits = 32,
            FullScaleCounts = 15 << 24,
            NoiseNanoGPerRootHz = 200,
            RatesMilliHz = new[] { 200_000, 100_000, 50_000 },
            DelaysUs = new[] { DelayUs, DelayUs, DelayUs },
            RangesG = new[] { 15, 15, 15 },
            CountsPerG = new[] { 1 << 24, 1 << 24, 1 << 24 },
            ReferenceMilliC = 34_987,
            MicroCPerCount = -3792,
        };

        private readonly Ma352Registers chip;
        private readonly Ma352Bursts bursts;
        private int step;
        private bool isLastStep;
        private int rate;
        private int[]? testCounts;

        public Ma352Driver(ILink uart)
        {
            chip = new Ma352Registers(uart);
            bursts = new Ma352Bursts(uart);
        }

        public SensorSpec Spec => Ma352;

        public int BufferedSamples => Ma352Bursts.BufferedSamples;

        public bool HasAnswered { get; private set; }

        /// <summary>
        /// Kaiser filters of 512 taps, with corners at 60, 16 and 9 Hz: the ones that Epson's driver pairs with the rates.
        /// </summary>
        private int FilterCode => 8 - (rate - Wire.FastestRateCode);

        /// <summary>The sensor's own codes for 200, 100 and 50 Hz are the protocol's.</summary>
        public void Begin(int rateCode, int rangeCode, int[]? selfTestCounts)
        {
            rate = rateCode;
            testCounts = selfTestCounts;
            step = 0;
            isLastStep = false;
            chip.Abandon();
            bursts.Restart();
        }

        public Progress SetUp(long nowUs)
        {
            var progress = Identify(nowUs);
            if (progress != Progress.Done || isLastStep)
                return progress;
            step++;
            return Progress.Waiting;
        }

        public Progress Read(long nowUs, ISampleSink sink) =>
            bursts.Read(nowUs, Ma352.PeriodUs(rate), sink) ? Progress.Done : Progress.Waiting;

        public int ReadRawTemperature() => bursts.RawTemperature;

        private Progress Identify(long nowUs)
        {
            const int Steps = 8;
            HasAnswered |= step == Steps - 1;
            return step switch
            {
                0 => chip.Resynchronise(),
                1 => chip.Write(Ma352Register.Window, 0),
                2 => chip.Write(Ma352Register.ModeHigh, ConfigurationMode),
                3 => chip.Pause(StopUs, nowUs),
                4 => chip.Write(Ma352Register.Window, 1),
                5 => chip.Expect(Ma352Register.ProductId1, 0xFFFF, 'A' | ('3' << 8), nowUs),
                6 => chip.Expect(Ma352Register.ProductId2, 0xFFFF, '5' | ('2' << 8), nowUs),
                7 => chip.Expect(Ma352Register.GlobalCommand, NotReadyBit, 0, nowUs),
                _ => testCounts == null ? Configure(step - Steps, nowUs) : SelfTest(step - Steps, testCounts, nowUs),
            };
        }

        /// <summary>A command has no check of its own, so every setting that could spoil a sample is read back.</summary>
        private Progress Configure(int at, long nowUs) => at switch
        {
            0 => chip.Write(Ma352Register.Signal, ReducedNoiseAndThermalStabilising),
            1 => chip.Write(Ma352Register.Miscellany, NoExternalTrigger),
            2 => chip.Write(Ma352Register.SamplingHigh, rate),
            3 => chip.Write(Ma352Register.Filter, FilterCode),
            4 => chip.Expect(Ma352Register.Filter, FilterAndBusyBits, FilterCode, nowUs),
            5 => chip.Write(Ma352Register.Uart, AutomaticBursts),
            6 => chip.Write(Ma352Register.Burst, TemperatureAxesCountAndChecksum),
            7 => chip.Write(Ma352Register.BurstHigh, TemperatureAxesCountAndChecksum >> 8),
            8 => chip.Expect(Ma352Register.Signal, 0xF4, ReducedNoiseAndThermalStabilising, nowUs),
            9 => chip.Expect(Ma352Register.Sampling, 0x0F00, rate << 8, nowUs),
            10 => chip.Write(Ma352Register.Window, 0),
            11 => chip.Expect(Ma352Register.Diagnosis, HardwareErrorBits, 0, nowUs),
            12 => chip.Write(Ma352Register.ModeHigh, SamplingMode),
            _ => Settle(nowUs),
        };

        /// <summary>Of the accelerometers, the thermometer and the supply. The tests of sensitivity take two minutes.</summary>
        private Progress SelfTest(int at, int[] counts, long nowUs) => at switch
        {
            0 => chip.Write(Ma352Register.MiscellanyHigh, ShortTests),
            1 => chip.Pause(SelfTestUs, nowUs),
            2 => chip.Expect(Ma352Register.Miscellany, ShortTests << 8, 0, nowUs),
            3 => chip.Write(Ma352Register.Window, 0),
            _ => ReadFaultCode(counts, nowUs),
        };

        private Progress Settle(long nowUs)
        {
            isLastStep = true;
            bursts.LearnCountStep();
            var progress = chip.Pause(SettleUs, nowUs);
            return progress == Progress.Done && !bursts.HasCountStep ? Progress.Failed : progress;
        }

        private Progress ReadFaultCode(int[] counts, long nowUs)
        {
            isLastStep = true;
            var progress = chip.Expect(Ma352Register.Diagnosis, 0, 0, nowUs);
            counts[0] = chip.Value;
            return progress;
        }
    }
}
