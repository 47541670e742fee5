using AmbientVib.Structures.Members;
using NetTopologySuite.Geometries;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>Where in the height something stands.</summary>
internal readonly record struct StoreyRange(int From, int To)
{
    public bool Contains(int storey) => storey >= From && storey <= To;

    public bool Overlaps(StoreyRange other) => From <= other.To && other.From <= To;

    /// <summary>Whether they share a storey, or one stands on the other.</summary>
    public bool Meets(StoreyRange other) => From <= other.To + 1 && other.From <= To + 1;
}

/// <summary>A frame's column on a vertex of the plan.</summary>
/// <param name="Member">Its frame's place among the model's members.</param>
internal sealed record Column(
    int Member, Phrase Name, int Vertex, StoreyRange Storeys, PlanPoint Direction, Section Section, Material Material,
        bool IsPinned)
{
    /// <summary>Whether its frame lies at 30 degrees or more to the other's.</summary>
    public bool Crosses(Column other) => Math.Abs(Direction.Cross(other.Direction)) > 0.499;
}

/// <summary>The centre line of a wall, a flange, a lintel or a beam.</summary>
internal sealed class Trace(
    Phrase name, PlanPoint start, PlanPoint end, double thicknessM, StoreyRange storeys, Material material)
{
    /// <summary>Lines within about a degree are parallel.</summary>
    private const double ParallelSine = 0.02;

    public Phrase Name => name;

    public PlanPoint Start { get; private set; } = start;

    public PlanPoint End { get; private set; } = end;

    public double ThicknessM => thicknessM;

    public StoreyRange Storeys => storeys;

    public Material Material => material;

    /// <summary>Its place among the model's members; null for a lintel.</summary>
    public int? Member { get; init; }

    /// <summary>Their offsets are from <see cref="Start"/>.</summary>
    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>A lintel is a strip of wall this deep beneath each floor.</summary>
    public double? LintelDepthM { get; init; }

    public Section? Beam { get; init; }

    /// <summary>As the file draws it, before it is moved onto another's line.</summary>
    public Polygon Body { get; } = BodyOf(start, end, thicknessM);

    /// <summary>The plan's vertices through which it runs; in order, once the plan is laid out.</summary>
    public List<int> Vertices { get; } = [];

    public double LengthM => End.DistanceTo(Start);

    public PlanPoint Direction => (End - Start).Unit;

    /// <summary>Between its vertices, each with the lesser first.</summary>
    public IEnumerable<(int, int)> Edges => Vertices.Zip(Vertices.Skip(1), (a, b) => (Math.Min(a, b), Math.Max(a, b)));

    public double AlongM(PlanPoint point) => (point - Start).Dot(Direction);

    public double AcrossM(PlanPoint point) => Math.Abs(Direction.Cross(point - Start));

    /// <summary>How far a point of its line lies past its nearer end; below zero within it.</summary>
    public double BeyondM(PlanPoint point) => Math.Max(-AlongM(point), AlongM(point) - LengthM);

    public PlanPoint At(double alongM) => Start + (alongM * Direction);

    public PlanPoint Nearest(PlanPoint point) => point.NearestOn(Start, End);

    public bool IsParallelTo(Trace other) => Math.Abs(Direction.Cross(other.Direction)) < ParallelSine;

    /// <summary>Of the two lines, which must not be parallel.</summary>
    public PlanPoint Crossing(Trace other) => At((other.Start - Start).Cross(other.Direction) / Direction.Cross(other.Direction));

    /// <summary>Whether the clear gap between their faces is no wider than this.</summary>
    public bool IsWithin(double gapM, Trace other) => Body.IsWithinDistance(other.Body, gapM);

    public void MoveOnto(Trace other) => (Start, End) = (other.At(other.AlongM(Start)), other.At(other.AlongM(End)));

    /// <summary>The parts that are not there in a storey, in its own coordinates.</summary>
    public IEnumerable<(double FromM, double ToM, double SillM, double HeadM)> Voids(int storey, double storeyHeightM) =>
        LintelDepthM is { } depthM
            ? [(double.NegativeInfinity, double.PositiveInfinity, 0, storeyHeightM - depthM)]
            : Openings.Where(each => each.IsIn(storey))
                .Select(each => (each.OffsetM, each.OffsetM + each.WidthM, each.SillM, each.SillM + each.HeightM));

    private static Polygon BodyOf(PlanPoint start, PlanPoint end, double thicknessM)
    {
        var half = thicknessM / 2 * (end - start).Unit.Normal;
        return PlanPoint.PolygonOf([start - half, end - half, end + half, start + half]);
    }
}
