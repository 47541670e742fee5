using System.Text.RegularExpressions;

namespace AmbientVib.Messages.Tests;

/// <summary>One place where the source asks for an entry of the resources.</summary>
/// <param name="Kind">Note, Caution or Serious for a finding; Of or Text for a phrase.</param>
/// <param name="Key">It ends in "{" where the source appends an id to it.</param>
internal sealed record KeyUse(string File, string Kind, string Key, IReadOnlyList<string> Names)
{
    public bool IsFinding => Kind is not ("Of" or "Text");

    public bool Covers(string key) => Key.EndsWith('{') ? key.StartsWith(Key[..^1], StringComparison.Ordinal) : key == Key;
}

/// <summary>Reads from the host's source which keys it uses, and with which values.</summary>
internal static partial class SourceKeys
{
    public static IReadOnlyList<string> Files { get; } =
    [
        .. Directory.EnumerateFiles(Repository.File("host"), "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".razor")
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin")),
    ];

    public static IReadOnlyList<KeyUse> Uses { get; } = [.. Files.SelectMany(UsesIn)];

    /// <summary>As JSON spells them; none for a key that is no finding's code.</summary>
    public static IEnumerable<string> SeveritiesOf(string key) =>
        Uses.Where(use => use.IsFinding && use.Covers(key)).Select(use => use.Kind.ToLowerInvariant()).Distinct();

    private static IEnumerable<KeyUse> UsesIn(string path)
    {
        var source = File.ReadAllText(path);
        foreach (Match call in Call().Matches(source))
        {
            var arguments = Arguments(source, call.Index + call.Length);
            var names = arguments.Skip(1).Select(argument => ValueName().Match(argument).Groups[1].Value).ToList();
            var keys = Literal().Matches(arguments[0]).Select(key => key.Groups[1].Value).DefaultIfEmpty(arguments[0]);
            foreach (var key in keys)
                yield return new(Path.GetFileName(path), call.Groups[1].Value, key, names);
        }
    }

    private static List<string> Arguments(string source, int start)
    {
        List<string> arguments = [];
        var depth = 0;
        for (var token = Token().Match(source, start); depth >= 0; token = token.NextMatch())
        {
            depth += token.Value switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };
            if (depth < 0 || (depth == 0 && token.Value == ","))
            {
                arguments.Add(source[start..token.Index].Trim());
                start = token.Index + 1;
            }
        }

        return arguments;
    }

    [GeneratedRegex(@"\b(?:Finding\.(?=Note|Caution|Serious)|Phrase\.(?=Of|Text))(\w+)\(")]
    private static partial Regex Call();

    [GeneratedRegex("""
        "(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)'|[()\[\]{},]
        """)]
    private static partial Regex Token();

    [GeneratedRegex("""
        "([a-z][a-z0-9.-]*\{?)(?:(?<=\{)[^"]*)?"
        """)]
    private static partial Regex Literal();

    [GeneratedRegex("""^\(\s*"(\w+)"\s*,""")]
    private static partial Regex ValueName();
}
