using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;

namespace AmbientVib.Web.Field;

/// <summary>A recording that a killed server left open.</summary>
/// <param name="Saved">Null where no sample reached the disk.</param>
internal sealed record InterruptedRecording(RecordFolder Record, string BuildingName, RecordingPreview? Saved)
{
    public Finding Finding => Outcome.About($"{BuildingName} {Record.Visit.Id}");

    private Finding Outcome => Saved is null
        ? Finding.Caution("recording-cut-empty")
        : Finding.Caution("recording-cut-short", ("durationMin", Saved.DurationS / 60));

    /// <summary>Closes each as a stop would have. The field page's file has no checksum only while it is being written.</summary>
    public static IReadOnlyList<InterruptedRecording> CloseAll(Survey survey) =>
    [
        .. survey.Records.Where(record => record.TryReadSetup()?.Files is [{ Name: FieldRun.FileName, Sha256: null }]).ToList()
            .Select(record => StoredText.OrNull(() => Close(record))).OfType<InterruptedRecording>(),
    ];

    private static InterruptedRecording Close(RecordFolder record)
    {
        var path = record.PathOf(new(FieldRun.FileName, null));
        var saved = StoredText.OrNull(() => RecordingPreview.Of([path], new(), withKind: false));
        if (new FileInfo(path) is { Exists: true, Length: > 0 })
            record.Seal(wasInterrupted: true);
        else
            record.Survey.Discard(record.Path);
        return new(record, record.Visit.Building.Name, saved);
    }
}
