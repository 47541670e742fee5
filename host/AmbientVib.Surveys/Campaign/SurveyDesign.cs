using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;
using AmbientVib.UseCases.Design;

namespace AmbientVib.Surveys.Campaign;

/// <summary>
/// The model and the forces of a survey's finished building. They take the periods measured at full height, and never a
/// forecast or those of a lower stage.
/// </summary>
internal sealed class SurveyDesign
{
    private readonly BuildingSource source;
    private readonly Measurement measurement;

    public SurveyDesign(BuildingResult building)
    {
        if (building.Finished is not { } finished)
            throw new InputException(building.Problem ?? SurveyMeasurements.Undescribed);
        source = new(finished, building.Folder.FilePaths);
        Used =
        [
            .. building.Growth.Where(growth => growth.Direction is not null).Select(each => each.Final).OfType<StagePeriod>(),
        ];
        measurement = new()
        {
            PeriodsS = Used.ToDictionary(stage => stage.Period.Direction ?? PlanDirection.X, stage => stage.Point.PeriodS),
            Paths = [.. Used.SelectMany(stage => stage.Period.Record.Paths).Distinct()],
            Findings =
            [
                .. Used.SelectMany(Cautions).Distinct(),
                .. building.Visits.Where(visit => visit.Stage?.HeightM >= finished.HeightM)
                    .SelectMany(visit => building.FindingsOf(visit).About(visit.Label)),
                .. Plausibility.Of(finished),
            ],
        };
    }

    public IReadOnlyList<StagePeriod> Used { get; }

    public ModelResult Model() => ModelResult.Of(source, measurement);

    public DemandResult Demand() => DemandResult.Of(new(source) { Measurement = measurement });

    private static IEnumerable<Finding> Cautions(StagePeriod stage)
    {
        var along = stage.Period.Direction?.Word();
        Finding[] cautions =
        [
            .. stage.Period.Record.Cautions, .. new[] { stage.Visit.DoubtAbout(stage.Period) }.OfType<Finding>(),
        ];
        return stage.Period.SignOff != SignOffState.None
            ? cautions
            : [.. cautions, Finding.Caution("period-unsigned", ("direction", along))];
    }
}
