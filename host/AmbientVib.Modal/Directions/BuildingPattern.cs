namespace AmbientVib.Modal.Directions;

/// <summary>
/// What buildings' lowest modes are usually like, as probability densities over the logarithm of frequency, and over the
/// angle in plan as a multiple of the uniform density. They are broad on purpose: they only settle what the record leaves open.
/// </summary>
internal static class BuildingPattern
{
    /// <summary>The odds that a record shows the first torsion mode, where no sensor pair has told it already.</summary>
    public const double TorsionOdds = 2;

    /// <summary>The odds that it shows a direction's second mode.</summary>
    public const double SecondModeOdds = 3;

    /// <summary>The odds of another torsion mode among the first, where a sensor pair has told one.</summary>
    public const double SecondTorsionOdds = 0.04;

    /// <summary>Of the logarithm of a fundamental's height over the noise, about that of the other low modes.</summary>
    public const double LogHeightSd = 1.6;

    /// <summary>Further modes that show in a factor e of frequency, well above the second modes.</summary>
    public const double HigherModeRate = 0.8;

    /// <summary>
    /// The two sway frequencies mostly lie within a third of each other; a square tower's nearly coincide, and a house's
    /// may differ twofold. And the lower they lie, the more higher modes the record should have shown.
    /// </summary>
    public static double Fundamentals(double firstLogHz, double secondLogHz) =>
        ((0.1 * Normal(firstLogHz - secondLogHz, 0.05)) + (0.7 * Normal(firstLogHz - secondLogHz, 0.3))
            + (0.2 * Normal(firstLogHz - secondLogHz, 0.7)))
        * Math.Exp(HigherModeRate * Math.Min(firstLogHz, secondLogHz));

    /// <summary>Torsion mostly lies a little above both sway modes, and below them where the walls crowd the core.</summary>
    public static double Torsion(double logRatioToHigherSway) =>
        (0.8 * Normal(logRatioToHigherSway - 0.25, 0.18)) + (0.2 * Normal(logRatioToHigherSway + 0.1, 0.35));

    /// <summary>From 3 times the first in a shear building to 6.3 in a pure cantilever, and about 2.2 in a house.</summary>
    public static double SecondMode(double logRatio) =>
        (0.8 * Normal(logRatio - Math.Log(3.7), 0.24)) + (0.2 * Normal(logRatio - Math.Log(2.2), 0.12));

    /// <summary>
    /// A sway mode keeps to its axis within a few degrees, unless the building is eccentric and the sensor off centre.
    /// </summary>
    public static double Along(double offDeg, double sdDeg)
    {
        double Wrapped(double sd) => Normal(offDeg, sd) + Normal(180 - offDeg, sd);
        return 180 * ((0.8 * Wrapped(double.Hypot(sdDeg, 4))) + (0.19 * Wrapped(double.Hypot(sdDeg, 15)))) + 0.01;
    }

    /// <summary>Over the logarithm of the damping, which is mostly 0.5 to 5 % at ambient amplitudes.</summary>
    public static double Damping(double dampingRatio, double logSd) =>
        Normal(Math.Log(dampingRatio / 0.017), double.Hypot(0.75, logSd));

    private static double Normal(double deviation, double sd) =>
        Math.Exp(-deviation * deviation / (2 * sd * sd)) / (sd * Math.Sqrt(2 * Math.PI));
}
