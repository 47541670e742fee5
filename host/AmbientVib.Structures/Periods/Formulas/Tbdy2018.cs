namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>The Turkish Building Earthquake Code of 2018.</summary>
internal static class Tbdy2018
{
    private static readonly Phrase Source = PeriodFormula.Secondary("TBDY 2018");

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        PeriodFormula.OfHeight("tbdy2018-rc-frame", Source, 0.1, 0.75, Scope.ConcreteFrames),
        PeriodFormula.OfHeight("tbdy2018-steel-frame", Source, 0.08, 0.75, Scope.SteelFrames),
        PeriodFormula.OfHeight("tbdy2018-other", Source, 0.07, 0.75, Scope.AllButMomentFrames),
    ];
}
