namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>Lee, Chang and Chun 2000: fitted to the ambient periods of 50 Korean apartment blocks.</summary>
internal static class Lee2000
{
    public static PeriodFormula Formula { get; } = new(
        "lee-2000",
        PeriodFormula.QuotedByKang("Lee, Chang & Chun 2000", 4),
        "0.4 H^0.2 / sqrt(Lw) - 0.5",
        Scope.ConcreteWalls with { Buildings = Phrase.Of("formula.for.apartments") },
        Period)
    {
        Basis = PeriodBasis.Ambient,
    };

    private static Estimate Period(FormulaInput input)
    {
        if (input.WallRatioPerM is not { } ratio)
            return input.LackOfWallsOrArea!;
        if (ratio == 0)
            return Estimate.NoWall();

        var periodS = (0.4 * Math.Pow(input.HeightM, 0.2) / Math.Sqrt(ratio)) - 0.5;
        return periodS > 0
            ? new Estimate(periodS).Noting(Phrase.Of("formula.wall-ratio", ("wallRatioPerM", ratio))).Noting(input.WallRatioNote)
            : Estimate.None(Phrase.Of("formula.lee-no-period", ("wallRatioPerM", ratio)));
    }
}
