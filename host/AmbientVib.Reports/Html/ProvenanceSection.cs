using System.Globalization;
using AmbientVib.Formats.Tables;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Reports.Html;

/// <summary>The end of every report: all that is needed to make it again.</summary>
internal static class ProvenanceSection
{
    public static HtmlDocument Provenance(
        this HtmlDocument document, IEnumerable<(string Name, string Value)> settings, IEnumerable<string> inputPaths)
    {
        var inputs = new ResultTable(
            "inputs",
            Phrase.Text("report.inputs"),
            [
                new("file", Phrase.Text("report.inputs.file")),
                new("size_bytes", Phrase.Text("report.inputs.bytes"), "N0"),
                new("sha256", "SHA-256"),
            ],
            [.. InputChecksum.Of(inputPaths).Select(Row)]);
        var program = (Phrase.Text("report.program"), $"AmbientVib {ToolVersion.Full}");
        return document.Section(Phrase.Text("report.settings"))
            .Facts([.. settings, program, (Phrase.Text("report.made"), Utc(DateTimeOffset.UtcNow))])
            .Table(inputs);
    }

    public static string Utc(DateTimeOffset at) =>
        at.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    private static ResultCell[] Row(InputChecksum input) =>
        [input.Name, (double?)input.SizeBytes, input.Sha256 ?? Phrase.Text("report.inputs.unread")];
}
