using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Lvm;

/// <summary>
/// Reads LabVIEW measurement files: a file header, then segments, each with a header of one cell a channel, a row of
/// names that starts with X_Value, and data. There may be no x column, one, or one before every channel.
/// </summary>
internal sealed class LvmReader
{
    private const string Format = "LabVIEW .lvm";
    private const string XName = "X_Value";

    private readonly ReadContext context;
    private readonly Dictionary<string, string[]> header = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(int Column, string Name), LvmChannel?> channels = [];
    private readonly List<string> spectra = [];
    private List<(int Column, int XColumn, bool HasStep, LvmChannel Channel)>? columns;

    private LvmReader(ReadContext context) => this.context = context;

    private bool HasXColumn => !string.Equals(Cell("X_Columns", 1), "No", StringComparison.OrdinalIgnoreCase);

    public static bool IsLvm(TextSource text) =>
        text.FirstFilledLine.StartsWith("LabVIEW Measurement", StringComparison.OrdinalIgnoreCase);

    public static Recording Read(TextSource text, ReadContext context)
    {
        const string SeparatorKey = "Separator";
        var separator = text.HeadLines.Take(40)
            .FirstOrDefault(line => line.StartsWith(SeparatorKey, StringComparison.OrdinalIgnoreCase))
            ?.ElementAtOrDefault(SeparatorKey.Length) is (',' or ';') and var stated ? stated : '\t';
        var reader = new LvmReader(context);
        using var lines = text.OpenLines();
        var (isSpecial, lastRow) = (false, "");
        while (lines.ReadLine() is { } line)
        {
            isSpecial = line.StartsWith("***Start_Special", StringComparison.Ordinal)
                || (isSpecial && !line.StartsWith("***End_Special", StringComparison.Ordinal));
            if (lines.EndedOpen && IsCutShort(line.Split(separator), lastRow.Split(separator)))
                context.Note(Finding.Caution("lines-damaged", ("count", 1), ("firstLine", lines.LineNumber)));
            else if (!isSpecial)
                reader.Take(line.Split(separator, StringSplitOptions.TrimEntries), lines);
            context.ReportProgress(lines.BytesRead, text.File);
            lastRow = !isSpecial && line is [not (>= 'A' or '*'), _, ..] ? line : lastRow;
        }

        return reader.Finish();
    }

    /// <summary>LabVIEW prints six decimals, with or without an exponent, so a number with fewer has lost its end.</summary>
    private static bool IsCutShort(string[] cells, string[] above)
    {
        var over = above.ElementAtOrDefault(cells.Length - 1) ?? "";
        if (!Dialect.IsValue(over) || NumberStyle.TailOf(over) <= LvmChannel.StepDecimals || cells is [""])
            return false;
        return NumberStyle.TailOf(cells[^1]) <= LvmChannel.StepDecimals || !Dialect.IsValue(cells[^1]);
    }

    private static double? Number(string? cell) => NumberStyle.Ungrouped.TryParse(cell, out var value) ? value : null;

    /// <summary>A separator inside a name is written as a backslash and its code.</summary>
    private static string Unescaped(string text) =>
        text.Replace(@"\2C", ",", StringComparison.OrdinalIgnoreCase).Replace(@"\09", " ", StringComparison.Ordinal);

    private string? Cell(string key, int column) =>
        header.GetValueOrDefault(key)?.ElementAtOrDefault(column) is { Length: > 0 } cell ? cell : null;

    private void Take(string[] cells, ByteLines lines)
    {
        if (cells[0].Equals(XName, StringComparison.OrdinalIgnoreCase))
            StartSegment(cells);
        else if (cells[0] is [>= 'A' and <= 'z' or '*', ..] && !Dialect.IsMissing(cells[0]))
            TakeHeaderLine(cells, lines);
        else if (columns is not null && Array.Exists(cells, cell => cell.Length > 0))
            TakeRow(cells, columns, lines);
    }

    private void TakeHeaderLine(string[] cells, ByteLines lines)
    {
        if (cells[0] is "Channels" or "Samples" or "Notes" or "Test_Name" or "Test_Series")
            columns = null;
        if (columns is not null && cells.Skip(1).Any(Dialect.IsValue))
            throw ReadErrors.Damaged(Format, lines.Place);
        if (header.Count < Limits.Channels)
            header[cells[0]] = cells;
    }

