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

        if (layout.Header is not null && layout.Preamble.Count is null || !RunsAlongRows(full))
            return false;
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
        var stitcher = new ChannelStitcher(rateHz, context.Options.KeepUpToHz, values.Count);
        stitcher.Add(0, CollectionsMarshal.AsSpan(values));
        var channel = stitcher.Build(text.File.Stem, context) ?? throw new InputException(Finding.Serious("too-few-rows"));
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

    /// <summary>
    /// In a series, a row's end is as near the next row's start as neighbours in a row are to each other, and nearer than
    /// values one above the other. Channels side by side never show that, however alike they are.
    /// </summary>
    private static bool RunsAlongRows(List<List<double>> rows)
    {
        const int FewestRows = 20;
        var pairs = rows.Zip(rows.Skip(1)).ToList();
        var width = rows[0].Count;
        var down = Enumerable.Range(0, width)
            .Min(column => pairs.Average(pair => Math.Abs(pair.Second[column] - pair.First[column])));
        var along = Enumerable.Range(1, width - 1).Max(column => rows.Average(row => Math.Abs(row[column] - row[column - 1])));
        var around = pairs.Average(pair => Math.Abs(pair.Second[0] - pair.First[^1]));
        return rows.Count >= FewestRows && width > 2 && Math.Max(along, around) < 0.75 * down;
    }
}
