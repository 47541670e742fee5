using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Checks;

/// <summary>One try's timetable, on the recording's time axis. A metronome can be run from it alone.</summary>
/// <param name="FrequencyHz">Of the mode under test.</param>
/// <param name="Direction">Null where the mode's is not known.</param>
/// <param name="CyclesABeat">More than one for a mode that is too quick to be pushed at every swing.</param>
/// <param name="FirstBeatS">The first push. The count-in takes the <see cref="CountInBeats"/> before it.</param>
/// <param name="EndS">When the ring-down is over and the crew may move.</param>
internal sealed record BeatPlan(double FrequencyHz, Axis? Direction, int CyclesABeat, double FirstBeatS, int Beats, double EndS)
{
    public const int CountInBeats = 8;

    /// <summary>Beyond every third swing, a push is too long and too loosely timed to drive the mode.</summary>
    public const double HighestHz = 3 * FastestBeatHz;

    /// <summary>People keep time up to about 150 beats a minute.</summary>
    private const double FastestBeatHz = 2.5;

    /// <summary>To read the instruction and take hold of the wall.</summary>
    private const double ReadyS = 10;

    /// <summary>In this many of the mode's time constants, the motion reaches 95 % of all it can.</summary>
    private const double PushTimeConstants = 3;

    /// <summary>And in this many it falls to under 2 %.</summary>
    private const double RingTimeConstants = 4;

    private const int FewestBeats = 30;
    private const double LongestPushS = 90;
    private const double ShortestRingS = 20, LongestRingS = 180;

    public double BeatHz => FrequencyHz / CyclesABeat;

    public double CountInS => FirstBeatS - (CountInBeats / BeatHz);

    /// <summary>The beat on which nobody pushes any more.</summary>
    public double StopS => FirstBeatS + (Beats / BeatHz);

    public static BeatPlan For(double frequencyHz, double dampingRatio, Axis? direction, double nowS)
    {
        var cycles = (int)Math.Ceiling(frequencyHz / FastestBeatHz);
        var beatHz = frequencyHz / cycles;
        var timeConstantS = 1 / (Math.Tau * frequencyHz * dampingRatio);
        var beats = Math.Max(FewestBeats, (int)(Math.Min(PushTimeConstants * timeConstantS, LongestPushS) * beatHz));
        var firstS = nowS + ReadyS + (CountInBeats / beatHz);
        var ringS = Math.Clamp(RingTimeConstants * timeConstantS, ShortestRingS, LongestRingS);
        return new(frequencyHz, direction, cycles, firstS, beats, firstS + (beats / beatHz) + ringS);
    }

    public static Finding TooQuickToPush(double frequencyHz) =>
        Finding.Serious("too-quick-to-push", ("frequencyHz", frequencyHz));

    /// <summary>The same try with its first push at another time.</summary>
    public BeatPlan StartingAt(double firstBeatS) => this with { FirstBeatS = firstBeatS, EndS = EndS + firstBeatS - FirstBeatS };

    /// <summary>
    /// The last beat that has sounded: negative in the count-in, zero at the first push, <see cref="Beats"/> at the stop.
    /// </summary>
    public int BeatAt(double timeS) => (int)Math.Floor((timeS - FirstBeatS) * BeatHz);
}
