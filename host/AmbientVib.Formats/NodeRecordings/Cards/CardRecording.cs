using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings.Cards;

/// <summary>One node's recording on its card, from one press of the button to the next.</summary>
internal sealed class CardRecording
{
    private readonly CardFile file;
    private readonly string name;
    private readonly double firstNodeS;
    private readonly bool wasStopped;

    /// <param name="others">Files that may hold further meetings of the node with a host.</param>
    /// <param name="name">Starts its channels' names.</param>
    public CardRecording(CardFile file, IEnumerable<CardFile> others, string name)
    {
        (this.file, this.name) = (file, name);
        var sameBoot = others.Where(other => other.Serial == file.Serial && other.Boot == file.Boot).Prepend(file)
            .DistinctBy(other => Path.GetFullPath(other.Input.Name));
        var meetings = sameBoot.SelectMany(other => other.Frames()).Select(frame => ClockFrame.From(frame, file.Boot))
            .OfType<SyncPoint>().ToHashSet();
        (firstNodeS, var lastNodeS) = (double.MaxValue, double.MinValue);
        foreach (var frame in SampleFrames())
            (firstNodeS, lastNodeS) = (Math.Min(firstNodeS, frame.MiddleNodeS), Math.Max(lastNodeS, frame.MiddleNodeS));
        wasStopped = file.Frames().Any(frame => frame.Type == FrameType.CardEnd);
        Clock = meetings.Count > 0 && firstNodeS <= lastNodeS ? new(meetings, firstNodeS, lastNodeS) : null;
    }

    /// <summary>Null if the node met no host between the same two losses of power.</summary>
    public CardClock? Clock { get; }

    public double? StartUtcS => Clock?.Timing.UtcS(firstNodeS);

    public IEnumerable<Finding> Findings => new[]
    {
        Clock is null ? Finding.Note("card-undated") : Finding.Note("card-dated", ("uncertaintyS", Clock.UncertaintyS)),
        wasStopped ? null : Finding.Note("card-not-stopped", ("file", file.Name)),
        file.DamagedStretches == 0
            ? null
            : Finding.Caution("card-damaged", ("file", file.Name), ("count", file.DamagedStretches)),
    }.OfType<Finding>().About(Subject);

    public Phrase Subject => Phrase.Of("recording.node", ("name", name));

    /// <param name="undatedStartUtcS">Where a recording with no clock is to start.</param>
    public IEnumerable<StoredSensor> Read(double undatedStartUtcS, ReadContext context)
    {
        var timing = Clock?.Timing ?? new();
        if (Clock is null)
            timing.Add(new(firstNodeS, undatedStartUtcS, 0));
        var tracks = new Track?[Wire.MostSensors];
        foreach (var frame in SampleFrames())
        {
            if (context.Options.KeepUpToHz is null)
                context.Reserve(frame.Counts.Length);
            var placement = new Placement { Sensor = frame.Sensor == 0 ? name : $"{name}-b" };
            tracks[frame.Sensor] ??= new(new(SensorDescription.Of(file.Serial, placement, frame), context.Options.KeepUpToHz));
            tracks[frame.Sensor]!.Add(frame, timing);
        }

        return tracks.OfType<Track>().Select(track => track.Sensor);
    }

    private IEnumerable<SampleFrame> SampleFrames()
    {
        var described = new SensorModel?[Wire.MostSensors];
        foreach (var frame in file.Frames())
        {
            if (SampleFrame.From(frame, described) is { SampleCount: > 0 } samples)
                yield return samples;
            else if (SensorModel.From(frame) is var (sensor, model))
                described[sensor] ??= model;
        }
    }

    /// <summary>Numbers one sensor's runs and samples past the wrap of the node's counters.</summary>
    private sealed class Track(StoredSensor sensor)
    {
        private SampleFrame? last;
        private long firstSample;
        private int run;

        public StoredSensor Sensor => sensor;

        public void Add(SampleFrame frame, BootTiming timing)
        {
            // A node writes in order, and keeps one mode. Anything else is left over from another file.
            if (last is not null && ((int)(frame.Sequence - last.Sequence) <= 0 || frame.Mode != last.Mode))
                return;
            firstSample += frame.FirstSample - (last ?? frame).FirstSample;
            run += frame.Run == (last ?? frame).Run ? 0 : 1;
            last = frame;

            var stamped = sensor.Stamp(frame.Stream, run, timing, frame.StampFrom(firstSample));
            Span<double> counts = stackalloc double[frame.SampleCount];
            for (var axis = 0; axis < 3; axis++)
            {
                for (var i = 0; i < counts.Length; i++)
                    counts[i] = frame.Counts[(3 * i) + axis];
                sensor.Add(stamped, firstSample, (Axis)axis, counts);
            }
        }
    }
}
