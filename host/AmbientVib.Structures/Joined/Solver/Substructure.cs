using AmbientVib.Structures.Joined.Elements;

namespace AmbientVib.Structures.Joined.Solver;

/// <summary>A substructure, raised by a number of floors.</summary>
internal readonly record struct Placed(Substructure Part, int Floor);

/// <summary>
/// Elements with their inner freedoms condensed away. Substructures join into larger ones, and one may stand in many
/// places, so that a typical storey is solved once. This is the multifrontal method of Duff and Reid (1983).
/// </summary>
internal sealed class Substructure
{
    private const int LeafElements = 8;

    // For recovering the movements inside; kept only where some element belongs to a member.
    private Element? element;
    private Front? front;
    private (Placed Placed, int[] Map)[] parts = [];
    private int inner;

    private Substructure(long[] freedoms, double[][] stiffness) => (Freedoms, Stiffness) = (freedoms, stiffness);

    /// <summary>Those that are left, in order.</summary>
    public long[] Freedoms { get; }

    /// <summary>The lower triangle, until it is released.</summary>
    public double[][] Stiffness { get; private set; }

    private bool HasMembers => element is not null || parts.Length > 0;

    /// <summary>Condenses a mesh by nested dissection: it is halved again and again, and the halves are joined.</summary>
    public static Substructure Of(IReadOnlyList<Element> elements, Func<long, bool> isKept)
    {
        var unjoined = elements.SelectMany(each => each.Freedoms).CountBy(freedom => freedom).ToDictionary();

        Substructure Condense(Element[] some)
        {
            Substructure[] children = some.Length <= LeafElements ? [.. some.Select(Of)] : [.. Halves(some).Select(Condense)];

            // A freedom is inner once a single substructure holds all the elements that use it.
            foreach (var (freedom, count) in children.SelectMany(child => child.Freedoms).CountBy(freedom => freedom))
                unjoined[freedom] -= count - 1;
            var whole = Join([.. children.Select(child => new Placed(child, 0))], each => unjoined[each] == 1 && !isKept(each));
            Array.ForEach(children, child => child.Release());
            return whole;
        }

        return Condense([.. elements]);
    }

    /// <param name="isOnBase">Whether floor 0 is the fixed base.</param>
    /// <exception cref="BuildingException">Something inside is free to move.</exception>
    public static Substructure Join(IReadOnlyList<Placed> placed, Func<long, bool> isInner, bool isOnBase = false)
    {
        HashSet<long> all = [];
        foreach (var (part, floor) in placed)
        {
            foreach (var freedom in part.Freedoms)
                all.Add(Freedom.Raised(freedom, floor));
        }

        all.RemoveWhere(freedom => isOnBase && Freedom.FloorOf(freedom) == 0);
        long[] inside = [.. all.Where(isInner)];
        all.ExceptWith(inside);
        long[] kept = [.. all];
        Array.Sort(inside);
        Array.Sort(kept);

        int IndexOf(long freedom) => Array.BinarySearch(kept, freedom) is >= 0 and var index
            ? inside.Length + index
            : Math.Max(-1, Array.BinarySearch(inside, freedom));
        var maps = placed
            .Select(each => (each, Map: Array.ConvertAll(each.Part.Freedoms, one => IndexOf(Freedom.Raised(one, each.Floor)))))
            .ToList();
        var front = new Front(inside.Length + kept.Length, inside.Length);
        foreach (var (each, map) in maps)
            front.Add(each.Part.Stiffness, map);

        var stiffness = front.Eliminate() ?? throw new BuildingException(Finding.Serious("model-part-free"));
        (Placed, int[])[] observed = [.. maps.Where(map => map.each.Part.HasMembers)];
        return new(kept, stiffness) { parts = observed, front = observed.Length > 0 ? front : null, inner = inside.Length };
    }

    /// <summary>Frees the stiffness, once it has been joined wherever it stands.</summary>
    public void Release() => Stiffness = [];

    /// <summary>Gives each element of a member its storey and the values of its freedoms.</summary>
    /// <param name="values">Of <see cref="Freedoms"/>.</param>
    public void Recover(double[] values, Action<Element, int, double[]> visit, int floor = 0)
    {
        if (element is not null)
            visit(element, floor + 1, values);
        if (front is null)
            return;

        var all = new double[inner + values.Length];
        values.CopyTo(all, inner);
        front.Recover(all);
        foreach (var (placed, map) in parts)
        {
            var own = new double[map.Length];
            for (var i = 0; i < map.Length; i++)
                own[i] = map[i] < 0 ? 0 : all[map[i]];
            placed.Part.Recover(own, visit, floor + placed.Floor);
        }
    }

    private static Substructure Of(Element element) =>
        new(element.Freedoms, element.Stiffness()) { element = element.IsSlab ? null : element };

    private static Element[][] Halves(Element[] elements)
    {
        var (xs, ys) = (Array.ConvertAll(elements, each => each.Centre.X), Array.ConvertAll(elements, each => each.Centre.Y));
        Array.Sort(xs.Max() - xs.Min() >= ys.Max() - ys.Min() ? xs : ys, elements);
        return [elements[..(elements.Length / 2)], elements[(elements.Length / 2)..]];
    }
}
