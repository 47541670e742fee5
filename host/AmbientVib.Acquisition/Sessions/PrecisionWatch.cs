using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sessions;

/// <summary>
/// A stop condition for <see cref="RecordingPlan.StopWhen"/>: identifies the modes of the recording so far now and then, off the
/// recording thread, and is met once the fundamentals of both directions are precise enough, and surely the fundamentals.
/// </summary>
/// <param name="precision">The relative standard deviation wanted of each frequency, as a fraction. With none it only looks for
/// <see cref="Noise"/>, and is never met.</param>
/// <param name="waitsForAnalysis">For accelerated time, which would otherwise run far ahead of the analysis.</param>
internal sealed class PrecisionWatch(RecordingSession session, double? precision, bool waitsForAnalysis = false)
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

    /// <summary>The crew has decided by then, and a long recording should not be read over and over.</summary>
    private const double LastNoiseLookS = 1800;

    private static readonly IdentificationSettings Settings = new();

    private Task<(ModalResult? Modes, Finding? Noise)>? analysis;
    private double nextLookS = FirstLookS;

    /// <summary>The last finished identification.</summary>
    public ModalResult? Latest { get; private set; }

    /// <summary>Why the last identification failed. The recording goes on regardless.</summary>
    public Finding? Fault { get; private set; }

    /// <summary>That the sensor's own noise hides the building, as of the last look.</summary>
    public Finding? Noise { get; private set; }

    /// <summary>From the last identification on; null until it has a fundamental in both directions.</summary>
    public double? MinutesLeft =>
        Latest?.Fundamentals is { Count: >= 2 } both && precision is { } wanted
            ? both.Max(each => MinutesLeftFor(each, wanted))
            : null;

    public bool IsMet(RecorderStatus status)
    {
        if (analysis is null && status.ElapsedS >= nextLookS && (precision is not null || nextLookS < LastNoiseLookS))
        {
            nextLookS = status.ElapsedS + Math.Max(ShortestIntervalS, IntervalShare * status.ElapsedS);
            analysis = Task.Run(Look);
        }

        if (analysis is not null && waitsForAnalysis)
            Task.WaitAny(analysis);
        if (analysis is { IsCompleted: true })
        {
            Fault = analysis.Exception is { } error ? FaultOf(error) : null;
            (Latest, Noise) = analysis.IsCompletedSuccessfully ? analysis.Result : (null, Noise);
            analysis = null;
        }

        return MinutesLeft == 0;
    }

    public bool FellShort(RecordingOutcome outcome) => precision is not null && outcome.Reason != StopReason.Condition;

    public static double MinutesLeftFor(Fundamental fundamental, double precision) => Math.Max(
        fundamental.MinutesToReach(precision),
        fundamental.Confidence == Confidence.Doubtful ? (LongestWaitInDoubtS - fundamental.UsedDurationS) / 60 : 0);

    /// <summary>Why an analysis that ran beside a recording gave no result.</summary>
    public static Finding FaultOf(AggregateException error) => Finding.Caution(
        "live-analysis-failed",
        ("reason", (object?)(error.InnerException as IHasFinding)?.Finding ?? error.InnerException?.Message));

    private (ModalResult?, Finding?) Look() => session.SoFar(Settings.HighestFrequencyHz) is Recording recording
        ? (precision is null ? null : ModalAnalysis.Identify(recording, Settings),
            recording.Findings.FirstOrDefault(finding => finding.Code == SensorNoise.Code))
        : default;
}
