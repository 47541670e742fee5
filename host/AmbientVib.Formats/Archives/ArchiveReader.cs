using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using AmbientVib.Formats.Phones;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Archives;

/// <summary>
/// Reads the recordings in a zip, tar or gzip file as one. Agencies put archives in archives, so all levels together share one
/// limit on what is unpacked.
/// </summary>
internal sealed class ArchiveReader
{
    private readonly ReadContext context;
    private readonly List<RecordingPart> parts = [];
    private readonly List<(string Name, InputException Error)> failures = [];
    private readonly Phrase? subject;
    private long bytesLeft;
    private int entries;

    private ArchiveReader(InputFile file, ReadContext context) =>
        (this.context, subject, bytesLeft) = (context, context.Subject, Limits.UnpackedBytes(file.Length));

    public static bool IsArchive(InputFile file) => Zip.IsZip(file) || IsGzip(file) || IsTar(file);

    public static List<RecordingPart> Read(InputFile file, ReadContext context)
    {
        var reader = new ArchiveReader(file, context);
        reader.Unpack(file, depth: 1);
        context.Subject = reader.subject;
        return reader.Finish();
    }

    /// <summary>.NET unpacks a damaged entry without a word.</summary>
    public static InputFile Checked(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var crc = new Crc32();
        crc.Append(stream);
        return crc.GetCurrentHashAsUInt32() == entry.Crc32
            ? new(Wording.Printable(entry.FullName), entry.Length, entry.Open)
            : throw new InputException(Finding.Serious("entry-damaged"));
    }

    private static bool IsGzip(InputFile file) => file.Head is [0x1F, 0x8B, 8, ..];

    private static bool IsTar(InputFile file) => file.Head.Length >= 512 && file.Head[257..].StartsWith("ustar"u8);

    /// <summary>phyphox's folder of device data, and what macOS adds to every archive.</summary>
    private static bool IsAboutTheExport(string path) =>
        path.Split('/', '\\').Any(name => name is "meta" or "__MACOSX" or ['.', not '.', ..]);

    private void Unpack(InputFile file, int depth)
    {
        try
        {
            if (Zip.IsZip(file))
                UnpackZip(file, depth);
            else if (IsGzip(file))
                UnpackGzip(file, depth);
            else
                UnpackTar(file, depth);
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw ReadErrors.Damaged(IsGzip(file) ? "gzip" : "tar", inner: error);
        }
    }

    private void UnpackZip(InputFile file, int depth) => Zip.Read(file, archive =>
    {
        var chosen = Chosen(archive);
        Spend(chosen.Sum(entry => entry.Length), chosen.Count);
        foreach (var entry in chosen)
            Take(Wording.Printable(entry.FullName), () => Checked(entry), depth);
        return chosen.Count;
    });

    /// <summary>The size that gzip states has only 32 bits, so the bytes are counted.</summary>
    private void UnpackGzip(InputFile file, int depth)
    {
        Stream Open() => new GZipStream(file.Open(), CompressionMode.Decompress);

        var (buffer, length) = (new byte[1 << 16], 0L);
        using (var stream = Open())
        {
            for (int count; (count = stream.Read(buffer)) > 0; length += count)
                Spend(count, 0);
        }

        var unpacked = new InputFile(Path.GetFileNameWithoutExtension(file.Name), length, Open);
        Take(unpacked.Name, () => unpacked, IsTar(unpacked) ? depth - 1 : depth);
    }

    private void UnpackTar(InputFile file, int depth)
    {
        using var tar = new TarReader(file.Open());
        while (ReadErrors.Guarded("tar", () => tar.GetNextEntry()) is { } entry)
        {
            Spend(0, 1);
            if (entry is not { DataStream: { } data, Length: > 0 } || IsAboutTheExport(entry.Name))
                continue;
            if (entry.Length > Math.Min(file.Length, Limits.WholeFileBytes))
                throw entry.Length > file.Length ? ReadErrors.Damaged("tar") : InputFile.TooLargeToReadWhole();
            var (name, bytes) = (Wording.Printable(entry.Name), new byte[entry.Length]);
            data.ReadExactly(bytes);
            Take(name, () => InputFile.Of(name, bytes), depth);
        }
    }

    private void Spend(long bytes, int count)
    {
        if ((bytesLeft -= bytes) < 0)
            throw Limits.UnpacksTooLarge();
        if ((entries += count) > Limits.ZipEntries)
            throw Limits.TooManyEntries();
    }

    private void Take(string name, Func<InputFile> open, int depth)
    {
        context.Subject = subject is null ? name : Places.Joined(subject, name);
        try
        {
            var file = open();
            if (Zip.IsZip(file))
                file = InputFile.Of(name, file.ReadAll());
            if (KnownFormats.ReadUnlessArchive(file, context) is { } read)
                parts.AddRange(read);
            else if (depth < Limits.ArchiveDepth)
                Unpack(file, depth + 1);
            else
                throw new InputException(Finding.Serious("archive-in-archive"));
        }
        catch (InputException error) when (bytesLeft >= 0 && entries <= Limits.ZipEntries)
        {
            failures.Add((name, error));
        }
    }

    private List<RecordingPart> Finish()
    {
        if (parts.Count == 0 && failures.Count > 0)
        {
            var (name, error) = failures.MaxBy(failure => failure.Error.Place is not null);
            throw error.Within(name);
        }

        // An agency adds spectra, plots and notes to its records. Only a fault in one of its own formats is a loss.
        var isPublished = parts.Exists(part => part.Stage is not null);
        var byIsLoss = failures.ToLookup(failure => isPublished
            ? failure.Error.Finding.Code is "file-damaged" or "entry-damaged" or "header-unreadable" or "no-samples"
            : failure.Error.Finding.Code is not ("no-time-history" or "not-a-recording"));
        var tables = parts.FindAll(part => isPublished && part.Recording.Format is FormatNames.Delimited or FormatNames.Series);
        parts.RemoveAll(tables.Contains);
        context.NoteLeftOut(
            [.. byIsLoss[false].Select(failure => failure.Name), .. tables.Select(part => part.Source)],
            Phrase.Of("left-out.no-time-history"));
        foreach (var (name, error) in byIsLoss[true])
            context.Note(Finding.Caution("entry-left-out", ("reason", error.Finding.Statement)).About(name));
        return parts.Count > 0 ? parts : throw new InputException(Finding.Serious("archive-without-recording"));
    }

    private List<ZipArchiveEntry> Chosen(ZipArchive archive)
    {
        static int RankOf(ZipArchiveEntry entry) => PhoneApps.RankOf(Path.GetFileNameWithoutExtension(entry.Name));

        var filled = archive.Entries.Where(entry => entry.Length > 0 && !IsAboutTheExport(entry.FullName)).ToList();
        var ranked = filled.FindAll(entry => RankOf(entry) >= 0);
        if (ranked.Count == 0 || (ranked.Count == 1 && !filled.Exists(entry => entry.Name == "Metadata.csv")))
            return filled;

        // Sensor Logger stores the same motion up to three times over.
        var best = ranked.FindAll(entry => RankOf(entry) == ranked.Min(RankOf));
        context.NoteLeftOut([.. filled.Except(best).Select(entry => entry.Name)], Phrase.Of("left-out.same-motion"));
        return best;
    }
}
