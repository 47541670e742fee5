using System.Globalization;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Buildings;

/// <summary>
/// The keys of one TOML table or one row of a schedule. Each getter gives null for an absent key, and refuses a wrong
/// value by file and line.
/// </summary>
/// <param name="place">Where the table begins; null for a whole file.</param>
internal sealed class KeyTable(string file, Phrase? place)
{
    private readonly Dictionary<string, (object Value, Phrase Place)> entries = new(StringComparer.Ordinal);

    public string File => file;

    public bool Has(string key) => entries.ContainsKey(key);

    /// <param name="value">A double, a bool, a string, a table, or a list of those.</param>
    public void Add(string key, object value, Phrase valuePlace)
    {
        if (!entries.TryAdd(key, (value, valuePlace)))
        {
            throw new InputException(
                Finding.Serious("key-repeated", ("key", key), ("first", entries[key].Place)), file, valuePlace);
        }
    }

    /// <summary>The table of that name, made if it is new; of a list of tables, the last.</summary>
    public KeyTable OpenTable(string key, Phrase tablePlace)
    {
        var known = entries.GetValueOrDefault(key).Value;
        if ((known is List<object> list ? list.LastOrDefault() : known) is KeyTable open)
            return open;
        var table = new KeyTable(file, tablePlace);
        Add(key, table, tablePlace);
        return table;
    }

    public KeyTable AppendTable(string key, Phrase tablePlace)
    {
        var table = new KeyTable(file, tablePlace);
        if (entries.GetValueOrDefault(key).Value is List<object> list)
            list.Add(table);
        else
            Add(key, new List<object> { table }, tablePlace);
        return table;
    }

    /// <param name="topKeys">The file's own keys: TOML gives one that is typed below a heading to that heading's table.</param>
    public void RefuseUnknown(IReadOnlyList<string> known, IReadOnlyList<string>? topKeys = null)
    {
        if (entries.Keys.FirstOrDefault(key => !known.Contains(key)) is { } unknown)
        {
            var advice = topKeys?.Contains(unknown) == true
                ? Phrase.Of("key.belongs-at-top")
                : Phrase.Of("key.nearest", ("nearest", Spelling.Nearest(unknown, known)));
            throw Error(unknown, Finding.Serious("key-unknown", ("key", Wording.Excerpt(unknown)), ("advice", advice)));
        }
    }

    public double? Number(string key, NumberRange range) =>
        entries.TryGetValue(key, out var entry) ? Checked(key, entry.Value, range) : null;

    public double Required(string key, NumberRange range) => Number(key, range) ?? throw Missing(key);

    /// <summary>A list of numbers; a single number counts as a list of one.</summary>
    public IReadOnlyList<double>? Numbers(string key, NumberRange range)
    {
        if (!entries.TryGetValue(key, out var entry))
            return null;
        var items = entry.Value as List<object> ?? [entry.Value];
        if (items.Count == 0)
            throw Error(key, Finding.Serious("key-list-empty", ("key", key)));
        return [.. items.Select(item => Checked(key, item, range))];
    }

    /// <summary>A list of [x, y] pairs.</summary>
    public IReadOnlyList<(double X, double Y)>? Pairs(string key, NumberRange range)
    {
        InputException NotPairs(object value) => Wrong(key, value, Phrase.Of("key.give-pairs"));
        if (!entries.TryGetValue(key, out var entry))
            return null;
        return (entry.Value as List<object> ?? throw NotPairs(entry.Value)).ConvertAll(item =>
            item is List<object> and [var x, var y] ? (Checked(key, x, range), Checked(key, y, range)) : throw NotPairs(item));
    }

    public int? Count(string key, int most)
    {
        if (Number(key, NumberRange.Between(1, most)) is not { } value)
            return null;
        return double.IsInteger(value) ? (int)value : throw Wrong(key, value, Phrase.Of("key.give-whole"));
    }

    public bool? Flag(string key) => entries.GetValueOrDefault(key).Value switch
    {
        null => null,
        bool flag => flag,
        var other => throw Wrong(key, other, Phrase.Of("key.give-flag")),
    };

    public string? Text(string key) => entries.GetValueOrDefault(key).Value switch
    {
        null => null,
        string text => string.IsNullOrWhiteSpace(text) ? null : text.Trim(),
        double number => Show(number).ToString(),
        var other => throw Wrong(key, other, Phrase.Of("key.give-text")),
    };

    /// <summary>One of the given names, in any letter case.</summary>
    public string? Choice(string key, IReadOnlyList<string> names)
    {
        if (Text(key) is not { } text)
            return null;
        return names.FirstOrDefault(name => name.Equals(text, StringComparison.OrdinalIgnoreCase)) ?? throw Error(
            key,
            Finding.Serious("key-choice-unknown", ("text", Wording.Excerpt(text)), ("key", key),
                ("nearest", Spelling.Nearest(text, names)), ("names", names)));
    }

    public KeyTable? Table(string key) => entries.GetValueOrDefault(key).Value switch
    {
        null => null,
        KeyTable table => table,
        _ => throw Error(key, Finding.Serious("key-not-table", ("key", key))),
    };

    public IReadOnlyList<KeyTable> Tables(string key) => entries.GetValueOrDefault(key).Value switch
    {
        null => [],
        List<object> list when list.All(item => item is KeyTable) => [.. list.Cast<KeyTable>()],
        _ => throw Error(key, Finding.Serious("key-not-tables", ("key", key))),
    };

    /// <summary>Refuses one key of a pair without the other.</summary>
    public void RequireTogether(string first, string second)
    {
        if (Has(first) == Has(second))
            return;
        var (given, absent) = Has(first) ? (first, second) : (second, first);
        throw Error(given, Finding.Serious("key-without-partner", ("key", given), ("partner", absent)));
    }

    public void RefuseTogether(string first, string second)
    {
        if (Has(first) && Has(second))
            throw Error(second, Finding.Serious("keys-conflict", ("first", first), ("second", second)));
    }

    public InputException Missing(string key) => new(Finding.Serious("key-missing", ("key", key)), file, place);

    public InputException Error(string key, Finding fault) =>
        new(fault, file, entries.TryGetValue(key, out var entry) ? entry.Place : place);

    private InputException Wrong(string key, object value, Phrase advice) =>
        Error(key, Finding.Serious("key-value-wrong", ("key", key), ("value", Show(value)), ("advice", advice)));

    private double Checked(string key, object value, NumberRange range)
    {
        if (value is not double number)
            throw Wrong(key, value, Phrase.Of("key.give-number"));

        return range.Contains(number) ? number : throw Wrong(key, number, range.Advice);
    }

    private static Phrase Show(object value) => value switch
    {
        double number => number.ToString(CultureInfo.InvariantCulture),
        string text => Phrase.Of("key.is-text", ("text", Wording.Excerpt(text))),
        bool flag => flag ? "true" : "false",
        KeyTable => Phrase.Of("key.is-table"),
        _ => Phrase.Of("key.is-list"),
    };
}
