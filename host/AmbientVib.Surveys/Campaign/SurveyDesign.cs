using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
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
            throw new InputException(building.Problem ?? "The building has not been described.", "Edit the building first.");
        source = new(finished, building.Folder.FilePaths);
        Used =
        [
            .. building.Growth.Where(growth => growth.Direction is not null).Select(each => each.Final).OfType<StagePeriod>(),
        ];
        measurement = new()
        {
            PeriodsS = Used.ToDictionary(stage => stage.Period.Direction ?? PlanDirection.X, stage => stage.Point.PeriodS),
            Paths = [.. Used.SelectMany(stage => stage.Period.Record.Paths).Distinct()],
            Findings = [.. Used.SelectMany(Cautions).Distinct()],
        };
    }

    public IReadOnlyList<StagePeriod> Used { get; }

    public ModelResult Model() => ModelResult.Of(source, measurement);

    public DemandResult Demand() => DemandResult.Of(new(source) { Measurement = measurement });

    private static IEnumerable<Finding> Cautions(StagePeriod stage)
    {
        var (cautions, along) = (stage.Period.Record.Cautions, stage.Period.Direction?.Word());
        return stage.Period.IsReviewed ? cautions : [.. cautions, $"The period in {along} is an automatic pick, not reviewed."];
    }
}
