namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>Yoon and Joo 2003: fitted to the ambient periods of 22 oblong apartment blocks in Seoul.</summary>
internal static class Yoon2003
{
    private const double AlongShortSideSPerM = 0.0193;
    private const double AlongLongSideSPerM = 0.0185;

    public static PeriodFormula Formula { get; } = new(
        "yoon-2003",
        PeriodFormula.QuotedByKang("Yoon & Joo 2003", 5, 6),
        Phrase.Of("formula.equation.yoon"),
        Scope.ConcreteWalls with { Buildings = Phrase.Of("formula.for.oblong-apartments") },
        Period)
    {
        Basis = PeriodBasis.Ambient,
    };

    private static Estimate Period(FormulaInput input)
    {
        var (isLongInX, assumption) = LongSide(input.Building);
        var isAlongLongSide = isLongInX == (input.Direction == PlanDirection.X);
        var periodS = (isAlongLongSide ? AlongLongSideSPerM : AlongShortSideSPerM) * input.HeightM;
        return new Estimate(periodS) { Branch = isAlongLongSide ? "long-side" : "short-side" }.Noting(assumption);
    }

    // The two sides differ by only 4 %, so a stated guess serves better than no period.
    private static (bool IsLongInX, Phrase? Assumption) LongSide(Building building)
    {
        if (building is { PlanXM: { } planXM, PlanYM: { } planYM })
            return (planXM >= planYM, null);
        if (WallExtent.Of(building.Walls) is { } extent)
            return (extent.LengthXM >= extent.LengthYM, Phrase.Of("formula.yoon-side-from-walls"));
        return (true, Phrase.Of("formula.yoon-side-assumed"));
    }
}
