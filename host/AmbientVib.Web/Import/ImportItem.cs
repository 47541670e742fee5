using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Parts;
using AmbientVib.Web.Review;

namespace AmbientVib.Web.Import;

/// <summary>Uploaded files that are to become one record, with what they hold and what has been typed about them.</summary>
internal sealed class ImportItem(Upload upload, IReadOnlyList<RecordFile> files, VisitDraft visit)
{
    private string? readAs;

    public IReadOnlyList<RecordFile> Files => files;

    public string Name => string.Join(", ", files.Concat(Metadata).Select(file => file.Name));

    /// <summary>The StationXML that came with it and describes its channels. Several recordings may share one.</summary>
    public IEnumerable<RecordFile> Metadata =>
        upload.Files.Except(files).Where(file => Preview?.MetadataPaths.Contains(upload.PathOf(file)) == true);

    public VisitDraft Visit { get; set; } = visit;

    /// <summary>Whether it goes to the visit of the item before it.</summary>
    public bool SharesVisit { get; set; }

    public SetupDraft Setup { get; private set; } = new(new() { Files = files }, []);

    /// <summary>Null where it cannot be read.</summary>
    public RecordingPreview? Preview { get; private set; }

    public Finding? Fault { get; private set; }

    /// <summary>Reads the files with the options as they are typed, unless it has done so already.</summary>
    public ImportItem Read(Survey survey)
    {
        var setup = Setup.ToSetup();
        if (setup.ToToml() == readAs)
            return this;
        try
        {
            (Preview, Fault) = (RecordingPreview.Of([.. files.Select(upload.PathOf)], setup.Reading, withKind: true), null);
        }
        catch (InputException error)
        {
            (Preview, Fault) = (null, survey.Shortened(error.Finding, upload.Root));
        }

        (Setup, readAs) = (new(setup, Preview?.Channels ?? []), setup.ToToml());
        Visit.Date ??= Preview?.Date;
        return this;
    }

    /// <summary>As a seismic recorder writes them: a file for each channel, all from one instant.</summary>
    public bool IsChannelOf(ImportItem other) => Preview is { Channels: [var own], StartUtc: { } start }
        && other.Preview is { StartUtc: { } otherStart } known && known.Channels.Count == other.Files.Count
        && (start - otherStart).Duration() < TimeSpan.FromSeconds(1) && known.Channels.All(channel => channel.Name != own.Name);

    /// <param name="into">The visit that it goes to.</param>
    /// <param name="along">The visits that the other items go to.</param>
    /// <param name="stored">The checksums of the survey's recordings, each with its record.</param>
    public IEnumerable<Finding> Doubts(
        Survey survey, VisitDraft into, IEnumerable<VisitDraft> along, ILookup<string?, RecordFolder> stored)
    {
        var ofChannels = Plausibility.Of(Preview!.Channels, into.Check(survey)?.Storeys);
        foreach (var doubt in into.Doubts(survey, along: along).Concat(ofChannels))
            yield return doubt;

        // A day either way is a matter of time zones.
        if (Preview.Date is { } own && Math.Abs(own.DayNumber - into.ToVisit().Date.DayNumber) > 1)
            yield return Finding.Caution("import-date-differs", ("fileDate", own), ("visitDate", into.Date));
        if (stored[files[0].Sha256].FirstOrDefault() is { } twin)
            yield return Finding.Caution("import-duplicate", ("building", twin.Visit.Building.Name), ("visit", twin.Visit.Id));
    }

    /// <param name="beside">Files that the reader is to find beside the recording, though they are no part of it.</param>
    public RecordFolder StoreIn(VisitFolder folder, IEnumerable<RecordFile> beside) => folder.AddRecord(
        upload, Setup.ToSetup() with { Files = [.. files, .. Metadata], IsSimulated = Preview!.IsSimulated }, beside);
}
