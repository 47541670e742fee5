using AmbientVib.Signals;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Folder;

/// <summary>One recording of a visit: its untouched files, how to read them, and what its reviewers decided.</summary>
internal sealed record RecordFolder(VisitFolder Visit, string Path)
{
    public const string FilesName = "files";

    public string Id => System.IO.Path.GetFileName(Path);

    public Survey Survey => Visit.Building.Survey;

    public string SetupPath => SurveyPaths.Child(Path, "record.toml");

    public string ReviewPath => SurveyPaths.Child(Path, "review.toml");

    public RecordPhotos Photos => new(SurveyPaths.Child(Path, "photos"));

    /// <summary>Where the reports that were signed are kept.</summary>
    public string IssuedFolder => SurveyPaths.Child(Path, "issued");

    private string FilesPath => SurveyPaths.Child(Path, FilesName);

    public string PathOf(RecordFile file) => SurveyPaths.Child(FilesPath, file.Name);

    /// <summary>All that a reader could open: whatever lies beside the named files, or in a card's folder among them.</summary>
    public IReadOnlyList<string> ReachablePaths(IEnumerable<string> named) =>
    [
        .. named.SelectMany(path => Directory.Exists(path) ? FilesIn(path, depth: 2) : [path])
            .Union(FilesIn(FilesPath, depth: 0)).Order(StringComparer.Ordinal),
    ];

    /// <summary>The named files, then those that a reader takes from beside them: StationXML, and the rest of a card.</summary>
    public IEnumerable<string> RecordingPaths(RecordSetup setup) => setup.Files.Select(file => file.Name)
        .Union(SurveyPaths.Files(FilesPath).Where(IsReadFromBeside))
        .Select(name => SurveyPaths.Child(FilesPath, name));

    public Stored<RecordSetup> ReadSetup() => StoredText.Read(SetupPath, RecordSetup.Parse);

    /// <summary>Null for a damaged file, whose fault the record's page tells.</summary>
    public RecordSetup? TryReadSetup() => StoredText.OrNull(() => ReadSetup().Value);

    public Stored<ReviewHistory> ReadHistory() =>
        StoredText.Read(ReviewPath, (text, path) => new ReviewHistory(File.Exists(path) ? ReviewFile.Parse(text, path) : []));

    /// <summary>Another rate or direction would leave decisions about modes that are gone, so none may stand.</summary>
    public void SaveSetup(RecordSetup setup, string revision) => StoredText.Alone(Path, () =>
    {
        var text = setup.ToToml();
        RecordSetup.Parse(text, SetupPath);
        if (ReadHistory().Value.Decisions.Count > 0 && !setup.IsReadAs(ReadSetup().Value))
            throw new InputException(Finding.Serious("reading-has-decisions"));
        return StoredText.Write(SetupPath, text, revision);
    });

    /// <summary>The only way in which review.toml changes: what it holds stays, to the letter.</summary>
    /// <param name="setupRevision">Of the settings with which the reviewer saw the record.</param>
    public void Append(Decision entry, string revision, string setupRevision) => StoredText.Alone(Path, () =>
    {
        var text = ReviewFile.Appended(StoredText.Read(ReviewPath).Value, entry);
        ReviewFile.Parse(text, ReviewPath);
        return ReadSetup().Revision == setupRevision
            ? StoredText.Write(ReviewPath, text, revision)
            : throw new InputException(StoredText.ChangedMeanwhile, SetupPath);
    });

    /// <summary>Notes the checksum of each file, so that a later change to it shows.</summary>
    public void Seal(bool wasInterrupted = false) => StoredText.Alone(Path, () =>
    {
        var (setup, revision) = ReadSetup();
        var sealedSetup = setup with
        {
            WasInterrupted = wasInterrupted,
            Files = [.. setup.Files.Select(file => file with { Sha256 = InputChecksum.Sha256Of(PathOf(file)) })],
        };
        return StoredText.Write(SetupPath, sealedSetup.ToToml(), revision);
    });

    /// <summary>What a reader of the record's results must know about where it came from.</summary>
    public IEnumerable<Finding> Cautions(RecordSetup setup, Checksums checksums)
    {
        if (setup.IsSimulated)
            yield return Finding.Caution("record-simulated");
        if (setup.WasInterrupted)
            yield return Finding.Note("record-interrupted");
        foreach (var file in setup.Files.Where(file => file.Sha256 is not null && file.Sha256 != checksums.Of(PathOf(file))))
            yield return Finding.Serious("record-file-changed", ("file", file.Name));
    }

    private static bool IsReadFromBeside(string name) => System.IO.Path.GetExtension(name).ToLowerInvariant() is ".xml" or ".avn";

    private static string[] FilesIn(string folder, int depth) => Directory.Exists(folder)
        ? Directory.GetFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = depth > 0, MaxRecursionDepth = depth })
        : [];
}
