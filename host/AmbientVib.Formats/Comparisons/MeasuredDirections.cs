namespace AmbientVib.Formats.Comparisons;

/// <summary>The words in which tables give a period's direction.</summary>
internal static class MeasuredDirections
{
    private static readonly Dictionary<string, string> Meanings = new[]
    {
        "x e ew e-w 동서", "y n ns n-s 남북", "strong 강축", "weak 약축",

        // These tell the plan's shape, and so neither which way is x nor which is stiffer.
        "transverse trans tran short 단변", "longitudinal long 장변",
    }.SelectMany(line => line.Split(' ').Select(word => (word, line.Split(' ')[0]))).ToDictionary();

    /// <summary>x, y, strong, weak, transverse or longitudinal; null for any other word.</summary>
    public static string? MeaningOf(string? label) =>
        Meanings.GetValueOrDefault(label?.ToLowerInvariant().Replace(" axis", "").Replace("-axis", "") ?? "");

    public static bool IsKnown(string label) => MeaningOf(label) is not null;

    public static string Nearest(string label) => Spelling.Nearest(label.ToLowerInvariant(), [.. Meanings.Values.Distinct()]);
}
