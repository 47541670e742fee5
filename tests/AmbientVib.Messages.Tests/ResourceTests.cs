using System.Text.RegularExpressions;
using static AmbientVib.Messages.Tests.Faults;
using static AmbientVib.Messages.Tests.Resources;

namespace AmbientVib.Messages.Tests;

/// <summary>Holds the resources of each language to the source and to each other.</summary>
public partial class ResourceTests
{
    public static TheoryData<string> Translations => [.. Languages.Where(code => code.Length > 0)];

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

    [Fact]
    public void One_code_has_one_severity() =>
        AssertNone(Entries("").Keys.Where(key => SourceKeys.SeveritiesOf(key).Count() > 1));

    [Fact]
    public void A_remedy_for_a_page_names_no_flag() => AssertNone(
        from entry in Languages.SelectMany(Entries)
        where entry.Key.Contains(".remedy.page", StringComparison.Ordinal) && Flag().IsMatch(entry.Value)
        select $"{entry.Key}: {entry.Value}");

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translation_has_the_same_entries_with_the_same_fields(string language)
    {
        var (english, translated) = (Entries(""), Entries(language));

        AssertNone(english.Keys.Except(translated.Keys).Concat(translated.Keys.Except(english.Keys)));
        AssertNone(english.Where(entry => !Fields(entry.Value).SetEquals(Fields(translated[entry.Key])))
            .Select(entry => entry.Key));
    }

    private static HashSet<string> Fields(string template) =>
        [.. Field().Matches(template).Select(field => field.Groups[1].Value)];

    [GeneratedRegex(@"(?<![\w-])--[a-z]")]
    private static partial Regex Flag();

    [GeneratedRegex(@"\{([^}]*)\}")]
    private static partial Regex Field();

    [GeneratedRegex("^[a-z0-9]+(-[a-z0-9]+)*$")]
    private static partial Regex Code();
}
