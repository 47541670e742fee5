using AmbientVib.Structures.Joined;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.PilotiPeriods;

/// <summary>How the first period answers to a change in one stiffness, with the masses kept (Yoo 2021).</summary>
/// <param name="Stiffness">"frame-shear", "wall-bending" or "wall-shear".</param>
/// <param name="Change">Of that stiffness, as a fraction.</param>
/// <param name="PeriodChange">Of the eigenvalue period, as a fraction.</param>
/// <param name="HeightWeightedChange">Of the height-weighted period, where the building has one.</param>
internal sealed record PeriodSensitivity(
    PlanDirection Direction, string Stiffness, double Change, double PeriodS, double PeriodChange, double? HeightWeightedChange)
{
    public static IReadOnlyList<double> Changes { get; } = [-0.10, -0.05, 0.05, 0.10];

    /// <summary>On a fixed base, as in the paper.</summary>
    public static IReadOnlyList<PeriodSensitivity> Of(Building building, BuildingModel described)
    {
        building = building with { Soil = null, KeepsMembersApart = described.Joined is null };
        var reference = described.OnFixedBase();
        var periodWith = reference.Joined is { } joined ? ByEnergy(reference, joined) : BySolving(building);
        List<PeriodSensitivity> results = [];
        void Vary(string stiffness, Func<double, StiffnessChange> changeOf, Func<ContinuumPeriods, double?> weighted)
        {
            foreach (var fraction in Changes)
            {
                var change = changeOf(1 + fraction);
                foreach (var direction in reference.Directions)
                {
                    var periodS = periodWith(change, direction);
                    var weightedRatio = weighted(ContinuumPeriods.Of(building, reference, direction, change))
                        / weighted(ContinuumPeriods.Of(building, reference, direction, StiffnessChange.None));
                    var ratio = periodS / reference.Fundamental(direction).PeriodS;
                    results.Add(new(direction, stiffness, fraction, periodS, ratio - 1, weightedRatio - 1));
                }
            }
        }

        Vary("frame-shear", factor => new(FrameShear: factor), periods => periods.HeightWeightedS);
        Vary("wall-bending", factor => new(WallBending: factor), periods => periods.HeightWeightedBendingS);
        Vary("wall-shear", factor => new(WallShear: factor), periods => periods.HeightWeightedS);
        return [.. results.OrderBy(result => result.Direction)];
    }

    private static Func<StiffnessChange, PlanDirection, double> BySolving(Building building) =>
        (change, direction) => BuildingModel.Of(building, change).Fundamental(direction).PeriodS;

    /// <summary>
    /// A mesh is too slow to solve twelve times over. With the mode's forces held, each part's strain energy goes as one over
    /// its stiffness, and the squared period as their sum. That is exact to first order, and for parts in series.
    /// </summary>
    private static Func<StiffnessChange, PlanDirection, double> ByEnergy(BuildingModel model, JoinedStructure joined)
    {
        var energies = model.Directions.ToDictionary(
            direction => direction,
            direction => joined.Energy([.. model.MotionsOf(model.Fundamental(direction).Vector).Select(model.AboutOrigin)]));
        return (change, direction) =>
        {
            var (mode, energy) = (model.Fundamental(direction), energies[direction]);
            var addedJ = (energy.FramesJ * ((1 / change.FrameShear) - 1)) + (energy.WallBendingJ * ((1 / change.WallBending) - 1))
                + (energy.WallShearJ * ((1 / change.WallShear) - 1));
            return mode.PeriodS * Math.Sqrt(1 + (addedJ / (mode.AngularFrequency * mode.AngularFrequency / 2)));
        };
    }
}
