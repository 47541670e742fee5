namespace AmbientVib.Structures.Members;

/// <summary>Unreinforced masonry. The defaults are from Kim, Kim and Hong's (2001) tests on Korean cement brick.</summary>
internal sealed record Masonry
{
    /// <summary>2.8 kgf/cm2.</summary>
    public const double TestedShearStrengthPa = 2.8e4 * Units.Gravity;

    /// <summary>Of a prism, f'm.</summary>
    public double? CompressiveStrengthPa { get; init; }

    /// <summary>E over f'm. UBC-97 has 750.</summary>
    public double ModulusFactor { get; init; } = 100;

    /// <summary>Null for <see cref="TestedShearStrengthPa"/>.</summary>
    public double? ShearStrengthPa { get; init; }

    /// <summary>Against which the principal tension is held; null for no check.</summary>
    public double? TensileStrengthPa { get; init; }

    public double PoissonRatio { get; init; } = 0.25;

    public double? ElasticModulusPa => ModulusFactor * CompressiveStrengthPa;

    public static bool Makes(Wall wall, Building building) => wall.IsMasonry ?? building.System == StructuralSystem.Masonry;
}
