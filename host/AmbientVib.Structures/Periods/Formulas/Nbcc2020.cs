using static AmbientVib.Structures.StructuralSystem;

namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>The National Building Code of Canada, 2020.</summary>
internal static class Nbcc2020
{
    private static readonly Phrase Source = PeriodFormula.Secondary("NBCC 2020");

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        PeriodFormula.OfHeight("nbcc2020-rc-frame", Source, 0.075, 0.75, Scope.ConcreteFrames),
        PeriodFormula.OfHeight("nbcc2020-steel-frame", Source, 0.085, 0.75, Scope.SteelFrames),
        PeriodFormula.OfHeight("nbcc2020-braced", Source, 0.025, 1, new(Phrase.Of("formula.for.braced"), Braced)),
        PeriodFormula.OfHeight("nbcc2020-other", Source, 0.05, 0.75,
            new(Phrase.Of("formula.for.unbraced-others"), RcWall, RcWallColumns, Piloti, Masonry, Other)),
    ];
}
