namespace AmbientVib.Signals;

/// <summary>Where a channel's sensor stood. Whatever is not known is null.</summary>
public sealed record Placement
{
    public static Placement Unknown { get; } = new();

    /// <summary>Channels with the same name here are axes of one sensor. Null counts as a name too.</summary>
    public string? Sensor { get; init; }

    /// <summary>Slabs above the ground: 0 is the ground itself, and a basement is negative.</summary>
    public int? Floor { get; init; }

    /// <summary>Angle from the building's x axis to the sensor's, anticlockwise seen from above.</summary>
    public double HeadingDeg { get; init; }

    /// <summary>Plan position, in the building file's coordinates.</summary>
    public double? XM { get; init; }

    /// <inheritdoc cref="XM"/>
    public double? YM { get; init; }

    public bool IsGround => Floor <= 0;

    /// <summary>The line in plan of one of the sensor's horizontal axes, anticlockwise from the building's x.</summary>
    internal double LineDeg(Axis? axis) => HeadingDeg + (axis == Axis.Y ? 90 : 0);
}
