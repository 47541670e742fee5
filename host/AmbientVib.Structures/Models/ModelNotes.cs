using AmbientVib.Structures.Members;
using static System.FormattableString;

namespace AmbientVib.Structures.Models;

/// <summary>What a model takes for granted and what it leaves out, as sentences for whoever signs under it.</summary>
internal static class ModelNotes
{
    /// <summary>A first period this long is beyond any building that stands.</summary>
    private const double LongestCrediblePeriodS = 15;

    private const int MostNamesListed = 6;

    public static IEnumerable<string> Assumptions(Building building, BuildingModel model)
    {
        yield return "The model is linear, with rigid floors that carry all the mass. Gravity does not soften it (no P-delta).";
        foreach (var assumption in MemberAssumptions(building, model))
            yield return assumption;
        if (model.Freedoms.HasTwist)
            yield return PlanAssumption(building, model.Floors[0].Plan);
        yield return model.Springs.Count == 0 ? "The base is fixed." : SoilAssumption(building, model.Floors[0].Plan);
    }

    private static IEnumerable<string> MemberAssumptions(Building building, BuildingModel model)
    {
        var state = building.StiffnessFactor == 1
            ? "are uncracked"
            : Invariant($"have {building.StiffnessFactor:G3} of their gross stiffness");
        yield return $"Sections {state}, unless a member has its own stiffness_factor. Partitions, stairs and "
            + "cladding add no stiffness.";
        var walls = model.Members.SelectMany(member => member.Walls).ToList();
        if (walls.Any(wall => wall.StoreyStiffnessNPerM is null))
        {
            yield return "Walls are Timoshenko cantilevers with 5/6 of the web as shear area. They resist only in their own "
                + "plane, flanges included, and slabs, lintels and corners do not couple them.";
        }

        if (walls.Any(wall => wall.StoreyStiffnessNPerM is not null || wall.IsFixedAtFloors))
            yield return "Walls fixed at the floors, or given a storey stiffness, act storey by storey as shear springs.";
        if (building.Frames.Count > 0)
            yield return "Frames are plane, on their centre lines, with no rigid joint zones and no help from the slab.";
        if (model.Members.Where(member => member.FromStorey > 1).ToList() is [_, ..] raised)
        {
            yield return $"Members that begin above the base ({List(raised.Select(member => member.Name))}) are fixed in a floor "
                + "that does not tilt, which makes a slender building on columns too stiff.";
        }
    }

    public static IEnumerable<Finding> Findings(Building building, BuildingModel model)
    {
        foreach (var note in building.ReadingNotes)
            yield return note;
        if (model.Freedoms.Sways is [var only])
        {
            var (kept, lost) = model.Directions[0] == PlanDirection.X ? ("x", "y") : ("y", "x");
            yield return only.X * only.Y == 0
                ? $"No member has stiffness along {lost}, so that direction is left out."
                : Invariant($"All members lie at {double.RadiansToDegrees(Math.Atan2(only.Y, only.X)):0.#} degrees to x. ")
                    + $"The direction across them is left out, and '{kept}' here means along them.";
        }

        if (!model.Freedoms.HasTwist)
        {
            yield return NoTwistWarning(model);
        }
        else if (building.CentreXM is null && building.StoreyGroups.All(group => group.CentreXM is null))
        {
            yield return "The centre of mass is taken at the middle of the members' extent. Torsion depends on it: "
                + "give centre_x_m and centre_y_m.";
        }

        var elevations = Elevations.Of(building);
        var tooLow = MemberStack.OfWalls(building, elevations).Where(stack => stack.ByStorey.Count == 0)
            .Select(stack => stack.Place.Name ?? $"wall {stack.Lowest.Number}")
            .ToList();
        if (tooLow.Count > 0)
            yield return $"Walls that reach no floor are left out: {List(tooLow)}.";
        if (model.Modes[0].PeriodS > LongestCrediblePeriodS)
        {
            yield return Invariant($"A first period of {model.Modes[0].PeriodS:G3} s is not credible: members are ")
                + "missing, or a unit is wrong.";
        }
    }

    private static string NoTwistWarning(BuildingModel model)
    {
        var unplaced = model.Members.Where(member => !member.Place.HasPosition).ToList();
        if (unplaced.Count == 0)
            return "The members' planes all meet in one line, so torsion is left out. A real plan like this is unstable.";
        return unplaced.Count == model.Members.Count
            ? "The members have no positions (x_m, y_m), so the model has no torsion."
            : $"Some members have no position ({List(unplaced.Select(member => member.Name))}), so the model has no torsion.";
    }

    private static string PlanAssumption(Building building, PlanRectangle plan)
    {
        var source = building.PlanXM is null || building.PlanYM is null ? " (inferred: give plan_x_m and plan_y_m)" : "";
        return Invariant($"The first floor's mass is spread evenly over {plan.XM:0.0#} by {plan.YM:0.0#} m{source}, ")
            + Invariant($"centred at x = {plan.CentreXM:0.0#} m, y = {plan.CentreYM:0.0#} m.");
    }

    private static string SoilAssumption(Building building, PlanRectangle plan)
    {
        var foundation = building.Foundation.Count == 0
            ? Invariant($"With no foundation given, it is a mat of {plan.XM:0.0#} by {plan.YM:0.0#} m on the surface. ")
            : "";
        return foundation + "The foundation is rigid and massless, on static sway and rocking springs of a uniform half-space. "
            + "It does not twist, the floors have no rocking inertia, and the soil adds no damping.";
    }

    private static string List(IEnumerable<string> names)
    {
        var all = names.ToList();
        var more = all.Count > MostNamesListed ? $" and {all.Count - MostNamesListed} more" : "";
        return string.Join(", ", all.Take(MostNamesListed)) + more;
    }
}
