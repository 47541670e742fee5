namespace AmbientVib.Formats.Comparisons;

/// <summary>How to read a table that was made for another purpose, such as one from a paper.</summary>
/// <param name="Columns">Our name for a column, such as "height_m" or "ambient_period_s:x", and its heading in the table.</param>
/// <param name="Missing">What the table prints where it has no value.</param>
internal sealed record TableMapping(IReadOnlyList<(string Name, string Heading)> Columns, IReadOnlyList<string> Missing)
{
    public static TableMapping None { get; } = new([], []);

    /// <summary>The user cannot mend such a table, so a row that lacks a value is skipped and not refused.</summary>
    public bool IsPublished => Columns.Count + Missing.Count > 0;
}
