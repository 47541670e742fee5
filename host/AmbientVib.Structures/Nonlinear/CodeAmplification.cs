using AmbientVib.Structures.Demand;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>
/// The factors by which codes raise a wall's design shear, here for all the walls together. From secondary sources.
/// </summary>
/// <param name="DesignShearsN">By SRSS under the spectrum reduced by R.</param>
internal sealed record CodeAmplification(double[] DesignShearsN, double Eurocode8, double Aci318, double RutenbergNsieri)
{
    public static CodeAmplification Of(WallSystem system, Earthquake earthquake)
    {
        var design = SpectrumAnalysis.Of(system.Elastic, PlanDirection.X, earthquake.ReducedG);
        var designNm = SpectrumAnalysis.Srss(
            design.Modes.Select(mode => mode.ShearsN.Zip(system.Floors, (shearN, floor) => shearN * floor.StoreyHeightM).Sum()));
        var bases = system.Walls.Select(wall => wall.Storeys[0].Law).ToList();
        var strengthNm = Math.Max(bases.Sum(law => law.PositiveYieldNm), bases.Sum(law => law.NegativeYieldNm));
        var (q, periodS) = (earthquake.Spectrum.ResponseFactor, system.FirstPeriodS);
        var spectralRatio = earthquake.ElasticG(earthquake.Spectrum.Plateau.EndS) / earthquake.ElasticG(periodS);
        return new(
            design.SrssShearsN,
            Eurocode8Factor(q, strengthNm / designNm, spectralRatio),
            Aci318Factor(
                system.Walls.Sum(wall => wall.ProbableBaseMomentNm) / designNm,
                system.Floors.Count,
                system.Floors[^1].ElevationM,
                system.Walls.Max(wall => wall.LengthM)),
            RutenbergNsieriFactor(periodS, q));
    }

    /// <summary>From 1.5 to q; q itself where that is less than 1.5.</summary>
    /// <param name="overstrength">MRd over MEd.</param>
    /// <param name="spectralRatio">Se(TC) over Se(T1).</param>
    public static double Eurocode8Factor(double q, double overstrength, double spectralRatio) =>
        Math.Min(q, Math.Max(1.5, q * Math.Sqrt(Math.Pow(1.2 * overstrength / q, 2) + (0.1 * spectralRatio * spectralRatio))));

    /// <param name="overstrength">Mpr over Mu.</param>
    /// <param name="lengthM">Of the longest wall, which takes most of the shear.</param>
    public static double Aci318Factor(double overstrength, int storeys, double heightM, double lengthM)
    {
        const double metresPerInch = 0.0254;
        var (counted, slenderness) = (Math.Max(storeys, 0.007 * heightM / metresPerInch), heightM / lengthM);
        var dynamic = slenderness < 2 ? 1 : counted <= 6 ? 0.9 + (counted / 10) : Math.Min(1.3 + (counted / 30), 1.8);
        return Math.Min((slenderness <= 1.5 ? 1 : Math.Max(overstrength, 1.5)) * dynamic, 3);
    }

    public static double RutenbergNsieriFactor(double periodS, double q) => 0.75 + (0.22 * (periodS + q + (periodS * q)));
}
