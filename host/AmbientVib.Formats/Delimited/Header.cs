using System.Globalization;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>The row that names the columns, and the row of units where there is one.</summary>
/// <param name="Line">Its index among the file's lines.</param>
internal sealed record Header(int Line, IReadOnlyList<string> Names, IReadOnlyList<string> Units)
{
    /// <summary>Loggers put rows of serial numbers, ranges and the like between the names and the data.</summary>
    private const int MostRowsAboveData = 16;

    /// <summary>The count of columns up to the last that has a name.</summary>
    public int Width => Names.Count - Names.Reverse().TakeWhile(name => name.Length == 0).Count();

    public ChannelLabel? LabelOf(int column) => column < Names.Count && Names[column].Length > 0
        ? ChannelLabel.Parse(Names[column], Units.ElementAtOrDefault(column))
        : null;

    /// <param name="width">The data's columns, up to the last that holds values.</param>
    /// <param name="valueColumns">How many of them hold values.</param>
    public static Header? Find(IReadOnlyList<string> lines, int dataLine, char separator, int width, int valueColumns)
    {
        var above = Enumerable.Range(0, dataLine).Reverse()
            .Where(index => lines[index].Any(char.IsLetterOrDigit) && (width == 1 || Preamble.LoneUnit(lines[index]) is null))
            .Take(MostRowsAboveData)
            .Select(index => (Index: index, Cells: CellsOf(lines[index], separator, width)))
            .ToList();

        // Any sentence may have the right count of words, so words count as names only just above the data.
        var fitting = separator == Cells.Blanks
            ? above.TakeWhile(row => Fits(row.Cells, separator, width, valueColumns)).ToList()
            : above.FindAll(row => Fits(row.Cells, separator, width, valueColumns));
        var units = fitting.Where(row => IsUnitsRow(row.Cells)).Select(row => row.Cells).FirstOrDefault() ?? [];
        var named = fitting.FindAll(
            row => row.Cells != units && (row.Index == above[0].Index || Score(row.Cells) > 0 || width > 1));
        if (named.Count > 0)
        {
            // A table of the channels' settings may stand above, with more words than the names have.
            var isNextToData = named[0].Index >= above[Math.Min(units.Count > 0 ? 1 : 0, above.Count - 1)].Index;
            var best = isNextToData && NamesTimeAndMore(named[0].Cells) ? named[0] : named.MaxBy(row => Score(row.Cells));
            var over = above.Find(row => row.Index == best.Index - 1 && row.Cells.Count(cell => cell.Length > 0) > 1).Cells;
            return new(best.Index, WithoutLeadIn(WithSensors(best.Cells, over), width), units);
        }

        if (units.Count > 0)
            return new(above[0].Index, [.. units.Select((_, column) => DefaultName(column))], units);
        if (above.Count > 0 && separator != Cells.Blanks && above[0].Cells.Count(cell => cell.Length > 0) is > 1 and var names
            && names < width && Score(above[0].Cells) > names)
        {
            throw new InputException(
                Finding.Serious("header-too-short", ("named", names), ("columns", width)),
                place: Places.Line(above[0].Index + 1));
        }

        return null;
    }

    public static string DefaultName(int column) => string.Create(CultureInfo.InvariantCulture, $"column {column + 1}");

    /// <summary>Some loggers label the row itself, as in ";Headers, time, Ax, Ay, Az" above four columns.</summary>
    private static List<string> WithoutLeadIn(List<string> names, int width) =>
        names.Count == width + 1 && names[^1].Length > 0
        && ChannelLabel.Parse(names[1]).IsTime && names[0] is [';' or '#', ..] or [.., ':']
            ? names[1..]
            : names;

    /// <summary>Where "x, y, z" repeats, the row above names the sensors, each once where its cells were merged.</summary>
    private static List<string> WithSensors(List<string> names, List<string>? over)
    {
        var axes = names.FindAll(name => name.Length > 0 && !ChannelLabel.Parse(name).IsTime);
        if (over is null || axes.Distinct().Count() == axes.Count || over.Exists(Dialect.IsValue))
            return names;
        var sensor = "";
        return [.. names.Select((name, column) =>
        {
            sensor = over.ElementAtOrDefault(column) is { Length: > 0 } named ? named : sensor;
            return axes.Contains(name) ? $"{sensor} {name}".Trim() : name;
        })];
    }

