using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>
/// The members of all storeys as one drawing of centre lines. Members whose bodies touch run through a common vertex,
/// whether the file draws them to centre lines or to faces.
/// </summary>
internal sealed class PlanLayout
{
    /// <summary>Faces this close touch: a drawing's rounding, and less than any movement joint.</summary>
    public const double TouchM = 0.05;

    /// <summary>Points this close are one vertex: half of a usual wall's thickness.</summary>
    private const double MergeM = 0.1;

    /// <summary>A rigid beam's inertia over that of its frame's stiffest column.</summary>
    private const double RigidBeam = 1e5;

    private readonly List<PlanPoint> vertices = [];
    private readonly List<Trace> walls, beams = [];
    private readonly List<Column> columns = [];

    public PlanLayout(Building building, IReadOnlyList<PlaneMember> members, PlanPoint origin)
    {
        walls = WallTraces.Of(building, members, origin);
        AlignParallelWalls();
        JoinWalls();
        foreach (var (index, member) in members.Index())
        {
            foreach (var (frame, storeys) in WallTraces.Runs(member.Frames, member.FromStorey))
                AddFrame(frame, storeys, member.Label, index, Material.Of(frame, building), origin);
        }

        AddBeamCrossings();
        foreach (var wall in walls)
            Thread(wall, MergeM);
        foreach (var beam in beams)
            Thread(beam, Math.Max(MergeM, (beam.ThicknessM / 2) + TouchM));
    }

    public IReadOnlyList<PlanPoint> Vertices => vertices;

    /// <summary>With the flanges and lintels.</summary>
    public IReadOnlyList<Trace> Walls => walls;

    /// <summary>One for each bay. A beam lies in the floor on top of each of its storeys.</summary>
    public IReadOnlyList<Trace> Beams => beams;

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>Puts a wall on the line of one that it continues, overlaps or stands on.</summary>
    private void AlignParallelWalls()
    {
        static bool Continues(Trace wall, Trace other) => wall.IsParallelTo(other) && wall.Storeys.Meets(other.Storeys)
            && wall.IsWithin(TouchM, other);

        // Outwards from the longest of the lowest, so that a chain of walls ends on one line.
        var left = walls.ToList();
        while (left.Count > 0)
        {
            List<Trace> chain = [left[0]];
            left.RemoveAt(0);
            for (var i = 0; i < chain.Count; i++)
            {
                foreach (var next in left.FindAll(wall => Continues(wall, chain[i])))
                {
                    next.MoveOnto(chain[i]);
                    chain.Add(next);
                    left.Remove(next);
                }
            }
        }
    }

    private void JoinWalls()
    {
        HashSet<(Trace Wall, bool IsStart)> joinedEnds = [];
        void Join(Trace wall, Trace other, int vertex)
        {
            wall.Vertices.Add(vertex);

            // An end that lies within the other wall's thickness goes to the joint.
            var (alongM, reachM) = (wall.AlongM(vertices[vertex]), (other.ThicknessM / 2) + TouchM);
            if (Math.Min(alongM, wall.LengthM - alongM) <= reachM)
                joinedEnds.Add((wall, alongM < wall.LengthM / 2));
        }

        foreach (var (i, wall) in walls.Index())
        {
            foreach (var other in walls.Take(i))
            {
                if (wall.IsParallelTo(other) || !wall.Storeys.Meets(other.Storeys) || !wall.IsWithin(TouchM, other))
                    continue;
                var vertex = VertexAt(JointOf(wall, other));
                Join(wall, other, vertex);
                Join(other, wall, vertex);
            }
        }

        foreach (var wall in walls)
        {
            if (!joinedEnds.Contains((wall, true)))
                wall.Vertices.Add(VertexAt(wall.Start));
            if (!joinedEnds.Contains((wall, false)))
                wall.Vertices.Add(VertexAt(wall.End));
        }

        foreach (var wall in walls)
        {
            var jambsM = wall.Openings.SelectMany(opening => new[] { opening.OffsetM, opening.OffsetM + opening.WidthM });
            wall.Vertices.AddRange(jambsM.Select(alongM => VertexAt(wall.At(alongM))));
        }
    }

    /// <summary>Where the centre lines cross. At a shallow angle that may be far off, and the nearest end is used.</summary>
    private static PlanPoint JointOf(Trace first, Trace second)
    {
        var crossing = first.Crossing(second);
        if (Math.Max(first.BeyondM(crossing), second.BeyondM(crossing)) <= first.ThicknessM + second.ThicknessM + TouchM)
            return crossing;
        (PlanPoint End, Trace Other)[] ends =
            [(first.Start, second), (first.End, second), (second.Start, first), (second.End, first)];
        var (end, other) = ends.MinBy(each => each.End.DistanceTo(each.Other.Nearest(each.End)));
        return other.Nearest(end);
    }

