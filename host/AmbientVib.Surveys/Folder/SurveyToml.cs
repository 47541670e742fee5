using System.Globalization;
using System.Text;
using AmbientVib.Formats.Buildings;

namespace AmbientVib.Surveys.Folder;

/// <summary>
/// The TOML of a survey's own files: the format first, then one key a line in a fixed order, so that they diff well.
/// </summary>
internal sealed class SurveyToml
{
    public const int Format = 1;

    private static readonly string[] InstantForms = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mm:ssK", "yyyy-MM-dd HH:mm:ssK"];

    private readonly StringBuilder text = new($"format = {Format}\n");

    /// <summary>The format is judged before the keys, since a newer one may well have keys that this release lacks.</summary>
    public static KeyTable Parse(string text, string path, params string[] keys)
    {
        var root = TomlDocument.Parse(text, path);
        var format = root.Count("format", int.MaxValue) ?? throw root.Missing("format");
        if (format > Format)
            throw root.Error("format", Finding.Serious("survey-format-newer", ("format", format), ("known", Format)));
        root.RefuseUnknown(["format", .. keys]);
        return root;
    }

    /// <summary>A date or an instant, bare or between quotes; one with no offset is in UTC.</summary>
    public static DateTimeOffset Instant(KeyTable table, string key)
    {
        var written = (table.Text(key) ?? throw table.Missing(key)).Split('#')[0].Trim();
        return DateTimeOffset.TryParseExact(
            written, InstantForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var instant)
            ? instant
            : throw table.Error(key, Finding.Serious("survey-date-invalid", ("key", key)));
    }

    /// <summary>A member of an enumeration by its word.</summary>
    /// <param name="wordOf">Null for <see cref="Word{T}"/>.</param>
    public static T? Choice<T>(KeyTable table, string key, Func<T, string>? wordOf = null)
        where T : struct, Enum
    {
        var values = Enum.GetValues<T>().ToDictionary(wordOf ?? Word);
        return table.Choice(key, [.. values.Keys]) is { } word ? values[word] : null;
    }

    public static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Quoted(string value)
    {
        var quoted = new StringBuilder("\"");
        foreach (var letter in value.ReplaceLineEndings("\n"))
        {
            quoted.Append(letter switch
            {
                '"' or '\\' => $"\\{letter}",
                '\n' => "\\n",
                _ when char.IsControl(letter) => $"\\u{(int)letter:X4}",
                _ => letter.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>For tables that are to follow a file's present text.</summary>
    public static SurveyToml After(string stored)
    {
        var toml = new SurveyToml();
        if (stored.Length > 0)
            toml.text.Clear().Append(stored).Append(stored.EndsWith('\n') ? "" : "\n");
        return toml;
    }

    public SurveyToml Table(string name)
    {
        text.Append("\n[[").Append(name).Append("]]\n");
        return this;
    }

    public SurveyToml Add(string key, string? value) => Raw(key, string.IsNullOrWhiteSpace(value) ? null : Quoted(value.Trim()));

    public SurveyToml Add(string key, double? value) => Raw(key, value is { } number ? Number(number) : null);

    public SurveyToml Add(string key, bool? value) => Raw(key, value is { } flag ? flag ? "true" : "false" : null);

    public SurveyToml AddChoice<T>(string key, T? value)
        where T : struct, Enum => Add(key, value is { } given ? Word(given) : null);

    /// <summary>A list of small tables, one a line.</summary>
    public SurveyToml AddRows<T>(string key, IEnumerable<T> items, Func<T, SurveyToml, SurveyToml> fill)
    {
        string Row(T item) => string.Join(", ", fill(item, new()).ToString().TrimEnd().Split('\n').Skip(1));
        return Raw(key, $"[\n{string.Concat(items.Select(item => $"  {{ {Row(item)} }},\n"))}]");
    }

    /// <param name="value">TOML as it is to stand; null leaves the key out.</param>
    public SurveyToml Raw(string key, string? value)
    {
        if (value is not null)
            text.Append(key).Append(" = ").Append(value).Append('\n');
        return this;
    }

    public override string ToString() => text.ToString();
}
