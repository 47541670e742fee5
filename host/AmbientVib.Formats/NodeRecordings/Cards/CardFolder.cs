namespace AmbientVib.Formats.NodeRecordings.Cards;

/// <summary>Finds the files of nodes' cards among whatever else a folder holds.</summary>
internal static class CardFolder
{
    /// <summary>Deep enough for a folder that holds a copy of each node's card.</summary>
    private const int Depth = 2;

    /// <summary>The card's file that the path names, or those in the folder that it names; otherwise none.</summary>
    public static IReadOnlyList<CardFile> FilesAt(string path) => Directory.Exists(path) ? In(path, Depth) : [.. Opened(path)];

    /// <summary>The files in the same folder, the file's own included; none for bytes that are no file on disk.</summary>
    public static IReadOnlyList<CardFile> Beside(CardFile file) =>
        File.Exists(file.Input.Name) && Path.GetDirectoryName(Path.GetFullPath(file.Input.Name)) is { } folder
            ? In(folder, 0)
            : [];

    /// <summary>The last file of each card in a folder, where it holds no samples, as when the card was full.</summary>
    public static IEnumerable<string> EmptyLastFiles(string path) => (Directory.Exists(path) ? PathsIn(path, Depth) : [])
        .GroupBy(Path.GetDirectoryName).Select(card => card.Last()).Where(last => !Opened(last).Any(file => file.HasSamples()));

    private static List<CardFile> In(string folder, int depth) => [.. PathsIn(folder, depth).SelectMany(Opened)];

    private static IEnumerable<string> PathsIn(string folder, int depth)
    {
        var options = new EnumerationOptions
        {
            MatchCasing = MatchCasing.CaseInsensitive,
            RecurseSubdirectories = depth > 0,
            MaxRecursionDepth = depth,
        };
        return Directory.EnumerateFiles(folder, "*.avn", options).Order(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A pipe has no length, and must not be read here: it can be read only once.</summary>
    private static IEnumerable<CardFile> Opened(string path) =>
        File.Exists(path) && (File.ResolveLinkTarget(path, true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 }
        && InputFile.Read(path, CardFile.Of) is { } file
            ? [file]
            : [];
}
