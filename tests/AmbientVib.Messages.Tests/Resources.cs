using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AmbientVib.Messages.Tests;

/// <summary>The resource files as they stand in the repository. English has the empty language code.</summary>
internal static partial class Resources
{
    private static readonly string[] Files =
        [.. Directory.GetFiles(Repository.File("host/AmbientVib.Messages/Resources"), "*.resx").Order(StringComparer.Ordinal)];

    public static IEnumerable<string> Languages => Files.Select(LanguageOf).Distinct();

    public static IEnumerable<(string Area, Dictionary<string, string> Entries)> Areas(string language) =>
        from file in Files
        where LanguageOf(file) == language
        select (Path.GetFileName(file).Split('.')[0], XDocument.Load(file).Descendants("data")
            .ToDictionary(entry => entry.Attribute("name").Value, entry => entry.Element("value").Value));

    /// <summary>A key that two areas share throws here.</summary>
    public static Dictionary<string, string> Entries(string language) =>
        Areas(language).SelectMany(area => area.Entries).ToDictionary();

    /// <summary>The key that the source names, for a remedy or a singular.</summary>
    public static string BaseKey(string key) => Suffix().Replace(key, "");

    private static string LanguageOf(string file) => Path.GetExtension(Path.GetFileNameWithoutExtension(file)).TrimStart('.');

    [GeneratedRegex(@"(\.remedy(\.page)?)?(\.one)?$")]
    private static partial Regex Suffix();
}
