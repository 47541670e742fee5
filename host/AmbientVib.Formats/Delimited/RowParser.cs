using System.Runtime.CompilerServices;
using System.Text;
using AmbientVib.Formats.Text;

namespace AmbientVib.Formats.Delimited;

/// <summary>Turns a block of lines into numbers: straight from the bytes where a line is plain, and else with care.</summary>
internal sealed class RowParser
{
    private readonly DelimitedLayout layout;
    private readonly byte separator;
    private readonly byte decimalMark;

    /// <summary>How each column is read; <see cref="CellKind.Text"/> for those that are not.</summary>
    private readonly CellKind[] kinds;

    private readonly int[] read;
    private readonly CarefulLineParser careful;

    public RowParser(DelimitedLayout layout, IReadOnlyList<ColumnGroup> groups, Encoding encoding)
    {
        this.layout = layout;
        separator = (byte)layout.Separator;
        var hasCommas = layout.Style.Comma == NumberStyle.Role.Decimal && layout.Separator != ',';
        decimalMark = (byte)(hasCommas ? ',' : layout.Style.Point == NumberStyle.Role.Decimal ? '.' : '\0');
        var times = groups.SelectMany(group => new[] { group.Time?.Column, group.Time?.DateColumn }).OfType<int>().ToList();
        read = [.. times.Concat(groups.SelectMany(group => group.Channels).Select(channel => channel.Column)).Distinct().Order()];
        kinds = [.. layout.Kinds.Select((kind, column) =>
            !read.Contains(column) ? CellKind.Text : kind == CellKind.Stamp ? kind : CellKind.Number)];
        careful = new(layout, encoding, kinds, read, hasTime: times.Count > 0);
    }

    public int ColumnCount => kinds.Length;

    public void Parse(RowBlock block)
    {
        var text = block.Bytes.AsSpan();
        for (var at = 0; at < block.ByteCount && block.Fault is null;)
        {
            if (block.RowCount == block.RowCapacity && !Grow(block))
                return;
            var rowsBefore = block.RowCount;
            at = ParsePlainLines(text, at, block);
            if (at < block.ByteCount && block.RowCount < block.RowCapacity)
            {
                CheckNoTextAbove(block, rowsBefore);
                rowsBefore = block.RowCount;
                var end = at + text[at..].IndexOfAny((byte)'\n', (byte)'\r');
                block.LineCount++;
                careful.Parse(text[at..end], end == block.ByteCount, block);
                at = AfterLineEnd(text, end);
            }

            CheckNoTextAbove(block, rowsBefore);
        }
    }

    private static void CheckNoTextAbove(RowBlock block, int rowsBefore)
    {
        if (block.RowCount > rowsBefore && block.TrailingText is not null)
            block.Fault = block.TrailingText;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AfterLineEnd(ReadOnlySpan<byte> text, int end) =>
        end + (text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);

    private bool Grow(RowBlock block)
    {
        // A value takes two bytes at least, so only rows far shorter than the header can need more.
        if ((long)block.RowCount * read.Length > (4L * block.ByteCount) + 4096)
        {
            block.Fault = new(block.LineCount, null, Finding.Serious("rows-too-short"));
            return false;
        }

        block.RowCapacity = Math.Max(2 * block.RowCapacity, 16 + (block.ByteCount / (10 * kinds.Length)));
        foreach (var column in read)
            Array.Resize(ref block.Columns[column], block.RowCapacity);
        return true;
    }

    /// <summary>
    /// Returns the start of the first line that it leaves: one that is not plain, or for which there is no room.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParsePlainLines(ReadOnlySpan<byte> text, int lineStart, RowBlock block)
    {
        var (columns, kinds, separator, decimalMark) = (block.Columns, this.kinds, this.separator, this.decimalMark);
        var row = block.RowCount;
        while (row < block.RowCapacity && lineStart < block.ByteCount)
        {
            var at = lineStart;
            for (var column = 0; column < kinds.Length && at >= 0; column++)
            {
                if (text[at] <= ' ')
                    at = AfterBlanks(text, at);
                if (kinds[column] == CellKind.Number)
                {
                    at = FastNumber.Parse(text, at, decimalMark, out var value);
                    columns[column][row] = value;
                }
                else
                {
                    at = ParseOtherCell(text, at, column, columns[column], row);
                }

                if (at >= 0 && column + 1 < kinds.Length)
                    at = text[at] == separator ? at + 1 : AfterPaddedSeparator(text, at);
            }

            while (at >= 0 && (text[at] == separator || text[at] is (byte)' ' or (byte)'\t'))
                at++;

            // The file's last line, if it has no end, may have been cut short.
            if (at < 0 || text[at] is not ((byte)'\n' or (byte)'\r') || at == block.ByteCount
                || at - lineStart > Limits.LineBytes)
            {
                break;
            }

            lineStart = AfterLineEnd(text, at);
            row++;
        }

        block.LineCount += row - block.RowCount;
        block.RowCount = row;
        return lineStart;
    }

    private int AfterBlanks(ReadOnlySpan<byte> text, int at)
    {
        while (text[at] == ' ' || (separator == ' ' && text[at] == '\t'))
            at++;
        return at;
    }

    private int AfterPaddedSeparator(ReadOnlySpan<byte> text, int at)
    {
        var next = AfterBlanks(text, at);
        return separator == ' ' ? (next > at ? next : -1) : text[next] == separator ? next + 1 : -1;
    }

    /// <summary>Reads a stamp, or passes over a cell that is not read.</summary>
    private int ParseOtherCell(ReadOnlySpan<byte> text, int at, int column, double[] values, int row)
    {
        const int LongestStamp = 48;
        var cell = text[at..][..text[at..].IndexOfAny(separator, (byte)'\n', (byte)'\r')];
        if (cell is [(byte)'"' or (byte)'#' or (byte)'%' or (byte)'/', ..]
            || (separator == ' ' && (cell.IsEmpty || cell.Contains((byte)'\t'))))
        {
            return -1;
        }

        if (kinds[column] == CellKind.Text)
            return at + cell.Length;
        Span<char> characters = stackalloc char[LongestStamp];
        if (Ascii.ToUtf16(cell, characters, out var length) != System.Buffers.OperationStatus.Done
            || !Stamp.TryParse(characters[..length], layout.DateOrder, out var stamp))
        {
            return -1;
        }

        values[row] = stamp.Seconds;
        return at + cell.Length;
    }
}
