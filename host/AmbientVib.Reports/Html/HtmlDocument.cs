using System.Text;
using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Figures;
using AmbientVib.UseCases.Provenance;
using static AmbientVib.Reports.Html.HtmlText;

namespace AmbientVib.Reports.Html;

/// <summary>How a verdict reads at a glance.</summary>
internal enum VerdictTone
{
    Good,
    Caution,
    Bad,
}

/// <summary>A headline figure, such as "Period in x", "1.32 s" and a few lines beneath.</summary>
internal sealed record KeyFigure(string Label, string Value, params IReadOnlyList<string> Details);

/// <param name="MediaType">Such as "image/jpeg".</param>
internal sealed record Photo(string Name, string MediaType, byte[] Bytes)
{
    public string DataUrl => $"data:{MediaType};base64,{Convert.ToBase64String(Bytes)}";
}

/// <summary>
/// One HTML file with its style and figures inside and no script. Every method takes plain text and escapes it; there
/// is no way to add markup.
/// </summary>
/// <param name="kind">What sort of report it is, shown above the title.</param>
internal sealed class HtmlDocument(string kind, string title, string? subtitle = null)
{
    private readonly StringBuilder body = new();
    private int figureCount;

    /// <summary>Whether its reader works in the pages, so that a remedy names a control and no flag.</summary>
    public bool IsForPages { get; init; }

    public HtmlDocument Title(TitleBlock block)
    {
        var fields = block.Fields.Select(field => $"<div>{Element("dt", field.Name)}{Element("dd", field.Value)}</div>");
        return Add($"<dl class=\"title-block\">{string.Concat(fields)}</dl>");
    }

    /// <summary>What follows begins on a new page.</summary>
    public HtmlDocument Appendix(string heading) => Add(Element("h1", heading, "appendix"));

    public HtmlDocument Section(string heading) => Add(Element("h2", heading));

    public HtmlDocument Subsection(string heading) => Add(Element("h3", heading));

    public HtmlDocument Paragraph(string text) => Add(Element("p", text));

    /// <summary>Small print under a table or figure.</summary>
    public HtmlDocument Note(string text) => Add(Element("p", text, "note"));

    public HtmlDocument Verdict(VerdictTone tone, string headline, params IEnumerable<string> paragraphs) =>
        Verdict(tone, headline, [], paragraphs);

    /// <param name="findings">The serious ones stand right under the headline.</param>
    public HtmlDocument Verdict(VerdictTone tone, string headline, IEnumerable<Finding> findings, IEnumerable<string> paragraphs)
    {
        var serious = string.Concat(findings.Where(finding => finding.Severity == Severity.Serious).Ranked().Select(Item));
        return Add($"<div class=\"verdict {tone.ToString().ToLowerInvariant()}\">{Element("p", headline, "headline")}"
            + $"{(serious.Length == 0 ? "" : $"<ul>{serious}</ul>")}{Elements("p", paragraphs)}</div>");
    }

    public HtmlDocument KeyFigures(params IEnumerable<KeyFigure> figures)
    {
        var cards = figures.Select(figure =>
            $"<div>{Element("p", figure.Label, "label")}{Element("p", figure.Value, "value")}"
            + $"{Elements("p", figure.Details)}</div>");
        return Add($"<div class=\"key-figures\">{string.Concat(cards)}</div>");
    }

    public HtmlDocument List(IEnumerable<string> items) => Add($"<ul>{Elements("li", items)}</ul>");

    /// <summary>Names beside their values.</summary>
    public HtmlDocument Facts(IEnumerable<(string Name, string Value)> facts) =>
        Add($"<dl>{string.Concat(facts.Select(fact => Element("dt", fact.Name) + Element("dd", fact.Value)))}</dl>");

