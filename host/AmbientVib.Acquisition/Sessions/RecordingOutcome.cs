using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Sessions;

internal enum StopReason
{
    Duration,
    Condition,
    Cancelled,
}

/// <summary>How a run ended.</summary>
/// <param name="MissingTailsS">By sensor name, how long before the end its samples stop, where they do.</param>
internal sealed record RecordingOutcome(
    StopReason Reason, RecorderStatus Status, IReadOnlyDictionary<string, double> MissingTailsS)
{
    /// <summary>What was lost.</summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. Status.Nodes.SelectMany(node => OfNode(node).About(node.Subject)),
        .. Status.Sensors.Where(sensor => sensor.GapCount > 0).Select(sensor =>
            Finding.Caution("recording-has-gaps", ("count", sensor.GapCount), ("lostS", sensor.LostS))
                .About(Sensor(sensor.Placement.Sensor))),
        .. MissingTailsS.Select(tail => Finding.Caution("recording-lacks-end", ("missingS", tail.Value)).About(Sensor(tail.Key))),
    ];

    private static Phrase Sensor(string? name) => Phrase.Of("recording.sensor", ("name", name));

    private static IEnumerable<Finding> OfNode(NodeStatus node)
    {
        if (node.Link.Fault is { } fault)
            yield return fault;
        if (node.Link.Reboots > 0)
            yield return Finding.Caution("node-restarted", ("count", node.Link.Reboots));
        if (node.Card == CardState.Trouble)
            yield return Finding.Caution("node-card-trouble");
    }
}
