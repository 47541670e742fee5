using AmbientVib.Structures.Joined.Elements;
using AmbientVib.Structures.Joined.Plan;

namespace AmbientVib.Structures.Joined;

/// <summary>The shells and columns of one storey, in rows that meet every sill and head.</summary>
internal sealed class StoreyMesh
{
    /// <summary>Sills and heads this close in height share a row.</summary>
    private const double SameLevelM = 0.06;

    private readonly PlanMesh plan;
    private readonly int storey;
    private readonly double heightM;
    private readonly List<Trace> walls;
    private readonly double[] levelsM;
    private readonly Dictionary<ShellShape, double[,]> stiffnesses = [];

    private StoreyMesh(PlanMesh plan, int storey, double heightM)
    {
        (this.plan, this.storey, this.heightM) = (plan, storey, heightM);
        walls = [.. plan.Layout.Walls.Where(wall => wall.Storeys.Contains(storey))];
        levelsM = [.. Levels()];
    }

    private int Rows => levelsM.Length - 1;

    public static List<Element> Of(PlanMesh plan, int storey, double heightM)
    {
        var mesh = new StoreyMesh(plan, storey, heightM);
        return [.. mesh.Shells(), .. mesh.Columns()];
    }

    /// <summary>Equal for storeys whose elements are the same.</summary>
    public static string Signature(PlanLayout layout, int storey, double heightM) => string.Join(
        ' ',
        Math.Round(heightM, 6),
        string.Concat(layout.Walls.SelectMany(
            wall => wall.Openings.Select(opening => opening.IsIn(storey)).Prepend(wall.Storeys.Contains(storey)))),
        string.Concat(layout.Columns.Select(column => (column.Storeys.Contains(storey), IsPinned(layout, column, storey)))));

    private static bool IsPinned(PlanLayout layout, Column column, int storey) => column.IsPinned && column.Storeys.From == storey
        && !layout.Columns.Any(below => below.Member == column.Member && below.Storeys.To == storey - 1);

    private IEnumerable<double> Levels()
    {
        var edgesM = walls.SelectMany(wall => wall.Voids(storey, heightM)).SelectMany(hole => new[] { hole.SillM, hole.HeadM });
        List<(double AtM, double SizeM)> breaks = [(0, plan.Size.LongestM)];
        foreach (var edgeM in edgesM.Order())
        {
            if (edgeM > breaks[^1].AtM + SameLevelM && edgeM < heightM - SameLevelM)
                breaks.Add((edgeM, plan.Size.CornerM));
        }

        // Three rows at least, so that a wall can bend across its plane and warp between the floors.
        var size = plan.Size with { LongestM = Math.Min(plan.Size.LongestM, heightM / 3) };
        breaks.Add((heightM, size.LongestM));
        return breaks.Zip(breaks.Skip(1))
            .SelectMany(span => size.Divide(span.Second.AtM - span.First.AtM, span.First.SizeM, span.Second.SizeM)
                .Select(level => span.First.AtM + level.AtM).Append(span.Second.AtM))
            .Prepend(0);
    }

    private MeshNode NodeAt(PlanNode node, int level) => level == Rows ? new(node, 1, 0) : new(node, 0, level);

    /// <summary>Where walls overlap the thickest is taken, and a wall rather than a lintel.</summary>
    private IEnumerable<Element> Shells()
    {
        var segments = walls.OrderBy(wall => wall.Member is null).ThenByDescending(wall => wall.ThicknessM)
            .SelectMany(wall => plan.Segments(wall).Select(segment => (wall, segment.From, segment.To)))
            .DistinctBy(each => (each.From.Index, each.To.Index));
        foreach (var (wall, from, to) in segments)
        {
            var alongM = wall.AlongM(from.Point.Towards(to.Point, 0.5));
            var voids = wall.Voids(storey, heightM).Where(hole => alongM > hole.FromM && alongM < hole.ToM).ToList();
            for (var row = 0; row < Rows; row++)
            {
                var middleM = (levelsM[row] + levelsM[row + 1]) / 2;
                if (voids.Exists(hole => middleM > hole.SillM && middleM < hole.HeadM))
                    continue;

                // Rounded only so far that equal elements share their stiffness.
                var shape = new ShellShape(
                    Math.Round(to.Point.DistanceTo(from.Point), 11), Math.Round(levelsM[row + 1] - levelsM[row], 11),
                        wall.ThicknessM, wall.Material);
                if (!stiffnesses.TryGetValue(shape, out var stiffness))
                    stiffness = stiffnesses[shape] = shape.Stiffness();
                yield return new WallShell(
                    wall, [NodeAt(from, row), NodeAt(to, row), NodeAt(to, row + 1), NodeAt(from, row + 1)], shape, stiffness);
            }
        }
    }

    /// <summary>A column in a wall is tied to it at every row.</summary>
    private IEnumerable<Element> Columns()
    {
        var inWalls = walls.Where(wall => wall.Vertices.Count > 1).SelectMany(wall => wall.Vertices).ToHashSet();
        foreach (var shared in plan.Layout.Columns.Where(column => column.Storeys.Contains(storey)).GroupBy(
            column => column.Vertex))
        {
            var (node, step) = (plan.Nodes[shared.Key], inWalls.Contains(shared.Key) ? 1 : Rows);
            var isPinned = shared.All(column => IsPinned(plan.Layout, column, storey));
            for (var row = 0; row < Rows; row += step)
            {
                yield return Bar.Column(
                    [.. shared], NodeAt(node, row), NodeAt(node, row + step), levelsM[row + step] - levelsM[row],
                        isPinned && row == 0);
            }
        }
    }
}
