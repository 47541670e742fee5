using System.Buffers.Binary;
using System.IO.Hashing;
using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>One frame of the wire protocol. Bytes after a payload's known fields are ignored, so that it can grow.</summary>
internal readonly record struct Frame(FrameType Type, byte[] Payload, int Version = Wire.Version)
{
    public byte[] ToBytes()
    {
        byte[] bytes =
        [
            Wire.FirstSync, Wire.SecondSync, (byte)Version, (byte)Type, (byte)Payload.Length, (byte)~Payload.Length,
            .. Payload,
            0, 0, 0, 0,
        ];
        var crc = Crc32.HashToUInt32(bytes.AsSpan(..^Wire.CrcBytes));
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(^Wire.CrcBytes..), crc);
        return bytes;
    }

    public ushort UInt16At(int at) => BinaryPrimitives.ReadUInt16LittleEndian(Payload.AsSpan(at));

    public uint UInt32At(int at) => BinaryPrimitives.ReadUInt32LittleEndian(Payload.AsSpan(at));

    public long Int64At(int at) => BinaryPrimitives.ReadInt64LittleEndian(Payload.AsSpan(at));
}
