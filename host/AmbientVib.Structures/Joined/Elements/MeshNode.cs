using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Joined.Solver;

namespace AmbientVib.Structures.Joined.Elements;

/// <summary>One freedom's part in a movement.</summary>
internal readonly record struct Term(long Freedom, double Weight);

/// <summary>A node of the plan's mesh.</summary>
/// <param name="Axis">Along its wall, so that a straight wall has no use for the tilt in its own plane.</param>
/// <param name="SizeM">Of the elements round it.</param>
internal sealed record PlanNode(int Index, PlanPoint Point, PlanPoint Axis, double SizeM);

/// <summary>
/// A node in a storey, whose movements are sums of freedoms. On a floor, it moves in plan with that rigid floor.
/// </summary>
/// <param name="Floor">0 beneath the storey, and 1 on top of it.</param>
/// <param name="Row">Counted up from that floor.</param>
internal readonly record struct MeshNode(PlanNode Node, int Floor, int Row)
{
    /// <summary>A smaller direction cosine is rounding, and brings no freedom into being.</summary>
    private const double LeastCosine = 1e-6;

    public Term[] Rise => [Own(Movement.Rise, 1)];

    public Term[] Twist => [Row == 0 ? Rigid(Movement.Twist, 1) : Own(Movement.Twist, 1)];

    public static Term[] Sum(params IEnumerable<(double Factor, Term[] Terms)> parts) =>
        [.. parts.SelectMany(part => part.Terms.Select(term => term with { Weight = part.Factor * term.Weight }))];

    public Term[] Move(PlanPoint direction) => Row == 0
        ? [Rigid(Movement.Along, direction.X), Rigid(Movement.Across, direction.Y),
            Rigid(Movement.Twist, Node.Point.Cross(direction))]
        : Resolved(direction, Movement.Along, Movement.Across);

    /// <summary>The slope of a floor in that direction.</summary>
    public Term[] Tilt(PlanPoint direction) => Resolved(direction, Movement.TiltAlong, Movement.TiltAcross);

    /// <summary>How far an upright line leans that way for each metre of height.</summary>
    public Term[] Lean(PlanPoint direction) => Tilt(-1 * direction);

    private Term[] Resolved(PlanPoint direction, Movement along, Movement across) => Array.FindAll(
        [Own(along, Node.Axis.Dot(direction)), Own(across, Node.Axis.Cross(direction))],
        (Term term) => Math.Abs(term.Weight) > LeastCosine);

    private Term Own(Movement movement, double weight) => new(Freedom.Of(Floor, Row, Node.Index, movement), weight);

    private Term Rigid(Movement movement, double weight) => new(Freedom.Of(Floor, 0, Freedom.RigidFloor, movement), weight);
}
