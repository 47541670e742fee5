using AmbientVib.Signals;
using AmbientVib.Structures;

namespace AmbientVib.Surveys.Folder;

/// <summary>Values that are possible but more likely a slip. A page asks about them before it saves them.</summary>
internal static class Plausibility
{
    /// <summary>From the lowest habitable storey to a hall.</summary>
    private const double LeastStoreyM = 2.2, MostStoreyM = 7;

    /// <summary>The height from which a building counts as supertall; there are a few hundred in the world.</summary>
    private const double SupertallM = 300;

    /// <summary>Floors weigh about 1 t/m²: from light timber to heavy walls.</summary>
    private const double LeastKgPerM2 = 150, MostKgPerM2 = 3000;

    /// <summary>Thicker than a supertall building's core.</summary>
    private const double MostWallThicknessM = 1.5;

    /// <summary>A logger whose clock was never set starts in 1970, 1980 or 2000.</summary>
    private static readonly int[] UnsetClockYears = [1970, 1980, 2000];

    /// <summary>Slower than this misses most buildings' modes, and no logger for buildings is faster.</summary>
    private const double LeastRateHz = 5, MostRateHz = 20_000;

    public static IEnumerable<Finding> Of(Building building)
    {
        if (OfStoreys(building.HeightM, building.Storeys) is { } storeys)
            yield return storeys;
        else if (building.HeightM > SupertallM && building.Storeys is null)
            yield return Finding.Caution("height-implausible", ("heightM", building.HeightM));
        if (building.StoreyMassKg / building.BaseAreaM2 is (< LeastKgPerM2 or > MostKgPerM2) and { } kgPerM2)
            yield return Finding.Caution("storey-mass-implausible", ("massTPerM2", kgPerM2 / 1000));
        foreach (var wall in building.Walls.Where(wall => wall.ThicknessM > MostWallThicknessM))
            yield return Finding.Caution("wall-thickness-implausible", ("wall", wall.Number), ("thicknessM", wall.ThicknessM));
    }

    /// <param name="others">The building's other visits.</param>
    public static IEnumerable<Finding> Of(Visit visit, Building? finished, IEnumerable<Visit> others)
    {
        if (visit.HeightM is { } heightM && OfStoreys(heightM, visit.StoreysBuilt) is { } storeys)
            yield return storeys;
        var isUnset = visit.Date.DayOfYear <= 31 && UnsetClockYears.Contains(visit.Date.Year);
        if (isUnset || visit.Date > DateOnly.FromDateTime(DateTime.Now).AddDays(1))
            yield return Finding.Caution("date-implausible", ("date", visit.DateText));

        double? Share(Visit each) => each.StatesStage && !each.IsFinished
            ? (each.HeightM / finished?.HeightM) ?? ((double?)each.StoreysBuilt / finished?.Storeys)
            : 1;
        bool Shrinks(Visit earlier, Visit later) => earlier.Date < later.Date && Share(earlier) > Share(later);
        if (others.FirstOrDefault(other => Shrinks(other, visit) || Shrinks(visit, other)) is { } conflict)
            yield return Finding.Caution("stage-out-of-order", ("date", conflict.DateText));
    }

    /// <param name="storeys">Those that stood when it was made.</param>
    public static IEnumerable<Finding> Of(IReadOnlyList<Channel> channels, int? storeys)
    {
        if (channels.FirstOrDefault(channel => channel.RateHz is < LeastRateHz or > MostRateHz) is { } odd)
            yield return Finding.Caution("rate-implausible", ("rateHz", odd.RateHz));
        if (OfFloor(channels.Max(channel => channel.Placement.Floor), storeys) is { } floor)
            yield return floor;
    }

    public static Finding? OfFloor(int? floor, int? storeys) => floor > storeys + 1
        ? Finding.Caution("floor-implausible", ("floor", floor), ("storeys", storeys))
        : null;

    private static Finding? OfStoreys(double heightM, int? storeys) => heightM / storeys is < LeastStoreyM or > MostStoreyM
        ? Finding.Caution(
            "storey-height-implausible", ("heightM", heightM), ("storeys", storeys), ("storeyHeightM", heightM / storeys))
        : null;
}
