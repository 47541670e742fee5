using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Formats.Buildings;

/// <summary>Doors and windows, given within a wall or by its name, and lintels between walls.</summary>
internal static class OpeningEntry
{
    private const double RoundingM = 0.005;

    private static readonly string[] Keys = ["offset_m", "width_m", "height_m", "sill_m", "from_storey", "to_storey"];
    private static readonly string[] NamingKeys = ["wall", .. Keys];

    private static readonly string[] LintelKeys =
        ["length_m", "thickness_m", "depth_m", .. PlaceEntry.Keys, "material", "elastic_modulus_gpa", "stiffness_factor"];

    private static readonly NumberRange Distance = new(0, NumberRange.Length.Most);

    /// <summary>The [[openings]] and the rows of their schedule, by the name of their wall.</summary>
    public static ILookup<string?, KeyTable> ByWall(KeyTable root, IReadOnlyList<KeyTable> walls, TableSource tables)
    {
        var names = walls.Select(wall => wall.Text("name")).OfType<string>().Distinct().ToList();
        return root.Tables("openings").Concat(Schedule.Named(root, "openings_file", NamingKeys, tables) ?? []).ToLookup(table =>
        {
            table.RefuseUnknown(NamingKeys, BuildingEntry.Keys);
            var name = table.Text("wall") ?? throw table.Missing("wall");
            return names.Contains(name)
                ? (string?)name
                : throw table.Error("wall", Finding.Serious("opening-wall-unknown", ("name", Wording.Excerpt(name))));
        });
    }

    /// <param name="named">Those that name this wall.</param>
    public static List<Opening> Of(KeyTable wallTable, IEnumerable<KeyTable> named, Wall wall, Building building)
    {
        var own = wallTable.Tables("openings");
        foreach (var table in own)
            table.RefuseUnknown(Keys, BuildingEntry.Keys);

        List<Opening> openings = [];
        foreach (var table in own.Concat(named))
        {
            var opening = Read(table, wall, building);
            if (opening.FromStorey > wall.ToStorey || opening.ToStorey < wall.FromStorey)
                continue;
            RequireFit(table, opening, wall, building);
            if (openings.Exists(other => Overlap(opening, other)))
                throw table.Error("offset_m", Finding.Serious("openings-overlap", ("wall", wall.Label)));
            openings.Add(opening);
        }

        return openings;
    }

    public static Lintel LintelOf(KeyTable table, Building building, int number)
    {
        table.RefuseUnknown(LintelKeys, BuildingEntry.Keys);
        var strip = WallEntry.Plain(table, building) with { Number = number };
        return strip.XM is null ? throw table.Missing("x_m")
            : new(strip, table.Required("depth_m", NumberRange.Between(0.1, 10)));
    }

    private static Opening Read(KeyTable table, Wall wall, Building building)
    {
        var (widthM, (from, to)) =
            (table.Required("width_m", NumberRange.Between(0.1, 100)), PlaceEntry.Storeys(table, building));
        var offsetM = table.Number("offset_m", Distance) ?? Math.Max(0, (wall.LengthM - widthM) / 2);
        return new(
            offsetM, widthM, table.Required("height_m", NumberRange.Between(0.1, 100)), table.Number("sill_m", Distance) ?? 0)
        {
            FromStorey = from,
            ToStorey = to,
        };
    }

    private static void RequireFit(KeyTable table, Opening opening, Wall wall, Building building)
    {
        if (opening.OffsetM + opening.WidthM > wall.LengthM + RoundingM || opening.WidthM > wall.LengthM - RoundingM)
        {
            throw table.Error("width_m",
                Finding.Serious("opening-beyond-wall", ("endM", opening.OffsetM + opening.WidthM), ("wall", wall.Label),
                    ("lengthM", wall.LengthM)));
        }

        var elevations = Elevations.Of(building);
        var storeys = Enumerable.Range(1, elevations.TopStoreyOf(wall.Place)).Where(
            storey => storey >= wall.FromStorey && opening.IsIn(storey));
        var headM = opening.SillM + opening.HeightM;
        if (storeys.FirstOrDefault(storey => headM > elevations.StoreyHeightM(storey) + RoundingM) is > 0 and var low)
        {
            throw table.Error("height_m",
                Finding.Serious(
                    "opening-above-storey", ("headM", headM), ("storey", low), ("heightM", elevations.StoreyHeightM(low))));
        }
    }

    private static bool Overlap(Opening first, Opening second)
    {
        static bool Precedes(Opening a, Opening b) => a.ToStorey < b.FromStorey
            || a.OffsetM + a.WidthM <= b.OffsetM + RoundingM || a.SillM + a.HeightM <= b.SillM + RoundingM;
        return !Precedes(first, second) && !Precedes(second, first);
    }
}
