using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using static System.FormattableString;

namespace AmbientVib.Reports.Design;

/// <summary>The result of <c>demand</c> as people read it.</summary>
internal static class DemandReport
{
    /// <summary>Up to this many rows, every storey's members are listed.</summary>
    private const int MostMemberRows = 60;

    public static string Summary(DemandBasis basis)
    {
        var spectrum = basis.Spectrum;
        return Invariant(
            $"Spectrum: {spectrum.Description}; R = {spectrum.ResponseFactor:G3}, I = {spectrum.ImportanceFactor:G3}. ")
            + Invariant($"Weight {basis.Described.MassKg * Units.Gravity / Units.Kilo:N0} kN.");
    }

    public static IReadOnlyList<ResultSection> Sections(DemandResult result)
    {
        var (basis, storeys) = (result.Basis, DemandTables.StoreyForces(result));
        var baseShears = DemandTables.BaseShears(result).WithColumns(
            "direction", "source", "period_s", "cap_s", "governed_by", "base_shear_kn", "uncapped_base_shear_kn", "is_used");
        var forces = storeys.WithColumns(
            "direction", "storey", "exponent_force_kn", "ubc97_force_kn", "whang_force_kn", "cqc_displacement_mm");
        var shears = storeys.WithColumns(
            "direction", "storey", "exponent_shear_kn", "ubc97_shear_kn", "whang_shear_kn", "srss_shear_kn", "cqc_shear_kn");
        var cap = basis.Spectrum.PeriodCapFactor is { } factor
            ? Invariant($"No period counts as longer than {factor:0.00} times that.")
            : "This spectrum sets no cap on the period.";
        return
        [
            new(
                "Base shear",
                [baseShears],
                $"The code period is by {basis.CodeFormula}. {cap} The storey forces use the measured period, or else "
                    + "the fixed-base model's.")
            {
                Figures = () => [SpectrumFigure.Of(result)],
            },
            new(
                "Storey forces",
                [
                    forces with { Title = "Floor forces" },
                    shears with { Title = "Storey shears" },
                    DemandTables.Distributions(result),
                ],
                "The exponent rule is that of ATC 3-06, ASCE 7 and KDS 41 17 00. Whang's needs five storeys or more. SRSS and "
                    + "CQC are response-spectrum analysis.")
            {
                Figures = () => result.Directions.Select(demand => HeightFigures.Forces(demand, basis.Described))
                    .Prepend(HeightFigures.Shapes(basis.Calibration.Factors.Count > 0 ? basis.Scaled : basis.ScaledFixed)),
            },
            new(
                "Quasi-dynamic analysis",
                [DemandTables.QuasiDynamic(result), DemandTables.QuasiDynamicFloors(result)],
                "A Newmark history of the floors; each floor's peak acceleration times its mass is its force. Displacements "
                    + "include the foundation's."),
            MemberSection(result),
        ];
    }

    public static string Html(DemandResult result) =>
        new HtmlDocument("Seismic forces", result.Request.Source.Title, Summary(result.Basis))
            .KeyFigures(result.Directions.Select(KeyFigureOf))
            .Findings(result.Findings)
            .Sections(Sections(result))
            .Section("Assumptions").List(result.Assumptions)
            .Provenance([("Earthquake factor", Invariant($"{result.Request.Factor}"))], result.Request.InputPaths)
            .ToString();

    private static KeyFigure KeyFigureOf(DirectionDemand demand) => new(
        $"Base shear in {demand.Direction.Word()}",
        Invariant($"{demand.Governing.ShearN / Units.Kilo:N0} kN"),
        Invariant($"By the {demand.Governing.Source} period, {demand.Governing.PeriodS:0.000} s")
            + (demand.Governing.IsCapped ? Invariant($", capped at {demand.Governing.CapS:0.000} s.") : "."),
        Invariant($"The code period gives {demand.BaseShears[0].ShearN / Units.Kilo:N0} kN."));

    private static ResultSection MemberSection(DemandResult result)
    {
        var all = DemandTables.MemberShears(result);
        var cases = result.Directions[0].LoadCases;
        var isCut = cases[0].Shares.Shears.Count * result.Directions.Count > MostMemberRows;
        var shown = isCut ? all.Where("storey", cell => cell.Number == 1) : all;
        ResultTable OfCase(LoadCase loadCase)
        {
            var table = shown.Where("case", cell => cell.Text == loadCase.Name).WithColumns(
                "direction", "member", "storey", "direct_kn", "torsion_kn", "accidental_kn", "shear_kn", "stress_mpa",
                "stress_ratio");
            return table with { Title = $"Shear in walls and frames, case '{loadCase.Name}'" };
        }

        var amplifications = result.Directions.SelectMany(demand => demand.LoadCases)
            .SelectMany(loadCase => loadCase.Shares.Amplifications)
            .ToList();
        return new(
            "Walls and frames",
            [.. cases.Select(OfCase)],
            "The total is |direct + torsion| + accidental. "
                + (amplifications.Count > 0 ? Invariant($"Its amplification Ax is up to {amplifications.Max():0.00}. ") : "")
                + (isCut ? "Storey 1 is shown; --tables and --json have every storey." : ""))
        {
            Figures = () => [PlanFigure.Of(result.Basis.Described)],
        };
    }
}
