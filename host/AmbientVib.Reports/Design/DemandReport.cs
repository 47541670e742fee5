using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using static System.FormattableString;

namespace AmbientVib.Reports.Design;

/// <summary>
/// The result of <c>demand</c> as people read it: the governing result, and then the calculation that leads to it.
/// </summary>
internal static class DemandReport
{
    /// <summary>Up to this many rows, every storey's members are listed.</summary>
    private const int MostMemberRows = 60;

    /// <summary>A mode with less of a direction's mass is left to the files.</summary>
    private const double LeastMassShown = 0.005;

    public static string Summary(DemandBasis basis) =>
        Phrase.Text("design.summary", ("spectrum", basis.Spectrum.Description), ("importance", basis.Spectrum.ImportanceFactor),
            ("weightKn", basis.WeightN / Units.Kilo));

    public static string Verdict(DemandResult result) => string.Join(' ', result.Directions.Select(demand =>
        Phrase.Text(
            "design.verdict", ("direction", demand.Direction.Word()), ("shearKn", demand.Governing.ShearN / Units.Kilo))));

    public static IEnumerable<KeyFigure> KeyFigures(DemandResult result) => result.Directions.Select(demand => new KeyFigure(
        Phrase.Text("design.key.base-shear", ("direction", demand.Direction.Word())),
        Invariant($"{demand.Governing.ShearN / Units.Kilo:N0} kN"),
        Phrase.Text(demand.Governing.IsCapped ? "design.key.capped" : "design.key.period", ("periodS", demand.Governing.PeriodS),
            ("source", DesignTerms.Of(demand.Governing.Source)), ("usedS", demand.Governing.UsedPeriodS)),
        Phrase.Text("design.key.moment", ("factor", demand.Spectrum.ResponseFactor),
            ("momentKnM", demand.OverturningNm[0] / Units.Kilo))));

    public static IReadOnlyList<ResultSection> Sections(DemandResult result)
    {
        var (basis, storeys) = (result.Basis, DemandTables.StoreyForces(result));
        ResultTable Storeys(string titleKey, params string[] columns) =>
            storeys.WithColumns(["direction", "storey", .. columns]) with { Title = DesignTable.Title(titleKey) };
        var baseShears = DemandTables.BaseShears(result).WithColumns(
            "direction", "source", "period_s", "cap_s", "governed_by", "base_shear_kn", "uncapped_base_shear_kn", "is_used");
        return
        [
            new(DesignTable.Title("governing"), [DemandTables.Governing(result)], Phrase.Text("design.about.governing")),
            ModelReport.Inputs(InputTables.All(result), basis.Building, basis.Described),
            CalculationSection(result),
            new(Phrase.Text("design.section.periods"), [baseShears], Phrase.Text("design.about.periods"))
            {
                Figures = () => [SpectrumFigure.Of(result)],
            },
            new(
                Phrase.Text("design.section.storeys"),
                [
                    Storeys("static", "elevation_m", "exponent_force_kn", "exponent_shear_kn", "overturning_kn_m"),
                    Storeys("other_rules", "ubc97_force_kn", "ubc97_shear_kn", "whang_force_kn", "whang_shear_kn"),
                    DemandTables.Distributions(result),
                ],
                Phrase.Text("design.about.storeys"))
            {
                Figures = () => result.Directions.Select(demand => HeightFigures.Forces(demand, basis.Described)),
            },
            new(DesignTable.Title("storey_drifts"), [DemandTables.StoreyDrifts(result)], Phrase.Text("design.about.drifts")),
            new(
                Phrase.Text("design.section.spectrum-analysis"),
                [
                    DemandTables.ModalMasses(result).Where("mass_ratio", cell => cell.Number >= LeastMassShown),
                    Storeys("dynamic", "srss_shear_kn", "cqc_shear_kn", "cqc_overturning_kn_m", "cqc_displacement_mm"),
                ],
                Phrase.Text("design.about.spectrum-analysis"))
            {
                Figures = () => [HeightFigures.Shapes(basis.Calibration.Factors.Count > 0 ? basis.Scaled : basis.ScaledFixed)],
            },
            new(DesignTable.Title("quasi_dynamic"), [DemandTables.QuasiDynamic(result), DemandTables.QuasiDynamicFloors(result)],
                Phrase.Text("design.about.quasi-dynamic")),
            MemberSection(result),
        ];
    }

