using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>A mode's motion in the building's axes, as far as the sensors show it.</summary>
/// <param name="AngleDeg">
/// The principal line of the horizontal motion, from x; null with no channel of known horizontal direction.
/// </param>
/// <param name="IsTwist">Whether sensors on one floor move more against each other than together.</param>
internal sealed record PlanMotion(bool IsVertical, double? AngleDeg, bool IsTwist)
{
    public bool IsSway => !IsVertical && !IsTwist;

    /// <summary>As this motion alone tells it, by the sensors' own axes.</summary>
    public ModeDirection? Direction => this switch
    {
        { IsVertical: true } => ModeDirection.Vertical,
        { IsTwist: true } => ModeDirection.Torsion,
        { AngleDeg: { } angleDeg } => Between(angleDeg, 0) <= 45 ? ModeDirection.X : ModeDirection.Y,
        _ => null,
    };

    public static PlanMotion Of(IReadOnlyList<double> shape, IReadOnlyList<ShapeChannel> channels)
    {
        var building = Enumerable.Range(0, channels.Count).Where(i => !channels[i].Placement.IsGround).ToList();
        if (building.Count == 0)
            building = [.. Enumerable.Range(0, channels.Count)];
        var vertical = building.Where(i => channels[i].Direction == Axis.Z).Sum(i => shape[i] * shape[i]);
        var isVertical = vertical > building.Sum(i => shape[i] * shape[i]) / 2;
        var sensors = building.Where(i => channels[i].Direction is Axis.X or Axis.Y)
            .GroupBy(i => channels[i].Placement with { HeadingDeg = 0 })
            .SelectMany(group => SensorMotion.Of([.. group.Select(i => (channels[i], shape[i]))]))
            .ToList();
        if (sensors.Count == 0)
            return new(isVertical, null, false);

        var xx = sensors.Sum(sensor => sensor.X * sensor.X);
        var yy = sensors.Sum(sensor => sensor.Y * sensor.Y);
        var xy = sensors.Sum(sensor => sensor.X * sensor.Y);
        return new(isVertical, double.RadiansToDegrees(Math.Atan2(2 * xy, xx - yy) / 2), Twists(sensors));
    }

    /// <summary>Whether both horizontal axes are measured, so that an angle in plan means something.</summary>
    public static bool SeesBothAxes(IReadOnlyList<ShapeChannel> channels)
    {
        var anglesDeg = channels.Where(channel => channel.Direction is Axis.X or Axis.Y
            && (!channel.Placement.IsGround || channels.All(other => other.Placement.IsGround)))
            .Select(SensorMotion.AxisAngleDeg).ToList();
        return anglesDeg.Exists(angle => Between(angle, anglesDeg[0]) > 45);
    }

    /// <summary>Whether two sensors on one floor measure along one axis, so that a turning floor shows.</summary>
    public static bool SeesTorsion(IReadOnlyList<ShapeChannel> channels) => channels
        .Where(channel => channel is { Direction: Axis.X or Axis.Y, Placement.IsGround: false })
        .Where(channel => channel.Placement.Floor is not null || channel.Placement.XM is not null)
        .CountBy(channel => (channel.Placement.Floor, Between(SensorMotion.AxisAngleDeg(channel), 0) <= 45))
        .Any(alike => alike.Value > 1);

    /// <summary>The angle between two lines, from 0 to 90 degrees.</summary>
    public static double Between(double firstDeg, double secondDeg) => Math.Abs(Math.IEEERemainder(firstDeg - secondDeg, 180));

    /// <summary>A rigid floor moves its sensors alike when it sways, and apart when it turns.</summary>
    private static bool Twists(List<SensorMotion> sensors)
    {
        double together = 0, apart = 0;
        var placed = sensors.Where(sensor => sensor.Placement.Floor is not null || sensor.Placement.XM is not null);
        foreach (var floor in placed.GroupBy(sensor => sensor.Placement.Floor).Where(floor => floor.Count() > 1))
        {
            foreach (var values in new[] { floor.Where(s => s.SeesX).Select(s => s.X).ToList(),
                floor.Where(s => s.SeesY).Select(s => s.Y).ToList() })
            {
                var mean = values.DefaultIfEmpty().Average();
                together += values.Count * mean * mean;
                apart += values.Sum(value => (value - mean) * (value - mean));
            }
        }

        return apart > together;
    }

    /// <summary>One sensor's motion, turned from its own axes into the building's.</summary>
    private sealed record SensorMotion(Placement Placement, double X, double Y, bool SeesX, bool SeesY)
    {
        public static double AxisAngleDeg(ShapeChannel channel) => channel.Placement.LineDeg(channel.Direction);

        /// <summary>Channels that name no sensor share a placement; the n-th x then goes with the n-th y.</summary>
        public static IEnumerable<SensorMotion> Of(List<(ShapeChannel Channel, double Value)> axes)
        {
            var alongX = axes.FindAll(axis => axis.Channel.Direction == Axis.X);
            var alongY = axes.FindAll(axis => axis.Channel.Direction == Axis.Y);
            for (var i = 0; i < Math.Max(alongX.Count, alongY.Count); i++)
            {
                var own = alongX.Skip(i).Take(1).Concat(alongY.Skip(i).Take(1)).ToList();
                yield return new(
                    own[0].Channel.Placement,
                    own.Sum(axis => axis.Value * double.CosPi(AxisAngleDeg(axis.Channel) / 180)),
                    own.Sum(axis => axis.Value * double.SinPi(AxisAngleDeg(axis.Channel) / 180)),
                    own.Exists(axis => Between(AxisAngleDeg(axis.Channel), 0) <= 45),
                    own.Exists(axis => Between(AxisAngleDeg(axis.Channel), 90) <= 45));
            }
        }
    }
}
