using System.Text.RegularExpressions;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace AmbientVib.Surveys.Folder;

/// <summary>A table of a building file; the default is the top of the file.</summary>
/// <param name="Index">Among the tables of that name, from zero.</param>
internal readonly record struct BuildingPart(string? Table, int Index = 0)
{
    public static BuildingPart Top => default;

    public static BuildingPart Seismic => new("seismic");

    public static BuildingPart Wall(int index) => new("walls", index);
}

/// <summary>
/// Changes single keys in the text of a building file, so that a form can edit it and leave its comments, its order and
/// the keys that the form does not show as they are.
/// </summary>
internal sealed class BuildingText
{
    private readonly DocumentSyntax document;
    private readonly List<TableSyntaxBase> walls;

    public BuildingText(string text)
    {
        Text = text.ReplaceLineEndings("\n");
        document = SyntaxParser.Parse(Text, BuildingFolder.FileName, validate: false);
        walls = [.. document.Tables.Where(table => table is TableArraySyntax && NameOf(table.Name) == "walls")];
    }

    /// <summary>In a form's words, since every new building starts without it.</summary>
    public static Finding NoHeight { get; } = Finding.Serious("building-height-blank");

    public string Text { get; }

    /// <summary>Whether it is TOML at all; only then can keys be changed.</summary>
    public bool IsToml => !document.HasErrors;

    public int WallCount => walls.Count;

    public static BuildingText Starting(string name, double? heightM = null, int? storeys = null) =>
        new(new SurveyToml().Add("name", name).Add("height_m", heightM).Add("storeys", storeys).ToString());

    /// <summary>As people would type it into a field: text without its quotes.</summary>
    public string Value(BuildingPart part, string key) => Find(part, key)?.Value switch
    {
        null => "",
        StringValueSyntax quoted => quoted.Value ?? "",
        IntegerValueSyntax whole => SurveyToml.Number(whole.Value),
        FloatValueSyntax number => SurveyToml.Number(number.Value),
        var other => other.ToString().Trim(),
    };

    public double? Number(BuildingPart part, string key) => Find(part, key)?.Value switch
    {
        IntegerValueSyntax whole => whole.Value,
        FloatValueSyntax number => number.Value,
        _ => null,
    };

    public BuildingText With(BuildingPart part, string key, string? text) =>
        WithToml(part, key, string.IsNullOrWhiteSpace(text) ? null : SurveyToml.Quoted(text.Trim()));

    public BuildingText With(BuildingPart part, string key, double? number) =>
        WithToml(part, key, number is { } given ? SurveyToml.Number(given) : null);

    /// <summary>A list of walls on one key becomes tables, which a form can edit. Its comments go before them.</summary>
    public BuildingText WithWallTables()
    {
        if (!IsToml || Find(BuildingPart.Top, "walls")?.Value is not ArraySyntax list
            || list.Items.Any(item => item.Value is not InlineTableSyntax))
        {
            return this;
        }

        string Between(SyntaxNode first, SyntaxNode last) => Text[first.Span.Start.Offset..(last.Span.End.Offset + 1)];
        var comments = Regex.Matches(Between(list, list), "#.*\n").Select(comment => comment.Value);
        var tables = list.Items.Select(item => ((InlineTableSyntax)item.Value!).Items.Select(each => each.KeyValue!))
            .Select(pairs => $"\n[[walls]]\n{string.Concat(pairs.Select(pair => $"{Between(pair.Key!, pair.Value!)}\n"))}");
        return new($"{WithToml(BuildingPart.Top, "walls", null).Text.TrimEnd()}\n{string.Concat(comments.Concat(tables))}");
    }

    /// <summary>Adds a copy of the last wall, since neighbours are mostly alike.</summary>
    public BuildingText WithWallAdded()
    {
        var added = walls.Count > 0
            ? Text[LinesOf(walls[^1])]
            : "[[walls]]\nlength_m = 6\nthickness_m = 0.2\nangle_deg = 0\nx_m = 0\ny_m = 0\n";
        return new($"{Text.TrimEnd()}\n\n{added.TrimEnd()}\n");
    }

    public BuildingText Without(BuildingPart part)
    {
        if (TableOf(part) is not { } table)
            return this;
        var lines = LinesOf(table);
        return new($"{Text[..lines.Start].TrimEnd()}\n{Text[lines.End..]}");
    }

    private static string? NameOf(KeySyntax? key) => key is { DotKeys.ChildrenCount: 0 }
        ? (key.Key as BareKeySyntax)?.Key?.Text ?? (key.Key as StringValueSyntax)?.Value
        : null;

    private BuildingText WithToml(BuildingPart part, string key, string? value)
    {
        if (Find(part, key) is { Key: { } name, Value: { } old })
        {
            return value is null
                ? Replacing(LineStart(name.Span.Start.Offset)..LineEnd(old.Span.End.Offset), "")
                : Replacing(old.Span.Start.Offset..(old.Span.End.Offset + 1), value);
        }

        if (value is null)
            return this;
        if (part.Table is not null && TableOf(part) is null)
            return new($"{Text.TrimEnd()}\n\n[{part.Table}]\n{key} = {value}\n");
        var end = TableOf(part) is { } table
            ? LinesOf(table).End.Value
            : document.KeyValues.LastOrDefault()?.Value is { } last ? LineEnd(last.Span.End.Offset) : 0;
        return Replacing(end..end, $"{(end > 0 && Text[end - 1] != '\n' ? "\n" : "")}{key} = {value}\n");
    }

    private TableSyntaxBase? TableOf(BuildingPart part) => part.Table is null
        ? null
        : document.Tables.Where(table => NameOf(table.Name) == part.Table).ElementAtOrDefault(part.Index);

    private KeyValueSyntax? Find(BuildingPart part, string key) =>
        (part.Table is null ? document.KeyValues : TableOf(part)?.Items)?.FirstOrDefault(pair => NameOf(pair.Key) == key);

    private Range LinesOf(TableSyntaxBase table)
    {
        var header = table.Name!.Span.Start.Offset;
        return LineStart(header)..LineEnd(table.Items.LastOrDefault()?.Value?.Span.End.Offset ?? header);
    }

    private int LineStart(int offset) => Text.LastIndexOf('\n', offset) + 1;

    private int LineEnd(int offset) => Text.IndexOf('\n', offset) is >= 0 and var end ? end + 1 : Text.Length;

    private BuildingText Replacing(Range range, string text) => new(Text[..range.Start] + text + Text[range.End..]);
}
