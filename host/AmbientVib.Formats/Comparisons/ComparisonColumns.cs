using AmbientVib.Formats.Tables;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Comparisons;

/// <summary>A column of the table, and what it holds for a comparison.</summary>
/// <param name="Name">One of <see cref="ComparisonColumns.Names"/>, or "predicted".</param>
/// <param name="Qualifier">The one direction that it is for, or the name of a prediction.</param>
internal sealed record ComparisonColumn(string Name, string? Qualifier, TableColumn Source)
{
    /// <summary>A height may be in feet, and says so in its heading.</summary>
    public double Scale => Name == "height_m" && Source.Key.Split('_')[^1] is "ft" or "feet" ? 0.3048 : 1;
}

/// <summary>Tells what each column of a comparison table holds: by its heading, or by the user's mapping.</summary>
internal static class ComparisonColumns
{
    public const string Period = "ambient_period_s";
    public const string Frequency = "ambient_frequency_hz";
    public const string Predicted = "predicted";

    public static readonly string[] Names =
    [
        "building", "direction", "height_m", "storeys", "system", "wall_ratio", "building_file", Period, Frequency, "recording",
        "check_recording",
    ];

    public static readonly string[] Measurements = [Period, Frequency, "recording"];

    /// <summary>These may stand once for each direction, in a table that has both in one row.</summary>
    private static readonly string[] Directed = [.. Measurements, "wall_ratio", "check_recording"];

    public static List<ComparisonColumn> Of(TextTable table, TableMapping mapping)
    {
        var mapped = mapping.Columns.Select(pair => Mapped(table, pair.Name, pair.Heading)).ToList();

        // One name given to several headings: each is a direction, which its heading names.
        mapped = mapped.ConvertAll(column =>
            column.Qualifier is null && Directed.Contains(column.Name) && mapped.Count(other => other.Name == column.Name) > 1
                ? column with { Qualifier = DirectionIn(column.Source.Heading) }
                : column);
        var replaced = mapped.SelectMany(column => Measurements.Contains(column.Name) ? Measurements : [column.Name])
            .Where(name => name != Predicted).ToList();
        var own = table.Columns.Except(mapped.Select(column => column.Source)).Select(column => ByHeading(table, column))
            .OfType<ComparisonColumn>().Where(column => !replaced.Contains(column.Name));
        List<ComparisonColumn> columns = [.. mapped, .. own];
        if (columns.GroupBy(column => (column.Name, column.Qualifier)).FirstOrDefault(alike => alike.Count() > 1) is { } twins)
            throw table.Error(twins.Last().Source, Finding.Serious("table-column-twice", ("name", twins.Key.Name)));
        return columns;
    }

    private static ComparisonColumn Mapped(TextTable table, string name, string heading)
    {
        var source = table.Columns.FirstOrDefault(column => column.Key == TableReader.KeyOf(heading))
            ?? table.Columns.FirstOrDefault(column => TableReader.KeyOf(column.Heading) == TableReader.KeyOf(heading));
        if (source is null)
        {
            var headings = Wording.List(table.Columns.Select(column => column.Heading));
            throw new InputException(Finding.Serious("column-not-found", ("name", heading), ("names", headings)), table.File);
        }

        var (known, qualifier) = Parse(name) ?? throw new InputException(
            Finding.Serious("column-name-unknown", ("name", name), ("names", Names)), place: "--column");
        var unit = source.Key.Split('_')[^1];
        if ((known, unit) is (Period, "hz") or (Frequency, "s" or "sec"))
            throw table.Error(source, Finding.Serious("column-unit-differs", ("heading", source.Heading), ("name", known)));
        return new(known, qualifier, source);
    }

    private static ComparisonColumn? ByHeading(TextTable table, TableColumn column)
    {
        if (column.Key.TrimEnd(':', '_') == Predicted && column.Key.Contains(':'))
            throw table.Error(column, Finding.Serious("prediction-unnamed"));
        return (Parse(column.Heading) ?? Parse(column.Key)) is var (name, qualifier) ? new(name, qualifier, column) : null;
    }

    /// <summary>"height_m", "predicted:NAME", and a direction as in "ambient_period_s:x" or "ambient_period_x_s".</summary>
    private static (string Name, string? Qualifier)? Parse(string text)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var key = TableReader.KeyOf(parts[0]);
        if (parts is [_, var qualifier])
            return qualifier.Length > 0 && (key == Predicted || Directed.Contains(key)) ? (key, qualifier) : null;
        if (Names.Contains(key))
            return (key, null);
        var words = key.Split('_');
        var direction = Array.Find(words, MeasuredDirections.IsKnown);
        var rest = string.Join('_', words.Where(word => word != direction));
        return direction is not null && Directed.Contains(rest) ? (rest, direction) : null;
    }

    /// <summary>The word for a direction in a heading such as "transverse_period_s" or "Tx (s)"; else the heading.</summary>
    private static string DirectionIn(string heading)
    {
        var words = TableReader.KeyOf(heading).Replace("n_s", "ns").Replace("e_w", "ew").Split('_');
        return Array.Find(words, word => word is not ("n" or "e") && MeasuredDirections.IsKnown(word))
            ?? Array.Find(words, word => word is ['t' or 'f', .., 'x' or 'y'] and { Length: <= 3 })?[^1..]
            ?? heading;
    }

    /// <summary>The error for a table that has none of the columns, of which it needs one.</summary>
    public static InputException Lacking(TextTable table, IEnumerable<TableColumn> unused, params string[] names) =>
        unused.FirstOrDefault(column => Spelling.Nearest(column.Key, Names) == names[0]) is { } alike
            ? table.Error(
                alike,
                Finding.Serious("table-column-misnamed", ("names", names), ("heading", alike.Heading), ("name", names[0])))
            : new(Finding.Serious("table-column-lacking", ("names", names)), table.File, Places.Line(table.HeaderLine));
}
