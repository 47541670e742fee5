using AmbientVib.Formats.Tables;
using AmbientVib.Modal.Site;
using AmbientVib.UseCases.Checks;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

internal static class SiteTables
{
    public static ResultTable Curve(SiteResult site) => new TableOf<int>("curve", Phrase.Text("site.ratio-title"))
        .Number("frequency_hz", Phrase.Text("check.frequency-hz"), Shown.Hertz, i => site.Curve.FrequenciesHz[i])
        .Number("ratio", Phrase.Text("site.column.ratio"), Shown.Ratio, i => site.Curve.Means[i])
        .Number("scatter_factor", Phrase.Text("site.column.scatter"), Shown.Ratio, i => site.Curve.Factors[i])
        .With(Enumerable.Range(0, site.Curve.Means.Length));

    public static ResultTable Criteria(SiteResult site) => new TableOf<SiteCriterion>("criteria", Phrase.Text("site.criteria"))
        .Text("criterion", Phrase.Text("site.column.criterion"), criterion => criterion.Id)
        .Text("test", Phrase.Text("site.column.test"), criterion => Phrase.Text($"site.test.{criterion.Id}"))
        .Number("value", Phrase.Text("site.column.value"), "0.###", criterion => criterion.Value)
        .Text("limit", Phrase.Text("site.column.limit"),
            criterion => Invariant($"{(criterion.MustExceed ? ">" : "<")} {criterion.Limit:0.##}"))
        .Text("result", Phrase.Text("site.column.result"), criterion => criterion.Passed ? "pass" : "fail")
        .With(site.Peak?.Criteria.All ?? [])
        .WithWords("criterion", id => Phrase.Text($"site.group.{id.Split('-')[0]}", ("number", id.Split('-')[1])))
        .WithWords("result", CheckTables.WordsFor);

    public static ResultTable Building(SiteCheck check) => new TableOf<BuildingFrequency>(
            "building", Phrase.Text("site.building"))
        .Text("source", Phrase.Text("check.column.source"), building => building.Source)
        .Number("ambient_hz", Phrase.Text("site.column.ambient"), Shown.Hertz, building => building.AmbientHz)
        .Number("earthquake_hz", Phrase.Text("site.column.earthquake"), Shown.Hertz, building => building.EarthquakeHz)
        .Text("near_ground", Phrase.Text("site.column.near"),
            building => check.Site.Peak is null ? null : check.GroundHzNear(building) is null ? "no" : "yes")
        .With(check.Building)
        .WithWords("source", id => check.Building.First(building => building.Source == id).Label.ToString())
        .WithWords("near_ground", id => Shown.YesOrNo(id == "yes"));
}
