using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>What a model takes for granted and what it leaves out, for whoever signs under it.</summary>
internal static class ModelNotes
{
    /// <summary>A first period this long is beyond any building that stands.</summary>
    private const double LongestCrediblePeriodS = 15;

    /// <summary>Periods within this ratio of each other give about the same force.</summary>
    private const double DistinctPeriods = 1.1;

    public static IEnumerable<Phrase> Assumptions(Building building, BuildingModel model)
    {
        yield return Phrase.Of("assume.linear");
        yield return Phrase.Of("assume.stiffness", ("factor", building.StiffnessFactor));
        foreach (var assumption in model.Joined is { } joined ? OfJoined(building, model, joined.Size)
            : OfSeparate(building, model))
        {
            yield return assumption;
        }

        var plan = model.Floors[0].Plan;
        if (model.Freedoms.HasTwist)
        {
            yield return Phrase.Of(
                "assume.mass", ("xM", plan.XM), ("yM", plan.YM), ("centreXM", plan.CentreXM), ("centreYM", plan.CentreYM));
            if (building.PlanXM is null || building.PlanYM is null)
                yield return Phrase.Of("assume.plan-inferred");
        }

        yield return Phrase.Of(model.Springs.Count == 0 ? "assume.fixed-base" : "assume.soil");
        if (model.Springs.Count > 0 && building.Foundation.Count == 0)
            yield return Phrase.Of("assume.mat", ("xM", plan.XM), ("yM", plan.YM));
    }

    public static IEnumerable<Finding> Findings(Building building, BuildingModel model) =>
    [
        .. building.ReadingNotes, .. CouplingFindings(building, model), .. model.Joined?.Findings ?? [],
        .. FreedomFindings(building, model), .. MemberFindings(building, model),
    ];

    /// <summary>For a model whose members stand apart.</summary>
    public static IEnumerable<Finding> OpeningFindings(Building building) =>
        building.Lintels.Count > 0 || building.Walls.Concat(building.UpperWalls).Any(wall => wall.Openings.Count > 0)
            ? [Finding.Caution("openings-ignored")]
            : [];

    private static IEnumerable<Phrase> OfJoined(Building building, BuildingModel model, MeshSize size)
    {
        if (model.Members.Any(member => member.IsWall))
            yield return Phrase.Of("assume.shells", ("sizeM", size.LongestM));
        if (model.Floors.Select(floor => Slab.Of(building, floor.Storey)).OfType<Slab>().ToList() is [_, ..] slabs)
        {
            yield return Phrase.Of("assume.slabs", ("thicknessesM", slabs.Select(slab => slab.ThicknessM).Distinct().ToList()),
                ("factor", building.SlabStiffnessFactor ?? building.StiffnessFactor));
            if (slabs.Exists(slab => slab.Outline is null))
                yield return Phrase.Of("assume.slab-rectangle");
        }

        if (building.Frames.Count > 0)
            yield return Phrase.Of("assume.space-frames");
    }

    private static IEnumerable<Phrase> OfSeparate(Building building, BuildingModel model)
    {
        var walls = model.Members.SelectMany(member => member.Walls).ToList();
        if (walls.Exists(wall => wall.StoreyStiffnessNPerM is null))
            yield return Phrase.Of("assume.cantilevers");
        if (walls.Exists(wall => wall.IsSpring))
            yield return Phrase.Of("assume.springs");
        if (building.Frames.Count > 0)
            yield return Phrase.Of("assume.plane-frames");
        if (model.Members.Any(member => member.FromStorey > 1))
            yield return Phrase.Of("assume.raised");
    }

    private static IEnumerable<Finding> CouplingFindings(Building building, BuildingModel model)
    {
        if (model.LeavesWallsUncoupled(building))
        {
            var advice = Phrase.Of(model.Coupling switch
            {
                Coupling.Joined => "coupling.add-slab",
                Coupling.NoPositions => "coupling.add-positions",
                Coupling.Declined => "coupling.allow",
                Coupling.Springs => "coupling.remove-springs",
                _ => "coupling.simplify",
            });
            yield return Finding.Serious("model-period-too-long", ("advice", advice));
        }
        else if (model.Joined is null && building.SlabThicknessM is not null)
        {
            yield return Finding.Caution("slab-ignored");
        }

        foreach (var finding in model.Joined is null ? OpeningFindings(building) : [])
            yield return finding;
        if (model.Joined?.Size is { } size && size.TipM > 1.5 * MeshSize.Standard.TipM)
            yield return Finding.Note("mesh-coarse", ("sizeM", size.LongestM));
    }

    private static IEnumerable<Finding> FreedomFindings(Building building, BuildingModel model)
    {
        if (model.Freedoms.Sways is [var only])
        {
            var (kept, lost) = model.Directions[0] == PlanDirection.X ? ("x", "y") : ("y", "x");
            yield return only.X * only.Y == 0
                ? Finding.Caution("direction-left-out", ("direction", lost))
                : Finding.Caution("members-all-inclined", ("angleDeg", double.RadiansToDegrees(Math.Atan2(only.Y, only.X))),
                    ("direction", kept));
        }

        foreach (var direction in model.Directions)
        {
            if (ModelMode.EvenSplit(model.Modes, direction) is var (longer, shorter)
                && longer.PeriodS > DistinctPeriods * shorter.PeriodS)
            {
                yield return Finding.Caution("sway-split", ("direction", ModeKinds.Of(direction).Name()),
                    ("longerS", longer.PeriodS), ("shorterS", shorter.PeriodS),
                    ("periodS", model.Fundamental(direction).PeriodS));
            }
        }

        var unplaced = model.Members.Where(member => !member.Place.HasPosition).ToList();
        if (model.Freedoms.HasTwist)
        {
            if (building.CentreXM is null && building.StoreyGroups.All(group => group.CentreXM is null))
                yield return Finding.Caution("mass-centre-assumed");
        }
        else if (unplaced.Count == 0)
        {
            yield return Finding.Caution("torsion-unresisted");
        }
        else
        {
            var finding = Finding.Caution("torsion-needs-positions");
            foreach (var subject in unplaced.Count == model.Members.Count ? [null]
                : unplaced.Select(member => (Phrase?)member.Label))
            {
                yield return finding.About(subject);
            }
        }
    }

    private static IEnumerable<Finding> MemberFindings(Building building, BuildingModel model)
    {
        foreach (var stack in MemberStack.OfWalls(building, Elevations.Of(building)).Where(stack => stack.ByStorey.Count == 0))
            yield return Finding.Caution("wall-reaches-no-floor").About(stack.Lowest.Label);
        if (model.Modes[0].PeriodS > LongestCrediblePeriodS)
            yield return Finding.Serious("model-period-implausible", ("periodS", model.Modes[0].PeriodS));
    }
}
