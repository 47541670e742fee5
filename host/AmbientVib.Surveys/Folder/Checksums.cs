using System.Collections.Concurrent;
using System.Security.Cryptography;
using AmbientVib.Signals;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Folder;

/// <summary>The SHA-256 of a survey's files. Safe to share between threads.</summary>
internal sealed class Checksums
{
    private readonly ConcurrentDictionary<string, (string Stamp, Lazy<string?> Sha256)> known = new();

    /// <summary>Changes whenever the file is written.</summary>
    public static string StampOf(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is { } target ? new(Path.Combine(file.DirectoryName!, target)) : file) is { Exists: true } found
            ? $"{found.Length} {found.LastWriteTimeUtc.Ticks}"
            : "missing";
    }

    /// <summary>Without carriage returns, which git adds to text on Windows. Null for a file that is not there.</summary>
    public static string? OfText(string path) => File.Exists(path) ? OfText(File.ReadAllBytes(path)) : null;

    public static string OfText(byte[] bytes) =>
        Convert.ToHexStringLower(SHA256.HashData(Array.FindAll(bytes, each => each != '\r')));

    /// <summary>Of a recording, which is read again only once it has been written to.</summary>
    public string? Of(string path)
    {
        (string Stamp, Lazy<string?>) fresh = (StampOf(path), new(() => InputChecksum.Sha256Of(path)));
        var sha256 = known.AddOrUpdate(path, fresh, (_, last) => last.Stamp == fresh.Stamp ? last : fresh).Sha256.Value;

        // Another program may have locked it only for a moment.
        if (sha256 is null)
            known.TryRemove(path, out _);
        return sha256;
    }

    /// <summary>Reads a survey's recordings while its browser is still starting. A fault is left for the pages to tell.</summary>
    public void ReadAhead(Survey survey, CancellationToken cancellation)
    {
        try
        {
            foreach (var path in survey.Records.SelectMany(record => record.ReachablePaths([])))
            {
                cancellation.ThrowIfCancellationRequested();
                Of(path);
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
        }
    }

    /// <summary>Has the files in a folder read again: a program can change one and keep its length and its time.</summary>
    public void Forget(string folder)
    {
        var start = folder + Path.DirectorySeparatorChar;
        foreach (var path in known.Keys.Where(path => path.StartsWith(start, StringComparison.Ordinal)))
            known.TryRemove(path, out _);
    }
}
