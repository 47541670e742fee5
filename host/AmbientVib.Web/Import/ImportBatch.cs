using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Parts;

namespace AmbientVib.Web.Import;

/// <summary>One drop of files, from its preview to its records. Nothing enters the survey before <see cref="Store"/>.</summary>
/// <param name="start">What each item's visit begins as.</param>
internal sealed class ImportBatch(Survey survey, Upload upload, VisitDraft start) : IDisposable
{
    private readonly Lazy<CardFiles> cards = new(() => new(upload));

    /// <summary>Replaced whole, since the page draws it while a worker changes it.</summary>
    public IReadOnlyList<ImportItem> Items { get; private set; } = [];

    public IReadOnlyList<ImportItem> Readable => [.. Items.Where(item => item.Preview is not null)];

    public Questions Questions { get; } = new();

    /// <summary>
    /// Each file is a recording, but for nodes that recorded together, the single channels of one instant, and StationXML.
    /// </summary>
    public ImportBatch Read()
    {
        foreach (var item in upload.Files.Select(file => NewItem([file])))
        {
            var partner = Items.LastOrDefault(other => item.IsChannelOf(other) || cards.Value.AreSimultaneous(other, item));
            Items = partner is not null && NewItem([.. partner.Files, .. item.Files]) is { Fault: null } both
                ? [.. Items.Select(other => other == partner ? both : other)]
                : [.. Items, item];
        }

        var metadata = Items.SelectMany(item => item.Metadata).ToHashSet();
        Items = [.. Items.Where(item => !item.Files.All(metadata.Contains))];

        // Another day is most likely another stage, so it is asked for again.
        foreach (var (before, item) in Readable.Zip(Readable.Skip(1)))
            item.SharesVisit = item.Visit.Date == before.Visit.Date;
        return this;
    }

    public void Join(ImportItem first, ImportItem second)
    {
        var both = NewItem([.. first.Files, .. second.Files]);
        (both.Visit, both.SharesVisit) = (first.Visit, first.SharesVisit);
        Items = [.. Items.Where(item => item != second).Select(item => item == first ? both : item)];
    }

    public void Split(ImportItem joined) =>
        Items = [.. Items.SelectMany(item => item == joined ? item.Files.Select(file => NewItem([file])) : [item])];

    public void Drop(ImportItem dropped) => Items = [.. Items.Where(item => item != dropped)];

    /// <summary>The item whose visit fields hold for this one.</summary>
    public ImportItem LeaderOf(ImportItem item) =>
        Readable.TakeWhile(other => other != item).Append(item).Where((each, i) => i == 0 || !each.SharesVisit).Last();

    /// <summary>Stores all that can be read, or nothing while a value is refused or in question.</summary>
    public IReadOnlyList<RecordFolder> Store()
    {
        foreach (var item in Readable)
        {
            if (item.Read(survey).Fault is { } fault)
                throw new InputException(fault);
        }

        // One that its options have only now made readable has not been previewed yet.
        if (Items.Except(Readable).ToList().FindAll(item => item.Read(survey).Fault is null).Count > 0)
            return [];

        var visits = Readable.ToDictionary(item => item, item => LeaderOf(item).Visit);
        var stored = survey.Records.SelectMany(
            record => (record.TryReadSetup()?.Files ?? []).Select(file => (file.Sha256, record)))
            .ToLookup(each => each.Sha256, each => each.record);
        foreach (var item in Readable)
            RequireVisit(item, visits[item]);
        var doubts = Readable.SelectMany(item => item.Doubts(survey, visits[item], visits.Values, stored).About(item.Name));
        if (!Questions.Settle(doubts))
            return [];

        List<RecordFolder> records = [];
        foreach (var item in Readable)
        {
            var visit = visits[item];
            var namesakes = visits.Values.Where(visit.IsOfBuilding).ToList();
            var folder = visit.SaveIn(survey);
            namesakes.ForEach(other => other.BuildingId = folder.Building.Id);
            records.Add(item.StoreIn(folder, cards.Value.ClocksOf(item.Files)));
            Drop(item);
        }

        return records;
    }

    public void Dispose() => upload.Dispose();

    private ImportItem NewItem(IReadOnlyList<RecordFile> files) => new ImportItem(upload, files, start with { }).Read(survey);

    private void RequireVisit(ImportItem item, VisitDraft visit)
    {
        try
        {
            visit.Check(survey);
        }
        catch (InputException error)
        {
            throw error.InFile(item.Name);
        }
    }
}
