using System.Text;
using AmbientVib.Signals;

namespace AmbientVib.Surveys.Folder;

/// <summary>
/// The only way to a path in a survey. Names come from requests and from copied folders, so none may lead outside.
/// </summary>
internal static class SurveyPaths
{
    /// <summary>Four of these nest, and Windows ends a path at 260 characters.</summary>
    private const int LongestId = 40;

    private const int LongestFileName = 80;
    private const string Forbidden = "/\\:*?\"<>|";

    private static readonly string[] WindowsDevices =
        ["con", "prn", "aux", "nul", .. Enumerable.Range(1, 9).SelectMany(digit => new[] { $"com{digit}", $"lpt{digit}" })];

    /// <summary>A file or folder directly in <paramref name="folder"/>, which need not exist but must not be a link.</summary>
    public static string Child(string folder, string name) => IsPlainName(name)
        ? Unlinked(Path.Combine(folder, name))
        : throw new InputException(Finding.Serious("survey-name-invalid", ("name", Wording.Excerpt(name))));

    public static string Unlinked(string path) => new FileInfo(path).LinkTarget is null
        ? path
        : throw new InputException(Finding.Serious("survey-link"), path);

    /// <summary>The names of the subfolders, without hidden ones and links.</summary>
    public static IReadOnlyList<string> Folders(string folder) => Names(folder, found => found.EnumerateDirectories());

    public static IReadOnlyList<string> Files(string folder) => Names(folder, found => found.EnumerateFiles());

    /// <summary>A folder name made from people's words, and not yet taken in any letter case.</summary>
    public static string NewId(string folder, string words, string fallback)
    {
        var letters = words.ToLowerInvariant().Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ').Take(LongestId);
        var stem = string.Join('-', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        if (stem.Length == 0 || IsDevice(stem))
            stem = fallback;
        var taken = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).ToList() : [];
        var id = stem;
        for (var number = 2; taken.Contains(id, StringComparer.OrdinalIgnoreCase); number++)
            id = $"{stem}-{number}";
        return id;
    }

    /// <summary>An uploaded file's name, as near to the original as every system allows: readers take hints from it.</summary>
    public static string FileName(string given)
    {
        var name = new StringBuilder();
        foreach (var letter in Path.GetFileName(given.Replace('\\', '/')).TakeLast(LongestFileName))
            name.Append(IsAllowed(letter) && !char.IsSurrogate(letter) ? letter : '_');
        var trimmed = name.ToString().Trim('.', ' ');
        return IsPlainName(trimmed) ? trimmed : $"file-{trimmed}";
    }

    private static bool IsPlainName(string name) =>
        name.Length is > 0 and <= byte.MaxValue
            && name[0] != '.' && name[^1] is not ('.' or ' ') && name.All(IsAllowed) && !IsDevice(name);

    private static bool IsAllowed(char letter) =>
        !char.IsControl(letter) && !Forbidden.Contains(letter, StringComparison.Ordinal);

    private static bool IsDevice(string name) => WindowsDevices.Contains(name.Split('.')[0], StringComparer.OrdinalIgnoreCase);

    private static List<string> Names(string folder, Func<DirectoryInfo, IEnumerable<FileSystemInfo>> list)
    {
        var entries = Directory.Exists(folder) ? list(new(folder)) : [];
        var names = entries.Where(entry => entry.LinkTarget is null).Select(entry => entry.Name);
        return [.. names.Where(IsPlainName).Order(StringComparer.Ordinal)];
    }
}
