using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Reports.Design;

/// <summary>The tables of <c>demand</c>. Their keys are also the JSON's, so scripts depend on them.</summary>
internal static class DemandTables
{
    private const string Force = "#,0.0;-#,0.0;0.0", Moment = "N0", Drift = "0.000%", Fine = "0.000";

    private static readonly string[] Rules = ["exponent", "ubc-97", "whang"];

    public static IReadOnlyList<ResultTable> All(DemandResult result) =>
    [
        BaseShears(result), Governing(result), Calculation(result), StoreyForces(result), StoreyDrifts(result),
        ModalMasses(result), Distributions(result), QuasiDynamic(result), QuasiDynamicFloors(result), MemberShears(result),
        .. InputTables.All(result),
    ];

    public static ResultTable Governing(DemandResult result) => new DesignTable<DirectionDemand>("governing")
        .Text("direction", demand => demand.Direction.Word())
        .Term("source", demand => demand.Governing.Source)
        .Seconds("used_period_s", demand => demand.Governing.UsedPeriodS)
        .Number("response_factor", "0.0#", demand => demand.Spectrum.ResponseFactor)
        .Number("coefficient", "0.0000", demand => demand.Governing.Coefficient.Value)
        .Kilo("base_shear_kn", Force, demand => demand.Governing.ShearN)
        .Kilo("overturning_kn_m", Moment, demand => demand.OverturningNm[0])
        .Number("drift_ratio", Drift, demand => demand.DriftRatio(demand.GreatestDrift))
        .Number("cqc_scale", Shown.Ratio, demand => demand.CqcScale)
        .With(result.Directions);

    /// <summary>The site's steps, which have no direction, and then each direction's.</summary>
    public static ResultTable Calculation(DemandResult result) =>
        new DesignTable<(string? Direction, CalculationStep Step)>("calculation")
        .Text("direction", row => row.Direction)
        .Text("step", row => row.Step.Id, id => Phrase.Text($"design.step.{id}"))
        .Text("equation", row => row.Step.Equation)
        .Text("numbers", row => row.Step.Numbers)
        .Number("value", "#,0.#####", row => row.Step.Value)
        .Text("unit", row => row.Step.Unit)
        .With(result.Basis.Spectrum.SiteSteps().Select(step => ((string?)null, step)).Concat(result.Directions.SelectMany(
            demand => DemandCalculation.Steps(result, demand).Select(step => ((string?)demand.Direction.Word(), step)))));

    public static ResultTable BaseShears(DemandResult result) => ByDirection<BaseShear>("base_shears")
        .Term("source", row => row.Item.Source)
        .Seconds("period_s", row => row.Item.PeriodS)
        .Seconds("cap_s", row => row.Item.CapS)
        .Seconds("used_period_s", row => row.Item.UsedPeriodS)
        .Flag("is_capped", row => row.Item.IsCapped)
        .Number("coefficient", "0.0000", row => row.Item.Coefficient.Value)
        .Term("governed_by", row => row.Item.Coefficient.GovernedBy)
        .Kilo("base_shear_kn", Force, row => row.Item.ShearN)
        .Kilo("uncapped_base_shear_kn", Force, row => row.Item.UncappedShearN)
        .Flag("is_used", row => row.Item == row.Demand.Governing)
        .With(Rows(result, demand => demand.BaseShears));

