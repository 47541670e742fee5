using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Campaign;

/// <summary>A visit's period on the way up.</summary>
internal sealed record StagePeriod(VisitResult Visit, VisitPeriod Period, GrowthPoint Point);

/// <summary>One formula at every stage, brought to the ambient level so that it can be drawn beside the measurements.</summary>
internal sealed record FormulaCurve(string Formula, IReadOnlyList<(double HeightM, double AmbientPeriodS)> Points);

/// <summary>A building's period against its height, in one direction.</summary>
/// <param name="Direction">Null for periods whose direction is not known, which make no trend.</param>
/// <param name="Trend">Null without two stages.</param>
internal sealed record BuildingGrowth(
    PlanDirection? Direction, Building Finished, IReadOnlyList<StagePeriod> Stages, GrowthTrend? Trend)
{
    /// <summary>More stages than this make no smoother a curve.</summary>
    private const int CurveSteps = 12;

    /// <summary>
    /// The last measurement of the finished building. One that breaks the trend counts only once it is signed off, since it is
    /// more likely a lower stage that was entered as finished.
    /// </summary>
    public StagePeriod? Final => Stages.LastOrDefault(stage =>
        stage.Point.HeightM >= Finished.HeightM && (BreakAt(stage) is null || stage.Period.SignOff == SignOffState.Signed));

    /// <summary>For a trend that is not plausible.</summary>
    public Finding NoGrowthLaw =>
        Finding.Serious("trend-implausible", ("direction", Direction?.Word()), ("exponent", Trend?.Exponent));

    /// <summary>At full height; null once that has been measured, and where the visits make no trend.</summary>
    public ExpectedPeriod? Forecast => Final is null && Trend is { IsPlausible: true } ? Trend.At(Finished.HeightM) : null;

    public static IReadOnlyList<BuildingGrowth> AllOf(Building finished, IReadOnlyList<VisitResult> visits)
    {
        var stages =
            from visit in visits
            where visit.Stage is not null
            from period in visit.Periods
            select new StagePeriod(visit, period, new(visit.Stage!.HeightM, period.Mode.PeriodS, period.Mode.PeriodSdS));
        return
        [
            .. from stage in stages
               group stage by stage.Period.Direction into along
               orderby along.Key
               let trend = along.Key is null ? null : GrowthTrend.Of([.. along.Select(stage => stage.Point)])
               select new BuildingGrowth(along.Key, finished, [.. along], trend),
        ];
    }

    public TrendBreak? BreakAt(StagePeriod stage) =>
        Trend?.Breaks.FirstOrDefault(each => ReferenceEquals(each.Point, stage.Point));

    /// <summary>The trend from the lowest visit to full height; empty where there is none.</summary>
    public IReadOnlyList<ExpectedPeriod> TrendCurve() =>
        Trend is { IsPlausible: true } trend ? [.. HeightsM().Select(heightM => trend.At(heightM))] : [];

    /// <summary>
    /// Those that apply at some stage, each over the stages at which it does, and the closest to the visits first.
    /// </summary>
    public IReadOnlyList<FormulaCurve> FormulaCurves()
    {
        var drawn = HeightsM().Select(heightM => Finished.Storeys is { } storeys
            ? new Visit(default) { StoreysBuilt = Math.Max(1, (int)Math.Round(storeys * heightM / Finished.HeightM)) }
            : new Visit(default) { HeightM = heightM });
        var stages = Stages.Select(stage => stage.Visit.Stage!).Concat(drawn.Distinct().Select(visit => visit.StageOf(Finished)));
        var points =
            from stage in stages.DistinctBy(stage => stage.HeightM).OrderBy(stage => stage.HeightM)
            from prediction in BuildingPredictions.Of(stage)
            where prediction.Applicable && prediction.Direction == (Direction ?? PlanDirection.X)
            group (stage.HeightM, prediction.PeriodS!.Value / EarthquakeFactor.For(prediction.Basis, EarthquakeFactor.Default))
                by prediction.Formula;
        return [.. points.Select(formula => new FormulaCurve(formula.Key, [.. formula])).OrderBy(MeanMiss)];
    }

    private double MeanMiss(FormulaCurve curve) => Stages
        .Join(
            curve.Points,
            stage => stage.Point.HeightM,
            point => point.HeightM,
            (stage, point) => Math.Abs((point.AmbientPeriodS / stage.Point.PeriodS) - 1))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Average();

    private IEnumerable<double> HeightsM()
    {
        var lowestM = Math.Min(Stages.Min(stage => stage.Point.HeightM), Finished.HeightM / 2);
        return Enumerable.Range(0, CurveSteps + 1).Select(
            step => Finished.HeightM - ((Finished.HeightM - lowestM) * (CurveSteps - step) / CurveSteps));
    }
}
