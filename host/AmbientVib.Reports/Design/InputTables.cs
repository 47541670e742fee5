using System.Globalization;
using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.Structures.SoilStructure;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>Every input of a calculation as it was used, defaults included, under the building file's own keys.</summary>
internal static class InputTables
{
    private const string Plain = "0.####";

    public static IReadOnlyList<ResultTable> All(DemandResult result)
    {
        var (basis, request) = (result.Basis, result.Request);
        IEnumerable<(string, object?)> own =
        [
            .. result.Directions.SelectMany(demand => new (string, object?)[]
            {
                ($"seismic.response_factor_{demand.Direction.Word()}", demand.Spectrum.ResponseFactor),
                ($"seismic.deflection_factor_{demand.Direction.Word()}", demand.DeflectionFactor),
            }),
            ("seismic.overstrength_factor",
            result.Directions[0].LoadCases[0].Shares.Shears.Max(shear => shear.OverstrengthFactor)),
            ("seismic.beam_column_ratio", basis.Building.Seismic.BeamColumnRatio),
            ("--peak-acceleration", request.GroundMotions.Motions.Count > 0 ? request.PeakAccelerationG : null),
        ];
        return [Values([.. OfStructure(basis.Building, basis.Described), .. OfEarthquake(basis, request), .. own]),
            .. Members(basis.Building, basis.Described)];
    }

    public static IReadOnlyList<ResultTable> All(ModelResult result) =>
        [Values(OfStructure(result.Source.Building, result.Described)), .. Members(result.Source.Building, result.Described)];

    public static IReadOnlyList<ResultTable> All(NonlinearResult result)
    {
        var (basis, input) = (result.Basis, result.Input);
        IEnumerable<(string, object?)> own =
        [
            ("seismic.response_factor", result.Earthquake.Spectrum.ResponseFactor),
            ("nonlinear.concrete_strength_mpa", input.ConcretePa / Units.Mega),
            ("nonlinear.steel_yield_mpa", input.SteelPa / Units.Mega),
            ("nonlinear.reinforcement_ratio", input.ReinforcementRatio ?? NonlinearInput.DefaultReinforcementRatio),
            ("nonlinear.axial_load_ratio", input.AxialLoadRatio ?? NonlinearInput.DefaultAxialLoadRatio),
            ("nonlinear.hardening_ratio", input.HardeningRatio),
            ("nonlinear.damping_ratio", input.DampingRatio),
            ("nonlinear.rigid_period_s", result.RigidPeriodS),
        ];
        return [Values([.. OfStructure(basis.Building, basis.Described), .. OfEarthquake(basis, result.Request.Demand), .. own]),
            .. Members(basis.Building, basis.Described)];
    }

    private static ResultTable Values(IEnumerable<(string Key, object? Value)> inputs) =>
        new DesignTable<(string Key, object? Value)>("inputs")
        .Text("key", input => input.Key)
        .Text("value", input => Written(input.Value))
        .With(inputs.Where(input => input.Value is not null));

