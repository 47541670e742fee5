using System.Globalization;

namespace AmbientVib.Formats.Files;

/// <summary>Puts a file's own words into messages, short and safe to print.</summary>
internal static class Wording
{
    private const int LongestExcerpt = 40;
    private const int MostListed = 12;

    public static string Excerpt(string text) =>
        Printable(text.Length > LongestExcerpt ? $"{text[..LongestExcerpt]}..." : text);

    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;

    public static string List(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        var listed = string.Join(", ", all.Take(MostListed).Select(name => $"'{Excerpt(name)}'"));
        return all.Count > MostListed ? $"{listed}, ... (+{all.Count - MostListed})" : listed;
    }

    public static string Utc(DateTimeOffset instant) =>
        instant.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);
}
