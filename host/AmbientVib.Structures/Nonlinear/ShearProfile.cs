using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>Shears over the height, from the lowest storey up.</summary>
/// <param name="WallsN">One array for each wall; empty where only the storeys' shears are known.</param>
internal sealed record ShearProfile(double[] StoreysN, double[][] WallsN)
{
    public double BaseN => StoreysN[0];

    /// <summary>One mode's, in a model whose walls stand apart along x.</summary>
    public static ShearProfile Of(BuildingModel model, ModalResponse response)
    {
        var analysis = new StaticAnalysis(model);
        var displacements = response.DisplacementsM.Select(displacementM => new FloorMotion(displacementM, 0, 0)).ToList();
        return new(response.ShearsN, [.. model.Members.Select(member => analysis.ShearsN(member, displacements))]);
    }

    /// <summary>Applies a rule to several profiles' values at each place. The walls' are kept only if all have them.</summary>
    public static ShearProfile Combine(IReadOnlyList<ShearProfile> profiles, Func<double[], double> rule)
    {
        double[] Across(Func<ShearProfile, double[]> part) =>
            [.. part(profiles[0]).Select((_, i) => rule([.. profiles.Select(profile => part(profile)[i])]))];
        var walls = profiles.Min(profile => profile.WallsN.Length);
        return new(
            Across(profile => profile.StoreysN),
            [.. Enumerable.Range(0, walls).Select(w => Across(profile => profile.WallsN[w]))]);
    }

    /// <summary>
    /// Jeon and Park's first measure (their Table 4), with its sign: above zero for an estimate that is too high.
    /// </summary>
    public static double BaseError(double[] estimateN, double[] referenceN) => (estimateN[0] / referenceN[0]) - 1;

    /// <summary>Their second (Table 5): the storeys' absolute errors, each weighted by its reference shear.</summary>
    public static double StoreyError(double[] estimateN, double[] referenceN) =>
        estimateN.Zip(referenceN, (estimate, reference) => Math.Abs(estimate - reference)).Sum() / referenceN.Sum();

    public ShearProfile Scaled(double factor) => Combine([this], values => factor * values[0]);
}
