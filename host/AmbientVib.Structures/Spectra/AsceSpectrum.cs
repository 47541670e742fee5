using AmbientVib.Structures.Periods;
using static System.FormattableString;

namespace AmbientVib.Structures.Spectra;

/// <summary>The two-period spectrum of ASCE 7-10 and 7-16.</summary>
internal record AsceSpectrum(double SdsG, double Sd1G, double LongPeriodS) : DesignSpectrum
{
    /// <summary>From this mapped S1 on, near a fault, the base shear has a further minimum.</summary>
    private const double NearFaultS1G = 0.6;

    public double? S1G { get; init; }

    public override string Code => "asce-7";

    public override Phrase Description => $"ASCE 7, {Parameters}";

    public override double? PeriodCapFactor => AsceApproximatePeriod.UpperLimitFactor(Sd1G);

    public override double? LeastDynamicShare => 0.85;

    public override (double StartS, double EndS) Plateau => (0.2 * Sd1G / SdsG, Sd1G / SdsG);

    protected string Parameters => Invariant($"SDS = {SdsG:G4} g, SD1 = {Sd1G:G4} g, TL = {LongPeriodS:G3} s");

    public override double ElasticG(double periodS) =>
        periodS < Plateau.StartS ? SdsG * (0.4 + (0.6 * periodS / Plateau.StartS)) : Math.Min(SdsG, FallingG(periodS));

    public override ShearCoefficient Coefficient(double periodS, int storeys)
    {
        var (plateau, falling, least) = (PlateauStep().Value, FallingStep(periodS).Value, LeastStep().Value);
        return least > Math.Min(plateau, falling) ? new(least, "minimum") : plateau <= falling ? new(plateau, "plateau")
            : new(falling, "period");
    }

    public override IEnumerable<CalculationStep> SiteSteps() =>
        [new("sds", "SDS", "", SdsG, "g"), new("sd1", "SD1", "", Sd1G, "g")];

    public override IEnumerable<CalculationStep> CoefficientSteps(double periodS, int storeys)
    {
        var (plateau, falling, least) = (PlateauStep(), FallingStep(periodS), LeastStep());
        var taken = CalculationStep.Of(
            "cs", "Cs = max(min(Cs1, Cs2), Cs3)", $"max(min({plateau.Value}, {falling.Value}), {least.Value})",
            Coefficient(periodS, storeys).Value);
        return [plateau, falling, least, taken];
    }

    private CalculationStep PlateauStep() => CalculationStep.Of(
        "cs-plateau", "Cs1 = SDS I / R", $"{SdsG} × {ImportanceFactor} / {ResponseFactor}",
        SdsG * ImportanceFactor / ResponseFactor);

    private CalculationStep FallingStep(double periodS)
    {
        var (i, r, value) = (ImportanceFactor, ResponseFactor, FallingG(periodS) * ImportanceFactor / ResponseFactor);
        return periodS <= LongPeriodS
            ? CalculationStep.Of("cs-period", "Cs2 = SD1 I / (R T)", $"{Sd1G} × {i} / ({r} × {periodS})", value)
            : CalculationStep.Of(
                "cs-period", "Cs2 = SD1 TL I / (R T²)", $"{Sd1G} × {LongPeriodS} × {i} / ({r} × {periodS}²)", value);
    }

    private CalculationStep LeastStep()
    {
        var (i, r, least) = (ImportanceFactor, ResponseFactor, Math.Max(0.044 * SdsG * ImportanceFactor, 0.01));
        return S1G is >= NearFaultS1G and { } s1
            ? CalculationStep.Of(
                "cs-minimum",
                "Cs3 = max(0.044 SDS I, 0.01, 0.5 S1 I / R)",
                $"max(0.044 × {SdsG} × {i}, 0.01, 0.5 × {s1} × {i} / {r})",
                Math.Max(least, 0.5 * s1 * i / r))
            : CalculationStep.Of("cs-minimum", "Cs3 = max(0.044 SDS I, 0.01)", $"max(0.044 × {SdsG} × {i}, 0.01)", least);
    }

    private double FallingG(double periodS) => periodS <= LongPeriodS ? Sd1G / periodS : Sd1G * LongPeriodS / (periodS * periodS);
}
