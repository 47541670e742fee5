using AmbientVib.Formats;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.PilotiPeriods;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.UseCases.Design;

/// <summary>What the forces rest on and what speaks against them, as sentences.</summary>
internal static class DemandNotes
{
    private const double EurocodeTallestM = 40;

    public static IEnumerable<string> Assumptions(DemandResult result)
    {
        var (request, building) = (result.Request, result.Request.Source.Building);
        var ofModel = ModelNotes.Assumptions(building, result.Basis.Described);
        foreach (var assumption in OfBasis(request, result.Basis).Concat(ofModel))
            yield return assumption;
        yield return "Spectrum analysis uses every mode with 5 % damping, one direction at a time. It is not scaled up to the "
            + "static base shear, and its displacements are not amplified for yielding.";
        yield return "The members' shears follow the exponent rule's forces (case 'static'), with no overstrength or load factor "
            + "and no combination of the two directions.";
        if (result.Basis.Described.Freedoms.HasTwist)
        {
            yield return "The accidental eccentricity is 5 % of the plan across the forces, times (dmax / "
                + "1.2 davg)^2, from 1 to 3.";
        }

        if (request.GroundMotions.Motions.Count > 0)
        {
            yield return "The quasi-dynamic analysis is elastic, with 5 % damping in every mode and twist prevented. Its forces "
                + "are the floors' peaks, which need not come at one instant, and are not reduced by R.";
        }

        if (Shears(result).FirstOrDefault(shear => shear.StrengthPa is not null)?.StrengthPa is { } strengthPa)
        {
            var source = building.Masonry.ShearStrengthPa is null
                ? " (Kim, Kim and Hong's tests; give [masonry] shear_strength_mpa)"
                : "";
            yield return Invariant($"Masonry's mean shear stress is held against {strengthPa / Units.Mega:G4} MPa{source}, ")
                + "with no safety factor. Axial load, rocking, sliding and out-of-plane failure are not checked.";
        }
    }

    /// <summary>What every analysis of forces shares.</summary>
    public static IEnumerable<string> OfBasis(DemandRequest request, DemandBasis basis)
    {
        yield return "The codes' rules are taken from secondary sources. Nothing here shows compliance with a code.";
        foreach (var (direction, factor) in basis.Calibration.Factors)
        {
            yield return Invariant($"Along {direction.Word()}, the measured period is the ambient one ")
                + Invariant($"times {request.Factor:G3}. The dynamic analyses scale the model's stiffness by ")
                + Invariant($"{factor:G3} to match it.");
        }
    }

    public static IEnumerable<Finding> Findings(DemandResult result)
    {
        var (request, basis, building) = (result.Request, result.Basis, result.Request.Source.Building);
        return
        [
            .. SpectrumFindings(building, basis, "the forces are elastic"),
            .. result.Directions.SelectMany(direction => CapFindings(direction, basis)),
            .. result.Directions.SelectMany(MasonryFindings),
            .. ModelResult.SoftStoreyFindings(StoreyStiffness.Of(basis.DescribedFixed)),
            .. WhangFindings(result),
            .. ModelNotes.Findings(building, basis.Described),
            .. basis.Calibration.Findings,
            .. request.Measurement.Findings,
            .. request.GroundMotions.Findings,
            .. UnusedMotionFindings(result),
            .. request.GroundMotions.Motions.Count == 0
                && (building.Soil is not null || building.Walls.Any(wall => Masonry.Makes(wall, building)))
                ? ["The quasi-dynamic analysis needs a record: give --ground-motion FILE."]
                : Array.Empty<string>(),
        ];
    }

    private static IEnumerable<MemberShear> Shears(DemandResult result) =>
        result.Directions.SelectMany(direction => direction.LoadCases[0].Shares.Shears);

