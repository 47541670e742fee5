using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>Finds the slips of a drawing: members that overlap, nearly touch or stand on nothing.</summary>
internal static class PlanChecks
{
    /// <summary>No one walks through a narrower gap, so it is more likely a slip than a design.</summary>
    private const double NearM = 0.35;

    private const double RoundingM = 0.005;

    /// <param name="hasSlab">By floor.</param>
    /// <exception cref="BuildingException">A member has no path to the ground.</exception>
    public static List<Finding> Of(PlanLayout plan, int storeys, Func<int, bool> hasSlab)
    {
        RequireLoadPaths(plan, storeys, hasSlab);
        var pairs = plan.Walls.SelectMany((wall, i) => plan.Walls.Take(i).Select(other => OfPair(plan, other, wall)));
        return [.. pairs.OfType<Finding>().Concat(Supports(plan)).Concat(SharedColumns(plan)).Distinct()];
    }

    /// <param name="outline">Of the slab on top of the storey, where the file gives one.</param>
    /// <exception cref="BuildingException">The slab touches no member at all.</exception>
    public static IEnumerable<Finding> OutsideSlab(PlanLayout plan, int storey, List<PlanPoint>? outline)
    {
        if (outline is null)
            return [];
        var slab = PlanPoint.PolygonOf(outline);
        var members = plan.Walls.Concat(plan.Beams).Where(trace => trace.Storeys.Contains(storey))
            .ToLookup(trace => slab.IsWithinDistance(trace.Body, PlanLayout.TouchM));
        if (!members[true].Any())
            throw new BuildingException(Finding.Serious("slab-misses-members"), Elevations.StoreyLabel(storey));
        return members[false].Select(trace => Finding.Caution("member-outside-slab").About(trace.Name));
    }

    private static Finding? OfPair(PlanLayout plan, Trace first, Trace second)
    {
        if (first.Member == second.Member || !first.Storeys.Overlaps(second.Storeys) || !first.IsWithin(NearM, second))
            return null;

        var sharedM =
            first.Edges.Intersect(second.Edges).Sum(edge => plan.Vertices[edge.Item1].DistanceTo(plan.Vertices[edge.Item2]));
        if (sharedM > first.ThicknessM + second.ThicknessM - RoundingM && first.Member is not null && second.Member is not null)
            return Finding.Caution("walls-overlap", ("first", first.Name), ("second", second.Name), ("lengthM", sharedM));

        bool Bridges(Trace third) => third != first && third != second && third.Storeys.Overlaps(first.Storeys)
            && third.IsWithin(RoundingM, first) && third.IsWithin(RoundingM, second);
        var (gapM, common) = (first.Body.Distance(second.Body), first.Vertices.Intersect(second.Vertices).ToList());
        if (gapM <= RoundingM || plan.Walls.Any(Bridges) || plan.Columns.Any(column => common.Contains(column.Vertex)))
            return null;
        return common.Count > 0
            ? Finding.Caution("walls-gap-closed", ("first", first.Name), ("second", second.Name), ("gapM", gapM))
            : Finding.Caution("walls-nearly-touch", ("first", first.Name), ("second", second.Name), ("gapM", gapM));
    }

    private static IEnumerable<Finding> Supports(PlanLayout plan)
    {
        HashSet<int> Carrying(int storey, bool withLintels) =>
        [
            .. plan.Walls.Concat(plan.Beams)
                .Where(trace => trace.Storeys.Contains(storey) && (withLintels || trace.Member is not null))
                .SelectMany(trace => trace.Vertices),
            .. plan.Columns.Where(column => column.Storeys.Contains(storey)).Select(column => column.Vertex),
        ];

        var feet = plan.Walls.Where(wall => wall.Member is not null).Select(wall => (wall.Name, wall.Storeys.From, wall.Vertices))
            .Concat(plan.Columns.Select(column => (column.Name, column.Storeys.From, Vertices: new List<int> { column.Vertex })));

        // One point carries a column, and a wall needs two.
        bool IsCarried(int storey, List<int> vertices) =>
            vertices.Count(Carrying(storey - 1, withLintels: true).Contains) >= Math.Min(2, vertices.Count);
        foreach (var (name, storey, _) in feet.Where(foot => foot.From > 1 && !IsCarried(foot.From, foot.Vertices)))
            yield return Finding.Serious("member-unsupported", ("storey", storey)).About(name);

        foreach (var lintel in plan.Walls.Where(wall => wall.Member is null))
        {
            if (!Carrying(lintel.Storeys.From, withLintels: false).IsSupersetOf([lintel.Vertices[0], lintel.Vertices[^1]]))
                yield return Finding.Caution("lintel-end-free").About(lintel.Name);
        }
    }

    private static IEnumerable<Finding> SharedColumns(PlanLayout plan) =>
        from atVertex in plan.Columns.GroupBy(column => column.Vertex)
        from first in atVertex
        from second in atVertex
        where first.Member < second.Member && first.Storeys.Overlaps(second.Storeys)
        where double.IsFinite(first.Section.AreaM2 + second.Section.AreaM2)
            && Math.Abs((first.Section.AreaM2 / second.Section.AreaM2) - 1) > 0.01
        select Finding.Caution("column-sections-differ", ("first", first.Name), ("second", second.Name));

    /// <summary>Groups the vertices of all floors by what ties them together, and looks for a group without the base.</summary>
    private static void RequireLoadPaths(PlanLayout plan, int storeys, Func<int, bool> hasSlab)
    {
        var count = plan.Vertices.Count;
        var parents = Enumerable.Range(0, count * (storeys + 1)).ToArray();
        int Root(int point)
        {
            while (parents[point] != point)
                point = parents[point] = parents[parents[point]];
            return point;
        }

        void Tie(IEnumerable<int> vertices, int fromFloor, int toFloor)
        {
            var points = Enumerable.Range(fromFloor, toFloor - fromFloor + 1)
                .SelectMany(floor => vertices.Select(vertex => (floor * count) + vertex)).ToList();
            foreach (var point in points)
                parents[Root(point)] = Root(points[0]);
        }

        var members = plan.Walls.Concat(plan.Beams)
            .Select(trace => (trace.Name, trace.Storeys, trace.Vertices, IsUpright: trace is { Beam: null, LintelDepthM: null }))
            .Concat(plan.Columns.Select(
                column => (column.Name, column.Storeys, Vertices: new List<int> { column.Vertex }, IsUpright: true)))
            .ToList();
        foreach (var floor in Enumerable.Range(0, storeys + 1))
        {
            if (floor == 0 || hasSlab(floor))
                Tie(Enumerable.Range(0, count), floor, floor);
            foreach (var member in members.Where(member => member.Storeys.Contains(floor)))
                Tie(member.Vertices, member.IsUpright ? floor - 1 : floor, floor);
        }

        var hanging = members.FindAll(member => Root((member.Storeys.To * count) + member.Vertices[0]) != Root(0));
        if (hanging.Count > 0)
        {
            throw new BuildingException(
                Finding.Serious("member-hangs", ("members", hanging.Select(member => member.Name).Distinct().ToList())),
                Elevations.StoreyLabel(hanging.Min(member => member.Storeys.From)));
        }
    }
}
