using System.CommandLine;
using System.CommandLine.Parsing;

namespace AmbientVib.Cli.Shell;

/// <summary>The words of a command line that name files: every argument, and the values of some options.</summary>
internal static class FileArguments
{
    /// <summary>How help names an option's value that is a file, a folder or a device.</summary>
    private static readonly string[] PathNames = ["FILE", "DIR", "PATH", "OUT", "TABLE", "DEVICE", "B.toml", "R.html"];

    public static bool NamesFiles(this SymbolResult result) =>
        result is ArgumentResult || (result is OptionResult given && PathNames.Contains(given.Option.HelpName));

    /// <summary>
    /// Windows shells leave <c>*.sac</c> to the program. Where several files may be named, a pattern becomes the files that it
    /// matches, in order. One that matches none stays, and is reported as a missing file.
    /// </summary>
    public static string[] Expanded(string[] arguments, ParseResult parsed)
    {
        var patterns = parsed.CommandResult.Children
            .Where(result => result.NamesFiles() && result
                is ArgumentResult { Argument.Arity.MaximumNumberOfValues: > 1 }
                or OptionResult { Option.AllowMultipleArgumentsPerToken: true })
            .SelectMany(result => result.Tokens).Select(token => token.Value)
            .Where(word => Path.GetFileName(word.AsSpan()).ContainsAny('*', '?') && !Path.Exists(word)).ToList();
        return patterns.Count == 0
            ? arguments
            : [.. arguments.SelectMany(word => patterns.Contains(word) ? Matches(word).DefaultIfEmpty(word) : [word])];
    }

    private static IEnumerable<string> Matches(string pattern)
    {
        var folder = Path.GetDirectoryName(pattern) ?? "";
        var searched = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        var found = searched.Exists ? searched.EnumerateFiles(Path.GetFileName(pattern), new EnumerationOptions()) : [];
        return found.Select(file => Path.Combine(folder, file.Name)).Order(StringComparer.Ordinal);
    }
}
