using System.Buffers.Binary;

namespace AmbientVib.Formats.Files;

/// <summary>Reads numbers at byte offsets, in a byte order that is known only once the file is open.</summary>
internal readonly ref struct EndianBytes(ReadOnlySpan<byte> bytes, bool isBigEndian)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;

    public short Int16At(int offset) =>
        isBigEndian
            ? BinaryPrimitives.ReadInt16BigEndian(bytes[offset..])
            : BinaryPrimitives.ReadInt16LittleEndian(bytes[offset..]);

    public ushort UInt16At(int offset) => (ushort)Int16At(offset);

    public int Int32At(int offset) =>
        isBigEndian
            ? BinaryPrimitives.ReadInt32BigEndian(bytes[offset..])
            : BinaryPrimitives.ReadInt32LittleEndian(bytes[offset..]);

    public float SingleAt(int offset) => BitConverter.Int32BitsToSingle(Int32At(offset));

    public double DoubleAt(int offset) =>
        isBigEndian
            ? BinaryPrimitives.ReadDoubleBigEndian(bytes[offset..])
            : BinaryPrimitives.ReadDoubleLittleEndian(bytes[offset..]);
}
