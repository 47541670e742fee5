using System.Security.Cryptography;

namespace AmbientVib.UseCases.Provenance;

/// <summary>What ties a report to the very files it was made from.</summary>
/// <param name="Sha256">In lower-case hexadecimal; null for an input that cannot be read again, such as a pipe.</param>
internal sealed record InputChecksum(string Name, long? SizeBytes, string? Sha256)
{
    private const int BufferBytes = 1 << 16;

    /// <summary>One for each file, and for a folder one for each file in it.</summary>
    public static IReadOnlyList<InputChecksum> Of(IEnumerable<string> paths) =>
        [.. paths.SelectMany(FilesAt).Distinct().Select(OfFile)];

    /// <summary>Null for a file that is empty or cannot be read.</summary>
    public static string? Sha256Of(string path) => OfFile(path).Sha256;

    private static IEnumerable<string> FilesAt(string path) =>
        Directory.Exists(path) ? Directory.EnumerateFiles(path).Order(StringComparer.Ordinal) : [path];

    // The name alone: a report goes to clients, who have no use for the engineer's folders.
    private static InputChecksum OfFile(string path)
    {
        var name = Path.GetFileName(path);
        try
        {
            // A pipe has no length, and opening it again would wait for a writer.
            if ((File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Length: 0 })
                return new(name, null, null);
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferBytes);
            return new(name, stream.Length, Convert.ToHexStringLower(SHA256.HashData(stream)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return new(name, null, null);
        }
    }
}
