using AmbientVib.Signals;

namespace AmbientVib.Cli.Shell;

internal static class FileArguments
{
    /// <summary>A list of files swallows a misspelt option, which would otherwise be reported as a missing file.</summary>
    public static string[] Checked(string[] files, string commandName) =>
        files.FirstOrDefault(IsOption) is { } option
            ? throw new InputException(Finding.Serious("unknown-option", ("option", option), ("command", commandName)))
            : files;

    public static bool IsOption(string word) => word.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(word);
}
