namespace AmbientVib.Formats.Reading;

/// <summary>A format is an id, which JSON keeps in every language. A few ids are words, which people see translated.</summary>
internal static class FormatNames
{
    public const string Delimited = "delimited text";
    public const string Series = "text with several values a row";
    public const string Workbook = "Excel workbook";

    /// <param name="format">One id, or several with commas between them.</param>
    public static string For(string? format) => string.Join(", ", (format ?? "").Split(", ").Select(id => id switch
    {
        Delimited => Phrase.Text("format.delimited"),
        Series => Phrase.Text("format.series"),
        Workbook => Phrase.Text("format.workbook"),
        "miniSEED 3 from a simulated node" => Phrase.Text("format.simulated-node"),
        "miniSEED 3 from AmbientVib nodes" => Phrase.Text("format.nodes"),
        _ => id,
    }));
}
