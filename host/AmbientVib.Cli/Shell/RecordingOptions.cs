using System.CommandLine;
using AmbientVib.Formats;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Cli.Shell;

/// <summary>The options of every command that reads recordings.</summary>
internal sealed class RecordingOptions
{
    private readonly Option<string> rate = Text("--rate", "HZ", "Samples a second, for text with no time column.");
    private readonly Option<string> unit = Text("--unit", "U", $"The unit, where the file states none: {SampleUnits.Examples}.");
    private readonly Option<string> encoding = Text("--encoding", "NAME", "The text's encoding, such as cp949 or cp1252.");
    private readonly Option<string> decimalMark = Text("--decimal", "MARK", "The decimal mark: point or comma.");
    private readonly Option<string> timeUnit = Text("--time-unit", "U", $"The time column's unit: {TimeUnits.Examples}.");
    private readonly Option<string> timeColumn = Text("--time-column", "NAME", "The time column's name or number, or none.");
    private readonly Option<string> sheet = Text("--sheet", "NAME", "The workbook's sheet.");

    private readonly Option<string> layout =
        Text("--layout", "KIND", "columns (a channel each) or rows (one channel, several values a row).");

    private readonly Option<string[]> channels = new("--channel")
    {
        HelpName = "NAME:KEY=VALUE",
        Description = $"Describes a channel or a sensor, as in roof:floor=25,heading=90. Keys: {ChannelArgument.Keys}. "
            + "Repeatable; * in NAME stands for any text.",
    };

    public RecordingOptions(Command command)
    {
        foreach (var option in new Option[] { rate, unit, channels, timeColumn, timeUnit, decimalMark, encoding, layout, sheet })
            command.Options.Add(option);
    }

    public ReadOptions Read(ParseResult parsed) => new()
    {
        RateHz = parsed.GetValue(rate) is { } text
            ? Rate(text) ?? throw Refusal(text, rate.Name, Phrase.Of("reading.rates-allowed"))
            : null,
        Unit = Value(parsed, unit, SampleUnits.Examples, SampleUnits.Parse),
        Encoding = parsed.GetValue(encoding),
        DecimalMark = Value(parsed, decimalMark, "point, comma", Mark),
        TimeUnit = Value(parsed, timeUnit, TimeUnits.Examples, TimeUnits.Parse),
        TimeColumn = parsed.GetValue(timeColumn),
        Layout = Value(parsed, layout, "columns, rows", Layout),
        Sheet = parsed.GetValue(sheet),
        Channels = [.. (parsed.GetValue(channels) ?? []).Select(ChannelArgument.Parse)],
    };

    public static Argument<string[]> AddFiles(Command command)
    {
        var files =
            new Argument<string[]>("FILE") { Description = "The files of one recording.", Arity = ArgumentArity.OneOrMore };
        command.Arguments.Add(files);
        return files;
    }

    /// <summary>Reads to list or to convert: a laboratory file's channels of force, pressure and the like are kept.</summary>
    public static Recording ReadWhole(IReadOnlyList<string> paths, ReadOptions options, Terminal terminal)
    {
        using var line = new ProgressLine(terminal);
        return RecordingReader.Read(paths, options with { KeepsOtherQuantities = true, Progress = new ReadingProgress(line) });
    }

    /// <param name="choices">What the option takes, as help lists it.</param>
    public static T Parsed<T>(string text, string option, string choices, Func<string, T> parse) =>
        parse(text) ?? throw Refusal(text, option, TypedWords.Choices(text, choices));

    public static InputException Refusal(string text, string option, Phrase allowed) =>
        new(Finding.Serious("reading-option-invalid", ("text", text), ("allowed", allowed)), place: option);

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static T? Value<T>(ParseResult parsed, Option<string> option, string choices, Func<string, T?> parse) =>
        parsed.GetValue(option) is { } text ? Parsed(text, option.Name, choices, parse) : default;

    private static double? Rate(string text) =>
        NumberStyle.Lone.TryParse(text, out var hz) && Limits.IsRate(hz) ? hz : null;

    private static DecimalMark? Mark(string text) => text.ToLowerInvariant() switch
    {
        "point" or "dot" or "." => DecimalMark.Point,
        "comma" or "," => DecimalMark.Comma,
        _ => null,
    };

    private static TextLayout? Layout(string text) => text.ToLowerInvariant() switch
    {
        "columns" => TextLayout.Columns,
        "rows" => TextLayout.Rows,
        _ => null,
    };
}
