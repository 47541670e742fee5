using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.PilotiPeriods;
using AmbientVib.Structures.Spectra;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

/// <summary>What the forces rest on and what speaks against them.</summary>
internal static class DemandNotes
{
    /// <summary>The drift over the storey's height that ASCE 7 and KDS 41 17 00 allow an ordinary building.</summary>
    private const double MostDriftRatio = 0.02;

    public static IEnumerable<Phrase> Assumptions(DemandResult result)
    {
        var (request, basis, building) = (result.Request, result.Basis, result.Basis.Building);
        foreach (var assumption in OfBasis(request, basis).Concat(ModelNotes.Assumptions(building, basis.Described)))
            yield return assumption;

        yield return Phrase.Of("assume.spectrum-analysis");
        yield return Phrase.Of("assume.member-shears");
        if (result.Directions.Any(demand => building.Seismic.DeflectionFactors.Along(demand.Direction) is null))
            yield return Phrase.Of("assume.deflection-factor");
        if (basis.Described.Freedoms.HasTwist)
            yield return Phrase.Of("assume.eccentricity");
        if (request.GroundMotions.Motions.Count > 0)
            yield return Phrase.Of("assume.quasi-dynamic");

        var shears = result.Directions.SelectMany(demand => demand.LoadCases[0].Shares.Shears).ToList();
        if (shears.Find(shear => shear.OverstrengthFactor is not null)?.OverstrengthFactor is { } overstrength)
            yield return Phrase.Of("assume.special-load", ("factor", overstrength));
        if (shears.Find(shear => shear.StrengthPa is not null)?.StrengthPa is not { } strengthPa)
            yield break;
        yield return Phrase.Of("assume.masonry", ("strengthMpa", strengthPa / Units.Mega));
        if (building.Masonry.ShearStrengthPa is null)
            yield return Phrase.Of("assume.masonry-strength");
    }

    /// <summary>What every analysis of forces shares.</summary>
    public static IEnumerable<Phrase> OfBasis(DemandRequest request, DemandBasis basis)
    {
        yield return Phrase.Of("assume.secondary-sources");
        foreach (var (direction, factor) in basis.Calibration.Factors)
        {
            yield return Phrase.Of("assume.measured", ("direction", direction.Word()),
                ("factor", request.FactorAlong(direction, basis.Described)), ("stiffnessFactor", factor));
        }
    }

    public static IEnumerable<Finding> Findings(DemandResult result)
    {
        var (request, basis) = (result.Request, result.Basis);
        return
        [
            .. SiteFindings.Of(basis, basis.Described.Directions),
            .. ModelNotes.Findings(basis.Building, basis.Described),
            .. result.Directions.SelectMany(demand => PeriodFindings(demand, basis)),
            .. result.Directions.SelectMany(ResponseFindings),
            .. ModelResult.SoftStoreyFindings(StoreyStiffness.Of(basis.DescribedFixed)),
            .. WhangFindings(result),
            .. basis.Calibration.Findings,
            .. request.Measurement.Findings,
            .. request.GroundMotions.Findings,
            .. MotionFindings(result),
        ];
    }

    private static IEnumerable<Finding> PeriodFindings(DirectionDemand demand, DemandBasis basis)
    {
        var (name, governing, code, model) =
            (demand.Direction.Word(), demand.Governing, demand.BaseShears[0], demand.BaseShears[1]);
        if (governing.IsCapped)
        {
            yield return Finding.Caution(
                "period-capped", ("direction", name), ("periodS", governing.PeriodS), ("limitS", governing.CapS));
        }

        if (governing == code && model.ShearN > code.ShearN)
        {
            yield return Finding.Caution(
                "code-period-longer-than-model", ("direction", name), ("ratio", model.ShearN / code.ShearN));
        }

        if (demand.Spectrum.PeriodCapFactor is null && governing.ShearN < code.ShearN)
            yield return Finding.Caution("period-not-capped", ("direction", name), ("ratio", governing.ShearN / code.ShearN));
        if (demand.Spectrum is EurocodeSpectrum eurocode && governing.PeriodS > eurocode.LongestStaticPeriodS)
        {
            yield return Finding.Caution(
                "static-method-out-of-range", ("direction", name), ("limitS", eurocode.LongestStaticPeriodS));
        }

        if (basis.Building.SystemAlong(demand.Direction) is StructuralSystem.RcFrame or StructuralSystem.SteelFrame
            && basis.Building.HasInfill && governing == model)
        {
            yield return Finding.Caution("infill-not-modelled");
        }
    }

    private static IEnumerable<Finding> ResponseFindings(DirectionDemand demand)
    {
        var (name, drift) = (demand.Direction.Word(), demand.GreatestDrift);
        if (demand.DriftRatio(drift) > MostDriftRatio)
        {
            yield return Finding.Caution("drift-large", ("direction", name), ("storey", drift.Floor.Storey),
                ("ratio", demand.DriftRatio(drift)), ("limit", MostDriftRatio));
        }

        foreach (var loadCase in demand.LoadCases)
        {
            var over = loadCase.Shares.Shears.Where(shear => shear.StressRatio > 1).ToList();
            if (over.MaxBy(shear => shear.StressRatio) is { } worst)
            {
                yield return Finding.Caution("masonry-overstressed", ("direction", name),
                    ("loadCase", DesignTerms.Of(loadCase.Name)), ("places", over.Count), ("member", worst.Member.Label),
                    ("storey", worst.Storey), ("ratio", worst.StressRatio));
            }

            var cracked = loadCase.Shares.Shears.Where(shear => shear.TensionRatio > 1).ToList();
            if (cracked.MaxBy(shear => shear.TensionRatio) is { } most)
            {
                yield return Finding.Caution("masonry-cracks", ("direction", name), ("loadCase", DesignTerms.Of(loadCase.Name)),
                    ("places", cracked.Count), ("member", most.Member.Label), ("storey", most.Storey),
                    ("ratio", most.TensionRatio));
            }
        }
    }

    private static IEnumerable<Finding> MotionFindings(DemandResult result)
    {
        var (motions, building) = (result.Request.GroundMotions, result.Basis.Building);
        if (motions.Motions.Count == 0)
        {
            return building.Soil is not null || building.Walls.Any(wall => Masonry.Makes(wall, building))
                ? [Finding.Note("ground-motion-missing")]
                : [];
        }

        return motions.Motions.Except(result.Directions.Select(demand => motions.Along(demand.Direction))).Select(motion =>
            Finding.Caution("ground-motion-unused").About(motion.Label));
    }

    private static IEnumerable<Finding> WhangFindings(DemandResult result)
    {
        var storeys = result.Basis.Described.Floors.Count;
        if (storeys < WhangDistribution.FewestStoreys)
            yield break;
        if (storeys > WhangDistribution.MostStoreys)
            yield return Finding.Note("whang-storeys-out-of-range");
        foreach (var demand in result.Directions.Where(
            demand => demand.BeamColumnRatio is < WhangDistribution.LeastRatio or > WhangDistribution.MostRatio))
        {
            yield return Finding.Note("whang-ratio-out-of-range").About(demand.Direction.Word());
        }
    }
}
