using AmbientVib.Signals;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace AmbientVib.Formats.Buildings;

/// <summary>Parses TOML into tables that remember each value's line, which Tomlyn's own model forgets.</summary>
internal static class TomlDocument
{
    public static KeyTable Parse(string text, string file)
    {
        var document = SyntaxParser.Parse(text, file, validate: false);
        if (FaultyLine(document, text) is var (number, line))
        {
            throw new InputException(
                Finding.Serious("toml-invalid", ("text", Wording.Excerpt(line)), ("advice", AdviceFor(line))),
                file,
                Places.Line(number));
        }

        var root = new KeyTable(file, place: null);
        foreach (var pair in document.KeyValues)
            Add(root, pair);
        foreach (var header in document.Tables)
        {
            var path = Parts(header.Name);
            var parent = Descend(root, path[..^1], PlaceOf(header));
            var table = header is TableArraySyntax
                ? parent.AppendTable(path[^1], PlaceOf(header))
                : parent.OpenTable(path[^1], PlaceOf(header));
            foreach (var pair in header.Items)
                Add(table, pair);
        }

        return root;
    }

    /// <summary>The first line that is not valid TOML, and its number; null where all are.</summary>
    public static (int Number, string Line)? FaultyLine(string text) =>
        FaultyLine(SyntaxParser.Parse(text, "", validate: false), text);

    private static void Add(KeyTable table, KeyValueSyntax pair)
    {
        var path = Parts(pair.Key);
        Descend(table, path[..^1], PlaceOf(pair)).Add(path[^1], ValueOf(pair.Value, table.File), PlaceOf(pair));
    }

    private static KeyTable Descend(KeyTable table, string[] path, Phrase place) =>
        path.Aggregate(table, (parent, key) => parent.OpenTable(key, place));

    private static object ValueOf(ValueSyntax? value, string file)
    {
        switch (value)
        {
            case IntegerValueSyntax whole:
                return (double)whole.Value;
            case FloatValueSyntax number:
                return number.Value;
            case BooleanValueSyntax flag:
                return flag.Value;
            case StringValueSyntax text:
                return text.Value ?? "";
            case ArraySyntax array:
                return array.Items.Select(item => ValueOf(item.Value, file)).ToList();
            case InlineTableSyntax inline:
                var table = new KeyTable(file, PlaceOf(inline));
                foreach (var pair in inline.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>())
                    Add(table, pair);
                return table;
            default:
                return value?.ToString().Trim() ?? "";
        }
    }

    private static string[] Parts(KeySyntax? key) =>
        [NameOf(key?.Key), .. key?.DotKeys.Select(part => NameOf(part.Key)) ?? []];

    private static string NameOf(BareKeyOrStringValueSyntax? key) => key switch
    {
        BareKeySyntax bare => bare.Key?.Text ?? "",
        StringValueSyntax quoted => quoted.Value ?? "",
        _ => "",
    };

    private static Phrase PlaceOf(SyntaxNode node) => Places.Line(node.Span.Start.Line + 1);

    private static (int Number, string Line)? FaultyLine(DocumentSyntax document, string text)
    {
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is not { } error)
            return null;
        var lineIndex = Math.Max(0, error.Span.Start.Line);
        return (lineIndex + 1, text.Split('\n').ElementAtOrDefault(lineIndex)?.Trim() ?? "");
    }

    private static Phrase AdviceFor(string line)
    {
        var value = line[(line.IndexOf('=', StringComparison.Ordinal) + 1)..].Trim();
        if (line.Any(character => char.IsWhiteSpace(character) && character is not (' ' or '\t')))
            return Phrase.Of("toml.spaces");
        if (line.AsSpan().ContainsAny("“”‘’"))
            return Phrase.Of("toml.quotes");
        if (line.Contains('\\', StringComparison.Ordinal))
            return Phrase.Of("toml.backslash");
        if (value.Length > 0 && (char.IsAsciiDigit(value[0]) || value[0] is '-' or '.' or '\u2212'))
            return Phrase.Of("toml.number");
        return Phrase.Of("toml.pair");
    }
}
