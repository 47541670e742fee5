namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>IS 1893 part 1, 2016 (India).</summary>
internal static class Is1893
{
    private static readonly Phrase Source = PeriodFormula.Secondary("IS 1893:2016");

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        PeriodFormula.OfHeight("is1893-rc-frame", Source, 0.075, 0.75, Scope.ConcreteFrames with { InfillIsOther = true }),
        PeriodFormula.OfHeight("is1893-steel-frame", Source, 0.085, 0.75, Scope.SteelFrames with { InfillIsOther = true }),
        new("is1893-other", Source, "0.09 H / sqrt(d)", Scope.AllButMomentFrames with { InfillIsOther = true }, OtherPeriod),
    ];

    private static Estimate OtherPeriod(FormulaInput input) => input.PlanLengthM is { } lengthM
        ? 0.09 * input.HeightM / Math.Sqrt(lengthM)
        : Estimate.Lacking(input.Direction == PlanDirection.X ? "plan_x_m" : "plan_y_m");
}
