using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Surveys.Campaign;

/// <summary>A survey as the rows of a comparison: one for each visit and direction, with the review honoured.</summary>
internal sealed record SurveyMeasurements(Survey Survey, IReadOnlyList<BuildingResult> Buildings)
{
    private const int MostSubjectsNamed = 3;

    public IReadOnlyList<MeasuredBuilding> Rows =>
    [
        .. from building in Buildings
           where building.Finished is not null || building.Problem is not null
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

    /// <summary>What many records share is said once, with their number.</summary>
    public IReadOnlyList<Finding> Findings =>
    [
        .. Buildings.SelectMany(Remarks).GroupBy(remark => remark.Text, remark => remark.Subject)
            .Select(alike => $"{Subjects([.. alike])}: {alike.Key}"),
    ];

    public static SurveyMeasurements Of(Survey survey, RecordAnalyses analyses, IProgress<string>? progress = null) =>
        new(survey, BuildingResult.AllOf(survey.Buildings, analyses, progress));

    public FormulaComparison Compare(ComparisonSettings settings) => FormulaComparison.Of(Rows, settings, Findings);

    private static string Subjects(List<string> subjects) =>
        subjects.Count > MostSubjectsNamed ? $"{subjects[0]} and {subjects.Count - 1} more" : string.Join("; ", subjects);

    private static IEnumerable<MeasuredBuilding> RowsOf(BuildingResult building, VisitResult visit)
    {
        var row = new MeasuredBuilding(building.Name, null, MeasuredAxis.Unknown)
        {
            Building = visit.Stage,
            Problem = building.Problem ?? visit.Problem,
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
                Resonance = period.Resonance,
            };
        }

        if (visit.Periods.Count == 0 && visit.Records.FirstOrDefault(record => !record.IsSetAside) is { } failed)
            yield return row with { Problem = row.Problem ?? failed.Problem };
    }

    private static IEnumerable<(string Subject, string Text)> Remarks(BuildingResult building)
    {
        if (building is { Finished: null, Problem: null })
            yield return (building.Name, "It has no building file, so its records are not compared. Give its height.");

        foreach (var visit in building.Visits)
        {
            var subject = $"{building.Name}, {visit.Label}";
            foreach (var disagreement in visit.Disagreements)
                yield return (subject, disagreement);
            foreach (var record in visit.Records)
            {
                var problem = visit.Periods.Count > 0 ? record.Problem : null;
                string?[] texts = record.IsSetAside
                    ? [record.WhySetAside]
                    : [problem, .. record.Cautions.Messages(), .. record.Modes?.Modal.Warnings ?? []];
                foreach (var text in texts.OfType<string>())
                    yield return (visit.Records.Count > 1 ? $"{subject}, {record.Folder.Id}" : subject, text);
            }
        }

        foreach (var growth in building.Growth)
        {
            foreach (var stage in growth.Stages)
            {
                if (growth.BreakAt(stage) is { Expected: var expected })
                {
                    var text = Invariant($"The period in {growth.Direction?.Word()} breaks the trend: ")
                        + Invariant($"{stage.Point.PeriodS:0.000} s, where the other visits give {expected.PeriodS:0.000} s.");
                    yield return ($"{building.Name}, {stage.Visit.Label}", text);
                }
            }
        }
    }
}
