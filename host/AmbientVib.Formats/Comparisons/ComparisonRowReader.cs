using AmbientVib.Formats.Buildings;
using AmbientVib.Formats.Tables;
using AmbientVib.Formats.Text;
using AmbientVib.Structures;

namespace AmbientVib.Formats.Comparisons;

/// <summary>Turns each line of a comparison table into one row for each direction that it holds.</summary>
/// <param name="folder">The table's, from which its paths count.</param>
internal sealed class ComparisonRowReader(List<ComparisonColumn> columns, TableMapping mapping, string folder)
{
    /// <summary>No building sways as slowly as the upper limit, and nearly any period in milliseconds is above it.</summary>
    private static readonly NumberRange Period = new(0.001, 30);

    private static readonly NumberRange Frequency = new(0.03, 1000);

    /// <summary>In m/m2. Walls a metre apart would give 1, so a larger value is in per cent.</summary>
    private static readonly NumberRange WallRatio = new(0.0001, 2);

    /// <summary>Null stands for the columns that name no direction, whose row names it.</summary>
    private readonly List<string?> directions =
    [
        .. columns.Where(column => ComparisonColumns.Measurements.Contains(column.Name)).Select(column => column.Qualifier)
            .Distinct(),
    ];

    private readonly List<Finding> findings = [];
    private readonly List<int> skippedLines = [];

    public IEnumerable<Finding> Findings => skippedLines.Count == 0
        ? findings.Distinct()
        : findings.Distinct().Append(
            Finding.Caution("table-rows-skipped", ("count", skippedLines.Count), ("firstLine", skippedLines[0])));

    /// <summary>An id, which scripts see, where the table names no building.</summary>
    public string NameOf(TableRow row) => TextOf(CellOf(row, "building")) ?? $"line {row.Line}";

    public List<ComparisonTableRow> Read(TableRow row)
    {
        var measured = directions.Select(direction => Read(row, direction))
            .Where(read => read.AmbientPeriodS is not null || read.RecordingPath is not null).ToList();
        if (measured is [{ HeightM: not null } or { BuildingPath: not null }, ..])
            return measured;
        if (!mapping.IsPublished)
            throw row.Error(measured.Count > 0 ? Finding.Serious("row-without-height") : Finding.Serious("row-without-period"));
        skippedLines.Add(row.Line);
        return [];
    }

    // Names that differ only by a doubled or no-break space are one building, which a fit must leave out as one.
    private static string? TextOf(TableCell? cell) =>
        cell is null ? null : string.Join(' ', cell.Text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private static double? NumberOf(TableCell? cell, NumberRange range, double scale = 1)
    {
        if (cell?.Number() * scale is not { } value)
            return null;
        return range.Contains(value) ? value : throw cell!.Error(
            Finding.Serious("table-value-out-of-range", ("text", cell.Text), ("least", range.Least), ("most", range.Most)));
    }

    private ComparisonTableRow Read(TableRow row, string? direction)
    {
        TableCell? Cell(string name) => CellOf(row, name, direction) ?? CellOf(row, name);

        // A measurement is never shared between directions.
        TableCell? Measured(string name) => CellOf(row, name, direction);

        var label = direction ?? TextOf(Cell("direction"));
        if (label is not null && !MeasuredDirections.IsKnown(label))
            findings.Add(Finding.Caution("direction-unknown", ("text", label), ("nearest", MeasuredDirections.Nearest(label))));
        return new()
        {
            Building = NameOf(row),
            Direction = label,
            HeightM = NumberOf(Cell("height_m"), NumberRange.Length, columns.Find(each => each.Name == "height_m")?.Scale ?? 1),
            Storeys = NumberOf(Cell("storeys"), new(1, Building.MostStoreys)) is null ? null : Cell("storeys")?.Integer(),
            System = SystemOf(Cell("system")),
            WallRatioPerM = NumberOf(Cell("wall_ratio"), WallRatio),
            BuildingPath = PathOf(Cell("building_file")),
            AmbientPeriodS = NumberOf(Measured(ComparisonColumns.Period), Period)
                ?? (1 / NumberOf(Measured(ComparisonColumns.Frequency), Frequency)),
            RecordingPath = PathOf(Measured("recording")),
            CheckPath = PathOf(Cell("check_recording")),
            Predicted =
            [
                .. from column in columns
                   where column.Name == ComparisonColumns.Predicted
                   let periodS = NumberOf(CellOf(row, column.Name, column.Qualifier), Period)
                   where periodS is not null
                   select (column.Qualifier ?? "", periodS.Value),
            ],
        };
    }

    /// <summary>Null where there is no such column, or the cell has no value.</summary>
    private TableCell? CellOf(TableRow row, string name, string? qualifier = null) =>
        columns.Find(column => column.Name == name && column.Qualifier == qualifier) is { } found
        && row[found.Source.Key] is { IsBlank: false } cell && !mapping.Missing.Any(missing => StandsFor(cell, missing))
            ? cell
            : null;

    /// <summary>-999 stands for -999.0 too.</summary>
    private static bool StandsFor(TableCell cell, string missing) =>
        cell.Text.Equals(missing, StringComparison.OrdinalIgnoreCase)
        || (NumberStyle.Lone.TryParse(missing, out var mark) && cell.Style.TryParse(cell.Text, out var value) && value == mark);

    private StructuralSystem? SystemOf(TableCell? cell)
    {
        if (cell is null)
            return null;
        var name = TableReader.KeyOf(cell.Text).Replace('_', '-');
        if (StructuralSystemNames.Find(name) is { } system)
            return system;
        if (!mapping.IsPublished)
            throw cell.Error(Finding.Serious("table-system-unknown", ("text", cell.Text), ("names", StructuralSystemNames.All)));

        StructuralSystem? meant = name.TrimEnd('s') switch
        {
            "shear-wall" or "rc-shear-wall" or "concrete-shear-wall" or "rc-sw" or "벽식" => StructuralSystem.RcWall,
            "rc-mrf" or "rc-moment-frame" or "concrete-frame" or "concrete-moment-frame" => StructuralSystem.RcFrame,
            "steel-mrf" or "steel-moment-frame" => StructuralSystem.SteelFrame,
            "braced-frame" or "steel-braced-frame" => StructuralSystem.Braced,
            _ => null,
        };
        findings.Add(meant is { } known
            ? Finding.Note("table-system-read", ("text", cell.Text), ("system", known.Name()))
            : Finding.Caution("table-system-unused", ("text", cell.Text), ("names", StructuralSystemNames.All)));
        return meant;
    }

    // A table written on Windows has backslashes; Windows takes either kind.
    private string? PathOf(TableCell? cell) => cell is null ? null : Path.Combine(folder, cell.Text.Replace('\\', '/'));
}
