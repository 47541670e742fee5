using NetTopologySuite.Geometries;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>A point or a vector in plan, in metres.</summary>
internal readonly record struct PlanPoint(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public PlanPoint Unit => 1 / Length * this;

    /// <summary>Turned anticlockwise by a right angle.</summary>
    public PlanPoint Normal => new(-Y, X);

    public static PlanPoint operator +(PlanPoint a, PlanPoint b) => new(a.X + b.X, a.Y + b.Y);

    public static PlanPoint operator -(PlanPoint a, PlanPoint b) => new(a.X - b.X, a.Y - b.Y);

    public static PlanPoint operator *(double factor, PlanPoint a) => new(factor * a.X, factor * a.Y);

    public static Polygon PolygonOf(IReadOnlyList<PlanPoint> corners) =>
        new(new LinearRing([.. corners.Append(corners[0]).Select(corner => corner.ToCoordinate())]));

    public static (PlanPoint Least, PlanPoint Most) Box(IReadOnlyCollection<PlanPoint> points) => (
        new(points.Min(point => point.X), points.Min(point => point.Y)),
        new(points.Max(point => point.X), points.Max(point => point.Y)));

    public Coordinate ToCoordinate() => new(X, Y);

    public double Dot(PlanPoint other) => (X * other.X) + (Y * other.Y);

    public double Cross(PlanPoint other) => (X * other.Y) - (Y * other.X);

    public double DistanceTo(PlanPoint other) => (this - other).Length;

    public PlanPoint Towards(PlanPoint other, double share) => this + (share * (other - this));

    /// <summary>The nearest point of a segment, which may have no length.</summary>
    public PlanPoint NearestOn(PlanPoint start, PlanPoint end) =>
        start == end ? start
            : start.Towards(end, Math.Clamp((this - start).Dot(end - start) / (end - start).Dot(end - start), 0, 1));
}
