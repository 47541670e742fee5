using System.Text;
using System.Text.RegularExpressions;
using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Delimited;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Loggers;

/// <summary>
/// What a sketch prints and the Arduino monitor saves: values that may each have a label, as in "x:0.51, y:1.25", after the
/// monitor's own time, as in "10:00:00.040 -> ". It is rewritten as delimited text, line for line.
/// </summary>
internal static partial class SerialLog
{
    private const int LinesStudied = 400;
    private const int LongestLine = 1000;
    private const int FewestLines = 8;

    /// <param name="Labels">One for each value; empty where the values have none.</param>
    private sealed record Line(string? Time, List<string> Labels, List<string> Values)
    {
        /// <summary>The same for all lines that one statement printed.</summary>
        public string Shape { get; } = $"{Time is null}{Values.Count} {string.Join('\t', Labels)}";
    }

    public static bool IsSerialLog(TextSource text) => UsualLine(text) is not null;

    public static Recording Read(TextSource text, ReadContext context)
    {
        var usual = UsualLine(text) ?? throw ReadErrors.NoSamples("Arduino");
        var table = new TextSource(InputFile.Of(text.File.Name, Rewritten(text, usual, context)), "utf-8");
        return DelimitedReader.Read(table, DelimitedLayout.Of(table, context.Options), context) with { Format = "Arduino" };
    }

    /// <summary>A sketch may print several kinds of line in turn. That of acceleration counts, else the commonest.</summary>
    private static Line? UsualLine(TextSource text)
    {
        var studied = text.HeadLines.Where(line => !string.IsNullOrWhiteSpace(line)).TakeLast(LinesStudied).ToList();
        if (studied.Count(line => line.AsSpan().ContainsAny(':', '=')) < studied.Count / 2)
            return null;
        return studied.Select(Parse).Where(line => line.Values.Count > 0 && (line.Time is not null || line.Labels.Count > 0))
            .GroupBy(line => line.Shape).Where(alike => alike.Count() >= Math.Max(FewestLines, studied.Count / 8))
            .MaxBy(alike => (alike.Key.Contains("acc", StringComparison.OrdinalIgnoreCase), alike.Count()))?.First();
    }

    private static byte[] Rewritten(TextSource text, Line usual, ReadContext context)
    {
        var rows = new StringBuilder();
        var others = text.HeadLines.Select(Parse).Where(line => line.Values.Count > 0).CountBy(line => line.Shape)
            .Where(kind => kind.Value >= text.HeadLines.Count / 10).Select(kind => kind.Key).ToHashSet();
        var (names, damaged, firstDamaged) = (usual.Labels, 0, 0L);
        using var lines = text.OpenLines();
        while (lines.ReadLine() is { } printed)
        {
            var line = Parse(printed);
            if (line.Shape == usual.Shape && !(lines.EndedOpen && IsCut(line, usual)))
            {
                rows.AppendJoin(',', line.Time is null ? line.Values : line.Values.Prepend(line.Time)).Append('\n');
            }
            else if (rows.Length == 0)
            {
                if (usual.Labels.Count == 0 && NamesIn(printed) is var words && words.Count == usual.Values.Count)
                    names = words;
            }
            else if (printed.Any(char.IsAsciiDigit) && (line.Shape == usual.Shape || !others.Contains(line.Shape)))
            {
                // With no time, the lost row must keep its place.
                (damaged, firstDamaged) = (damaged + 1, damaged == 0 ? lines.LineNumber : firstDamaged);
                if (usual.Time is null)
                    rows.AppendJoin(',', usual.Values.Select(_ => "NaN")).Append('\n');
            }

            if (rows.Length > Limits.WholeFileBytes)
                throw InputFile.TooLargeToReadWhole();
        }

        if (damaged > 0)
            context.Note(Finding.Caution("lines-damaged", ("count", damaged), ("firstLine", firstDamaged)));
        IEnumerable<string> headings = names.Count > 0 ? names : usual.Values.Select((_, index) => $"ch{index + 1}");
        return Encoding.UTF8.GetBytes(
            $"{string.Join(',', (usual.Time is null ? headings : headings.Prepend("time")).Select(Cells.Quote))}\n{rows}");
    }

    private static bool IsCut(Line last, Line usual) =>
        NumberStyle.TailOf(last.Values[^1]) < Math.Max(1, NumberStyle.TailOf(usual.Values[^1]));

    /// <summary>A greeting has words too, so names that only blanks part must be those of axes or time.</summary>
    private static List<string> NamesIn(string printed)
    {
        var rest = Monitor().Replace(printed, "");
        var separator = Cells.Separators.First(separator => separator == Cells.Blanks || rest.Contains(separator));
        var names = Cells.Split(rest, separator);
        var areNames = separator != Cells.Blanks || names.Exists(name => ChannelNames.DirectionOf(name) is not null);
        return areNames && !names.Exists(Dialect.IsValue) ? names : [];
    }

    private static Line Parse(string printed)
    {
        if (printed.Length > LongestLine)
            return new(null, [], []);
        var monitor = Monitor().Match(printed);
        var (time, rest) = (monitor.Success ? monitor.Groups["time"].Value : null, printed[monitor.Length..]);
        var bare = rest.Split([',', ';', '\t', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (Array.TrueForAll(bare, cell => Dialect.KindOf(cell) is CellKind.Number or CellKind.Missing))
            return new(time, [], [.. bare]);

        // A unit follows its value, and one that ends the line holds for the values before it too.
        var pairs = Pair().Matches(rest);
        if (pairs.Count == 0 || pairs.Sum(pair => pair.Length) < rest.TrimEnd(' ', '\t', ',', ';', '|').Length)
            return new(time, [], []);
        string LabelOf(Match pair)
        {
            var label = pair.Groups["label"].Value.Trim();
            var unit = (pair.Groups["unit"].Success || ChannelNames.DirectionOf(label) is null ? pair : pairs[^1]).Groups["unit"];
            return unit.Success ? $"{label} ({unit.Value})" : label;
        }

        return new(time, [.. pairs.Select(LabelOf)], [.. pairs.Select(pair => pair.Groups["value"].Value)]);
    }

    [GeneratedRegex(@"^\s*(?<time>[0-9]{1,2}:[0-9]{2}:[0-9]{2}\.[0-9]+)\s*->")]
    private static partial Regex Monitor();

    [GeneratedRegex(
        @"\G[\s,;|>]*(?<label>\p{L}[\p{L}0-9 _()\[\]/^]{0,40})[:=]\s*"
        + @"(?<value>[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?|nan)"
        + @"(?:\s*(?<unit>m/s\^?2|m/s²|mg|g|gal|rad/s|deg/s|dps|uT|degC|°?C|ms|us)(?![\p{L}0-9_:=]|\s+[:=]))?")]
    private static partial Regex Pair();
}
