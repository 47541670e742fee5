using AmbientVib.Signals;

namespace AmbientVib.Modal.Directions;

/// <summary>A peak that moves along a line in plan.</summary>
/// <param name="Odds">
/// Null for a sure mode. For a doubtful peak, the Bayes factor for a mode there against none, integrated over the
/// logarithm of frequency and over the angle's share of a half turn.
/// </param>
/// <param name="MovesMostLowDown">As no fundamental does.</param>
internal sealed record PlanLine(Mode Mode, double AngleDeg, double AngleSdDeg, double? Odds, bool MovesMostLowDown)
{
    /// <summary>The posterior of a shape is wider than its curvature says, most of all where two peaks overlap.</summary>
    private const double SdAllowance = 1.3, OverlapSdDeg = 22;

    public bool IsSure => Odds is null;

    /// <summary>Null for a peak that does not sway, or whose line is unknown.</summary>
    /// <param name="sure">Every sure mode of the record.</param>
    public static PlanLine? Of(Mode mode, double? odds, IReadOnlyList<Mode> sure, IReadOnlyList<ShapeChannel> channels)
    {
        if (PlanMotion.Of(mode.Shape, channels) is not { IsSway: true, AngleDeg: { } angleDeg })
            return null;
        var isOverlapped = sure.Any(other => other != mode && other.SignalToNoise > mode.SignalToNoise
            && Math.Abs(Math.Log(other.FrequencyHz / mode.FrequencyHz)) < 2 * (other.DampingRatio + mode.DampingRatio));
        var sdDeg = double.Hypot(SdAllowance * AngleSdOf(mode, channels), isOverlapped ? OverlapSdDeg : 0);
        return new(mode, angleDeg, sdDeg, odds, HeightProfile.MovesMostLowDown(mode, channels));
    }

    /// <summary>In degrees, from the shape's standard deviations.</summary>
    public static double AngleSdOf(Mode mode, IReadOnlyList<ShapeChannel> channels)
    {
        var horizontal = Enumerable.Range(0, channels.Count).Where(i => channels[i].Direction is Axis.X or Axis.Y).ToList();
        var variance = horizontal.Sum(i => Math.Pow(mode.ShapeSd?[i] ?? 0, 2)) / Math.Max(1, horizontal.Count - 1);
        return double.RadiansToDegrees(Math.Atan(Math.Sqrt(variance / horizontal.Sum(i => mode.Shape[i] * mode.Shape[i]))));
    }

    /// <summary>How many times this peak's skirt raises the noise for a peak along another line, once filtered against.</summary>
    public double Masking(double frequencyHz, double alongDeg)
    {
        var skirt = Mode.SignalToNoise / (1 + Math.Pow(Math.Log(frequencyHz / Mode.FrequencyHz) / Mode.DampingRatio, 2));
        return (1 + skirt) / (1 + (skirt * Math.Pow(double.SinPi((alongDeg - AngleDeg) / 180), 2)));
    }
}
