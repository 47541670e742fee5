using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Html;

namespace AmbientVib.Cli.Shell;

/// <summary>Results for people: plain text with no colour or markup, alike on a terminal and in a pipe.</summary>
internal static class TextOutput
{
    /// <summary>Longer lines of prose are hard to read, however wide the window.</summary>
    private const int WidestProseColumns = 100;

    public static void BlankLine(this Terminal terminal) => terminal.Out.WriteLine();

    /// <summary>A blank line, then the title.</summary>
    public static void Heading(this Terminal terminal, string title)
    {
        terminal.BlankLine();
        terminal.Paragraph(title);
    }

    public static void Paragraph(this Terminal terminal, string text) => terminal.Hanging("", text);

    /// <summary>A heading and its items; nothing when there are none.</summary>
    public static void List(this Terminal terminal, string title, IReadOnlyCollection<string> items)
    {
        if (items.Count > 0)
            terminal.Heading(title);
        foreach (var item in items)
            terminal.Hanging("  - ", item);
    }

    /// <summary>The table under its title; nothing when it has no rows.</summary>
    /// <param name="columnKeys">The columns to show, in order; all of them when none is named.</param>
    public static void Table(this Terminal terminal, ResultTable table, params string[] columnKeys)
    {
        if (table.Rows.Count == 0)
            return;
        terminal.Heading(table.Title);
        var shown = columnKeys.Length == 0 ? table : table.WithColumns(columnKeys);
        foreach (var line in new TableLayout(shown, terminal.WidthColumns).Lines())
            terminal.Out.WriteLine(line);
    }

    private static void Hanging(this Terminal terminal, string lead, string text)
    {
        foreach (var line in TerminalText.Wrap(text, Math.Min(terminal.WidthColumns, WidestProseColumns) - lead.Length))
        {
            terminal.Out.WriteLine(lead + line);
            lead = new string(' ', lead.Length);
        }
    }
}
