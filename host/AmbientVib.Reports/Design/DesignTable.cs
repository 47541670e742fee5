using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>
/// A table whose title and headings are the resources' entries for its keys: <c>design.table.TABLE</c>, and
/// <c>design.column.COLUMN.TABLE</c> or else <c>design.column.COLUMN</c>.
/// </summary>
internal sealed class DesignTable<T>(string key, string? title = null)
{
    private readonly TableOf<T> table = new(key, title ?? DesignTable.Title(key));
    private readonly List<(string Column, Func<string, string> Words)> wordings = [];

    public DesignTable<T> Number(string column, string format, Func<T, double?> number)
    {
        table.Number(column, Heading(column), format, number);
        return this;
    }

    public DesignTable<T> Whole(string column, Func<T, double?> number) => Number(column, Shown.Whole, number);

    public DesignTable<T> Seconds(string column, Func<T, double?> periodS) => Number(column, Shown.Seconds, periodS);

    /// <summary>A force or a moment, given in newtons and shown in thousands.</summary>
    public DesignTable<T> Kilo(string column, string format, Func<T, double?> number) =>
        Number(column, format, row => number(row) / Units.Kilo);

    /// <param name="words">What people read for each text, where files and scripts get an id.</param>
    public DesignTable<T> Text(string column, Func<T, string?> text, Func<string, string>? words = null)
    {
        table.Text(column, Heading(column), text);
        if (words is not null)
            wordings.Add((column, words));
        return this;
    }

    public DesignTable<T> Term(string column, Func<T, string> id) => Text(column, id, DesignTerms.Text);

    /// <summary>A column of things that files know by a name and people by a label.</summary>
    public DesignTable<T> Named(string column, Func<T, string> name, IEnumerable<(string Name, Phrase Label)> known) =>
        Text(column, name, given => (known.FirstOrDefault(each => each.Name == given).Label ?? given).ToString());

    public DesignTable<T> Flag(string column, Func<T, bool> flag)
    {
        table.Flag(column, Heading(column), flag);
        return this;
    }

    public ResultTable With(IEnumerable<T> rows) =>
        wordings.Aggregate(table.With(rows), (result, wording) => result.WithWords(wording.Column, wording.Words));

    private string Heading(string column)
    {
        var heading = Phrase.Of($"design.column.{column}");
        return heading.Variant($".{key}") ?? heading.ToString();
    }
}

internal static class DesignTable
{
    public const string SignedPercent = "+0.0%;-0.0%;0.0%";

    public static string Title(string key) => Phrase.Text($"design.table.{key}");
}
