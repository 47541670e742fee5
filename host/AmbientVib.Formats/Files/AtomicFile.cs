using System.Collections.Concurrent;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Files;

/// <summary>Writes a file whole or not at all, through a temporary file beside it.</summary>
internal static class AtomicFile
{
    /// <summary>The path that each temporary file now being written is meant for.</summary>
    private static readonly ConcurrentDictionary<string, string> Unfinished = new();

    /// <summary>For Ctrl-C during a long write, which ends the process without running its finally blocks.</summary>
    public static void DiscardUnfinished(string path)
    {
        foreach (var temporary in Unfinished.Where(each => each.Value == path).Select(each => each.Key).Where(File.Exists))
            File.Delete(temporary);
    }

    public static void WriteText(string path, string text) =>
        Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        Unfinished[temporary] = path;
        try
        {
            if (Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder)
                Directory.CreateDirectory(folder);
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            Replace(path, temporary);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = Directory.Exists(path)
                ? Phrase.Of("reading.is-folder")
                : error.Message.Replace(temporary, path, StringComparison.Ordinal);
            throw new InputException(Finding.Serious("file-not-written", ("reason", reason)), path, inner: error);
        }
        finally
        {
            Unfinished.TryRemove(temporary, out _);
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    /// <summary>Windows refuses while anyone has the file open, as another page or a virus scanner does for a moment.</summary>
    private static void Replace(string path, string temporary)
    {
        const int LongestWaitMs = 1024;
        for (var waitMs = 1; ; waitMs *= 2)
        {
            try
            {
                File.Move(temporary, path, overwrite: true);
                return;
            }
            catch (Exception error) when (OperatingSystem.IsWindows() && waitMs <= LongestWaitMs
                && error is IOException or UnauthorizedAccessException && File.Exists(path))
            {
                Thread.Sleep(waitMs);
            }
        }
    }
}
