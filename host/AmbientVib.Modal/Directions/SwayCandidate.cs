using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>A peak that sways, and so may be a fundamental.</summary>
/// <param name="AngleDeg">Its line in plan; null where no channel names a horizontal axis.</param>
/// <param name="AngleVariance">Of that line, in square radians.</param>
internal sealed record SwayCandidate(Mode Mode, ModeStrength Strength, double? AngleDeg, double AngleVariance)
{
    public double FrequencyHz => Mode.FrequencyHz;

    /// <summary>That it is a mode at all.</summary>
    public double Probability => 1 / (1 + Math.Exp(-Strength.LogOdds));

    /// <summary>The share of the floor beneath it that has no ripples.</summary>
    public double SmoothShare => 1 - Strength.RoughShare;

    /// <summary>Null for a vertical mode, and for torsion that two sensors show.</summary>
    public static SwayCandidate? Of(Mode mode, IReadOnlyList<ShapeChannel> channels)
    {
        var motion = PlanMotion.Of(mode.Shape, channels);
        var horizontal = Enumerable.Range(0, channels.Count)
            .Where(i => channels[i].Direction is Axis.X or Axis.Y && !channels[i].Placement.IsGround).ToList();
        var variance = horizontal.Sum(i => Math.Pow(mode.ShapeSd?[i] ?? 0, 2))
            / (horizontal.Sum(i => mode.Shape[i] * mode.Shape[i]) + double.Epsilon);
        return motion.IsSway && mode.Strength is { } strength
            ? new(mode, strength, motion.AngleDeg, Math.Min(1, variance)) : null;
    }

    /// <summary>The share of its motion that lies along a line in plan; all of it where either is not known.</summary>
    public double ShareAlong(double? lineDeg) => AngleDeg - lineDeg is { } deg ? Math.Pow(double.CosPi(deg / 180), 2) : 1;

    /// <summary>The variance of the displacement that it gives along a line.</summary>
    public double DisplacementAlong(double? lineDeg) =>
        Strength.VelocityVariance * ShareAlong(lineDeg) / (FrequencyHz * FrequencyHz);
}
