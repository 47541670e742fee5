using System.Collections;
using System.Globalization;
using System.Text;

namespace AmbientVib.Messages;

/// <summary>
/// Words for a user, held as a key and named values until they are read. The entry for the key has a <c>{name}</c> or
/// <c>{name:format}</c> for each value that it shows. A value is a number, text, another phrase, a finding or a list of those.
/// Where the value <c>count</c> is 1, an entry <c>key.one</c> is preferred.
/// </summary>
internal sealed class Phrase : IEquatable<Phrase>
{
    private readonly string? verbatim;

    internal Phrase(string key, (string Name, object? Value)[] values, string? verbatim = null)
    {
        Key = key;
        Values = values;
        this.verbatim = verbatim;
    }

    /// <summary>Empty for text that stands as it is.</summary>
    public string Key { get; }

    public IReadOnlyList<(string Name, object? Value)> Values { get; }

    /// <summary>Text that stands as it is in every language, such as a file's name or a user's own words.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    public static implicit operator Phrase?(string? text) => text is null ? null : new("", [], text);

    public static Phrase Of(string key, params (string Name, object? Value)[] values) => new(key, values);

    /// <summary>The words at once, in the present language: for a label or a sentence that is about to be shown.</summary>
    public static string Text(string key, params (string Name, object? Value)[] values) => Of(key, values).ToString();

    public override string ToString() =>
        verbatim ?? Variant("") ?? throw new InvalidOperationException($"The resources have no entry '{Key}'.");

    /// <summary>The words of the entry <c>key + suffix</c> with these values, or null where there is no such entry.</summary>
    public string? Variant(string suffix)
    {
        var isOne = Values.Any(value => value is ("count", 1 or 1L));
        var template = (isOne ? Catalogue.Find($"{Key}{suffix}.one") : null) ?? Catalogue.Find(Key + suffix);
        return template is null ? null : Fill(template);
    }

    /// <summary>Two phrases are equal when they read alike.</summary>
    public bool Equals(Phrase? other) => other is not null && Key == other.Key && ToString() == other.ToString();

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => (verbatim ?? Key).GetHashCode(StringComparison.Ordinal);

    private static string Write(object? value, string? format) => value switch
    {
        null => "",
        string text => text,
        double or float => ((IFormattable)value).ToString(format ?? "G6", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(format, CultureInfo.InvariantCulture),
        IEnumerable items => string.Join(", ", items.Cast<object?>().Select(item => Write(item, format))),
        _ => value.ToString() ?? "",
    };

    private string Fill(string template)
    {
        var text = new StringBuilder();
        var done = 0;
        while (template.IndexOf('{', done) is >= 0 and var open)
        {
            var close = template.IndexOf('}', open);
            var field = template[(open + 1)..close].Split(':', 2);
            var value = Values.First(value => value.Name == field[0]).Value;
            text.Append(template, done, open - done).Append(Write(value, field.ElementAtOrDefault(1)));
            done = close + 1;
        }

        return text.Append(template, done, template.Length - done).ToString();
    }
}
