using AmbientVib.Formats.Tables;
using AmbientVib.Modal;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Review;

/// <summary>A building's growth in words and as tables.</summary>
internal static class GrowthWords
{
    public static string Basis(BuildingGrowth growth) => growth switch
    {
        { Final: { } final } => Phrase.Text("growth.measured", ("date", final.Visit.Label)),
        { Direction: null } => Phrase.Text("growth.no-direction"),
        { Trend: null } => Phrase.Text("growth.one-height"),
        { Trend.IsPlausible: false } => growth.NoGrowthLaw.PageMessage,
        _ => Phrase.Text("growth.trend", ("count", growth.Trend.Points.Count), ("exponent", growth.Trend.Exponent)),
    };

    public static IReadOnlyList<ResultTable> Tables(IReadOnlyList<BuildingResult> buildings)
    {
        var growths = buildings.SelectMany(building => building.Growth.Select(growth => (building, growth))).ToList();
        var (name, direction, period) =
            (Phrase.Text("growth.building"), Phrase.Text("report.direction"), Phrase.Text("report.period-s"));
        var (height, simulated) = (Phrase.Text("growth.height-m"), Phrase.Text("growth.simulated"));
        return
        [
            new TableOf<(string Name, BuildingGrowth Growth, StagePeriod Stage)>("stages", Phrase.Text("growth.stages"))
                .Text("building", name, row => row.Name)
                .Text("visit", Phrase.Text("report.visit"), row => row.Stage.Visit.Label)
                .Text("direction", direction, row => row.Growth.Direction?.Word())
                .Number("height_m", height, "0.0", row => row.Stage.Point.HeightM)
                .Number("ambient_period_s", period, Shown.Seconds, row => row.Stage.Point.PeriodS)
                .Number("period_sd_s", Phrase.Text("growth.sd"), Shown.Uncertainty, row => row.Stage.Point.PeriodSdS)
                .Text("pick", Phrase.Text("report.pick"), row => row.Stage.Period.IsReviewed ? "reviewed" : "automatic")
                .Flag("breaks_trend", Phrase.Text("growth.breaks"), row => row.Growth.BreakAt(row.Stage) is not null)
                .Text("review", Phrase.Text("report.title.sign-off"), row => SurveyToml.Word(row.Stage.Period.SignOff))
                .Text("confidence", Phrase.Text("report.confidence"), row =>
                    (row.Stage.Visit.DoubtAbout(row.Stage.Period) is null ? Confidence.Sure : Confidence.Doubtful).Word())
                .Flag("simulated", simulated, row => row.Stage.Period.Record.IsSimulated)
                .With(growths.SelectMany(each => each.growth.Stages.Select(stage => (each.building.Name, each.growth, stage)))),
            new TableOf<(BuildingResult Building, BuildingGrowth Growth)>("forecasts", Phrase.Text("growth.forecasts"))
                .Text("building", name, row => row.Building.Name)
                .Text("direction", direction, row => row.Growth.Direction?.Word())
                .Number("height_m", height, "0.0", row => row.Growth.Forecast?.HeightM)
                .Number("ambient_period_s", period, Shown.Seconds, row => row.Growth.Forecast?.PeriodS)
                .Number("low_95_s", Phrase.Text("growth.low"), Shown.Seconds, row => row.Growth.Forecast?.LowS)
                .Number("high_95_s", Phrase.Text("growth.high"), Shown.Seconds, row => row.Growth.Forecast?.HighS)
                .Flag("simulated", simulated, row => row.Building.IsSimulated)
                .With(growths.Where(each => each.growth.Forecast is not null)),
        ];
    }
}
