using System.Collections.Concurrent;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Review;

/// <summary>What is kept of every analysis: its modes and one curve, without the samples.</summary>
/// <param name="IsSimulated">Whether the recording itself says so.</param>
/// <param name="Spectrum">The first singular value, to draw behind a later visit's.</param>
internal sealed record FoundModes(ModalResult Modal, IReadOnlyList<ModeCheck> Checks, SpectrumCurves Spectrum, bool IsSimulated);

/// <summary>
/// Analyses a survey's records and remembers the results for as long as their files and settings stay the same. They are
/// never stored: a folder holds only what people gave and decided. Safe to share between threads.
/// </summary>
internal sealed class RecordAnalyses
{
    /// <summary>Enough to undo an exclusion, or to hold two records side by side, with no wait.</summary>
    private const int MostKeptWhole = 4;

    private readonly ConcurrentDictionary<string, (string Key, Lazy<FoundModes> Found)> modesByFolder = new();
    private readonly List<(string Key, Lazy<IdentifiedRecord> Analysis)> whole = [];

    public Checksums Checksums { get; } = new();

    public IdentifiedRecord Open(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var (key, request) = RequestOf(folder, setup, decisions);
        Lazy<IdentifiedRecord> analysis;
        lock (whole)
        {
            analysis = whole.Find(kept => kept.Key == key).Analysis ?? new(() => IdentifiedRecord.Of(request));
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
        var (key, request) = RequestOf(folder, setup, decisions);
        (string, Lazy<FoundModes>) fresh = (key, new(() => Summary(IdentifiedRecord.Of(request))));
        return modesByFolder.AddOrUpdate(folder.Path, fresh, (_, kept) => kept.Key == key ? kept : fresh).Found.Value;
    }

    private static FoundModes Summary(IdentifiedRecord record)
    {
        var curves = record.Modal.Evidence.SingularValues;
        return new(
            record.Modal with { Evidence = ModalEvidence.None, Findings = record.Findings },
            record.Checks,
            curves with { Densities = [.. curves.Densities.Take(1)] },
            NodeRecordingReader.IsSimulated(record.Recordings[0]));
    }

    /// <summary>With a key that changes whenever the result may.</summary>
    private static (string Key, IdentificationRequest Request) RequestOf(
        RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var settings = new IdentificationSettings
        {
            Kind = setup.Kind,
            Method = setup.Method,
            Band = setup.Band,
            HeightM = folder.Visit.TryRead()?.StatesStage == true ? folder.Visit.TryReadHeightM() : null,
            Excluded = [.. decisions.Select(decision => decision.Range).OfType<TimeRange>()],
        };
        List<string> paths = [.. setup.Files.Select(folder.PathOf)];
        var (analysed, stamps) = ((setup with { Factor = null }).ToToml(), paths.Select(Checksums.StampOf));
        object?[] parts = [folder.Path, analysed, settings.HeightM, .. stamps, .. settings.Excluded];
        return (string.Join('\n', parts), new(paths) { Reading = setup.Reading, Settings = settings });
    }
}
