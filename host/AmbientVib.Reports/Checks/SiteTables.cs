using AmbientVib.Formats.Tables;
using AmbientVib.Modal.Site;
using AmbientVib.UseCases.Checks;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

internal static class SiteTables
{
    public static ResultTable Curve(SiteResult site) => new TableOf<int>("curve", "Horizontal over vertical")
        .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, i => site.Curve.FrequenciesHz[i])
        .Number("ratio", "Ratio", Shown.Ratio, i => site.Curve.Means[i])
        .Number("scatter_factor", "Scatter factor", Shown.Ratio, i => site.Curve.Factors[i])
        .With(Enumerable.Range(0, site.Curve.Means.Length));

    public static ResultTable Criteria(SiteResult site) => new TableOf<SiteCriterion>("criteria", "SESAME criteria")
        .Text("criterion", "Criterion", criterion => criterion.Id)
        .Text("test", "Test", criterion => criterion.Description)
        .Number("value", "Value", "0.###", criterion => criterion.Value)
        .Text("limit", "Limit", criterion => Invariant($"{(criterion.MustExceed ? ">" : "<")} {criterion.Limit:0.##}"))
        .Text("result", "Result", criterion => criterion.Passed ? "pass" : "fail")
        .With(site.Peak?.Criteria.All ?? []);

    public static ResultTable Building(SiteCheck check) =>
        new TableOf<BuildingFrequency>("building", "The building's frequencies")
            .Text("source", "Source", building => building.Source)
            .Number("ambient_hz", "Ambient (Hz)", Shown.Hertz, building => building.AmbientHz)
            .Number("earthquake_hz", "Earthquake (Hz)", Shown.Hertz, building => building.EarthquakeHz)
            .Text("near_ground", "Near the ground's",
                building => check.Site.Peak is null ? null : check.GroundHzNear(building) is null ? "no" : "yes")
            .With(check.Building);
}
