using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Joined.Plan;

/// <summary>The centre lines of a building's walls, flanges and lintels, about an origin.</summary>
internal static class WallTraces
{
    public static List<Trace> Of(Building building, IReadOnlyList<PlaneMember> members, PlanPoint origin)
    {
        var walls = members.SelectMany((member, index) =>
            Runs(member.Walls, member.FromStorey).SelectMany(
                run => Of(run.Entry, run.Storeys, member.Label, index, building, origin)));
        var top = building.Storeys.GetValueOrDefault();
        var lintels = building.Lintels.Where(lintel => lintel.Strip.FromStorey <= top).Select(lintel =>
        {
            var (strip, (start, end)) = (lintel.Strip, Ends(lintel.Strip.Place, origin));
            var storeys = new StoreyRange(strip.FromStorey, Math.Min(top, strip.ToStorey ?? top));
            return new Trace(lintel.Label, start, end, strip.ThicknessM, storeys, Material.Of(strip, building))
            {
                LintelDepthM = lintel.DepthM,
            };
        });
        return [.. walls.OrderBy(wall => wall.Storeys.From).ThenByDescending(wall => wall.LengthM), .. lintels];
    }

    /// <summary>A member's entries, each with the storeys over which it holds.</summary>
    public static IEnumerable<(T Entry, StoreyRange Storeys)> Runs<T>(IReadOnlyList<T> byStorey, int fromStorey)
        where T : class
    {
        for (int first = 0, next = 1; first < byStorey.Count; next++)
        {
            if (next < byStorey.Count && ReferenceEquals(byStorey[next], byStorey[first]))
                continue;
            yield return (byStorey[first], new(fromStorey + first, fromStorey + next - 1));
            first = next;
        }
    }

    public static (PlanPoint Start, PlanPoint End) Ends(MemberPlace place, PlanPoint origin)
    {
        var centre = new PlanPoint(place.XM.GetValueOrDefault(), place.YM.GetValueOrDefault()) - origin;
        var half = place.LengthM / 2 * new PlanPoint(place.Cos, place.Sin);
        return (centre - half, centre + half);
    }

    private static IEnumerable<Trace> Of(
        Wall wall, StoreyRange storeys, Phrase name, int member, Building building, PlanPoint origin)
    {
        var ((start, end), material) = (Ends(wall.Place, origin), Material.Of(wall, building));
        var web = new Trace(name, start, end, wall.ThicknessM, storeys, material) { Member = member, Openings = wall.Openings };
        if (wall is not { FlangeWidthM: { } widthM, FlangeThicknessM: { } thicknessM })
            return [web];

        var (middle, half) = (web.At(thicknessM / 2), widthM / 2 * web.Direction.Normal);
        return [web, new(name, middle - half, middle + half, thicknessM, storeys, material) { Member = member }];
    }
}
