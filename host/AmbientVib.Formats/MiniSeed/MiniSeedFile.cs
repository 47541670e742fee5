using System.Text.Json;

namespace AmbientVib.Formats.MiniSeed;

/// <summary>One sound record, decoded.</summary>
/// <param name="ExtraHeaders">A JSON object, or nothing.</param>
internal sealed record MiniSeedRecord(
    string SourceId, long StartUnixNs, double RateHz, ReadOnlyMemory<byte> ExtraHeaders, double[] Samples)
{
    public int SampleCount => Samples.Length;
}

/// <summary>Finds the records of either version in a file, passing over whatever lies between them.</summary>
internal static class MiniSeedFile
{
    public const int ScanAheadBytes = 1 << 20;

    /// <summary>Reaches past the blockettes, and to the next record where no blockette gives the length.</summary>
    private const int HeaderSearchBytes = 8192 + MiniSeed2.FixedLength;

    /// <summary>The first record may be damaged, or follow the control headers of a full SEED volume.</summary>
    public static bool IsMiniSeed(InputFile file) =>
        FirstRecord(file.Head) is not null || file.Head.StartsWith(MiniSeed3.Signature)
        || file.Head.StartsWith("000001V 01"u8);

    /// <summary>Whether the first sound record's extra headers have the key at their top level.</summary>
    public static bool FirstRecordHas(InputFile file, ReadOnlySpan<byte> key)
    {
        if (FirstRecord(file.Head) is not var (offset, header) || header.ExtraLength == 0)
            return false;
        using var extra = ParseJson(ExtraHeadersOf(header, file.Head[offset..]).ToArray());
        return extra?.RootElement is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty(key, out _);
    }

    /// <summary>The sound records in the order of the file. The context is told what was passed over.</summary>
    public static IEnumerable<MiniSeedRecord> ReadRecords(InputFile file, ReadContext context)
    {
        using var window = new ByteWindow(file, ScanAheadBytes);
        var damaged = 0;
        foreach (var (offset, header) in Scan(window, context))
        {
            var samples = new double[header.HoldsSamples ? header.SampleCount : 0];
            var record = window.At(offset, header.Length);
            var isSound = samples.Length == 0 || SampleCodec.Decode(header, record, samples) == DecodeResult.Sound;
            var extra = ExtraHeadersOf(header, record).ToArray();
            context.ReportProgress(offset, file);
            if (isSound)
                yield return new(header.SourceId, header.StartUnixNs, header.RateHz, extra, samples);
            else
                damaged++;
        }

        NoteDamaged(damaged, context);
    }

    /// <summary>The headers of the whole records whose CRC, if they have one, is right.</summary>
    public static IEnumerable<(long Offset, RecordHeader Header)> Scan(ByteWindow window, ReadContext context)
    {
        long skipped = 0, firstSkipped = 0, checkedInVain = 0;
        for (long offset = 0; offset < window.Length;)
        {
            // A file full of false starts could otherwise be checked over and over.
            var header = checkedInVain > 16 * window.Length ? null : HeaderAt(window.At(offset, HeaderSearchBytes));
            if (header is { } found && offset + found.Length <= window.Length)
            {
                if (IsSound(found, window.At(offset, found.Length)))
                {
                    if (found.HoldsSamples && !Enum.IsDefined(found.Encoding))
                        context.Note(Finding.Caution("miniseed-encoding-unknown", ("encoding", (int)found.Encoding)));
                    else
                        yield return (offset, found);
                    offset += found.Length;
                    continue;
                }

                checkedInVain += found.Length;
            }

            // Writers pad with zeros, and with blank records that hold only a sequence number.
            var isPadding = skipped == 0 && !window.At(offset, 8).ContainsAnyExcept(MiniSeed2.SequenceBytes);
            if (!isPadding && skipped++ == 0)
                firstSkipped = offset;
            offset++;
        }

        if (skipped > 0)
            context.Note(Finding.Caution("bytes-damaged", ("count", skipped), ("firstByte", firstSkipped)));
    }

    public static void NoteDamaged(int records, ReadContext context)
    {
        if (records > 0)
            context.Note(Finding.Caution("miniseed-records-damaged", ("count", records)));
    }

    public static ReadOnlySpan<byte> ExtraHeadersOf(RecordHeader header, ReadOnlySpan<byte> record) =>
        record.Slice(header.DataOffset - header.ExtraLength, header.ExtraLength);

    public static JsonDocument? ParseJson(byte[] json)
    {
        try
        {
            return System.Text.Unicode.Utf8.IsValid(json) ? JsonDocument.Parse(json) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static RecordHeader? HeaderAt(ReadOnlySpan<byte> bytes) => MiniSeed3.Parse(bytes) ?? MiniSeed2.Parse(bytes);

    private static bool IsSound(RecordHeader header, ReadOnlySpan<byte> record) =>
        record.Length >= header.Length && (header.Version == 2 || MiniSeed3.HasSoundCrc(record[..header.Length]))
        && (!header.HoldsSamples || !Enum.IsDefined(header.Encoding) || SampleCodec.HasRoom(header));

    private static (int Offset, RecordHeader Header)? FirstRecord(ReadOnlySpan<byte> head)
    {
        const int SearchedBytes = 1 << 16;
        const int MostFalseStarts = 16;
        const int Version2Alignment = 128;
        var searched = head[..Math.Min(head.Length, SearchedBytes)];
        for (int offset = 0, tries = 0; tries < MostFalseStarts
            && searched[offset..].IndexOf(MiniSeed3.Signature) is >= 0 and var next; tries++)
        {
            if (MiniSeed3.Parse(head[(offset + next)..]) is { } header && IsSound(header, head[(offset + next)..]))
                return (offset + next, header);
            offset += next + 1;
        }

        for (var offset = 0; offset < searched.Length; offset += Version2Alignment)
        {
            if (MiniSeed2.Parse(head[offset..]) is { } header)
                return (offset, header);
        }

        return null;
    }
}
