namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>ASCE 7 (United States).</summary>
internal static class Asce7
{
    private static readonly Phrase Source = PeriodFormula.Secondary("ASCE 7");

    private static readonly Scope Walls = Scope.ConcreteOrMasonryWalls with { ParallelWallsOnly = true };

    /// <summary>The range of the rule 0.1 N.</summary>
    public static Scope LowFrames { get; } = Scope.MomentFrames with { MostStoreys = 12, LeastStoreyHeightM = 3 };

    public static PeriodFormula SteelFrame { get; } =
        PeriodFormula.OfHeight("asce7-steel-frame", Source, 0.0724, 0.8, Scope.SteelFrames with { InfillIsOther = true });

    public static PeriodFormula ConcreteFrame { get; } =
        PeriodFormula.OfHeight("asce7-rc-frame", Source, 0.0466, 0.9, Scope.ConcreteFrames with { InfillIsOther = true });

    public static PeriodFormula OtherSystems { get; } = PeriodFormula.OfHeight(
        "asce7-other", Source, 0.0488, 0.75, Scope.AllButFramesAndEccentricBraces with { InfillIsOther = true });

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        new("asce7-10-wall", PeriodFormula.QuotedByKang("ASCE 7-10", 2), "0.00623 H / sqrt(Cw)", Walls,
            input => GoelChopra1998.Period(input, GoelChopra1998.LowerCoefficient, wall => wall.HeightM)),
        new("asce7-22-wall", PeriodFormula.Secondary("ASCE 7-22"), "0.00623 H / sqrt(Cw), Hi = H",
            Walls with { TallestM = 36.6 },
            input => GoelChopra1998.Period(input, GoelChopra1998.LowerCoefficient, _ => input.HeightM)),
        ConcreteFrame,
        SteelFrame,
        PeriodFormula.OfHeight("asce7-braced", Source, 0.0731, 0.75, Scope.EccentricBraces),
        OtherSystems,
        new("asce7-storeys", Source, "0.1 N", LowFrames with { InfillIsOther = true }, ByStoreys),
    ];

    public static Estimate ByStoreys(FormulaInput input) =>
        input.Building.Storeys is { } storeys ? storeys / 10.0 : Estimate.Lacking("storeys");
}
