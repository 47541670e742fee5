using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Campaign;

/// <summary>A visit with its records analysed.</summary>
/// <param name="Visit">Null where its file cannot be read.</param>
/// <param name="Stage">The building as it stood; null where that is not known.</param>
internal sealed record VisitResult(
    VisitFolder Folder, Visit? Visit, Building? Stage, IReadOnlyList<RecordResult> Records, Finding? Problem)
{
    /// <summary>Records of one day that differ by more than this, and than their error bars, are not of one mode.</summary>
    private const double AgreementShare = 0.05;

    public string Label => Visit?.DateText ?? Folder.Id;

    /// <summary>
    /// For each direction the signed period, else the reviewed, else the sure, and then the most precise. Periods of no known
    /// direction cannot be told to be the same, so they all count.
    /// </summary>
    public IReadOnlyList<VisitPeriod> Periods { get; } =
    [
        .. Records.SelectMany(record => record.Periods)
            .OrderBy(period => period.Direction)
            .ThenByDescending(period => period.SignOff == SignOffState.Signed)
            .ThenByDescending(period => period.IsReviewed)
            .ThenBy(period => period.Fundamental.Confidence)
            .ThenBy(period => period.Mode.FrequencySdHz / period.Mode.FrequencyHz)
            .GroupBy(period => period.Direction)
            .SelectMany(along => along.Key is null ? along : along.Take(1)),
    ];

    public IEnumerable<Finding> Disagreements =>
        from used in Periods
        from other in Records.SelectMany(record => record.Periods)
        where used.Direction is not null && other.Direction == used.Direction && Differ(used.Mode, other.Mode)
        select Finding.Serious(
            "records-disagree",
            ("direction", used.Direction?.Word()),
            ("other", other.Record.Folder.Id),
            ("otherS", other.Mode.PeriodS),
            ("used", used.Record.Folder.Id),
            ("usedS", used.Mode.PeriodS));

    /// <summary>The analysis's own, or that the period does not suit the building.</summary>
    public Finding? DoubtAbout(VisitPeriod period) =>
        PeriodAssessment.Of([period.Fundamental], Stage, EarthquakeFactor.Default).Doubt;

    public static VisitResult Of(VisitFolder folder, Building? finished, IReadOnlyList<RecordResult> records)
    {
        Visit? visit = null;
        try
        {
            visit = folder.Read().Value;
            return new(folder, visit, finished is null ? null : visit.StageOf(finished), records, null);
        }
        catch (InputException error)
        {
            return new(folder, visit, null, records, folder.Building.Survey.Shortened(error.InFile(folder.Path).Finding));
        }
    }

    private static bool Differ(Mode first, Mode second) =>
        Math.Abs(first.PeriodS - second.PeriodS) > Math.Max(
            AgreementShare * first.PeriodS, 3 * double.Hypot(first.PeriodSdS, second.PeriodSdS));
}
