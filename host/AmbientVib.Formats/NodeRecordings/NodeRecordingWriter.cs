using System.Buffers;
using System.Diagnostics;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>
/// Appends miniSEED 3 records to a new file. Nothing written is ever changed, so a crash can tear only the end.
/// </summary>
/// <param name="path">Null for a stream that is no file.</param>
internal sealed class NodeRecordingWriter(Stream stream, string? path = null) : IDisposable
{
    /// <summary>
    /// Commits come closer than this only in accelerated time, where waiting for the disk each time would dominate.
    /// </summary>
    private static readonly TimeSpan ShortestSyncInterval = TimeSpan.FromSeconds(0.2);

    private readonly ArrayBufferWriter<byte> batch = new();
    private readonly ArrayBufferWriter<byte> extraHeaders = new();
    private long lastSyncTimestamp;
    private bool hasFailed;

    public string? Path => path;

    /// <summary>Nothing has been committed yet.</summary>
    public bool IsEmpty { get; private set; } = true;

    public static NodeRecordingWriter Create(string path)
    {
        try
        {
            if (System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)) is { } folder)
                Directory.CreateDirectory(folder);
            return new(new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0), path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw System.IO.Path.Exists(path)
                ? new InputException(Finding.Serious("recording-exists"), path)
                : new InputException(
                    Finding.Serious("recording-not-created", ("reason", error.Message.TrimEnd('.'))), path, inner: error);
        }
    }

    /// <summary>Adds one record for each axis to the next commit.</summary>
    /// <param name="counts">x, y and z of each sample in turn.</param>
    public void Append(string[] sourceIds, NodeHeader header, double startUtcS, double rateHz, ReadOnlySpan<int> counts)
    {
        extraHeaders.ResetWrittenCount();
        NodeHeaderJson.Write(header, extraHeaders);
        var startUnixNs = (long)Math.Round(startUtcS * 1e6) * 1000;
        var samples = new int[counts.Length / sourceIds.Length];
        for (var axis = 0; axis < sourceIds.Length; axis++)
        {
            for (var i = 0; i < samples.Length; i++)
                samples[i] = counts[(i * sourceIds.Length) + axis];
            batch.Write(MiniSeed3.Write(sourceIds[axis], startUnixNs, rateHz, samples, extraHeaders.WrittenSpan));
        }
    }

    /// <summary>Puts the appended records on the disk. After one failure it does nothing more.</summary>
    public void Commit()
    {
        if (hasFailed || batch.WrittenCount == 0)
            return;
        try
        {
            stream.Write(batch.WrittenSpan);
            batch.ResetWrittenCount();
            IsEmpty = false;
            if (Stopwatch.GetElapsedTime(lastSyncTimestamp) >= ShortestSyncInterval)
                Sync();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            hasFailed = true;
            throw new InputException(
                Finding.Serious("recording-cannot-grow", ("reason", error.Message.TrimEnd('.'))), path, inner: error);
        }
    }

    /// <summary>A file that never got a sample is removed, so that its name can be used again.</summary>
    public void Dispose()
    {
        try
        {
            Sync();
        }
        catch (IOException)
        {
            // The records are with the operating system, and an error thrown here would hide the one that ended the recording.
        }

        stream.Dispose();
        if (IsEmpty && path is not null)
            File.Delete(path);
    }

    private void Sync()
    {
        lastSyncTimestamp = Stopwatch.GetTimestamp();
        if (stream is FileStream { CanWrite: true } file)
            file.Flush(flushToDisk: true);
    }
}
