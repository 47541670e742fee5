using System.Globalization;
using AmbientVib.Formats;

namespace AmbientVib.Acquisition;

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
    /// <summary>What was lost, each as a sentence.</summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. Status.Nodes.Where(node => node.Link.Problem is not null)
            .Select(node => $"Node '{node.Name}' ended in trouble. {node.Link.Problem}"),
        .. Status.Nodes.Where(node => node.Link.Reboots > 0)
            .Select(node => $"Node '{node.Name}' restarted {Wording.Count(node.Link.Reboots, "time")}. Check its power supply."),
        .. Status.Sensors.Where(sensor => sensor.GapCount > 0).Select(sensor =>
            $"Sensor '{sensor.Placement.Sensor}' has {Wording.Count(sensor.GapCount, "gap")}, "
                + string.Create(CultureInfo.InvariantCulture, $"{sensor.LostS:F2} s in all, left unfilled.")),
        .. MissingTailsS.Select(tail => string.Create(
            CultureInfo.InvariantCulture,
            $"Sensor '{tail.Key}' lacks the last {tail.Value:F1} s.")),
    ];
}
