using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.Web.Parts;

namespace AmbientVib.Web.Field;

internal enum FieldStep
{
    Checking,
    Checked,
    Recording,
    Finished,
    Closed,
}

/// <summary>
/// One measurement, from pre-flight to a sealed record. The recorder works on a thread of its own; any tab may give an
/// order, and one that no longer fits the step does nothing.
/// </summary>
internal sealed class FieldRun : IAsyncDisposable
{
    public const string FileName = "ambient.mseed";

    /// <summary>A simulation that somebody forgot must not fill the disk.</summary>
    private const double LongestSimulatedS = 2 * 3600;

    /// <summary>How long a sped-up simulation stays slow after the call to stop.</summary>
    private const double StopShownS = 2;

    private readonly Lock gate = new();
    private readonly CancellationTokenSource stop = new();
    private readonly Survey survey;
    private readonly VisitDraft visit;
    private readonly string? buildingPath;
    private volatile FieldStep step = FieldStep.Checked;
    private volatile GuidedCheck? guide;
    private volatile bool hasPushed;
    private Task work = Task.CompletedTask;
    private int disposals;

    public FieldRun(Survey survey, VisitDraft visit, Placement placement, OpenedNodes nodes)
    {
        (this.survey, this.visit, Placement) = (survey, visit, placement);
        (Session, Simulated) = nodes;
        Watch = new(Session, AnalysisRequest.DefaultPrecision, waitsForAnalysis: Simulated?.IsAccelerated == true);
        var building = visit.Existing(survey);
        (BuildingName, buildingPath) = (building?.Name ?? visit.NewName ?? "", building?.Path);
    }

    public Placement Placement { get; }

    /// <summary>The folder that must stay where it is; null once the measurement is over.</summary>
    public string? Destination => step is FieldStep.Finished or FieldStep.Closed ? null : Record?.Path ?? buildingPath;

    public string BuildingName { get; }

    public RecordingSession Session { get; }

    public SimulatedRoof? Simulated { get; }

    /// <summary>It rests from the first resonance check on, since a pushed building is not in ambient motion.</summary>
    public PrecisionWatch Watch { get; }

    public FieldStep Step => step;

    public bool IsStopping => stop.IsCancellationRequested;

    public bool IsEnough => Watch.MinutesLeft == 0;

    public bool HasPushed => hasPushed;

    public PreflightReport? Report { get; private set; }

    /// <summary>Why the last step failed.</summary>
    public Finding? Problem { get; private set; }

    /// <summary>The resonance check that is under way.</summary>
    public CheckState? Check => guide?.State;

    public Axis? CheckedDirection { get; private set; }

    /// <summary>Those that are over, in order.</summary>
    public IReadOnlyList<CheckState> Checks { get; private set; } = [];

    /// <summary>From the start of the recording; null again if it ended with no sample.</summary>
    public RecordFolder? Record { get; private set; }

    public IReadOnlyList<Finding> Findings { get; private set; } = [];

    public void Preflight() => Advance(FieldStep.Checking, FieldStep.Checked, () =>
    {
        Report = null;
        Report = Session.Preflight(stop.Token);
    });

    public void Start() => Advance(FieldStep.Recording, FieldStep.Finished, RecordIntoSurvey);

    public void StartCheck(Axis? direction)
    {
        lock (gate)
        {
            CheckedDirection = guide is null ? direction : CheckedDirection;
            guide ??= new(Session.SoFar, new() { Direction = direction, WaitsForAnalysis = Simulated?.IsAccelerated == true })
            {
                OnPlan = plan =>
                {
                    hasPushed = true;
                    Simulated?.Push(plan, Session.Status.ElapsedS);
                },
            };
        }
    }

    public void CancelCheck() => guide = null;

    public void Stop()
    {
        lock (gate)
        {
            if (step == FieldStep.Recording)
                stop.Cancel();
        }
    }

    public bool TryClose()
    {
        lock (gate)
        {
            if (step is FieldStep.Recording or FieldStep.Closed)
                return false;
            step = FieldStep.Closed;
            return true;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Increment(ref disposals) > 1)
            return;
        lock (gate)
        {
            step = FieldStep.Closed;
            stop.Cancel();
        }

        await work;
        Session.Dispose();
        stop.Dispose();
    }

    private void Advance(FieldStep during, FieldStep after, Action act)
    {
        lock (gate)
        {
            if (step != FieldStep.Checked)
                return;
            (Problem, step) = (null, during);
            work = Task.Factory.StartNew(act, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .ContinueWith(Settle, TaskScheduler.Default);
        }

        void Settle(Task done)
        {
            lock (gate)
            {
                if (done.Exception?.InnerException is { } error)
                {
                    Problem = error switch
                    {
                        IHasFinding { Finding: var fault } => survey.Shortened(fault),
                        OperationCanceledException => Finding.Caution("field-stopped-early"),
                        _ => Finding.Serious("field-failed", ("reason", error.Message)),
                    };
                }

                step = step == FieldStep.Closed ? step : after;
            }
        }
    }

    /// <summary>The record is entered before its first sample, so that a power cut leaves it in the survey.</summary>
    private void RecordIntoSurvey()
    {
        var record = Record = visit.SaveIn(survey).BeginRecord(FileName, new() { IsSimulated = Simulated is not null });
        var path = record.PathOf(new(FileName, null));
        try
        {
            var plan = new RecordingPlan { DurationS = Simulated is null ? null : LongestSimulatedS, OnStatus = Follow };
            Findings = Session.Record(path, plan, stop.Token).Findings;
        }
        finally
        {
            guide = null;
            if (File.Exists(path))
            {
                record.Seal();
            }
            else
            {
                Record = null;
                survey.Discard(record.Path);
            }
        }
    }

    private void Follow(RecorderStatus status)
    {
        if (guide is not { } check)
        {
            if (!hasPushed)
                Watch.IsMet(status);
            Simulated?.Pace(isWatched: IsEnough || hasPushed);
            return;
        }

        if (check.Advance(status.ElapsedS))
        {
            Checks = [.. Checks, check.State];
            guide = null;
        }

        var phase = check.State.PhaseAt(status.ElapsedS - StopShownS);
        Simulated?.Pace(isWatched: phase is not (CheckPhase.Listening or CheckPhase.RingingDown)
            || status.ElapsedS < check.State.Plan?.StopS);
    }
}
