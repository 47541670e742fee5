namespace AmbientVib.Messages;

internal static class Spelling
{
    /// <summary>The known name that the typed one most likely meant: one that it begins, else the fewest edits away.</summary>
    public static string Nearest(string typed, IReadOnlyList<string> known)
    {
        var lower = typed.ToLowerInvariant();
        var completions = known.Where(name => name.StartsWith($"{lower}_", StringComparison.OrdinalIgnoreCase)).ToList();
        return (completions.Count > 0 ? completions : known).MinBy(name => Edits(lower, name.ToLowerInvariant())) ?? "";
    }

    /// <summary>Levenshtein's distance.</summary>
    public static int Edits(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        for (var i = 1; i <= from.Length; i++)
        {
            var diagonal = row[0];
            row[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                var replaced = diagonal + (from[i - 1] == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
