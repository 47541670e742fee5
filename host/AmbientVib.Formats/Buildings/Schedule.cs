using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Buildings;

/// <summary>Turns a table's rows into keys and values, so that a row is checked exactly as a TOML table is.</summary>
internal static class Schedule
{
    /// <summary>What schedules call the column of names.</summary>
    private static readonly string[] NameKeys = ["name", "id", "wall", "wall_id", "mark", "label"];

    private static readonly string[] RemarkKeys = ["note", "notes", "remark", "remarks", "comment", "comments"];

    private static readonly string[] TotalNames = ["total", "totals", "subtotal", "sum", "합계", "소계", "계"];

    /// <summary>The rows of the table that a key names; null without that key.</summary>
    public static IReadOnlyList<KeyTable>? Named(KeyTable parent, string key, IReadOnlyList<string> knownKeys, TableSource tables)
    {
        if (parent.Text(key) is not { } name)
            return null;
        var table = tables(name, knownKeys) ?? throw parent.Error(
            key, Finding.Serious("schedule-not-found", ("name", Wording.Printable(name))));
        return Rows(table, knownKeys);
    }

    public static IReadOnlyList<KeyTable> Rows(TextTable table, IReadOnlyList<string> knownKeys)
    {
        var nameColumn = knownKeys.Contains("name") ? NameKeys.FirstOrDefault(table.Has) : null;
        var columns = table.Columns.Where(column => !RemarkKeys.Contains(column.Key)).ToList();
        if (columns.Find(column => column.Key != nameColumn && !knownKeys.Contains(column.Key)) is { } unknown)
        {
            throw table.Error(
                unknown,
                Finding.Serious("schedule-column-unknown", ("heading", Wording.Excerpt(unknown.Heading)),
                    ("nearest", Spelling.Nearest(unknown.Key, knownKeys))));
        }

        if (table.Rows.Count == 0)
            throw new InputException(Finding.Serious("schedule-empty"), table.File, Places.Line(table.HeaderLine));
        return [.. table.Rows.Select(row => Keyed(row, columns, nameColumn))];
    }

    private static KeyTable Keyed(TableRow row, List<TableColumn> columns, string? nameColumn)
    {
        if (nameColumn is not null && TotalNames.Contains(TableReader.KeyOf(row[nameColumn].Text.TrimEnd(':'))))
            throw row.Error(Finding.Serious("schedule-total-row"));

        var keyed = new KeyTable(row.File, Places.Line(row.Line));
        foreach (var column in columns)
        {
            var (key, cell) = (column.Key == nameColumn ? "name" : column.Key, row[column.Key]);
            if (!cell.IsBlank && ValueOf(key, cell) is { } value)
                keyed.Add(key, value, cell.Where);
        }

        return keyed;
    }

    private static object? ValueOf(string key, TableCell cell) => key switch
    {
        "name" or "material" or "wall" => cell.Text,
        "fixed_at_floors" => cell.Text.ToLowerInvariant() switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" => false,
            _ => cell.Text,
        },
        _ => cell.Number(),
    };
}
