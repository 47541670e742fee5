namespace AmbientVib.Modal.Directions;

/// <summary>The labelled modes, and the fundamentals with the doubts that their choice leaves.</summary>
internal sealed class SwayResult
{
    private const double SureProbability = 0.9;

    /// <summary>Of a fundamental's displacement variance: a third of its amplitude.</summary>
    private const double LeastRivalShare = 0.1;

    /// <summary>Sway and torsion couple strongly only where their frequencies lie this near.</summary>
    private const double CoupledRatio = 1.35;

    /// <summary>
    /// A turning floor moves a sensor across its axis. A mode that does so this much less than its rival is the sway.
    /// </summary>
    private const double PureSwayShare = 0.15;

    /// <summary>
    /// One sensor cannot tell a mode farther off its axis from torsion that is coupled with a sway mode which it hardly sees.
    /// </summary>
    private const double MostObliqueDeg = 20;

    /// <param name="modes">By rising frequency.</param>
    /// <param name="unproven">Peaks that become modes only if they are chosen.</param>
    public SwayResult(
        IReadOnlyList<Mode> modes, IEnumerable<Mode> unproven, IReadOnlyList<ShapeChannel> channels, double usedDurationS)
    {
        // With no sway mode that is proven, the unproven peaks have nothing to vouch for them.
        var canChoose = modes.Any(mode => PlanMotion.Of(mode.Shape, channels).IsSway);
        var choice = new FundamentalChoice(modes.Concat(canChoose ? unproven : []).OrderBy(mode => mode.FrequencyHz), channels);
        var chosen = choice.Axes.Select((axis, i) => (Axis: axis, Index: i, Candidate: choice.Chosen(i)))
            .Where(each => each.Candidate is not null).ToList();

        // No mode of a building lies far below both its fundamentals.
        var lowestHz = chosen.Min(each => each.Candidate?.FrequencyHz) / ModeLabels.FirstFamilyRatio;
        FarBelow = [.. modes.Where(mode => mode.FrequencyHz < lowestHz && SwayCandidate.Of(mode, channels) is not null)];
        List<Mode> listed =
            [.. modes.Except(FarBelow).Union(chosen.Select(each => each.Candidate!.Mode)).OrderBy(mode => mode.FrequencyHz)];
        Modes = listed.ConvertAll(new ModeLabels(choice, listed, channels).Labelled);
        Fundamentals = chosen.ConvertAll(each => new Fundamental(each.Axis, Labelled(each.Candidate!.Mode), usedDurationS)
        {
            Doubt = DoubtOf(choice, each.Index, each.Candidate, PlanMotion.SeesTorsion(channels)),
        });

        Mode Labelled(Mode mode) => Modes[listed.IndexOf(mode)];
    }

    public List<Mode> Modes { get; }

    /// <summary>The sway modes that the choice leaves no place for.</summary>
    public List<Mode> FarBelow { get; }

    public List<Fundamental> Fundamentals { get; }

    private Finding? DoubtOf(FundamentalChoice choice, int axis, SwayCandidate own, bool seesTorsion)
    {
        // One sensor cannot tell which of two coupled modes sways more, and one axis cannot tell whose a lower mode is.
        var lineDeg = choice.LineDeg(axis);
        double Across(SwayCandidate each) => each.ShareAlong(choice.Chosen(1 - axis)?.AngleDeg) + each.AngleVariance;
        bool IsCoupled(SwayCandidate other) => Math.Abs(Math.Log(other.FrequencyHz / own.FrequencyHz)) < Math.Log(CoupledRatio)
            && other.Probability * other.DisplacementAlong(lineDeg) > LeastRivalShare * own.DisplacementAlong(lineDeg)
            && Across(own) >= PureSwayShare * Across(other);
        bool IsPassedOver(SwayCandidate other) =>
            lineDeg is null && other.FrequencyHz < own.FrequencyHz && Modes.Exists(mode => mode.FrequencyHz == other.FrequencyHz);
        var coupled = choice.Candidates.FirstOrDefault(other =>
            !seesTorsion && other != choice.Chosen(0) && other != choice.Chosen(1) && (IsCoupled(other) || IsPassedOver(other)));

        // Only the choice speaks against a mode far below, so that mode speaks against the choice.
        var rivalHz = FarBelow.FirstOrDefault()?.FrequencyHz ?? coupled?.FrequencyHz;
        var obliqueDeg = seesTorsion || lineDeg is null ? 0 : PlanMotion.Between(own.AngleDeg ?? lineDeg.Value, lineDeg.Value);
        if (choice.ProbabilityOfChosen(axis) >= SureProbability && rivalHz is null)
            return obliqueDeg > MostObliqueDeg ? Finding.Serious("doubt-oblique", ("angleDeg", obliqueDeg)) : null;
        return (rivalHz ?? choice.Rival(axis)?.FrequencyHz) switch
        {
            null => Finding.Serious("doubt-may-be-higher-mode"),
            { } hz when hz < own.FrequencyHz => Finding.Serious("doubt-lower-rival", ("rivalHz", hz)),
            { } hz => Finding.Serious("doubt-higher-rival", ("rivalHz", hz)),
        };
    }
}
