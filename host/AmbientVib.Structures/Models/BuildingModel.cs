using AmbientVib.Structures.Joined;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.SoilStructure;
using NumFlat;

namespace AmbientVib.Structures.Models;

/// <summary>
/// Rigid floors that sway and twist, held by walls and frames, joined or apart. A vector holds the floors' freedoms, at their
/// centres of mass, floor by floor from the lowest.
/// </summary>
internal sealed class BuildingModel
{
    private readonly Lazy<Mat<double>> fixedBaseStiffness;
    private readonly Lazy<IReadOnlyList<ModelMode>> modes;

    public BuildingModel(
        IReadOnlyList<Floor> floors,
        IReadOnlyList<PlaneMember> members,
        FloorFreedoms freedoms,
        IReadOnlyList<SoilSprings> springs)
    {
        (Floors, Members, Freedoms, Springs) = (floors, members, freedoms, springs);
        fixedBaseStiffness = new(() => FloorStiffness.Assemble(this));
        modes = new(() => NaturalModes.Of(this));
    }

    public IReadOnlyList<Floor> Floors { get; }

    public IReadOnlyList<PlaneMember> Members { get; }

    public FloorFreedoms Freedoms { get; }

    /// <summary>One for each direction of sway; none on a fixed base.</summary>
    public IReadOnlyList<SoilSprings> Springs { get; }

    public Coupling Coupling { get; private init; } = Coupling.Declined;

    /// <summary>Null where each member resists alone in its plane.</summary>
    public JoinedStructure? Joined { get; private init; }

    /// <summary>On the joined structure's stiffness along x, along y and in twist, to match measured periods.</summary>
    public FloorMotion JoinedFactors { get; private init; } = new(1, 1, 1);

    public IReadOnlyList<PlanDirection> Directions => Freedoms.Directions;

    public int Size => Floors.Count * Freedoms.Count;

    public double MassKg => Floors.Sum(floor => floor.MassKg);

    public Mat<double> FixedBaseStiffness => fixedBaseStiffness.Value;

    /// <summary>All of them, from the longest period down.</summary>
    public IReadOnlyList<ModelMode> Modes => modes.Value;

    /// <summary>The model as the file describes it, on its soil if it names one.</summary>
    /// <exception cref="BuildingException">An input is missing, a section is impossible or a storey is a mechanism.</exception>
    /// <param name="change">For members that stand apart.</param>
    /// <param name="meshSize">In place of the one that suits the plan, to study convergence.</param>
    public static BuildingModel Of(Building building, StiffnessChange? change = null, MeshSize? meshSize = null)
    {
        change ??= StiffnessChange.None;
        var (elevations, coupling) = (Elevations.Of(building), Couplings.Of(building));
        List<PlaneMember> members =
        [
            .. MemberStack.OfWalls(building, elevations, byName: coupling == Coupling.Joined).Where(
                stack => stack.ByStorey.Count > 0)
                .Select(stack => WallStiffness.Of(stack, building, elevations, change)),
            .. MemberStack.OfFrames(building, elevations).Select(stack => FrameStiffness.Of(stack, building, elevations, change)),
        ];
        if (members.Count == 0)
        {
            throw new BuildingException(
                Finding.Serious("model-needs-members"), Elevations.StoreyLabel(1));
        }

        var floors = Floor.Of(building, elevations, PlanRectangle.Of(building, members.Select(member => member.Place)));
        var freedoms = FloorFreedoms.Of(members, floors, coupling == Coupling.Joined);
        var springs = SoilSprings.Of(building, floors[0].Plan, freedoms.Directions);
        if (coupling != Coupling.Joined)
            return new(floors, members, freedoms, springs) { Coupling = coupling };
        if (JoinedStructure.Of(building, members, floors, meshSize) is { } joined)
            return new(floors, members, freedoms, springs) { Coupling = coupling, Joined = joined };

        var apart = Of(building with { KeepsMembersApart = true });
        return new(floors, apart.Members, apart.Freedoms, springs) { Coupling = Coupling.TooLarge };
    }

    public BuildingModel OnFixedBase() => Springs.Count == 0 ? this : On([]);

    public BuildingModel On(IReadOnlyList<SoilSprings> springs) => With(Members, Freedoms, springs, JoinedFactors);

    public BuildingModel WithoutTwist() =>
        Freedoms.HasTwist ? With(Members, Freedoms with { HasTwist = false }, Springs, JoinedFactors) : this;

    /// <summary>
    /// The model by which forces are shared among the members. A joined structure is scaled as a whole, which says nothing
    /// of single members, so it shares them as it is described.
    /// </summary>
    public BuildingModel ForMemberForces() => Joined is null ? this : With(Members, Freedoms, Springs, new(1, 1, 1));

