using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Protocol;

/// <summary>A node's answer to a ping.</summary>
/// <param name="OldestHeld">Frames before this one can no longer be sent.</param>
/// <param name="NextToSend">Frames before this one have been sent at least once.</param>
/// <param name="PreferredMode">The one in which its card can record beside a host.</param>
internal sealed record StatusFrame(
    uint Token,
    uint BootId,
    double NodeS,
    uint Stream,
    uint OldestHeld,
    uint NextToSend,
    int UnsentFrames,
    bool IsSampling,
    SamplingMode Mode,
    IReadOnlyList<SensorState> Sensors,
    CardState Card,
    SamplingMode PreferredMode)
{
    public static StatusFrame? From(Frame frame)
    {
        if (frame is not { Type: FrameType.Status, Payload: { Length: >= Wire.StatusBytes } payload })
            return null;
        var tellsOfCard = payload.Length >= Wire.StatusWithCardBytes && SamplingMode.Unpack(payload[34]).IsValid;
        return new(
            frame.UInt32At(0),
            frame.UInt32At(4),
            frame.Int64At(8) / 1e6,
            frame.UInt32At(16),
            frame.UInt32At(20),
            frame.UInt32At(24),
            frame.UInt16At(28),
            (payload[30] & 1) != 0,
            SamplingMode.Unpack(payload[31]),
            [(SensorState)(payload[32] & 0x0F), (SensorState)(payload[32] >> 4)],
            tellsOfCard ? (CardState)payload[33] : CardState.Absent,
            tellsOfCard ? SamplingMode.Unpack(payload[34]) : SamplingMode.Default);
    }
}
