using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Loggers;

/// <summary>MicroStrain's SensorConnect export: FILE_INFO, a table CHANNEL_INFO, and after DATA_START delimited text.</summary>
internal static class SensorConnect
{
    public static bool IsExport(TextSource text) =>
        text.FirstFilledLine.StartsWith("FILE_INFO", StringComparison.Ordinal) && LineOf(text, "DATA_START") >= 0;

    public static Recording Read(TextSource text, ReadContext context)
    {
        var layout = DelimitedLayout.Of(text, context.Options);
        var dataStart = LineOf(text, "DATA_START");
        var rows = text.HeadLines.Take(dataStart + 2).Select(line => Cells.Split(line, layout.Separator)).ToList();
        if (rows.Count < dataStart + 2)
            throw ReadErrors.NoSamples("SensorConnect");
        var unitColumn = rows.Select(row => row.IndexOf("UnitSymbol")).Max();
        string UnitOf(string name) =>
            rows[..dataStart].Find(row => row.FirstOrDefault() == name)?.ElementAtOrDefault(unitColumn) ?? "";

        // It writes the month first in every country, and its times in UTC.
        var names = rows[^1];
        var recording = DelimitedReader.Read(
            text,
            layout with
            {
                Header = new(dataStart + 1, names, names.ConvertAll(UnitOf)),
                DateOrder = DateOrder.MonthFirst,
                Preamble = Preamble.None,
            },
            context);
        return recording with { Format = "SensorConnect" };
    }

    private static int LineOf(TextSource text, string mark) =>
        text.HeadLines.ToList().FindIndex(line => line.Trim(' ', ',', ';', '"') == mark);
}
