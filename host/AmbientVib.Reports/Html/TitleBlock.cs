using System.Globalization;

namespace AmbientVib.Reports.Html;

/// <summary>Who a report is for and who answers for it. What is not given stays blank, to be filled in by hand.</summary>
internal sealed record TitleBlock(string? Project = null, string? Client = null, string? Author = null)
{
    public DateTimeOffset Date { get; init; } = DateTimeOffset.UtcNow;

    /// <summary>Null for a report that nobody has signed off.</summary>
    public string? SignOff { get; init; }

    public IEnumerable<(string Name, string Value)> Fields =>
    [
        (Phrase.Text("report.title.project"), Project ?? ""),
        (Phrase.Text("report.title.client"), Client ?? ""),
        (Phrase.Text("report.title.author"), Author ?? ""),
        (Phrase.Text("report.title.date"), Date.ToLocalTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        (Phrase.Text("report.title.sign-off"), SignOff ?? Phrase.Text("report.title.unsigned")),
    ];
}
