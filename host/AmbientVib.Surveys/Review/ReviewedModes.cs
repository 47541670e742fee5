using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Review;

/// <summary>A peak after the review.</summary>
/// <param name="Mode">The reviewer's figures where there is a decision, else the analysis's.</param>
/// <param name="Automatic">What the analysis finds there now; null for a peak that only the reviewer picked.</param>
/// <param name="Decision">The last one about it; null for an automatic pick.</param>
internal sealed record ReviewedMode(Mode Mode, Mode? Automatic, Decision? Decision)
{
    public bool IsRejected => Decision?.Kind == DecisionKind.Reject;
}

/// <summary>An analysis with a review's decisions laid over it, in the order in which they were made.</summary>
internal sealed class ReviewedModes
{
    /// <summary>Two fits of one peak lie within its half-width, and within this share however sharp it is.</summary>
    private const double LeastMatchShare = 0.01;

    /// <summary>A broad peak must not swallow its neighbours.</summary>
    private const double MostMatchShare = 0.05;

    /// <summary>Below this assurance, close peaks are different modes, as x and y of a square tower are.</summary>
    private const double LeastShapeLikeness = 0.5;

    private readonly ModalResult automatic;
    private readonly List<ReviewedMode> peaks;

    public ReviewedModes(ModalResult automatic, IReadOnlyList<Decision> decisions)
    {
        this.automatic = automatic;
        Decisions = decisions;
        peaks = [.. automatic.Modes.Select(mode => new ReviewedMode(mode, mode, null))];
        foreach (var decision in decisions)
        {
            if (decision.ModeOver(automatic) is { } decided)
                Apply(decision, decided);
        }

        peaks.Sort((first, second) => first.Mode.FrequencyHz.CompareTo(second.Mode.FrequencyHz));
        Modal = peaks.TrueForAll(peak => peak.Decision is null) ? automatic : Result();
    }

    /// <summary>The same review with the signed figures in place of its fundamentals'. Its findings and doubts stay.</summary>
    private ReviewedModes(ReviewedModes decided, Decision signed)
    {
        (automatic, Decisions) = (decided.automatic, decided.Decisions);
        SignedPeriod SignedAs(Fundamental each) => signed.Signature!.Periods.First(period => period.Direction == each.Direction);
        var fixedModes = decided.Modal.Fundamentals.ToDictionary(each => each.Mode, each => SignedAs(each).Over(each.Mode));
        peaks = decided.peaks.ConvertAll(peak =>
            fixedModes.TryGetValue(peak.Mode, out var mode) ? new(mode, peak.Automatic, peak.Decision ?? signed) : peak);
        Modal = decided.Modal with
        {
            Modes = [.. decided.Modal.Modes.Select(mode => fixedModes.GetValueOrDefault(mode, mode))],
            Fundamentals = [.. decided.Modal.Fundamentals.Select(each => each with { Mode = fixedModes[each.Mode] })],
        };
    }

    public IReadOnlyList<Decision> Decisions { get; }

    /// <summary>By rising frequency, those that the review rejected included.</summary>
    public IReadOnlyList<ReviewedMode> Peaks => peaks;

    /// <summary>The result that everything downstream takes.</summary>
    public ModalResult Modal { get; }

    /// <summary>The standing decisions, and over them the signed figures for as long as the sign-off holds.</summary>
    public static (ReviewedModes Modes, SignOff SignOff) Signed(ModalResult automatic, ReviewHistory history, SignOff signOff)
    {
        var decided = new ReviewedModes(automatic, history.Decisions);
        var now = signOff.Against(decided.Modal.Fundamentals);
        return (now is { State: SignOffState.Signed, Entry: { } entry } ? new(decided, entry) : decided, now);
    }

    public bool IsReviewed(Mode mode) => peaks.Exists(peak => ReferenceEquals(peak.Mode, mode) && peak.Decision is not null);

    /// <summary>The analysis's resonance checks, each with the reviewed mode that it bears on.</summary>
    public IReadOnlyList<ModeCheck> Carry(IEnumerable<ModeCheck> checks)
    {
        bool BearsOn(ModeCheck check, ReviewedMode peak) => check.Mode is null
            ? peak.Automatic is null && check.Result.Decay is { } decay && TryVerdict.Matches(decay, peak.Mode.FrequencyHz)
            : ReferenceEquals(peak.Automatic, check.Mode);
        return [.. checks.Select(check => check with { Mode = peaks.Find(peak => BearsOn(check, peak))?.Mode ?? check.Mode })];
    }

    /// <summary>The listed peak that a fit is of; null for a new one.</summary>
    public ReviewedMode? Find(Mode mode)
    {
        var share = Math.Clamp(
            Math.Max(mode.DampingRatio, 3 * mode.FrequencySdHz / mode.FrequencyHz), LeastMatchShare, MostMatchShare);
        double Distance(ReviewedMode peak) => Math.Abs((peak.Mode.FrequencyHz / mode.FrequencyHz) - 1);
        bool LooksAlike(ReviewedMode peak) =>
            mode.Shape.All(value => value == 0) || ModalAssurance.Between(peak.Mode.Shape, mode.Shape) >= LeastShapeLikeness;
        return peaks.Where(peak => Distance(peak) <= share && LooksAlike(peak)).MinBy(Distance);
    }

    private static ModeDirection? Along(Axis? axis) => axis switch
    {
        Axis.X => ModeDirection.X,
        Axis.Y => ModeDirection.Y,
        _ => null,
    };

