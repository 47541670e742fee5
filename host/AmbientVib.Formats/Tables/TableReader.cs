using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Tables;

/// <summary>Reads a wall schedule or a comparison table from text as people save it, or from a workbook.</summary>
internal static class TableReader
{
    private static readonly string[] Units = ["m", "mm", "cm", "ft", "in", "m2", "m_m2", "s", "ms", "hz", "deg", "rad", "t"];

    /// <param name="knownKeys">Column names in lower snake case. The header is the row that holds most of them.</param>
    /// <param name="options">Its encoding, decimal mark and sheet count here.</param>
    public static TextTable Read(string path, IReadOnlyCollection<string> knownKeys, ReadOptions? options = null) =>
        InputFile.Read(path, file => Read(file, knownKeys, options ?? ReadOptions.Default));

    public static TextTable Read(InputFile file, IReadOnlyCollection<string> knownKeys, ReadOptions options)
    {
        var (grid, headerIndex) = FindHeader(TableGrid.CandidatesOf(file, options), knownKeys);
        var header = grid.Rows[headerIndex];
        var body = grid.Rows.Skip(headerIndex + 1).Where(row => !IsComment(row) && !Repeats(row, header)).ToList();
        var columns = ColumnsOf(header, knownKeys);
        if (body.Count > 0 && IsUnitsRow(body[0]))
        {
            columns = columns.ConvertAll(column => WithUnit(column, body[0], knownKeys));
            body.RemoveAt(0);
        }

        if (columns.GroupBy(column => column.Key).FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            var name = twins.Key.Length > 0 ? twins.Key : Wording.Excerpt(twins.First().Heading);
            throw new InputException(Finding.Serious("table-column-twice", ("name", name)), place: Places.Line(header.Line));
        }

        var typed = body.ConvertAll(row => row.Cells.Select(cell => cell.IsStoredNumber ? "" : cell.Text).ToList());
        var style = NumberStyle.Infer(typed, options.DecimalMark);
        var rows = body.ConvertAll(row => RowOf(row, columns, style, file.Name));
        return new(file.Name, header.Line, columns, rows, grid.Notes);
    }

    /// <summary>"Length (m)", "LENGTH_M" and "length m" all give "length_m".</summary>
    public static string KeyOf(string heading)
    {
        var spelled = FullWidth.Narrowed(heading).ToLowerInvariant().Replace('²', '2')
            .Replace("°", " deg", StringComparison.Ordinal);
        var words = string.Concat(
            spelled.Select(character => char.IsLetterOrDigit(character) || character == ':' ? character : ' '));
        return string.Join('_', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static (TableGrid Grid, int Index) FindHeader(IEnumerable<TableGrid> grids, IReadOnlyCollection<string> knownKeys)
    {
        const int RowsSearched = 1000;
        (TableGrid Grid, int Index)? best = null;
        (int Known, int Cells) bestScore = (0, int.MaxValue);
        var isEmpty = true;
        foreach (var grid in grids)
        {
            isEmpty &= grid.Rows.Count == 0;
            for (var index = 0; index < Math.Min(grid.Rows.Count, RowsSearched); index++)
            {
                var cells = grid.Rows[index].Cells;
                var known = cells.Select(cell => KeyOf(cell.Text)).Distinct().Count(key => IsKnownOrLacksUnit(key, knownKeys));
                if (known > bestScore.Known
                    || (known == bestScore.Known && index == best?.Index && cells.Count > bestScore.Cells))
                {
                    (best, bestScore) = ((grid, index), (known, cells.Count));
                }
            }
        }

        return best ?? throw new InputException(isEmpty
            ? Finding.Serious("table-empty", ("names", knownKeys))
            : Finding.Serious("table-no-header", ("names", knownKeys)));
    }

    private static bool IsKnownOrLacksUnit(string key, IReadOnlyCollection<string> knownKeys) =>
        knownKeys.Contains(key) || (key.Length > 1 && Units.Any(unit => knownKeys.Contains($"{key}_{unit}")));

    private static List<TableColumn> ColumnsOf(GridRow header, IReadOnlyCollection<string> knownKeys) =>
    [
        .. header.Cells
            .Select((cell, index) => new TableColumn(KnownKeyOf(cell.Text, knownKeys), cell.Text, index + 1))
            .Where(column => column.Heading.Length > 0),
    ];

    /// <summary>A heading may give its unit twice, as "length_m (m)" does.</summary>
    private static string KnownKeyOf(string heading, IReadOnlyCollection<string> knownKeys)
    {
        var key = KeyOf(heading);
        var cut = key.LastIndexOf('_');
        return cut > 0 && knownKeys.Contains(key[..cut]) && key[..cut].EndsWith(key[cut..], StringComparison.Ordinal)
            ? key[..cut]
            : key;
    }

    private static bool IsComment(GridRow row) =>
        row.Cells[0].Text.StartsWith("# ", StringComparison.Ordinal)
        ? !row.Cells.Skip(1).Any(cell => NumberStyle.Ungrouped.TryParse(cell.Text, out _))
        : row.Cells[0].Text.StartsWith('#') && row.Cells.Skip(1).All(cell => cell.Text.Length == 0);

    private static bool Repeats(GridRow row, GridRow header) => row.Cells.SequenceEqual(header.Cells);

    private static bool IsUnitsRow(GridRow row) =>
        row.Cells.All(cell => KeyOf(cell.Text) is var key && (key == "" || Units.Contains(key)));

    private static TableColumn WithUnit(TableColumn column, GridRow units, IReadOnlyCollection<string> knownKeys)
    {
        var unit = column.Number <= units.Cells.Count ? KeyOf(units.Cells[column.Number - 1].Text) : "";
        if (unit == "" || column.Key.EndsWith($"_{unit}", StringComparison.Ordinal) || column.Key.Contains(':'))
            return column;
        if (!knownKeys.Contains(column.Key))
            return column with { Key = $"{column.Key}_{unit}" };
        if (Units.FirstOrDefault(named => column.Key.EndsWith($"_{named}", StringComparison.Ordinal)) is not { } expected)
            return column;
        throw new InputException(
            Finding.Serious("table-unit-differs", ("heading", column.Heading), ("expected", expected), ("unit", unit)),
            place: Places.Cell(units.Line, column.Number));
    }

    private static TableRow RowOf(GridRow row, List<TableColumn> columns, NumberStyle style, string file)
    {
        if (row.Cells.Skip(columns[^1].Number).FirstOrDefault(cell => cell.Text.Length > 0).Text is { } extra)
        {
            throw new InputException(
                Finding.Serious("table-cell-without-column", ("text", Wording.Excerpt(extra))), place: Places.Line(row.Line));
        }

        TableCell CellOf(TableColumn column)
        {
            var cell = column.Number <= row.Cells.Count ? row.Cells[column.Number - 1] : new("");
            var place = Places.Cell(row.Line, column.Number, column.Heading);
            return new(cell.Text, file, place, cell.IsStoredNumber ? NumberStyle.Ungrouped : style);
        }

        return new(file, row.Line, columns.ToDictionary(column => column.Key, CellOf));
    }
}
