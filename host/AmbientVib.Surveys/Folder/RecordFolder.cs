using AmbientVib.Signals;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Folder;

/// <summary>One recording of a visit: its untouched files, how to read them, and what its reviewers decided.</summary>
internal sealed record RecordFolder(VisitFolder Visit, string Path)
{
    public const string FilesName = "files";

    public string Id => System.IO.Path.GetFileName(Path);

    public string SetupPath => SurveyPaths.Child(Path, "record.toml");

    public string ReviewPath => SurveyPaths.Child(Path, "review.toml");

    public string PathOf(RecordFile file) => SurveyPaths.Child(SurveyPaths.Child(Path, FilesName), file.Name);

    public Stored<RecordSetup> ReadSetup() => StoredText.Read(SetupPath, RecordSetup.Parse);

    public Stored<IReadOnlyList<Decision>> ReadDecisions() =>
        StoredText.Read(ReviewPath, (text, path) => File.Exists(path) ? ReviewFile.Parse(text, path) : []);

    /// <summary>
    /// Another rate or direction would leave the decisions about modes that are no longer there, so none may stand.
    /// </summary>
    public void SaveSetup(RecordSetup setup, string revision) => StoredText.Alone(Path, () =>
    {
        var text = setup.ToToml();
        RecordSetup.Parse(text, "The settings");
        if (ReadDecisions().Value.Count > 0)
        {
            throw new InputException(
                "The review's decisions rest on the present settings.", "Undo them, then change the settings.");
        }

        return StoredText.Write(SetupPath, text, revision);
    });

    /// <param name="setupRevision">Of the settings with which the reviewer saw the record.</param>
    public void SaveDecisions(IReadOnlyList<Decision> decisions, string revision, string setupRevision)
    {
        var text = ReviewFile.ToToml(decisions);
        ReviewFile.Parse(text, "The decision");
        StoredText.Alone(Path, () => ReadSetup().Revision == setupRevision
            ? StoredText.Write(ReviewPath, text, revision)
            : throw new InputException(StoredText.ChangedMeanwhile, "Look at the record again, and decide anew.", SetupPath));
    }

    /// <summary>Notes the checksum of each file that has none, so that a later change to it shows.</summary>
    public void Seal() => StoredText.Alone(Path, () =>
    {
        var (setup, revision) = ReadSetup();
        var sealedSetup = setup with
        {
            Files = [.. setup.Files.Select(file => file with { Sha256 = file.Sha256 ?? ChecksumOf(file) })],
        };
        return StoredText.Write(SetupPath, sealedSetup.ToToml(), revision);
    });

    /// <summary>What a reader of the record's results must know about where it came from, each as sentences.</summary>
    public IEnumerable<Finding> Cautions(RecordSetup setup)
    {
        if (setup.IsSimulated)
            yield return "The record is simulated: it was not measured on a real building.";
        foreach (var file in setup.Files.Where(file => file.Sha256 is not null && file.Sha256 != ChecksumOf(file)))
            yield return $"'{file.Name}' has changed since it was added. Restore it, or add it again and review it anew.";
    }

    private string? ChecksumOf(RecordFile file) => InputChecksum.Of([PathOf(file)]) is [var only] ? only.Sha256 : null;
}
