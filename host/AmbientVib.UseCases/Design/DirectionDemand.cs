using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.UseCases.Design;

/// <summary>A quasi-dynamic analysis on one kind of ground.</summary>
/// <param name="Ground">"fixed" or "soil".</param>
internal sealed record GroundResponse(string Ground, GroundMotion Motion, QuasiDynamicAnalysis Analysis);

/// <param name="Name">"static", "quasi-dynamic-fixed" or "quasi-dynamic-soil".</param>
internal sealed record LoadCase(string Name, MemberShares Shares);

/// <summary>All the linear results for shaking along one direction.</summary>
internal sealed record DirectionDemand
{
    public required PlanDirection Direction { get; init; }

    /// <summary>With this direction's R.</summary>
    public required DesignSpectrum Spectrum { get; init; }

    /// <summary>That by the code period first, then the fixed-base model's.</summary>
    public required IReadOnlyList<BaseShear> BaseShears { get; init; }

    /// <summary>By the measured period; or else the fixed-base model's; or the code's, where the model's is too long.</summary>
    public required BaseShear Governing { get; init; }

    /// <summary>Before any scaling.</summary>
    public required SpectrumAnalysis SpectrumAnalysis { get; init; }

    public required double BeamColumnRatio { get; init; }

    /// <summary>The exponent rule first.</summary>
    public required IReadOnlyList<StoreyForces> Distributions { get; init; }

    public required IReadOnlyList<GroundResponse> Responses { get; init; }

    public required IReadOnlyList<LoadCase> LoadCases { get; init; }

    /// <summary>Under the exponent rule's forces.</summary>
    public required IReadOnlyList<StoreyDrift> Drifts { get; init; }

    /// <summary>Cd: the file's, or else R, which is the rule of equal displacements.</summary>
    public required double DeflectionFactor { get; init; }

    /// <summary>From an elastic drift to the design one. Eurocode 8 does not take the importance factor out again.</summary>
    public double DriftFactor => DeflectionFactor / (Spectrum is EurocodeSpectrum ? 1 : Spectrum.ImportanceFactor);

    public StoreyDrift GreatestDrift => Drifts.MaxBy(DriftRatio)!;

    /// <summary>At the foot of each storey, under the exponent rule's forces.</summary>
    public double[] OverturningNm =>
        StaticAnalysis.OverturningMoments(Distributions[0].ShearsN, [.. Drifts.Select(drift => drift.Floor)]);

    public double SrssScale => ScaleOf(SpectrumAnalysis.SrssShearsN[0]);

    public double CqcScale => ScaleOf(SpectrumAnalysis.CqcShearsN[0]);

    public static DirectionDemand Of(DemandRequest request, DemandBasis basis, PlanDirection direction)
    {
        var (building, spectrum) = (basis.Building, basis.SpectrumAlong(direction));
        var codeS = basis.CodePeriod(direction).PeriodS.GetValueOrDefault();
        BaseShear By(string source, double periodS) => BaseShear.Of(source, periodS, codeS, spectrum, basis.Described);

        List<BaseShear> baseShears = [By("code", codeS), By("model", basis.DescribedFixed.Fundamental(direction).PeriodS)];
        var governing = baseShears[basis.Described.LeavesWallsUncoupled(building) ? 0 : 1];
        if (basis.Described.Springs.Count > 0)
            baseShears.Add(By("model-on-soil", basis.Described.Fundamental(direction).PeriodS));
        var isMeasured = basis.EarthquakePeriodsS.TryGetValue(direction, out var measuredS);
        if (isMeasured)
            baseShears.Add(governing = By("measured", measuredS));

        // A measured period includes the soil; without one, the longer period on soil earns no reduction.
        var analysis = SpectrumAnalysis.Of(isMeasured ? basis.Scaled : basis.ScaledFixed, direction, spectrum.ReducedG);
        var ratio = building.Seismic.BeamColumnRatio ?? WhangDistribution.BeamColumnRatio(building, direction);
        var distributions = Distribute(basis.Described.Floors, governing, analysis, ratio).ToList();
        var responses = QuasiDynamic(request, basis, direction).ToList();
        LoadCase Share(string name, double[] forcesN) =>
            new(name, MemberShares.Of(building, basis.ScaledFixed, direction, forcesN));
        var staticCase = Share("static", distributions[0].ForcesN);
        return new()
        {
            Direction = direction,
            Spectrum = spectrum,
            BaseShears = baseShears,
            Governing = governing,
            SpectrumAnalysis = analysis,
            BeamColumnRatio = ratio,
            Distributions = distributions,
            Responses = responses,
            LoadCases = [staticCase,
                .. responses.Select(response => Share($"quasi-dynamic-{response.Ground}", response.Analysis.ForcesN))],
            Drifts = StoreyDrift.Of(basis.ScaledFixed, direction, distributions[0].ForcesN, staticCase.Shares.TorquesNm),
            DeflectionFactor = building.Seismic.DeflectionFactors.Along(direction) ?? spectrum.ResponseFactor,
        };
    }

    /// <summary>The design drift at the worse edge, over the storey's height.</summary>
    public double DriftRatio(StoreyDrift drift) => DriftFactor * drift.EdgeM / drift.Floor.StoreyHeightM;

    private static IEnumerable<StoreyForces> Distribute(
        IReadOnlyList<Floor> floors, BaseShear governing, SpectrumAnalysis analysis, double beamColumnRatio)
    {
        yield return StoreyForces.Of(
            "exponent", ForceDistribution.Exponent(floors, governing.UsedPeriodS), governing.ShearN, analysis);
        yield return StoreyForces.Of(
            "ubc-97", ForceDistribution.Ubc97(floors, governing.UsedPeriodS), governing.ShearN, analysis);
        if (WhangDistribution.Shares(floors, beamColumnRatio) is { } shares)
            yield return StoreyForces.Of("whang", shares, governing.ShearN, analysis);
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

    private double ScaleOf(double dynamicN) => Math.Max(1, (Spectrum.LeastDynamicShare ?? 0) * Governing.ShearN / dynamicN);
}