    private static string? Written(object? value) => value switch
    {
        double number => number.ToString("G10", CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static string? Written(Outline? outline) =>
        outline is null ? null
            : string.Join(", ", outline.Corners.Select(corner => $"[{Written(corner.XM)}, {Written(corner.YM)}]"));

    private static IEnumerable<(string, object?)> OfStructure(Building building, BuildingModel model)
    {
        var masonry =
            model.Members.Any(member => member.Walls.Any(wall => Masonry.Makes(wall, building))) ? building.Masonry : null;
        return
        [
            ("system", building.System?.Name()),
            ("system_x", building.SystemX?.Name()),
            ("system_y", building.SystemY?.Name()),
            ("infill", building.HasInfill ? true : null),
            ("height_m", building.HeightM),
            ("storeys", building.Storeys),
            ("base_area_m2", building.BaseAreaM2),
            ("elastic_modulus_gpa", building.ElasticModulusPa / Units.Giga),
            ("poisson_ratio", building.PoissonRatio),
            ("stiffness_factor", building.StiffnessFactor),
            ("coupling", model.Joined is null ? "none" : "joined"),
            ("slab_stiffness_factor", building.SlabStiffnessFactor),
            ("masonry.compressive_strength_mpa", masonry?.CompressiveStrengthPa / Units.Mega),
            ("masonry.modulus_factor", masonry?.ModulusFactor),
            ("masonry.poisson_ratio", masonry?.PoissonRatio),
            ("masonry.shear_strength_mpa",
            masonry is null ? null : (masonry.ShearStrengthPa ?? Masonry.TestedShearStrengthPa) / Units.Mega),
            ("masonry.tensile_strength_mpa", masonry?.TensileStrengthPa / Units.Mega),
            ("soil.name", building.Soil?.Name),
            ("soil.shear_wave_speed_m_per_s", building.Soil?.ShearWaveSpeedMPerS),
            ("soil.density_kg_per_m3", building.Soil?.DensityKgPerM3),
            ("soil.poisson_ratio", building.Soil?.PoissonRatio),
        ];
    }

    private static IEnumerable<(string, object?)> OfEarthquake(DemandBasis basis, DemandRequest request)
    {
        IEnumerable<(string Key, object? Value)> site = basis.Spectrum switch
        {
            KdsSpectrum kds =>
            [
                ("zone_factor", kds.ZoneFactor), ("ground_acceleration_g", kds.GroundAccelerationG),
                ("site_class", kds.Site.Class),
                ("bedrock_depth_m", kds.Site.BedrockDepthM), ("shear_wave_speed_m_per_s", kds.Site.ShearWaveSpeedMPerS),
            ],
            AsceSpectrum asce =>
                [("sds_g", asce.SdsG), ("sd1_g", asce.Sd1G), ("s1_g", asce.S1G), ("long_period_s", asce.LongPeriodS)],
            EurocodeSpectrum eurocode =>
                [("ground_acceleration_g", eurocode.GroundAccelerationG), ("ground_type", eurocode.GroundType)],
            TableSpectrum table =>
                [("spectrum_file",
                    string.Join(", ", table.PeriodsS.Zip(table.AccelerationsG, (s, g) => $"{Written(s)} s: {Written(g)} g")))],
            _ => [],
        };
        return
        [
            .. basis.AmbientPeriodsS.Select(period => ($"measured.ambient_period_{period.Key.Word()}_s", (object?)period.Value)),
            ("--factor", basis.AmbientPeriodsS.Count > 0 ? request.Factor : null),
            ("seismic.code", basis.Spectrum.Code),
            .. site.Select(input => ($"seismic.{input.Key}", input.Value)),
            ("seismic.importance_factor", basis.Spectrum.ImportanceFactor),
        ];
    }

    private static IEnumerable<ResultTable> Members(Building building, BuildingModel model)
    {
        var walls = building.Walls.Concat(building.UpperWalls).OrderBy(wall => wall.Number).ToList();
        var elevations = Elevations.Of(building);
        DesignTable<T> Placed<T>(string key, Func<T, int?> number, Func<T, MemberPlace> place) => new DesignTable<T>(key)
            .Text("name", row => place(row).Name ?? Written(number(row)))
            .Text("storeys", row => Range(place(row).FromStorey, elevations.TopStoreyOf(place(row))))
            .Number("x_m", Plain, row => place(row).XM)
            .Number("y_m", Plain, row => place(row).YM)
            .Number("angle_deg", Plain, row => place(row).AngleDeg);
        DesignTable<T> Walls<T>(string key, Func<T, Wall> wall) => Placed<T>(key, row => wall(row).Number, row => wall(row).Place)
            .Number("length_m", Plain, row => wall(row).LengthM)
            .Number("thickness_m", Plain, row => wall(row).ThicknessM)
            .Text("material", row => Masonry.Makes(wall(row), building) ? "masonry" : null, DesignTerms.Text)
            .Number("elastic_modulus_gpa", Plain, row => wall(row).ElasticModulusPa / Units.Giga)
            .Number("stiffness_factor", Plain, row => wall(row).StiffnessFactor);

        yield return Floors(building, model);
        yield return Walls<Wall>("input_walls", wall => wall)
            .Number("flange_width_m", Plain, wall => wall.FlangeWidthM)
            .Number("flange_thickness_m", Plain, wall => wall.FlangeThicknessM)
            .Text("fixed_at_floors", wall => wall.IsFixedAtFloors ? "true" : null)
            .Kilo("stiffness_kn_per_m", "N0", wall => wall.StoreyStiffnessNPerM)
            .Number("reinforcement_ratio", Plain, wall => wall.ReinforcementRatio)
            .Number("axial_load_ratio", Plain, wall => wall.AxialLoadRatio)
            .Kilo("yield_moment_kn_m", "N0", wall => wall.YieldMomentNm)
            .With(walls);
        yield return new DesignTable<(Wall Wall, Opening Opening)>("input_openings")
            .Text("wall", row => row.Wall.Name ?? Written(row.Wall.Number))
            .Text("storeys", row => Range(
                Math.Max(row.Wall.FromStorey, row.Opening.FromStorey),
                Math.Min(elevations.TopStoreyOf(row.Wall.Place), row.Opening.ToStorey ?? int.MaxValue)))
            .Number("offset_m", Plain, row => row.Opening.OffsetM)
            .Number("width_m", Plain, row => row.Opening.WidthM)
            .Number("height_m", Plain, row => row.Opening.HeightM)
            .Number("sill_m", Plain, row => row.Opening.SillM)
            .With(walls.SelectMany(wall => wall.Openings.Select(opening => (wall, opening))));
        yield return Walls<Lintel>("input_lintels", lintel => lintel.Strip)
            .Number("depth_m", Plain, lintel => lintel.DepthM)
            .With(building.Lintels);
        yield return Placed<Frame>("input_frames", frame => frame.Number, frame => frame.Place)
            .Text("bays_m", frame => string.Join(", ", frame.BaysM.Select(bayM => Written(bayM))))
            .Text("columns",
                frame => string.Join(
                    ", ", frame.Columns.Distinct().Count() == 1 ? [Written(frame.Columns[0])] : frame.Columns.Select(Written)))
            .Text("beams", frame => frame.Beam is { } beam ? Written(beam) : "I = ∞")
            .Text("pinned_base", frame => frame.IsPinnedAtBase ? "true" : null)
            .Number("elastic_modulus_gpa", Plain, frame => frame.ElasticModulusPa / Units.Giga)
            .Number("stiffness_factor", Plain, frame => frame.StiffnessFactor)
            .With(building.Frames);
        yield return new DesignTable<Footing>("input_footings")
            .Number("x_m", Plain, footing => footing.XM)
            .Number("y_m", Plain, footing => footing.YM)
            .Number("area_m2", Plain, footing => footing.AreaM2)
            .Number("inertia_x_m4", Plain, footing => footing.InertiaXM4)
            .Number("inertia_y_m4", Plain, footing => footing.InertiaYM4)
            .Number("depth_m", Plain, footing => footing.DepthM)
            .With(building.Foundation);
    }

    /// <summary>With a dash that no spreadsheet reads as a date.</summary>
    private static string Range(int from, int to) => from == to ? $"{from}" : $"{from}–{to}";

    private static string Written(Section section) => section.WidthM is { } widthM
        ? $"{Written(widthM)} × {Written(section.DepthM)}"
        : $"I = {Written(section.InertiaM4)}" + (double.IsFinite(section.AreaM2) ? $" (A = {Written(section.AreaM2)})" : "");

    /// <summary>One row for each run of equal floors.</summary>
    private static ResultTable Floors(Building building, BuildingModel model)
    {
        object Kind(Floor floor) =>
            (Math.Round(floor.StoreyHeightM, 6), floor.MassKg, floor.Plan, Slab.Of(building, floor.Storey));
        var firsts = model.Floors.Where((floor, i) => i == 0 || !Kind(floor).Equals(Kind(model.Floors[i - 1]))).ToList();
        return new DesignTable<Floor>("input_floors")
            .Text("storeys",
                floor => Range(floor.Storey, (firsts.Find(next => next.Storey > floor.Storey)?.Storey - 1) ?? model.Floors.Count))
            .Number("storey_height_m", Plain, floor => floor.StoreyHeightM)
            .Kilo("mass_t", Plain, floor => floor.MassKg)
            .Number("plan_x_m", Plain, floor => floor.Plan.XM)
            .Number("plan_y_m", Plain, floor => floor.Plan.YM)
            .Number("centre_x_m", Plain, floor => floor.Plan.CentreXM)
            .Number("centre_y_m", Plain, floor => floor.Plan.CentreYM)
            .Number("slab_thickness_m", Plain, floor => Slab.Of(building, floor.Storey)?.ThicknessM)
            .Text("slab_outline_m", floor => Written(Slab.Of(building, floor.Storey)?.Outline))
            .With(firsts);
    }
}
