using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.UseCases.Design;

/// <summary>A building and the files that describe it, its own first; none for one made in memory.</summary>
internal sealed record BuildingSource(Building Building, IReadOnlyList<string> Paths)
{
    public string Title =>
        Building.Name ?? (Paths.Count > 0 ? Path.GetFileNameWithoutExtension(Paths[0]) : Phrase.Text("building.untitled"));

    public static BuildingSource Read(string path, string? encoding = null)
    {
        var (building, paths) = BuildingFile.ReadWithPaths(path, encoding);
        return new(building, paths);
    }

    /// <summary>Runs work on the building, and names its file in any fault that the work finds.</summary>
    public T Use<T>(Func<Building, T> work)
    {
        try
        {
            return work(Building);
        }
        catch (BuildingException error)
        {
            throw new InputException(error.Fault, Paths.Count > 0 ? Paths[0] : null, error.Where, error);
        }
    }
}
