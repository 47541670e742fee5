using AmbientVib.Acquisition.Sessions;
using static System.FormattableString;

namespace AmbientVib.Cli.Commands.Field;

/// <summary>A recording's state on one line. Several sensors take turns, and a node in trouble keeps the line.</summary>
internal static class LiveStatus
{
    private const double TurnS = 2;

    /// <summary>A couple of frames are always on their way.</summary>
    private const int MostFramesInFlight = 16;

    public static string Line(RecorderStatus status, double? durationS, PrecisionWatch? watch)
    {
        var time = Clock(status.ElapsedS) + (durationS is { } limitS ? $" / {Clock(limitS)}" : "");
        if (watch?.MinutesLeft is { } minutes)
            time += $" ({Phrase.Of("record.live.minutes-left", ("minutes", Math.Ceiling(minutes)))})";
        if (status.Nodes.FirstOrDefault(node => node.Link.Fault is not null) is { } troubled)
            return $"{time}  {Phrase.Of("record.live.retrying", ("node", troubled.Name), ("cause", troubled.Link.Fault?.Cause))}";

        var sensors = status.Nodes.SelectMany(node => node.Sensors.Select(sensor => (node.Link, Sensor: sensor))).ToList();
        if (sensors.Count == 0)
            return time;
        var (link, shown) = sensors[(int)(status.ElapsedS / TurnS) % sensors.Count];
        var level = shown.Level.IsClipping
            ? Phrase.Of("record.live.clipping")
            : Invariant($"{shown.Level.HorizontalRmsG * 1e6:F0} \u00b5g");
        return $"{time}  " + Phrase.Text(
            link.ResentFrames > 0 ? "record.live.sensor-resent" : "record.live.sensor",
            ("sensor", shown.Placement.Sensor),
            ("level", level),
            ("tiltDeg", shown.Level.TiltDeg),
            ("link", Phrase.Of(link.BacklogFrames > MostFramesInFlight ? "record.live.catching-up" : "record.live.link-good")),
            ("resent", link.ResentFrames),
            ("gaps", shown.GapCount));
    }

    public static string Clock(double seconds) => Invariant($"{Math.Floor(seconds / 60):F0}:{Math.Floor(seconds % 60):00}");
}
