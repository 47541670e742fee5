using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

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

    public IReadOnlyList<Decision> Decisions { get; }

    /// <summary>By rising frequency, those that the review rejected included.</summary>
    public IReadOnlyList<ReviewedMode> Peaks => peaks;

    /// <summary>The result that everything downstream takes.</summary>
    public ModalResult Modal { get; }

    /// <summary>Whether there is a fundamental, and a reviewer has decided on every one.</summary>
    public bool IsSignedOff =>
        Modal.Fundamentals.Count > 0 && Modal.Fundamentals.All(fundamental => IsReviewed(fundamental.Mode));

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
        peaks.Add(new(decided with { FoundBy = known?.Automatic?.FoundBy ?? [] }, known?.Automatic, decision));
    }

    private ModalResult Result()
    {
        List<Fundamental> fundamentals = [.. new[] { FundamentalAlong(Axis.X), FundamentalAlong(Axis.Y) }.OfType<Fundamental>()];

        // Once one mode has been given a direction, the next that has none is no longer the lowest.
        if (fundamentals.Count == 0 && FundamentalAlong(null) is { } undirected)
            fundamentals.Add(undirected);

        var kept = peaks.FindAll(peak => !peak.IsRejected);
        var byReview = peaks.Except(kept).Select(
            peak => new RejectedPeak(peak.Mode.FrequencyHz, $"Rejected in the review. {peak.Decision?.Note}".TrimEnd()));
        bool IsOverruled(double hz) =>
            peaks.Exists(peak => peak.Automatic is null && Math.Abs((hz / peak.Mode.FrequencyHz) - 1) <= LeastMatchShare);
        var byAnalysis = automatic.Rejected.Where(peak => !IsOverruled(peak.FrequencyHz));
        return automatic with
        {
            Modes = [.. kept.Select(peak => peak.Mode)],
            Fundamentals = fundamentals,
            Rejected = [.. byAnalysis.Concat(byReview).OrderBy(peak => peak.FrequencyHz)],
            Findings = [.. kept.SelectMany(Doubts), .. fundamentals.SelectMany(Doubts), .. automatic.Findings],
            NoFundamentalReason = fundamentals.Count > 0
                ? null
                : automatic.NoFundamentalReason
                    ?? "The review leaves no mode that could be one. Pick a peak, or undo a decision.",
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
        return chosen is null ? null : new(axis, chosen.Mode, automatic.UsedDurationS);
    }

    private int PlaceOf(Decision? decision) => Decisions.ToList().FindLastIndex(other => ReferenceEquals(other, decision));

    private IEnumerable<Finding> Doubts(ReviewedMode peak)
    {
        if (peak is not { Decision: { } decision, Mode: var mode })
            yield break;
        var subject = Invariant($"The reviewed mode at {mode.FrequencyHz:0.000} Hz");
        if (peak.Automatic is not { } found)
        {
            yield return $"{subject} rests on the review alone: the analysis does not pick it. {mode.Note}".TrimEnd();
        }
        else if (Math.Abs(found.FrequencyHz - mode.FrequencyHz) > PeriodAssessment.SdsIn95Percent * mode.FrequencySdHz)
        {
            yield return Invariant($"{subject} stands as decided, but the analysis now finds {found.FrequencyHz:0.000} Hz. ")
                + "Undo the decision to take that.";
        }
        else if (Decisions.Skip(PlaceOf(decision)).Any(later => later.Kind == DecisionKind.Exclude))
        {
            yield return $"{subject} was fitted before a stretch was left out. Undo the decision to take the new fit.";
        }
    }

    private IEnumerable<Finding> Doubts(Fundamental fundamental)
    {
        var isAutomatic = automatic.Fundamentals.Any(found => ReferenceEquals(found.Mode, fundamental.Mode));
        if (!isAutomatic && !IsReviewed(fundamental.Mode))
        {
            yield return Invariant($"The mode at {fundamental.Mode.FrequencyHz:0.000} Hz is a fundamental only because ")
                + "the review removed a lower one. It may be a higher mode: accept it or reject it.";
        }
    }
}
