using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace AmbientVib.Cli.Tests.Docs;

/// <summary>A Markdown page of the checkout, by its path from the root.</summary>
internal sealed partial record ManualPage(string Name)
{
    public static IReadOnlyList<ManualPage> All { get; } =
    [
        new("README.md"),
        new("CONTRIBUTING.md"),
        .. In("docs"),
        .. In("hardware"),
    ];

    public string Text => File.ReadAllText(Repository.File(Name)).ReplaceLineEndings("\n");

    /// <summary>The files that it links to, each with the anchor or with "".</summary>
    public IEnumerable<(ManualPage Target, string Anchor)> Links => Link().Matches(Text).Select(link => (
        link.Groups["file"].Length == 0 ? this : At(Path.Combine(Repository.File(Name), "..", link.Groups["file"].Value)),
        link.Groups["anchor"].Value));

    /// <summary>Its headings as GitHub spells them in a link.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(Text)
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    /// <summary>The words of each command that stands on a line of its own, indented or in a fence.</summary>
    public IEnumerable<string[]> Commands => CommandLine().Matches(Text.Replace("\\\n", "", StringComparison.Ordinal))
        .Select(line => CommandLineParser.SplitCommandLine(line.Groups[1].Value.Replace('\'', '"')).ToArray());

    private static IEnumerable<ManualPage> In(string folder) =>
        Directory.GetFiles(Repository.File(folder), "*.md", SearchOption.AllDirectories).Select(At);

    private static ManualPage At(string path) => new(Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'));

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("^ *((?:ambientvib|dotnet) [^#\n]*)", RegexOptions.Multiline)]
    private static partial Regex CommandLine();
}
