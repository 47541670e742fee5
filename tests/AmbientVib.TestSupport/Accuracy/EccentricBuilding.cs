using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using MathNet.Numerics.LinearAlgebra;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>A mode of unit modal mass. Each triple is along x, along y and about the vertical.</summary>
/// <param name="Roof">Its shape at the roof's centre. A turn is given as the motion at the radius of gyration.</param>
/// <param name="Participation">The shape summed over the floors, by which the ground drives it.</param>
/// <param name="WindLoad">The same sum weighted by the wind's pressure, which grows with height.</param>
/// <param name="Energy">The shares of its kinetic energy.</param>
public sealed record MechanicalMode(
    double FrequencyHz, double DampingRatio, double[] Roof, double[] Participation, double[] WindLoad, double[] Energy);

/// <summary>
/// Rigid floors on walls and frames of random stiffness and place, and the modes that follow from them. Nothing is assumed of
/// the modes' order: where the members crowd the centre, torsion comes first. It shares no code with the product's model.
/// </summary>
public sealed class EccentricBuilding
{
    private const double StoreyHeightM = 3;

    public EccentricBuilding(Synthetic random)
    {
        var storeys = (int)random.LogBetween(3, 31);
        (HeightM, LengthM, WidthM) = (storeys * StoreyHeightM, random.Between(15, 60), random.Between(10, 25));
        var stiffness = Matrix<double>.Build.Dense(3 * storeys, 3 * storeys);
        var spread = random.Between(0.45, 1);
        AddPlanes(stiffness, random, axis: 0, spread * WidthM, 1);
        AddPlanes(stiffness, random, axis: 1, spread * LengthM, random.LogBetween(0.35, 2.8));

        // Measured periods scatter about a sixtieth of the height in metres.
        var eigen = stiffness.Evd(Symmetricity.Symmetric);
        var scaleHz = 60 / HeightM * random.LogBetween(0.65, 1.3) / Math.Sqrt(eigen.EigenValues[0].Real);
        Modes = [.. Enumerable.Range(0, 3 * storeys).Select(mode => ModeOf(
            scaleHz * Math.Sqrt(eigen.EigenValues[mode].Real), random.LogBetween(0.008, 0.05), eigen.EigenVectors.Column(mode)))];
    }

    public double HeightM { get; }

    public double LengthM { get; }

    public double WidthM { get; }

    public double GyrationRadiusM => Math.Sqrt(((LengthM * LengthM) + (WidthM * WidthM)) / 12);

    /// <summary>By rising frequency.</summary>
    public IReadOnlyList<MechanicalMode> Modes { get; }

    /// <summary>Of the three lowest modes, the one that moves most that way.</summary>
    public MechanicalMode FundamentalAlong(Axis axis) => Modes.Take(3).MaxBy(mode => mode.Energy[(int)axis]);

    private static MechanicalMode ModeOf(double hz, double dampingRatio, Vector<double> shape)
    {
        var storeys = shape.Count / 3;
        double[] Sums(Func<double, double, double> term) => [.. Enumerable.Range(0, 3).Select(axis =>
            Enumerable.Range(0, storeys).Sum(floor => term(shape[(axis * storeys) + floor], (floor + 1.0) / storeys)))];
        return new(
            hz,
            dampingRatio,
            Sums((value, height) => height == 1 ? value : 0),
            Sums((value, _) => value),
            Sums((value, height) => value * Math.Pow(height, 0.4)),
            Sums((value, _) => value * value));
    }

    /// <summary>
    /// Two to four planes, each in its own strip of the plan. A plane's top deflects 1 / share under a load there.
    /// </summary>
    private void AddPlanes(Matrix<double> stiffness, Synthetic random, int axis, double spanM, double total)
    {
        var (storeys, count) = (stiffness.RowCount / 3, random.Random.Next(2, 5));
        var bendingShare = random.Random.Next(3) / 2.0;
        for (var plane = 0; plane < count; plane++)
        {
            var isWall = random.Random.NextDouble() < bendingShare;
            var flexibility = Matrix<double>.Build.Dense(storeys, storeys, (row, column) =>
            {
                double low = (Math.Min(row, column) + 1.0) / storeys, high = (Math.Max(row, column) + 1.0) / storeys;
                return isWall ? (0.1 * low) + (0.45 * low * low * ((3 * high) - low)) : low;
            });
            var own = flexibility.Inverse() * (total / count * random.LogBetween(0.75, 1.33));
            var arm = spanM * ((plane / (count - 1.0)) - 0.5 + random.Between(-0.08, 0.08)) / GyrationRadiusM;
            (int Block, double Factor)[] moves = [(axis, 1), (2, axis == 0 ? -arm : arm)];
            foreach (var (row, column) in moves.SelectMany(row => moves.Select(column => (row, column))))
            {
                var block = stiffness.SubMatrix(row.Block * storeys, storeys, column.Block * storeys, storeys);
                stiffness.SetSubMatrix(row.Block * storeys, column.Block * storeys, block + (own * (row.Factor * column.Factor)));
            }
        }
    }
}