    /// <summary>A section that says so when there are none, since silence might mean that nobody looked.</summary>
    public HtmlDocument Findings(IReadOnlyCollection<Finding> findings)
    {
        var (warnings, notes) = (findings.Warnings(), findings.Notes());
        Section(Phrase.Text("findings.warnings"));
        Add(warnings.Count == 0
            ? Element("p", Phrase.Text("findings.none"))
            : $"<ul class=\"warnings\">{string.Concat(warnings.Select(Item))}</ul>");
        var summary = Element("summary", Phrase.Text("findings.note-count", ("count", notes.Count)));
        return notes.Count == 0 ? this : Add($"<details>{summary}<ul>{string.Concat(notes.Select(Item))}</ul></details>");
    }

    /// <summary>The table under its title; nothing when it has no rows.</summary>
    /// <param name="columnKeys">The columns to show, in order; all of them when none is named.</param>
    public HtmlDocument Table(ResultTable table, params string[] columnKeys) =>
        table.Rows.Count == 0 ? this : Add(HtmlTable.Of(columnKeys.Length == 0 ? table : table.WithColumns(columnKeys)));

    /// <summary>A numbered figure; nothing for null, which stands for one with nothing to draw.</summary>
    public HtmlDocument Figure(Figure? figure)
    {
        if (figure is null)
            return this;
        figureCount++;
        var panels = figure.Panels.Select((panel, i) => InlineSvg.Of(panel, $"f{figureCount}p{i}", figure.Caption));
        var legend = string.Concat(figure.Legend.Select(entry =>
            $"<span><i class=\"{entry.Mark.ToString().ToLowerInvariant()}\" style=\"color:{Palette.Css(entry.Colour)}\"></i>"
            + $"{Escape(entry.Label)}</span>"));
        return Add($"<figure><div class=\"panels\">{string.Concat(panels)}</div><div class=\"legend\">{legend}</div>"
            + $"{Caption(figure.Caption)}</figure>");
    }

    /// <summary>The plan and the photos, two to a row.</summary>
    public HtmlDocument Site(PlanDrawing? plan, IEnumerable<Photo> photos)
    {
        string Numbered(string picture, string caption)
        {
            figureCount++;
            return $"<figure>{picture}{Caption(caption)}</figure>";
        }

        var drawn = plan is null ? "" : Numbered(plan.Svg(), plan.Caption);
        var shown = photos.Select(photo =>
            Numbered($"<img alt=\"{Escape(photo.Name)}\" src=\"{Escape(photo.DataUrl)}\">", photo.Name));
        return Add($"<div class=\"site\">{drawn}{string.Concat(shown)}</div>");
    }

    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="{Language.Code}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <meta name="generator" content="AmbientVib {Escape(ToolVersion.Release)}">
        <title>{Escape(title)}: {Escape(kind)}</title>
        <style>
        {Stylesheet()}</style>
        </head>
        <body>
        <header>{Element("p", kind, "kind")}{Element("h1", title)}{(subtitle is null ? "" : Element("p", subtitle))}</header>
        <main>
        {body}</main>
        </body>
        </html>

        """;

    private static string Element(string tag, string text, string? style = null) =>
        style is null ? $"<{tag}>{Escape(text)}</{tag}>" : $"<{tag} class=\"{style}\">{Escape(text)}</{tag}>";

    private static string Elements(string tag, IEnumerable<string> texts) =>
        string.Concat(texts.Select(text => Element(tag, text)));

    private static string Stylesheet()
    {
        using var reader = new StreamReader(typeof(HtmlDocument).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private string Caption(string caption) =>
        $"<figcaption>{Element("b", Phrase.Text("report.figure", ("number", figureCount)))} {Escape(caption)}</figcaption>";

    private string Item(Finding finding)
    {
        var message = IsForPages ? finding.PageMessage : finding.Message;
        return finding.Severity == Severity.Serious
            ? Element("li", Phrase.Text("findings.serious", ("message", message)), "serious")
            : Element("li", message);
    }

    private HtmlDocument Add(string markup)
    {
        body.Append(markup).Append('\n');
        return this;
    }
}
