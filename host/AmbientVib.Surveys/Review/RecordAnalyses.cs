using System.Collections.Concurrent;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Surveys.Cache;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Review;

/// <summary>What is kept of every analysis: its modes and one curve, without the samples.</summary>
/// <param name="IsSimulated">Whether the recording itself says so.</param>
/// <param name="Spectrum">The first singular value, to draw behind a later visit's.</param>
internal sealed record FoundModes(ModalResult Modal, IReadOnlyList<ModeCheck> Checks, SpectrumCurves Spectrum, bool IsSimulated)
{
    public static FoundModes Of(IdentifiedRecord record)
    {
        var curves = record.Modal.Evidence.SingularValues;
        return new(
            record.Modal with { Evidence = ModalEvidence.None, Findings = record.Findings },
            record.Checks,
            curves with { Densities = [.. curves.Densities.Take(1)] },
            NodeRecordingReader.IsSimulated(record.Recordings[0]));
    }
}

/// <summary>
/// Analyses a survey's records and remembers the results for as long as their files and settings stay the same. Safe to share
/// between threads.
/// </summary>
/// <param name="cache">Null to remember them in memory alone.</param>
internal sealed class RecordAnalyses(ResultCache? cache = null)
{
    /// <summary>Enough to undo an exclusion, or to hold two records side by side, with no wait.</summary>
    private const int MostKeptWhole = 4;

    private readonly ConcurrentDictionary<string, (Inputs Inputs, Lazy<FoundModes> Found)> modesByFolder = new();
    private readonly List<(Inputs Inputs, Lazy<IdentifiedRecord> Analysis)> whole = [];

    public Checksums Checksums { get; } = new();

    /// <summary>With its samples and evidence. This is what a reviewer signs, and it never comes from the cache.</summary>
    public IdentifiedRecord Open(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions)
    {
        var request = RequestOf(folder, setup, decisions, folder.Visit.Building.TryRead());
        var inputs = InputsOf(folder, request);
        Lazy<IdentifiedRecord> analysis;
        lock (whole)
        {
            analysis = whole.Find(kept => kept.Inputs == inputs).Analysis ?? new(() => IdentifiedRecord.Of(request));
            whole.RemoveAll(kept => kept.Inputs == inputs);
            whole.Add((inputs, analysis));
            if (whole.Count > MostKeptWhole)
                whole.RemoveAt(0);
        }

        if (!analysis.IsValueCreated || modesByFolder.GetValueOrDefault(folder.Path).Inputs != inputs)
            modesByFolder[folder.Path] = (inputs, new(Kept(folder, inputs, analysis.Value)));
        return analysis.Value;
    }

    public FoundModes Modes(RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions, Building? finished)
    {
        var request = RequestOf(folder, setup, decisions, finished);
        var inputs = InputsOf(folder, request);
        (Inputs, Lazy<FoundModes>) fresh = (inputs, new(() =>
            cache?.Find<FoundModes>(folder.Path, inputs.Key) ?? Kept(folder, inputs, IdentifiedRecord.Of(request))));
        return modesByFolder.AddOrUpdate(folder.Path, fresh, (_, kept) => kept.Inputs == inputs ? kept : fresh).Found.Value;
    }

    /// <summary>Has the periods of a stage's model ready, since solving it can take longer than analysing its records.</summary>
    public void PrepareModel(VisitFolder visit, Building stage) =>
        ModelPeriod.Remember(stage, cache?.FindOrKeep(visit.Path, stage, ModelPeriod.Of) ?? ModelPeriod.Of(stage));

    /// <summary>Forgets the records and visits that are not among these folders.</summary>
    public void KeepOnly(IReadOnlyCollection<string> folders)
    {
        foreach (var gone in modesByFolder.Keys.Except(folders))
            modesByFolder.TryRemove(gone, out _);
        cache?.KeepOnly(folders);
    }

    private static IdentificationRequest RequestOf(
        RecordFolder folder, RecordSetup setup, IReadOnlyList<Decision> decisions, Building? finished) =>
        new([.. setup.Files.Select(folder.PathOf)])
        {
            Reading = setup.Reading,
            Settings = new()
            {
                Kind = setup.Kind,
                Method = setup.Method,
                Band = setup.Band,
                HeightM = folder.Visit.TryRead()?.StatesStage == true ? folder.Visit.TryReadHeightM(finished) : null,
                Excluded = [.. decisions.Select(decision => decision.Range).OfType<TimeRange>()],
            },
        };

    /// <summary>Every file beside the recording counts, since a reader may look there, as for StationXML.</summary>
    private Inputs InputsOf(RecordFolder folder, IdentificationRequest request)
    {
        var paths = folder.ReachablePaths(request.Files);
        var stamps = string.Join('\n', paths.Select(Checksums.StampOf));
        var checksums = paths.Select(Checksums.Of).ToList();
        return new(ResultCache.KeyOf((request, paths, checksums)), stamps, IsComplete: !checksums.Contains(null));
    }

    /// <summary>A file that changed during the analysis would put the result under the key of other bytes.</summary>
    private FoundModes Kept(RecordFolder folder, Inputs inputs, IdentifiedRecord record)
    {
        var found = FoundModes.Of(record);
        if (cache is null || !inputs.IsComplete)
            return found;
        Checksums.Forget(folder.Path);
        if (InputsOf(folder, record.Request) == inputs)
            cache.Keep(folder.Path, inputs.Key, found);
        return found;
    }

    /// <param name="Key">Of the request and of the files' bytes.</param>
    /// <param name="Stamps">Show that a file was written to, even where it now has its old bytes again.</param>
    /// <param name="IsComplete">Whether every file has a checksum; one that is locked or empty has none.</param>
    private readonly record struct Inputs(string Key, string Stamps, bool IsComplete);
}
