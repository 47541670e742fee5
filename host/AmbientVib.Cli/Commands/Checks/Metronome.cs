using System.Diagnostics;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Commands.Checks;

/// <summary>
/// Calls a guided check on standard error: each instruction on a line of its own and, where a person is watching, the
/// beat with the terminal's bell. It has a thread of its own, since the recorder reports too seldom to keep time.
/// </summary>
internal sealed class Metronome : IDisposable
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(4);

    private readonly Terminal terminal;
    private readonly ProgressLine line;
    private readonly GuidedCheck check;
    private readonly Thread thread;
    private volatile Sync? sync;
    private volatile bool isOver;
    private (int Try, CheckPhase Phase)? called;
    private string shown = "";

    public Metronome(Terminal terminal, ProgressLine line, GuidedCheck check)
    {
        (this.terminal, this.line, this.check) = (terminal, line, check);
        thread = new(Run) { IsBackground = true, Name = "metronome" };
        thread.Start();
    }

    /// <summary>Sets the metronome's clock to the recording's.</summary>
    /// <param name="status">Shown while no beat is.</param>
    public void Report(double elapsedS, string status) => sync = new(elapsedS, Stopwatch.GetTimestamp(), status);

    public void Dispose()
    {
        isOver = true;
        thread.Join();
    }

    /// <summary>
    /// The mark jumps from side to side, so that the beat can be followed from across a floor, or without sound.
    /// </summary>
    private static string BeatLine(BeatPlan plan, int beat)
    {
        var mark = int.IsEvenInteger(beat) ? "########        " : "        ########";
        var call = beat < 0
            ? Phrase.Of("metronome.count-in", ("beats", -beat))
            : Phrase.Of("metronome.push", ("beats", plan.Beats - beat - 1));
        return $"[{mark}] {call}";
    }

    private void Run()
    {
        for (; !isOver; Thread.Sleep(Glance))
        {
            if (sync is { } last)
                Call(check.State, last.ElapsedS + Stopwatch.GetElapsedTime(last.Timestamp).TotalSeconds, last.Status);
        }
    }

    private void Call(CheckState state, double nowS, string status)
    {
        var phase = state.PhaseAt(nowS);

        // Setting the clock may put it back a little, which must not call a phase twice.
        if (phase == CheckPhase.Done || (called is { } before && before.Try == state.Try && phase < before.Phase))
            return;
        if (called != (state.Try, phase))
        {
            line.Clear();
            (terminal with { Out = terminal.Error }).Paragraph(state.Instruction(phase));
            called = (state.Try, phase);
        }

        var isBeating = phase is CheckPhase.CountingIn or CheckPhase.Pushing;
        var text = state.Plan switch
        {
            { } plan when isBeating => BeatLine(plan, plan.BeatAt(nowS)),
            { } plan when phase == CheckPhase.RingingDown =>
                Phrase.Text("metronome.stand-still", ("seconds", Math.Ceiling(plan.EndS - nowS))),
            _ => status,
        };
        if (text == shown)
            return;
        if (isBeating && terminal.IsInteractive)
            terminal.Error.Write('\a');
        line.Report(shown = text);
    }

    private sealed record Sync(double ElapsedS, long Timestamp, string Status);
}
