namespace AmbientVib.Structures.Models;

/// <summary>
/// Assembles a plane wall or frame and condenses its joints away, leaving storey shears in terms of storey drifts.
/// The degrees of freedom are numbered with the drifts first, then the joints'; <see cref="Fixed"/> is none.
/// </summary>
internal sealed class Condensation(int storeys, int jointFreedoms, int halfWidth)
{
    public const int Fixed = -1;

    private readonly double[,] drifts = new double[storeys, storeys];
    private readonly List<(int Joint, double Value)>[] couplings =
        [.. Enumerable.Range(0, storeys).Select(_ => new List<(int, double)>())];
    private readonly BandMatrix joints = new(jointFreedoms, halfWidth);

    /// <summary>A Timoshenko beam's stiffness across itself, with both ends held against rotation.</summary>
    public static double SwayNPerM(double lengthM, double bendingNm2, double shearN) =>
        1 / ((Math.Pow(lengthM, 3) / (12 * bendingNm2)) + (lengthM / shearN));

    public int Joint(int index) => storeys + index;

    /// <summary>A Timoshenko beam, whose end moves across it by <paramref name="chord"/>'s Plus less its Minus.</summary>
    public void AddBeam(double lengthM, double bendingNm2, double shearN, (int Plus, int Minus) chord, (int, int) turns) =>
        AddBeamSprings(lengthM, bendingNm2, SwayNPerM(lengthM, bendingNm2, shearN), chord, turns);

    /// <summary>A beam is two springs: bending with equal end moments carries the shear, and even bending carries none.</summary>
    public void AddBeamSprings(
        double lengthM, double bendingNm2, double swayNPerM, (int Plus, int Minus) chord, (int Start, int End) turns)
    {
        AddSpring(swayNPerM, (chord.Plus, 1), (chord.Minus, -1), (turns.Start, -lengthM / 2), (turns.End, -lengthM / 2));
        AddSpring(bendingNm2 / lengthM, (turns.End, 1), (turns.Start, -1));
    }

    /// <summary>A spring that stretches by a weighted sum of freedoms.</summary>
    public void AddSpring(double stiffness, params ReadOnlySpan<(int Freedom, double Weight)> stretch)
    {
        foreach (var (row, rowWeight) in stretch)
        {
            foreach (var (column, columnWeight) in stretch)
            {
                var value = stiffness * rowWeight * columnWeight;
                if (row == Fixed || column == Fixed)
                    continue;
                if (row < storeys && column < storeys)
                    drifts[row, column] += value;
                else if (row < storeys)
                    couplings[row].Add((column - storeys, value));
                else if (column >= storeys && column <= row)
                    joints[row - storeys, column - storeys] += value;
            }
        }
    }

    /// <summary>The shear in each storey for a unit drift of each, in N/m. Call it once.</summary>
    public double[,] Condense()
    {
        for (var unused = 0; unused < jointFreedoms; unused++)
        {
            if (joints[unused, unused] == 0)
                joints[unused, unused] = 1;
        }

        if (!joints.TryFactor())
            throw new BuildingException(Finding.Serious("frame-joints-free"));

        var moved = new double[jointFreedoms];
        for (var column = 0; column < storeys; column++)
        {
            Array.Clear(moved);
            foreach (var (joint, value) in couplings[column])
                moved[joint] += value;
            joints.Solve(moved);
            for (var row = 0; row < storeys; row++)
            {
                foreach (var (joint, value) in couplings[row])
                    drifts[row, column] -= value * moved[joint];
            }
        }

        return drifts;
    }
}
