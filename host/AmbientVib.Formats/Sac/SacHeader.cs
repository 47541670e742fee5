using System.Buffers.Binary;
using System.Text;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.Text;

namespace AmbientVib.Formats.Sac;

/// <summary>
/// The header of a SAC file: 70 floats, 40 integers and 192 bytes of text, in either byte order. -12345 means unset.
/// <code>
/// floats:    0 delta    5 b    57 cmpaz    58 cmpinc
/// integers:  0 year, day, hour, minute, second, millisecond    6 version    9 npts    15 iftype    16 idep    35 leven
/// text:      0 kstnm    24 khole    160 kcmpnm    168 knetwk
/// </code>
/// </summary>
internal sealed class SacHeader(byte[] bytes, bool isBigEndian)
{
    public const int Length = 632;

    /// <summary>Of the alphanumeric form: 14 of floats, 8 of integers and 8 of text.</summary>
    public const int Lines = 30;

    private const int Floats = 70;
    private const int Integers = 40;
    private const int TextOffset = 4 * (Floats + Integers);
    private const int Unset = -12345;

    public bool IsBigEndian => isBigEndian;

    public int Version => Integer(6);

    public int SampleCount => Integer(9);

    public double StepS => Float(0);

    public double BeginS => Float(5) is var begin && begin != Unset && Math.Abs(begin) < 1e10 ? begin : 0;

    /// <summary>Some Fortran compilers write true as -1.</summary>
    public bool IsEven => Integer(35) != 0;

    /// <summary>Types 2 and 3 are spectra, and 51 a surface; 4, general x against y, may well be time.</summary>
    public bool IsTimeHistory => Integer(15) is not (2 or 3 or 51);

    /// <summary>As the format defines them.</summary>
    public string? UnitText => Integer(16) switch
    {
        6 => "nm",
        7 => "nm/s",
        8 => "nm/s2",
        50 => "V",
        _ => null,
    };

    /// <summary>From north, and from straight up.</summary>
    public (double AzimuthDeg, double InclinationDeg) Orientation => (Float(57), Float(58));

    public SeedCodes Codes => new(Text(168), Text(0), Text(24), Text(160));

    /// <summary>The instant from which the file's times count.</summary>
    public DateTimeOffset? ReferenceUtc =>
        Enumerable.Range(0, 6).All(index => Integer(index) is >= 0 and < 10_000)
        && RecordHeader.UnixNs(Integer(0) + (Integer(0) < 100 ? 1900 : 0), Integer(1), Integer(2),
            Integer(3), Integer(4)) is { } unixNs
            ? DateTimeOffset.UnixEpoch.AddTicks(unixNs / TimeSpan.NanosecondsPerTick).AddMilliseconds(Integer(5))
            : null;

    public static SacHeader? OfBinary(ReadOnlySpan<byte> head)
    {
        if (head.Length < Length)
            return null;
        var bytes = head[..Length].ToArray();
        return Array.Find([new SacHeader(bytes, false), new SacHeader(bytes, true)], header => header.IsPlausible);
    }

    public static SacHeader? OfText(IReadOnlyList<string> lines)
    {
        const int NumberLines = (Floats + Integers) / 5;
        if (lines.Count < Lines || !lines.Take(NumberLines).Any(line => line.Contains("-12345", StringComparison.Ordinal)))
            return null;
        var numbers = lines.Take(NumberLines).SelectMany(FortranNumbers.Of).ToList();
        if (numbers.Count != Floats + Integers)
            return null;
        var bytes = new byte[Length];
        for (var index = 0; index < numbers.Count; index++)
        {
            var word = index < Floats ? BitConverter.SingleToInt32Bits((float)numbers[index]) : (int)numbers[index];
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(4 * index), word);
        }

        var text = string.Concat(lines.Take(NumberLines..Lines).Select(line => line.PadRight(24)[..24]));
        Encoding.Latin1.GetBytes(text, bytes.AsSpan(TextOffset));
        return new SacHeader(bytes, false) is { IsPlausible: true } header ? header : null;
    }

    private bool IsPlausible => Version is 6 or 7 && SampleCount >= 0 && Integer(35) is 0 or 1 or -1 or Unset
        && Integer(15) is (>= 1 and <= 4) or 51 or Unset;

    private float Float(int index) => new EndianBytes(bytes, isBigEndian).SingleAt(4 * index);

    private int Integer(int index) => new EndianBytes(bytes, isBigEndian).Int32At(4 * (Floats + index));

    private string Text(int offset)
    {
        var field = bytes.AsSpan(TextOffset + offset, 8);
        var code = SeedCodes.Code(field.IndexOf((byte)0) is >= 0 and var end ? field[..end] : field);
        return code == "-12345" ? "" : code;
    }
}
