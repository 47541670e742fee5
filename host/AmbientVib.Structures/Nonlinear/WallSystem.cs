using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>The walls of one direction on a fixed base, tied by floors that move only that way.</summary>
internal sealed class WallSystem
{
    /// <summary>A member within about three degrees of square to the shaking takes no part.</summary>
    private const double LeastCosine = 0.05;

    public WallSystem(IReadOnlyList<Floor> floors, IReadOnlyList<YieldingWall> walls)
    {
        (Floors, Walls) = (floors, walls);
        Elastic = Linear(ByWallAndStorey((_, _) => 1));
    }

    public IReadOnlyList<Floor> Floors { get; }

    public IReadOnlyList<YieldingWall> Walls { get; }

    /// <summary>Before any yield. Its one direction is called x.</summary>
    public BuildingModel Elastic { get; }

    public double FirstPeriodS => Elastic.Modes[0].PeriodS;

    public static WallSystem Of(Building building, BuildingModel model, PlanDirection direction)
    {
        var members = MembersAlong(model, direction).ToList();
        foreach (var (member, _) in members)
        {
            if (Unfitness(member, building) is { } cause)
            {
                throw new BuildingException(
                    Finding.Serious("nonlinear-member-unfit", ("cause", cause)),
                    Elevations.StoreyLabel(member.FromStorey));
            }
        }

        return new(model.Floors, [.. members.Select(each => YieldingWall.Of(each.Member, each.Cosine, building, model.Floors))]);
    }

    public static IEnumerable<(PlaneMember Member, double Cosine)> MembersAlong(BuildingModel model, PlanDirection direction)
    {
        var name = ModeKinds.Of(direction).Name();
        var line = model.Directions.Contains(direction)
            ? model.Freedoms.Sways[model.Freedoms.IndexOf(direction)]
            : throw new BuildingException(Finding.Serious("nonlinear-no-wall", ("direction", name)));
        return model.Members.Select(member => (Member: member, Cosine: FloorMotion.FeltBy(member.Place, 0, 0).Dot(line)))
            .Where(each => Math.Abs(each.Cosine) >= LeastCosine);
    }

    /// <summary>The equivalent linear model, for each wall's bending stiffness factor in each storey.</summary>
    public BuildingModel Linear(double[][] bendingFactors) =>
        new(Floors, [.. Walls.Select((wall, w) => wall.Linear(bendingFactors[w]))], new([new(1, 0, 0)], HasTwist: false), []);

    /// <summary>One array for each wall, with one value for each of its storeys. Both count from 0.</summary>
    public double[][] ByWallAndStorey(Func<int, int, double> value) =>
        [.. Walls.Select((wall, w) => wall.Storeys.Select((_, i) => value(w, i)).ToArray())];

    private static Phrase? Unfitness(PlaneMember member, Building building)
    {
        if (!member.IsWall)
            return Phrase.Of("unfit.frame", ("member", member.Label));
        if (member.FromStorey > 1)
            return Phrase.Of("unfit.raised", ("member", member.Label));
        if (member.Walls.Any(wall => Masonry.Makes(wall, building)))
            return Phrase.Of("unfit.masonry", ("member", member.Label));
        return member.Walls.Any(wall => wall.IsSpring)
            ? Phrase.Of("unfit.spring", ("member", member.Label))
            : null;
    }
}
