using AmbientVib.Structures.Joined.Elements;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>The sizes of a mesh's elements.</summary>
/// <param name="TipM">At a wall's free end in a slab, where the slab bends most.</param>
internal sealed record MeshSize(double LongestM, double TipM)
{
    /// <summary>How fast the elements grow with their distance from a fine place.</summary>
    private const double Growth = 0.8;

    public static MeshSize Standard { get; } = new(1.25, 0.2);

    /// <summary>At the corners of an opening, where a lintel turns in its piers.</summary>
    public double CornerM => TipM / 2.5;

    /// <summary>The long elements grow faster than those at the tips, on which the result depends more.</summary>
    public MeshSize Coarser => new(LongestM * 1.3, TipM * 1.12);

    /// <summary>The points that divide a length, its ends left out, with the sizes there.</summary>
    public IEnumerable<(double AtM, double SizeM)> Divide(double lengthM, double startSizeM, double endSizeM)
    {
        const int steps = 200;
        double SizeAt(double atM) =>
            Math.Min(LongestM, Math.Min(startSizeM + (Growth * atM), endSizeM + (Growth * (lengthM - atM))));
        var positionsM = Enumerable.Range(0, steps + 1).Select(i => lengthM * i / steps).ToArray();
        var elements = new double[steps + 1];
        for (var i = 1; i <= steps; i++)
            elements[i] = elements[i - 1] + (lengthM / steps / SizeAt((positionsM[i - 1] + positionsM[i]) / 2));
        var count = (int)Math.Round(elements[^1] + 0.2);
        return Enumerable.Range(1, Math.Max(0, count - 1))
            .Select(i => Interpolation.At(elements, positionsM, elements[^1] * i / count))
            .Select(atM => (atM, SizeAt(atM)));
    }
}

/// <summary>The nodes along a plan's lines. All storeys share them, so whatever meets in plan meets in the mesh.</summary>
internal sealed class PlanMesh
{
    private readonly List<PlanNode> nodes = [];
    private readonly Dictionary<(int, int), PlanNode[]> edges = [];

    public PlanMesh(PlanLayout layout, MeshSize size, bool hasSlab)
    {
        (Layout, Size) = (layout, size);
        var traces = layout.Walls.Concat(layout.Beams).Where(trace => trace.Vertices.Count > 1).ToList();
        var allEdges = traces.SelectMany(trace => trace.Edges).Distinct().ToList();
        PlanPoint AxisOf((int From, int To) edge) => (layout.Vertices[edge.To] - layout.Vertices[edge.From]).Unit;
        var axes = allEdges.SelectMany(edge => new[] { (Vertex: edge.Item1, edge), (Vertex: edge.Item2, edge) })
            .DistinctBy(end => end.Vertex).ToDictionary(end => end.Vertex, end => AxisOf(end.edge));
        HashSet<int> jambs = [.. Jambs()], tips = [.. hasSlab ? Tips() : []];
        foreach (var (vertex, point) in layout.Vertices.Index())
        {
            var sizeM = jambs.Contains(vertex) ? size.CornerM : tips.Contains(vertex) ? size.TipM : size.LongestM;
            Add(point, axes.GetValueOrDefault(vertex, new(1, 0)), sizeM);
        }

        // A beam is exact in one piece, unless a slab or a wall bears on it.
        var wallEdges = layout.Walls.SelectMany(wall => wall.Edges).ToHashSet();
        foreach (var edge in allEdges)
        {
            var (from, to, axis) = (nodes[edge.Item1], nodes[edge.Item2], AxisOf(edge));
            var inner =
                hasSlab || wallEdges.Contains(edge) ? size.Divide(to.Point.DistanceTo(from.Point), from.SizeM, to.SizeM) : [];
            edges[edge] = [from, .. inner.Select(each => Add(from.Point + (each.AtM * axis), axis, each.SizeM)), to];
        }
    }

    public PlanLayout Layout { get; }

    public MeshSize Size { get; }

    /// <summary>The layout's vertices come first.</summary>
    public IReadOnlyList<PlanNode> Nodes => nodes;

    public IEnumerable<(PlanNode From, PlanNode To)> Segments(Trace trace) =>
        trace.Edges.SelectMany(edge => edges[edge].Zip(edges[edge].Skip(1)));

    /// <summary>Where walls and columns stand in a storey.</summary>
    public HashSet<PlanNode> NodesIn(int storey) =>
    [
        .. Layout.Walls.Where(wall => wall.Storeys.Contains(storey)).SelectMany(wall => wall.Edges).SelectMany(
            edge => edges[edge]),
        .. Layout.Columns.Where(column => column.Storeys.Contains(storey)).Select(column => nodes[column.Vertex]),
    ];

    private IEnumerable<int> Jambs() => Layout.Walls.SelectMany(wall => wall.LintelDepthM is not null
        ? wall.Vertices
        : wall.Openings.SelectMany(opening => new[] { opening.OffsetM, opening.OffsetM + opening.WidthM })
            .Select(alongM => wall.Vertices.MinBy(vertex => Math.Abs(wall.AlongM(Layout.Vertices[vertex]) - alongM))));

    /// <summary>The ends and corners of walls: all their ends but those that a wall runs through or on from.</summary>
    private IEnumerable<int> Tips() =>
        from wall in Layout.Walls
        from end in new[] { wall.Vertices[0], wall.Vertices[^1] }
        where !Layout.Walls.Any(other => other != wall && other.Storeys.Overlaps(wall.Storeys) && other.Vertices.Contains(end)
            && (other.IsParallelTo(wall) || (other.Vertices[0] != end && other.Vertices[^1] != end)))
        select end;

    private PlanNode Add(PlanPoint point, PlanPoint axis, double sizeM)
    {
        nodes.Add(new(nodes.Count, point, axis, sizeM));
        return nodes[^1];
    }
}