    /// <param name="withoutResponseFactor">What follows from R = 1, as a clause.</param>
    public static IEnumerable<Finding> SpectrumFindings(Building building, DemandBasis basis, string withoutResponseFactor)
    {
        if (building.Seismic.Spectrum is null)
        {
            yield return "The building file has no [seismic] table, so a default stands in: "
                + $"{basis.Spectrum.Description}, R = 1. These forces are not your site's.";
        }
        else if (!building.Seismic.HasResponseFactor)
        {
            yield return $"No response_factor is given, so R is 1 and {withoutResponseFactor}.";
        }

        var longestS = Math.Max(basis.CodePeriodS, Math.Max(basis.Described.Modes[0].PeriodS, basis.Scaled.Modes[0].PeriodS));
        if (longestS > basis.Spectrum.LongestPeriodS)
        {
            yield return Invariant($"The spectrum ends at {basis.Spectrum.LongestPeriodS:G3} s; its last value is used ")
                + Invariant($"up to {longestS:G3} s.");
        }

        if (basis.Spectrum is EurocodeSpectrum && building.HeightM > EurocodeTallestM)
            yield return "Eurocode 8 gives its period formula only for buildings up to 40 m.";
        if (basis.Spectrum is KdsSpectrum { GroundAccelerationG: > 0.3 })
            yield return "The site factors of KDS 41 17 00 end at S = 0.3; those are used.";
    }

    private static IEnumerable<Finding> CapFindings(DirectionDemand demand, DemandBasis basis)
    {
        var name = demand.Direction.Word();
        foreach (var shear in demand.BaseShears.Where(shear => shear.IsCapped))
        {
            yield return Invariant($"Along {name}, the {shear.Source} period of {shear.PeriodS:0.00} s is over the code's cap, ")
                + Invariant($"so its base shear is that of {shear.CapS:0.00} s.");
        }

        var ratio = demand.Governing.ShearN / demand.BaseShears[0].ShearN;
        if (basis.Spectrum.PeriodCapFactor is null && ratio < 1 && demand.Governing.PeriodS != basis.CodePeriodS)
        {
            yield return Invariant($"This spectrum has no cap on the period. Along {name}, the base shear used is ")
                + Invariant($"{100 * ratio:0} % of the code period's.");
        }
    }

    private static IEnumerable<Finding> MasonryFindings(DirectionDemand demand)
    {
        foreach (var loadCase in demand.LoadCases)
        {
            var over = loadCase.Shares.Shears.Where(shear => shear.StressRatio > 1).ToList();
            if (over.MaxBy(shear => shear.StressRatio) is { } worst)
            {
                yield return Invariant($"Along {demand.Direction.Word()}, case '{loadCase.Name}', masonry is over its shear ")
                    + Invariant($"strength in {over.Count} of the walls' storeys; worst is {worst.Member.Name} in storey ")
                    + Invariant($"{worst.Storey}, at {worst.StressRatio:0.00} times.");
            }
        }
    }

    private static IEnumerable<Finding> UnusedMotionFindings(DemandResult result)
    {
        var motions = result.Request.GroundMotions;
        if (motions.Motions.Count == 0)
            yield break;
        var unused = motions.Motions.Except(result.Directions.Select(demand => motions.Along(demand.Direction))).ToList();
        if (unused.Count > 0)
        {
            yield return "The quasi-dynamic analysis takes one record a direction, so it leaves out "
                + $"{Wording.List(unused.Select(motion => motion.Name))}.";
        }
    }

    private static IEnumerable<Finding> WhangFindings(DemandResult result)
    {
        var storeys = result.Basis.Described.Floors.Count;
        if (storeys < WhangDistribution.FewestStoreys)
            yield break;
        if (storeys > WhangDistribution.MostStoreys)
            yield return "Whang's distribution was fitted to 5 to 25 storeys, and is extrapolated here.";
        var outside = result.Directions.Where(
            demand => demand.BeamColumnRatio is < WhangDistribution.LeastRatio or > WhangDistribution.MostRatio);
        if (outside.Select(demand => demand.Direction.Word()).ToList() is [_, ..] names)
        {
            yield return "Whang's distribution was fitted to frames with a beam-to-column ratio from 0.05 to 2 (walls have 0). "
                + $"Along {string.Join(" and ", names)} it is used with the nearer limit.";
        }
    }
}
