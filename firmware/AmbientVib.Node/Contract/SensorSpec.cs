namespace AmbientVib.Node.Contract
{
    /// <summary>
    /// All that a host needs to know of a kind of sensor. The node sends it as a description, so a new sensor needs no change
    /// to the host. Each array has one entry for each rate code or range code, the lowest code first.
    /// </summary>
    internal sealed class SensorSpec
    {
        /// <summary>It stands here because the first firmware, which had no other sensor, does not describe it.</summary>
        public static readonly SensorSpec Adxl355 = new SensorSpec
        {
            Name = "ADXL355",
            WordBytes = 3,
            WordBits = 20,
            FullScaleCounts = 1 << 19,
            NoiseNanoGPerRootHz = 22_500,
            RatesMilliHz = new[] { 250_000, 125_000, 62_500 },
            DelaysUs = new[] { 6000, 12_000, 24_000 },
            RangesG = new[] { 2, 4, 8 },
            CountsPerG = new[] { 256_000, 128_000, 64_000 },
            ReferenceRawTemperature = 1885,
            ReferenceMilliC = 25_000,
            MicroCPerCount = -110_497,
            TestCountsPerG = 64_000,
            TestLimits = new[] { 6400, 38_400, 32_000, 192_000 },
        };

        /// <summary>In ASCII.</summary>
        public string Name { get; set; } = "";

        /// <summary>A sample is three big-endian words, for x, y and z.</summary>
        public int WordBytes { get; set; }

        /// <summary>Of two's complement, at the top of a word.</summary>
        public int WordBits { get; set; }

        public int FullScaleCounts { get; set; }

        public int NoiseNanoGPerRootHz { get; set; }

        public int[] RatesMilliHz { get; set; } = new int[3];

        /// <summary>From the motion to the sample that shows it, at each rate: the delay of the sensor's filter.</summary>
        public int[] DelaysUs { get; set; } = new int[3];

        public int[] RangesG { get; set; } = new int[3];

        public int[] CountsPerG { get; set; } = new int[3];

        public int ReferenceRawTemperature { get; set; }

        public int ReferenceMilliC { get; set; }

        public int MicroCPerCount { get; set; }

        /// <summary>Zero where the self-test gives no force, but the maker's fault code in the place of x.</summary>
        public int TestCountsPerG { get; set; }

        /// <summary>The least and the most counts that pass on x and y, then on z.</summary>
        public int[] TestLimits { get; set; } = new int[4];

        /// <summary>Writes the payload of a description.</summary>
        public void Describe(int sensorIndex, byte[] buffer, int at)
        {
            buffer[at++] = (byte)sensorIndex;
            for (var i = 0; i < Wire.SensorNameBytes; i++)
                buffer[at++] = (byte)(i < Name.Length ? Name[i] : 0);
            at = Put(buffer, at, WordBytes);
            at = Put(buffer, at, WordBits);
            at = Put(buffer, at, FullScaleCounts);
            at = Put(buffer, at, NoiseNanoGPerRootHz);
            at = Put(buffer, at, RatesMilliHz);
            at = Put(buffer, at, DelaysUs);
            at = Put(buffer, at, RangesG);
            at = Put(buffer, at, CountsPerG);
            at = Put(buffer, at, ReferenceRawTemperature);
            at = Put(buffer, at, ReferenceMilliC);
            at = Put(buffer, at, MicroCPerCount);
            at = Put(buffer, at, TestCountsPerG);
            Put(buffer, at, TestLimits);
        }

        public int PeriodUs(int rateCode) => 1_000_000_000 / RatesMilliHz[rateCode - Wire.FastestRateCode];

        private static int Put(byte[] buffer, int at, int number)
        {
            LittleEndian.Write32(buffer, at, number);
            return at + 4;
        }

        private static int Put(byte[] buffer, int at, int[] numbers)
        {
            foreach (var number in numbers)
                at = Put(buffer, at, number);
            return at;
        }
    }
}
