using AmbientVib.Formats.NodeRecordings.Cards;
using AmbientVib.Surveys.Folder;

namespace AmbientVib.Web.Import;

/// <summary>The files of nodes' cards in an upload. Each is one recording of one node.</summary>
internal sealed class CardFiles(Upload upload)
{
    private readonly Dictionary<RecordFile, CardFile> cards = upload.Files
        .Select(file => (File: file, Card: StoredText.OrNull(() => InputFile.Read(upload.PathOf(file), CardFile.Of))))
        .Where(each => each.Card is not null).ToDictionary(each => each.File, each => each.Card!);

    /// <summary>Whether different nodes made them at the same time. With no date, each node must have just one file.</summary>
    public bool AreSimultaneous(ImportItem first, ImportItem second)
    {
        List<RecordFile> files = [.. first.Files, .. second.Files];
        if (!files.TrueForAll(cards.ContainsKey) || files.DistinctBy(file => cards[file].Serial).Count() < files.Count)
            return false;
        if ((first.Preview, second.Preview) is not ({ } one, { } other))
            return false;
        return (other.StartUtc - one.StartUtc)?.TotalSeconds is { } laterS
            ? laterS < one.DurationS && -laterS < other.DurationS
            : files.TrueForAll(file => cards.Values.Count(card => card.Serial == cards[file].Serial) == 1);
    }

    /// <summary>
    /// What several nodes need to be aligned: each one's last file on the same timer, which holds its last meeting with a host.
    /// </summary>
    public IEnumerable<RecordFile> ClocksOf(IReadOnlyList<RecordFile> files) =>
        from file in files
        where files.Count > 1 && cards.ContainsKey(file)
        select cards.Where(each => (each.Value.Serial, each.Value.Boot) == (cards[file].Serial, cards[file].Boot))
            .MaxBy(each => each.Key.Name, StringComparer.OrdinalIgnoreCase).Key;
}
