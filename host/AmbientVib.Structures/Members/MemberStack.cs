namespace AmbientVib.Structures.Members;

/// <summary>Entries that stand on one another, and so are one continuous wall or frame whose section changes.</summary>
/// <param name="ByStorey">The entry in each storey, from <see cref="FromStorey"/> up. Empty if it reaches no floor.</param>
internal sealed record MemberStack<T>(T Lowest, MemberPlace Place, IReadOnlyList<T> ByStorey)
{
    public int FromStorey => Place.FromStorey;

    public int ToStorey => FromStorey + ByStorey.Count - 1;
}

internal static class MemberStack
{
    /// <summary>A wall that thins with one face flush moves its centre line by less than this.</summary>
    private const double SamePlaneM = 0.25;

    private const double ParallelSine = 0.01;

    /// <param name="byName">Whether only entries of one name and about one length make a wall, as where a mesh joins the
    /// rest.</param>
    public static IReadOnlyList<MemberStack<Wall>> OfWalls(Building building, Elevations elevations, bool byName = false)
    {
        var numbered = building.Walls.Concat(building.UpperWalls)
            .Select((wall, index) => wall with { Number = wall.Number ?? index + 1 });
        bool Fits(Wall lower, Wall upper) =>
            !byName || (lower.Name == upper.Name
                && (lower.Name is not null || Math.Abs(lower.LengthM - upper.LengthM) < SamePlaneM));
        return Of(numbered, wall => wall.Place, Fits, elevations);
    }

    public static IReadOnlyList<MemberStack<Frame>> OfFrames(Building building, Elevations elevations) =>
        Of(building.Frames, frame => frame.Place, (lower, upper) => lower.BaysM.SequenceEqual(upper.BaysM), elevations);

    private static List<MemberStack<T>> Of<T>(
        IEnumerable<T> entries, Func<T, MemberPlace> placeOf, Func<T, T, bool> fits, Elevations elevations)
    {
        List<MemberStack<T>> stacks = [];
        foreach (var entry in entries.OrderBy(entry => placeOf(entry).FromStorey))
        {
            var place = placeOf(entry);
            var storeys = Enumerable.Repeat(entry, Math.Max(0, elevations.TopStoreyOf(place) - place.FromStorey + 1));
            var below = Enumerable.Range(0, place.FromStorey == 1 ? 0 : stacks.Count)
                .Where(i => stacks[i].ByStorey.Count > 0 && stacks[i].ToStorey == place.FromStorey - 1)
                .Where(i => fits(stacks[i].Lowest, entry) && StandsOn(place, placeOf(stacks[i].ByStorey[^1])))
                .OrderBy(i => Offset(place, stacks[i].Place).AlongM)
                .FirstOrDefault(-1);
            if (below < 0)
                stacks.Add(new(entry, place, [.. storeys]));
            else
                stacks[below] = stacks[below] with { ByStorey = [.. stacks[below].ByStorey, .. storeys] };
        }

        return stacks;
    }

    /// <summary>Without positions, only the name can tell.</summary>
    private static bool StandsOn(MemberPlace upper, MemberPlace lower)
    {
        if (Math.Abs((upper.Sin * lower.Cos) - (upper.Cos * lower.Sin)) > ParallelSine)
            return false;
        if (!upper.HasPosition || !lower.HasPosition)
            return upper.Name == lower.Name;
        var (alongM, acrossM) = Offset(upper, lower);
        return acrossM <= SamePlaneM && alongM <= lower.LengthM / 2;
    }

    private static (double AlongM, double AcrossM) Offset(MemberPlace upper, MemberPlace lower)
    {
        var (x, y) = ((upper.XM - lower.XM) ?? 0, (upper.YM - lower.YM) ?? 0);
        return (Math.Abs((x * lower.Cos) + (y * lower.Sin)), Math.Abs((y * lower.Cos) - (x * lower.Sin)));
    }
}
