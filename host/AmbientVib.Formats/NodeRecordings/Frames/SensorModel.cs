using System.Text;
using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>A kind of sensor as its node describes it, in the units that the host works in.</summary>
internal sealed class SensorModel(SensorSpec spec)
{
    /// <summary>The sensor of every node and recording that does not name one.</summary>
    public static SensorModel Adxl355 { get; } = new(SensorSpec.Adxl355);

    public string Name => spec.Name;

    public int SampleBytes => 3 * spec.WordBytes;

    public int FullScaleCounts => spec.FullScaleCounts;

    public double NoiseGPerRootHz => spec.NoiseNanoGPerRootHz / 1e9;

    /// <summary>Zero where the self-test gives a fault code in the place of a force.</summary>
    public double TestCountsPerG => spec.TestCountsPerG;

    public IEnumerable<(int Code, double Value)> RatesHz =>
        spec.RatesMilliHz.Select((rate, at) => (Wire.FastestRateCode + at, rate / 1e3));

    public IEnumerable<(int Code, double Value)> RangesG =>
        spec.RangesG.Select((range, at) => (Wire.NarrowestRangeCode + at, (double)range));

    /// <summary>Null unless the frame is a description that makes sense.</summary>
    public static (int Sensor, SensorModel Model)? From(Frame frame)
    {
        if (frame is not { Type: FrameType.Description, Payload: { Length: >= Wire.DescriptionBytes } payload })
            return null;
        var at = 1 + Wire.SensorNameBytes;
        var spec = new SensorSpec
        {
            Name = Wording.Printable(Encoding.ASCII.GetString(payload, 1, Wire.SensorNameBytes).TrimEnd('\0')),
            WordBytes = Number(),
            WordBits = Number(),
            FullScaleCounts = Number(),
            NoiseNanoGPerRootHz = Number(),
            RatesMilliHz = Numbers(3),
            DelaysUs = Numbers(3),
            RangesG = Numbers(3),
            CountsPerG = Numbers(3),
            ReferenceRawTemperature = Number(),
            ReferenceMilliC = Number(),
            MicroCPerCount = Number(),
            TestCountsPerG = Number(),
            TestLimits = Numbers(4),
        };
        int[] positive = [spec.WordBits, spec.NoiseNanoGPerRootHz, .. spec.RatesMilliHz, .. spec.CountsPerG];
        var makesSense = payload[0] < Wire.MostSensors && spec.WordBytes is >= 1 and <= sizeof(int)
            && spec.WordBits <= 8 * spec.WordBytes && positive.Min() > 0;
        return makesSense ? (payload[0], new(spec)) : null;

        int Number() => (int)frame.UInt32At((at += sizeof(int)) - sizeof(int));

        int[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => Number())];
    }

    public double RateHz(SamplingMode mode) => spec.RatesMilliHz[mode.RateCode - Wire.FastestRateCode] / 1e3;

    public double DelayS(SamplingMode mode) => spec.DelaysUs[mode.RateCode - Wire.FastestRateCode] / 1e6;

    public double CountsPerG(SamplingMode mode) => spec.CountsPerG[mode.RangeCode - Wire.NarrowestRangeCode];

    public double TemperatureC(short raw) =>
        (spec.ReferenceMilliC / 1e3) + (((double)raw - spec.ReferenceRawTemperature) * spec.MicroCPerCount / 1e6);

    public bool PassesSelfTest(int x, int y, int z) =>
        spec.TestLimits is [var least, var most, var leastZ, var mostZ]
        && Math.Min(x, y) >= least && Math.Max(x, y) <= most && z >= leastZ && z <= mostZ;

    /// <summary>x, y and z of each sample in turn.</summary>
    public int[] Decode(ReadOnlySpan<byte> words)
    {
        var (wordBytes, spareBits) = (spec.WordBytes, 32 - spec.WordBits);
        var counts = new int[words.Length / wordBytes];
        for (var i = 0; i < counts.Length; i++)
        {
            var word = 0;
            for (var part = 0; part < wordBytes; part++)
                word |= words[(i * wordBytes) + part] << (24 - (8 * part));
            counts[i] = word >> spareBits;
        }

        return counts;
    }
}
