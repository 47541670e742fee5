using System.Runtime.InteropServices;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sensors;

/// <summary>
/// Follows one sensor's frames: counts its samples past the wrap, fits its clock, finds its gaps and cuts its records.
/// </summary>
/// <param name="writer">Null to listen without storing.</param>
internal sealed class SensorTrack(
    SensorDescription description, SensorModel model, string[] sourceIds, NodeRecordingWriter? writer)
{
    private const double LevelWindowS = 1;

    private readonly SampleClockFit clock = new(description.NominalRateHz);
    private readonly RecentSamples recent = new();
    private readonly List<int> unwritten = [];
    private LineFit unwrittenStamps = new();
    private Run? run;
    private long nextSample;
    private long sampleCount;
    private int gapCount;
    private double lostS;
    private double temperatureC;

    /// <summary>Null until the first frame.</summary>
    public double? StartUtcS { get; private set; }

    /// <summary>When the sample after the latest is due.</summary>
    public double? EndUtcS => run is null ? null : UtcS(run, nextSample);

    private double RateHz => 1 / (clock.PeriodS * (run?.Sync.Fit.SecondsPerNodeSecond ?? 1));

    /// <param name="untilUtcS">Samples from then on are not wanted.</param>
    public void Add(SampleFrame frame, ClockSync sync, double untilUtcS)
    {
        var framePeriodS = 1 / RateHz;
        var frameStartS = sync.Fit.UtcS(frame.MiddleNodeS) - ((frame.SampleCount - 1) / 2.0 * framePeriodS);
        var wanted = (int)Math.Clamp(Math.Round((untilUtcS - frameStartS) / framePeriodS), 0, frame.SampleCount);

        // A node can come back from a restart with another sensor, whose counts would be given this one's scale.
        if (wanted == 0 || frame.Model.Name != model.Name)
            return;

        var firstSample = Place(frame, sync, frameStartS);
        var stamp = frame.StampFrom(firstSample);
        clock.Add(stamp);
        unwrittenStamps.Add(stamp.Sample, stamp.NodeS, stamp.Weight);
        var counts = frame.Counts.AsSpan(0, 3 * wanted);
        unwritten.AddRange(counts);
        recent.Add(counts);
        nextSample = firstSample + wanted;
        sampleCount += wanted;
        temperatureC = frame.TemperatureC;
        StartUtcS ??= frameStartS;
    }

    /// <summary>Makes records of the samples since the last call.</summary>
    public void CutRecords()
    {
        var count = unwritten.Count / 3;
        if (count > 0 && run is { Sync.Latest: { } sync })
        {
            var firstSample = nextSample - count;
            var stamp = new SampleStamp(unwrittenStamps.MeanX, unwrittenStamps.MeanY, count);
            var header = new NodeHeader(
                description, temperatureC, run.Sync.BootId, run.Stream, run.Number, firstSample, stamp, sync);
            writer?.Append(sourceIds, header, UtcS(run, firstSample), RateHz, CollectionsMarshal.AsSpan(unwritten));
        }

        unwritten.Clear();
        unwrittenStamps = new();
    }

    /// <summary>Only after the first frame.</summary>
    public SensorStatus Status() => new(
        description.Placement,
        model.Name,
        RateHz,
        sampleCount,
        gapCount,
        lostS,
        temperatureC,
        recent.Level((int)(LevelWindowS * description.NominalRateHz), description.CountsPerG, model.FullScaleCounts));

    /// <summary>The last stretch since the last gap, if there is one.</summary>
    public IEnumerable<Channel> Recent(double durationS, double originUtcS)
    {
        if (run is null)
            yield break;
        foreach (var axis in Enum.GetValues<Axis>())
        {
            var samples = recent.Latest(axis, (int)Math.Clamp(durationS * RateHz, 1, int.MaxValue));
            var startS = UtcS(run, nextSample - samples.Length) - originUtcS;
            yield return new(description.ChannelName(axis), RateHz, [new(startS, samples)])
            {
                Direction = axis,
                Unit = description.Unit,
                Placement = description.Placement,
            };
        }
    }

    /// <summary>Gives the frame's first sample its number from the start of the stream, and notes a gap before it.</summary>
    private long Place(SampleFrame frame, ClockSync sync, double frameStartS)
    {
        // The node's counter starts at the stream's id and wraps, so only its distance from the expected value counts.
        var expected = run?.Stream == frame.Stream ? nextSample : 0;
        var firstSample = expected + (int)(frame.FirstSample - frame.Stream - (uint)expected);
        var isSameRun = run?.Stream == frame.Stream && run.NodeNumber == frame.Run && firstSample >= nextSample;
        if (isSameRun && firstSample == nextSample)
            return firstSample;

        CutRecords();
        recent.Clear();
        if (EndUtcS is { } endS)
        {
            gapCount++;
            lostS += isSameRun ? (firstSample - nextSample) / RateHz : Math.Max(0, frameStartS - endS);
        }

        if (!isSameRun)
            run = new(frame.Stream, frame.Run, run is null ? 0 : run.Number + 1, sync, clock.BeginRun());
        return firstSample;
    }

    private double UtcS(Run of, long sample) => of.Sync.Fit.UtcS(of.Line.At(sample, clock.PeriodS));

    private sealed record Run(uint Stream, ushort NodeNumber, int Number, ClockSync Sync, LineFit Line);
}
