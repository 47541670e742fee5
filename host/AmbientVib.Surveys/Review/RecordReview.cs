using System.Text;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Surveys.Campaign;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;
using AmbientVib.UseCases.Provenance;

namespace AmbientVib.Surveys.Review;

/// <summary>
/// A record as one reviewer opened it: analysed, with the decisions applied and the formulas compared. It never changes;
/// after a decision, open the record again.
/// </summary>
internal sealed record RecordReview
{
    private readonly RecordAnalyses analyses;
    private readonly Stored<RecordSetup> setup;
    private readonly string historyRevision;

    /// <summary>As they were when the record was opened, which is what its reviewer sees.</summary>
    private readonly IReadOnlyList<SignedInput> inputs;

    public RecordReview(RecordFolder folder, RecordAnalyses analyses, IProgress<string>? progress = null)
    {
        (Folder, this.analyses) = (folder, analyses);
        analyses.Checksums.Forget(folder.Path);
        setup = folder.ReadSetup();
        (History, historyRevision) = folder.ReadHistory();
        inputs = SignedInput.AllOf(folder, Setup, History, analyses.Checksums);
        Visit = folder.Visit.Read().Value;
        Automatic = analyses.Open(folder, Setup, History.Decisions);
        (Modes, SignOff) = ReviewedModes.Signed(Automatic.Modal, History, SignOff.Of(folder, History, analyses.Checksums));
        Building = BuildingResult.Of(folder.Visit.Building, analyses, progress);
        Result = Assess();
    }

    public RecordFolder Folder { get; }

    public RecordSetup Setup => setup.Value;

    public Visit Visit { get; }

    public ReviewHistory History { get; private init; }

    public SignOff SignOff { get; private init; }

    /// <summary>With all its visits, this one included.</summary>
    public BuildingResult Building { get; }

    /// <summary>The analysis with the excluded stretches left out, but no other decision applied.</summary>
    public IdentifiedRecord Automatic { get; }

    public ReviewedModes Modes { get; private init; }

    public AnalysisResult Result { get; private set; }

    public Recording Recording => Automatic.Recordings[0];

    public TimeRange Span =>
        new(Recording.Channels.Min(channel => channel.StartS), Recording.Channels.Max(channel => channel.EndS));

    /// <summary>What a signer must see first. That the last sign-off is stale is the reason to sign, and no obstacle.</summary>
    public IReadOnlyList<Finding> SeriousFindings =>
        Result.Findings.Except(SignOff.Findings).Where(finding => finding.Severity == Severity.Serious).Ranked();

    /// <summary>Takes a sign-off back, also from a record that can no longer be analysed.</summary>
    public static void Withdraw(RecordFolder folder, Decision signed, string? by, string? note)
    {
        var (history, revision) = folder.ReadHistory();
        if (history.Signed is not { } entry || (entry.At, entry.By) != (signed.At, signed.By))
            throw new InputException(StoredText.ChangedMeanwhile, folder.ReviewPath);
        folder.Append(
            new(DecisionKind.Withdraw, DateTimeOffset.UtcNow) { Entry = history.NumberOf(entry), By = Named(by), Note = note },
            revision,
            folder.ReadSetup().Revision);
    }

    /// <summary>
    /// The listed peak at a frequency, else a new fit there that no decision is about yet; null where there is no peak.
    /// </summary>
    public ReviewedMode? PeakNear(double frequencyHz)
    {
        bool IsOn(ReviewedMode peak) =>
            Math.Abs((frequencyHz / peak.Mode.FrequencyHz) - 1) <= Math.Min(peak.Mode.DampingRatio, 0.02);
        if (Modes.Peaks.Where(IsOn).MinBy(peak => Math.Abs(peak.Mode.FrequencyHz - frequencyHz)) is { } listed)
            return listed;
        return Automatic.Modal.Evidence.FitNear(frequencyHz) is { } fit ? Modes.Find(fit) ?? new(fit, null, null) : null;
    }

    public void Decide(DecisionKind kind, Mode mode, string? by, string? note)
    {
        var hasDirected = Modes.Modal.Fundamentals.Any(known => known.Direction is not null);
        var isSway = mode.Direction is ModeDirection.X or ModeDirection.Y || (mode.Direction is null && !hasDirected);
        if (kind == DecisionKind.Fundamental && !isSway)
            throw new InputException(Finding.Serious("fundamental-not-sway"));
        Add(Decision.About(kind, mode, Modes.Modal, DateTimeOffset.UtcNow), by, note);
    }

    /// <summary>
    /// The record is analysed without the stretch before the decision is saved, so none is saved that leaves too little.
    /// </summary>
    public void Exclude(TimeRange range, string? by, string? note)
    {
        var within = new TimeRange(Math.Max(range.StartS, Span.StartS), Math.Min(range.EndS, Span.EndS));
        if (!(within.DurationS > 0) || within == Span)
            throw new InputException(Finding.Serious("review-stretch-invalid"));
        var decision = Decision.Excluding(within, DateTimeOffset.UtcNow);
        analyses.Open(Folder, Setup, [.. History.Decisions, decision]);
        Add(decision, by, note);
    }

    public void Undo(Decision decision, string? by, string? note) =>
        Add(new(DecisionKind.Undo, DateTimeOffset.UtcNow) { Entry = History.NumberOf(decision) }, by, note);

