namespace AmbientVib.Formats.Timing;

/// <summary>A place where the stamps say that samples are missing.</summary>
/// <param name="Before">The samples that lead up to it, with no such place among them.</param>
/// <param name="After">The next sample.</param>
/// <param name="Missing">How many the stamps say are missing; negative for an overlap.</param>
internal readonly record struct Join(ReadOnlyMemory<double> Before, double After, int Missing);

/// <summary>
/// Asks the signal what the stamps cannot tell: a slow clock and a regular loss of samples stamp alike. Across a join with no
/// loss the signal changes as little as between any neighbours, and across a loss as much as over that many steps.
/// </summary>
internal static class Continuity
{
    /// <summary>As a logarithm of the likelihood ratio: odds of 150 to 1.</summary>
    public const double Decisive = 5;

    /// <summary>Enough to decide where anything can.</summary>
    public const int MostJoins = 400;

    private const int SamplesStudied = 64;
    private const int ColumnsStudied = 6;

    /// <summary>
    /// The logarithm of the likelihood ratio of normal differences: positive where samples are lost or repeated, negative where
    /// the signal runs on, and near zero for white noise.
    /// </summary>
    public static double EvidenceOfBreaks(IEnumerable<Join> joins)
    {
        var studied = joins.Where(join => join.Before.Length > 2).Take(MostJoins).ToList();
        var changes = studied.ConvertAll(join => (
            Across: Math.Pow(join.After - join.Before.Span[^1], 2),
            Near: MeanSquareChange(join.Before.Span, 1),
            Far: MeanSquareChange(join.Before.Span, Math.Abs(join.Missing) + 1)));
        changes.RemoveAll(change => !double.IsFinite(change.Across + change.Near + change.Far) || change.Near == 0);
        if (changes.Count == 0)
            return 0;
        if (studied.TrueForAll(Repeats) && studied.Exists(join => join.After != studied[0].After))
            return Decisive * studied.Count;

        // A few joins within a knock or an earthquake must not outvote the rest.
        var cap = 10 * changes.Select(change => change.Near).Order().ElementAt(changes.Count / 2);
        double across = 0, near = 0, far = 0;
        foreach (var change in changes)
        {
            var weight = Math.Min(1, cap / change.Near);
            (across, near, far) = (across + (weight * change.Across), near + (weight * change.Near), far + (weight * change.Far));
        }

        return far < 1.2 * near ? 0 : changes.Count / 2.0 * (Math.Log(near / far) + (across / near) - (across / far));
    }

    /// <param name="joins">The row after each, in order, and the count of rows said to be missing before it.</param>
    public static double EvidenceOfBreaks(IEnumerable<double[]> columns, IReadOnlyList<(int Row, int Missing)> joins) =>
        columns.Take(ColumnsStudied).Sum(values => EvidenceOfBreaks(joins.Select((join, at) =>
            new Join(values.AsMemory((at == 0 ? 0 : joins[at - 1].Row)..join.Row), values[join.Row], join.Missing))));

    private static bool Repeats(Join join) =>
        join.Missing < 0 && -join.Missing <= join.Before.Length && join.After == join.Before.Span[^-join.Missing];

    private static double MeanSquareChange(ReadOnlySpan<double> samples, int lag)
    {
        lag = Math.Min(lag, samples.Length - 1);
        var count = Math.Min(samples.Length - lag, SamplesStudied);
        var sum = 0.0;
        for (var index = samples.Length - count; index < samples.Length; index++)
            sum += Math.Pow(samples[index] - samples[index - lag], 2);
        return sum / count;
    }
}
