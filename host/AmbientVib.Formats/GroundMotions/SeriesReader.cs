using System.Runtime.InteropServices;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.GroundMotions;

/// <summary>Reads one channel that is printed several values a row, as ground motions are.</summary>
internal static class SeriesReader
{
    /// <summary>Up to three columns are a sensor's axes. No agency prints a series so narrow.</summary>
    private const int FewestDoubtfulColumns = 4;

    private const int FewestRows = 20;

    /// <summary>
    /// Whether a table of bare numbers is one series: by the user's word, the preamble's, or its own smoothness.
    /// </summary>
    public static bool IsSeries(TextSource text, DelimitedLayout layout, ReadContext context)
    {
        if (context.Options.Layout is { } given)
            return given == TextLayout.Rows;
        var width = layout.Kinds.Count;
        if (width < 2 || layout.Kinds.Any(kind => kind != CellKind.Number) || context.Options.TimeColumn is not null
            || (layout.Header is { } header && header.Names.Select(name => ChannelLabel.Parse(name)).Any(
                label => label.IsTime || ChannelNames.DirectionOf(label.Name) is not null) && layout.Preamble.Count is null))
        {
            return false;
        }

        var rows = text.HeadLines.Skip(layout.DataLine).Select(FortranNumbers.Of).Where(row => row.Count > 0).ToList();
        var full = rows.FindAll(row => row.Count == width);
        if (full.Count < 2 || StampRepair.RiseStrictly([.. full.Select(row => row[0])]) && full.Count > 20)
            return false;
        if (layout.Preamble.Count is { } count && text.IsWhole && Math.Abs(rows.Sum(row => row.Count) - count) <= width
            && count > rows.Count + 1)
        {
            return true;
        }

        // Any sentence may have as many words as there are columns.
        var hasNames = layout.Header is { } named && (layout.Separator != Cells.Blanks || named.Line == 0 || named.Units.Count > 0
            || named.Names.Count(name => name.Any(char.IsDigit) || ChannelLabel.Parse(name).UnitText is not null) > width / 2);
        if (hasNames && layout.Preamble.Count is null)
            return false;

        // Only a series ends in a row that is short and yet whole.
        var endsShort = width >= FewestDoubtfulColumns && text is { IsWhole: true, HeadLines: [.., ""] }
            && full.Count == rows.Count - 1 && rows[^1].Count < width;
        if (!endsShort && !RunsAlongRows(full))
        {
            if (!hasNames && width >= FewestDoubtfulColumns && !RunsDownColumns(full))
                DoubtColumns(text, layout, context);
            return false;
        }

        context.Note(Finding.Caution("rows-read-as-one-channel"));
        return true;
    }

    public static Recording Read(TextSource text, DelimitedLayout layout, ReadContext context)
    {
        // A row whose numbers touch does not look like data to the reader of columns.
        var dataLine = layout.DataLine;
        while (dataLine > 0 && FortranNumbers.Of(text.HeadLines[dataLine - 1]).Count >= layout.Kinds.Count)
            dataLine--;
        var channel = ReadChannel(text, dataLine, layout.Preamble, context);
        return new(ChannelNames.Describe([channel])) { Format = FormatNames.Series };
    }

    public static Channel ReadChannel(TextSource text, int dataLine, Preamble stated, ReadContext context)
    {
        var rateHz = context.Options.RateHz ?? stated.RateHz ?? throw ReadErrors.NoRate();
        context.NoteOverruledRate(stated.RateHz);
        var values = ReadValues(text, dataLine, context);
        context.NoteCount(stated.Count, values.Count);
        var channel = ChannelStitcher.Whole(text.File.Stem, rateHz, CollectionsMarshal.AsSpan(values), context)
            ?? throw new InputException(Finding.Serious("too-few-rows"));
        return channel with { Unit = stated.Unit ?? SampleUnit.Unknown };
    }

    private static List<double> ReadValues(TextSource text, int dataLine, ReadContext context)
    {
        using var lines = text.OpenLines();
        var values = new List<double>();
        (string Text, long Line)? strayText = null;
        var previous = "";
        while (lines.ReadLine() is { } line)
        {
            if (lines.LineNumber <= dataLine || Dialect.IsComment(line) || string.IsNullOrWhiteSpace(line))
                continue;
            var before = values.Count;
            var stray = FortranNumbers.Append(lines.EndedOpen ? FixedWidth.WholeFields(line, previous, context) : line, values);
            if (stray is not null)
                strayText ??= (stray, lines.LineNumber);
            if (strayText is var (cell, cellLine) && values.Count > before)
                throw new InputException(NumberStyle.Refusal(cell), place: Places.Line(cellLine));
            context.Reserve(values.Count - before);
            previous = line;
        }

        if (strayText is { } footer)
            context.Note(Finding.Caution("text-below-data", ("line", footer.Line)));
        return values;
    }

    /// <summary>Nothing names the columns, and nothing in the numbers shows them to be channels.</summary>
    private static void DoubtColumns(TextSource text, DelimitedLayout layout, ReadContext context)
    {
        // Below a long heading they are more likely some agency's series than a logger's channels.
        const int LongHeadingLines = 4;
        var columns = layout.Kinds.Count;
        if (text.HeadLines.Take(layout.DataLine).Count(line => line.Any(char.IsLetter)) >= LongHeadingLines)
            throw new InputException(Finding.Serious("layout-unclear", ("columns", columns)));
        context.Note(Finding.Caution("columns-assumed", ("columns", columns)));
    }

    /// <summary>In some column, a value is clearly nearer the one below it than the one beside it.</summary>
    private static bool RunsDownColumns(List<List<double>> rows) =>
        rows.Count < FewestRows || Enumerable.Range(0, rows[0].Count).Any(column =>
            rows.Zip(rows.Skip(1)).Average(pair => Math.Abs(pair.Second[column] - pair.First[column]))
            < 0.7 * rows.Average(row => Math.Abs(row[column] - row[column == 0 ? 1 : column - 1])));

    /// <summary>
    /// In a series, a row's end is as near the next row's start as neighbours in a row are to each other, and nearer than
    /// values one above the other. Channels side by side never show that, however alike they are.
    /// </summary>
    private static bool RunsAlongRows(List<List<double>> rows)
    {
        var pairs = rows.Zip(rows.Skip(1)).ToList();
        var width = rows[0].Count;
        var down = Enumerable.Range(0, width)
            .Min(column => pairs.Average(pair => Math.Abs(pair.Second[column] - pair.First[column])));
        var along = Enumerable.Range(1, width - 1).Max(column => rows.Average(row => Math.Abs(row[column] - row[column - 1])));
        var around = pairs.Average(pair => Math.Abs(pair.Second[0] - pair.First[^1]));
        return rows.Count >= FewestRows && width > 2 && Math.Max(along, around) < 0.75 * down;
    }
}
