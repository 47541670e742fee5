using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>Labels modes x, y, torsion or vertical, once the fundamentals are chosen.</summary>
internal sealed class ModeLabels
{
    /// <summary>The first three modes, x, y and torsion, lie within this ratio; a second mode lies farther up.</summary>
    public const double FirstFamilyRatio = 2.2;

    /// <summary>Lines in plan nearer than this are one line.</summary>
    private const double SameLineDeg = 12;

    private readonly IReadOnlyList<ShapeChannel> channels;
    private readonly SwayCandidate?[] fundamentals;
    private readonly SwayCandidate? torsion;

    /// <param name="modes">Those that are listed.</param>
    public ModeLabels(FundamentalChoice choice, IEnumerable<Mode> modes, IReadOnlyList<ShapeChannel> channels)
    {
        this.channels = channels;
        fundamentals = choice.Axes.Count == 2 ? [choice.Chosen(0), choice.Chosen(1)] : [];

        // A building has one sway mode each way below its second modes, so the strongest other one there is torsion.
        torsion = PlanMotion.SeesTorsion(channels) ? null : choice.Candidates
            .Where(each => modes.Contains(each.Mode) && !fundamentals.Contains(each)
                && fundamentals.MaxBy(other => other?.ShareAlong(each.AngleDeg) ?? 0.5)?.FrequencyHz * FirstFamilyRatio
                    > each.FrequencyHz)
            .MaxBy(each => each.Strength.Prominence);
    }

    public Mode Labelled(Mode mode)
    {
        var motion = PlanMotion.Of(mode.Shape, channels);
        mode = mode with { Direction = motion.Direction };
        if (fundamentals.Length == 0 || !motion.IsSway)
            return mode;

        bool KeepsTo(SwayCandidate? first) =>
            PlanMotion.Between(motion.AngleDeg!.Value, first?.AngleDeg ?? double.NaN) < SameLineDeg;
        bool Is(SwayCandidate? candidate) => ReferenceEquals(candidate?.Mode.Shape, mode.Shape);
        mode = mode with { PlanAngleDeg = motion.AngleDeg };
        if (Array.FindIndex(fundamentals, Is) is >= 0 and var axis)
            return mode with { Direction = axis == (int)Axis.X ? ModeDirection.X : ModeDirection.Y };

        // A higher mode keeps to the line of the first of its kind.
        return Is(torsion) || (KeepsTo(torsion) && !Array.Exists(fundamentals, KeepsTo))
            ? mode with { Direction = ModeDirection.Torsion, Findings = [.. mode.Findings, Finding.Note("torsion-inferred")] }
            : mode;
    }
}
