using System.Text.Json.Nodes;
using AmbientVib.Cli.Shell;
using AmbientVib.Reports.Checks;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Cli.Commands.Checks;

internal static class SiteOutput
{
    public static CommandOutput Of(SiteCheck check) => new()
    {
        Json = () => Json(check),
        Print = terminal =>
        {
            terminal.Paragraph($"{SiteReport.Headline(check.Site)} {SiteReport.Basis(check.Site)}");
            terminal.Table(SiteTables.Criteria(check.Site));
            terminal.Table(SiteTables.Building(check));
        },
        Findings = check.Findings,
        Report = () => SiteReport.Html(check),
        Tables = () => [SiteTables.Curve(check.Site), SiteTables.Criteria(check.Site), SiteTables.Building(check)],
        FurtherInputs = check.FurtherPaths,
    };

    private static JsonObject Json(SiteCheck check)
    {
        var (site, peak) = (check.Site, check.Site.Peak);
        return new()
        {
            ["verdict"] = site.Verdict.Word(),
            ["frequencyHz"] = peak?.FrequencyHz,
            ["frequencySdHz"] = peak?.FrequencySdHz,
            ["ratio"] = peak?.Ratio,
            ["reliable"] = peak?.Criteria.IsReliable,
            ["clear"] = peak?.Criteria.IsClear,
            ["furtherPeaksHz"] = site.FurtherPeaksHz.ToJsonArray(),
            ["windowS"] = site.WindowS,
            ["windows"] = site.WindowCount,
            ["rejectedWindows"] = site.RejectedWindowCount,
            ["criteria"] = (peak?.Criteria.All ?? []).ToJsonArray(criterion => new JsonObject
            {
                ["id"] = criterion.Id,
                ["value"] = criterion.Value,
                ["limit"] = criterion.Limit,
                ["passed"] = criterion.Passed,
            }),
            ["building"] = check.Building.ToJsonArray(building => new JsonObject
            {
                ["source"] = building.Source,
                ["ambientHz"] = building.AmbientHz,
                ["earthquakeHz"] = building.EarthquakeHz,
                ["nearGroundHz"] = check.GroundHzNear(building),
            }),
            ["curve"] = new JsonObject
            {
                ["frequencyHz"] = site.Curve.FrequenciesHz.ToJsonArray(),
                ["ratio"] = site.Curve.Means.ToJsonArray(),
                ["scatterFactor"] = site.Curve.Factors.ToJsonArray(),
            },
        };
    }
}
