using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>A node's rate and range, as codes. A <see cref="SensorModel"/> says what they give.</summary>
internal readonly record struct SamplingMode(int RateCode, int RangeCode)
{
    public static SamplingMode Default { get; } = new(Wire.DefaultRateCode, Wire.NarrowestRangeCode);

    public bool IsValid =>
        RateCode is >= Wire.FastestRateCode and <= Wire.SlowestRateCode
        && RangeCode is >= Wire.NarrowestRangeCode and <= Wire.WidestRangeCode;

    public static SamplingMode Unpack(byte codes) => new(codes & 0x0F, codes >> 4);
}
