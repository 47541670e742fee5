using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>Turns an azimuth, clockwise from north, into an axis and a heading. East is x and north is y.</summary>
internal static class Bearings
{
    /// <summary>
    /// The nearer axis, turned by the rest. The pair of a sensor at 45 degrees gets one x and one y. A channel that points south
    /// or west gets a heading near 180 degrees, which keeps its sign right in a mode shape.
    /// </summary>
    public static Channel Pointing(this Channel channel, double azimuthDeg)
    {
        var quarter = (int)Math.Ceiling((Math.IEEERemainder(azimuthDeg, 360) / 90) - 0.5);
        var (axis, axisAzimuthDeg) = int.IsEvenInteger(quarter) ? (Axis.Y, 0) : (Axis.X, 90);
        var headingDeg = Math.Round(Math.IEEERemainder(axisAzimuthDeg - azimuthDeg, 360), 3);
        return channel with
        {
            Direction = axis,
            Placement = channel.Placement with { HeadingDeg = headingDeg == -180 ? 180 : headingDeg + 0 },
        };
    }

    /// <summary>Clockwise from the y axis, from 0 up to 360; null unless the channel is known to be horizontal.</summary>
    public static double? AzimuthOf(Channel channel) => channel.Direction is Axis.X or Axis.Y
        ? ((((channel.Direction == Axis.X ? 90 : 0) - channel.Placement.HeadingDeg) % 360) + 360) % 360
        : null;
}
