using System.Text;
using AmbientVib.Formats.Text;

namespace AmbientVib.Formats.Delimited;

/// <summary>Reads a line that is not plain: quoted, incomplete, a comment, a footer, damaged or wrong.</summary>
/// <param name="kinds">How each column is read.</param>
/// <param name="read">The columns that are read, in order.</param>
internal sealed class CarefulLineParser(DelimitedLayout layout, Encoding encoding, CellKind[] kinds, int[] read, bool hasTime)
{
    private readonly int? lastCellTail = LastCellTailOf(layout.FirstRows);

    /// <param name="endsOpen">Whether the file ends in this line, with no line end.</param>
    public void Parse(ReadOnlySpan<byte> bytes, bool endsOpen, RowBlock block)
    {
        if (bytes.Length > Limits.LineBytes && bytes.ContainsAnyExcept((byte)0))
        {
            block.Fault = new(block.LineCount, null, Limits.LongLine());
            return;
        }

        var line = encoding.GetString(bytes).TrimEnd('\u001A');
        if (string.IsNullOrWhiteSpace(line) || Dialect.IsComment(line))
            return;
        var cells = Cells.Split(line, layout.Separator);
        if (cells.TrueForAll(cell => cell.Length == 0) || RepeatsHeader(cells))
            return;
        if (TextSource.IsBinary(line))
        {
            SkipDamaged(block);
            return;
        }

        var fault = FillRow(cells, block);
        var isShort = cells.Count <= read[^1];
        if (fault is not null && !Dialect.IsValue(cells.ElementAtOrDefault(read[0]) ?? ""))
            block.TrailingText ??= fault;
        else if (endsOpen ? IsCutShort(cells, isShort, fault) : fault is null && isShort && layout.Separator == Cells.Blanks)
            SkipDamaged(block);
        else if (fault is not null)
            block.Fault = fault;
        else
            block.RowCount++;
    }

    /// <summary>Null unless all the first rows print their last cell alike.</summary>
    private static int? LastCellTailOf(IReadOnlyList<List<string>> rows) =>
        rows.Count > 4 && rows.SkipLast(1).Select(row => NumberStyle.TailOf(row[^1])).Distinct().ToList() is [> 0 and var tail]
            ? tail
            : null;

    private bool IsCutShort(List<string> cells, bool isShort, LineFault? fault)
    {
        if (fault is not null)
        {
            return cells[^1] is [.., '-' or '+' or 'e' or 'E' or '.']
                && !cells[^1].Any(letter => char.IsLetter(letter) && letter is not ('e' or 'E'));
        }

        var wasAlwaysWhole = layout.FirstRows.SkipLast(1).All(row => row.Count > read[^1] && row[read[^1]].Length > 0);
        return isShort || cells[read[^1]].Length == 0
            ? wasAlwaysWhole
            : cells.Count == read[^1] + 1 && NumberStyle.TailOf(cells[^1]) < lastCellTail;
    }

    private bool RepeatsHeader(List<string> cells) =>
        layout.Header is { } header && (cells.SequenceEqual(header.Names) || cells.SequenceEqual(header.Units));

    /// <summary>With no time column, the lost row must keep its place.</summary>
    private void SkipDamaged(RowBlock block)
    {
        block.DamagedLines.Add(block.LineCount);
        if (hasTime || block.TrailingText is not null)
            return;
        foreach (var column in read)
            block.Columns[column][block.RowCount] = double.NaN;
        block.RowCount++;
    }

    private LineFault? FillRow(List<string> cells, RowBlock block)
    {
        foreach (var column in read)
        {
            var cell = column < cells.Count ? cells[column] : "";
            if (ValueOf(cell, kinds[column]) is not { } value)
            {
                return Fault(block, column, kinds[column] == CellKind.Stamp ? Stamp.Refusal(cell) : NumberStyle.Refusal(cell));
            }

            block.Columns[column][block.RowCount] = value;
        }

        var extra = cells.FindIndex(Math.Min(kinds.Length, cells.Count), Dialect.IsValue);
        return extra < 0
            ? null
            : Fault(block, extra, Finding.Serious("row-too-long", ("cells", cells.Count), ("expected", kinds.Length)));
    }

    private double? ValueOf(string cell, CellKind kind)
    {
        if (Dialect.IsMissing(cell))
            return double.NaN;
        if (kind == CellKind.Stamp)
            return Stamp.TryParse(cell, layout.DateOrder, out var stamp) ? stamp.Seconds : null;
        return layout.Style.TryParse(cell, out var value) ? value : null;
    }

    private LineFault Fault(RowBlock block, int column, Finding fault) =>
        new(block.LineCount, Places.Column(column + 1, layout.Header?.LabelOf(column)?.Name), fault);
}
