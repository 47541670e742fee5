namespace AmbientVib.Modal.Directions;

/// <summary>
/// The log odds that peaks are a building's fundamentals. Each term is a trait of a rigid-floor building. The weights are fitted
/// to 3,000 records from the accuracy benchmark's two generators and to the measured ones, and never move a frequency.
/// </summary>
internal static class SwayScores
{
    /// <summary>That an axis shows no fundamental.</summary>
    public const double OfNone = -2.95;

    /// <summary>For a shape that no fundamental has. Such a peak is chosen only for want of any other, and in doubt.</summary>
    public const double Unfit = -7.5;

    /// <summary>A second mode lies from 3 times above the first in a shear building to 6.3 times in a cantilever.</summary>
    private const double LeastSecondModeRatio = 2.6, MostSecondModeRatio = 6.5;

    /// <summary>The two fundamentals mostly lie within the first ratio. Beyond the second, the upper is a second mode.</summary>
    private const double UsualPairRatio = 1.57, MostPairRatio = 3;

    /// <param name="lineDeg">The axis in plan; null where only one is measured.</param>
    public static double Alone(SwayCandidate own, double? lineDeg, IEnumerable<SwayCandidate> candidates)
    {
        var others = candidates.Where(other => other != own).ToList();
        return Clearness(own) + Alignment(own, lineDeg) + ByGround(own.Strength.Drive, lineDeg) + Rank(own, lineDeg, others);
    }

    /// <summary>Of two peaks, either of which may be missing, as the fundamentals along x and y.</summary>
    public static double Together(SwayCandidate? x, SwayCandidate? y, IEnumerable<SwayCandidate> candidates)
    {
        // The first family holds two sway modes and torsion. One more mode is expected there, a second is not, and none below it.
        var lowestHz = new[] { x?.FrequencyHz, y?.FrequencyHz }.Min();
        var rest = candidates
            .Where(other => other != x && other != y && other.FrequencyHz < lowestHz * ModeLabels.FirstFamilyRatio)
            .ToLookup(other => other.FrequencyHz > lowestHz / ModeLabels.FirstFamilyRatio);
        var (beside, below) = (rest[true], rest[false]);
        var family = (1.07 * beside.Sum(other => other.Probability * other.SmoothShare))
            - (2.2 * Math.Clamp(beside.Sum(other => other.Probability) - 1, 0, 3))
            - (0.6 * below.Sum(other => other.Probability));

        // An axis can be without a fundamental only if those lower peaks are no modes.
        if (x is null || y is null)
            return family + below.Sum(other => Math.Log(1 - other.Probability));

        var apart = Math.Abs(Math.Log(x.FrequencyHz / y.FrequencyHz));
        var outOfSquare = double.LogP1(x.ShareAlong(y.AngleDeg) / (0.02 + x.AngleVariance + y.AngleVariance));
        return apart > Math.Log(MostPairRatio)
            ? double.NegativeInfinity
            : family - (3.75 * Math.Sqrt(apart)) - (4.5 * Math.Max(0, apart - Math.Log(UsualPairRatio)))
                - (0.35 * (x.SmoothShare + y.SmoothShare) * outOfSquare);
    }

    /// <summary>
    /// A mode keeps to one line, which a soil resonance does not. Of two peaks of one height, the broader takes more force.
    /// </summary>
    private static double Clearness(SwayCandidate own) =>
        (0.24 * Math.Min(4, own.Strength.LogOdds)) + (0.35 * Math.Min(5, Math.Log(own.Strength.Prominence)))
        - (0.46 * Math.Log(0.001 + own.AngleVariance)) + (0.28 * Math.Log(Math.Clamp(own.Mode.DampingRatio, 0.005, 0.05) / 0.02));

    /// <summary>Pure sway moves every point of a floor along its axis. Torsion does so only by chance.</summary>
    private static double Alignment(SwayCandidate own, double? lineDeg)
    {
        var across = 1 - own.ShareAlong(lineDeg);
        return (-2.2 * across * (1 - (own.Strength.Drive?.Clarity ?? 0)))
            - (0.27 * double.LogP1(across / (0.001 + own.AngleVariance)));
    }

    /// <summary>
    /// The ground drives a first sway mode along its axis and in phase. That line, where it is clear, takes the place of the
    /// sensor's own. A drive that is not seen costs nothing, since wind may hide it.
    /// </summary>
    private static double ByGround(GroundDrive? drive, double? lineDeg)
    {
        if (drive is null)
            return 0;
        var across = drive.AngleDeg - lineDeg is { } deg ? Math.Pow(double.SinPi(deg / 180), 2) : 0;
        return (1.2 * double.LogP1(Math.Max(0, drive.Share / drive.ShareSd)) * (1 - across)) - (4.3 * drive.Clarity * across);
    }

    /// <summary>A fundamental has a second mode along its line, and little below it.</summary>
    private static double Rank(SwayCandidate own, double? lineDeg, List<SwayCandidate> others)
    {
        double RatioOf(SwayCandidate other) => other.FrequencyHz / own.FrequencyHz;

        // A peak counts only if it is a mode, so an unlikely one costs little however far it moves the sensor.
        double OutweighedBy(IEnumerable<SwayCandidate> some, double power) => some.Sum(other => -Math.Log(double.Lerp(
            1, Math.Pow(1 + (other.DisplacementAlong(lineDeg) / own.DisplacementAlong(lineDeg)), -power), other.Probability)));
        double OnOwnLine(SwayCandidate other) =>
            Math.Exp((other.ShareAlong(own.AngleDeg) - 1) / (0.01 + (2 * (own.AngleVariance + other.AngleVariance))));
        var below = others.Where(other => RatioOf(other) < 1).Sum(other => other.Probability * other.ShareAlong(lineDeg));
        var secondMode = others.Where(other => RatioOf(other) is > LeastSecondModeRatio and < MostSecondModeRatio)
            .Max(other => (double?)other.Probability * OnOwnLine(other)) ?? 0;

        // Amid ripples, the peaks above and below say little. With one axis, a weak peak is mostly the other axis's mode.
        return (2.3 * own.SmoothShare * secondMode) - ((0.45 + (1.35 * own.SmoothShare)) * below)
            - (2.6 * OutweighedBy(others.Where(other => RatioOf(other) < 0.5), 0.5))
            - (lineDeg is null ? 1.5 * OutweighedBy(others, 2) : 0);
    }
}
