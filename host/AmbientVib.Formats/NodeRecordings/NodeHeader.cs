using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Signals;

namespace AmbientVib.Formats.NodeRecordings;

/// <summary>A reading of a node's timer, and the middle of the stretch of UTC in which it must have been taken.</summary>
/// <param name="UtcS">Seconds since 1970.</param>
internal readonly record struct SyncPoint(double NodeS, double UtcS, double WidthS)
{
    /// <summary>Keeps one lucky ping from outweighing all the rest.</summary>
    private const double LeastVarianceS2 = 0.5e-3 * 0.5e-3;

    /// <summary>One over the variance of a time that lies anywhere in the width.</summary>
    public double Weight => 1 / ((WidthS * WidthS / 12) + LeastVarianceS2);
}

/// <summary>The node's timer at a sample number, averaged over <paramref name="Samples"/> samples around it.</summary>
internal readonly record struct SampleStamp(double Sample, double NodeS, int Samples)
{
    /// <summary>Polling every 10 to 20 ms places a frame of 16 samples to about a millisecond.</summary>
    private const double VarianceOfOneSampleS2 = 16 * 1e-3 * 1e-3;

    public double Weight => Samples / VarianceOfOneSampleS2;
}

/// <summary>What stays the same in all of a sensor's records. The placement carries the sensor's name.</summary>
internal sealed record SensorDescription(
    string NodeSerial, bool IsSimulated, Placement Placement, double CountsPerG, double NominalRateHz)
{
    public string Model { get; init; } = SensorModel.Adxl355.Name;

    /// <summary>As its maker declares it.</summary>
    public double NoiseGPerRootHz { get; init; } = SensorModel.Adxl355.NoiseGPerRootHz;

    public Phrase Subject => Phrase.Of("recording.sensor", ("name", Placement.Sensor));

    public SampleUnit Unit => new("counts", Quantity.Acceleration, SampleUnit.StandardGravityMPerS2 / CountsPerG);

    public static SensorDescription Of(NodeSerial serial, Placement placement, SampleFrame frame) =>
        new(serial.ToString(), serial.IsSimulated, placement, frame.Model.CountsPerG(frame.Mode), frame.Model.RateHz(frame.Mode))
        {
            Model = frame.Model.Name,
            NoiseGPerRootHz = frame.Model.NoiseGPerRootHz,
        };

    public string ChannelName(Axis axis) => $"{Placement.Sensor}.{"xyz"[(int)axis]}";
}

/// <summary>The extra headers of one record: all that is needed to scale, place and time its samples.</summary>
/// <param name="Stream">With <paramref name="Run"/>, names a stretch in which the sample count was never lost.</param>
/// <param name="Boot">Names a stretch in which the node's timer never restarted.</param>
internal sealed record NodeHeader(
    SensorDescription Sensor,
    double TemperatureC,
    uint Boot,
    uint Stream,
    int Run,
    long FirstSample,
    SampleStamp Stamp,
    SyncPoint Sync);
