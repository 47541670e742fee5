using static System.FormattableString;

namespace AmbientVib.Structures.Periods.Formulas;

/// <summary>KDS 41 17 00, Korea's present seismic code: ASCE 7's table, and its own rule for frames with infill.</summary>
internal static class Kds411700
{
    public const string InfillBranch = "infill";

    private const double InfillFactor = 2.0 / 3;

    private static readonly Phrase Source = PeriodFormula.Secondary("KDS 41 17 00");

    public static PeriodFormula OtherSystems { get; } =
        PeriodFormula.OfHeight("kds-other", Source, 0.0488, 0.75, Scope.AllButFramesAndEccentricBraces);

    public static PeriodFormula ConcreteFrame { get; } = Frame("kds-rc-frame", 0.0466, 0.9, Scope.ConcreteFrames);

    public static PeriodFormula SteelFrame { get; } = Frame("kds-steel-frame", 0.0724, 0.8, Scope.SteelFrames);

    public static IReadOnlyList<PeriodFormula> Formulas { get; } =
    [
        OtherSystems,
        ConcreteFrame,
        SteelFrame,
        PeriodFormula.OfHeight("kds-braced", Source, 0.0731, 0.75, Scope.EccentricBraces),
        new("kds-storeys", Source, "0.1 N", Asce7.LowFrames, input => WithInfill(input, Asce7.ByStoreys(input))),
    ];

    private static PeriodFormula Frame(string id, double ct, double exponent, Scope scope) => new(
        id, Source, Invariant($"{ct} H^{exponent}"), scope, input => WithInfill(input, ct * Math.Pow(input.HeightM, exponent)));

    private static Estimate WithInfill(FormulaInput input, Estimate bare) => input.IsInfilledFrame && bare.PeriodS is { } periodS
        ? new Estimate(InfillFactor * periodS) { Branch = InfillBranch }.Noting(Phrase.Of("formula.infill"))
        : bare;
}
