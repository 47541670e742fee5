using AmbientVib.Structures.Periods;

namespace AmbientVib.Structures.Spectra;

/// <summary>The type 1 spectrum of Eurocode 8 (EN 1998-1:2004), with the recommended values.</summary>
/// <param name="GroundAccelerationG">The reference peak acceleration on type A ground.</param>
internal sealed record EurocodeSpectrum(double GroundAccelerationG, string GroundType) : DesignSpectrum
{
    private const double PlateauHeight = 2.5;
    private const double TdS = 2;

    /// <summary>Beta: the design spectrum's floor, over the design ground acceleration.</summary>
    private const double LowerBound = 0.2;

    /// <summary>Lambda: the first mode holds less than the whole mass.</summary>
    private const double MassCorrection = 0.85;

    private static readonly Dictionary<string, (double SoilFactor, double TbS, double TcS)> Grounds = new()
    {
        ["A"] = (1.0, 0.15, 0.4),
        ["B"] = (1.2, 0.15, 0.5),
        ["C"] = (1.15, 0.2, 0.6),
        ["D"] = (1.35, 0.2, 0.8),
        ["E"] = (1.4, 0.15, 0.5),
    };

    public static IReadOnlyList<string> GroundTypes { get; } = [.. Grounds.Keys];

    public override string Code => "eurocode-8";

    public override Phrase Description =>
        Phrase.Of("spectrum.eurocode", ("groundG", GroundAccelerationG), ("groundType", GroundType));

    /// <summary>Beyond this first period the code does not admit the static method.</summary>
    public double LongestStaticPeriodS => Math.Min(4 * Plateau.EndS, 2);

    public override (double StartS, double EndS) Plateau => (Grounds[GroundType].TbS, Grounds[GroundType].TcS);

    private double FloorG => LowerBound * GroundAccelerationG * ImportanceFactor;

    public override PeriodFormula CodeFormula(Building building, PlanDirection direction)
    {
        var id = building.SystemAlong(direction) switch
        {
            StructuralSystem.SteelFrame => "ec8-steel-frame",
            StructuralSystem.RcFrame => "ec8-rc-frame",
            _ => "ec8-other",
        };
        return PeriodFormulas.All.First(known => known.Id == id);
    }

    public override IEnumerable<CalculationStep> SiteSteps() =>
    [
        CalculationStep.Of(
            "ag", "ag = γI agR", $"{ImportanceFactor} × {GroundAccelerationG}", ImportanceFactor * GroundAccelerationG, "g"),
        new("soil-factor", "S", "", Grounds[GroundType].SoilFactor),
        new("tb", "TB", "", Plateau.StartS, "s"),
        new("tc", "TC", "", Plateau.EndS, "s"),
    ];

    public override IEnumerable<CalculationStep> CoefficientSteps(double periodS, int storeys)
    {
        var (ag, q, t, (s, tb, tc)) = (ImportanceFactor * GroundAccelerationG, ResponseFactor, periodS, Grounds[GroundType]);
        var (sdG, cs) = (ReducedG(periodS), Coefficient(periodS, storeys).Value);
        CalculationStep Sd(string equation, FormattableString numbers) => CalculationStep.Of("sd", equation, numbers, sdG, "g");
        return
        [
            t < tb ? Sd("Sd = ag S (2/3 + T/TB (2.5/q − 2/3))", $"{ag} × {s} × (2/3 + {t}/{tb} × (2.5/{q} − 2/3))")
            : t <= tc ? Sd("Sd = 2.5 ag S / q", $"2.5 × {ag} × {s} / {q}")
            : Sd("Sd = max(2.5 ag S / q × TC/T × min(1, TD/T), 0.2 ag)",
                $"max(2.5 × {ag} × {s} / {q} × {tc}/{t} × min(1, {TdS}/{t}), 0.2 × {ag})"),
            CalculationStep.Of("cs", "Cs = λ Sd", $"{cs / sdG} × {sdG}", cs),
        ];
    }

    public override double ElasticG(double periodS) => Shape(periodS, 1, PlateauHeight);

    public override double ReducedG(double periodS)
    {
        var reducedG = ImportanceFactor * Shape(periodS, 2.0 / 3, PlateauHeight / ResponseFactor);
        return periodS > Grounds[GroundType].TcS ? Math.Max(reducedG, FloorG) : reducedG;
    }

    public override ShearCoefficient Coefficient(double periodS, int storeys)
    {
        var (_, tbS, tcS) = Grounds[GroundType];
        var reducedG = ReducedG(periodS);
        var rule = periodS >= tbS && periodS <= tcS ? "plateau" : periodS > tcS && reducedG <= FloorG ? "minimum" : "period";
        return new(reducedG * (periodS <= 2 * tcS && storeys > 2 ? MassCorrection : 1), rule);
    }

    private double Shape(double periodS, double atZero, double plateau)
    {
        var (soilFactor, tbS, tcS) = Grounds[GroundType];
        var amplification = periodS < tbS
            ? atZero + ((plateau - atZero) * periodS / tbS)
            : plateau * Math.Min(1, tcS / periodS) * Math.Min(1, TdS / periodS);
        return GroundAccelerationG * soilFactor * amplification;
    }
}
