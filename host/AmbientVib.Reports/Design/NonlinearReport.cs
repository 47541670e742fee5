using AmbientVib.Reports.Html;
using AmbientVib.Structures;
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
        $"{Shown.Count(result.System.Walls.Count, "wall")} along {result.Direction.Word()}, "
        + Invariant($"first period {result.System.FirstPeriodS:0.00} s, in the {Level(result)} earthquake. ")
        + (result.Request.IsMaximum ? "That is 1.5 times the design spectrum. " : "")
        + DemandReport.Summary(result.Basis);

    public static IReadOnlyList<ResultSection> Sections(NonlinearResult result)
    {
        var walls = NonlinearTables.Walls(result);
        var strengths = walls.WithColumns("wall", "positive_yield_kn_m", "negative_yield_kn_m", "ductility", "stiffness_factor");
        var shears = walls.WithColumns(
            "wall", "pushover_kn", "pushover_estimate_kn", "jeon_park_kn", "history_kn", "base_error", "storey_error");
        var storeys = NonlinearTables.StoreyShears(result).WithColumns(
            "storey", "history_kn", "jeon_park_kn", "pushover_estimate_kn", "pushover_kn", "srss_kn", "eurocode_8_kn",
            "aci_318_kn", "rutenberg_nsieri_kn");
        var errors = result.HistoryShears is null ? "" : " Errors are against the histories' mean; a negative one is unsafe.";
        var roof = result.Pushover is { } pushover ? Invariant($"The pushover moves the roof by {pushover.RoofM:0.000} m. ") : "";
        return
        [
            new(
                "Storey shears",
                [NonlinearTables.Methods(result), storeys],
                $"jeon-park adds the higher modes to the pushover's shear. srss is the design shear, reduced by R.{errors}")
            {
                Figures = () => [NonlinearFigures.StoreyShears(result)],
            },
            new(
                "Single walls",
                result.Best.Shears.WallsN.Length > 0 ? [shears with { Title = "Base shear of each wall" }] : [],
                "Each wall's shear follows the same combination. --tables and --json have every storey.")
            {
                Figures = () => [NonlinearFigures.WallShears(result)],
            },
            new(
                "Yielding",
                [strengths, NonlinearTables.Modes(result).Where("mode", cell => cell.Number <= ModesShown)],
                $"{roof}The secant stiffnesses give the equivalent modes, of which the pushover replaces the first.")
            {
                Figures = () => [NonlinearFigures.Pushover(result), NonlinearFigures.Stiffness(result)],
            },
            new(
                "Records", [NonlinearTables.Records(result)],
                "The energy gap is between the ground's work and what the building holds or has spent."),
        ];
    }

    public static string Html(NonlinearResult result) =>
        new HtmlDocument("Shear in yielding walls", result.Request.Demand.Source.Title, Summary(result))
            .KeyFigures(KeyFigures(result))
            .Findings(result.Findings)
            .Sections(Sections(result))
            .Section("Assumptions").List(result.Assumptions)
            .Provenance([("Earthquake", Level(result))], result.Request.InputPaths)
            .ToString();

    private static IEnumerable<KeyFigure> KeyFigures(NonlinearResult result)
    {
        var designN = result.Methods.First(method => method.Key == "srss").Shears?.BaseN;
        KeyFigure Of(string label, double baseN) =>
            new(
                label,
                Invariant($"{baseN / Units.Kilo:N0} kN"),
                Invariant($"{baseN / designN:0.0} times the design base shear."));
        yield return Of(result.Combination is null ? "Estimate from the pushover" : "Jeon and Park", result.Best.Shears.BaseN);
        if (result.HistoryShears is { } history)
            yield return Of("Mean of the histories", history.BaseN);
    }
}
