using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Surveys.Campaign;

/// <summary>A building with all its visits analysed and reviewed. A bad file costs only what rests on it.</summary>
/// <param name="Finished">Null where it is not described, or its file cannot be read.</param>
/// <param name="Visits">By date.</param>
/// <param name="Problem">Why its file cannot be read.</param>
internal sealed record BuildingResult(
    BuildingFolder Folder, Building? Finished, IReadOnlyList<VisitResult> Visits, Finding? Problem)
{
    public string Name => Finished?.Name ?? Folder.Id;

    public IReadOnlyList<BuildingGrowth> Growth { get; } = Finished is null ? [] : BuildingGrowth.AllOf(Finished, Visits);

    public IEnumerable<RecordResult> Records => Visits.SelectMany(visit => visit.Records);

    /// <summary>Whether some record of it was made on the real building.</summary>
    public bool IsMeasured => Records.Any(IsMeasurement);

    /// <summary>Whether its periods come from simulated records.</summary>
    public bool IsSimulated => !IsMeasured && Records.Any(record => record.IsSimulated);

    public static BuildingResult Of(BuildingFolder folder, RecordAnalyses analyses, IProgress<string>? progress = null) =>
        SurveyAnalysis.Of(folder, analyses).Run(progress)[0];

    /// <summary>What its file says, with no visit yet.</summary>
    public static BuildingResult Described(BuildingFolder folder)
    {
        try
        {
            return new(folder, folder.Read(), [], null);
        }
        catch (InputException error)
        {
            return new(folder, null, [], folder.Survey.Shortened(error.Finding));
        }
    }

    public BuildingResult WithVisits(IReadOnlyList<VisitFolder> visits, IReadOnlyList<RecordResult> records)
    {
        // A trial with the simulated node must not pass into the results of a building that was really measured.
        var isMeasured = records.Any(IsMeasurement);
        RecordResult Counted(RecordResult record) => isMeasured && record.IsSimulated
            ? record with { WhySetAside = Finding.Caution("simulated-not-counted") }
            : record;
        var byVisit = records.Select(Counted).ToLookup(record => record.Folder.Visit);
        var results = visits.Select(visit => VisitResult.Of(visit, Finished, [.. byVisit[visit]]));
        return new(Folder, Finished, [.. results.OrderBy(visit => visit.Visit?.Date)], Problem);
    }

    /// <summary>What a visit's own records cannot show: how it stands beside them all and beside the other visits.</summary>
    /// <param name="record">Null for the periods that count for the visit; else those of this record.</param>
    public IEnumerable<Finding> FindingsOf(VisitResult visit, RecordFolder? record = null)
    {
        var periods = record is null
            ? visit.Periods
            : visit.Records.Where(each => each.Folder == record).SelectMany(each => each.Periods);
        var breaks =
            from period in periods
            from growth in Growth
            where growth.Direction == period.Direction
            from stage in growth.Stages
            where ReferenceEquals(stage.Visit, visit)
            let expected = growth.BreakAt(stage)?.Expected
            where expected is not null && (period.Mode.PeriodS < expected.LowS || period.Mode.PeriodS > expected.HighS
                || ReferenceEquals(period.Mode, stage.Period.Mode))
            select Finding.Serious(
                "trend-broken",
                ("direction", period.Direction?.Word()),
                ("periodS", period.Mode.PeriodS),
                ("expectedS", expected.PeriodS));
        var isRising = Visits.Any(other => other.Stage?.HeightM < Finished?.HeightM);
        Finding[] unstated = visit.Visit is { StatesStage: false } && isRising ? [Finding.Serious("stage-not-stated")] : [];
        var implausible = Growth.Where(growth => growth.Trend is { IsPlausible: false }
            && periods.Any(period => period.Direction == growth.Direction)).Select(growth => growth.NoGrowthLaw);
        return [.. breaks, .. implausible, .. visit.Disagreements, .. unstated];
    }

    private static bool IsMeasurement(RecordResult record) => record is { Modes: not null, IsSimulated: false };
}
