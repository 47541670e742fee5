using AmbientVib.Formats.Text;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Tables;

/// <param name="Key">The heading in lower snake case: "Length (m)" gives "length_m".</param>
/// <param name="Heading">As the user wrote it, trimmed.</param>
/// <param name="Number">Its place in the file, from 1.</param>
internal sealed record TableColumn(string Key, string Heading, int Number);

/// <summary>A table that a person keeps, from its header down, without blank rows and unnamed columns.</summary>
internal sealed record TextTable(
    string File, int HeaderLine, IReadOnlyList<TableColumn> Columns, IReadOnlyList<TableRow> Rows, IReadOnlyList<Finding> Notes)
{
    public bool Has(string key) => Columns.Any(column => column.Key == key);

    public InputException Error(TableColumn column, Finding fault) => new(fault, File, Places.Cell(HeaderLine, column.Number));
}

internal sealed record TableRow(string File, int Line, IReadOnlyDictionary<string, TableCell> Cells)
{
    /// <summary>The cell under a column's key; a blank one where the table has no such column.</summary>
    public TableCell this[string key] =>
        Cells.GetValueOrDefault(key) ?? new("", File, Places.Joined(Places.Line(Line), key), NumberStyle.Ungrouped);

    public InputException Error(Finding fault) => new(fault, File, Places.Line(Line));
}

/// <param name="Text">Trimmed.</param>
/// <param name="Where">Such as "line 4, column 2 (length_m)".</param>
internal sealed record TableCell(string Text, string File, Phrase Where, NumberStyle Style)
{

    public bool IsBlank => Text.Length == 0;

    /// <summary>Null for a blank cell or a dash. Throws for text.</summary>
    public double? Number()
    {
        if (IsBlank || Text is "-" or "–" or "—")
            return null;
        if (Style.TryParse(Text, out var value))
            return value;
        throw Error(NumberStyle.IsAmbiguous(Text)
            ? Finding.Serious("table-number-ambiguous", ("text", Text))
            : NumberStyle.Refusal(Text));
    }

    /// <inheritdoc cref="Number"/>
    public int? Integer() => Number() switch
    {
        null => null,
        { } value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
        _ => throw Error(Finding.Serious("not-a-whole-number", ("text", Text))),
    };

    public InputException Error(Finding fault) => new(fault, File, Where);
}
