using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AmbientVib.Messages.Tests;

/// <summary>Holds the resources of each language to the source and to each other.</summary>
public partial class ResourceTests
{
    private static readonly string[] Files = Directory.GetFiles(Repository.File("host/AmbientVib.Messages/Resources"), "*.resx");

    public static TheoryData<string> Translations => [.. Files.Select(LanguageOf).Distinct().Where(code => code.Length > 0)];

    [Fact]
    public void Every_key_in_the_source_has_an_entry()
    {
        var keys = Entries("").Keys;

        AssertNone(SourceKeys.Uses.Where(use => !keys.Any(use.Covers)).Select(use => $"{use.File}: {use.Key}"));
    }

    [Fact]
    public void Every_entry_is_used() =>
        AssertNone(Entries("").Keys.Where(key => !SourceKeys.Uses.Any(use => use.Covers(BaseKey(key)))));

    [Fact]
    public void Every_field_of_an_entry_is_given_a_value()
    {
        var entries = Entries("").Select(entry => (Key: BaseKey(entry.Key), Fields: Fields(entry.Value))).ToList();

        AssertNone(
            from use in SourceKeys.Uses
            from entry in entries
            where use.Covers(entry.Key)
            from field in entry.Fields.Select(field => field.Split(':')[0]).Except(use.Names)
            select $"{use.File}: {entry.Key} lacks {field}");
    }

    [Fact]
    public void A_code_is_lower_case_and_hyphens() =>
        AssertNone(SourceKeys.Uses.Where(use => use.IsFinding && !Code().IsMatch(use.Key)).Select(use => use.Key));

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translation_has_the_same_entries_with_the_same_fields(string language)
    {
        var (english, translated) = (Entries(""), Entries(language));

        AssertNone(english.Keys.Except(translated.Keys).Concat(translated.Keys.Except(english.Keys)));
        AssertNone(english.Where(entry => !Fields(entry.Value).SetEquals(Fields(translated[entry.Key])))
            .Select(entry => entry.Key));
    }

    /// <summary>A key that two areas share throws here.</summary>
    internal static Dictionary<string, string> Entries(string language) => Files.Where(file => LanguageOf(file) == language)
        .SelectMany(file => XDocument.Load(file).Descendants("data"))
        .ToDictionary(entry => entry.Attribute("name").Value, entry => entry.Element("value").Value);

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static string LanguageOf(string file) => Path.GetExtension(Path.GetFileNameWithoutExtension(file)).TrimStart('.');

    private static string BaseKey(string key) => Suffix().Replace(key, "");

    private static HashSet<string> Fields(string template) => [.. Field().Matches(template).Select(field => field.Groups[1].Value)];

    [GeneratedRegex(@"(\.remedy(\.page)?)?(\.one)?$")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"\{([^}]*)\}")]
    private static partial Regex Field();

    [GeneratedRegex("^[a-z0-9]+(-[a-z0-9]+)*$")]
    private static partial Regex Code();
}
