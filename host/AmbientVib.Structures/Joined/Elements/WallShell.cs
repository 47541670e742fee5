using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Joined.Elements;

/// <summary>
/// An upright rectangle of wall. In its plane it is Wilson's Q6 membrane, which is exact in pure bending. Across its
/// plane it is the mean of its two divisions into plate triangles.
/// </summary>
internal sealed record ShellShape(double WidthM, double HeightM, double ThicknessM, Material Material)
{
    // A corner moves along the wall, up and across it, then has two slopes. The corners go anticlockwise from the foot's start.
    private const int PerCorner = 5, Size = 4 * PerCorner;

    private static readonly (int Side, int Level)[] Corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)];

    private double VolumeM3 => WidthM * HeightM * ThicknessM;

    /// <summary>Against equal strains both ways, in plane stress.</summary>
    private double BulkModulusPa => Material.ElasticModulusPa / (2 * (1 - Material.PoissonRatio));

    public double[,] Stiffness()
    {
        var matrix = new double[Size, Size];
        var unit = Enumerable.Range(0, Size).Select(
            i => StrainsOf([.. Enumerable.Range(0, Size).Select(j => i == j ? 1.0 : 0)])).ToList();
        void Add(double modulusPa, Func<Strains, double> strain) =>
            Element.AddSpring(matrix, modulusPa * VolumeM3, [.. unit.Select(strain)]);
        Add(BulkModulusPa, strains => strains.Along + strains.Up);
        Add(Material.ShearModulusPa, strains => strains.Along - strains.Up);
        Add(Material.ShearModulusPa, strains => strains.Shear);
        Add(Material.ElasticModulusPa / 3, strains => strains.AlongAtTop);
        Add(Material.ElasticModulusPa / 3, strains => strains.UpAtEnd);

        for (var first = 0; first < 4; first++)
        {
            int[] three = [first, (first + 1) % 4, (first + 2) % 4];
            var points =
                Array.ConvertAll(three, i => new PlanPoint(Corners[i].Side * WidthM / 2, Corners[i].Level * HeightM / 2));
            var plate = PlateTriangle.Stiffness(points, ThicknessM, Material);
            int At(int index) => (PerCorner * three[index / 3]) + 2 + (index % 3);
            for (var i = 0; i < 9; i++)
            {
                for (var j = 0; j < 9; j++)
                    matrix[At(i), At(j)] += plate[i, j] / 2;
            }
        }

        return matrix;
    }

    public double ShearEnergyJ(double[] movements) =>
        Material.ShearModulusPa * Math.Pow(StrainsOf(movements).Shear, 2) * VolumeM3 / 2;

    /// <summary>The greatest in its plane at the middles of its four edges, under these movements or their opposites.</summary>
    public double PrincipalTensionPa(double[] movements)
    {
        var strains = StrainsOf(movements);
        var meanPa = BulkModulusPa * (strains.Along + strains.Up);
        var halfDifferencePa = Material.ShearModulusPa * (strains.Along - strains.Up);
        double At(double alongPa, double upPa) => Math.Abs(meanPa + ((alongPa + upPa) / 2))
            + double.Hypot(halfDifferencePa + ((alongPa - upPa) / 2), Material.ShearModulusPa * strains.Shear);
        var (topPa, endPa) = (Material.ElasticModulusPa * strains.AlongAtTop, Material.ElasticModulusPa * strains.UpAtEnd);
        return Math.Max(Math.Max(At(topPa, 0), At(-topPa, 0)), Math.Max(At(0, endPa), At(0, -endPa)));
    }

    private Strains StrainsOf(double[] movements)
    {
        double along = 0, up = 0, shear = 0, alongAtTop = 0, upAtEnd = 0;
        for (var i = 0; i < 4; i++)
        {
            var ((side, level), u, w) = (Corners[i], movements[PerCorner * i], movements[(PerCorner * i) + 1]);
            along += side * u / (2 * WidthM);
            up += level * w / (2 * HeightM);
            shear += (level * u / (2 * HeightM)) + (side * w / (2 * WidthM));
            alongAtTop += side * level * u / (2 * WidthM);
            upAtEnd += side * level * w / (2 * HeightM);
        }

        return new(along, up, shear, alongAtTop, upAtEnd);
    }

    /// <summary>Those at the centre, and what the two bending modes add at an edge.</summary>
    private readonly record struct Strains(double Along, double Up, double Shear, double AlongAtTop, double UpAtEnd);
}

/// <param name="corners">Anticlockwise from the start of its foot.</param>
/// <param name="stiffness">That of its shape, which many elements share.</param>
internal sealed class WallShell(Trace wall, MeshNode[] corners, ShellShape shape, double[,] stiffness)
    : Element(MovementsOf(corners), stiffness, corners[0].Node.Point.Towards(corners[1].Node.Point, 0.5))
{
    public Trace Wall => wall;

    public ShellShape Shape => shape;

    private static Term[][] MovementsOf(MeshNode[] corners)
    {
        var along = (corners[1].Node.Point - corners[0].Node.Point).Unit;
        return
        [
            .. corners.SelectMany(
                node => new[] { node.Move(along), node.Rise, node.Move(along.Normal), node.Twist, node.Lean(along.Normal) }),
        ];
    }
}
