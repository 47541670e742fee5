using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>The tables of <c>demand</c>. Their keys are also the JSON's, so scripts depend on them.</summary>
internal static class DemandTables
{
    public const string Force = "N1";

    private static readonly (string Rule, string Key, string Heading)[] Rules =
        [("exponent", "exponent", "Exponent"), ("ubc-97", "ubc97", "UBC-97"), ("whang", "whang", "Whang")];

    public static IReadOnlyList<ResultTable> All(DemandResult result) =>
    [
        BaseShears(result), StoreyForces(result), Distributions(result), QuasiDynamic(result), QuasiDynamicFloors(result),
        MemberShears(result),
    ];

    public static ResultTable BaseShears(DemandResult result) => ByDirection<BaseShear>("base_shears", "Base shear")
        .Text("source", "Period from", row => row.Item.Source)
        .Number("period_s", "Period (s)", Shown.Seconds, row => row.Item.PeriodS)
        .Number("cap_s", "Cap (s)", Shown.Seconds, row => row.Item.CapS)
        .Number("used_period_s", "Period used (s)", Shown.Seconds, row => row.Item.UsedPeriodS)
        .Flag("is_capped", "Capped", row => row.Item.IsCapped)
        .Number("coefficient", "V/W", "0.0000", row => row.Item.Coefficient.Value)
        .Text("governed_by", "Set by", row => row.Item.Coefficient.GovernedBy)
        .Number("base_shear_kn", "Base shear (kN)", Force, row => row.Item.ShearN / Units.Kilo)
        .Number("uncapped_base_shear_kn", "Without cap (kN)", Force, row => row.Item.UncappedShearN / Units.Kilo)
        .Flag("is_used", "Used", row => row.Item == row.Demand.Governing)
        .With(Rows(result, demand => demand.BaseShears));

    public static ResultTable StoreyForces(DemandResult result)
    {
        var floors = result.Basis.Described.Floors.Reverse().ToList();
        var table = ByDirection<Floor>("storey_forces", "Storey forces and shears")
            .Number("storey", "Storey", Shown.Whole, row => row.Item.Storey)
            .Number("elevation_m", "Height (m)", "0.0", row => row.Item.ElevationM);
        foreach (var (rule, key, heading) in Rules)
        {
            StoreyForces? Forces(DirectionDemand demand) => demand.Distributions.FirstOrDefault(forces => forces.Rule == rule);
            table.Number(
                $"{key}_force_kn",
                $"{heading} force (kN)",
                Force,
                row => Forces(row.Demand)?.ForcesN[row.Item.Storey - 1] / Units.Kilo)
                .Number(
                    $"{key}_shear_kn",
                    $"{heading} shear (kN)",
                    Force,
                    row => Forces(row.Demand)?.ShearsN[row.Item.Storey - 1] / Units.Kilo);
        }

        return table
            .Number("srss_shear_kn", "SRSS shear (kN)", Force,
                row => row.Demand.SpectrumAnalysis.SrssShearsN[row.Item.Storey - 1] / Units.Kilo)
            .Number("cqc_shear_kn", "CQC shear (kN)", Force,
                row => row.Demand.SpectrumAnalysis.CqcShearsN[row.Item.Storey - 1] / Units.Kilo)
            .Number("cqc_displacement_mm", "CQC sway (mm)", "0.0",
                row => row.Demand.SpectrumAnalysis.CqcDisplacementsM[row.Item.Storey - 1] * Units.Kilo)
            .With(Rows(result, _ => floors));
    }

    public static ResultTable Distributions(DemandResult result) =>
        ByDirection<StoreyForces>("distributions", "Worst storey shear against spectrum analysis, at equal base shear")
            .Text("rule", "Rule", row => row.Item.Rule)
            .Number("srss_error", "Against SRSS", ModelTables.SignedPercent, row => row.Item.SrssError)
            .Number("cqc_error", "Against CQC", ModelTables.SignedPercent, row => row.Item.CqcError)
            .Number("beam_column_ratio", "Beam-to-column ratio", "0.000",
                row => row.Item.Rule == "whang" ? row.Demand.BeamColumnRatio : null)
            .With(Rows(result, demand => demand.Distributions));

