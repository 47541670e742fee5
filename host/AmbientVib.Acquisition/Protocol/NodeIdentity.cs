using System.Net;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Protocol;

/// <summary>A node's answer to a hello.</summary>
/// <param name="Address">On its Wi-Fi network, once it has joined one.</param>
internal sealed record NodeIdentity(
    NodeSerial Serial, uint BootId, IPAddress? Address, int FirmwareVersion, int RingFrames, bool HasCode)
{
    /// <summary>It describes its sensors and takes the time.</summary>
    public bool IsDescribing => FirmwareVersion >= Wire.DescribingFirmware;

    public static NodeIdentity? From(Frame frame)
    {
        if (frame is not { Type: FrameType.Identity, Payload.Length: >= Wire.IdentityBytes })
            return null;
        var address = frame.UInt32At(12) == 0 ? null : new IPAddress(frame.Payload.AsSpan(12, 4));
        return new(
            new(frame.Int64At(0)), frame.UInt32At(8), address, frame.UInt16At(16), frame.UInt16At(18),
            (frame.Payload[20] & 1) != 0);
    }
}
