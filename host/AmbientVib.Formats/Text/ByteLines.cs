using System.Text;

namespace AmbientVib.Formats.Text;

/// <summary>
/// Reads a stream by lines, by blocks of whole lines or as plain bytes, in bounded memory. LF, CRLF or CR ends a line.
/// </summary>
internal sealed class ByteLines(Stream stream, Encoding encoding) : IDisposable
{
    private readonly byte[] buffer = new byte[2 * Limits.LineBytes];
    private int start;
    private int end;

    /// <summary>Of the line last read, from 1. Blocks and plain bytes do not advance it.</summary>
    public long LineNumber { get; private set; }

    public Phrase Place => Places.Line(LineNumber);

    /// <summary>Whether the line last read stopped at the end of the file, with no line end.</summary>
    public bool EndedOpen { get; private set; }

    public long BytesRead { get; private set; }

    /// <summary>Null at the end of the file.</summary>
    public string? ReadLine()
    {
        // A CR that is the buffer's last byte may yet be followed by its LF.
        var length = Unread.IndexOfAny((byte)'\n', (byte)'\r');
        if (length < 0 || length == Unread.Length - 1)
        {
            Refill();
            length = Unread.IndexOfAny((byte)'\n', (byte)'\r');
        }

        if (Unread.IsEmpty)
            return null;
        LineNumber++;
        EndedOpen = length < 0;
        length = EndedOpen ? Unread.Length : length;
        if (length > Limits.LineBytes)
            throw Limits.LineTooLong(LineNumber);
        var line = encoding.GetString(Unread[..length]);
        start += length + (Unread[length..] is [(byte)'\r', (byte)'\n', ..] ? 2 : EndedOpen ? 0 : 1);
        return line;
    }

    /// <summary>Fills the span unless the file ends, and returns the count.</summary>
    public int Read(Span<byte> bytes)
    {
        var count = Math.Min(bytes.Length, Unread.Length);
        Unread[..count].CopyTo(bytes);
        start += count;
        return count + ReadStream(bytes[count..]);
    }

    /// <summary>
    /// Reads whole lines into a block of at least twice <see cref="Limits.LineBytes"/>. Only the file's last line, or one
    /// that is too long, comes without its end.
    /// </summary>
    public int ReadBlock(Span<byte> block)
    {
        var count = Read(block);
        if (count < block.Length)
            return count;
        var whole = block[..(block[^1] == '\r' ? ^1 : ^0)].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        if (count - whole > Limits.LineBytes + 1)
            return count;
        block[whole..].CopyTo(buffer);
        (start, end) = (0, count - whole);
        return whole;
    }

    public void Dispose() => stream.Dispose();

    private Span<byte> Unread => buffer.AsSpan(start..end);

    private void Refill()
    {
        Unread.CopyTo(buffer);
        (start, end) = (0, end - start);
        end += ReadStream(buffer.AsSpan(end));
    }

    private int ReadStream(Span<byte> bytes)
    {
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        BytesRead += count;
        return count;
    }
}
