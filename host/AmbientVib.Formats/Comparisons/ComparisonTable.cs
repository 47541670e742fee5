using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Comparisons;

/// <summary>A table of buildings with their measured periods or recordings, as one row for each building and direction.</summary>
internal sealed record ComparisonTable(IReadOnlyList<ComparisonTableRow> Rows, IReadOnlyList<Finding> Notes)
{
    /// <summary>What spreadsheets call a closing row, whose numbers would otherwise pass for one more building.</summary>
    private static readonly string[] SummaryNames = ["total", "totals", "grand_total", "sum", "mean", "average", "합계", "평균"];

    public static ComparisonTable Read(string path, ReadOptions? options = null, TableMapping? mapping = null)
    {
        mapping ??= TableMapping.None;
        var headings = mapping.Columns.Select(column => TableReader.KeyOf(column.Heading));
        var table = TableReader.Read(path, [.. ComparisonColumns.Names.Union(headings)], options);
        var columns = ComparisonColumns.Of(table, mapping);
        var unused = table.Columns.Except(columns.Select(column => column.Source)).ToList();
        foreach (var needed in (string[][])[["height_m", "building_file"], ComparisonColumns.Measurements])
        {
            if (!columns.Exists(column => needed.Contains(column.Name)))
                throw ComparisonColumns.Lacking(table, unused, needed);
        }

        var reader = new ComparisonRowReader(columns, mapping, Path.GetDirectoryName(path) ?? "");
        var byIsSummary = table.Rows.ToLookup(row => SummaryNames.Contains(TableReader.KeyOf(reader.NameOf(row).TrimEnd(':'))));
        var rows = byIsSummary[false].SelectMany(reader.Read).ToList();
        if (rows.Count == 0)
            throw new InputException(Finding.Serious("table-without-buildings"), path, Places.Line(table.HeaderLine));
        var summaries = byIsSummary[true]
            .Select(row => Finding.Caution("summary-row-skipped", ("line", row.Line), ("name", reader.NameOf(row))));
        return new(rows, [.. table.Notes, .. Ignored(unused, mapping), .. summaries, .. reader.Findings]);
    }

    private static IEnumerable<Finding> Ignored(List<TableColumn> unused, TableMapping mapping) =>
        mapping.Columns.Count > 0 && unused.Count > 0
            ? [Finding.Note("table-columns-unused", ("headings", Wording.List(unused.Select(column => column.Heading))))]
            : unused.Select(column => Finding.Caution(
                "table-column-ignored",
                ("heading", column.Heading),
                ("nearest", Spelling.Nearest(column.Key, ComparisonColumns.Names))));
}
