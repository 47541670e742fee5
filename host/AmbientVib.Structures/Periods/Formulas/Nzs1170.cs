using static System.FormattableString;

namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>NZS 1170.5 (New Zealand): T = 1.25 kt H^0.75. The 1.25 is the standard's own and ignores our factor.</summary>
internal static class Nzs1170
{
    private static readonly Phrase Source = PeriodFormula.Secondary("NZS 1170.5");

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        Of("nzs1170-rc-frame", 0.075, Scope.ConcreteFrames),
        Of("nzs1170-steel-frame", 0.11, Scope.SteelFrames),
        Of("nzs1170-braced", 0.06, Scope.EccentricBraces),
        Of("nzs1170-other", 0.05, Scope.AllButFramesAndEccentricBraces),
    ];

    private static PeriodFormula Of(string id, double kt, Scope scope) =>
        new(id, Source, Invariant($"1.25 x {kt} H^0.75"), scope, input => 1.25 * kt * Math.Pow(input.HeightM, 0.75));
}
