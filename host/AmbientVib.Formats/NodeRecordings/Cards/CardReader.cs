using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings.Cards;

/// <summary>
/// Reads nodes' cards as one recording. A card may hold other days and other buildings, so only each node's latest is taken.
/// </summary>
internal static class CardReader
{
    /// <summary>Two nodes this far out of phase still give a modal assurance of 0.99 with the true shape.</summary>
    private const double LargestPhaseErrorCycles = 10.0 / 360;

    /// <summary>Shapes are wanted at least for the fundamentals of buildings of ten storeys and more.</summary>
    private const double LowestUsefulShapeHz = 2;

    /// <summary>Any date will do for recordings that have none; it is dropped again.</summary>
    private const double StandInUtcS = 1e9;

    /// <summary>The end of a serial number that names a node, unless another's ends alike.</summary>
    private const int NameDigits = 4;

    /// <summary>Takes the paths of cards' folders and files out of the list, and reads them together.</summary>
    public static IReadOnlyList<RecordingPart> Take(List<string> paths, ReadContext context)
    {
        var cards = paths.Select(path => (Path: path, Files: CardFolder.FilesAt(path)))
            .Where(card => card.Files.Count > 0).ToList();
        if (cards.Count == 0)
            return [];
        paths.RemoveAll(path => cards.Exists(card => card.Path == path));
        var named = string.Join(", ", cards.Select(card => card.Path));
        try
        {
            var files = cards.SelectMany(card => card.Files).DistinctBy(file => Path.GetFullPath(file.Input.Name));
            var empty = cards.SelectMany(card => CardFolder.EmptyLastFiles(card.Path))
                .Select(path => Finding.Serious("card-last-file-empty", ("file", path)));
            return [Read([.. files], [.. empty], context)];
        }
        catch (InputException error) when (error.File is null)
        {
            throw error.InFile(named);
        }
        catch (IOException error)
        {
            throw new InputException(
                Finding.Serious("card-unreadable", ("reason", error.Message.TrimEnd('.'))), named, inner: error);
        }
    }

    public static RecordingPart Read(IReadOnlyList<InputFile> files, ReadContext context) =>
        Read([.. files.Select(CardFile.Of).OfType<CardFile>()], [], context);

    private static RecordingPart Read(List<CardFile> files, List<Finding> findings, ReadContext context)
    {
        var nodes = Latest(files, findings);
        var datedStartUtcS = nodes.Min(node => node.StartUtcS);
        var recording =
            NodeRecordingReader.Build([.. nodes.SelectMany(node => node.Read(datedStartUtcS ?? StandInUtcS, context))]);
        findings.AddRange(nodes.SelectMany(node => node.Findings));
        if (nodes.Count > 1)
            findings.Add(Alignment(nodes, recording));
        return new("card", recording with
        {
            StartUtc = nodes.TrueForAll(node => node.Clock is not null) ? recording.StartUtc : null,
            Format = "AmbientVib AVN",
            Findings = [.. recording.Findings, .. findings],
        });
    }

    private static List<CardRecording> Latest(List<CardFile> files, List<Finding> findings)
    {
        var byNode = files.Where(file => file.HasSamples()).GroupBy(file => file.Serial.ToString()).ToList();
        var areEndsDistinct = byNode.DistinctBy(node => node.Key[^NameDigits..]).Count() == byNode.Count;
        Limits.CheckChannels(3 * byNode.Count);
        List<CardRecording> recordings = [];
        foreach (var node in byNode)
        {
            var inOrder = node.OrderBy(file => file.Name, StringComparer.OrdinalIgnoreCase).ToList();
            var latest = inOrder[^1];
            var name = areEndsDistinct ? node.Key[^NameDigits..] : node.Key;
            recordings.Add(new(latest, [.. files, .. CardFolder.Beside(latest)], name));
            if (inOrder.Count > 1)
            {
                findings.Add(Finding.Caution(
                    "card-has-earlier-recordings",
                    ("file", latest.Name), ("count", inOrder.Count - 1), ("previous", inOrder[^2].Name))
                        .About(recordings[^1].Subject));
            }
        }

        return recordings;
    }

    private static Finding Alignment(List<CardRecording> nodes, Recording recording)
    {
        if (nodes.Exists(node => node.Clock is null))
            return NotAligned(Phrase.Of("recording.alignment.undated"), null);
        if (recording.Channels.Max(channel => channel.StartS) >= recording.Channels.Min(channel => channel.EndS))
            return Finding.Serious("cards-share-no-time");
        var apartS = nodes.Select(node => node.Clock!.UncertaintyS).OrderDescending().Take(2).Sum();
        var highestHz = LargestPhaseErrorCycles / apartS;
        return highestHz < LowestUsefulShapeHz
            ? NotAligned(Phrase.Of("recording.alignment.loose", ("uncertaintyS", apartS), ("highestHz", highestHz)), apartS)
            : Finding.Note("nodes-aligned", ("uncertaintyS", apartS), ("highestHz", highestHz));

        static Finding NotAligned(Phrase reason, double? uncertaintyS) =>
            Finding.Caution("nodes-not-aligned", ("reason", reason), ("uncertaintyS", uncertaintyS));
    }
}
