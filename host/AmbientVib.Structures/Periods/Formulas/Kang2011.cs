namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>
/// Kang, Hong, Park and Chung 2011, "Fundamental period formulas for concrete shear wall buildings": walls at any
/// angle, in four branches. Equation numbers are the paper's.
/// </summary>
internal static class Kang2011
{
    // Eq. 20: the middle branch holds for 0.13 <= Lw <= 0.28.
    private const double LowerLimitPerM = 0.13;
    private const double UpperLimitPerM = 0.28;

    /// <summary>The formula jumps at its limits, and which walls count in Lw is a judgement worth about this share.</summary>
    private const double NearLimitShare = 0.1;

    // The heights of the ten blocks that the paper checked it on.
    private const double LowestCheckedM = 44.8;
    private const double TallestCheckedM = 104.3;

    public static PeriodFormula Formula { get; } = new(
        "kang-2011",
        Phrase.Of("formula.source.kang"),
        Phrase.Of("formula.equation.kang"),
        Scope.ConcreteWalls,
        input => ByBranch(input).Noting(HeightNote(input)));

    private static Estimate ByBranch(FormulaInput input)
    {
        if (input.System == StructuralSystem.RcWallColumns)
            return WithColumns(input) with { Branch = "interior-columns" };
        if (input.WallRatioPerM is not { } ratio)
            return input.LackOfWallsOrArea!;

        var (taken, range) = ratio switch
        {
            < LowerLimitPerM => (FewWalls(input), "Lw < 0.13"),
            <= UpperLimitPerM => (ModerateWalls(input), "0.13 ≤ Lw ≤ 0.28"),
            _ => (ManyWalls(input), "Lw > 0.28"),
        };
        taken = taken.Noting(Phrase.Of("formula.kang-branch", ("wallRatioPerM", ratio), ("range", range)))
            .Noting(input.WallRatioNote);

        if (IsNear(ratio, LowerLimitPerM))
            return Beside(taken, ratio < LowerLimitPerM ? ModerateWalls(input) : FewWalls(input), LowerLimitPerM);
        if (IsNear(ratio, UpperLimitPerM))
            return Beside(taken, ratio > UpperLimitPerM ? ModerateWalls(input) : ManyWalls(input), UpperLimitPerM);
        return taken;
    }

    /// <summary>Eq. 30, first line.</summary>
    private static Estimate FewWalls(FormulaInput input) => new(0.049 * Math.Pow(input.HeightM, 0.75)) { Branch = "few-walls" };

    /// <summary>Eqs. 16, 18 and 19. The paper prints C as 0.0019, which is for feet.</summary>
    private static Estimate ModerateWalls(FormulaInput input)
    {
        var estimate = input.LackOfWallsOrArea ?? Estimate.OverRootOf(
            GoelChopra1998.LowerCoefficient * input.HeightM,
            EffectiveShearArea(input, wall => Square(wall.HeightM / wall.ProjectedLengthM)));
        return estimate with { Branch = "moderate-walls" };
    }

    /// <summary>Eqs. 28 and 29. Here the printed coefficient is for metres.</summary>
    private static Estimate ManyWalls(FormulaInput input)
    {
        var terms = input.Walls.Select(wall => input.HeightM / wall.HeightM * wall.AreaM2 * Square(wall.ProjectedLengthM));
        var estimate = input.LackOfWallsOrArea
            ?? Estimate.OverRootOf(0.0066 * Square(input.HeightM), input.PercentOfBaseArea(terms));
        return estimate with { Branch = "many-walls" };
    }

    /// <summary>
    /// Eqs. 19 and 26. The paper calls r the wall's thickness, which gives periods near a minute. The term is the
    /// parallel-axis inertia of eq. 24, so r is read as the distance from the plan's centroid.
    /// </summary>
    private static Estimate WithColumns(FormulaInput input)
    {
        if (input.LackOfWallsOrArea is { } lack)
            return lack;
        if (WallExtent.Of(input.Building.Walls) is not { } extent)
            return Estimate.None(Phrase.Of("formula.kang-needs-positions"));

        var centreXM = input.Building.CentreXM ?? extent.MiddleXM;
        var centreYM = input.Building.CentreYM ?? extent.MiddleYM;
        var area = EffectiveShearArea(input, wall =>
        {
            var distanceM =
                double.Hypot(wall.Wall.XM.GetValueOrDefault() - centreXM, wall.Wall.YM.GetValueOrDefault() - centreYM);
            return Square(wall.HeightM / wall.ProjectedLengthM) + (Square(wall.HeightM / (distanceM * wall.Cosine)) / 12);
        });
        return Estimate.OverRootOf(GoelChopra1998.LowerCoefficient * input.HeightM, area).Noting(
            Phrase.Of("formula.kang-columns", ("xM", centreXM), ("yM", centreYM)));
    }

    /// <summary>Ae = (100/AB) sum (H/Hi)^2 A / (1 + 0.83 slenderness). A wall at right angles is infinitely slender.</summary>
    private static double EffectiveShearArea(FormulaInput input, Func<FormulaWall, double> slenderness) =>
        input.PercentOfBaseArea(input.Walls.Select(wall =>
            Square(input.HeightM / wall.HeightM) * wall.AreaM2 / (1 + (0.83 * slenderness(wall)))));

    private static bool IsNear(double ratio, double limit) => Math.Abs(ratio - limit) <= NearLimitShare * limit;

    private static Estimate Beside(Estimate taken, Estimate other, double limit) => other.PeriodS is { } periodS
        ? (taken with { Other = other })
            .Noting(Phrase.Of("formula.kang-other-branch", ("limit", limit), ("periodS", periodS)))
        : taken.Noting(Phrase.Of("formula.kang-near-limit", ("limit", limit)));

    private static Phrase? HeightNote(FormulaInput input) => input.HeightM is < LowestCheckedM or > TallestCheckedM
        ? Phrase.Of("formula.kang-heights", ("leastM", LowestCheckedM), ("mostM", TallestCheckedM))
        : null;

    private static double Square(double value) => value * value;
}
