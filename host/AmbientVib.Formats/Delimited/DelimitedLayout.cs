using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Delimited;

/// <summary>How a text record is laid out, as told from its first lines.</summary>
/// <param name="DataLine">The index of the first row of data, and so the count of lines before it.</param>
/// <param name="Kinds">What each column mostly holds.</param>
/// <param name="FirstRows">The cells of the first rows of data.</param>
internal sealed record DelimitedLayout(
    char Separator, int DataLine, IReadOnlyList<CellKind> Kinds, IReadOnlyList<List<string>> FirstRows, Header? Header)
{
    private const int RowsStudied = 200;

    /// <summary>Rows from all over the file's start, in order. Motion that is smooth in the first rows swings in these.</summary>
    public IReadOnlyList<List<string>> SpreadRows { get; init; } = [];

    public NumberStyle Style { get; init; } = NumberStyle.Ungrouped;

    public DateOrder DateOrder { get; init; }

    public Preamble Preamble { get; init; } = Preamble.None;

    /// <summary>The format says that every column is a channel, whatever it is called and however it looks.</summary>
    public bool HoldsOnlyChannels { get; init; }

    public static DelimitedLayout Of(TextSource text, ReadOptions options)
    {
        var lines = text.HeadLines;
        var sample = Dialect.SampleOf(lines);
        var separator = Dialect.SeparatorOf(sample, lines, options.DecimalMark);
        var sampleRows = sample.ConvertAll(line => Cells.Split(line, separator));
        var kinds = KindsOf(sampleRows);
        var dataLine = new DataStart(lines, separator, kinds, sampleRows).Find();
        if (dataLine < 0)
            throw NoNumbers(text);

        var firstRows = lines.Skip(dataLine).Where(line => !Dialect.IsComment(line)).Select(line => Cells.Split(line, separator))
            .Where(row => row.Any(Dialect.IsValue)).Take(RowsStudied).ToList();
        var valueColumns = kinds.Count(kind => kind is CellKind.Number or CellKind.Stamp);
        var header = FindHeader(lines, dataLine, separator, kinds, valueColumns);

        // A channel that is shorter than the others shows only in the first rows.
        var early = KindsOf(firstRows[..Math.Min(firstRows.Count, RowsStudied / 10)]);
        kinds =
        [
            .. Enumerable.Range(0, Math.Max(kinds.Count, header?.Width ?? early.Count)).Select(column =>
                kinds.ElementAtOrDefault(column) is not CellKind.Missing and var kind ? kind : early.ElementAtOrDefault(column)),
        ];
        Limits.CheckChannels(kinds.Count / 2);

        List<List<string>> studied = [.. firstRows.Take(RowsStudied / 4), .. sampleRows];
        return new(separator, dataLine, kinds, firstRows, header)
        {
            SpreadRows = sampleRows,
            Style = NumberStyle.Infer(studied, options.DecimalMark),
            DateOrder = kinds.Contains(CellKind.Stamp) ? OrderOf(studied) : DateOrder.Unknown,
            Preamble = Preamble.Of(lines.Take(dataLine).Where((_, index) => index != header?.Line || separator == Cells.Blanks)),
        };
    }

    /// <summary>A date and its time of day, parted by a space, are two columns under one name.</summary>
    private static Header? FindHeader(
        IReadOnlyList<string> lines, int dataLine, char separator, List<CellKind> kinds, int valueColumns)
    {
        var header = Header.Find(lines, dataLine, separator, kinds.Count, valueColumns);
        if (header is not null || separator != Cells.Blanks || kinds is not [CellKind.Stamp, CellKind.Stamp, ..])
            return header;
        header = Header.Find(lines, dataLine, separator, kinds.Count - 1, valueColumns - 1);
        return header is null ? null : new(header.Line, ["date", .. header.Names], ["", .. header.Units]);
    }

    /// <summary>Up to the last column that holds values in the usual row; a rare longer row is an error found later.</summary>
    private static List<CellKind> KindsOf(List<List<string>> rows)
    {
        var kindRows = rows.ConvertAll(row => row.ConvertAll(Dialect.KindOf));
        var widths = kindRows.Select(row => row.FindLastIndex(kind => kind is CellKind.Number or CellKind.Stamp) + 1)
            .Order().ToList();
        var width = widths.Count == 0 ? 0 : widths[widths.Count * 3 / 4];

        // Every channel may have a time column of its own.
        Limits.CheckChannels(width / 2);
        return [.. Enumerable.Range(0, width).Select(column => kindRows
            .Select(row => row.ElementAtOrDefault(column))
            .Where(kind => kind != CellKind.Missing)
            .GroupBy(kind => kind)
            .OrderByDescending(group => group.Count()).ThenBy(group => group.Key)
            .FirstOrDefault()?.Key ?? CellKind.Missing)];
    }

    private static DateOrder OrderOf(List<List<string>> rows) =>
        rows.SelectMany(row => row)
            .Select(cell => Stamp.TryParse(cell, DateOrder.Unknown, out var stamp) ? stamp.Order : DateOrder.Unknown)
            .FirstOrDefault(order => order != DateOrder.Unknown);

    private static InputException NoNumbers(TextSource text) =>
        text.HeadLines.Take(20).Any(line => TextSource.IsBinary(line)) ? UnreadFormats.RefusalByName(text.File)
        : text.File.Name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? new(Finding.Serious("building-as-recording"))
        : new(Finding.Serious("no-rows-of-numbers", ("searchedMib", Limits.HeadBytes >> 20)));
}
