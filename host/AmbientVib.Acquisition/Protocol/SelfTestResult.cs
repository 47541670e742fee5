using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Protocol;

/// <summary>What a sensor's self-test gave on each axis. Its <see cref="SensorModel"/> says what that means.</summary>
internal sealed record SelfTestResult(int Sensor, int X, int Y, int Z)
{
    public static SelfTestResult? From(Frame frame) =>
        frame is { Type: FrameType.SelfTestResult, Payload.Length: >= Wire.SelfTestResultBytes }
            ? new(frame.Payload[0], (int)frame.UInt32At(1), (int)frame.UInt32At(5), (int)frame.UInt32At(9))
            : null;
}
