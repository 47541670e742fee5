using System.Runtime.CompilerServices;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Joined.Solver;

namespace AmbientVib.Structures.Joined.Elements;

/// <summary>A finite element: a stiffness against its own movements, each of which is a sum of freedoms.</summary>
internal class Element
{
    /// <summary>Holds a node against a tilt that no element resists, such as a shell's about its own normal.</summary>
    private const double TiltRestraint = 1e-9;

    private readonly double[,] stiffness;
    private readonly (int Movement, int Freedom, double Weight)[] terms;

    public Element(IReadOnlyList<Term[]> movements, double[,] stiffness, PlanPoint centre)
    {
        (this.stiffness, Centre) = (stiffness, centre);
        Freedoms = [.. movements.SelectMany(sum => sum).Select(term => term.Freedom).Distinct()];
        terms = [.. movements.SelectMany(
            (sum, i) => sum.Select(term => (i, Array.IndexOf(Freedoms, term.Freedom), term.Weight)))];
    }

    public long[] Freedoms { get; }

    public PlanPoint Centre { get; }

    /// <summary>A slab's forces are not reported, so its elements need not be kept.</summary>
    public bool IsSlab { get; init; }

    /// <summary>The lower triangle, over <see cref="Freedoms"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Stiffness()
    {
        var triangle = new double[Freedoms.Length][];
        for (var i = 0; i < triangle.Length; i++)
            triangle[i] = new double[i + 1];
        foreach (var row in terms)
        {
            foreach (var column in terms)
            {
                if (column.Freedom <= row.Freedom)
                {
                    triangle[row.Freedom][column.Freedom] += row.Weight * column.Weight * stiffness[row.Movement,
                        column.Movement];
                }
            }
        }

        for (var i = 0; i < triangle.Length; i++)
        {
            if (Freedom.MovementOf(Freedoms[i]) is Movement.TiltAlong or Movement.TiltAcross)
                triangle[i][i] *= 1 + TiltRestraint;
        }

        return triangle;
    }

    /// <summary>Its own movements, for these values of its freedoms.</summary>
    public double[] Movements(double[] values)
    {
        var movements = new double[stiffness.GetLength(0)];
        foreach (var term in terms)
            movements[term.Movement] += term.Weight * values[term.Freedom];
        return movements;
    }

    /// <summary>The force that goes with one of its movements.</summary>
    public double Force(int movement, double[] movements)
    {
        double force = 0;
        for (var j = 0; j < movements.Length; j++)
            force += stiffness[movement, j] * movements[j];
        return force;
    }

    public double EnergyJ(double[] movements) => movements.Select((moved, i) => moved * Force(i, movements)).Sum() / 2;

    /// <summary>The horizontal force that it puts on the floor beneath; none if it does not stand on that floor.</summary>
    public PlanPoint FootShearN(double[] movements)
    {
        var (alongX, alongY) =
            (Freedom.Of(0, 0, Freedom.RigidFloor, Movement.Along), Freedom.Of(0, 0, Freedom.RigidFloor, Movement.Across));
        PlanPoint shearN = default;
        foreach (var (movement, index, weight) in terms)
        {
            if (Freedoms[index] == alongX || Freedoms[index] == alongY)
                shearN -= weight * Force(movement, movements) * (Freedoms[index] == alongX ? new PlanPoint(1, 0) : new(0, 1));
        }

        return shearN;
    }

    /// <summary>Adds a spring that stretches by a weighted sum of movements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddSpring(double[,] matrix, double spring, ReadOnlySpan<double> weights)
    {
        for (var i = 0; i < weights.Length; i++)
        {
            for (var j = 0; weights[i] != 0 && j < weights.Length; j++)
                matrix[i, j] += spring * weights[i] * weights[j];
        }
    }
}
