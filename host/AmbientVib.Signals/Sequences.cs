namespace AmbientVib.Signals;

internal static class Sequences
{
    /// <summary>Each item that is not like one kept before it.</summary>
    public static List<T> KeepUnlike<T>(this IEnumerable<T> items, Func<T, T, bool> areAlike)
    {
        var kept = new List<T>();
        foreach (var item in items)
        {
            if (!kept.Exists(earlier => areAlike(earlier, item)))
                kept.Add(item);
        }

        return kept;
    }
}
