using AmbientVib.Structures.Joined.Elements;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Joined.Solver;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using NumFlat;

namespace AmbientVib.Structures.Joined;

/// <summary>Strain energy by the three stiffnesses that Yoo (2021) varies. The rest of it is the slabs'.</summary>
internal readonly record struct StrainEnergy(double FramesJ, double WallBendingJ, double WallShearJ);

/// <summary>The walls, slabs and frames as one finite-element model, condensed to the movements of its rigid floors.</summary>
internal sealed class JoinedStructure
{
    /// <summary>
    /// Time goes as the cube of a floor's nodes and memory as their square, so a larger plan gets a coarser mesh. This is
    /// for a tower with few kinds of storey.
    /// </summary>
    private const int NodesAimedAt = 700;

    private const int TypicalKinds = 3;
    private const int MostCoarsenings = 6;

    /// <summary>A floor with this many times the nodes aimed at takes several gigabytes.</summary>
    private const double MostExcess = 2.5;

    private static readonly Movement[] RigidMovements = [Movement.Along, Movement.Across, Movement.Twist];

    private readonly Substructure whole;
    private readonly IReadOnlyList<PlaneMember> members;

    private JoinedStructure(Substructure whole, IReadOnlyList<PlaneMember> members) =>
        (this.whole, this.members) = (whole, members);

    public required MeshSize Size { get; init; }

    /// <summary>About the drawing.</summary>
    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>Null where the plan has too many joints to solve.</summary>
    /// <param name="size">The finest to use; the standard one unless given.</param>
    /// <exception cref="BuildingException">A member hangs in the air.</exception>
    public static JoinedStructure? Of(
        Building building, IReadOnlyList<PlaneMember> members, IReadOnlyList<Floor> floors, MeshSize? size = null)
    {
        var origin = new PlanPoint(floors[0].Plan.CentreXM, floors[0].Plan.CentreYM);
        var layout = new PlanLayout(building, members, origin);
        bool HasSlab(int storey) => Slab.Of(building, storey) is not null;
        PlanMesh MeshOf(MeshSize sizes) => new(layout, sizes, floors.Any(floor => HasSlab(floor.Storey)));
        int NodesOf(PlanMesh mesh) => floors.Max(floor => mesh.NodesIn(floor.Storey).Count);

        var plan = MeshOf(size ?? MeshSize.Standard);
        var aim = NodesAimedAt * Math.Sqrt(Math.Min(1, (double)TypicalKinds / new Tower(building, floors, plan, origin).Kinds));
        for (var i = 0; size is null && i < MostCoarsenings && NodesOf(plan) > aim; i++)
            plan = MeshOf(plan.Size.Coarser);
        if (size is null && NodesOf(plan) > MostExcess * aim)
            return null;

        List<Finding> findings =
        [
            .. PlanChecks.Of(layout, floors.Count, HasSlab),
            .. floors.SelectMany(floor => PlanChecks.OutsideSlab(
                layout, floor.Storey, Slab.Of(building, floor.Storey)?.Outline?.About(origin))).Distinct(),
        ];
        return new(new Tower(building, floors, plan, origin).Condense(), members) { Size = plan.Size, Findings = findings };
    }

    /// <summary>Over each floor's x, y and twist about the first floor's centre, from the lowest floor up.</summary>
    public Mat<double> Stiffness(int floors)
    {
        var matrix = new Mat<double>(3 * floors, 3 * floors);
        var indices = Array.ConvertAll(whole.Freedoms, IndexOf);
        for (var i = 0; i < indices.Length; i++)
        {
            for (var j = 0; j <= i; j++)
                matrix[indices[i], indices[j]] = matrix[indices[j], indices[i]] = whole.Stiffness[i][j];
        }

        return matrix;
    }

    /// <summary>For each member and each of its storeys.</summary>
    /// <param name="motions">Of the floors, about the first floor's centre.</param>
    public MemberForce[][] Forces(IReadOnlyList<FloorMotion> motions)
    {
        var forces = members.Select(member => new MemberForce[member.Storeys]).ToArray();
        void Add(int member, int storey, PlanPoint shearN, double tensionPa = 0, double axialN = 0)
        {
            var along = new PlanPoint(members[member].Place.Cos, members[member].Place.Sin);
            ref var force = ref forces[member][storey - members[member].FromStorey];
            force = new(
                force.AlongN + along.Dot(shearN),
                force.AcrossN + along.Cross(shearN),
                Math.Max(force.PrincipalTensionPa, tensionPa),
                Math.Max(force.ColumnAxialN, Math.Abs(axialN)));
        }

        Visit(motions, (element, storey, movements) =>
        {
            var shearN = element.FootShearN(movements);
            if (element is WallShell { Wall.Member: { } wall } shell)
            {
                Add(wall, storey, shearN, shell.Shape.PrincipalTensionPa(movements));
            }
            else if (element is Bar { Sharers: [var first, var second] } shared)
            {
                var firstN = shearN.Cross(second.Direction) / first.Direction.Cross(second.Direction) * first.Direction;
                Add(first.Member, storey, firstN, axialN: shared.AxialN(movements));
                Add(second.Member, storey, shearN - firstN, axialN: shared.AxialN(movements));
            }
            else if (element is Bar { Sharers: [var only] } column)
            {
                Add(only.Member, storey, shearN, axialN: column.AxialN(movements));
            }
        });
        return forces;
    }

    /// <inheritdoc cref="Forces" path="/param"/>
    public StrainEnergy Energy(IReadOnlyList<FloorMotion> motions)
    {
        double framesJ = 0, wallsJ = 0, shearJ = 0;
        Visit(motions, (element, _, movements) =>
        {
            if (element is WallShell shell)
                (wallsJ, shearJ) = (wallsJ + shell.EnergyJ(movements), shearJ + shell.Shape.ShearEnergyJ(movements));
            else
                framesJ += element.EnergyJ(movements);
        });
        return new(framesJ, wallsJ - shearJ, shearJ);
    }

    private static int IndexOf(long freedom) =>
        (3 * (Freedom.FloorOf(freedom) - 1)) + Array.IndexOf(RigidMovements, Freedom.MovementOf(freedom));

    private void Visit(IReadOnlyList<FloorMotion> motions, Action<Element, int, double[]> visit)
    {
        double[] all = [.. motions.SelectMany(motion => new[] { motion.X, motion.Y, motion.Twist })];
        whole.Recover(
            Array.ConvertAll(whole.Freedoms, freedom => all[IndexOf(freedom)]),
            (element, storey, values) => visit(element, storey, element.Movements(values)));
    }
}
