using System.Buffers.Binary;
using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>The set-clock command, by which a host tells a node what its timer meant. The node keeps it on its card.</summary>
internal static class ClockFrame
{
    public static Frame Of(uint bootId, SyncPoint point)
    {
        var payload = new byte[Wire.SetClockBytes];
        BinaryPrimitives.WriteUInt32LittleEndian(payload, bootId);
        BinaryPrimitives.WriteInt64LittleEndian(payload.AsSpan(4), (long)Math.Round(point.NodeS * 1e6));
        BinaryPrimitives.WriteInt64LittleEndian(payload.AsSpan(12), (long)Math.Round(point.UtcS * 1e6));
        BinaryPrimitives.WriteUInt32LittleEndian(payload.AsSpan(20), (uint)Math.Ceiling(point.WidthS * 1e6));
        return new(FrameType.SetClock, payload);
    }

    /// <summary>Null unless the frame is one, for that boot.</summary>
    public static SyncPoint? From(Frame frame, uint bootId) =>
        frame is { Type: FrameType.SetClock, Payload.Length: >= Wire.SetClockBytes } && frame.UInt32At(0) == bootId
            ? new(frame.Int64At(4) / 1e6, frame.Int64At(12) / 1e6, frame.UInt32At(20) / 1e6)
            : null;
}
