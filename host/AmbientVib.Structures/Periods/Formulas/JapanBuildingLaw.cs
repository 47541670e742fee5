using static AmbientVib.Structures.StructuralSystem;

namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>Japan's Building Standard Law: a is the share of the height that is built in steel or timber.</summary>
internal static class JapanBuildingLaw
{
    public static PeriodFormula Formula { get; } = new(
        "japan-bsl",
        PeriodFormula.Secondary(Phrase.Of("formula.name.japan-bsl")),
        "H (0.02 + 0.01 a)",
        new(Phrase.Of("formula.for.any"), Enum.GetValues<StructuralSystem>()),
        Period);

    private static Estimate Period(FormulaInput input)
    {
        // The system "other" may be timber, steel or concrete.
        var share = input.Building.SteelOrTimberShare ?? input.System switch
        {
            SteelFrame or Braced => 1,
            Other => (double?)null,
            _ => 0,
        };
        return share is { } a ? input.HeightM * (0.02 + (0.01 * a)) : Estimate.Lacking("steel_or_timber_share");
    }
}
