using AmbientVib.Formats.Tables;
using AmbientVib.Surveys.Campaign;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Review;

/// <summary>A building's growth in words and as tables.</summary>
internal static class GrowthWords
{
    public static string Basis(BuildingGrowth growth) => growth switch
    {
        { Final: { } final } => $"Measured on {final.Visit.Label}.",
        { Direction: null } => "A forecast needs directions. Give the channels theirs on the review page.",
        { Trend: null } => "A forecast needs visits at two heights a tenth apart.",
        { Trend.IsPlausible: false } =>
            Invariant($"No forecast: the period goes as height to the power {growth.Trend.Exponent:0.0}, ")
            + "which no building does. Check that the visits picked the same mode.",
        _ => Invariant($"From {growth.Trend.Points.Count} visits, with an exponent of {growth.Trend.Exponent:0.00} in height."),
    };

    public static IReadOnlyList<ResultTable> Tables(IReadOnlyList<BuildingResult> buildings)
    {
        var growths = buildings.SelectMany(building => building.Growth.Select(growth => (building.Name, growth))).ToList();
        return
        [
            new TableOf<(string Name, BuildingGrowth Growth, StagePeriod Stage)>("stages", "Periods by stage")
                .Text("building", "Building", row => row.Name)
                .Text("visit", "Visit", row => row.Stage.Visit.Label)
                .Text("direction", "Direction", row => row.Growth.Direction?.Word())
                .Number("height_m", "Height (m)", "0.0", row => row.Stage.Point.HeightM)
                .Number("ambient_period_s", "Period (s)", Shown.Seconds, row => row.Stage.Point.PeriodS)
                .Number("period_sd_s", "sd (s)", Shown.Uncertainty, row => row.Stage.Point.PeriodSdS)
                .Text("pick", "Pick", row => ReviewWords.Pick(row.Stage.Period.IsReviewed))
                .Flag("breaks_trend", "Breaks the trend", row => row.Growth.BreakAt(row.Stage) is not null)
                .With(growths.SelectMany(each => each.growth.Stages.Select(stage => (each.Name, each.growth, stage)))),
            new TableOf<(string Name, BuildingGrowth Growth)>("forecasts", "Forecasts at full height")
                .Text("building", "Building", row => row.Name)
                .Text("direction", "Direction", row => row.Growth.Direction?.Word())
                .Number("height_m", "Height (m)", "0.0", row => row.Growth.Forecast?.HeightM)
                .Number("ambient_period_s", "Period (s)", Shown.Seconds, row => row.Growth.Forecast?.PeriodS)
                .Number("low_95_s", "From (s)", Shown.Seconds, row => row.Growth.Forecast?.LowS)
                .Number("high_95_s", "To (s)", Shown.Seconds, row => row.Growth.Forecast?.HighS)
                .With(growths.Where(each => each.growth.Forecast is not null)),
        ];
    }
}
