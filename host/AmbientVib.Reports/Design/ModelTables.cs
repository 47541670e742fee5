using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Periods;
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

    private const string Large = "N0";
    private const string Fine = "+0.00%;-0.00%;0.00%";

    public static IReadOnlyList<ResultTable> All(ModelResult result) =>
    [
        Modes(result), Fundamentals(result), Shapes(result), Calibration(result), MeasuredModes(result), Storeys(result),
        Continuum(result), Sensitivities(result), Soil(result),
    ];

    public static ResultTable Modes(ModelResult result) => new DesignTable<ModelMode>("modes")
        .Whole("mode", mode => mode.Number)
        .Term("direction", mode => mode.Kind.Name())
        .Seconds("period_s", mode => mode.PeriodS)
        .Number("frequency_hz", Shown.Hertz, mode => 1 / mode.PeriodS)
        .Number("mass_ratio", Shown.Percent, mode => mode.MassRatio)
        .Number("mass_ratio_x", Shown.Percent, mode => mode.MassRatios.X)
        .Number("mass_ratio_y", Shown.Percent, mode => mode.MassRatios.Y)
        .Number("mass_ratio_torsion", Shown.Percent, mode => mode.MassRatios.Twist)
        .With(result.Model.Modes);

    public static ResultTable Fundamentals(ModelResult result) => new DesignTable<PlanDirection>("fundamentals")
        .Text("direction", direction => direction.Word())
        .Whole("mode", direction => result.Model.Fundamental(direction).Number)
        .Seconds("period_s", direction => result.Model.Fundamental(direction).PeriodS)
        .Seconds("code_period_s", direction => result.CodePeriodS(direction))
        .Text("code_formula", direction => result.CodeFormula(direction).Id, id => FormulaNames.Of(id).ToString())
        .With(result.Model.Directions);

    public static ResultTable Shapes(ModelResult result) =>
        new DesignTable<(ModelMode Mode, Floor Floor, FloorMotion Motion)>("shapes")
        .Whole("mode", row => row.Mode.Number)
        .Whole("floor", row => row.Floor.Storey)
        .Number("elevation_m", "0.0", row => row.Floor.ElevationM)
        .Number("x", "0.000", row => row.Motion.X)
        .Number("y", "0.000", row => row.Motion.Y)
        .Number("twist", "0.000", row => row.Motion.Twist)
        .With(result.Model.Modes.Take(ModesShown)
            .SelectMany(mode => result.Model.Floors.Zip(result.Model.ShapeOf(mode), (floor, motion) => (mode, floor, motion))));

    /// <summary>The first modes side by side, each in its own direction, from the roof down.</summary>
    public static ResultTable MainShapes(ModelResult result, int modes)
    {
        var table = new TableOf<Floor>("main_shapes", DesignTable.Title("shapes"))
            .Number("floor", Phrase.Text("design.column.floor"), Shown.Whole, floor => floor.Storey);
        foreach (var mode in result.Model.Modes.Take(modes))
        {
            var (shape, heading) = (result.Model.ShapeOf(mode), $"{mode.Number}: {DesignTerms.Of(mode.Kind.Name())}");
            table.Number($"mode_{mode.Number}", heading, "0.000", floor => mode.Kind.PartOf(shape[floor.Storey - 1]));
        }

        return table.With(result.Model.Floors.Reverse());
    }

    public static ResultTable Calibration(ModelResult result) => new DesignTable<PlanDirection>("calibration")
        .Text("direction", direction => direction.Word())
        .Seconds("unscaled_period_s", direction => result.Described.Fundamental(direction).PeriodS)
        .Seconds("measured_period_s", direction => result.Calibration.TargetsS[direction])
        .Number("stiffness_factor", "0.000", direction => result.Calibration.Factors[direction])
        .With(result.Calibration.Factors.Keys);

    public static ResultTable MeasuredModes(ModelResult result) => new DesignTable<ModeMatch>("measured_modes")
        .Term("direction", match => match.Model.Kind.Name())
        .Seconds("measured_period_s", match => match.Measured.PeriodS)
        .Whole("mode", match => match.Model.Number)
        .Seconds("period_s", match => match.Model.PeriodS)
        .Number("error", DesignTable.SignedPercent, match => match.Error)
        .Number("mac", "0.000", match => match.Mac)
        .Flag("is_fitted", match => match.WasFitted)
        .With(result.Matches);

    public static ResultTable Storeys(ModelResult result) => new DesignTable<StoreyStiffness>("storeys")
        .Text("direction", storey => storey.Direction.Word())
        .Whole("storey", storey => storey.Storey)
        .Kilo("stiffness_kn_per_m", Large, storey => storey.StiffnessNPerM)
        .Number("ratio_to_above", "0.000", storey => storey.RatioToAbove)
        .Number("ratio_to_three_above", "0.000", storey => storey.RatioToThreeAbove)
        .Flag("is_soft", storey => storey.IsSoft)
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
            ("code", result.CodePeriodS(periods.Direction)),
        }.Where(row => row.PeriodS is not null).Select(row => (periods.Direction, row.Method, row.PeriodS)));

        return new DesignTable<(PlanDirection Direction, string Method, double? PeriodS)>("continuum_periods")
            .Text("direction", row => row.Direction.Word())
            .Term("method", row => row.Method)
            .Seconds("period_s", row => row.PeriodS)
            .Number("ratio_to_eigenvalue", Shown.Ratio, row => row.PeriodS / fixedBase.Fundamental(row.Direction).PeriodS)
            .With(rows);
    }

    public static ResultTable Sensitivities(ModelResult result) => new DesignTable<PeriodSensitivity>("sensitivities")
        .Text("direction", row => row.Direction.Word())
        .Term("stiffness", row => row.Stiffness)
        .Number("change", "+0%;-0%", row => row.Change)
        .Number("period_s", "0.0000", row => row.PeriodS)
        .Number("period_change", Fine, row => row.PeriodChange)
        .Number("height_weighted_change", Fine, row => row.HeightWeightedChange)
        .With(result.Sensitivities);

    public static ResultTable Soil(ModelResult result)
    {
        var (model, fixedBase, soil) = (result.Model, result.Model.OnFixedBase(), result.Source.Building.Soil);
        return new DesignTable<SoilSprings>("soil")
            .Text("direction", springs => springs.Direction.Word())
            .Number("shear_modulus_mpa", "0.0", _ => soil?.ShearModulusPa / Units.Mega)
            .Kilo("sway_kn_per_m", Large, springs => springs.SwayNPerM)
            .Kilo("rocking_kn_m_per_rad", Large, springs => springs.RockingNmPerRad)
            .Seconds("fixed_period_s", springs => fixedBase.Fundamental(springs.Direction).PeriodS)
            .Seconds("period_s", springs => model.Fundamental(springs.Direction).PeriodS)
            .With(model.Springs);
    }
}