    private void AddFrame(Frame frame, StoreyRange storeys, Phrase name, int member, Material material, PlanPoint origin)
    {
        var (start, end) = WallTraces.Ends(frame.Place, origin);
        var direction = (end - start).Unit;
        var feet = frame.Columns
            .Select((section, i) => ColumnVertex(start + (frame.BaysM.Take(i).Sum() * direction), section, storeys)).ToList();
        columns.AddRange(
            feet.Zip(frame.Columns,
                (vertex, section) =>
                    new Column(member, name, vertex, storeys, direction, section, material, frame.IsPinnedAtBase)));

        var beam = frame.Beam ?? Section.OfInertia(RigidBeam * frame.Columns.Max(section => section.InertiaM4));
        foreach (var (from, to) in feet.Zip(feet.Skip(1)).Where(bay => bay.First != bay.Second))
        {
            var trace = new Trace(
                name, vertices[from], vertices[to], beam.WidthM ?? MergeM, storeys, material)
            { Member = member, Beam = beam };
            trace.Vertices.AddRange(from, to);
            beams.Add(trace);
        }
    }

    /// <summary>That of a column that is there already, or else a point of a wall that it touches, or else its own.</summary>
    private int ColumnVertex(PlanPoint point, Section section, StoreyRange storeys)
    {
        var halfM = Math.Max(MergeM, Math.Max(section.WidthM ?? 0, section.DepthM ?? 0) / 2);
        if (columns.Find(column => vertices[column.Vertex].DistanceTo(point) <= halfM) is { } shared)
            return shared.Vertex;

        double GapM(Trace wall) =>
            point.DistanceTo(wall.Nearest(point)) - halfM - (wall.BeyondM(point) > 0 ? 0 : wall.ThicknessM / 2);
        var touched = walls.Where(wall => wall.Storeys.Meets(storeys) && GapM(wall) <= TouchM).ToList();
        if (touched.MinBy(GapM) is not { } nearest)
            return VertexAt(point);

        // A wall beside the column reaches to its centre; a column beneath a wall's end moves under it.
        var isBeside = nearest.Storeys.Overlaps(storeys);
        var onWall = isBeside ? nearest.At(nearest.AlongM(point)) : nearest.Nearest(point);
        var vertex = VertexAt(onWall);
        foreach (var wall in touched.Where(wall => wall.Storeys.Overlaps(storeys) && wall.BeyondM(vertices[vertex]) > 0))
            wall.Vertices.Add(vertex);
        return vertex;
    }

    private void AddBeamCrossings()
    {
        foreach (var beam in beams)
        {
            foreach (var other in walls.Concat(beams).Where(
                other => other.Storeys.Meets(beam.Storeys) && !other.IsParallelTo(beam)))
            {
                var crossing = beam.Crossing(other);
                if (beam.BeyondM(crossing) < 0 && other.BeyondM(crossing) < 0)
                    VertexAt(crossing);
            }
        }
    }

    /// <summary>Runs a trace through every vertex that lies on it, so that traces on one line share their edges.</summary>
    private void Thread(Trace trace, double reachM)
    {
        double AlongM(int vertex) => trace.AlongM(vertices[vertex]);
        var own = trace.Vertices.Distinct().ToList();
        var (fromM, toM) = (own.Min(AlongM), own.Max(AlongM));
        var passed = Enumerable.Range(0, vertices.Count)
            .Where(vertex => trace.AcrossM(vertices[vertex]) <= reachM && AlongM(vertex) > fromM && AlongM(vertex) < toM);
        foreach (var vertex in passed.OrderBy(vertex => trace.AcrossM(vertices[vertex])))
        {
            // Of two vertices that lie more across the line than along it, the nearer is taken, or it would zigzag.
            bool IsAbreast(int other) =>
                Math.Abs(AlongM(other) - AlongM(vertex)) <= trace.AcrossM(trace.Start + vertices[other] - vertices[vertex]);
            if (!own.Contains(vertex) && !own.Exists(IsAbreast))
                own.Add(vertex);
        }

        trace.Vertices.Clear();
        trace.Vertices.AddRange(own.OrderBy(AlongM));
    }

    private int VertexAt(PlanPoint point)
    {
        var (nearest, nearestM) = (-1, MergeM * (1 - 1e-6));
        for (var i = 0; i < vertices.Count; i++)
        {
            if (vertices[i].DistanceTo(point) is var distanceM && distanceM < nearestM)
                (nearest, nearestM) = (i, distanceM);
        }

        if (nearest >= 0)
            return nearest;
        vertices.Add(point);
        return vertices.Count - 1;
    }
}
