using AmbientVib.Acquisition.Sessions;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Checks;

/// <summary>
/// The procedure of a live resonance check: listen, pick the fundamental, count in, beat, stop, judge, and try again if
/// need be. It has no clock and shows nothing: a recorder calls <see cref="Advance"/>, and a display reads <see cref="State"/>.
/// </summary>
/// <param name="soFar">
/// The recording up to now, given the highest frequency needed. It is called off the recording thread.
/// </param>
internal sealed class GuidedCheck(Func<double?, Recording?> soFar, GuidedCheckSettings settings)
{
    /// <summary>With the frequency given, the quiet serves only as the ambient level.</summary>
    private const double QuietS = 20;

    private const double FirstLookS = 120;
    private const double LookIntervalS = 30;
    private const double LongestListenS = 600;

    /// <summary>A beat that is off by the damping ratio loses a third of the motion, so the pick aims at half of that.</summary>
    private const double PickSdInDampingRatios = 0.5;

    private const double TypicalDampingRatio = 0.015;

    private static readonly IdentificationSettings Listening = new();

    private volatile CheckState state = new();
    private Task<Func<double, CheckState>>? work;
    private double nextLookS = FirstLookS;

    public CheckState State => state;

    /// <summary>Told each new timetable, on the thread that calls <see cref="Advance"/>.</summary>
    public Action<BeatPlan>? OnPlan { get; init; }

    /// <summary>
    /// Moves on to an instant of the recording, without waiting; it suits <see cref="RecordingPlan.StopWhen"/>.
    /// </summary>
    /// <returns>Whether the check is over.</returns>
    public bool Advance(double timeS)
    {
        if (work is null && !state.IsDone)
            work = Start(timeS);
        if (work is not null && settings.WaitsForAnalysis)
            Task.WaitAny(work);
        if (work is { IsCompleted: true })
        {
            var before = state;
            state = work.Exception is { } error ? Failed(PrecisionWatch.FaultOf(error)) : work.Result(timeS);
            work = null;
            if (state.Try > before.Try)
                OnPlan?.Invoke(state.Plan!);
        }

        return state.IsDone;
    }

    /// <summary>
    /// The work yields the next state as a function of when it is taken up, so that no timetable starts in the past.
    /// </summary>
    private Task<Func<double, CheckState>>? Start(double timeS)
    {
        if (state.Plan is { } plan)
            return timeS >= plan.EndS ? Task.Run(() => Judge(plan)) : null;
        if (settings.FrequencyHz is { } givenHz)
            return timeS >= QuietS ? Task.FromResult(NextTry(givenHz, TypicalDampingRatio, settings.Direction, null)) : null;
        if (timeS < nextLookS)
            return null;
        nextLookS = timeS + LookIntervalS;
        return Task.Run(() => Pick(isLastLook: timeS >= LongestListenS));
    }

    private Func<double, CheckState> Pick(bool isLastLook)
    {
        var (modal, checks) = CheckedModes.Of(Recorded(Listening.HighestFrequencyHz), Listening);
        var picked = modal.Fundamentals
            .Where(each => settings.Direction is null || each.Direction == settings.Direction)
            .MinBy(each => each.Mode.FrequencyHz);
        if (picked is not { Mode: var mode })
        {
            var reason = modal.NoFundamental?.Statement ?? Phrase.Of("crew.no-mode-that-way");
            return _ => isLastLook ? Failed(Finding.Serious("no-mode-to-push", ("reason", reason))) : state;
        }

        // A crew that did not wait for the count may have proven the mode already.
        if (ModeCheck.For(mode, checks) is { Verdict: ResonanceVerdict.Confirmed } early)
            return _ => state with { Result = early, IsDone = true };
        var isSharp =
            mode.FrequencySdHz <= PickSdInDampingRatios * Math.Max(mode.DampingRatio, TypicalDampingRatio) * mode.FrequencyHz;
        return isSharp || isLastLook ? NextTry(mode.FrequencyHz, mode.DampingRatio, picked.Direction, null) : _ => state;
    }

    private Func<double, CheckState> Judge(BeatPlan plan)
    {
        var result = ResonanceCheck.Run(Recorded(ResonanceCheck.HighestNeededHz(plan.FrequencyHz)), plan.FrequencyHz);
        if (result.Verdict == ResonanceVerdict.Confirmed || state.Try >= settings.MostTries)
            return _ => state with { Result = result, IsDone = true };

        // A ring-down knows the frequency better than the pick did.
        return result.Decay is { } decay
            ? NextTry(decay.FrequencyHz, decay.DampingRatio, plan.Direction, result)
            : NextTry(plan.FrequencyHz, TypicalDampingRatio, plan.Direction, result);
    }

    private Func<double, CheckState> NextTry(double frequencyHz, double dampingRatio, Axis? direction, ResonanceResult? last) =>
        frequencyHz > BeatPlan.HighestHz
            ? _ => Failed(BeatPlan.TooQuickToPush(frequencyHz)) with { Result = last }
            : nowS =>
                new() { Try = state.Try + 1, Plan = BeatPlan.For(frequencyHz, dampingRatio, direction, nowS), Result = last };

    private Recording Recorded(double keepUpToHz) =>
        soFar(keepUpToHz) ?? throw new InputException(Finding.Serious("no-samples-stored"));

    private CheckState Failed(Finding why) => state with { Fault = why, IsDone = true };
}
