using AmbientVib.Acquisition.Nodes;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Parts;

namespace AmbientVib.Web.Field;

/// <summary>
/// The server's one measurement at a time. It belongs to no tab, so it goes on when the browser closes, and every phone
/// that opens the field page sees the same one.
/// </summary>
internal sealed class FieldStation(Survey survey, NodeChoices choices) : IAsyncDisposable
{
    private readonly Lock gate = new();
    private volatile FieldRun? run;

    public FieldRun? Run => run;

    /// <summary>Those that the last server left open, until somebody has answered.</summary>
    public IReadOnlyList<InterruptedRecording> Interrupted { get; private set; } = [];

    /// <summary>Once, at the start. A survey that cannot be listed says so on its pages.</summary>
    public void Recover() => Interrupted = StoredText.OrNull(() => StoredText.Alone(survey.Root, () =>
    {
        Upload.ClearAbandoned(survey);
        return InterruptedRecording.CloseAll(survey);
    })) ?? [];

    public void Dismiss(InterruptedRecording seen) => Interrupted = [.. Interrupted.Where(other => other != seen)];

    /// <summary>Opens the node and starts its pre-flight check. Nothing is written until the recording starts.</summary>
    public void Begin(VisitDraft visit, string nodeId, Placement place)
    {
        if (!(Math.Abs(place.HeadingDeg) <= 360) || (place.Floor is { } given && !NodeArgument.IsFloor(given)))
            throw new InputException(Finding.Serious("field-place-out-of-range"));
        if (place.XM is null != place.YM is null)
            throw new InputException(Finding.Serious("field-position-incomplete"));
        lock (gate)
        {
            if (run is not null)
                throw new InputException(Finding.Serious("field-already-started"));
            var stage = visit.Check(survey);
            var placement = place with { Floor = place.Floor ?? visit.ToVisit().StoreysBuilt ?? stage?.Storeys };
            run = new(survey, visit with { }, placement, choices.Open(nodeId, placement, stage));
            run.Preflight();
        }
    }

    /// <summary>Moves, removes or signs a part of the survey, unless the measurement is to be written there.</summary>
    public void UnlessInUse(string path, Action change)
    {
        lock (gate)
        {
            var within = path + Path.DirectorySeparatorChar;
            if (run?.Destination is { } used && (used == path || used.StartsWith(within, StringComparison.Ordinal)))
                throw new InputException(Finding.Serious("field-in-use"));
            change();
        }
    }

    /// <summary>Lets go of the node, unless it is recording: another tab may have started that meanwhile.</summary>
    public async Task CloseAsync(FieldRun closed)
    {
        if (!closed.TryClose())
            return;
        await closed.DisposeAsync();
        lock (gate)
            run = run == closed ? null : run;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref run, null) is { } last)
            await last.DisposeAsync();
    }
}
