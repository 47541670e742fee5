using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Periods.Formulas;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

/// <summary>What speaks against the file's [seismic] table, and the code's adjustments that it brought in.</summary>
internal static class SiteFindings
{
    /// <summary>From this many storeys an apartment block takes an importance factor of 1.2.</summary>
    private const int ImportantStoreys = 5;

    public static IEnumerable<Finding> Of(DemandBasis basis, IEnumerable<PlanDirection> directions)
    {
        var (building, spectrum) = (basis.Building, basis.Spectrum);
        if (building.Seismic.Spectrum is null)
        {
            yield return Finding.Serious("seismic-inputs-missing", ("spectrum", spectrum.Description));
            yield break;
        }

        foreach (var finding in directions.SelectMany(direction => OfResponseFactor(building, direction)))
            yield return finding;
        foreach (var finding in spectrum is KdsSpectrum kds ? OfKds(building, kds) : [])
            yield return finding;

        var longestS = directions.Max(direction => basis.CodePeriod(direction).PeriodS ?? 0);
        longestS = Math.Max(longestS, Math.Max(basis.Described.Modes[0].PeriodS, basis.Scaled.Modes[0].PeriodS));
        if (longestS > spectrum.LongestPeriodS)
            yield return Finding.Caution("spectrum-too-short", ("endS", spectrum.LongestPeriodS), ("periodS", longestS));
        if (spectrum is EurocodeSpectrum && building.HeightM > Eurocode8.TallestM)
            yield return Finding.Caution("code-period-out-of-range", ("limitM", Eurocode8.TallestM));
    }

    private static IEnumerable<Finding> OfResponseFactor(Building building, PlanDirection direction)
    {
        var (given, used) =
            (building.Seismic.ResponseFactors.Along(direction), SeismicInput.ResponseFactorOf(building, direction));
        var isPiloti = building.Seismic.IsKorean && building.SystemAlong(direction) == StructuralSystem.Piloti;
        if (used is null)
        {
            yield return Finding.Caution("response-factor-missing").About(direction.Word());
        }
        else if (given is null)
        {
            yield return Finding.Note("piloti-response-factor", ("factor", used));
        }
        else if (isPiloti && given > SeismicInput.PilotiResponseFactor)
        {
            yield return Finding.Caution(
                "piloti-response-factor-high", ("factor", given), ("limit", SeismicInput.PilotiResponseFactor));
        }
    }

    private static IEnumerable<Finding> OfKds(Building building, KdsSpectrum spectrum)
    {
        static double LeastG(double zoneFactor) =>
            Math.Round(KdsSpectrum.LeastMapShare * KdsSpectrum.HazardFactor * zoneFactor, 6);
        var (groundG, leastG) = (spectrum.GroundAccelerationG, LeastG(spectrum.ZoneFactor ?? KdsSpectrum.LowerZoneFactor));
        if (groundG < leastG)
        {
            yield return Finding.Serious("ground-acceleration-too-low", ("groundG", groundG), ("leastG", leastG));
        }
        else if (spectrum.ZoneFactor is null && groundG < LeastG(KdsSpectrum.HigherZoneFactor))
        {
            yield return Finding.Caution(
                "ground-acceleration-zone-two", ("groundG", groundG), ("leastG", LeastG(KdsSpectrum.HigherZoneFactor)));
        }

        if (groundG > 0.3)
            yield return Finding.Caution("site-factors-exceeded");
        if (spectrum.Site.IsSoftOfUnknownDepth)
            yield return Finding.Note("site-factors-raised");
        else if (spectrum.Site.IsDeepAndStiff)
            yield return Finding.Note("site-factor-lowered");
        if (!building.Seismic.HasImportanceFactor && building.Storeys >= ImportantStoreys)
            yield return Finding.Caution("importance-factor-missing");
    }
}
