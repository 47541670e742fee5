using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;

namespace AmbientVib.Formats.Delimited;

/// <summary>What the first rows show of a column, whatever it is called.</summary>
internal sealed class ColumnStudy(DelimitedLayout layout)
{
    private const int FewestRows = 3;
    private const int FewestJitteredRows = 50;

    public double[] ValuesOf(int column) => layout.Kinds[column] == CellKind.Stamp
        ? [.. StampsOf(column).Select(stamp => stamp.Seconds)]
        : NumbersOf(CellsOf(column));

    public IEnumerable<Stamp> StampsOf(int column)
    {
        foreach (var cell in CellsOf(column))
        {
            if (Stamp.TryParse(cell, layout.DateOrder, out var stamp))
                yield return stamp;
        }
    }

    public bool HasClock(int column) => StampsOf(column).Any(stamp => stamp.HasClock);

    public bool TakesFewValues(int column) =>
        CellsOf(column).Distinct().Count() is > 1 and var count && count * 3 <= layout.FirstRows.Count;

    public bool CountsRows(int column) =>
        ValuesOf(column) is { Length: >= FewestRows } values && new Steps(values).Share(1 - 1e-9, 1 + 1e-9) >= 0.95;

    public bool SeldomFalls(int column) =>
        ValuesOf(column) is var values && (values.Length < 2 || new Steps(values).Share(double.NegativeInfinity, 0) <= 0.05);

    /// <summary>Motion may rise for a while too, but not by equal steps; a long steady rise is time even with jitter.</summary>
    public bool RisesSteadily(int column)
    {
        if (ValuesOf(column) is not { Length: >= FewestRows } values || values[^1] <= values[0] || !SeldomFalls(column)
            || Swings(column))
        {
            return false;
        }

        var steps = new Steps(values);
        var step = TimeColumn.StepOf(values);
        return steps.Share(0.99 * step, 1.01 * step) >= 0.9
            || (values.Length >= FewestJitteredRows && steps.Share(0.4 * step, 2.1 * step) >= 0.8);
    }

    /// <summary>A count of ticks or packets, under whatever name.</summary>
    public bool IsCount(int column) =>
        ValuesOf(column) is { Length: >= FewestJitteredRows } values && Array.TrueForAll(values, double.IsInteger)
        && values[^1] - values[0] >= values.Length - 1 && RisesSteadily(column);

    /// <summary>Only ones, or ones and zeros. Only zeros may be a dead channel.</summary>
    public bool IsFlag(int column) =>
        CellsOf(column).Concat(CellsOf(layout.SpreadRows, column)).ToList() is { Count: >= FewestJitteredRows } cells
        && cells.Contains("1") && cells.TrueForAll(cell => cell is "0" or "1");

    private static IEnumerable<string> CellsOf(IEnumerable<List<string>> rows, int column) =>
        rows.Select(row => row.ElementAtOrDefault(column) ?? "");

    /// <summary>A clock falls back only where it rolls over or starts again.</summary>
    private bool Swings(int column) =>
        NumbersOf(CellsOf(layout.SpreadRows, column)) is { Length: > FewestRows } values
        && new Steps(values).Share(double.NegativeInfinity, 0) > 0.2;

    private double[] NumbersOf(IEnumerable<string> cells) =>
        [.. cells.Select(cell => layout.Style.TryParse(cell, out var value) ? value : double.NaN).Where(double.IsFinite)];

    private IEnumerable<string> CellsOf(int column) => CellsOf(layout.FirstRows, column);
}
