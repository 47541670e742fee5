using AmbientVib.Formats.Tables;
using AmbientVib.Formats.Text;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.Formats.Buildings;

/// <summary>Gives the table that a key of the building file names; null where there is no such file.</summary>
internal delegate TextTable? TableSource(string name, IReadOnlyList<string> knownKeys);

/// <summary>Reads the TOML file that describes a building.</summary>
public static class BuildingFile
{
    private const int NewestFormat = 1;

    /// <summary>Reads a building, and the tables that it names, which are looked for beside it.</summary>
    /// <exception cref="InputException">A file cannot be read, or a key or value is wrong.</exception>
    public static Building Read(string path) => ReadWithPaths(path).Building;

    /// <summary>Reads a building from text. It opens no file, so the text cannot name a table.</summary>
    /// <param name="name">What errors call the text.</param>
    /// <exception cref="InputException">A key or value is wrong.</exception>
    public static Building Parse(string text, string name = "building.toml") => Parse(text, name, (_, _) => null);

    /// <summary>The building, and the paths of the files that describe it, its own first.</summary>
    internal static (Building Building, IReadOnlyList<string> Paths) ReadWithPaths(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        List<string> paths = [path];
        var decoded = TextDecoder.ReadFile(path);
        List<Finding> notes = decoded.Note is null ? [] : [EncodingNote(path)];
        var building = Parse(decoded.Text, path, (name, knownKeys) =>
        {
            paths.Add(Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/')));
            var table = File.Exists(paths[^1]) ? TableReader.Read(paths[^1], knownKeys) : null;
            if (table is { Notes.Count: > 0 })
                notes.Add(EncodingNote(paths[^1]));
            return table;
        });
        return (building with { ReadingNotes = notes }, paths);
    }

    /// <summary>For uploads: a table is found among the given files by its name, whatever folder the text puts it in.</summary>
    internal static Building Parse(string text, string name, IReadOnlyList<InputFile> tables) =>
        Parse(text, name, (wanted, knownKeys) =>
        {
            var fileName = Path.GetFileName(wanted.Replace('\\', '/'));
            var file =
                tables.FirstOrDefault(table => Path.GetFileName(table.Name).Equals(fileName, StringComparison.OrdinalIgnoreCase));
            try
            {
                return file is null ? null : TableReader.Read(file, knownKeys, ReadOptions.Default);
            }
            catch (InputException error) when (error.File is null)
            {
                throw error.InFile(fileName);
            }
        });

    private static string EncodingNote(string path) =>
        $"{Path.GetFileName(path)} is not UTF-8, so its code page was guessed. If names look wrong, save it as UTF-8.";

    private static Building Parse(string text, string name, TableSource tables)
    {
        ArgumentNullException.ThrowIfNull(text);
        var root = TomlDocument.Parse(text.TrimStart('\uFEFF'), name);
        if (root.Count("format", int.MaxValue) is > NewestFormat and var format)
        {
            throw root.Error(
                "format",
                $"The file has format {format}, and this release reads up to format {NewestFormat}.",
                "Update AmbientVib.");
        }

        try
        {
            return BuildingEntry.Read(root, tables);
        }
        catch (BuildingException error)
        {
            throw new InputException(error.Cause, error.Remedy, name, error.Place, error);
        }
    }
}
