namespace AmbientVib.Formats.Files;

/// <summary>Random access to a binary file, of which only a window stands in memory.</summary>
internal sealed class ByteWindow : IDisposable
{
    private readonly Stream stream;
    private readonly int readAheadBytes;
    private byte[] buffer = [];
    private long start;
    private int filled;

    public ByteWindow(InputFile file, int readAheadBytes)
    {
        this.readAheadBytes = readAheadBytes;
        Length = file.Length;
        stream = file.OpenSeekable();
    }

    public long Length { get; }

    /// <summary>Fewer bytes where the file ends. They are good until the next call.</summary>
    public ReadOnlySpan<byte> At(long offset, int count)
    {
        count = (int)Math.Clamp(Length - offset, 0, count);
        if (offset < start || offset + count > start + filled)
        {
            var wanted = (int)Math.Clamp(Length - offset, 0, count + readAheadBytes);
            if (buffer.Length < wanted)
                buffer = new byte[wanted];
            stream.Position = start = Math.Min(offset, stream.Length);
            filled = stream.ReadAtLeast(buffer.AsSpan(0, wanted), wanted, throwOnEndOfStream: false);
        }

        var first = (int)Math.Min(offset - start, filled);
        return buffer.AsSpan(first, Math.Min(count, filled - first));
    }

    public void Dispose() => stream.Dispose();
}
