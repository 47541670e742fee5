using AmbientVib.Signals;

namespace AmbientVib.Formats.Channels;

/// <summary>Turns an azimuth, clockwise from north, into an axis and a heading. East is x and north is y.</summary>
internal static class Bearings
{
    /// <summary>The nearer axis. Of a pair at 45 degrees to both, one gets x and the other y.</summary>
    public static Axis AxisOf(double azimuthDeg) =>
        double.IsEvenInteger(Math.Ceiling((Math.IEEERemainder(azimuthDeg, 360) / 90) - 0.5)) ? Axis.Y : Axis.X;

    /// <summary>A channel that points south or west gets a heading near 180 degrees, which keeps its sign in a shape.</summary>
    public static Channel Pointing(this Channel channel, double azimuthDeg)
    {
        var axis = AxisOf(azimuthDeg);
        var axisAzimuthDeg = axis == Axis.X ? 90 : 0;
        var headingDeg = Math.Round(Math.IEEERemainder(axisAzimuthDeg - azimuthDeg, 360), 3);
        return channel with
        {
            Direction = axis,
            Placement = channel.Placement with { HeadingDeg = headingDeg == -180 ? 180 : headingDeg + 0 },
        };
    }

    /// <summary>For channels whose headings came from azimuths; null where all lie along north and east.</summary>
    public static Finding? NoteOnTurned(IEnumerable<Channel> channels)
    {
        const double NegligibleDeg = 5;
        var turned = channels.Where(channel => Math.Abs(Math.IEEERemainder(channel.Placement.HeadingDeg, 180)) > NegligibleDeg)
            .ToList();
        return turned.Count == 0 ? null : Finding.Caution(
            "sensors-off-north",
            ("names", Wording.List(turned.Select(channel => channel.Name))),
            ("azimuthsDeg", turned.Select(AzimuthOf).Distinct().ToList()));
    }

    /// <summary>Clockwise from the y axis, from 0 up to 360; null unless the channel is known to be horizontal.</summary>
    public static double? AzimuthOf(Channel channel) => channel.Direction is Axis.X or Axis.Y
        ? ((((channel.Direction == Axis.X ? 90 : 0) - channel.Placement.HeadingDeg) % 360) + 360) % 360
        : null;
}
