using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>Consecutive samples of one sensor.</summary>
/// <param name="MiddleNodeS">
/// The node's timer midway between the motions that the first sample and the last show, so without the sensor's delay.
/// </param>
/// <param name="Run">Changes wherever samples were lost before they could be counted.</param>
/// <param name="Counts">x, y and z of each sample in turn. Empty if the words are out of step with the axes.</param>
internal sealed record SampleFrame(
    uint Stream,
    uint Sequence,
    uint FirstSample,
    double MiddleNodeS,
    ushort Run,
    double TemperatureC,
    int Sensor,
    SensorModel Model,
    SamplingMode Mode,
    int[] Counts)
{
    public int SampleCount => Counts.Length / 3;

    /// <param name="described">By sensor, the descriptions that the node has given.</param>
    public static SampleFrame? From(Frame frame, IReadOnlyList<SensorModel?> described)
    {
        if (frame is not { Type: FrameType.Samples or FrameType.DescribedSamples, Payload: var payload }
            || payload.Length <= Wire.SamplesHeaderBytes || payload[24] >= Wire.MostSensors)
        {
            return null;
        }

        var words = payload.AsSpan(Wire.SamplesHeaderBytes);
        var (sensor, mode) = (payload[24], SamplingMode.Unpack(payload[25]));
        var model = frame.Type == FrameType.Samples ? SensorModel.Adxl355 : described.ElementAtOrDefault(sensor);
        if (model is null || words.Length % model.SampleBytes != 0 || !mode.IsValid)
            return null;
        return new(
            frame.UInt32At(0),
            frame.UInt32At(4),
            frame.UInt32At(8),
            (frame.Int64At(12) / 1e6) - model.DelayS(mode),
            frame.UInt16At(20),
            model.TemperatureC((short)frame.UInt16At(22)),
            sensor,
            model,
            mode,
            frame.Type == FrameType.Samples && !HasAxisMarkers(words) ? [] : model.Decode(words));
    }

    /// <summary>The middle of the frame, once its first sample has been given a number that does not wrap.</summary>
    public SampleStamp StampFrom(long firstSample) => new(firstSample + ((SampleCount - 1) / 2.0), MiddleNodeS, SampleCount);

    /// <summary>In the protocol's first kind of frame, a word has three bytes. Bit 0 marks x, and bit 1 an empty word.</summary>
    private static bool HasAxisMarkers(ReadOnlySpan<byte> words)
    {
        for (var word = 0; word < words.Length / 3; word++)
        {
            if ((words[(3 * word) + 2] & 0b11) != (word % 3 == 0 ? 1 : 0))
                return false;
        }

        return true;
    }
}