    public static ResultTable QuasiDynamic(DemandResult result) =>
        ByDirection<GroundResponse>("quasi_dynamic", "Quasi-dynamic analysis")
            .Text("ground", "Ground", row => row.Item.Ground)
            .Text("record", "Record", row => row.Item.Motion.Name)
            .Number("peak_acceleration_g", "Peak (g)", "0.000", row => row.Item.Motion.PeakG)
            .Number("period_s", "Period (s)", Shown.Seconds, row => row.Item.Analysis.PeriodS)
            .Number("base_shear_kn", "Sum of forces (kN)", Force, row => row.Item.Analysis.ForcesN.Sum() / Units.Kilo)
            .Number("history_base_shear_kn", "History's peak (kN)", Force, row => row.Item.Analysis.PeakBaseShearN / Units.Kilo)
            .With(Rows(result, demand => demand.Responses));

    public static ResultTable QuasiDynamicFloors(DemandResult result)
    {
        IEnumerable<(string Ground, QuasiDynamicAnalysis Analysis, int Index)> Floors(DirectionDemand demand) => demand.Responses
            .SelectMany(response =>
                result.Basis.Described.Floors.Reverse().Select(floor => (response.Ground, response.Analysis, floor.Storey - 1)));
        return ByDirection<(string Ground, QuasiDynamicAnalysis Analysis, int Index)>("quasi_dynamic_floors", "Floor peaks")
            .Text("ground", "Ground", row => row.Item.Ground)
            .Number("floor", "Floor", Shown.Whole, row => row.Item.Index + 1)
            .Number("acceleration_g", "Acceleration (g)", "0.000", row => row.Item.Analysis.AccelerationsG[row.Item.Index])
            .Number("force_kn", "Force (kN)", Force, row => row.Item.Analysis.ForcesN[row.Item.Index] / Units.Kilo)
            .Number("displacement_mm", "Displacement (mm)", "0.00",
                row => row.Item.Analysis.DisplacementsM[row.Item.Index] * Units.Kilo)
            .With(Rows(result, Floors));
    }

    public static ResultTable MemberShears(DemandResult result)
    {
        static IEnumerable<(LoadCase Case, MemberShear Shear)> Shears(DirectionDemand demand) =>
            demand.LoadCases.SelectMany(loadCase => loadCase.Shares.Shears.Select(shear => (loadCase, shear)));
        return ByDirection<(LoadCase Case, MemberShear Shear)>("member_shears", "Shear in walls and frames")
            .Text("case", "Case", row => row.Item.Case.Name)
            .Text("member", "Member", row => row.Item.Shear.Member.Name)
            .Number("storey", "Storey", Shown.Whole, row => row.Item.Shear.Storey)
            .Number("direct_kn", "Direct (kN)", Force, row => row.Item.Shear.DirectN / Units.Kilo)
            .Number("torsion_kn", "Torsion (kN)", Force, row => row.Item.Shear.TorsionN / Units.Kilo)
            .Number("accidental_kn", "Accidental (kN)", Force, row => row.Item.Shear.AccidentalN / Units.Kilo)
            .Number("torsion_amplification", "Ax", Shown.Ratio, row =>
                row.Item.Case.Shares.Amplifications is [_, ..] factors ? factors[row.Item.Shear.Storey - 1] : null)
            .Number("shear_kn", "Total (kN)", Force, row => row.Item.Shear.TotalN / Units.Kilo)
            .Number("stress_mpa", "Stress (MPa)", "0.000", row => row.Item.Shear.StressPa / Units.Mega)
            .Number("strength_mpa", "Strength (MPa)", "0.000", row => row.Item.Shear.StrengthPa / Units.Mega)
            .Number("stress_ratio", "Over strength", Shown.Ratio, row => row.Item.Shear.StressRatio)
            .With(Rows(result, Shears));
    }

    private static TableOf<(DirectionDemand Demand, T Item)> ByDirection<T>(string key, string title) =>
        new TableOf<(DirectionDemand Demand, T Item)>(key, title).Text("direction", "Along", row => row.Demand.Direction.Word());

    private static IEnumerable<(DirectionDemand Demand, T Item)> Rows<T>(
        DemandResult result, Func<DirectionDemand, IEnumerable<T>> items) =>
        result.Directions.SelectMany(demand => items(demand).Select(item => (demand, item)));
}
