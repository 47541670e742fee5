using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Formats.Buildings;

/// <summary>The keys at the top of a building file, and its small tables.</summary>
internal static class BuildingEntry
{
    public static IReadOnlyList<string> Keys { get; } =
    [
        "format", "name", "system", "height_m", "storeys", "base_area_m2", "plan_x_m", "plan_y_m", "centre_x_m", "centre_y_m",
        "steel_or_timber_share", "storey_mass_t", "elastic_modulus_gpa", "poisson_ratio", "stiffness_factor", "walls",
        "walls_file", "frames", "storey_groups", "masonry", "soil", "foundation", "footings", "seismic", "measured",
        "nonlinear",
        "system_x", "system_y", "infill", "coupling", "slab_thickness_m", "slab_outline_m", "slab_stiffness_factor",
        "openings", "openings_file", "lintels",
    ];

    /// <summary>From a topping to a transfer plate; one given in centimetres is thicker.</summary>
    private static readonly NumberRange SlabThickness = new(0.03, 4);

    public static Building Read(KeyTable root, TableSource tables)
    {
        root.RefuseUnknown(Keys);
        root.RequireTogether("centre_x_m", "centre_y_m");
        var building = new Building
        {
            HeightM = root.Required("height_m", NumberRange.Length),
            Name = root.Text("name"),
            System = SystemOf(root, "system"),
            SystemX = SystemOf(root, "system_x"),
            SystemY = SystemOf(root, "system_y"),
            HasInfill = root.Flag("infill") ?? false,
            KeepsMembersApart = root.Choice("coupling", ["joined", "none"]) == "none",
            SlabThicknessM = root.Number("slab_thickness_m", SlabThickness),
            SlabOutline = OutlineOf(root),
            SlabStiffnessFactor = root.Number("slab_stiffness_factor", NumberRange.Factor),
            Storeys = root.Count("storeys", Building.MostStoreys),
            BaseAreaM2 = root.Number("base_area_m2", NumberRange.Area),
            PlanXM = root.Number("plan_x_m", NumberRange.Length),
            PlanYM = root.Number("plan_y_m", NumberRange.Length),
            CentreXM = root.Number("centre_x_m", NumberRange.Coordinate),
            CentreYM = root.Number("centre_y_m", NumberRange.Coordinate),
            SteelOrTimberShare = root.Number("steel_or_timber_share", NumberRange.Fraction),
            StoreyMassKg = root.Number("storey_mass_t", NumberRange.Mass) * Units.Kilo,
            ElasticModulusPa = root.Number("elastic_modulus_gpa", NumberRange.Modulus) * Units.Giga,
            Masonry = MasonryOf(root.Table("masonry")),
            Soil = GroundEntry.SoilOf(root.Table("soil")),
            Foundation = GroundEntry.FoundationOf(root),
            Seismic = SeismicEntry.Read(root.Table("seismic"), tables),
            Nonlinear = NonlinearEntry.Read(root.Table("nonlinear")),
            MeasuredPeriodsS = MeasuredOf(root.Table("measured")),
        };
        building = building with
        {
            PoissonRatio = root.Number("poisson_ratio", NumberRange.PoissonRatio) ?? building.PoissonRatio,
            StiffnessFactor = root.Number("stiffness_factor", NumberRange.Factor) ?? building.StiffnessFactor,
            StoreyGroups = [.. root.Tables("storey_groups").Select(table => GroupOf(table, building))],
            Frames = [.. root.Tables("frames").Select((table, i) => FrameEntry.Read(table, building, i + 1))],
            Lintels = [.. root.Tables("lintels").Select((table, i) => OpeningEntry.LintelOf(table, building, i + 1))],
        };
        if (building.StoreyGroups.All(group => group.SlabThicknessM is null) && building.SlabThicknessM is null
            && (building.SlabOutline is not null || building.SlabStiffnessFactor is not null))
        {
            throw root.Missing("slab_thickness_m");
        }

        return WallEntry.AddAll(root, building, tables);
    }

    private static StructuralSystem? SystemOf(KeyTable root, string key) =>
        root.Choice(key, StructuralSystemNames.All) is { } name ? StructuralSystemNames.Find(name) : null;

    private static Outline? OutlineOf(KeyTable table)
    {
        if (table.Pairs("slab_outline_m", NumberRange.Coordinate) is not { } corners)
            return null;

        // A drawing's polyline may close on its first point.
        var outline = new Outline(new(corners.Where((corner, i) => corner != corners[(i + 1) % corners.Count])));
        return outline.IsSimple ? outline : throw table.Error("slab_outline_m", Finding.Serious("slab-outline-invalid"));
    }

    private static StoreyGroup GroupOf(KeyTable table, Building building)
    {
        table.RefuseUnknown(
            [
                "from_storey", "to_storey", "storey_height_m", "storey_mass_t", "plan_x_m", "plan_y_m", "centre_x_m",
                "centre_y_m", "slab_thickness_m", "slab_outline_m",
            ],
            Keys);
        table.RequireTogether("centre_x_m", "centre_y_m");
        var (from, to) = PlaceEntry.Storeys(table, building);
        return new(from, to ?? building.Storeys ?? Building.MostStoreys)
        {
            SlabThicknessM = table.Number("slab_thickness_m", SlabThickness),
            SlabOutline = OutlineOf(table),
            StoreyHeightM = table.Number("storey_height_m", NumberRange.Length),
            MassKg = table.Number("storey_mass_t", NumberRange.Mass) * Units.Kilo,
            PlanXM = table.Number("plan_x_m", NumberRange.Length),
            PlanYM = table.Number("plan_y_m", NumberRange.Length),
            CentreXM = table.Number("centre_x_m", NumberRange.Coordinate),
            CentreYM = table.Number("centre_y_m", NumberRange.Coordinate),
        };
    }

    private static Masonry MasonryOf(KeyTable? table)
    {
        var defaults = new Masonry();
        table?.RefuseUnknown(
            ["compressive_strength_mpa", "modulus_factor", "shear_strength_mpa", "tensile_strength_mpa", "poisson_ratio"], Keys);
        return table is null ? defaults : new()
        {
            CompressiveStrengthPa = table.Number("compressive_strength_mpa", NumberRange.Between(0.1, 100)) * Units.Mega,
            ModulusFactor = table.Number("modulus_factor", NumberRange.Between(10, 2000)) ?? defaults.ModulusFactor,
            ShearStrengthPa = table.Number("shear_strength_mpa", NumberRange.Between(0.001, 10)) * Units.Mega,
            TensileStrengthPa = table.Number("tensile_strength_mpa", NumberRange.Between(0.001, 10)) * Units.Mega,
            PoissonRatio = table.Number("poisson_ratio", NumberRange.PoissonRatio) ?? defaults.PoissonRatio,
        };
    }

    private static Dictionary<PlanDirection, double> MeasuredOf(KeyTable? table)
    {
        table?.RefuseUnknown(["ambient_period_x_s", "ambient_period_y_s"], Keys);
        Dictionary<PlanDirection, double> periodsS = [];
        if (table?.Number("ambient_period_x_s", NumberRange.Period) is { } xS)
            periodsS[PlanDirection.X] = xS;
        if (table?.Number("ambient_period_y_s", NumberRange.Period) is { } yS)
            periodsS[PlanDirection.Y] = yS;
        return periodsS;
    }
}
