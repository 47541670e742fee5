using System.Text;
using System.Text.RegularExpressions;

namespace AmbientVib.Messages.Tests;

/// <summary>Holds the list of codes in docs/reference/findings.md to the resources and the source.</summary>
public partial class FindingsPageTests
{
    private const string WriteVariable = "AMBIENTVIB_WRITE_FINDINGS";

    /// <summary>What stands above this heading is written by hand.</summary>
    private const string ListHeading = "\n## Codes\n";

    private const string TableHeading = "\n\n| code | severity | meaning | remedy |\n|---|---|---|---|\n";

    [Fact]
    public void The_page_lists_every_code_with_its_severity_meaning_and_remedy()
    {
        var path = Repository.File("docs/reference/findings.md");
        var page = File.ReadAllText(path).ReplaceLineEndings("\n");
        var current = page[..page.IndexOf(ListHeading, StringComparison.Ordinal)] + ListHeading + List();

        if (Environment.GetEnvironmentVariable(WriteVariable) is not null)
            File.WriteAllText(path, page = current);

        Assert.True(page == current, $"{path} is out of date. Set {WriteVariable}=1 to write it afresh.");
    }

    private static string List()
    {
        var list = new StringBuilder();
        foreach (var (area, entries) in Resources.Areas(""))
        {
            var rows =
                from code in entries.Keys.Order(StringComparer.Ordinal)
                where Resources.BaseKey(code) == code
                from severity in SourceKeys.SeveritiesOf(code)
                let remedy = entries.GetValueOrDefault($"{code}.remedy")
                select $"| `{code}` | {severity} | {Cell(entries[code])} | {Cell(remedy)} |\n";
            if (string.Concat(rows) is { Length: > 0 } table)
                list.Append("\n### ").Append(area).Append(TableHeading).Append(table);
        }

        return list.ToString();
    }

    private static string Cell(string? template) =>
        Format().Replace(Markup().Replace(template ?? "", @"\$0"), "{$1}");

    [GeneratedRegex(@"\{(\w+):[^}]*\}")]
    private static partial Regex Format();

    [GeneratedRegex(@"[\\|<*`\[]")]
    private static partial Regex Markup();
}
