using AmbientVib.Structures;

namespace AmbientVib.Surveys.Folder;

/// <summary>One visit of a building: its file, and a subfolder for each record.</summary>
internal sealed record VisitFolder(BuildingFolder Building, string Path)
{
    public string Id => System.IO.Path.GetFileName(Path);

    public string FilePath => SurveyPaths.Child(Path, "visit.toml");

    public IReadOnlyList<RecordFolder> Records => [.. SurveyPaths.Folders(Path).Select(Record)];

    public Stored<Visit> Read() => StoredText.Read(FilePath, Visit.Parse);

    /// <summary>Null for a damaged file, whose fault the building's page tells.</summary>
    public Visit? TryRead() => StoredText.OrNull(() => Read().Value);

    /// <summary>Of the building as it stood; null where that is not known.</summary>
    public double? TryReadHeightM(Building? finished) =>
        finished is null ? null : StoredText.OrNull(() => Read().Value.StageOf(finished))?.HeightM;

    /// <returns>The new revision.</returns>
    public string Save(Visit visit, string revision)
    {
        var text = visit.ToToml();
        var saved = Visit.Parse(text, FilePath);
        if (Building.Read() is { } finished)
            saved.StageOf(finished);
        return StoredText.Write(FilePath, text, revision);
    }

    public RecordFolder Record(string id) => new(this, Survey.Existing(Path, id));

    /// <summary>A record whose one file is still to be written, as a recorder does it.</summary>
    public RecordFolder BeginRecord(string fileName, RecordSetup setup) => StoredText.Alone(Path, () =>
    {
        var record = new RecordFolder(this, NewRecordPath(fileName));
        StoredText.Write(record.SetupPath, (setup with { Files = [new(fileName, null)] }).ToToml(), StoredText.NoFile);
        return record;
    });

    /// <summary>Takes the files of one recording from an upload. The record appears whole or not at all.</summary>
    /// <param name="beside">Further files to put with them, which the settings do not name.</param>
    public RecordFolder AddRecord(Upload upload, RecordSetup setup, IEnumerable<RecordFile>? beside = null) =>
        StoredText.Alone(Path, () =>
        {
            var staged = new RecordFolder(this, upload.NewFolder());
            Directory.CreateDirectory(System.IO.Path.Combine(staged.Path, RecordFolder.FilesName));
            StoredText.Write(staged.SetupPath, setup.ToToml(), StoredText.NoFile);
            staged.ReadSetup();

            // Copied, since another record may need the same file.
            foreach (var file in setup.Files.Union(beside ?? []))
            {
                using var source = File.OpenRead(upload.PathOf(file));
                using var copy = new FileStream(staged.PathOf(file), FileMode.CreateNew);
                source.CopyTo(copy);
                copy.Flush(flushToDisk: true);
            }

            return MoveIn(staged, setup.Files[0].Name);
        });

    /// <summary>Takes a record from another visit, with its review and its photos.</summary>
    public RecordFolder Take(RecordFolder record) =>
        record.Visit == this ? record : StoredText.Alone(Path, () => MoveIn(record, record.Id));

    private RecordFolder MoveIn(RecordFolder record, string name)
    {
        var path = NewRecordPath(name);
        Directory.Move(record.Path, path);
        return new(this, path);
    }

    private string NewRecordPath(string fileName) =>
        SurveyPaths.Child(Path, SurveyPaths.NewId(Path, System.IO.Path.GetFileNameWithoutExtension(fileName), "record"));
}
