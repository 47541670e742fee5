namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>Eurocode 8, part 1 (EN 1998-1).</summary>
internal static class Eurocode8
{
    private static readonly Phrase Source = PeriodFormula.Secondary("Eurocode 8");
    public const double TallestM = 40;

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        new("ec8-wall", Source, "0.075 H^0.75 / sqrt(Ac)",
            Scope.ConcreteOrMasonryWalls with { TallestM = TallestM, ParallelWallsOnly = true }, WallPeriod),
        PeriodFormula.OfHeight("ec8-rc-frame", Source, 0.075, 0.75, Scope.ConcreteFrames with { TallestM = TallestM }),
        PeriodFormula.OfHeight("ec8-steel-frame", Source, 0.085, 0.75, Scope.SteelFrames with { TallestM = TallestM }),
        PeriodFormula.OfHeight("ec8-braced", Source, 0.075, 0.75, Scope.EccentricBraces with { TallestM = TallestM }),
        PeriodFormula.OfHeight(
            "ec8-other", Source, 0.05, 0.75, Scope.AllButFramesAndEccentricBraces with { TallestM = TallestM }),
    ];

    private static Estimate WallPeriod(FormulaInput input)
    {
        var estimate = Kbc2009.WallPeriod(input, 0.075);
        return estimate.PeriodS is null ? estimate : estimate.Noting(Phrase.Of("formula.eurocode-area"));
    }
}
