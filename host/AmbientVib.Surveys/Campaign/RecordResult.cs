using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Campaign;

/// <summary>What one record gives its visit.</summary>
internal sealed record RecordResult(RecordFolder Folder)
{
    /// <summary>Null where it could not be analysed.</summary>
    public ReviewedModes? Modes { get; private init; }

    public SpectrumCurves? Spectrum { get; private init; }

    public SignOff SignOff { get; private init; } = SignOff.None;

    /// <summary>About its files and its sign-off, beside the analysis's own findings.</summary>
    public IReadOnlyList<Finding> Cautions { get; private init; } = [];

    /// <summary>Why it gives no period.</summary>
    public Finding? Problem { get; private init; }

    public IReadOnlyList<string> Paths { get; private init; } = [];

    public IReadOnlyList<ModeCheck> Checks { get; private init; } = [];

    public bool IsSimulated { get; private init; }

    /// <summary>Why its periods do not count towards its building's; null where they do.</summary>
    public Finding? WhySetAside { get; init; }

    public bool IsSetAside => WhySetAside is not null;

    public IEnumerable<VisitPeriod> Periods =>
        from each in AssessedFundamental.AllOf(IsSetAside ? [] : Modes?.Modal.Fundamentals ?? [], factor: 1)
        select new VisitPeriod(this, each.Direction, each.Fundamental);

    public static RecordResult Of(RecordFolder folder, RecordAnalyses analyses) =>
        Of(folder, analyses, folder.Visit.Building.TryRead());

    /// <param name="finished">Its building, read once for all its records; null where that cannot be had.</param>
    public static RecordResult Of(RecordFolder folder, RecordAnalyses analyses, Building? finished)
    {
        var known = new RecordResult(folder);
        try
        {
            var history = folder.ReadHistory().Value;
            var signOff = SignOff.Of(folder, history, analyses.Checksums);
            known = known with { SignOff = signOff };
            var setup = folder.ReadSetup().Value;
            known = known with { IsSimulated = setup.IsSimulated };
            var found = analyses.Modes(folder, setup, history.Decisions, finished);
            (var modes, signOff) = ReviewedModes.Signed(found.Modal, history, signOff);
            return known with
            {
                Modes = modes,
                IsSimulated = setup.IsSimulated || found.IsSimulated,
                Spectrum = found.Spectrum,
                SignOff = signOff,
                Cautions = [.. signOff.Findings, .. folder.Cautions(setup, analyses.Checksums)],
                Problem = modes.Modal.NoFundamental,
                Paths =
                    [.. folder.RecordingPaths(setup), folder.SetupPath, .. new[] { folder.ReviewPath }.Where(File.Exists)],
                Checks = modes.Carry(found.Checks),
                WhySetAside = (setup.Kind ?? found.Modal.Kind) == RecordKind.Earthquake
                    ? Finding.Note("record-not-ambient")
                    : null,
            };
        }
        catch (InputException error)
        {
            var (signOff, problem) = (known.SignOff.Against([]), folder.Survey.Shortened(error.Finding));
            return known with { SignOff = signOff, Cautions = [.. signOff.Findings], Problem = problem };
        }
    }
}

/// <summary>A fundamental of one record.</summary>
internal sealed record VisitPeriod(RecordResult Record, PlanDirection? Direction, Fundamental Fundamental)
{
    public Mode Mode => Fundamental.Mode;

    public SignOffState SignOff => Record.SignOff.State;

    /// <summary>Whether a reviewer chose it, and nothing serious has happened to its files or its sign-off since.</summary>
    public bool IsReviewed =>
        Record.Modes?.IsReviewed(Mode) == true && Record.Cautions.All(finding => finding.Severity != Severity.Serious);

    public ResonanceVerdict? Resonance => ModeCheck.For(Mode, Record.Checks)?.Verdict;
}
