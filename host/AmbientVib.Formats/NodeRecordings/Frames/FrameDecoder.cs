using System.Buffers.Binary;
using System.IO.Hashing;
using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Frames;

/// <summary>
/// Finds whole frames in a stream of bytes. After damage it moves on by one byte, so no sound frame is passed over.
/// </summary>
internal sealed class FrameDecoder
{
    private byte[] buffer = new byte[4 * Wire.MostFrameBytes];
    private int readAt;
    private int filled;
    private bool isInDamage;

    /// <summary>Stretches of bytes that belonged to no sound frame.</summary>
    public long DamagedStretches { get; private set; }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        buffer.AsSpan(readAt..filled).CopyTo(buffer);
        filled -= readAt;
        readAt = 0;
        if (filled + bytes.Length > buffer.Length)
            Array.Resize(ref buffer, filled + bytes.Length);
        bytes.CopyTo(buffer.AsSpan(filled));
        filled += bytes.Length;
    }

    public void Clear() => readAt = filled;

    /// <summary>Null when more bytes are needed.</summary>
    public Frame? Next()
    {
        for (; filled - readAt >= Wire.HeaderBytes; readAt++)
        {
            var rest = buffer.AsSpan(readAt..filled);
            if (rest is [Wire.FirstSync, Wire.SecondSync, ..] && (rest[Wire.LengthAt] ^ rest[Wire.LengthCheckAt]) == 0xFF)
            {
                var covered = Wire.HeaderBytes + rest[Wire.LengthAt];
                if (rest.Length < covered + Wire.CrcBytes)
                    return null;
                if (Crc32.HashToUInt32(rest[..covered]) == BinaryPrimitives.ReadUInt32LittleEndian(rest[covered..]))
                {
                    readAt += covered + Wire.CrcBytes;
                    isInDamage = false;
                    return new((FrameType)rest[Wire.TypeAt], rest[Wire.HeaderBytes..covered].ToArray(), rest[Wire.VersionAt]);
                }
            }

            if (!isInDamage)
                DamagedStretches++;
            isInDamage = true;
        }

        return null;
    }
}