    private void Apply(Decision decision, Mode decided)
    {
        var known = Find(decided);
        if (known is not null)
            peaks.Remove(known);

        // The file holds a caution as English text, so the analysis is asked for it again.
        var found = known?.Automatic ?? (decided.Findings.Count > 0 ? automatic.Evidence.FitNear(decided.FrequencyHz) : null);
        var mode = decided with
        {
            FoundBy = known?.Automatic?.FoundBy ?? [],
            RelativeToBase = known?.Automatic?.RelativeToBase,
            Findings = found?.Findings ?? decided.Findings,
        };
        peaks.Add(new(mode, known?.Automatic, decision));
    }

    private ModalResult Result()
    {
        List<Fundamental> fundamentals = [.. new[] { FundamentalAlong(Axis.X), FundamentalAlong(Axis.Y) }.OfType<Fundamental>()];

        // Once one mode has been given a direction, the next that has none is no longer the lowest.
        if (fundamentals.Count == 0 && FundamentalAlong(null) is { } undirected)
            fundamentals.Add(undirected);

        var kept = peaks.FindAll(peak => !peak.IsRejected);
        var rejected = Finding.Note("rejected-in-review");
        var byReview = peaks.Except(kept).Select(peak => new RejectedPeak(peak.Mode.FrequencyHz, rejected));
        var doubts = fundamentals.Select(each => each.Doubt).OfType<Finding>().ToList();
        var settled = automatic.Fundamentals.Select(each => each.Doubt).OfType<Finding>().Except(doubts).ToList();
        bool IsOverruled(double hz) =>
            peaks.Exists(peak => peak.Automatic is null && Math.Abs((hz / peak.Mode.FrequencyHz) - 1) <= LeastMatchShare);
        var byAnalysis = automatic.Rejected.Where(peak => !IsOverruled(peak.FrequencyHz));
        return automatic with
        {
            Modes = [.. kept.Select(peak => peak.Mode)],
            Fundamentals = fundamentals,
            Rejected = [.. byAnalysis.Concat(byReview).OrderBy(peak => peak.FrequencyHz)],
            Findings =
            [
                .. kept.SelectMany(Cautions),
                .. fundamentals.SelectMany(Overruled),
                .. doubts.Union(automatic.Findings.Except(settled)),
                .. settled.Select(doubt => Finding.Note("doubt-settled-in-review", ("doubt", doubt.Statement))),
            ],
            NoFundamental = fundamentals.Count > 0
                ? null
                : automatic.NoFundamental ?? Finding.Serious("review-leaves-no-fundamental"),
        };
    }

    /// <summary>
    /// The one named last, else the lowest. An automatic mode below the automatic fundamental was passed over for a reason,
    /// and stays so until a reviewer accepts it.
    /// </summary>
    private Fundamental? FundamentalAlong(Axis? axis)
    {
        var along = peaks.FindAll(peak => !peak.IsRejected && peak.Mode.Direction == Along(axis));
        var automaticHz = automatic.Fundamentals.FirstOrDefault(fundamental => fundamental.Direction == axis)?.Mode.FrequencyHz;
        var chosen = along.Where(peak => peak.Decision?.Kind == DecisionKind.Fundamental).MaxBy(peak => PlaceOf(peak.Decision))
            ?? along.Find(peak => peak.Decision is not null || peak.Mode.FrequencyHz >= automaticHz);
        return chosen is null ? null : new(axis, chosen.Mode, automatic.UsedDurationS) { Doubt = DoubtAbout(chosen) };
    }

    /// <summary>To accept a peak as a mode does not say that it is the first. Only naming it the fundamental does.</summary>
    private Finding? DoubtAbout(ReviewedMode chosen)
    {
        if (chosen.Decision?.Kind == DecisionKind.Fundamental)
            return null;
        if (automatic.Fundamentals.FirstOrDefault(each => ReferenceEquals(each.Mode, chosen.Automatic)) is { } found)
            return found.Doubt;
        return Finding.Serious("fundamental-by-review", ("frequencyHz", chosen.Mode.FrequencyHz));
    }

    /// <summary>Whoever reads only the verdict must still learn that the analysis chose another peak.</summary>
    private IEnumerable<Finding> Overruled(Fundamental used) =>
        from found in automatic.Fundamentals
        where found.Direction == used.Direction && used.Doubt is null
            && !peaks.Exists(peak => ReferenceEquals(peak.Mode, used.Mode) && ReferenceEquals(peak.Automatic, found.Mode))
        select Finding.Caution("fundamental-overruled", ("periodS", used.Mode.PeriodS), ("automaticS", found.Mode.PeriodS));

    private int PlaceOf(Decision? decision) => Decisions.ToList().FindLastIndex(other => ReferenceEquals(other, decision));

    private IEnumerable<Finding> Cautions(ReviewedMode peak)
    {
        if (peak is not { Decision: { } decision, Mode: var mode })
            yield break;
        if (peak.Automatic is not { } found)
        {
            yield return Finding.Caution("reviewed-mode-only", ("frequencyHz", mode.FrequencyHz));
        }
        else if (Math.Abs(found.FrequencyHz - mode.FrequencyHz) > PeriodAssessment.SdsIn95Percent * mode.FrequencySdHz)
        {
            yield return Finding.Caution(
                "reviewed-mode-moved", ("frequencyHz", mode.FrequencyHz), ("foundHz", found.FrequencyHz));
        }
        else if (Decisions.Skip(PlaceOf(decision)).Any(later => later.Kind == DecisionKind.Exclude))
        {
            yield return Finding.Caution("reviewed-mode-before-exclusion", ("frequencyHz", mode.FrequencyHz));
        }
    }
}
