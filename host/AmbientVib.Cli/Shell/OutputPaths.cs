using AmbientVib.Signals;

namespace AmbientVib.Cli.Shell;

/// <summary>Keeps a slip of the hand from replacing a recording with its own report.</summary>
internal static class OutputPaths
{
    public static void RefuseEmpty(string outputPath, string optionName)
    {
        if (string.IsNullOrWhiteSpace(outputPath))
            throw new InputException(Finding.Serious("output-name-empty"), place: optionName);
    }

    public static void RefuseInput(string outputPath, string optionName, IEnumerable<string?> inputPaths)
    {
        RefuseEmpty(outputPath, optionName);
        if (inputPaths.Any(input => !string.IsNullOrWhiteSpace(input) && AreSameFile(input, outputPath)))
            throw new InputException(Finding.Serious("output-is-input"), outputPath, optionName);
    }

    /// <summary>HTML under the name of another kind of document would not open.</summary>
    public static void RefuseOtherThanHtml(string outputPath, string optionName)
    {
        var extension = Path.GetExtension(outputPath).ToLowerInvariant();
        if (extension is ".pdf" or ".doc" or ".docx" or ".hwp" or ".hwpx" or ".xlsx" or ".png")
        {
            var fault = Finding.Serious(
                "report-not-html", ("extension", extension), ("htmlPath", Path.ChangeExtension(outputPath, ".html")));
            throw new InputException(fault, outputPath, optionName);
        }
    }

    /// <summary>
    /// In <c>--report east.csv north.csv</c> the option has swallowed an input. So a file of the inputs' kind is replaced
    /// only if it begins as the output will, which shows it to be an earlier output.
    /// </summary>
    public static void RefuseSwallowedInput(string outputPath, string optionName, IEnumerable<string> inputPaths, string opening)
    {
        var extension = Path.GetExtension(outputPath);
        if (!File.Exists(outputPath)
            || !inputPaths.Any(input => Path.GetExtension(input).Equals(extension, StringComparison.OrdinalIgnoreCase)))
        {
            return;
        }

        using var reader = new StreamReader(outputPath);
        var start = new char[opening.Length];
        if (reader.ReadBlock(start) > 0 && !start.AsSpan().SequenceEqual(opening))
            throw new InputException(Finding.Serious("output-looks-like-input", ("option", optionName)), outputPath, optionName);
    }

    public static void RefuseShared(string outputPath, IEnumerable<string> otherOutputPaths)
    {
        if (otherOutputPaths.Any(other => AreSameFile(other, outputPath)))
            throw new InputException(Finding.Serious("outputs-share-name"), outputPath);
    }

    public static bool AreSameFile(string first, string second) => string.Equals(
        Resolve(first),
        Resolve(second),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The full path with the links in it followed.</summary>
    private static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        try
        {
            return file.LinkTarget is null ? file.FullName : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading or writing the path will report a broken link better than this check could.
            return file.FullName;
        }
    }
}
