using AmbientVib.Formats.Text;
using AmbientVib.Formats.Workbooks;

namespace AmbientVib.Formats.Tables;

/// <param name="IsStoredNumber">A workbook stored it as a number, so its point is a decimal point.</param>
internal readonly record struct GridCell(string Text, bool IsStoredNumber = false);

internal sealed record GridRow(int Line, IReadOnlyList<GridCell> Cells);

/// <summary>One way to read a file as rows of cells: a sheet of a workbook, or text split at one separator.</summary>
internal sealed record TableGrid(IReadOnlyList<GridRow> Rows, IReadOnlyList<Finding> Notes)
{
    private const int MostRows = 200_000;

    public static IEnumerable<TableGrid> CandidatesOf(InputFile file, ReadOptions options)
    {
        if (Workbook.IsWorkbook(file))
            return OfWorkbook(file, options);
        var decoded = TextDecoder.Decode(file.ReadAll(), options.Encoding);
        return Cells.Separators.Select(separator => Of(Split(decoded.Text, separator), decoded.Note));
    }

    private static List<TableGrid> OfWorkbook(InputFile file, ReadOptions options)
    {
        var grids = new List<TableGrid>();
        var errors = Workbook.NoteOnErrorCells(file);
        Workbook.ReadSheets(file, options.Sheet, (name, sheetCount, rows) =>
            grids.Add(Of(rows, Workbook.NoteOnSheet(name, sheetCount), errors)));
        return grids;
    }

    private static TableGrid Of(IEnumerable<GridRow> rows, params Finding?[] notes)
    {
        var filled = rows.Where(row => row.Cells.Any(cell => cell.Text.Length > 0)).Take(MostRows + 1).ToList();
        return filled.Count <= MostRows
            ? new(filled, [.. notes.OfType<Finding>()])
            : throw new Signals.InputException(Finding.Serious("table-too-long", ("limit", MostRows)));
    }

    private static IEnumerable<GridRow> Split(string text, char separator)
    {
        for (int position = 0, line = 1; position < text.Length;)
        {
            var start = position;
            var cells = Cells.ReadRow(text, ref position, separator);
            if (position - start > Limits.LineBytes)
                throw Limits.LineTooLong(line);
            yield return new(line, cells.ConvertAll(cell => new GridCell(cell)));
            line += text.AsSpan(start, Math.Min(position, text.Length) - start).Count('\n');
        }
    }
}