    public static ResultTable StoreyForces(DemandResult result)
    {
        var table = ByDirection<int>("storey_forces")
            .Whole("storey", row => row.Item + 1)
            .Number("elevation_m", "0.0", row => result.Basis.Described.Floors[row.Item].ElevationM);
        foreach (var rule in Rules)
        {
            StoreyForces? Forces(DirectionDemand demand) => demand.Distributions.FirstOrDefault(forces => forces.Rule == rule);
            var key = rule.Replace("-", "", StringComparison.Ordinal);
            table.Kilo($"{key}_force_kn", Force, row => Forces(row.Demand)?.ForcesN[row.Item])
                .Kilo($"{key}_shear_kn", Force, row => Forces(row.Demand)?.ShearsN[row.Item]);
        }

        return table
            .Kilo("srss_shear_kn", Force, row => row.Demand.SrssScale * row.Demand.SpectrumAnalysis.SrssShearsN[row.Item])
            .Kilo("cqc_shear_kn", Force, row => row.Demand.CqcScale * row.Demand.SpectrumAnalysis.CqcShearsN[row.Item])
            .Number("cqc_displacement_mm", "0.0", row => row.Demand.SpectrumAnalysis.CqcDisplacementsM[row.Item] * Units.Kilo)
            .Kilo("overturning_kn_m", Moment, row => row.Demand.OverturningNm[row.Item])
            .Kilo("cqc_overturning_kn_m", Moment,
                row => row.Demand.CqcScale * row.Demand.SpectrumAnalysis.CqcOverturningNm[row.Item])
            .With(Rows(result, _ => FromTheRoof(result)));
    }

    public static ResultTable StoreyDrifts(DemandResult result) => ByDirection<StoreyDrift>("storey_drifts")
        .Whole("storey", row => row.Item.Floor.Storey)
        .Number("centre_drift_mm", "0.00", row => row.Item.CentreM * Units.Kilo)
        .Number("edge_drift_mm", "0.00", row => row.Item.EdgeM * Units.Kilo)
        .Number("design_drift_mm", "0.00", row => row.Demand.DriftFactor * row.Item.EdgeM * Units.Kilo)
        .Number("drift_ratio", Drift, row => row.Demand.DriftRatio(row.Item))
        .Number("cqc_drift_ratio", Drift, row => row.Demand.DriftFactor
            * row.Demand.SpectrumAnalysis.CqcDriftsM[row.Item.Floor.Storey - 1] / row.Item.Floor.StoreyHeightM)
        .With(Rows(result, demand => demand.Drifts.Reverse()));

    public static ResultTable ModalMasses(DemandResult result) => ByDirection<ModalResponse>("modal_masses")
        .Whole("mode", row => row.Item.Mode.Number)
        .Seconds("period_s", row => row.Item.Mode.PeriodS)
        .Number("mass_ratio", Shown.Percent, row => row.Item.Mode.MassRatioAlong(row.Demand.Direction))
        .Number("cumulative_mass_ratio", Shown.Percent, row => row.Demand.SpectrumAnalysis.Modes
            .Where(each => each.Mode.Number <= row.Item.Mode.Number).Sum(each => each.Mode.MassRatioAlong(row.Demand.Direction)))
        .Number("acceleration_g", "0.0000", row => row.Item.AccelerationG)
        .Kilo("base_shear_kn", Force, row => row.Item.ShearsN[0])
        .With(Rows(result, demand => demand.SpectrumAnalysis.Modes));

    public static ResultTable Distributions(DemandResult result) => ByDirection<StoreyForces>("distributions")
        .Term("rule", row => row.Item.Rule)
        .Number("srss_error", DesignTable.SignedPercent, row => row.Item.SrssError)
        .Number("cqc_error", DesignTable.SignedPercent, row => row.Item.CqcError)
        .Number("beam_column_ratio", Fine, row => row.Item.Rule == "whang" ? row.Demand.BeamColumnRatio : null)
        .With(Rows(result, demand => demand.Distributions));

    public static ResultTable QuasiDynamic(DemandResult result) => ByDirection<GroundResponse>("quasi_dynamic")
        .Term("ground", row => row.Item.Ground)
        .Text("record", row => row.Item.Motion.Name)
        .Number("peak_acceleration_g", Fine, row => row.Item.Motion.PeakG)
        .Seconds("period_s", row => row.Item.Analysis.PeriodS)
        .Kilo("base_shear_kn", Force, row => row.Item.Analysis.ForcesN.Sum())
        .Kilo("history_base_shear_kn", Force, row => row.Item.Analysis.PeakBaseShearN)
        .With(Rows(result, demand => demand.Responses));

