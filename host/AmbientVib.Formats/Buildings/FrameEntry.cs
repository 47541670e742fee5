using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Formats.Buildings;

/// <summary>One [[frames]] table.</summary>
internal static class FrameEntry
{
    private const int MostBays = 100;

    private static readonly string[] Keys =
    [
        "bays_m", "column_width_m", "column_depth_m", "column_inertia_m4", "column_area_m2", "beam_width_m", "beam_depth_m",
        "beam_inertia_m4", "rigid_beams", "pinned_base", .. PlaceEntry.Keys, "elastic_modulus_gpa", "stiffness_factor",
    ];

    /// <summary>No building's column or beam is wider or deeper; one given in centimetres is.</summary>
    private static readonly NumberRange Side = new(0.001, 10);

    private static readonly NumberRange Inertia = new(1e-12, 1000);

    public static Frame Read(KeyTable table, Building building, int number)
    {
        table.RefuseUnknown(Keys, BuildingEntry.Keys);
        var baysM = table.Numbers("bays_m", NumberRange.Length) ?? throw table.Missing("bays_m");
        if (baysM.Count > MostBays)
            throw table.Error("bays_m", Finding.Serious("frame-too-many-bays", ("most", MostBays)));
        var place = PlaceEntry.Read(table, building, baysM.Sum());
        if (table.Numbers("column_depth_m", Side)?.Max() is { } depthM && depthM >= baysM.Min())
        {
            throw table.Error(
                "column_depth_m",
                Finding.Serious("column-fills-bay", ("storey", place.FromStorey), ("depthM", depthM), ("bayM", baysM.Min())));
        }

        return new()
        {
            Place = place,
            Number = number,
            BaysM = baysM,
            Columns = ColumnsOf(table, baysM.Count + 1),
            Beam = BeamOf(table),
            IsPinnedAtBase = table.Flag("pinned_base") ?? false,
            ElasticModulusPa = table.Number("elastic_modulus_gpa", NumberRange.Modulus) * Units.Giga,
            StiffnessFactor = table.Number("stiffness_factor", NumberRange.Factor),
        };
    }

    private static List<Section> ColumnsOf(KeyTable table, int count)
    {
        IReadOnlyList<double>? ForEach(string key, NumberRange range) => table.Numbers(key, range) switch
        {
            [var one] => [.. Enumerable.Repeat(one, count)],
            { } list when list.Count != count =>
                throw table.Error(
                    key, Finding.Serious("column-count-differs", ("key", key), ("values", list.Count), ("columns", count))),
            var list => list,
        };

        table.RequireTogether("column_width_m", "column_depth_m");
        table.RefuseTogether("column_depth_m", "column_inertia_m4");
        table.RefuseTogether("column_depth_m", "column_area_m2");
        if (ForEach("column_width_m", Side) is { } widthsM && ForEach("column_depth_m", Side) is { } depthsM)
            return [.. widthsM.Zip(depthsM, Section.Rectangle)];
        var areasM2 = ForEach("column_area_m2", NumberRange.Between(1e-6, 100));
        var inertiasM4 = ForEach("column_inertia_m4", Inertia) ?? throw table.Error(
            "column_depth_m",
            Finding.Serious("column-section-missing"));
        return
        [
            .. inertiasM4.Select(
                (inertiaM4, i) => new Section(inertiaM4, areasM2?[i] ?? double.PositiveInfinity, double.PositiveInfinity)),
        ];
    }

    private static Section? BeamOf(KeyTable table)
    {
        table.RequireTogether("beam_width_m", "beam_depth_m");
        table.RefuseTogether("beam_depth_m", "beam_inertia_m4");
        if (table.Flag("rigid_beams") == true)
        {
            table.RefuseTogether("rigid_beams", "beam_depth_m");
            table.RefuseTogether("rigid_beams", "beam_inertia_m4");
            return null;
        }

        if (table.Number("beam_width_m", Side) is { } widthM && table.Number("beam_depth_m", Side) is { } depthM)
            return Section.Rectangle(widthM, depthM);
        var inertiaM4 = table.Number("beam_inertia_m4", Inertia) ?? throw table.Error(
            "beam_depth_m",
            Finding.Serious("beam-section-missing"));
        return Section.OfInertia(inertiaM4);
    }
}
