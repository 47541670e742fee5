using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Formats.Buildings;

/// <summary>The walls, from [[walls]] tables and the rows of the wall schedule.</summary>
internal static class WallEntry
{
    private static readonly string[] Keys =
    [
        "length_m", "thickness_m", "height_m", "flange_width_m", "flange_thickness_m", .. PlaceEntry.Keys, "material",
        "elastic_modulus_gpa", "stiffness_factor", "fixed_at_floors", "storey_stiffness_kn_per_m", "reinforcement_ratio",
        "axial_load_ratio", "yield_moment_kn_m",
    ];

    public static Building AddAll(KeyTable root, Building building, TableSource tables)
    {
        var rows = Schedule.Named(root, "walls_file", Keys, tables) ?? [];
        List<KeyTable> entries = [.. root.Tables("walls"), .. rows];
        var openings = OpeningEntry.ByWall(root, entries, tables);
        var walls = entries.Select((table, i) =>
        {
            var wall = Read(table, building) with { Number = i + 1 };
            return wall with { Openings = OpeningEntry.Of(table, openings[wall.Name], wall, building) };
        }).ToList();
        building = building with
        {
            Walls = [.. walls.Where(wall => wall.FromStorey == 1)],
            UpperWalls = [.. walls.Where(wall => wall.FromStorey > 1)],
        };
        return walls.Any(wall => wall.FromStorey > 1 || wall.ToStorey is not null) ? WithWholeHeights(building) : building;
    }

    /// <summary>What a wall and a lintel both have: a place, a thickness and a material.</summary>
    public static Wall Plain(KeyTable table, Building building)
    {
        var place = PlaceEntry.Read(table, building, table.Required("length_m", NumberRange.Length));
        return new()
        {
            Name = place.Name,
            LengthM = place.LengthM,
            AngleDeg = place.AngleDeg,
            XM = place.XM,
            YM = place.YM,
            FromStorey = place.FromStorey,
            ToStorey = place.ToStorey,
            ThicknessM = table.Required("thickness_m", NumberRange.Length),
            IsMasonry = table.Choice("material", ["concrete", "masonry"]) is { } material ? material == "masonry" : null,
            ElasticModulusPa = table.Number("elastic_modulus_gpa", NumberRange.Modulus) * Units.Giga,
            StiffnessFactor = table.Number("stiffness_factor", NumberRange.Factor),
        };
    }

    /// <summary>The period formulas want each wall's section at the base and the height of all that stands on it.</summary>
    private static Building WithWholeHeights(Building building)
    {
        var elevations = Elevations.Of(building);
        var stacks = MemberStack.OfWalls(building, elevations).Where(stack => stack.FromStorey == 1);
        Wall Whole(MemberStack<Wall> stack) => stack.Lowest.ToStorey is null && stack.ByStorey.All(wall => wall.FromStorey == 1)
            ? stack.Lowest
            : stack.Lowest with
            {
                ToStorey = elevations.TopStoreyOf(stack.Place),
                HeightM = stack.ToStorey == elevations.Storeys ? null : elevations.FloorM(stack.ToStorey),
            };
        return building with { Walls = [.. stacks.Select(Whole)] };
    }

    private static Wall Read(KeyTable table, Building building)
    {
        table.RefuseUnknown([.. Keys, "openings"], BuildingEntry.Keys);
        table.RequireTogether("flange_width_m", "flange_thickness_m");
        table.RefuseTogether("to_storey", "height_m");
        table.RefuseTogether("reinforcement_ratio", "yield_moment_kn_m");
        var wall = Plain(table, building) with
        {
            HeightM = table.Number("height_m", NumberRange.Length),
            FlangeWidthM = table.Number("flange_width_m", NumberRange.Length),
            FlangeThicknessM = table.Number("flange_thickness_m", NumberRange.Length),
            IsFixedAtFloors = table.Flag("fixed_at_floors") ?? false,
            StoreyStiffnessNPerM = table.Number("storey_stiffness_kn_per_m", NumberRange.Positive) * Units.Kilo,
            ReinforcementRatio = table.Number("reinforcement_ratio", NonlinearEntry.ReinforcementRatio),
            AxialLoadRatio = table.Number("axial_load_ratio", NonlinearEntry.AxialLoadRatio),
            YieldMomentNm = table.Number("yield_moment_kn_m", NumberRange.Between(1, 1e9)) * Units.Kilo,
        };
        if (wall.HeightM > building.HeightM)
        {
            throw table.Error(
                "height_m",
                Finding.Serious("wall-above-building", ("wallM", wall.HeightM), ("buildingM", building.HeightM)));
        }

        return wall.SectionFault() is var (key, fault) ? throw table.Error(key, fault) : wall;
    }
}
