using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>The three axes of one sensor in a recording, and the clock that they share.</summary>
internal sealed class StoredSensor(SensorDescription description, double? keepUpToHz)
{
    /// <summary>
    /// An error in the rate goes straight into every frequency; below this it is lost in their own uncertainty.
    /// </summary>
    private const double LargestUnremarkedRateSd = 5e-4;

    private readonly SampleClockFit clock = new(description.NominalRateHz);
    private readonly Dictionary<(uint Stream, int Run), RunTiming> runs = [];
    private readonly SortedDictionary<Axis, StoredAxis> axes = [];

    public SensorDescription Description => description;

    public double StartUtcS => axes.Values.Min(axis => axis.StartUtcS);

    public Finding? RateDoubt => clock.RelativeSd > LargestUnremarkedRateSd
        ? Finding.Caution("rate-uncertain", ("relativeSd", clock.RelativeSd)).About(description.Subject)
        : null;

    /// <summary>The unbroken run that a stamp belongs to, with the stamp added.</summary>
    public RunTiming Stamp(uint stream, int number, BootTiming boot, SampleStamp stamp)
    {
        if (!runs.TryGetValue((stream, number), out var run))
            runs[(stream, number)] = run = new(clock, boot);
        run.Add(stamp);
        return run;
    }

    public void Add(RunTiming run, long firstSample, Axis axis, ReadOnlySpan<double> counts)
    {
        if (!axes.TryGetValue(axis, out var stored))
            axes[axis] = stored = new(description.NominalRateHz, keepUpToHz);
        stored.Add(run, firstSample, counts);
    }

    public IEnumerable<Channel> Channels(double originUtcS)
    {
        var rateHz = runs.Values.Sum(run => run.SampleCount) / runs.Values.Sum(run => run.SampleCount * run.PeriodS);
        if (!Limits.IsRate(rateHz))
            throw NodeRecordingReader.ImpossibleTimes();
        return axes.Select(axis => axis.Value.Build(description.ChannelName(axis.Key), rateHz, originUtcS) with
        {
            Direction = axis.Key,
            Unit = description.Unit,
            Placement = description.Placement,
        });
    }
}