    public static ResultTable QuasiDynamicFloors(DemandResult result) =>
        ByDirection<(string Ground, QuasiDynamicAnalysis Analysis, int Index)>("quasi_dynamic_floors")
            .Term("ground", row => row.Item.Ground)
            .Whole("floor", row => row.Item.Index + 1)
            .Number("acceleration_g", Fine, row => row.Item.Analysis.AccelerationsG[row.Item.Index])
            .Kilo("force_kn", Force, row => row.Item.Analysis.ForcesN[row.Item.Index])
            .Number("displacement_mm", "0.00", row => row.Item.Analysis.DisplacementsM[row.Item.Index] * Units.Kilo)
            .With(Rows(result,
                demand => demand.Responses.SelectMany(each => FromTheRoof(result).Select(i => (each.Ground, each.Analysis, i)))));

    public static ResultTable MemberShears(DemandResult result) =>
        ByDirection<(LoadCase Case, MemberShear Shear)>("member_shears")
        .Term("case", row => row.Item.Case.Name)
        .Named("member", row => row.Item.Shear.Member.Name,
            result.Basis.Described.Members.Select(member => (member.Name, member.Label)))
        .Whole("storey", row => row.Item.Shear.Storey)
        .Kilo("direct_kn", Force, row => row.Item.Shear.DirectN)
        .Kilo("torsion_kn", Force, row => row.Item.Shear.TorsionN)
        .Kilo("accidental_kn", Force, row => row.Item.Shear.AccidentalN)
        .Number("torsion_amplification", Shown.Ratio, row =>
            row.Item.Case.Shares.Amplifications is [_, ..] factors ? factors[row.Item.Shear.Storey - 1] : null)
        .Kilo("shear_kn", Force, row => row.Item.Shear.TotalN)
        .Kilo("across_kn", Force, row => result.Basis.Described.Joined is null ? null : row.Item.Shear.AcrossN)
        .Number("stress_mpa", Fine, row => row.Item.Shear.StressPa / Units.Mega)
        .Number("strength_mpa", Fine, row => row.Item.Shear.StrengthPa / Units.Mega)
        .Number("stress_ratio", Shown.Ratio, row => row.Item.Shear.StressRatio)
        .Number("principal_tension_mpa", Fine, row => row.Item.Shear.PrincipalTensionPa / Units.Mega)
        .Number("tension_ratio", Shown.Ratio, row => row.Item.Shear.TensionRatio)
        .Kilo("column_axial_kn", Force, row => row.Item.Shear.ColumnAxialN)
        .Kilo("special_shear_kn", Force, row => Special(row.Item, row.Item.Shear.TotalN))
        .Kilo("special_axial_kn", Force, row => Special(row.Item, row.Item.Shear.ColumnAxialN))
        .With(Rows(result, demand => demand.LoadCases.SelectMany(each => each.Shares.Shears.Select(shear => (each, shear)))));

    /// <summary>The quasi-dynamic forces are not reduced by R, so they take no overstrength.</summary>
    private static double? Special((LoadCase Case, MemberShear Shear) row, double? forceN) =>
        row.Case.Name == "static" ? row.Shear.OverstrengthFactor * forceN : null;

    private static IEnumerable<int> FromTheRoof(DemandResult result) =>
        Enumerable.Range(0, result.Basis.Described.Floors.Count).Reverse();

    private static DesignTable<(DirectionDemand Demand, T Item)> ByDirection<T>(string key) =>
        new DesignTable<(DirectionDemand Demand, T Item)>(key).Text("direction", row => row.Demand.Direction.Word());

    private static IEnumerable<(DirectionDemand Demand, T Item)> Rows<T>(
        DemandResult result, Func<DirectionDemand, IEnumerable<T>> items) =>
        result.Directions.SelectMany(demand => items(demand).Select(item => (demand, item)));
}
