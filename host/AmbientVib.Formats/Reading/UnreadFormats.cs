using System.Buffers.Binary;
using System.Text;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Reading;

/// <summary>Formats that are known here and not read. Each is refused by its name, with a way to convert it.</summary>
internal static class UnreadFormats
{
    private const int BlockBytes = 1024;

    /// <summary>The error for a file that starts as such a format does; null for any other.</summary>
    public static InputException? RefusalOf(InputFile file)
    {
        var head = file.Head;
        if (SeismicFormatOf(head) is { } seismic)
            return new(Finding.Serious("format-needs-obspy", ("format", seismic)));
        if (LoggerFormatOf(head) is { } logger)
            return new(Finding.Serious("format-needs-export", ("format", logger)));
        if (ArchiveOf(head) is { } archive)
            return new(Finding.Serious("archive-not-read", ("format", archive)));
        return DocumentOf(head) is { } document ? new(Finding.Serious("not-a-recording", ("format", document))) : null;
    }

    /// <summary>For a binary file that nothing in it names. Its extension is then the only hint.</summary>
    public static InputException RefusalByName(InputFile file) => Path.GetExtension(file.Name).ToLowerInvariant() switch
    {
        ".trc" => new(Finding.Serious("format-needs-export", ("format", "Tromino TRC"))),
        ".d7d" or ".dxd" or ".dxz" => new(Finding.Serious("format-needs-export", ("format", "Dewesoft"))),
        ".gcf" => new(Finding.Serious("format-needs-obspy", ("format", "Güralp GCF"))),
        ".evt" => new(Finding.Serious("format-needs-obspy", ("format", "Kinemetrics EVT"))),
        ".sgy" or ".segy" => new(Finding.Serious("format-needs-obspy", ("format", "SEG-Y"))),
        ".mat" => new(Finding.Serious("format-needs-export", ("format", "MATLAB 4"))),
        _ => new(Finding.Serious("format-unknown")),
    };

    private static string? SeismicFormatOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'K', 0 or 1, < 8, _, 0, 0, 0, 1, ..] or [(byte)'K', 0, < 8, _, 1, 0, 0, 0, ..] => "Kinemetrics EVT",
        [0x55, 0x3A, < 8, < 8, ..] or [0x3A, 0x55, < 8, < 8, ..] => "SEG-2",
        [0xC3, 0x40 or 0xF0, 0xF1 or 0x40, ..] => "SEG-Y",
        _ when head.StartsWith("WID2 "u8) || head.StartsWith("WID1 "u8) || head.StartsWith("BEGIN GSE"u8) => "GSE",
        _ when head.StartsWith("DELTA: "u8) => "Seismic Handler",
        _ when !IsBinary(head) => null,
        _ when head.StartsWith("C 1 "u8) || head.StartsWith("C01 "u8) => "SEG-Y",
        _ when IsReftek(head) && (head.Length == BlockBytes || IsReftek(head[BlockBytes..])) => "REFTEK 130",
        _ when IsGcf(head) => "Güralp GCF",
        [0, _, _, _, _, _, _, _, _, _, ..] when IsBcdTime(head[5..]) && head[..4].ContainsAnyExcept((byte)0) => "WIN",
        _ => null,
    };

    private static string? LoggerFormatOf(ReadOnlySpan<byte> head) => head switch
    {
        [_, _, _, 0, 0x19 or 0x20, _, _, _, _, _, _, ..] when IsBcdTime(head[6..]) => "WIN32",
        [0x1A, 0x45, 0xDF, 0xA3, ..] => "enDAQ IDE (EBML)",
        [0x80, >= 2 and <= 5, ..] => "Python pickle",
        _ when head.StartsWith("MULTI_STREAM_FILE"u8) => "Dewesoft",
        _ when head.StartsWith("MDF     "u8) => "ASAM MDF",
        _ when head.StartsWith("PAR1"u8) => "Parquet",
        _ when head.StartsWith("SQLite format"u8) => "SQLite",
        _ when head.StartsWith("CDF\u0001"u8) || head.StartsWith("CDF\u0002"u8) => "netCDF 3",
        _ when head.StartsWith("fLaC"u8) => "FLAC",
        _ when head.StartsWith("TDSh"u8) => "TDMS index",
        _ when head[..Math.Min(head.Length, 80)].IndexOf("GNS Science"u8) >= 0 => "GeoNet V1A/V2A",
        _ => null,
    };

    private static string? ArchiveOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => "xz",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
        [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', ..] => "bzip2",
        _ => head.StartsWith("Rar!\u001A"u8) ? "RAR" : null,
    };

    private static string? DocumentOf(ReadOnlySpan<byte> head) => head switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "PNG",
        [0xFF, 0xD8, 0xFF, ..] => "JPEG",
        _ when head.StartsWith("%PDF-"u8) => "PDF",
        _ when head.StartsWith("%!PS"u8) => "PostScript",
        _ when head.StartsWith("GIF8"u8) => "GIF",
        _ when head.StartsWith("<!DOCTYPE html"u8) || head.StartsWith("<html"u8) => "HTML",
        _ => head.StartsWith("<?xml"u8) ? "XML" : null,
    };

    private static bool IsBinary(ReadOnlySpan<byte> head) =>
        TextSource.IsBinary(TextDecoder.Detect(head, null).GetString(head[..Math.Min(head.Length, 4 * BlockBytes)]));

    /// <summary>Packets of 1024 bytes, each of which starts with its type.</summary>
    private static bool IsReftek(ReadOnlySpan<byte> packet) => packet.Length >= BlockBytes
        && Encoding.Latin1.GetString(packet[..2]).IsAmong(" AD CD DS DT EH ET FD OM SC SH ");

    /// <summary>A block's first sample and all its differences add up to the last sample, which it repeats.</summary>
    private static bool IsGcf(ReadOnlySpan<byte> block)
    {
        if (block.Length < BlockBytes || (block[14] & 7) is not (1 or 2 or 4) || block[15] is 0 or > 250 || block[13] == 0)
            return false;
        var (size, end) = (4 / (block[14] & 7), 20 + (4 * block[15]));
        var sample = BinaryPrimitives.ReadInt32BigEndian(block[16..]);
        for (var at = 20; at < end; at += size)
            sample += BinaryPrimitives.ReadInt32BigEndian(block[at..]) >> (32 - (8 * size));
        return sample == BinaryPrimitives.ReadInt32BigEndian(block[end..]);
    }

    /// <summary>Month, day, hour, minute and second, each as two decimal digits in a byte.</summary>
    private static bool IsBcdTime(ReadOnlySpan<byte> bytes) =>
        bytes is [>= 1 and <= 0x12, >= 1 and <= 0x31, <= 0x23, <= 0x59, <= 0x60, ..]
        && bytes[..5].ToArray().All(pair => (pair & 15) <= 9);
}
