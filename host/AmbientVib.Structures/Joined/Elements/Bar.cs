using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Joined.Elements;

/// <summary>A Timoshenko beam or column on its centre line, as a set of springs.</summary>
internal sealed class Bar : Element
{
    /// <summary>Stands in for a column that does not stretch: a thousand times the area of a very large one.</summary>
    private const double RigidAreaM2 = 1e4;

    private Bar(List<(double Stiffness, Term[] Stretch)> springs, PlanPoint centre)
        : base([.. springs.Select(spring => spring.Stretch)], Diagonal(springs.ConvertAll(spring => spring.Stiffness)), centre)
    {
    }

    /// <summary>The frames that share this column, the one that gives its axes first; none for a beam.</summary>
    public IReadOnlyList<Column> Sharers { get; private init; } = [];

    /// <summary>The rigid floor keeps it from stretching and from bending sideways.</summary>
    public static Bar Beam(PlanNode from, PlanNode to, Section section, Material material)
    {
        var (start, end) = (new MeshNode(from, Floor: 1, Row: 0), new MeshNode(to, Floor: 1, Row: 0));
        var (lengthM, along) = (to.Point.DistanceTo(from.Point), (to.Point - from.Point).Unit);
        List<(double, Term[])> springs =
        [
            .. Bending(lengthM, section, material, (start.Rise, end.Rise), (start.Tilt(along), end.Tilt(along))),
            .. Torsion(lengthM, section, material, start.Tilt(along.Normal), end.Tilt(along.Normal)),
        ];
        return new(springs, from.Point.Towards(to.Point, 0.5));
    }

    /// <summary>
    /// One column, however many frames name it. Across the first frame it bends as a crossing frame says, or else as its
    /// width gives; a column known by one inertia alone does not resist across.
    /// </summary>
    public static Bar Column(IReadOnlyList<Column> frames, MeshNode foot, MeshNode head, double lengthM, bool isPinned)
    {
        var (first, crossing) = (frames[0], frames.FirstOrDefault(frames[0].Crosses));
        var (section, material) = (first.Section, first.Material);
        IEnumerable<(double, Term[])> BendingAlong(PlanPoint direction, Section bent, Material made) => Bending(
            lengthM, bent, made, (foot.Move(direction), head.Move(direction)),
                (isPinned ? null : foot.Lean(direction), head.Lean(direction)));

        var areaM2 = Math.Min(RigidAreaM2, frames.Min(frame => frame.Section.AreaM2));
        List<(double, Term[])> springs =
        [
            (material.ElasticModulusPa * areaM2 / lengthM, MeshNode.Sum((1, head.Rise), (-1, foot.Rise))),
            .. BendingAlong(first.Direction, section, material),
            .. (crossing?.Section ?? section.Turned) is { } across
                ? BendingAlong(first.Direction.Normal, across, crossing?.Material ?? material)
                : [],
            .. isPinned ? [] : Torsion(lengthM, section, material, foot.Twist, head.Twist),
        ];
        return new(springs, foot.Node.Point) { Sharers = crossing is null ? [first] : [first, crossing] };
    }

    /// <summary>Of a column.</summary>
    public double AxialN(double[] movements) => Force(0, movements);

    /// <param name="slopes">The start's is null at a pin.</param>
    private static IEnumerable<(double, Term[])> Bending(
        double lengthM, Section section, Material material, (Term[] Start, Term[] End) moves, (Term[]? Start, Term[] End) slopes)
    {
        var (bendingNm2, shearN) = (material.ElasticModulusPa * section.InertiaM4, material.ShearModulusPa * section.ShearAreaM2);
        var chord = MeshNode.Sum((1, moves.End), (-1, moves.Start));
        if (slopes.Start is not { } start)
            return [(Condensation.SwayNPerM(lengthM, bendingNm2 / 4, shearN), MeshNode.Sum((1, chord), (-lengthM, slopes.End)))];
        return
        [
            (Condensation.SwayNPerM(lengthM, bendingNm2, shearN),
                MeshNode.Sum((1, chord), (-lengthM / 2, start), (-lengthM / 2, slopes.End))),
            (bendingNm2 / lengthM, MeshNode.Sum((1, slopes.End), (-1, start))),
        ];
    }

    private static IEnumerable<(double, Term[])> Torsion(
        double lengthM, Section section, Material material, Term[] start, Term[] end) =>
        section.TorsionM4 is { } torsionM4
            ? [(material.ShearModulusPa * torsionM4 / lengthM, MeshNode.Sum((1, end), (-1, start)))] : [];

    private static double[,] Diagonal(List<double> values)
    {
        var matrix = new double[values.Count, values.Count];
        for (var i = 0; i < values.Count; i++)
            matrix[i, i] = values[i];
        return matrix;
    }
}
