using AmbientVib.Structures.Periods.Formulas;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Structures.Periods;

/// <summary>Ta and its cap Cu, as ASCE 7 and KDS 41 17 00 use them for design forces. From secondary sources.</summary>
internal static class AsceApproximatePeriod
{
    private static readonly double[] Sd1sG = [0.1, 0.15, 0.2, 0.3], UpperLimits = [1.7, 1.6, 1.5, 1.4];

    /// <summary>
    /// The Ct H^x formula for the system. A braced frame takes the shorter "other" period, which gives the larger
    /// force, since the file does not say that its braces are eccentric or restrained.
    /// </summary>
    public static PeriodFormula FormulaFor(Building building, PlanDirection direction = PlanDirection.X) =>
        (building.Seismic.IsKorean, building.SystemAlong(direction), building.HasInfill) switch
        {
            (true, StructuralSystem.SteelFrame, _) => Kds411700.SteelFrame,
            (true, StructuralSystem.RcFrame, _) => Kds411700.ConcreteFrame,
            (true, _, _) => Kds411700.OtherSystems,
            (_, StructuralSystem.SteelFrame, false) => Asce7.SteelFrame,
            (_, StructuralSystem.RcFrame, false) => Asce7.ConcreteFrame,
            _ => Asce7.OtherSystems,
        };

    public static double PeriodS(Building building, PlanDirection direction = PlanDirection.X) =>
        FormulaFor(building, direction).Estimate(new(building, direction)).PeriodS.GetValueOrDefault();

    /// <summary>Cu: a computed period may be used up to Cu x Ta. Linear between the table's rows, level beyond them.</summary>
    public static double UpperLimitFactor(double sd1G) => Interpolation.At(Sd1sG, UpperLimits, sd1G);

    public static CalculationStep UpperLimitStep(double sd1G) =>
        CalculationStep.Interpolated("cu", "Cu(SD1)", Sd1sG, UpperLimits, sd1G);
}
