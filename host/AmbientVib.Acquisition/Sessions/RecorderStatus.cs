using AmbientVib.Acquisition.Protocol;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sessions;

/// <summary>A sensor's last second.</summary>
/// <param name="HorizontalRmsG">Of x and y together, about their means.</param>
/// <param name="TiltDeg">Of the sensor's z axis from the vertical.</param>
/// <param name="GravityG">The length of the mean acceleration, which should be 1.</param>
internal sealed record SensorLevel(double HorizontalRmsG, double TiltDeg, double GravityG, bool IsClipping);

/// <param name="Placement">With the sensor's name.</param>
/// <param name="RateHz">As fitted so far.</param>
/// <param name="LostS">The length of its gaps together.</param>
internal sealed record SensorStatus(
    Placement Placement,
    string Model,
    double RateHz,
    long SampleCount,
    int GapCount,
    double LostS,
    double TemperatureC,
    SensorLevel Level);

/// <param name="Fault">What keeps the node from recording now; null when all is well.</param>
/// <param name="BacklogFrames">Made by the node and still to come.</param>
/// <param name="Breaks">How often the link had to be opened again.</param>
internal sealed record LinkHealth(Finding? Fault, int BacklogFrames, long ResentFrames, int Breaks, int Reboots);

/// <param name="Sensors">Those that have sent samples.</param>
internal sealed record NodeStatus(
    string Name, string Address, NodeIdentity? Identity, LinkHealth Link, CardState Card, IReadOnlyList<SensorStatus> Sensors)
{
    public Phrase Subject => Phrase.Of("recording.node", ("name", Name));
}

/// <summary>A snapshot of a session, which never changes afterwards.</summary>
/// <param name="ElapsedS">Since the first sample of the present or last run.</param>
internal sealed record RecorderStatus(double ElapsedS, IReadOnlyList<NodeStatus> Nodes)
{
    public IEnumerable<SensorStatus> Sensors => Nodes.SelectMany(node => node.Sensors);
}
