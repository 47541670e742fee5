using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Review;

/// <summary>
/// A record as one reviewer opened it: analysed, with the decisions applied and the formulas compared. It never changes;
/// after a decision, open the record again.
/// </summary>
internal sealed class RecordReview
{
    private readonly Stored<RecordSetup> setup;
    private readonly Stored<IReadOnlyList<Decision>> decisions;

    public RecordReview(RecordFolder folder, RecordAnalyses analyses)
    {
        Folder = folder;
        setup = folder.ReadSetup();
        decisions = folder.ReadDecisions();
        Visit = folder.Visit.Read().Value;
        var (record, cautions) = analyses.Open(folder, setup.Value, decisions.Value);
        Automatic = record;
        Modes = new(record.Modal, decisions.Value);
        var (stage, fault) = StageOf(folder.Visit.Building, Visit);
        var factor = setup.Value.IsEarthquake ? 1 : EarthquakeFactor.Default;
        var assessment = PeriodAssessment.Of(Modes.Modal.Fundamentals, stage, factor);
        var reviewed = record with { Modal = Modes.Modal, Checks = Modes.Carry(record.Checks) };
        Result = new(reviewed, assessment, AnalysisRequest.DefaultPrecision)
        {
            BuildingPaths =
            [
                .. folder.Visit.Building.FilePaths,
                folder.Visit.FilePath,
                folder.SetupPath,
                .. new[] { folder.ReviewPath }.Where(File.Exists),
            ],
            FurtherFindings = fault is null ? cautions : [.. cautions, fault],
        };
    }

    public RecordFolder Folder { get; }

    public Visit Visit { get; }

    /// <summary>The analysis with the excluded stretches left out, but no other decision applied.</summary>
    public IdentifiedRecord Automatic { get; }

    public ReviewedModes Modes { get; }

    public AnalysisResult Result { get; }

    public Recording Recording => Automatic.Recordings[0];

    public TimeRange Span =>
        new(Recording.Channels.Min(channel => channel.StartS), Recording.Channels.Max(channel => channel.EndS));

    /// <summary>
    /// The listed peak at a frequency, else a new fit there that no decision is about yet; null where there is no peak.
    /// </summary>
    public ReviewedMode? PeakNear(double frequencyHz)
    {
        bool IsOn(ReviewedMode peak) =>
            Math.Abs((frequencyHz / peak.Mode.FrequencyHz) - 1) <= Math.Min(peak.Mode.DampingRatio, 0.02);
        if (Modes.Peaks.Where(IsOn).MinBy(peak => Math.Abs(peak.Mode.FrequencyHz - frequencyHz)) is { } listed)
            return listed;
        return Automatic.Modal.Evidence.FitNear(frequencyHz) is { } fit ? Modes.Find(fit) ?? new(fit, null, null) : null;
    }

    public void Decide(DecisionKind kind, Mode mode, string? by, string? note)
    {
        if (kind == DecisionKind.Fundamental && mode.Direction is ModeDirection.Torsion or ModeDirection.Vertical)
            throw new InputException("A fundamental is a sway along x or y.", "Relabel the mode first.");
        var hasDirected = Modes.Modal.Fundamentals.Any(known => known.Direction is not null);
        if (kind == DecisionKind.Fundamental && mode.Direction is null && hasDirected)
            throw new InputException("Another mode has a direction, and this one has none.", "Relabel it as x or y first.");
        Add([Decision.About(kind, mode, Modes.Modal, DateTimeOffset.UtcNow)], by, note);
    }

    /// <summary>Fixes the present fundamentals, so that no later analysis changes them.</summary>
    public void SignOff(string? by, string? note)
    {
        var (modal, now) = (Modes.Modal, DateTimeOffset.UtcNow);
        Add(modal.Fundamentals.Select(each => Decision.About(DecisionKind.Fundamental, each.Mode, modal, now)), by, note);
    }

    /// <summary>
    /// The record is analysed without the stretch before the decision is saved, so none is saved that leaves too little.
    /// </summary>
    public void Exclude(TimeRange range, RecordAnalyses analyses, string? by, string? note)
    {
        var within = new TimeRange(Math.Max(range.StartS, Span.StartS), Math.Min(range.EndS, Span.EndS));
        if (!(within.DurationS > 0) || within == Span)
        {
            throw new InputException(
                "That stretch is none of the record, or all of it.", "Zoom in on what is to be left out, or type its times.");
        }

        var decision = Decision.Excluding(within, DateTimeOffset.UtcNow);
        analyses.Open(Folder, setup.Value, [.. decisions.Value, decision]);
        Add([decision], by, note);
    }

    public void Undo(Decision decision) => Save([.. decisions.Value.Where(other => !ReferenceEquals(other, decision))]);

    /// <summary>A slip in the building file costs the comparison, not the review.</summary>
    private static (Building? Stage, string? Fault) StageOf(BuildingFolder building, Visit visit)
    {
        try
        {
            return (building.Read() is { } finished ? visit.StageOf(finished) : null, null);
        }
        catch (InputException error)
        {
            return (null, $"No formula is compared. {building.Survey.Shortened(error.Message)}");
        }
    }

    private void Add(IEnumerable<Decision> added, string? by, string? note) =>
        Save([.. decisions.Value, .. added.Select(decision => decision with { By = by, Note = note })]);

    private void Save(IReadOnlyList<Decision> changed) => Folder.SaveDecisions(changed, decisions.Revision, setup.Revision);
}
