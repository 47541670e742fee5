using System.Runtime.CompilerServices;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Joined.Elements;

/// <summary>
/// The discrete Kirchhoff-Mindlin triangle of Katili (1993), for thin and thick plates. Each corner has a deflection and
/// the slopes along x and y.
/// </summary>
internal static class PlateTriangle
{
    private const int Size = 9;

    public static Element OfSlab(PlanNode[] corners, double thicknessM, Material material)
    {
        var nodes = corners.Select(corner => new MeshNode(corner, Floor: 1, Row: 0));
        var points = Array.ConvertAll(corners, corner => corner.Point);
        return new(
            [.. nodes.SelectMany(node => new[] { node.Rise, node.Tilt(new(1, 0)), node.Tilt(new(0, 1)) })],
            Stiffness(points, thicknessM, material),
            1.0 / 3 * (points[0] + points[1] + points[2]))
        {
            IsSlab = true,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[,] Stiffness(PlanPoint[] corners, double thicknessM, Material material)
    {
        var poisson = material.PoissonRatio;
        var bendingNm = material.ElasticModulusPa * Math.Pow(thicknessM, 3) / (12 * (1 - (poisson * poisson)));
        var shearNPerM = Section.ShearAreaShare * material.ShearModulusPa * thicknessM;
        var twiceAreaM2 = (corners[1] - corners[0]).Cross(corners[2] - corners[0]);

        // Of the area coordinates.
        var gradients = new PlanPoint[3];
        for (var i = 0; i < 3; i++)
            gradients[i] = 1 / twiceAreaM2 * (corners[(i + 2) % 3] - corners[(i + 1) % 3]).Normal;

        var matrix = new double[Size, Size];
        var weightM2 = Math.Abs(twiceAreaM2) / 6;
        for (var opposite = 0; opposite < 3; opposite++)
        {
            // The middles of the three sides integrate the energy exactly.
            double[] at = [0.5, 0.5, 0.5];
            at[opposite] = 0;
            var strains = new Strains();
            for (var i = 0; i < 3; i++)
            {
                strains.Bend((3 * i) + 1, 1, new(1, 0), gradients[i]);
                strains.Bend((3 * i) + 2, 1, new(0, 1), gradients[i]);
                AddSide(strains, i, corners, gradients, at, bendingNm / shearNPerM);
            }

            Element.AddSpring(matrix, weightM2 * bendingNm * (1 + poisson) / 2, strains.Sum);
            Element.AddSpring(matrix, weightM2 * bendingNm * (1 - poisson) / 2, strains.Difference);
            Element.AddSpring(matrix, weightM2 * bendingNm * (1 - poisson) / 2, strains.Twist);
            Element.AddSpring(matrix, weightM2 * shearNPerM, strains.ShearX);
            Element.AddSpring(matrix, weightM2 * shearNPerM, strains.ShearY);
        }

        return matrix;
    }

    /// <summary>A side's chord less its ends' mean slope is shared, as in a Timoshenko beam, between bending and shear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddSide(
        Strains strains, int i, PlanPoint[] corners, PlanPoint[] gradients, double[] at, double bendingOverShearM2)
    {
        var j = (i + 1) % 3;
        var (lengthM, along) = (corners[j].DistanceTo(corners[i]), (corners[j] - corners[i]).Unit);
        var phi = 12 * bendingOverShearM2 / (lengthM * lengthM);
        var bulge = 6 / (1 + phi) * ((at[i] * gradients[j]) + (at[j] * gradients[i]));
        var shear = phi / (1 + phi) * lengthM * ((at[i] * gradients[j]) - (at[j] * gradients[i]));
        ReadOnlySpan<(int, double)> gap =
        [
            (3 * i, -1 / lengthM), ((3 * i) + 1, -along.X / 2), ((3 * i) + 2, -along.Y / 2),
            (3 * j, 1 / lengthM), ((3 * j) + 1, -along.X / 2), ((3 * j) + 2, -along.Y / 2),
        ];
        foreach (var (index, weight) in gap)
        {
            strains.Bend(index, weight, along, bulge);
            strains.ShearX[index] += weight * shear.X;
            strains.ShearY[index] += weight * shear.Y;
        }
    }

    /// <summary>
    /// At one point, for a unit of each movement: the curvatures' sum and difference, the twist and the shears.
    /// </summary>
    private sealed class Strains
    {
        public double[] Sum { get; } = new double[Size];

        public double[] Difference { get; } = new double[Size];

        public double[] Twist { get; } = new double[Size];

        public double[] ShearX { get; } = new double[Size];

        public double[] ShearY { get; } = new double[Size];

        public void Bend(int index, double weight, PlanPoint slope, PlanPoint gradient)
        {
            Sum[index] += weight * slope.Dot(gradient);
            Difference[index] += weight * ((slope.X * gradient.X) - (slope.Y * gradient.Y));
            Twist[index] += weight * ((slope.X * gradient.Y) + (slope.Y * gradient.X));
        }
    }
}
