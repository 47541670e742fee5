using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Surveys.Campaign;

/// <summary>What one record gives its visit.</summary>
/// <param name="Modes">Null where it could not be analysed.</param>
/// <param name="Problem">Why it gives no period, as sentences.</param>
internal sealed record RecordResult(RecordFolder Folder, ReviewedModes? Modes, IReadOnlyList<Finding> Cautions, string? Problem)
{
    public IReadOnlyList<string> Paths { get; private init; } = [];

    public IReadOnlyList<ModeCheck> Checks { get; private init; } = [];

    public bool IsSimulated { get; private init; }

    /// <summary>Why its periods do not count towards its building's, as a sentence; null where they do.</summary>
    public string? WhySetAside { get; init; }

    public bool IsSetAside => WhySetAside is not null;

    public IEnumerable<VisitPeriod> Periods =>
        from each in AssessedFundamental.AllOf(IsSetAside ? [] : Modes?.Modal.Fundamentals ?? [], factor: 1)
        select new VisitPeriod(this, each.Direction, each.Mode);

    public static RecordResult Of(RecordFolder folder, RecordAnalyses analyses)
    {
        try
        {
            var (setup, decisions) = (folder.ReadSetup().Value, folder.ReadDecisions().Value);
            var found = analyses.Modes(folder, setup, decisions);
            var modes = new ReviewedModes(found.Modal, decisions);
            return new(folder, modes, found.Cautions, modes.Modal.NoFundamentalReason)
            {
                Paths =
                    [.. setup.Files.Select(folder.PathOf), folder.SetupPath, .. new[] { folder.ReviewPath }.Where(File.Exists)],
                Checks = modes.Carry(found.Checks),
                IsSimulated = setup.IsSimulated,
                WhySetAside = setup.IsEarthquake ? "The record is of an earthquake, so it gives no ambient period." : null,
            };
        }
        catch (InputException error)
        {
            return new(folder, null, [], folder.Visit.Building.Survey.Shortened(error.Message));
        }
    }
}

/// <summary>A fundamental of one record.</summary>
internal sealed record VisitPeriod(RecordResult Record, PlanDirection? Direction, Mode Mode)
{
    public bool IsReviewed => Record.Modes?.IsReviewed(Mode) == true;

    public ResonanceVerdict? Resonance => ModeCheck.For(Mode, Record.Checks)?.Verdict;
}

/// <summary>A visit with its records analysed.</summary>
/// <param name="Visit">Null where its file cannot be read.</param>
/// <param name="Stage">The building as it stood; null where that is not known.</param>
internal sealed record VisitResult(
    VisitFolder Folder, Visit? Visit, Building? Stage, IReadOnlyList<RecordResult> Records, string? Problem)
{
    /// <summary>Records of one day that differ by more than this, and than their error bars, are not of one mode.</summary>
    private const double AgreementShare = 0.05;

    public string Label => Visit?.DateText ?? Folder.Id;

    /// <summary>
    /// For each direction, a reviewed period before an automatic one, and then the most precise. Periods of no known
    /// direction cannot be told to be the same, so they all count.
    /// </summary>
    public IReadOnlyList<VisitPeriod> Periods { get; } =
    [
        .. Records.SelectMany(record => record.Periods)
            .OrderBy(period => period.Direction)
            .ThenByDescending(period => period.IsReviewed)
            .ThenBy(period => period.Mode.FrequencySdHz / period.Mode.FrequencyHz)
            .GroupBy(period => period.Direction)
            .SelectMany(along => along.Key is null ? along : along.Take(1)),
    ];

    public IEnumerable<string> Disagreements =>
        from used in Periods
        from other in Records.SelectMany(record => record.Periods)
        where used.Direction is not null && other.Direction == used.Direction && Differ(used.Mode, other.Mode)
        select Invariant($"In {used.Direction?.Word()}, '{other.Record.Folder.Id}' gives {other.Mode.PeriodS:0.000} s, and ")
            + Invariant($"'{used.Record.Folder.Id}', which is used, {used.Mode.PeriodS:0.000} s. Review both.");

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
            return new(folder, visit, null, records, folder.Building.Survey.Shortened(error.InFile(folder.Path).Message));
        }
    }

    private static bool Differ(Mode first, Mode second) =>
        Math.Abs(first.PeriodS - second.PeriodS) > Math.Max(
            AgreementShare * first.PeriodS, 3 * double.Hypot(first.PeriodSdS, second.PeriodSdS));
}
