namespace AmbientVib.Structures.Nonlinear;

/// <summary>
/// The horizontal steel that a wall needs for a shear, as Jeon and Park (2020) compare it in their Fig. 6. They give no
/// formula, so this is that of ACI 318-19 for special walls: Vn = (alpha sqrt(f'c) + rho fy) Acv.
/// </summary>
/// <param name="Ratio">Of the steel to the web's vertical section; never under the least.</param>
/// <param name="CrushingRatio">The shear over the most that the web can carry with any steel.</param>
internal sealed record ShearReinforcement(double Ratio, double CrushingRatio)
{
    public const double LeastRatio = 0.0025;
    public const double StrengthReduction = 0.75;

    /// <summary>Times the root of the concrete's strength in MPa, for a single wall.</summary>
    private const double CrushingFactor = 0.83;

    /// <param name="heightM">Of the whole wall.</param>
    public static ShearReinforcement Of(double shearN, Wall wall, double heightM, double concretePa, double steelPa)
    {
        var rootPa = Math.Sqrt(concretePa / Units.Mega) * Units.Mega;
        var alpha = double.Lerp(0.25, 0.17, Math.Clamp(((heightM / wall.LengthM) - 1.5) / 0.5, 0, 1));
        var stressPa = shearN / (StrengthReduction * wall.LengthM * wall.ThicknessM);
        return new(Math.Max(LeastRatio, (stressPa - (alpha * rootPa)) / steelPa), stressPa / (CrushingFactor * rootPa));
    }
}
