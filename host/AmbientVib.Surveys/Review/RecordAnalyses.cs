using System.Collections.Concurrent;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Review;

/// <summary>What is kept of every analysis: its modes, without samples or spectra.</summary>
internal sealed record FoundModes(ModalResult Modal, IReadOnlyList<ModeCheck> Checks, IReadOnlyList<Finding> Cautions);

/// <summary>An analysis whole, for the record that is under review.</summary>
/// <param name="Cautions">About the files, beside the analysis's own warnings.</param>
internal sealed record OpenedAnalysis(IdentifiedRecord Record, IReadOnlyList<Finding> Cautions);

/// <summary>
/// Analyses a survey's records and remembers the results for as long as their files and settings stay the same. They are
/// never stored: a folder holds only what people gave and decided. Safe to share between threads.
/// </summary>
internal sealed class RecordAnalyses
{
    /// <summary>Enough to undo an exclusion, or to hold two records side by side, with no wait.</summary>
    private const int MostKeptWhole = 4;

    private readonly ConcurrentDictionary<string, (string Key, Lazy<FoundModes> Found)> modesByFolder = new();
    private readonly List<(string Key, Lazy<OpenedAnalysis> Analysis)> whole = [];

    public OpenedAnalysis Open(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var key = KeyOf(folder, setup, decisions);
        Lazy<OpenedAnalysis> analysis;
        lock (whole)
        {
            analysis = whole.Find(kept => kept.Key == key).Analysis ?? new(() => Analyse(folder, setup, decisions));
            whole.RemoveAll(kept => kept.Key == key);
            whole.Add((key, analysis));
            if (whole.Count > MostKeptWhole)
                whole.RemoveAt(0);
        }

        modesByFolder[folder.Path] = (key, new(Summary(analysis.Value)));
        return analysis.Value;
    }

    public FoundModes Modes(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var key = KeyOf(folder, setup, decisions);
        (string, Lazy<FoundModes>) fresh = (key, new(() => Summary(Analyse(folder, setup, decisions))));
        return modesByFolder.AddOrUpdate(folder.Path, fresh, (_, kept) => kept.Key == key ? kept : fresh).Found.Value;
    }

    private static OpenedAnalysis Analyse(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var request = new IdentificationRequest([.. setup.Files.Select(folder.PathOf)])
        {
            Reading = setup.Reading,
            Settings = new() { Band = setup.Band, Excluded = Excluded(decisions) },
        };
        return new(IdentifiedRecord.Of(request), [.. folder.Cautions(setup)]);
    }

    private static FoundModes Summary(OpenedAnalysis analysis) => new(
        analysis.Record.Modal with { Evidence = ModalEvidence.None, Findings = analysis.Record.Findings },
        analysis.Record.Checks,
        analysis.Cautions);

    private static List<TimeRange> Excluded(IEnumerable<Decision> decisions) =>
        [.. decisions.Select(decision => decision.Range).OfType<TimeRange>()];

    private static string KeyOf(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var files = setup.Files.Select(file => new FileInfo(folder.PathOf(file)))
            .Select(file => file.Exists ? $"{file.Length} {file.LastWriteTimeUtc.Ticks}" : "missing");
        return string.Join(
            '\n', [folder.Path, setup.ToToml(), .. files, .. Excluded(decisions).Select(range => range.ToString())]);
    }
}
