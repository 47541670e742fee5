using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;

namespace AmbientVib.UseCases.Design;

/// <summary>A quasi-dynamic analysis on one kind of ground.</summary>
/// <param name="Ground">"fixed" or "soil".</param>
internal sealed record GroundResponse(string Ground, GroundMotion Motion, QuasiDynamicAnalysis Analysis);

/// <param name="Name">"static", "quasi-dynamic-fixed" or "quasi-dynamic-soil".</param>
internal sealed record LoadCase(string Name, MemberShares Shares);

/// <summary>All the linear results for shaking along one direction.</summary>
/// <param name="Governing">For the storey forces: by the measured period, or else the fixed-base model's.</param>
/// <param name="Distributions">The exponent rule first.</param>
internal sealed record DirectionDemand(
    PlanDirection Direction,
    IReadOnlyList<BaseShear> BaseShears,
    BaseShear Governing,
    SpectrumAnalysis SpectrumAnalysis,
    double BeamColumnRatio,
    IReadOnlyList<StoreyForces> Distributions,
    IReadOnlyList<GroundResponse> Responses,
    IReadOnlyList<LoadCase> LoadCases)
{
    public static DirectionDemand Of(DemandRequest request, DemandBasis basis, PlanDirection direction)
    {
        var (building, spectrum) = (request.Source.Building, basis.Spectrum);
        BaseShear By(string source, double periodS) =>
            BaseShear.Of(source, periodS, basis.CodePeriodS, spectrum, basis.Described);
        List<BaseShear> baseShears =
            [By("code", basis.CodePeriodS), By("model", basis.DescribedFixed.Fundamental(direction).PeriodS)];
        var governing = baseShears[^1];
        if (basis.Described.Springs.Count > 0)
            baseShears.Add(By("model-on-soil", basis.Described.Fundamental(direction).PeriodS));
        var isMeasured = basis.EarthquakePeriodsS.TryGetValue(direction, out var measuredS);
        if (isMeasured)
            baseShears.Add(governing = By("measured", measuredS));

        // A measured period includes the soil; without one, the longer period on soil earns no reduction.
        var analysis = SpectrumAnalysis.Of(isMeasured ? basis.Scaled : basis.ScaledFixed, direction, spectrum.ReducedG);
        var ratio = building.Seismic.BeamColumnRatio ?? WhangDistribution.BeamColumnRatio(building, direction);
        var floors = basis.Described.Floors;
        List<StoreyForces> distributions =
        [
            StoreyForces.Of("exponent", ForceDistribution.Exponent(floors, governing.UsedPeriodS), governing.ShearN, analysis),
            StoreyForces.Of("ubc-97", ForceDistribution.Ubc97(floors, governing.UsedPeriodS), governing.ShearN, analysis),
        ];
        if (WhangDistribution.Shares(floors, ratio) is { } shares)
            distributions.Add(StoreyForces.Of("whang", shares, governing.ShearN, analysis));

        var responses = QuasiDynamic(request, basis, direction).ToList();
        LoadCase Share(string name, double[] forcesN) =>
            new(name, MemberShares.Of(building, basis.ScaledFixed, direction, forcesN));
        List<LoadCase> cases =
        [
            Share("static", distributions[0].ForcesN),
            .. responses.Select(response => Share($"quasi-dynamic-{response.Ground}", response.Analysis.ForcesN)),
        ];
        return new(direction, baseShears, governing, analysis, ratio, distributions, responses, cases);
    }

    private static IEnumerable<GroundResponse> QuasiDynamic(DemandRequest request, DemandBasis basis, PlanDirection direction)
    {
        if (request.GroundMotions.Motions.Count == 0)
            yield break;
        var record = request.GroundMotions.Along(direction);
        var motion = record.Scaled(request.PeakAccelerationG / record.PeakG);
        GroundResponse On(string ground, BuildingModel model) =>
            new(ground, motion, QuasiDynamicAnalysis.Of(model, direction, motion));
        yield return On("fixed", basis.ScaledFixed);
        if (basis.Scaled.Springs.Count > 0)
            yield return On("soil", basis.Scaled);
    }
}
