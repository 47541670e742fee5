using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Checks;

internal enum CheckPhase
{
    Listening,
    GettingReady,
    CountingIn,
    Pushing,
    RingingDown,
    Judging,
    Done,
}

internal sealed record GuidedCheckSettings
{
    /// <summary>Null for the direction of the lowest fundamental.</summary>
    public Axis? Direction { get; init; }

    /// <summary>Null to pick the fundamental from the ambient motion.</summary>
    public double? FrequencyHz { get; init; }

    public int MostTries { get; init; } = 3;

    /// <summary>For accelerated time, which would otherwise run far ahead of the analysis.</summary>
    public bool WaitsForAnalysis { get; init; }
}

/// <summary>Where a guided check stands. It never changes, so any thread may hold one and ask it about any instant.</summary>
internal sealed record CheckState
{
    /// <summary>From 1; zero while listening.</summary>
    public int Try { get; init; }

    /// <summary>The present or last try; null while listening.</summary>
    public BeatPlan? Plan { get; init; }

    /// <summary>The last verdict, which is the final one once <see cref="IsDone"/>.</summary>
    public ResonanceResult? Result { get; init; }

    /// <summary>Why the check ended without a verdict.</summary>
    public Finding? Fault { get; init; }

    public bool IsDone { get; init; }

    public CheckPhase PhaseAt(double timeS) => Plan switch
    {
        _ when IsDone => CheckPhase.Done,
        null => CheckPhase.Listening,
        _ when timeS < Plan.CountInS => CheckPhase.GettingReady,
        _ when timeS < Plan.FirstBeatS => CheckPhase.CountingIn,
        _ when timeS < Plan.StopS => CheckPhase.Pushing,
        _ => timeS < Plan.EndS ? CheckPhase.RingingDown : CheckPhase.Judging,
    };

    /// <summary>What the crew is to do in a phase, in the present language.</summary>
    public string Instruction(CheckPhase phase) => phase switch
    {
        CheckPhase.Listening => Phrase.Text("crew.listening"),
        CheckPhase.GettingReady when Plan is not null => (Result is null ? "" : $"{Result.Lead.Reason} ") + GetReady(Plan),
        CheckPhase.CountingIn => Phrase.Text("crew.count-in", ("beats", BeatPlan.CountInBeats)),
        CheckPhase.Pushing => Phrase.Text("crew.push"),
        CheckPhase.RingingDown => Phrase.Text("crew.stop"),
        CheckPhase.Judging => Phrase.Text("crew.judging"),
        _ => Fault?.Message ?? $"{Result?.Lead.Reason}",
    };

    private string GetReady(BeatPlan plan) => Phrase.Text(
        plan.CyclesABeat > 1 ? "crew.get-ready-sharp" : "crew.get-ready",
        ("attempt", Try),
        ("frequencyHz", plan.FrequencyHz),
        ("along", Phrase.Of(
            plan.Direction switch { Axis.X => "crew.along-x", Axis.Y => "crew.along-y", _ => "crew.along-sway" })),
        ("beats", plan.Beats),
        ("beatsAMinute", 60 * plan.BeatHz));
}
