using AmbientVib.Formats.Buildings;
using AmbientVib.Formats.Tables;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.Formats.Comparisons;

/// <summary>A table of buildings with their measured periods or recordings, one row a building and direction.</summary>
internal sealed record ComparisonTable(IReadOnlyList<ComparisonTableRow> Rows, IReadOnlyList<Finding> Notes)
{
    private const string PredictedPrefix = "predicted:";

    private static readonly string[] Keys =
    [
        "building", "direction", "height_m", "storeys", "system", "wall_ratio", "building_file", "ambient_period_s", "recording",
        "check_recording",
    ];

    /// <summary>What spreadsheets call a closing row, whose numbers would otherwise pass for one more building.</summary>
    private static readonly string[] SummaryNames = ["total", "totals", "grand_total", "sum", "mean", "average", "합계", "평균"];

    /// <summary>No building sways as slowly as the upper limit, and nearly any period in milliseconds is above it.</summary>
    private static readonly NumberRange Period = new(0.001, 30);

    /// <summary>In m/m2. Walls a metre apart would give 1, so a larger value is in per cent.</summary>
    private static readonly NumberRange WallRatio = new(0.0001, 2);

    public static ComparisonTable Read(string path, ReadOptions? options = null)
    {
        var table = TableReader.Read(path, Keys, options);
        RequireEither(table, "height_m", "building_file");
        RequireEither(table, "ambient_period_s", "recording");
        var byIsSummary = table.Rows.ToLookup(row => SummaryNames.Contains(TableReader.KeyOf(row["building"].Text.TrimEnd(':'))));
        if (!byIsSummary.Contains(false))
        {
            throw new InputException(
                "The table has no rows.", "Add one for each building and direction.", path, $"line {table.HeaderLine}");
        }

        var predicted = table.Columns.Where(IsPredicted)
            .Select(column => (column.Key, Name: PredictedName(table, column)))
            .ToList();
        var ignored = OtherColumns(table).Select(column =>
            $"The column '{column.Heading}' is ignored. The nearest known name is {Spelling.Nearest(column.Key, Keys)}.");
        var folder = Path.GetDirectoryName(path) ?? "";
        var skipped = byIsSummary[true].Select(row =>
            $"Line {row.Line}, '{row["building"].Text}', is taken for a summary and skipped. If it is a building, rename it.");
        return new(
            [.. byIsSummary[false].Select(row => RowOf(row, folder, predicted))], [.. table.Notes, .. ignored, .. skipped]);
    }

    private static bool IsPredicted(TableColumn column) =>
        column.Key.Replace("_", "", StringComparison.Ordinal).StartsWith(PredictedPrefix, StringComparison.Ordinal);

    private static IEnumerable<TableColumn> OtherColumns(TextTable table) =>
        table.Columns.Where(column => !Keys.Contains(column.Key) && !IsPredicted(column));

    private static string PredictedName(TextTable table, TableColumn column)
    {
        var name = column.Heading[(column.Heading.IndexOf(':', StringComparison.Ordinal) + 1)..].Trim();
        return name.Length > 0 ? name : throw table.Error(column, "The prediction has no name.", "Head it predicted:NAME.");
    }

    private static void RequireEither(TextTable table, string key, string alternative)
    {
        if (table.Has(key) || table.Has(alternative))
            return;
        var cause = $"The table has no column {key}, nor {alternative}.";
        throw OtherColumns(table).FirstOrDefault(column => Spelling.Nearest(column.Key, Keys) == key) is { } alike
            ? table.Error(alike, cause, $"If '{alike.Heading}' is meant, name it {key} and give it in that unit.")
            : new InputException(cause, "Add one of them.", table.File, $"line {table.HeaderLine}");
    }

    private static ComparisonTableRow RowOf(TableRow row, string folder, List<(string Key, string Name)> predicted)
    {
        var read = new ComparisonTableRow
        {
            Line = row.Line,
            Building = TextOf(row["building"]) ?? $"line {row.Line}",
            Direction = TextOf(row["direction"]),
            HeightM = NumberOf(row["height_m"], NumberRange.Length),
            Storeys = NumberOf(row["storeys"], new(1, Building.MostStoreys)) is null ? null : row["storeys"].Integer(),
            System = SystemOf(row["system"]),
            WallRatioPerM = NumberOf(row["wall_ratio"], WallRatio),
            BuildingPath = PathOf(row["building_file"], folder),
            AmbientPeriodS = NumberOf(row["ambient_period_s"], Period),
            RecordingPath = PathOf(row["recording"], folder),
            CheckPath = PathOf(row["check_recording"], folder),
            Predicted =
            [
                .. from column in predicted
                   let periodS = NumberOf(row[column.Key], Period)
                   where periodS is not null
                   select (column.Name, periodS.Value),
            ],
        };
        if (read.HeightM is null && read.BuildingPath is null)
            throw row.Error("The row has no height.", "Give height_m or a building_file.");
        if (read.AmbientPeriodS is null && read.RecordingPath is null)
            throw row.Error("The row has no measurement.", "Give ambient_period_s or a recording.");
        return read;
    }

    // Names that differ only by a doubled or no-break space are one building, which a fit must leave out as one.
    private static string? TextOf(TableCell cell) =>
        cell.IsBlank ? null : string.Join(' ', cell.Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private static double? NumberOf(TableCell cell, NumberRange range)
    {
        var number = cell.Number();
        return number is { } value && !range.Contains(value)
            ? throw cell.Error(Finding.Serious("table-value-out-of-range", ("text", cell.Text), ("least", range.Least), ("most", range.Most)))
            : number;
    }

    private static StructuralSystem? SystemOf(TableCell cell) => cell.IsBlank
        ? null
        : StructuralSystemNames.Find(cell.Text.Replace(' ', '-').Replace('_', '-')) ?? throw cell.Error(
            Finding.Serious("table-system-unknown", ("text", cell.Text), ("names", StructuralSystemNames.All)));

    // A table written on Windows has backslashes; Windows takes either kind.
    private static string? PathOf(TableCell cell, string folder) =>
        cell.IsBlank ? null : Path.Combine(folder, cell.Text.Replace('\\', '/'));
}
