using System.IO.Compression;

namespace AmbientVib.Formats.Archives;

/// <summary>Opens zip archives within the limits. .NET never unpacks more of an entry than the directory declares.</summary>
internal static class Zip
{
    public static bool IsZip(InputFile file) => file.Head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool Holds(InputFile file, string entryPrefix) =>
        Read(file, archive =>
            archive.Entries.Any(entry => entry.FullName.StartsWith(entryPrefix, StringComparison.OrdinalIgnoreCase)));

    public static T Read<T>(InputFile file, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = new ZipArchive(file.Open(), ZipArchiveMode.Read);
            if (archive.Entries.Count > Limits.ZipEntries)
                throw Limits.TooManyEntries();
            if (archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > Limits.UnpackedBytes(file.Length))
                throw Limits.UnpacksTooLarge();
            return read(archive);
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or EndOfStreamException)
        {
            throw ReadErrors.Damaged("zip", inner: error);
        }
    }
}
