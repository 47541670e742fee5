using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>The ways in which the floors may move: those in which some member resists.</summary>
/// <param name="Sways">X and y, or the one line to which all members are parallel; each of unit length.</param>
internal sealed record FloorFreedoms(IReadOnlyList<FloorMotion> Sways, bool HasTwist)
{
    /// <summary>Members within about half a degree, or lines within a hundredth of the plan's size, count as one.</summary>
    private const double Independence = 0.01;

    public IReadOnlyList<FloorMotion> All => HasTwist ? [.. Sways, new(0, 0, 1)] : Sways;

    public int Count => Sways.Count + (HasTwist ? 1 : 0);

    /// <summary>A single inclined line goes by the name of the nearer axis.</summary>
    public IReadOnlyList<PlanDirection> Directions =>
        [.. Sways.Select(sway => Math.Abs(sway.X) >= Math.Abs(sway.Y) ? PlanDirection.X : PlanDirection.Y)];

    public int IndexOf(PlanDirection direction) => Directions.ToList().IndexOf(direction);

    /// <exception cref="BuildingException">A storey lacks a resistance that others have.</exception>
    public static FloorFreedoms Of(IReadOnlyList<PlaneMember> members, IReadOnlyList<Floor> floors, bool isJoined)
    {
        var plan = floors[0].Plan;
        var hasPositions = members.All(member => member.Place.HasPosition);
        var (sways, all) = Ranks(members, plan, hasPositions);
        foreach (var floor in floors)
        {
            var present = members.Where(member => member.IsIn(floor.Storey)).ToList();
            var (storeySways, storeyAll) = Ranks(present, plan, hasPositions);

            // In a joined model, rectangular columns also resist across their frame.
            var hasColumns = isJoined && present.Exists(member => member.Frames.Count > 0
                && member.Frames[floor.Storey - member.FromStorey].Columns.All(column => column.Turned is not null));
            if (!hasColumns && (storeySways < sways || storeyAll < all))
                throw Mechanism(floor.Storey, present, lacksSway: storeySways < sways);
        }

        var first = members[0].Place;
        var sign = Math.Abs(first.Cos) >= Math.Abs(first.Sin) ? Math.Sign(first.Cos) : Math.Sign(first.Sin);
        return new(sways == 2 ? [new(1, 0, 0), new(0, 1, 0)] : [new(sign * first.Cos, sign * first.Sin, 0)], all > sways);
    }

    private static (int Sways, int All) Ranks(IReadOnlyList<PlaneMember> members, PlanRectangle plan, bool hasPositions)
    {
        var sizeM = Math.Max(plan.XM, plan.YM);
        var lines = members.Select(member => FloorMotion.FeltBy(member.Place, plan.CentreXM, plan.CentreYM)).ToList();
        var sways = Rank(lines.Select(line => line with { Twist = 0 }));
        return (sways, hasPositions ? Rank(lines.Select(line => line with { Twist = line.Twist / sizeM })) : sways);
    }

    /// <summary>Gram and Schmidt's process, counting the lines that add something.</summary>
    private static int Rank(IEnumerable<FloorMotion> lines)
    {
        List<FloorMotion> basis = [];
        foreach (var line in lines)
        {
            var rest = line;
            foreach (var known in basis)
            {
                var share = rest.Dot(known) / known.Dot(known);
                rest = new(rest.X - (share * known.X), rest.Y - (share * known.Y), rest.Twist - (share * known.Twist));
            }

            if (rest.Dot(rest) > Independence * Independence)
                basis.Add(rest);
        }

        return basis.Count;
    }

    private static BuildingException Mechanism(int storey, List<PlaneMember> present, bool lacksSway)
    {
        var cause = Phrase.Of(
            present.Count == 0 ? "mechanism.empty"
            : !lacksSway ? "mechanism.twist"
            : present[0].Place.Sin == 0 ? "mechanism.y"
            : present[0].Place.Cos == 0 ? "mechanism.x"
            : "mechanism.across");
        return new(Finding.Serious("storey-mechanism", ("cause", cause)), Elevations.StoreyLabel(storey));
    }
}
