using System.Globalization;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Saf;

/// <summary>The SESAME ASCII format: "KEY = value" lines, a line of "####", and then columns, by default V, N and E.</summary>
internal static class SafReader
{
    private static readonly string[] DefaultNames = ["V", "N", "E"];

    public static bool IsSaf(TextSource text) =>
        text.FirstFilledLine.StartsWith("SESAME ASCII data format", StringComparison.OrdinalIgnoreCase);

    public static Recording Read(TextSource text, ReadContext context)
    {
        var lines = text.HeadLines.ToList();
        var dataLine = lines.FindLastIndex(line => line.TrimStart().StartsWith("####", StringComparison.Ordinal)) + 1;
        var rows = lines.Skip(dataLine).Select(line => Cells.Split(line, Cells.Blanks))
            .Where(row => row.Any(Dialect.IsValue)).Take(200).ToList();
        if (dataLine == 0 || rows.Count == 0)
            throw ReadErrors.NoSamples("SAF");
        var keys = lines.Take(dataLine).Where(line => !Dialect.IsComment(line))
            .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2).ToLookup(pair => pair[0].ToUpperInvariant(), pair => pair[1].Split('#')[0].Trim());
        double? Number(string key) =>
            NumberStyle.Ungrouped.TryParse(keys[key].FirstOrDefault()?.Split(' ')[0], out var value) ? value : null;

        var width = Math.Max(rows[0].Count, rows.Count > 1 ? rows[1].Count : 0);
        Limits.CheckChannels(width);
        var names = Enumerable.Range(0, width)
            .Select(column => keys[$"CH{column}_ID"].FirstOrDefault(id => id.Length > 0)
                ?? DefaultNames.ElementAtOrDefault(column) ?? "");
        var rateHz = Number("SAMP_FREQ") is { } stated && Limits.IsRate(stated) ? stated : (double?)null;
        var layout = new DelimitedLayout(
            Cells.Blanks, dataLine, [.. Enumerable.Repeat(CellKind.Number, width)], rows, new(0, [.. names], []))
        {
            Style = NumberStyle.Infer(rows, context.Options.DecimalMark),
            Preamble = new(rateHz, SampleUnits.AsStated(keys["UNITS"].FirstOrDefault()), (long?)Number("NDAT")),
            HoldsOnlyChannels = true,
        };
        var recording = DelimitedReader.Read(text, layout, context);
        if (Number("NORTH_ROT") is { } rotation and not 0)
            context.Note(Finding.Caution("saf-north-turned", ("rotationDeg", rotation)));

        var station = keys["STA_CODE"].FirstOrDefault(code => code.Length > 0) is { } code ? Wording.Printable(code) : null;
        return recording with
        {
            Channels =
                [.. recording.Channels.Select(channel => Described(channel, width == 3 ? station : channel.Placement.Sensor))],
            StartUtc = StartOf(keys["START_TIME"].FirstOrDefault() ?? ""),
            Format = "SESAME SAF",
        };
    }

    private static Channel Described(Channel channel, string? sensor) => channel with
    {
        Direction = channel.Direction ?? ChannelNames.DirectionOf(channel.Name.ToUpperInvariant()),
        Placement = channel.Placement with { Sensor = sensor },
    };

    private static DateTimeOffset? StartOf(string text) =>
        FortranNumbers.Of(text) is [var year, var month, var day, var hour, var minute, var second]
        && Stamp.TryParse(string.Create(CultureInfo.InvariantCulture, $"{year}-{month}-{day} {hour}:{minute}:{second:0.000000}"),
            DateOrder.Unknown, out var stamp)
        && stamp.IsDateKnown
            ? Stamp.UtcOf(stamp.Seconds)
            : null;
}