    /// <summary>Likewise analysed before it is saved.</summary>
    public void Configure(RecordSetup changed)
    {
        analyses.Open(Folder, changed, History.Decisions);
        Folder.SaveSetup(changed, setup.Revision);
    }

    /// <summary>Fixes the periods, what they rest on and the report, in one entry.</summary>
    /// <param name="hasReadSerious">Whether the signer has confirmed the <see cref="SeriousFindings"/>.</param>
    /// <param name="report">Makes the report of the record as signed.</param>
    public void Sign(string? by, string? note, bool hasReadSerious, Func<RecordReview, string> report)
    {
        RequireUnsigned();
        if (!Result.HasFundamental)
            throw new InputException(Finding.Serious("sign-off-no-period"));
        var signature = new Signature(
            ToolVersion.Full,
            Result.Assessment.Factor,
            Result.Assessment.Building?.HeightM,
            [.. Modes.Modal.Fundamentals.Select(SignedPeriod.Of)],
            [.. inputs, new(InputKind.Report, NextReportName(), null)],
            [.. SeriousFindings.Select(finding => finding.Code).Distinct()]);
        var entry = new Decision(DecisionKind.Sign, DateTimeOffset.UtcNow) { By = Named(by), Note = note, Signature = signature };
        if (signature.Acknowledged.Count > 0 && !hasReadSerious)
            throw new InputException(Finding.Serious("sign-off-unconfirmed"));

        // Another visit may have broken the trend since, so the findings are checked as well as the files.
        var now = new RecordReview(Folder, analyses);
        if (!now.inputs.SequenceEqual(inputs) || now.SeriousFindings.Any(each => !signature.Acknowledged.Contains(each.Code)))
            throw new InputException(StoredText.ChangedMeanwhile, Folder.Path);

        Issue(entry, Encoding.UTF8.GetBytes(report(SignedWith(entry))));
    }

    private static string Named(string? by) => string.IsNullOrWhiteSpace(by)
        ? throw new InputException(Finding.Serious("sign-off-unnamed"))
        : by.Trim();

    private AnalysisResult Assess()
    {
        var visit = Building.Visits.FirstOrDefault(each => each.Folder == Folder.Visit);
        var factor = Setup.Factor ?? EarthquakeFactor.DefaultFor(Setup.Kind ?? Automatic.Modal.Kind);
        var reviewed = Automatic with { Modal = Modes.Modal, Checks = Modes.Carry(Automatic.Checks) };

        // A slip in the building file costs the comparison, not the review.
        Finding[] slips = (Building.Problem ?? visit?.Problem) is { } fault
            ? [Finding.Serious("review-building-unusable", ("reason", fault))]
            : [];
        return new(
            reviewed, PeriodAssessment.Of(Modes.Modal.Fundamentals, visit?.Stage, factor), AnalysisRequest.DefaultPrecision)
        {
            BuildingPaths =
                [.. Folder.RecordingPaths(Setup), .. Folder.Visit.Building.FilePaths, Folder.Visit.FilePath, Folder.SetupPath],
            FurtherFindings =
            [
                .. SignOff.Findings,
                .. Folder.Cautions(Setup, analyses.Checksums),
                .. slips,
                .. visit is null ? [] : Building.FindingsOf(visit, Folder),
                .. visit?.Stage is { } stage ? Plausibility.Of(stage) : [],
            ],
        };
    }

    private RecordReview SignedWith(Decision entry)
    {
        var history = History.With(entry);
        var (modes, signOff) = ReviewedModes.Signed(Automatic.Modal, history, new(entry, []));
        var signed = this with { History = history, Modes = modes, SignOff = signOff };
        signed.Result = signed.Assess();
        return signed;
    }

    private string NextReportName() => Enumerable.Range(1, short.MaxValue).Select(number => $"report-{number}.html").First(name =>
        !File.Exists(SurveyPaths.Child(Folder.IssuedFolder, name))
            && History.Entries.All(each => each.Signature?.ReportName != name));

    /// <summary>The report is written first, so that no sign-off ever stands without it.</summary>
    private void Issue(Decision entry, byte[] report) => StoredText.Alone(Folder.Path, () =>
    {
        var signature = entry.Signature!;
        var issued = signature.Inputs[^1] with { Sha256 = Checksums.OfText(report) };
        var path = SurveyPaths.Child(Folder.IssuedFolder, issued.Name);
        if (File.Exists(path) || Folder.ReadHistory().Revision != historyRevision)
            throw new InputException(StoredText.ChangedMeanwhile, Folder.ReviewPath);
        AtomicFile.Write(path, stream => stream.Write(report));
        Folder.Append(
            entry with { Signature = signature with { Inputs = [.. inputs, issued] } }, historyRevision, setup.Revision);
        return path;
    });

    /// <summary>A key pressed by mistake must not cost a sign-off.</summary>
    private void RequireUnsigned()
    {
        if (SignOff.State == SignOffState.Signed)
            throw new InputException(Finding.Serious("record-signed"));
    }

    private void Add(Decision entry, string? by, string? note)
    {
        RequireUnsigned();
        Folder.Append(entry with { By = by, Note = note }, historyRevision, setup.Revision);
    }
}
