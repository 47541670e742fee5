namespace AmbientVib.Structures.Spectra;

/// <summary>An elastic spectrum given by points, with straight lines between them and level beyond its ends.</summary>
/// <param name="PeriodsS">Strictly rising.</param>
internal sealed record TableSpectrum(IReadOnlyList<double> PeriodsS, IReadOnlyList<double> AccelerationsG) : DesignSpectrum
{
    /// <summary>Points within this share of the highest lie on the plateau.</summary>
    private const double PlateauShare = 0.99;

    public override string Code => "table";

    public override Phrase Description =>
        Phrase.Of("spectrum.table", ("points", PeriodsS.Count), ("fromS", PeriodsS[0]), ("toS", PeriodsS[^1]));

    public override double LongestPeriodS => PeriodsS[^1];

    public override (double StartS, double EndS) Plateau
    {
        get
        {
            var highest = PeriodsS.Where((_, i) => AccelerationsG[i] >= PlateauShare * AccelerationsG.Max()).ToList();
            return (highest[0], highest[^1]);
        }
    }

    public override double ElasticG(double periodS) => Interpolation.At(PeriodsS, AccelerationsG, periodS);

    public override ShearCoefficient Coefficient(double periodS, int storeys) => new(ReducedG(periodS), "period");
}
