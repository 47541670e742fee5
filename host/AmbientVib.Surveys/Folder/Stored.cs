using System.Security.Cryptography;
using System.Text;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Surveys.Folder;

/// <summary>A value as it was read. Saving over it succeeds only while the file is still as it was then.</summary>
/// <param name="Revision">The hash of the file's text; that of no text for a file that is not there.</param>
internal sealed record Stored<T>(T Value, string Revision);

/// <summary>Reads and writes a survey's text files: each whole or not at all, and never over someone else's change.</summary>
internal static class StoredText
{
    private static readonly Lock Gate = new();

    public static string NoFile { get; } = RevisionOf("");

    public static Finding ChangedMeanwhile { get; } = Finding.Serious("changed-meanwhile");

    public static Stored<string> Read(string path)
    {
        var text = File.Exists(path) ? TextDecoder.ReadFile(path).Text : "";
        return new(text, RevisionOf(text));
    }

    public static Stored<T> Read<T>(string path, Func<string, string, T> parse)
    {
        var (text, revision) = Read(path);
        return new(parse(text, path), revision);
    }

    /// <summary>For a look in passing at a file whose faults are told elsewhere.</summary>
    public static T? OrNull<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <param name="revision">Of the text that the change was made to.</param>
    /// <returns>The new revision.</returns>
    public static string Write(string path, string text, string revision)
    {
        lock (Gate)
        {
            if (Read(path).Revision != revision)
                throw new InputException(ChangedMeanwhile, path);
            AtomicFile.WriteText(path, text);
            return RevisionOf(text);
        }
    }

    /// <summary>Runs a change to the folders with no other under way, and gives a refusal of the system as bad input.</summary>
    public static T Alone<T>(string folder, Func<T> change)
    {
        try
        {
            lock (Gate)
                return change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(folder, error);
        }
    }

    public static InputException Unwritable(string folder, Exception error) =>
        new(Finding.Serious("survey-unwritable", ("reason", error.Message)), folder, inner: error);

    private static string RevisionOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
