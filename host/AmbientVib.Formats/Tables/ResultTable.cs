namespace AmbientVib.Formats.Tables;

/// <param name="Key">The header in CSV and workbooks, in snake case with its unit, such as "period_s".</param>
/// <param name="Heading">The header for people, such as "Period (s)".</param>
/// <param name="NumberFormat">A .NET format for showing numbers to people; files keep full precision.</param>
/// <param name="IsFlag">Its cells are "true" or "false" in files, and "yes" or "no" for people.</param>
internal sealed record ResultColumn(string Key, string Heading, string NumberFormat = "G4", bool IsFlag = false)
{
    /// <summary>Where the cells are ids, which files keep: the words that people see for one.</summary>
    public Func<string, string>? WordsFor { get; init; }
}

/// <summary>Text, a number, or neither for an empty cell. Text never becomes a formula or markup.</summary>
internal readonly record struct ResultCell(string? Text, double? Number)
{
    public static implicit operator ResultCell(string? text) => new(text, null);

    public static implicit operator ResultCell(double? number) =>
        new(null, number is { } value && double.IsFinite(value) ? value : null);

    public string Display(ResultColumn column) => Text switch
    {
        "true" when column.IsFlag => Phrase.Text("shown.yes"),
        "false" when column.IsFlag => Phrase.Text("shown.no"),
        { } id when column.WordsFor is { } wordsFor => wordsFor(id),
        _ => Text ?? Number?.ToString(column.NumberFormat, System.Globalization.CultureInfo.InvariantCulture) ?? "",
    };
}

/// <summary>A table of results, built once and shown in the terminal, a report, a CSV file or a workbook.</summary>
/// <param name="Key">Names its file or sheet, such as "modes".</param>
internal sealed record ResultTable(
    string Key, string Title, IReadOnlyList<ResultColumn> Columns, IReadOnlyList<IReadOnlyList<ResultCell>> Rows)
{
    /// <inheritdoc cref="ResultColumn.WordsFor"/>
    public ResultTable WithWords(string columnKey, Func<string, string> wordsFor) => this with
    {
        Columns = [.. Columns.Select(column => column.Key == columnKey ? column with { WordsFor = wordsFor } : column)],
    };
}
