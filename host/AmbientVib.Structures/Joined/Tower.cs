using AmbientVib.Structures.Joined.Elements;
using AmbientVib.Structures.Joined.Plan;
using AmbientVib.Structures.Joined.Solver;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Joined;

/// <summary>
/// Stacks the storeys from the base up, and condenses away all but the rigid floors. Equal storeys are meshed once, and a
/// long run of them is built by doubling: two storeys, then four, then eight.
/// </summary>
internal sealed class Tower(Building building, IReadOnlyList<Floor> floors, PlanMesh plan, PlanPoint origin)
{
    /// <summary>Doubling a block costs as much as stacking three, so it pays from six blocks on.</summary>
    private const int FewestToDouble = 6;

    private readonly string[] signatures =
        [.. floors.Select(floor => StoreyMesh.Signature(plan.Layout, floor.Storey, floor.StoreyHeightM))];

    private readonly Dictionary<string, Substructure> storeys = [];
    private (object Kind, Substructure Part)? lastFloor;
    private Substructure? stacked;
    private int stackedFloors;

    /// <summary>How many kinds of storey it has, the floors on top of them considered.</summary>
    public int Kinds => Runs().Count();

    /// <summary>Its freedoms are each floor's x, y and twist about the origin.</summary>
    public Substructure Condense()
    {
        foreach (var (first, count) in Runs())
        {
            var (storey, above) = (StoreyOf(first), StoreyOf(Above(first)));
            var floor = FloorOf(first, storey, above);
            Repeat([new(storey, 0), new(floor, 0)], height: 1, count);

            if (above != storey && storeys.Remove(signatures[first - 1]))
                storey.Release();
        }

        lastFloor?.Part.Release();
        foreach (var storey in storeys.Values)
            storey.Release();
        return Substructure.Join([new(stacked!, 0)], freedom => !Freedom.IsRigid(freedom));
    }

    /// <summary>The roof counts as a typical floor.</summary>
    private int Above(int storey) => Math.Min(storey + 1, floors.Count);

    private IEnumerable<(int First, int Count)> Runs()
    {
        object KindOf(int storey) =>
            (signatures[storey - 1], signatures[Above(storey) - 1], Slab.Of(building, storey), floors[storey - 1].Plan);
        for (int first = 1, next = 2; first <= floors.Count; next++)
        {
            if (next <= floors.Count && KindOf(next).Equals(KindOf(first)))
                continue;
            yield return (first, next - first);
            first = next;
        }
    }

    private Substructure StoreyOf(int storey)
    {
        if (storeys.TryGetValue(signatures[storey - 1], out var known))
            return known;
        var elements = StoreyMesh.Of(plan, storey, floors[storey - 1].StoreyHeightM);
        return storeys[signatures[storey - 1]] = Substructure.Of(elements, Freedom.IsOnFloor);
    }

    /// <summary>The beams and the slab on top of a storey, condensed to what the storeys beneath and above use.</summary>
    private Substructure FloorOf(int storey, Substructure beneath, Substructure above)
    {
        var (slab, near) = (Slab.Of(building, storey), new StoreyRange(storey, Above(storey)));
        var beams = plan.Layout.Beams.Where(beam => beam.Storeys.Contains(storey)).ToList();
        var columns =
            plan.Layout.Columns.Where(column => column.Storeys.Overlaps(near)).Select(column => plan.Nodes[column.Vertex]);
        var supports = plan.Layout.Walls.Where(wall => wall.Storeys.Overlaps(near)).Concat(beams).SelectMany(plan.Segments)
            .Concat(columns.Select(node => (From: node, To: node)))
            .Distinct().OrderBy(segment => (segment.From.Index, segment.To.Index)).ToList();
        var kept = beneath.Freedoms.Concat(above.Freedoms.Select(freedom => Freedom.Raised(freedom, 1)))
            .Where(freedom => Freedom.FloorOf(freedom) == 1).ToHashSet();

        // Walls that only change their thickness or height leave the floor as it was.
        object kind = (slab, floors[storey - 1].Plan, new ValueList<Trace>(beams), new ValueList<(PlanNode, PlanNode)>(supports),
            new ValueList<long>(kept.Order()));
        if (lastFloor is { } last && last.Kind.Equals(kind))
            return last.Part;

        var elements = beams
            .SelectMany(beam => plan.Segments(beam).Select(each => Bar.Beam(each.From, each.To, beam.Beam!, beam.Material)))
            .ToList<Element>();
        if (slab is not null)
        {
            var outline = slab.Outline?.About(origin)
                ?? Rectangle(floors[storey - 1].Plan, supports.SelectMany(each => new[] { each.From.Point, each.To.Point }));
            elements.AddRange(SlabMesh.Of(slab, Material.OfSlab(building), outline, supports, plan.Nodes.Count));
        }

        lastFloor?.Part.Release();
        lastFloor = (kind, Substructure.Of(elements, kept.Contains));
        return lastFloor.Value.Part;
    }

    /// <summary>The floor's plan, widened where members stand outside it.</summary>
    private List<PlanPoint> Rectangle(PlanRectangle floor, IEnumerable<PlanPoint> members)
    {
        var (centre, half) = (new PlanPoint(floor.CentreXM, floor.CentreYM) - origin, new PlanPoint(floor.XM / 2, floor.YM / 2));
        var (least, most) = PlanPoint.Box([centre - half, centre + half, .. members]);
        return [least, new(most.X, least.Y), most, new(least.X, most.Y)];
    }

    private void Repeat(Placed[] block, int height, int count)
    {
        var pairs = count >= FewestToDouble ? count / 2 : 0;
        for (var i = 0; i < count - (2 * pairs); i++)
        {
            var (below, joint) = (stacked, stackedFloors);
            Placed[] parts = [.. below is null ? [] : new Placed[] { new(below, 0) }, .. Raised(block, joint)];
            stacked = Substructure.Join(parts, InFloor(joint), isOnBase: true);
            stackedFloors += height;
            below?.Release();
        }

        if (pairs == 0)
            return;
        var doubled = Substructure.Join([.. block, .. Raised(block, height)], InFloor(height));
        if (height > 1)
            block[0].Part.Release();
        Repeat([new(doubled, 0)], 2 * height, pairs);
        doubled.Release();
    }

    private static IEnumerable<Placed> Raised(Placed[] block, int floor) => block.Select(part => part with { Floor = floor });

    private static Func<long, bool> InFloor(int floor) => freedom =>
        Freedom.FloorOf(freedom) == floor && !Freedom.IsRigid(freedom);
}
