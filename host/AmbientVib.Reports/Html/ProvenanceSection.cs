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
        var made = DateTimeOffset.UtcNow.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
        var inputs = new ResultTable(
            "inputs",
            "Input files",
            [new("file", "File"), new("size_bytes", "Bytes", "N0"), new("sha256", "SHA-256")],
            [.. InputChecksum.Of(inputPaths).Select(Row)]);
        return document.Section("Settings and inputs")
            .Facts([.. settings, ("Program", $"AmbientVib {ToolVersion.Full}"), ("Report made", made)])
            .Table(inputs);
    }

    private static ResultCell[] Row(InputChecksum input) =>
        [input.Name, (double?)input.SizeBytes, input.Sha256 ?? "could not be read again"];
}
