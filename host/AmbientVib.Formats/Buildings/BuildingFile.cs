using System.Text;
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
    /// <param name="encoding">Of the file and its tables, as in <see cref="ReadOptions.Encoding"/>.</param>
    internal static (Building Building, IReadOnlyList<string> Paths) ReadWithPaths(string path, string? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        List<string> paths = [path];
        var decoded = TextDecoder.ReadFile(path, encoding);
        List<Finding> notes = decoded.Note is { } note ? [note.About(Path.GetFileName(path))] : [];
        var building = Parse(decoded, path, (name, knownKeys) =>
        {
            paths.Add(Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/')));
            var table = File.Exists(paths[^1]) ? TableReader.Read(paths[^1], knownKeys, new() { Encoding = encoding }) : null;
            notes.AddRange((table?.Notes ?? []).About(Path.GetFileName(paths[^1])));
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

    /// <summary>A wrongly guessed code page can turn part of a letter into a backslash, which then breaks the syntax.</summary>
    private static Building Parse(DecodedText decoded, string name, TableSource tables)
    {
        if (decoded.Text.Contains('\0'))
            throw new InputException(Finding.Serious("building-file-binary"), name);
        if (decoded.Assumed is { } assumed && TomlDocument.FaultyLine(decoded.Text) is var (number, line) && !Ascii.IsValid(line))
            throw new InputException(Finding.Serious("encoding-unreadable", ("encoding", assumed)), name, Places.Line(number));
        return Parse(decoded.Text, name, tables);
    }

    private static Building Parse(string text, string name, TableSource tables)
    {
        ArgumentNullException.ThrowIfNull(text);
        var root = TomlDocument.Parse(text.TrimStart('\uFEFF'), name);
        if (root.Count("format", int.MaxValue) is > NewestFormat and var format)
            throw root.Error("format", Finding.Serious("building-format-newer", ("format", format), ("newest", NewestFormat)));

        try
        {
            return BuildingEntry.Read(root, tables);
        }
        catch (BuildingException error)
        {
            throw new InputException(error.Fault, name, error.Where, error);
        }
    }
}
