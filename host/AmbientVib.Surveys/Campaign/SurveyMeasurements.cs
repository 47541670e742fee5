using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Campaign;

/// <summary>A survey as the rows of a comparison: one for each visit and direction, with the review honoured.</summary>
internal sealed record SurveyMeasurements(IReadOnlyList<BuildingResult> Buildings)
{
    public static Finding Undescribed { get; } = Finding.Serious("building-undescribed");

    public IReadOnlyList<MeasuredBuilding> Rows =>
    [
        .. from building in Buildings
           where (building.Finished is not null || building.Problem is not null) && Counts(building)
           from visit in building.Visits
           from row in RowsOf(building, visit)
           select row,
    ];

    public IReadOnlyList<string> InputPaths =>
    [
        .. Buildings.SelectMany(building => building.Folder.FilePaths.Concat(
            building.Visits.SelectMany(
                visit => visit.Records.SelectMany(record => record.Paths).Prepend(visit.Folder.FilePath)))),
    ];

    /// <summary>Each about its building, visit or record.</summary>
    public IReadOnlyList<Finding> Findings => [.. Buildings.SelectMany(FindingsOf)];

    public static SurveyMeasurements Of(Survey survey, RecordAnalyses analyses, IProgress<string>? progress = null) =>
        new(SurveyAnalysis.Of(survey, analyses).Run(progress));

    public FormulaComparison Compare(ComparisonSettings settings) => FormulaComparison.Of(Rows, settings, Findings);

    /// <summary>Simulated periods are ranked only among themselves, as in the demo.</summary>
    public bool Counts(BuildingResult building) => !building.IsSimulated || !Buildings.Any(other => other.IsMeasured);

    private static IEnumerable<MeasuredBuilding> RowsOf(BuildingResult building, VisitResult visit)
    {
        var row = new MeasuredBuilding(building.Name, null, MeasuredAxis.Unknown)
        {
            Building = visit.Stage,
            Fault = building.Problem ?? visit.Problem,
            Visit = visit.Label,
        };
        foreach (var period in visit.Periods)
        {
            yield return row with
            {
                DirectionLabel = period.Direction?.Word(),
                Axis = period.Direction switch
                {
                    PlanDirection.X => MeasuredAxis.X,
                    PlanDirection.Y => MeasuredAxis.Y,
                    _ => MeasuredAxis.Unknown,
                },
                AmbientPeriodS = period.Mode.PeriodS,
                AmbientPeriodSdS = period.Mode.PeriodSdS,
                RecordingPath = period.Record.Paths[0],
                IsReviewed = period.IsReviewed,
                Doubt = visit.DoubtAbout(period),
                SignOff = period.SignOff,
                IsSimulated = period.Record.IsSimulated,
                Resonance = period.Resonance,
            };
        }

        if (visit.Periods.Count == 0 && visit.Records.FirstOrDefault(record => !record.IsSetAside) is { } failed)
        {
            yield return row with
            {
                Fault = row.Fault ?? failed.Problem,
                SignOff = failed.SignOff.State,
                IsSimulated = failed.IsSimulated,
            };
        }
    }

    private static IEnumerable<Finding> FindingsOf(RecordResult record, VisitResult visit)
    {
        if (record.WhySetAside is { } aside)
            return [aside, .. record.SignOff.Findings];
        Finding?[] problem = [visit.Periods.Count > 0 ? record.Problem : null];
        var doubts = visit.Periods.Where(period => ReferenceEquals(period.Record, record)).Select(visit.DoubtAbout);
        return
        [
            .. problem.Concat(doubts).OfType<Finding>().Union(record.Modes?.Modal.Findings.Warnings() ?? []), .. record.Cautions,
        ];
    }

    private IEnumerable<Finding> FindingsOf(BuildingResult building)
    {
        if (!Counts(building))
            return [Finding.Caution("simulated-not-counted").About(building.Name)];
        var own = building.Finished is { } finished ? Plausibility.Of(finished) : building.Problem is null ? [Undescribed] : [];
        return own.About(building.Name).Concat(building.Visits.SelectMany(visit =>
        {
            var subject = $"{building.Name} {visit.Label}";
            return building.FindingsOf(visit).About(subject).Concat(visit.Records.SelectMany(record =>
                FindingsOf(record, visit).About(visit.Records.Count > 1 ? $"{subject} {record.Folder.Id}" : subject)));
        }));
    }
}
