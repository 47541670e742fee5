using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Design;
using AmbientVib.Reports.Html;

namespace AmbientVib.Cli.Design;

/// <summary>The forms that the results of <c>model</c> and <c>demand</c> share.</summary>
internal static class DesignOutput
{
    /// <summary>Adds each table as an array of objects, with its keys in camel case. Columns named is_... are flags.</summary>
    public static JsonObject With(this JsonObject json, IEnumerable<ResultTable> tables, IEnumerable<string> assumptions)
    {
        foreach (var table in tables)
        {
            var names = table.Columns.Select(column => CamelCase(column.Key)).ToList();
            json[CamelCase(table.Key)] = table.Rows.ToJsonArray(row =>
                new JsonObject(row.Select((cell, i) => KeyValuePair.Create(names[i], ValueOf(cell, table.Columns[i])))));
        }

        json["assumptions"] = assumptions.ToJsonArray();
        return json;
    }

    public static void Print(
        this Terminal terminal, string title, string summary, IEnumerable<ResultSection> sections,
        IReadOnlyCollection<string> assumptions)
    {
        terminal.Paragraph(title);
        terminal.Paragraph(summary);
        foreach (var section in sections.Where(section => section is { IsEmpty: false, IsReportOnly: false }))
        {
            foreach (var table in section.Tables)
                terminal.Table(table.WithoutEmptyColumns());
            terminal.Heading(section.Explanation);
        }

        terminal.List(Phrase.Text("design.assumptions"), assumptions);
    }

    public static string CamelCase(string key) =>
        JsonNamingPolicy.CamelCase.ConvertName(
            string.Concat(key.Split('_', '-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])));

    private static JsonNode? ValueOf(ResultCell cell, ResultColumn column) =>
        column.Key.StartsWith("is_", StringComparison.Ordinal) ? cell.Text == "true" : (JsonNode?)cell.Text ?? cell.Number;
}
