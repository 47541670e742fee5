namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>Goel and Chopra 1998: bounds on the periods of wall buildings recorded in Californian earthquakes.</summary>
internal static class GoelChopra1998
{
    /// <summary>The printed 0.0019 and 0.0026 are for H in feet. Used with metres they give a third of the period.</summary>
    public const double LowerCoefficient = 0.0019 / MetresPerFoot;

    private const double UpperCoefficient = 0.0026 / MetresPerFoot;
    private const double MetresPerFoot = 0.3048;

    private static readonly Scope Walls = Scope.ConcreteWalls with { ParallelWallsOnly = true };

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        new("goel-chopra-lower", PeriodFormula.QuotedByKang("Goel & Chopra 1998", 7), "0.00623 H / sqrt(Cw)", Walls,
            input => Period(input, LowerCoefficient, wall => wall.HeightM)),
        new("goel-chopra-upper", PeriodFormula.QuotedByKang("Goel & Chopra 1998", 8), "0.00853 H / sqrt(Cw)", Walls,
            input => Period(input, UpperCoefficient, wall => wall.HeightM)),
    ];

    /// <summary>C H / sqrt(Cw), with Cw = (100/AB) sum (H/Hi)^2 A / (1 + 0.83 (Hi/D)^2) over the parallel walls.</summary>
    /// <param name="wallHeightM">Hi.</param>
    public static Estimate Period(FormulaInput input, double coefficient, Func<FormulaWall, double> wallHeightM)
    {
        var terms = input.ParallelWalls.Select(wall =>
            Math.Pow(input.HeightM / wallHeightM(wall), 2) * wall.AreaM2
            / (1 + (0.83 * Math.Pow(wallHeightM(wall) / wall.LengthM, 2))));
        return input.LackOfWallsOrArea ?? Estimate.OverRootOf(coefficient * input.HeightM, input.PercentOfBaseArea(terms));
    }
}
