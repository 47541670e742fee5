namespace AmbientVib.Structures.Spectra;

/// <summary>A site as KDS 41 17 00 classes it, and its amplification factors.</summary>
/// <param name="ShearWaveSpeedMPerS">The mean of the soil above the bedrock.</param>
internal sealed record KdsSite(string Class, double? BedrockDepthM = null, double? ShearWaveSpeedMPerS = null)
{
    private static readonly string[] Names = ["S1", "S2", "S3", "S4", "S5"];
    private static readonly double[] ColumnsG = [0.1, 0.2, 0.3];

    /// <summary>Fa by site class, at S = 0.1, 0.2 and 0.3.</summary>
    private static readonly double[][] ShortPeriodFactors =
        [[1.12, 1.12, 1.12], [1.4, 1.4, 1.3], [1.7, 1.5, 1.3], [1.6, 1.4, 1.2], [1.8, 1.3, 1.3]];

    /// <summary>Fv likewise.</summary>
    private static readonly double[][] LongPeriodFactors =
        [[0.84, 0.84, 0.84], [1.5, 1.4, 1.3], [1.7, 1.6, 1.5], [2.2, 2.0, 1.8], [3.0, 2.7, 2.4]];

    public static IReadOnlyList<string> Classes => Names;

    /// <summary>Then Fa and Fv are raised by a tenth.</summary>
    public bool IsSoftOfUnknownDepth => Class == "S5" && BedrockDepthM is null;

    /// <summary>Then Fv is lowered by a fifth.</summary>
    public bool IsDeepAndStiff => BedrockDepthM > 20 && ShearWaveSpeedMPerS >= 360;

    public CalculationStep Fa(double groundG) => Factor("fa", "Fa", ShortPeriodFactors, groundG, IsSoftOfUnknownDepth ? 1.1 : 1);

    public CalculationStep Fv(double groundG) =>
        Factor("fv", "Fv", LongPeriodFactors, groundG, IsSoftOfUnknownDepth ? 1.1 : IsDeepAndStiff ? 0.8 : 1);

    private CalculationStep Factor(string id, string symbol, double[][] table, double groundG, double adjustment)
    {
        var step =
            CalculationStep.Interpolated(id, $"{symbol}({Class}, S)", ColumnsG, table[Array.IndexOf(Names, Class)], groundG);
        var factor = CalculationStep.Figures(adjustment);
        return adjustment == 1 ? step
            : new(id, $"{factor} {step.Equation}", $"{factor} × ({step.Numbers})", adjustment * step.Value);
    }
}

/// <summary>KDS 41 17 00: ASCE 7's shape and base shear, from the effective ground acceleration S and the site.</summary>
internal sealed record KdsSpectrum(double GroundAccelerationG, KdsSite Site)
    : AsceSpectrum(
        GroundAccelerationG * 2.5 * Site.Fa(GroundAccelerationG).Value * 2 / 3,
        GroundAccelerationG * Site.Fv(GroundAccelerationG).Value * 2 / 3,
        LongPeriodS: 5)
{
    /// <summary>S over the zone factor Z: the 2400-year earthquake over the 500-year one.</summary>
    public const double HazardFactor = 2;

    /// <summary>A value from the hazard map may not be under this share of the zone's.</summary>
    public const double LeastMapShare = 0.8;

    public const double HigherZoneFactor = 0.11, LowerZoneFactor = 0.07;

    public KdsSpectrum(double groundAccelerationG, string siteClass)
        : this(groundAccelerationG, new KdsSite(siteClass))
    {
    }

    /// <summary>Z, where the file gives it.</summary>
    public double? ZoneFactor { get; init; }

    public override string Code => "kds-41-17-00";

    public override Phrase Description =>
        Phrase.Of("spectrum.kds", ("groundG", GroundAccelerationG), ("siteClass", Site.Class), ("parameters", Parameters));

    public override IEnumerable<CalculationStep> SiteSteps()
    {
        var (s, fa, fv) = (GroundAccelerationG, Site.Fa(GroundAccelerationG), Site.Fv(GroundAccelerationG));
        return
        [
            ZoneFactor is { } z && s == HazardFactor * z
                ? CalculationStep.Of("s", "S = 2 Z", $"2 × {z}", s, "g")
                : new("s", "S", "", s, "g"),
            fa,
            fv,
            CalculationStep.Of("sds", "SDS = 2.5 S Fa × 2/3", $"2.5 × {s} × {fa.Value} × 2/3", SdsG, "g"),
            CalculationStep.Of("sd1", "SD1 = S Fv × 2/3", $"{s} × {fv.Value} × 2/3", Sd1G, "g"),
        ];
    }
}
