using AmbientVib.Structures.Joined;
using NumFlat;

namespace AmbientVib.Structures.Models;

/// <summary>The stiffness matrix of a model's floors.</summary>
internal static class FloorStiffness
{
    public static Mat<double> Assemble(BuildingModel model) =>
        model.Joined is { } joined ? OfJoined(model, joined) : OfMembers(model);

    private static Mat<double> OfJoined(BuildingModel model, JoinedStructure joined)
    {
        var factors = model.JoinedFactors;
        var toOrigin = new Mat<double>(3 * model.Floors.Count, model.Size);
        for (var floor = 0; floor < model.Floors.Count; floor++)
        {
            foreach (var (k, unit) in model.Freedoms.All.Index())
            {
                var scaled = new FloorMotion(
                    unit.X * Math.Sqrt(factors.X), unit.Y * Math.Sqrt(factors.Y), unit.Twist * Math.Sqrt(factors.Twist));
                var (row, column) = (3 * floor, model.IndexOf(floor, k));
                (toOrigin[row, column], toOrigin[row + 1, column], toOrigin[row + 2, column]) = model.AboutOrigin(scaled, floor);
            }
        }

        return toOrigin.Transpose() * joined.Stiffness(model.Floors.Count) * toOrigin;
    }

    /// <summary>Sums the members in terms of storey drifts about one point, then changes to the floors' own freedoms.</summary>
    private static Mat<double> OfMembers(BuildingModel model)
    {
        var origin = model.Floors[0].Plan;
        var freedoms = model.Freedoms.All;
        var byDrifts = new Mat<double>(model.Size, model.Size);
        foreach (var member in model.Members)
        {
            var felt = FloorMotion.FeltBy(member.Place, origin.CentreXM, origin.CentreYM);
            for (var a = 0; a < freedoms.Count; a++)
            {
                for (var b = 0; b < freedoms.Count; b++)
                    Add(byDrifts, model, member, (a, b), member.Factor * felt.Dot(freedoms[a]) * felt.Dot(freedoms[b]));
            }
        }

        var toDrifts = DriftsOfFloors(model, origin);
        return toDrifts.Transpose() * byDrifts * toDrifts;
    }

    /// <summary>
    /// With the soil's springs in series: the inverse of (inverse(K) + 11'/sway + HH'/rocking), which is eq. 11 of Kim,
    /// Kim and Hong (2001). Sherman and Morrison's formula gives it without inverting.
    /// </summary>
    public static Mat<double> WithSoil(BuildingModel model)
    {
        var stiffness = model.FixedBaseStiffness;
        foreach (var springs in model.Springs)
        {
            var freedom = model.Freedoms.IndexOf(springs.Direction);
            stiffness = InSeries(stiffness, springs.SwayNPerM, RigidMotion(model, freedom, _ => 1));
            stiffness = InSeries(stiffness, springs.RockingNmPerRad, RigidMotion(model, freedom, floor => floor.ElevationM));
        }

        return stiffness;
    }

    private static void Add(
        Mat<double> matrix, BuildingModel model, PlaneMember member, (int Row, int Column) freedom, double weight)
    {
        if (weight == 0)
            return;
        var (storeys, step) = (member.Storeys, model.Freedoms.Count);
        var (row, column) =
            (model.IndexOf(member.FromStorey - 1, freedom.Row), model.IndexOf(member.FromStorey - 1, freedom.Column));
        var entries = matrix.Memory.Span;
        for (var j = 0; j < storeys; j++)
        {
            var start = ((column + (j * step)) * matrix.Stride) + row;
            for (var i = 0; i < storeys; i++)
                entries[start + (i * step)] += weight * member.DriftStiffness[j, i];
        }
    }

    private static Mat<double> DriftsOfFloors(BuildingModel model, PlanRectangle origin)
    {
        var matrix = new Mat<double>(model.Size, model.Size);
        void Set(int floor, int driftFreedom, int floorFreedom, double value)
        {
            matrix[model.IndexOf(floor, driftFreedom), model.IndexOf(floor, floorFreedom)] = value;
            if (floor + 1 < model.Floors.Count)
                matrix[model.IndexOf(floor + 1, driftFreedom), model.IndexOf(floor, floorFreedom)] = -value;
        }

        var sways = model.Freedoms.Sways;
        for (var floor = 0; floor < model.Floors.Count; floor++)
        {
            for (var freedom = 0; freedom < model.Freedoms.Count; freedom++)
                Set(floor, freedom, freedom, 1);

            // A twist about the floor's own centre also moves the origin.
            var plan = model.Floors[floor].Plan;
            var originMoves = new FloorMotion(plan.CentreYM - origin.CentreYM, origin.CentreXM - plan.CentreXM, 0);
            for (var sway = 0; model.Freedoms.HasTwist && sway < sways.Count; sway++)
                Set(floor, sway, sways.Count, originMoves.Dot(sways[sway]));
        }

        return matrix;
    }

    private static Vec<double> RigidMotion(BuildingModel model, int freedom, Func<Floor, double> movement)
    {
        var motion = new Vec<double>(model.Size);
        for (var floor = 0; floor < model.Floors.Count; floor++)
            motion[model.IndexOf(floor, freedom)] = movement(model.Floors[floor]);
        return motion;
    }

    private static Mat<double> InSeries(Mat<double> stiffness, double spring, Vec<double> motion)
    {
        var forces = stiffness * motion;
        return stiffness - (forces.Outer(forces) / (spring + motion.Dot(forces)));
    }
}
