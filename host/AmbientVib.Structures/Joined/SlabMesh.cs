using AmbientVib.Structures.Joined.Elements;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;

namespace AmbientVib.Structures.Joined;

/// <summary>
/// A slab as Delaunay triangles on the nodes of its walls, beams and columns. They grow away from the walls' tips.
/// </summary>
internal sealed class SlabMesh
{
    /// <summary>How fast the triangles grow with their distance from a node.</summary>
    private const double Growth = 0.5;

    /// <summary>A slab's own nodes cost little, so it stays fine where a large plan's walls are meshed coarsely.</summary>
    private const double LongestAtNodeM = 0.6;

    /// <summary>Where the outline runs this close to a member, the member is the slab's edge.</summary>
    private const double EdgeM = 0.2;

    /// <summary>A triangle's height over its longest side, below which its corners lie on one line.</summary>
    private const double Flat = 0.01;

    private readonly (PlanNode From, PlanNode To)[] supports;
    private readonly (PlanPoint From, PlanPoint To)[] sides;
    private readonly PlanNode[] given;
    private readonly IndexedPointInAreaLocator area;

    private SlabMesh((PlanNode From, PlanNode To)[] supports, IReadOnlyList<PlanPoint> outline)
    {
        this.supports = supports;
        given = [.. supports.SelectMany(segment => new[] { segment.From, segment.To }).Distinct()];
        sides = [.. outline.Zip(outline.Skip(1).Append(outline[0]))];
        area = new(PlanPoint.PolygonOf(outline));
    }

    /// <param name="supports">The segments of the walls and beams in the floor; a column is one of no length.</param>
    /// <param name="firstIndex">For the slab's own nodes.</param>
    public static IEnumerable<Element> Of(
        Slab slab, Material material, IReadOnlyList<PlanPoint> outline, IEnumerable<(PlanNode, PlanNode)> supports,
            int firstIndex)
    {
        var mesh = new SlabMesh([.. supports], outline);
        var (least, most) = PlanPoint.Box(outline);
        var points = mesh.sides.SelectMany(side => mesh.OnSide(side.From, side.To)).Concat(mesh.Within(least, most)).Distinct();
        PlanNode[] nodes = [.. mesh.given, .. points.Select((point, i) => new PlanNode(firstIndex + i, point, new(1, 0), 0))];
        return Triangles(nodes).Where(mesh.IsInSlab).Select(corners => PlateTriangle.OfSlab(corners, slab.ThicknessM, material));
    }

    private static IEnumerable<PlanNode[]> Triangles(PlanNode[] nodes)
    {
        // Four far points keep the nodes of a straight edge off the hull, where rounding would make slivers of them.
        var (least, most) = PlanPoint.Box([.. nodes.Select(node => node.Point)]);
        var (middle, sizeM) = (least.Towards(most, 0.5), 2 * least.DistanceTo(most));
        PlanPoint[] far = [middle + new PlanPoint(sizeM, 0), middle - new PlanPoint(sizeM, 0), middle + new PlanPoint(0, sizeM),
            middle - new PlanPoint(0, sizeM)];

        // A shear far too small to matter breaks the ties between four points on a circle.
        static Coordinate Site(PlanPoint point) => new(Math.Round(point.X + (1e-5 * point.Y), 9), Math.Round(point.Y, 9));
        var bySite = nodes.DistinctBy(node => Site(node.Point)).ToDictionary(node => Site(node.Point));
        var delaunay = new DelaunayTriangulationBuilder();
        delaunay.SetSites([.. bySite.Keys, .. far.Select(Site)]);
        return delaunay.GetSubdivision().GetTriangleVertices(includeFrame: false)
            .Where(corners => corners.All(corner => bySite.ContainsKey(corner.Coordinate)))
            .Select(corners => Array.ConvertAll(corners, corner => bySite[corner.Coordinate]));
    }

    private bool IsInSlab(PlanNode[] corners)
    {
        var (a, b, c) = (corners[0].Point, corners[1].Point, corners[2].Point);
        var longestM = Math.Max(a.DistanceTo(b), Math.Max(b.DistanceTo(c), c.DistanceTo(a)));
        return Math.Abs((b - a).Cross(c - a)) > Flat * longestM * longestM && IsInside(1.0 / 3 * (a + b + c));
    }

    private bool IsInside(PlanPoint point) => area.Locate(point.ToCoordinate()) == Location.Interior;

    private double SizeAt(PlanPoint point)
    {
        var sizeM = double.PositiveInfinity;
        foreach (var node in given)
            sizeM = Math.Min(sizeM, Math.Min(node.SizeM, LongestAtNodeM) + (Growth * node.Point.DistanceTo(point)));
        return sizeM;
    }

    /// <summary>
    /// Whether a point keeps a distance from every member, and half a segment's length from that segment's middle.
    /// </summary>
    private bool IsClear(PlanPoint point, double distanceM, bool keepsSegments)
    {
        foreach (var (from, to) in supports)
        {
            if (point.DistanceTo(point.NearestOn(from.Point, to.Point)) < distanceM
                || (keepsSegments && (point - from.Point).Dot(point - to.Point) < 0))
            {
                return false;
            }
        }

        return true;
    }

    private IEnumerable<PlanPoint> OnSide(PlanPoint from, PlanPoint to)
    {
        var middle = from.Towards(to, 0.5);
        if (from.DistanceTo(to) > SizeAt(middle))
            return OnSide(from, middle).Concat(OnSide(middle, to));
        return IsClear(from, EdgeM, keepsSegments: false) ? [from] : [];
    }

    /// <summary>The centres of a box's cells, which are halved until they are small enough.</summary>
    private IEnumerable<PlanPoint> Within(PlanPoint least, PlanPoint most)
    {
        var (middle, span) = (least.Towards(most, 0.5), most - least);
        if (Math.Max(span.X, span.Y) > SizeAt(middle))
        {
            return span.X >= span.Y
                ? Within(least, most with { X = middle.X }).Concat(Within(least with { X = middle.X }, most))
                : Within(least, most with { Y = middle.Y }).Concat(Within(least with { Y = middle.Y }, most));
        }

        var clearM = 0.45 * Math.Min(span.X, span.Y);
        var isFree = IsInside(middle) && IsClear(middle, clearM, keepsSegments: true)
            && sides.All(side => middle.DistanceTo(middle.NearestOn(side.From, side.To)) >= clearM);
        return isFree ? [middle] : [];
    }
}
