using System.IO.Compression;
using System.IO.Hashing;
using AmbientVib.Formats.Phones;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Archives;

/// <summary>Reads the recordings in a zip archive, such as an export of phyphox or Sensor Logger, as one.</summary>
internal static class ZippedRecordings
{
    public static List<RecordingPart> Read(InputFile file, ReadContext context) => Zip.Read(file, archive =>
    {
        var entries = Chosen(archive, context);
        var parts = new List<RecordingPart>();
        var failures = new List<(string Name, InputException Error)>();
        var subject = context.Subject;
        foreach (var entry in entries)
        {
            var name = Wording.Printable(entry.FullName);
            context.Subject = entries.Count == 1 ? subject : subject is null ? name : Places.Joined(subject, name);
            try
            {
                CheckCrc(entry);
                parts.AddRange(KnownFormats.ReadUnpacked(new(name, entry.Length, entry.Open), context));
            }
            catch (InputException error)
            {
                failures.Add((name, error));
            }
        }

        context.Subject = subject;
        if (parts.Count == 0 && failures.Count > 0)
        {
            var (name, error) = failures.MaxBy(failure => failure.Error.Place is not null);
            throw error.Within(name);
        }

        foreach (var (name, error) in failures)
            context.Note(Finding.Caution("entry-left-out", ("reason", error.Cause)).About(name));
        return parts.Count > 0 ? parts : throw new InputException(Finding.Serious("archive-without-recording"));
    });

    private static List<ZipArchiveEntry> Chosen(ZipArchive archive, ReadContext context)
    {
        static int RankOf(ZipArchiveEntry entry) => PhoneApps.RankOf(Path.GetFileNameWithoutExtension(entry.Name));

        var entries = archive.Entries.Where(entry => entry.Length > 0 && !entry.FullName.Split('/', '\\').Any(IsAboutTheExport))
            .ToList();
        var ranked = entries.Where(entry => RankOf(entry) >= 0).ToList();
        if (ranked.Count == 0 || (ranked.Count == 1 && !entries.Exists(entry => entry.Name == "Metadata.csv")))
            return entries;

        // Sensor Logger stores the same motion up to three times over.
        var best = ranked.FindAll(entry => RankOf(entry) == ranked.Min(RankOf));
        context.NoteLeftOut([.. entries.Except(best).Select(entry => entry.Name)], Phrase.Of("left-out.same-motion"));
        return best;
    }

    /// <summary>phyphox's folder of device data, and what macOS adds to every archive.</summary>
    private static bool IsAboutTheExport(string name) => name is "meta" or "__MACOSX" or ['.', not '.', ..];

    /// <summary>.NET unpacks a damaged entry without a word.</summary>
    private static void CheckCrc(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var crc = new Crc32();
        crc.Append(stream);
        if (crc.GetCurrentHashAsUInt32() != entry.Crc32)
            throw new InputException(Finding.Serious("entry-damaged"));
    }
}
