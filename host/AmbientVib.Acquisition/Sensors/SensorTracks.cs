using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sensors;

/// <summary>The samples of all sensors over one run of a session. <see cref="Recent"/> may be called from any thread.</summary>
internal sealed class SensorTracks(int nodeCount, double? durationS, NodeRecordingWriter? writer)
{
    /// <summary>More than stopping several nodes can differ by.</summary>
    private const double ShortestMissingTailS = 0.5;

    private readonly Lock gate = new();
    private readonly SensorTrack?[] tracks = new SensorTrack?[nodeCount * Wire.MostSensors];

    /// <summary>The time of the first sample that arrived.</summary>
    public double? StartUtcS { get; private set; }

    public void Add(int nodeIndex, NodeClient node, SampleFrame frame, ClockSync sync)
    {
        if (frame.SampleCount == 0 || node.Connection.Identity is not { } identity)
            return;
        lock (gate)
        {
            var track = tracks[(nodeIndex * Wire.MostSensors) + frame.Sensor] ??= new(
                SensorDescription.Of(identity.Serial, node.Setup.PlacementOf(frame.Sensor), frame),
                frame.Model,
                NodeSourceId.Of(nodeIndex, frame.Sensor, frame.Model.RateHz(frame.Mode)),
                writer);
            track.Add(frame, sync, track.StartUtcS is null ? double.MaxValue : StartUtcS + durationS ?? double.MaxValue);
            StartUtcS ??= track.StartUtcS;
        }
    }

    /// <summary>Puts all samples so far on the disk.</summary>
    public void Commit()
    {
        foreach (var track in tracks)
            track?.CutRecords();
        writer?.Commit();
    }

    public IReadOnlyList<SensorStatus> SensorsOf(int nodeIndex) =>
        [.. new ArraySegment<SensorTrack?>(tracks, nodeIndex * Wire.MostSensors, Wire.MostSensors)
            .OfType<SensorTrack>().Select(track => track.Status())];

    public Dictionary<string, double> MissingTailsS(double endUtcS) => tracks.OfType<SensorTrack>()
        .Where(track => endUtcS - track.EndUtcS > ShortestMissingTailS)
        .ToDictionary(track => track.Status().Placement.Sensor ?? "", track => endUtcS - track.EndUtcS ?? 0);

    public Recording? Recent(double seconds)
    {
        lock (gate)
        {
            if (StartUtcS is not { } startS)
                return null;
            return new([.. tracks.OfType<SensorTrack>().SelectMany(track => track.Recent(seconds, startS))])
            {
                StartUtc = DateTimeOffset.UnixEpoch.AddSeconds(startS),
            };
        }
    }
}
