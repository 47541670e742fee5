using System.Collections.Concurrent;
using System.Security.Cryptography;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Folder;

/// <summary>The SHA-256 of a survey's files. Safe to share between threads.</summary>
internal sealed class Checksums
{
    private readonly ConcurrentDictionary<string, (string Stamp, string? Sha256)> known = new();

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
        var stamp = StampOf(path);
        if (!known.TryGetValue(path, out var last) || last.Stamp != stamp || last.Sha256 is null)
            known[path] = last = (stamp, InputChecksum.Sha256Of(path));
        return last.Sha256;
    }

    /// <summary>Has the files in a folder read again: a program can change one and keep its length and its time.</summary>
    public void Forget(string folder)
    {
        var start = folder + Path.DirectorySeparatorChar;
        foreach (var path in known.Keys.Where(path => path.StartsWith(start, StringComparison.Ordinal)))
            known.TryRemove(path, out _);
    }
}
