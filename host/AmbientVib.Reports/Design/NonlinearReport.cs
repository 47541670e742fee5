using AmbientVib.Reports.Html;
using AmbientVib.Structures;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Design;
using static System.FormattableString;

namespace AmbientVib.Reports.Design;

/// <summary>The result of <c>demand --nonlinear</c> as people read it.</summary>
internal static class NonlinearReport
{
    private const int ModesShown = 8;

    public static string Level(NonlinearResult result) => result.Request.IsMaximum ? "maximum" : "design";

    public static string Summary(NonlinearResult result) =>
        Phrase.Text("nonlinear.summary", ("walls", Shown.Count(result.System.Walls.Count, "wall")),
            ("direction", result.Direction.Word()), ("periodS", result.System.FirstPeriodS),
            ("factor", result.Earthquake.Spectrum.ResponseFactor), ("level", DesignTerms.Of(Level(result))),
            ("basis", DemandReport.Summary(result.Basis)));

    public static string Verdict(NonlinearResult result) =>
        Phrase.Text("nonlinear.verdict", ("shearKn", result.GoverningShears.BaseN / Units.Kilo),
            ("method", DesignTerms.Of(result.Governing.Key)));

    public static IReadOnlyList<ResultSection> Sections(NonlinearResult result)
    {
        var walls = NonlinearTables.Walls(result);
        var strengths = walls.WithColumns("wall", "positive_yield_kn_m", "negative_yield_kn_m", "ductility", "stiffness_factor");
        var shears = walls.WithColumns(
            "wall", "pushover_kn", "pushover_estimate_kn", "jeon_park_kn", "history_kn", "base_error", "storey_error");
        var storeys = NonlinearTables.StoreyShears(result).WithColumns(
            "storey", "governing_kn", "history_kn", "jeon_park_kn", "pushover_estimate_kn", "pushover_kn", "srss_kn",
            "eurocode_8_kn", "aci_318_kn");
        var steel = NonlinearTables.Reinforcement(result);
        var needed = result.Reinforcement.Select(
            each => each.Storey == 1 || each.Governing.Ratio > ShearReinforcement.LeastRatio).ToList();
        return
        [
            new(Phrase.Text("nonlinear.section.storeys"), [NonlinearTables.Methods(result), storeys],
                Phrase.Text("nonlinear.about.storeys"))
            {
                Figures = () => [NonlinearFigures.StoreyShears(result)],
            },
            new(Phrase.Text("nonlinear.section.walls"), result.Best.Shears.WallsN.Length > 0 ? [shears] : [],
                Phrase.Text("nonlinear.about.walls"))
            {
                Figures = () => [NonlinearFigures.WallShears(result)],
            },
            new(steel.Title, [steel with { Rows = [.. steel.Rows.Where((_, i) => needed[i])] }],
                Phrase.Text("nonlinear.about.steel"))
            {
                Figures = () => [NonlinearFigures.Reinforcement(result)],
            },
            new(Phrase.Text("nonlinear.section.yielding"),
                [strengths, NonlinearTables.Modes(result).Where("mode", cell => cell.Number <= ModesShown)],
                    Phrase.Text("nonlinear.about.yielding"))
            {
                Figures = () => [NonlinearFigures.Pushover(result), NonlinearFigures.Stiffness(result)],
            },
            new(Phrase.Text("nonlinear.section.records"), [NonlinearTables.Records(result)],
                Phrase.Text("nonlinear.about.records")),
            ModelReport.Inputs(InputTables.All(result), result.Basis.Building, result.Basis.Described),
        ];
    }

    public static string Html(NonlinearResult result)
    {
        var (governingN, designN) =
            (result.GoverningShears.BaseN, result.Methods.First(method => method.Key == "srss").Shears?.BaseN);
        return new HtmlDocument(Phrase.Text("nonlinear.report"), result.Request.Demand.Source.Title, Summary(result))
            .KeyFigures(new KeyFigure(
                Phrase.Text("nonlinear.key.governing"),
                Invariant($"{governingN / Units.Kilo:N0} kN"),
                DesignTerms.Text(result.Governing.Key),
                Phrase.Text("nonlinear.key.ratio", ("ratio", governingN / designN))))
            .Findings(result.Findings)
            .Sections(Sections(result), result.Assumptions)
            .Provenance([(Phrase.Text("nonlinear.setting.level"), DesignTerms.Text(Level(result)))], result.Request.InputPaths)
            .ToString();
    }
}
