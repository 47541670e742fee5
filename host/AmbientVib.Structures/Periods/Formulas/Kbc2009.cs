namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>The Korean Building Code of 2009, as Kang et al. 2011 quote it.</summary>
internal static class Kbc2009
{
    private const double LargestLengthOverHeight = 0.9;

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        new("kbc2009-wall", Source(1), "0.0743 H^0.75 / sqrt(Ac)", Scope.ConcreteWalls with { ParallelWallsOnly = true },
            input => WallPeriod(input, 0.0743)),
        PeriodFormula.OfHeight("kbc2009-rc-frame", Source(21), 0.073, 0.75, Scope.ConcreteFrames),
        PeriodFormula.OfHeight("kbc2009-other", Source(3), 0.049, 0.75, Scope.AllButMomentFrames),
    ];

    /// <summary>C H^0.75 / sqrt(Ac), with Ac = sum A (0.2 + (D/H)^2) over the parallel walls and D/H at most 0.9.</summary>
    public static Estimate WallPeriod(FormulaInput input, double coefficient)
    {
        if (input.Walls.Count == 0)
            return Estimate.Lacking("walls");
        var areaM2 = input.ParallelWalls.Sum(wall =>
            wall.AreaM2 * (0.2 + Math.Pow(Math.Min(wall.LengthM / input.HeightM, LargestLengthOverHeight), 2)));
        return Estimate.OverRootOf(coefficient * Math.Pow(input.HeightM, 0.75), areaM2);
    }

    private static Phrase Source(int equation) => PeriodFormula.QuotedByKang("KBC 2009", equation);
}
