using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Figures;
using AmbientVib.Reports.Html;

namespace AmbientVib.Reports.Design;

/// <summary>One topic of a result as people read it: the terminal, the report and the pages all show these.</summary>
/// <param name="Tables">Cut down to what is worth reading; the files and the JSON have them whole.</param>
/// <param name="Explanation">How to read the tables.</param>
internal sealed record ResultSection(string Title, IReadOnlyList<ResultTable> Tables, string Explanation)
{
    /// <summary>Drawn only when asked for.</summary>
    public Func<IEnumerable<Figure?>> Figures { get; init; } = () => [];

    /// <summary>Whether the terminal leaves it out, as it does the inputs, which the user has just typed.</summary>
    public bool IsReportOnly { get; init; }

    public bool IsEmpty => Tables.All(table => table.Rows.Count == 0);
}

internal static class ResultSections
{
    public static HtmlDocument Sections(
        this HtmlDocument document, IEnumerable<ResultSection> sections, IEnumerable<string> assumptions)
    {
        foreach (var section in sections.Where(section => !section.IsEmpty))
        {
            document.Section(section.Title).Paragraph(section.Explanation);
            foreach (var figure in section.Figures())
                document.Figure(figure);
            foreach (var table in section.Tables)
                document.Table(table.WithoutEmptyColumns());
        }

        return document.Section(Phrase.Text("design.assumptions")).List(assumptions);
    }

    /// <summary>The rows whose cell in a column passes a test.</summary>
    public static ResultTable Where(this ResultTable table, string columnKey, Func<ResultCell, bool> test)
    {
        var column = table.Columns.Select(each => each.Key).ToList().IndexOf(columnKey);
        return table with { Rows = [.. table.Rows.Where(row => test(row[column]))] };
    }
}
