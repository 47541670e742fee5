using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.Surveys.Folder;

/// <summary>One building of a survey: its building file, the tables which that names, and its visits.</summary>
internal sealed record BuildingFolder(Survey Survey, string Path)
{
    public const string FileName = "building.toml";

    public string Id => System.IO.Path.GetFileName(Path);

    public string FilePath => SurveyPaths.Child(Path, FileName);

    /// <summary>The building file and the files beside it, which are the only tables that it can name.</summary>
    public IReadOnlyList<string> FilePaths =>
        [.. SurveyPaths.Files(Path).OrderBy(name => name != FileName).Select(name => SurveyPaths.Child(Path, name))];

    public IReadOnlyList<VisitFolder> Visits => [.. SurveyPaths.Folders(VisitsPath).Select(Visit)];

    /// <summary>The name in its file, or the folder's where that cannot be had.</summary>
    public string Name => TryRead()?.Name ?? Id;

    private string VisitsPath => SurveyPaths.Child(Path, "visits");

    public Stored<string> ReadText() => StoredText.Read(FilePath);

    /// <summary>As it will stand when finished; null until it has been described.</summary>
    public Building? Read() => File.Exists(FilePath) ? Parse(ReadText().Value) : null;

    /// <summary>Null also for a damaged file, whose fault the building's page tells.</summary>
    public Building? TryRead() => StoredText.OrNull(Read);

    public Building Parse(string text) => BuildingFile.Parse(
        text, FilePath, [.. FilePaths.Select(path => new InputFile(path, new FileInfo(path).Length, () => File.OpenRead(path)))]);

    public void Save(string text, string revision)
    {
        Parse(text);
        StoredText.Write(FilePath, text.ReplaceLineEndings("\n").TrimEnd() + "\n", revision);
    }

    /// <summary>
    /// Puts a wall schedule or a spectrum beside the building file, and gives the name by which that can call it.
    /// </summary>
    public string AddTable(string givenName, byte[] bytes) => StoredText.Alone(Path, () =>
    {
        var name = SurveyPaths.FileName(givenName);
        var path = SurveyPaths.Child(Path, name);
        if (System.IO.Path.Exists(path) || name.ToLowerInvariant() is FileName or "visits")
            throw new InputException(Finding.Serious("building-table-exists"), name);
        AtomicFile.Write(path, stream => stream.Write(bytes));
        return name;
    });

    public VisitFolder Visit(string id) => new(this, Survey.Existing(VisitsPath, id));

    public VisitFolder AddVisit(Visit visit) => StoredText.Alone(Path, () =>
    {
        var folder = new VisitFolder(this, SurveyPaths.Child(VisitsPath, SurveyPaths.NewId(VisitsPath, visit.DateText, "visit")));
        folder.Save(visit, StoredText.NoFile);
        return folder;
    });

    /// <summary>
    /// The visit of that day and stage with these words added, so that a day's records stay together; else a new one.
    /// </summary>
    public VisitFolder JoinVisit(Visit visit) => StoredText.Alone(Path, () =>
    {
        foreach (var folder in Visits.Where(folder => folder.Id.StartsWith(visit.DateText, StringComparison.Ordinal)))
        {
            var (known, revision) = folder.Read();
            if ((known.Date, known.StoreysBuilt, known.HeightM) != (visit.Date, visit.StoreysBuilt, visit.HeightM))
                continue;
            var joined = known with
            {
                SensorPlaces = Both(known.SensorPlaces, visit.SensorPlaces),
                Notes = Both(known.Notes, visit.Notes),
            };
            if (joined != known)
                folder.Save(joined, revision);
            return folder;
        }

        return AddVisit(visit);
    });

    private static string? Both(string? known, string? added) =>
        string.IsNullOrWhiteSpace(added) || known?.Contains(added, StringComparison.Ordinal) == true
            ? known
            : $"{known}\n{added}".Trim();
}