    private static bool Fits(List<string> cells, char separator, int width, int valueColumns)
    {
        var filled = cells.Count(cell => cell.Length > 0);
        if (separator == Cells.Blanks)
            return cells.Count == width && (width > 1 || !cells[0].AsSpan().ContainsAny(':', '='));
        return cells.Count >= width && filled * 2 >= valueColumns
            && filled >= Math.Min(2, valueColumns - (cells[0].Length == 0 ? 1 : 0));
    }

    private static bool NamesTimeAndMore(List<string> cells) =>
        cells.FindAll(cell => cell.Length > 0) is [var first, _, ..] filled && filled.Distinct().Count() == filled.Count
        && !ChannelLabel.IsUnit(first) && ChannelLabel.Parse(first).IsTime && !filled.Exists(Dialect.IsValue);

    /// <summary>How much a row looks like names: different words, better still those of time and direction.</summary>
    private static int Score(List<string> cells) =>
        cells.Where(cell => Dialect.KindOf(cell) == CellKind.Text).Distinct().Select(cell => ChannelLabel.Parse(cell))
            .Sum(label => label.IsTime || ChannelNames.DirectionOf(label.Name) is not null ? 3 : 1)
        - cells.Count(cell => Dialect.IsValue(cell) && !cell.All(char.IsAsciiDigit));

    private static bool IsUnitsRow(List<string> cells)
    {
        var filled = cells.FindAll(cell => cell is not ("" or "-"));
        var units = filled.Count(
            cell => cell is not ("N" or "NS" or "ns" or "V") && (ChannelLabel.IsUnit(cell) || cell is ['(' or '[', ..]));
        var volts = filled.Count(cell => cell == "V");
        return (units + (volts > 1 || filled is ["s" or "ms", ..] ? volts : 0)) * 2 > Math.Min(
            filled.Count, Math.Max(3, filled.Count - 1))
            || (filled.Count > 1 && filled.Skip(1).All(cell => SampleUnits.Parse(cell)?.Quantity is Quantity.Acceleration)
                && !ChannelLabel.Parse(filled[0]).IsTime);
    }

    private static List<string> CellsOf(string line, char separator, int width)
    {
        var text = line.TrimStart('\uFEFF');
        if (Dialect.IsComment(text) && text.TrimStart('#', '%', '/', ' ') is var bare
            && !(text[0] == '#' && bare.StartsWith(separator)))
        {
            text = bare;
        }

        if (separator != Cells.Blanks)
            return Cells.Split(text, separator);
        if (width == 1)
            return [Cells.Split(text, '\t').Find(cell => cell.Length > 0) ?? ""];

        // Names may hold spaces too, so try the ways of cutting until the count is right.
        var words = Cells.Split(text, Cells.Blanks);
        var withUnits = Joined(words, (_, word) => word is ['(' or '[', ..]);
        List<string>[] cuts =
        [
            withUnits,
            words,
            [.. text.Split(["  ", "\t"], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)],
            Joined(words, (before, _) => before is not [.., ')' or ']']),
            Joined(withUnits, (_, word) => ChannelLabel.Parse(word).Name is { Length: <= 2 } axis
                && ChannelNames.DirectionOf(axis) is not null),
            Cells.Split(text, ','),
        ];
        return Array.Find(cuts, cut => cut.Count == width) ?? words;
    }

    private static List<string> Joined(List<string> words, Func<string, string, bool> belongsToPrevious)
    {
        var cells = new List<string>();
        foreach (var word in words)
        {
            if (cells.Count > 0 && cells[^1].Length < 200 && belongsToPrevious(cells[^1], word))
                cells[^1] += $" {word}";
            else
                cells.Add(word);
        }

        return cells;
    }
}
