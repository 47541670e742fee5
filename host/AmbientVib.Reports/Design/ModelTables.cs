using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.PilotiPeriods;
using AmbientVib.Structures.SoilStructure;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>The tables of <c>model</c>. Their keys are also the JSON's, so scripts depend on them.</summary>
internal static class ModelTables
{
    /// <summary>Shapes are listed for this many modes: four in each direction.</summary>
    public const int ModesShown = 12;

    public const string SignedPercent = "+0.0%;-0.0%;0.0%";

    private const string Large = "N0";

    public static IReadOnlyList<ResultTable> All(ModelResult result) =>
    [
        Modes(result), Fundamentals(result), Shapes(result), Calibration(result), MeasuredModes(result), Storeys(result),
        Continuum(result), Sensitivities(result), Soil(result),
    ];

    public static ResultTable Modes(ModelResult result) => new TableOf<ModelMode>("modes", "Modes")
        .Number("mode", "Mode", Shown.Whole, mode => mode.Number)
        .Text("direction", "Direction", mode => mode.Kind.Name())
        .Number("period_s", "Period (s)", Shown.Seconds, mode => mode.PeriodS)
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, mode => 1 / mode.PeriodS)
        .Number("mass_ratio", "Effective mass", Shown.Percent, mode => mode.MassRatio)
        .Number("mass_ratio_x", "Mass in x", Shown.Percent, mode => mode.MassRatios.X)
        .Number("mass_ratio_y", "Mass in y", Shown.Percent, mode => mode.MassRatios.Y)
        .Number("mass_ratio_torsion", "Mass in torsion", Shown.Percent, mode => mode.MassRatios.Twist)
        .With(result.Model.Modes);

    public static ResultTable Fundamentals(ModelResult result) => new TableOf<PlanDirection>("fundamentals", "First periods")
        .Text("direction", "Direction", direction => direction.Word())
        .Number("mode", "Mode", Shown.Whole, direction => result.Model.Fundamental(direction).Number)
        .Number("period_s", "Period (s)", Shown.Seconds, direction => result.Model.Fundamental(direction).PeriodS)
        .Number("code_period_s", "Code period (s)", Shown.Seconds, _ => result.CodePeriodS)
        .Text("code_formula", "Code formula", _ => result.CodeFormula.Id)
        .With(result.Model.Directions);

    public static ResultTable Shapes(ModelResult result) =>
        new TableOf<(ModelMode Mode, Floor Floor, FloorMotion Motion)>("shapes", "Shapes")
            .Number("mode", "Mode", Shown.Whole, row => row.Mode.Number)
            .Number("floor", "Floor", Shown.Whole, row => row.Floor.Storey)
            .Number("elevation_m", "Height (m)", "0.0", row => row.Floor.ElevationM)
            .Number("x", "x", "0.000", row => row.Motion.X)
            .Number("y", "y", "0.000", row => row.Motion.Y)
            .Number("twist", "Twist", "0.000", row => row.Motion.Twist)
            .With(result.Model.Modes.Take(ModesShown)
                .SelectMany(
                    mode => result.Model.Floors.Zip(result.Model.ShapeOf(mode), (floor, motion) => (mode, floor, motion))));

    /// <summary>The first modes side by side, each in its own direction, from the roof down.</summary>
    public static ResultTable MainShapes(ModelResult result, int modes)
    {
        var table = new TableOf<Floor>("main_shapes", "Shapes").Number("floor", "Floor", Shown.Whole, floor => floor.Storey);
        foreach (var mode in result.Model.Modes.Take(modes))
        {
            var shape = result.Model.ShapeOf(mode);
            table.Number(
                $"mode_{mode.Number}",
                $"{mode.Number}: {mode.Kind.Name()}",
                "0.000",
                floor => mode.Kind.PartOf(shape[floor.Storey - 1]));
        }

        return table.With(result.Model.Floors.Reverse());
    }

    public static ResultTable Calibration(ModelResult result) =>
        new TableOf<PlanDirection>("calibration", "Scaled to the measured periods")
            .Text("direction", "Direction", direction => direction.Word())
            .Number("unscaled_period_s", "As described (s)", Shown.Seconds,
                direction => result.Described.Fundamental(direction).PeriodS)
            .Number("measured_period_s", "Measured (s)", Shown.Seconds, direction => result.Calibration.TargetsS[direction])
            .Number("stiffness_factor", "Stiffness factor", "0.000", direction => result.Calibration.Factors[direction])
            .With(result.Calibration.Factors.Keys);

    public static ResultTable MeasuredModes(ModelResult result) =>
        new TableOf<ModeMatch>("measured_modes", "Recorded modes against the scaled model")
            .Text("direction", "Direction", match => match.Model.Kind.Name())
            .Number("measured_period_s", "Measured (s)", Shown.Seconds, match => match.Measured.PeriodS)
            .Number("mode", "Model's mode", Shown.Whole, match => match.Model.Number)
            .Number("period_s", "Model (s)", Shown.Seconds, match => match.Model.PeriodS)
            .Number("error", "Error", SignedPercent, match => match.Error)
            .Number("mac", "MAC", "0.000", match => match.Mac)
            .Flag("is_fitted", "Fitted", match => match.WasFitted)
            .With(result.Matches);

    public static ResultTable Storeys(ModelResult result) => new TableOf<StoreyStiffness>("storeys", "Storey stiffness")
        .Text("direction", "Direction", storey => storey.Direction.Word())
        .Number("storey", "Storey", Shown.Whole, storey => storey.Storey)
        .Number("stiffness_kn_per_m", "Stiffness (kN/m)", Large, storey => storey.StiffnessNPerM / Units.Kilo)
        .Number("ratio_to_above", "Over the storey above", "0.000", storey => storey.RatioToAbove)
        .Number("ratio_to_three_above", "Over the three above", "0.000", storey => storey.RatioToThreeAbove)
        .Flag("is_soft", "Soft", storey => storey.IsSoft)
        .With(result.Storeys);

    public static ResultTable Continuum(ModelResult result)
    {
        var fixedBase = result.Described.OnFixedBase();
        var rows = result.Continuum.SelectMany(periods => new (string Method, double? PeriodS)[]
        {
            ("frame-shear", periods.FrameShearS),
            ("wall-bending", periods.WallBendingS),
            ("wall-shear", periods.WallShearS),
            ("coupled", periods.CoupledS),
            ("height-weighted", periods.HeightWeightedS),
            ("height-weighted-bending", periods.HeightWeightedBendingS),
            ("eigenvalue", fixedBase.Fundamental(periods.Direction).PeriodS),
            ("code", result.CodePeriodS),
        }.Where(row => row.PeriodS is not null).Select(row => (periods.Direction, row.Method, row.PeriodS)));
        return new TableOf<(PlanDirection Direction, string Method, double? PeriodS)>("continuum_periods", "Periods by hand")
            .Text("direction", "Direction", row => row.Direction.Word())
            .Text("method", "Method", row => row.Method)
            .Number("period_s", "Period (s)", Shown.Seconds, row => row.PeriodS)
            .Number("ratio_to_eigenvalue", "Over the eigenvalue", Shown.Ratio,
                row => row.PeriodS / fixedBase.Fundamental(row.Direction).PeriodS)
            .With(rows);
    }

    public static ResultTable Sensitivities(ModelResult result) =>
        new TableOf<PeriodSensitivity>("sensitivities", "How the period answers to stiffness")
            .Text("direction", "Direction", row => row.Direction.Word())
            .Text("stiffness", "Stiffness", row => row.Stiffness)
            .Number("change", "Changed by", "+0%;-0%", row => row.Change)
            .Number("period_s", "Period (s)", "0.0000", row => row.PeriodS)
            .Number("period_change", "Eigenvalue period", "+0.00%;-0.00%;0.00%", row => row.PeriodChange)
            .Number("height_weighted_change", "Height-weighted period", "+0.00%;-0.00%;0.00%", row => row.HeightWeightedChange)
            .With(result.Sensitivities);

    public static ResultTable Soil(ModelResult result)
    {
        var (model, fixedBase, soil) = (result.Model, result.Model.OnFixedBase(), result.Source.Building.Soil);
        return new TableOf<SoilSprings>("soil", "Soil springs")
            .Text("direction", "Direction", springs => springs.Direction.Word())
            .Number("shear_modulus_mpa", "G (MPa)", "0.0", _ => soil?.ShearModulusPa / Units.Mega)
            .Number("sway_kn_per_m", "Sway (kN/m)", Large, springs => springs.SwayNPerM / Units.Kilo)
            .Number("rocking_kn_m_per_rad", "Rocking (kN m/rad)", Large, springs => springs.RockingNmPerRad / Units.Kilo)
            .Number("fixed_period_s", "Fixed (s)", Shown.Seconds, springs => fixedBase.Fundamental(springs.Direction).PeriodS)
            .Number("period_s", "On soil (s)", Shown.Seconds, springs => model.Fundamental(springs.Direction).PeriodS)
            .With(model.Springs);
    }
}
