namespace AmbientVib.Modal.Directions;

/// <summary>
/// How many peaks a record holds beyond the building's pattern: of wings, neighbours, the soil and ripples in the excitation.
/// In a tidy record the order of the peaks says most about which is the fundamental; in a cluttered one, their strength.
/// </summary>
/// <param name="BelowRate">Such peaks in a factor e of frequency, below both fundamentals.</param>
/// <param name="AmongRate">The same among the first modes.</param>
/// <param name="OutweighedAt">
/// The ratio of displacement variances by which another mode makes a fundamental half as likely.
/// </param>
internal sealed record Clutter(double BelowRate, double AmongRate, double OutweighedAt)
{
    /// <summary>Where the first modes end, in log frequency above the lower fundamental.</summary>
    private const double FirstModesEnd = 0.8;

    /// <summary>As likely as each other before a record is seen.</summary>
    public static IReadOnlyList<Clutter> Kinds { get; } = [new(0.02, 0.08, 30), new(0.12, 0.6, 4)];

    /// <summary>
    /// The chance of no such peak, from two factors of e below the fundamentals to where higher modes take over.
    /// </summary>
    public double ChanceOfNone => Math.Exp(-((2 * BelowRate) + ((FirstModesEnd + 0.5) * AmongRate)));

    /// <summary>The density of any other peak, higher modes included.</summary>
    public double OtherPeak(double logRatioToLowerSway) => logRatioToLowerSway switch
    {
        < 0 => BelowRate,
        < FirstModesEnd => AmongRate,
        _ => Math.Min(BuildingPattern.HigherModeRate, AmongRate * Math.Exp(3 * (logRatioToLowerSway - FirstModesEnd))),
    };

    /// <summary>A fundamental displaces the sensors more than any other mode along its line, or not much less.</summary>
    public double Outweighed(double varianceRatio) => 0.01 + (1 / (1 + Math.Pow(varianceRatio / OutweighedAt, 2)));
}
