using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Demand;

/// <summary>The codes' rules for sharing a base shear among the floors. Each gives shares that add up to 1.</summary>
internal static class ForceDistribution
{
    /// <summary>ATC 3-06, ASCE 7 and KDS 41 17 00: w h^k, with k from 1 at 0.5 s to 2 at 2.5 s.</summary>
    public static double[] Exponent(IReadOnlyList<Floor> floors, double periodS) =>
        PowerOfHeight(floors, ExponentAt(periodS));

    public static double ExponentAt(double periodS) => Math.Clamp(1 + ((periodS - 0.5) / 2), 1, 2);

    /// <summary>UBC-97: w h, after a force of 0.07 T V at the roof, which is at most 0.25 V and none up to 0.7 s.</summary>
    public static double[] Ubc97(IReadOnlyList<Floor> floors, double periodS)
    {
        var roofShare = periodS <= 0.7 ? 0 : Math.Min(0.07 * periodS, 0.25);
        var shares = PowerOfHeight(floors, 1).Select(share => share * (1 - roofShare)).ToArray();
        shares[^1] += roofShare;
        return shares;
    }

    public static double[] PowerOfHeight(IReadOnlyList<Floor> floors, double exponent)
    {
        var weights = floors.Select(floor => floor.MassKg * Math.Pow(floor.ElevationM, exponent)).ToList();
        var sum = weights.Sum();
        return [.. weights.Select(weight => weight / sum)];
    }
}
