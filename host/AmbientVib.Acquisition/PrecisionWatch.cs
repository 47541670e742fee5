using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition;

/// <summary>
/// A stop condition for <see cref="RecordingPlan.StopWhen"/>: identifies the modes of the recording so far now and then, off the
/// recording thread, and is met once the fundamentals of both directions are precise enough, and surely the fundamentals.
/// </summary>
/// <param name="precision">The relative standard deviation wanted of each frequency, as a fraction.</param>
/// <param name="waitsForAnalysis">For accelerated time, which would otherwise run far ahead of the analysis.</param>
internal sealed class PrecisionWatch(RecordingSession session, double precision, bool waitsForAnalysis = false)
{
    /// <summary>A shorter record holds too few cycles of a tall building for its error bars to be trusted.</summary>
    private const double FirstLookS = 120;

    private const double ShortestIntervalS = 30;

    /// <summary>Looks grow rarer as the record grows, which bounds both their cost and the overshoot.</summary>
    private const double IntervalShare = 0.1;

    /// <summary>
    /// A short record often shows a higher mode precisely before it shows the fundamental at all. A doubt that outlasts this
    /// is mostly the building's own, which no further wait would settle.
    /// </summary>
    private const double LongestWaitInDoubtS = 1200;

    private static readonly IdentificationSettings Settings = new();

    private Task<ModalResult?>? analysis;
    private double nextLookS = FirstLookS;

    /// <summary>The last finished identification.</summary>
    public ModalResult? Latest { get; private set; }

    /// <summary>Why the last identification failed. The recording goes on regardless.</summary>
    public string? Failure { get; private set; }

    /// <summary>From the last identification on; null until it has a fundamental in both directions.</summary>
    public double? MinutesLeft =>
        Latest?.Fundamentals is { Count: >= 2 } both ? both.Max(each => MinutesLeftFor(each, precision)) : null;

    public bool IsMet(RecorderStatus status)
    {
        if (analysis is null && status.ElapsedS >= nextLookS)
        {
            nextLookS = status.ElapsedS + Math.Max(ShortestIntervalS, IntervalShare * status.ElapsedS);
            analysis = Task.Run(Identify);
        }

        if (analysis is not null && waitsForAnalysis)
            Task.WaitAny(analysis);
        if (analysis is { IsCompleted: true })
        {
            Failure = analysis.Exception?.InnerException?.Message;
            Latest = analysis.IsCompletedSuccessfully ? analysis.Result : null;
            analysis = null;
        }

        return MinutesLeft == 0;
    }

    public static double MinutesLeftFor(Fundamental fundamental, double precision) => Math.Max(
        fundamental.MinutesToReach(precision),
        fundamental.IsInDoubt ? (LongestWaitInDoubtS - fundamental.UsedDurationS) / 60 : 0);

    private ModalResult? Identify() =>
        session.SoFar(Settings.HighestFrequencyHz) is Recording recording ? ModalAnalysis.Identify(recording, Settings) : null;
}
