using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>A line that could not be read.</summary>
/// <param name="Line">From 1 at the start of its block.</param>
internal sealed record LineFault(long Line, Phrase? Column, Finding Fault)
{
    public InputException ToException(long linesBefore) => new(
        Fault, place: Column is null ? Places.Line(linesBefore + Line) : Places.Joined(Places.Line(linesBefore + Line), Column));
}

/// <summary>A block of a text record, as bytes and then as columns of numbers. NaN marks a missing value.</summary>
internal sealed class RowBlock(int byteCapacity, int columnCount)
{
    /// <summary>With room for a line end after the last line.</summary>
    public byte[] Bytes { get; } = GC.AllocateUninitializedArray<byte>(byteCapacity + 1 + FastNumber.Overreach);

    public int ByteCount { get; private set; }

    /// <summary>Empty for the columns that are not read.</summary>
    public double[][] Columns { get; } = [.. Enumerable.Repeat(Array.Empty<double>(), columnCount)];

    public int RowCapacity { get; set; }

    public int RowCount { get; set; }

    public int LineCount { get; set; }

    /// <summary>Ends the reading.</summary>
    public LineFault? Fault { get; set; }

    /// <summary>The first of the lines of text at the block's end: a footer, unless more rows follow.</summary>
    public LineFault? TrailingText { get; set; }

    /// <summary>Lines that were garbled or cut short, from 1 at the start of the block.</summary>
    public List<int> DamagedLines { get; } = [];

    public ReadOnlySpan<double> this[int column] => Columns[column].AsSpan(0, RowCount);

    public void Reset(int byteCount)
    {
        (ByteCount, RowCount, LineCount, Fault, TrailingText) = (byteCount, 0, 0, null, null);
        Bytes[byteCount] = (byte)'\n';
        DamagedLines.Clear();
    }
}