    private void StartSegment(string[] names)
    {
        columns = [];
        for (int column = 1, xColumn = 0; column < names.Length; column++)
        {
            if (names[column].Equals(XName, StringComparison.OrdinalIgnoreCase))
                xColumn = column;
            else if (names[column] is not ("" or "Comment") && ChannelAt(column, Unescaped(names[column])) is { } channel)
                columns.Add((column, xColumn, Begin(channel, column), channel));
        }
    }

    private LvmChannel? ChannelAt(int column, string name)
    {
        if (Cell("X_Dimension", column) is { } dimension && !dimension.Equals("Time", StringComparison.OrdinalIgnoreCase))
        {
            spectra.Add(name);
            return null;
        }

        if (channels.TryGetValue((column, name), out var known))
            return known;
        Limits.CheckChannels(channels.Count + 1);
        var label = ChannelLabel.Parse(name, Cell("Y_Unit_Label", column));
        return channels[(column, name)] = context.KeepsDeclared(label.Name, label.IsMotion) ? new(label) : null;
    }

    /// <summary>Returns whether the segment has a step.</summary>
    private bool Begin(LvmChannel channel, int column)
    {
        double? stepS = null;
        if (Number(Cell("Delta_X", column)) is { } printed && Limits.IsRate(1 / printed))
            stepS = HasXColumn ? printed : StepWithoutXColumn(printed);
        var hasStamp = Stamp.TryParse(
            $"{Cell("Date", column)} {FixedWidth.Field(Cell("Time", column) ?? "", 0, 18)}", DateOrder.Unknown, out var stamp);
        channel.Start(new(Number(Cell("X0", column)) ?? 0, stepS, hasStamp && stamp.IsDateKnown ? stamp.Seconds : null));
        return stepS is not null;
    }

    /// <summary>0.000195 stands for 1/5120 as well as for 1/5128, and with no x column only the user can tell.</summary>
    private double StepWithoutXColumn(double printedS)
    {
        if (context.Options.RateHz is { } givenHz && Math.Abs((1 / givenHz) - printedS) <= Math.Pow(10, -LvmChannel.StepDecimals))
            return 1 / givenHz;
        if (printedS is >= 1e-4 and < 1e-3 && Math.Abs((1 / printedS) - Math.Round(1 / printedS)) > 1e-6
            && Math.Round(printedS, LvmChannel.StepDecimals) == printedS)
        {
            context.Note(Finding.Caution("lvm-step-rounded", ("rateHz", 1 / printedS)));
        }

        return printedS;
    }

    private void TakeRow(string[] cells, List<(int Column, int XColumn, bool HasStep, LvmChannel Channel)> read, ByteLines lines)
    {
        foreach (var (column, xColumn, hasStep, channel) in read)
        {
            if (column >= cells.Length || cells[column].Length == 0)
                continue;
            var x = Number(cells[xColumn]);
            var value = Number(cells[column])
                ?? (Dialect.IsMissing(cells[column]) ? double.NaN : throw Stray(column, lines));
            if (x is null && cells[xColumn].Length > 0)
                throw Stray(xColumn, lines);
            if (x is null && !hasStep)
                throw ReadErrors.BadHeader(Format, "Delta_X", lines.Place);

            context.Reserve(1);
            channel.Add(x, value);
        }
    }

    private static InputException Stray(int column, ByteLines lines) =>
        ReadErrors.Damaged(Format, Places.Cell(lines.LineNumber, column + 1));

    private Recording Finish()
    {
        var gathered = channels.Values.OfType<LvmChannel>().ToList();
        if (channels.Count == 0 && spectra.Count > 0)
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.functions", ("names", Wording.List(spectra))));
        if (gathered.Count == 0 && channels.Count > 0)
            throw ReadErrors.NoMotion(channels.Keys.Select(key => key.Name));
        var built = gathered.ConvertAll(channel => channel.Build(context));
        context.NoteLeftOut(spectra, Phrase.Of("left-out.no-time-history"));
        context.NoteEmpty([.. gathered.Where((_, index) => built[index] is null).Select(channel => channel.Label.Name)]);
        if (built.TrueForAll(channel => channel is null))
            throw ReadErrors.NoSamples(Format);

        // The header's time is the computer's local time, of an unknown zone.
        return new(ChannelNames.Describe([.. built.OfType<Channel>()])) { Format = Format };
    }
}