    /// <summary>
    /// Scales the members along each direction by its factor, and an inclined one by a blend of the two. A joined structure
    /// is scaled in each sway, and in twist by the members' factors, each weighted by its part in the twist.
    /// </summary>
    /// <param name="twistFollows">The direction whose factor a joined structure's twist takes instead.</param>
    public BuildingModel Scaled(IReadOnlyDictionary<PlanDirection, double> factors, PlanDirection? twistFollows = null)
    {
        double Along(PlanDirection direction) => factors.GetValueOrDefault(Directions.Count == 1 ? Directions[0] : direction, 1);
        double FactorOf(PlaneMember member) =>
            Enum.GetValues<PlanDirection>().Sum(direction => Along(direction) * member.Place.ShareAlong(direction));
        if (Joined is null)
        {
            return With([.. Members.Select(member => member with { Factor = member.Factor * FactorOf(member) })], Freedoms,
                Springs, JoinedFactors);
        }

        var plan = Floors[0].Plan;
        double Weight(PlaneMember member) =>
            member.Storeys * member.Place.LengthM * Math.Pow(
                FloorMotion.FeltBy(member.Place, plan.CentreXM, plan.CentreYM).Twist, 2);
        var twist = twistFollows is { } leader ? Along(leader)
            : Freedoms.HasTwist ? Members.Sum(member => Weight(member) * FactorOf(member)) / Members.Sum(Weight)
            : 1;
        var (x, y) = (Along(PlanDirection.X), Along(PlanDirection.Y));
        return With(Members, Freedoms, Springs, new(JoinedFactors.X * x, JoinedFactors.Y * y, JoinedFactors.Twist * twist));
    }

    /// <summary>A floor's motion less that of the floor beneath, at the upper one's centre. Floors count from 0 here.</summary>
    public FloorMotion DriftOf(IReadOnlyList<FloorMotion> motions, int floor)
    {
        if (floor == 0)
            return motions[0];
        var (upper, lower, plan, beneath) = (motions[floor], motions[floor - 1], Floors[floor].Plan, Floors[floor - 1].Plan);
        return new(
            upper.X - lower.X + (lower.Twist * (plan.CentreYM - beneath.CentreYM)),
            upper.Y - lower.Y - (lower.Twist * (plan.CentreXM - beneath.CentreXM)),
            upper.Twist - lower.Twist);
    }

    /// <summary>A floor's motion as that of the point about which the joined structure twists.</summary>
    public FloorMotion AboutOrigin(FloorMotion motion, int floor)
    {
        var (plan, origin) = (Floors[floor].Plan, Floors[0].Plan);
        return motion with
        {
            X = motion.X + (motion.Twist * (plan.CentreYM - origin.CentreYM)),
            Y = motion.Y - (motion.Twist * (plan.CentreXM - origin.CentreXM)),
        };
    }

    /// <summary>
    /// The lowest mode that moves mainly that way. Where twist or inclined walls spread the first sway over modes that
    /// go by other names, that would be a higher mode, so one with little mass gives way to the one with most.
    /// </summary>
    public ModelMode Fundamental(PlanDirection direction)
    {
        const double leastShareOfGreatestMass = 0.5;
        var greatest = Modes.MaxBy(mode => mode.MassRatioAlong(direction)) ?? Modes[0];
        var lowest = Modes.FirstOrDefault(mode => mode.Kind == ModeKinds.Of(direction)) ?? greatest;
        var isFirstSway = (lowest.Number < greatest.Number || (Joined is not null && greatest.Kind == ModeKind.Torsion))
            && lowest.MassRatioAlong(direction) >= leastShareOfGreatestMass * greatest.MassRatioAlong(direction);
        return isFirstSway ? lowest : greatest;
    }

    /// <summary>Where a floor's freedom lies in a vector. Floors count from 0 here.</summary>
    public int IndexOf(int floor, int freedom) => (floor * Freedoms.Count) + freedom;

    public double MassAt(int index)
    {
        var floor = Floors[index / Freedoms.Count];
        return index % Freedoms.Count < Freedoms.Sways.Count ? floor.MassKg : floor.PolarInertiaKgM2;
    }

    /// <summary>
    /// A mode's movement at each floor, with the twist times the floor's radius of gyration, and 1 the greatest.
    /// </summary>
    public IReadOnlyList<FloorMotion> ShapeOf(ModelMode mode)
    {
        var shape = MotionsOf(mode.Vector)
            .Zip(
                Floors,
                (motion, floor) => motion with { Twist = motion.Twist * Math.Sqrt(floor.PolarInertiaKgM2 / floor.MassKg) })
            .ToList();
        var greatest = shape.Max(motion => Math.Max(Math.Abs(motion.Twist), Math.Max(Math.Abs(motion.X), Math.Abs(motion.Y))));
        return [.. shape.Select(motion => new FloorMotion(motion.X / greatest, motion.Y / greatest, motion.Twist / greatest))];
    }

    public IReadOnlyList<FloorMotion> MotionsOf(Vec<double> vector)
    {
        var freedoms = Freedoms.All;
        double Sum(int floor, Func<FloorMotion, double> part) =>
            freedoms.Select((freedom, k) => part(freedom) * vector[IndexOf(floor, k)]).Sum();
        return
        [
            .. Floors.Select(
                (_, i) => new FloorMotion(Sum(i, unit => unit.X), Sum(i, unit => unit.Y), Sum(i, unit => unit.Twist))),
        ];
    }

    private BuildingModel With(
        IReadOnlyList<PlaneMember> members, FloorFreedoms freedoms, IReadOnlyList<SoilSprings> springs,
            FloorMotion joinedFactors) =>
        new(Floors, members, freedoms, springs) { Coupling = Coupling, Joined = Joined, JoinedFactors = joinedFactors };
}