    public static string Html(DemandResult result) =>
        new HtmlDocument(Phrase.Text("design.report.demand"), result.Request.Source.Title, Summary(result.Basis))
            .KeyFigures(KeyFigures(result))
            .Findings(result.Findings)
            .Sections(Sections(result), result.Assumptions)
            .Provenance(
                [(Phrase.Text("design.setting.factor"), Invariant($"{result.Request.Factor}"))], result.Request.InputPaths)
            .ToString();

    private static ResultSection CalculationSection(DemandResult result)
    {
        // The values differ too much in size for one format, so each is written out with its unit.
        static ResultTable Steps(string title, IEnumerable<CalculationStep> steps) =>
            new DesignTable<CalculationStep>("calculation", title)
                .Text("step", step => Phrase.Text($"design.step.{step.Id}"))
                .Text("equation", step => step.Numbers.Length == 0 ? step.Equation : $"{step.Equation} = {step.Numbers}")
                .Text("value", step => $"{CalculationStep.Figures(step.Value)} {step.Unit}".TrimEnd())
                .With(steps);

        ResultTable Along(DirectionDemand demand) => Steps(
            Phrase.Text("design.calculation.along", ("direction", demand.Direction.Word()),
                ("formula", result.Basis.CodePeriod(demand.Direction).Name)),
            DemandCalculation.Steps(result, demand));

        return new(
            DesignTable.Title("calculation"),
            [Steps(Phrase.Text("design.calculation.site"), result.Basis.Spectrum.SiteSteps()),
                .. result.Directions.Select(Along)],
            Phrase.Text("design.about.calculation"));
    }

    private static ResultSection MemberSection(DemandResult result)
    {
        var (all, cases) = (DemandTables.MemberShears(result), result.Directions[0].LoadCases);
        var isCut = cases[0].Shares.Shears.Count * result.Directions.Count > MostMemberRows;
        var shown = isCut ? all.Where("storey", cell => cell.Number == 1) : all;
        IEnumerable<ResultTable> OfCase(LoadCase loadCase)
        {
            ResultTable Part(ResultTable rows, string titleKey, params string[] columns) =>
                rows.Where("case", cell => cell.Text == loadCase.Name).WithColumns(
                    ["direction", "member", "storey", .. columns]) with
                {
                    Title = $"{DesignTable.Title(titleKey)}: {DesignTerms.Of(loadCase.Name)}",
                };

            yield return Part(shown, "member_shears", "direct_kn", "torsion_kn", "accidental_kn", "shear_kn", "across_kn");
            yield return Part(all.Where("strength_mpa", cell => cell.Number is not null), "masonry", "stress_mpa", "stress_ratio",
                "principal_tension_mpa", "tension_ratio");
            yield return Part(all.Where("special_shear_kn", cell => cell.Number is not null), "special_load", "shear_kn",
                "special_shear_kn", "column_axial_kn", "special_axial_kn");
        }

        var amplifications =
            result.Directions.SelectMany(demand => demand.LoadCases).SelectMany(each => each.Shares.Amplifications).ToList();
        string?[] sentences =
        [
            Phrase.Text("design.about.members"),
            amplifications.Count == 0 ? null : Phrase.Text("design.about.amplification", ("factor", amplifications.Max())),
            isCut ? Phrase.Text("design.about.first-storey") : null,
        ];
        return new(
            Phrase.Text("design.section.members"), [.. cases.SelectMany(OfCase)], string.Join(' ', sentences.OfType<string>()));
    }
}
