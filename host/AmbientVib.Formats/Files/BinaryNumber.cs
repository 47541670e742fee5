using System.Buffers.Binary;

namespace AmbientVib.Formats.Files;

/// <summary>How a binary file stores a number.</summary>
/// <param name="Kind">As NumPy writes it: i for signed, u for unsigned and f for floating point.</param>
internal readonly record struct BinaryNumber(char Kind, int Bytes, bool IsBigEndian = false)
{
    public bool IsValid => Kind == 'f' ? Bytes is 2 or 4 or 8 : Kind is 'i' or 'u' && Bytes is 1 or 2 or 3 or 4 or 8;

    /// <summary>The number that the bytes start with.</summary>
    public double Read(ReadOnlySpan<byte> bytes)
    {
        Span<byte> word = stackalloc byte[sizeof(ulong)];
        word.Clear();
        bytes[..Bytes].CopyTo(word);
        if (IsBigEndian)
            word[..Bytes].Reverse();
        var bits = BinaryPrimitives.ReadUInt64LittleEndian(word);
        return (Kind, Bytes) switch
        {
            ('f', 2) => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ('f', 4) => BitConverter.UInt32BitsToSingle((uint)bits),
            ('f', _) => BitConverter.UInt64BitsToDouble(bits),
            ('i', _) => (long)(bits << (64 - (8 * Bytes))) >> (64 - (8 * Bytes)),
            _ => bits,
        };
    }

    /// <summary>As many whole numbers as the bytes hold, one every so many bytes.</summary>
    public double[] ReadAll(ReadOnlySpan<byte> bytes, int strideBytes)
    {
        var values = new double[bytes.Length < Bytes ? 0 : ((bytes.Length - Bytes) / strideBytes) + 1];
        for (var index = 0; index < values.Length; index++)
            values[index] = Read(bytes[(index * strideBytes)..]);
        return values;
    }
}
