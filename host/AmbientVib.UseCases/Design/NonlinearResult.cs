using AmbientVib.Formats.Buildings;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Nonlinear;

namespace AmbientVib.UseCases.Design;

/// <summary>One way of getting the shears.</summary>
/// <param name="Key">As tables and JSON name it.</param>
/// <param name="Shears">Null where this run did not include it.</param>
/// <param name="Amplification">A code's factor on the design shear.</param>
internal sealed record ShearMethod(string Key, ShearProfile? Shears, double? Amplification = null);

/// <summary>
/// The use case behind <c>demand --nonlinear</c>: the shear in walls that yield, by Jeon and Park's (2020) method.
/// </summary>
internal sealed record NonlinearResult
{
    /// <summary>The generated records match the spectrum this far beyond the first period, which yielding lengthens.</summary>
    private const double MatchedFirstPeriods = 2.5;

    /// <summary>And at least this far, so that a stiff building still meets a whole earthquake.</summary>
    private const double LeastMatchedPeriodS = 4;

    public required NonlinearRequest Request { get; init; }

    public required DemandBasis Basis { get; init; }

    public required PlanDirection Direction { get; init; }

    public required WallSystem System { get; init; }

    public Earthquake Earthquake => new(Basis.SpectrumAlong(Direction), Request.IsMaximum ? Earthquake.MaximumScale : 1);

    /// <summary>Anchored at the first period and at the short end of the records' range, which is near the second.</summary>
    public RayleighDamping Damping =>
        RayleighDamping.Between(System.FirstPeriodS, ScaledRecords.ShortestShare * System.FirstPeriodS, Input.DampingRatio);

    public double RigidPeriodS => Input.RigidPeriodS ?? Basis.Spectrum.Plateau.StartS;

    public NonlinearInput Input => Request.Demand.Source.Building.Nonlinear;

    public HistorySuite? Histories { get; private init; }

    /// <summary>
    /// To the histories' mean roof displacement or, without them, to the estimated one. Null for an imported pushover.
    /// </summary>
    public PushoverPair? Pushover { get; private init; }

    /// <summary>
    /// With the histories' stiffnesses and their records' spectra, or the imported table's stiffnesses; null with neither.
    /// </summary>
    public JeonPark? Combination { get; private init; }

    /// <summary>The same combination with the displacement from the spectrum and the stiffnesses from the pushover.</summary>
    public JeonPark? Estimate { get; private init; }

    /// <summary>The mean of the histories' peaks; null where none ran to its end.</summary>
    public ShearProfile? HistoryShears { get; private init; }

    public IReadOnlyList<ShearMethod> Methods { get; private init; } = [];

    public IReadOnlyList<Phrase> Premises { get; private init; } = [];

    /// <summary><see cref="Premises"/> in the present language.</summary>
    public IReadOnlyList<string> Assumptions => [.. Premises.Select(premise => premise.ToString())];

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    /// <summary>The best combination that this run has.</summary>
    public JeonPark Best => Combination ?? Estimate ?? throw new InvalidOperationException("Every run makes a combination.");

    /// <summary>Of the combination and the histories' mean, the one with the greater base shear.</summary>
    public ShearMethod Governing => HistoryShears?.BaseN > Best.Shears.BaseN
        ? new("history", HistoryShears)
        : new(Combination is null ? "pushover-estimate" : "jeon-park", Best.Shears);

    /// <summary>The greater of those two in each wall and storey.</summary>
    public ShearProfile GoverningShears =>
        HistoryShears is null ? Best.Shears : ShearProfile.Combine([Best.Shears, HistoryShears], shearsN => shearsN.Max());

    public IReadOnlyList<WallReinforcement> Reinforcement { get; private init; } = [];

    public bool HasFailedHistory => Histories is { } histories && histories.Converged.Count < histories.Runs.Count;

    /// <param name="progress">Told the share of the histories that is done.</param>
    public static NonlinearResult Of(
        NonlinearRequest request, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        request.Demand.Source.Use(building =>
        {
            var basis = new DemandBasis(request.Demand, building with { KeepsMembersApart = true });
            var direction = request.Direction ?? building.Nonlinear.Direction ?? basis.Described.Directions[0];
            var result = new NonlinearResult
            {
                Request = request,
                Basis = basis,
                Direction = direction,
                System = WallSystem.Of(building, basis.ScaledFixed, direction),
            };
            result = request.PushoverPath is { } path
                ? result.WithImported(PushoverTable.Read(path, result.System))
                : result.WithEstimate();
            if (request is { PushoverPath: null, SkipsHistories: false })
                result = result.WithHistories(progress, cancellation);
            result = result with { Reinforcement = [.. WallReinforcement.Of(result)] };
            return result with
            {
                Methods = result.ListMethods(),
                Premises = [.. NonlinearNotes.Assumptions(result)],
                Findings = [.. NonlinearNotes.Findings(result)],
            };
        });

    private JeonPark Combine(ShearProfile firstMode, double[][] bendingFactors, HistorySuite? histories = null) =>
        JeonPark.Of(System, firstMode, bendingFactors, histories is null ? Earthquake.ElasticG : histories.MeanAccelerationG,
            Damping, RigidPeriodS);

    private NonlinearResult WithImported(PushoverTable table) =>
        this with { Combination = Combine(table.Shears, table.BendingFactors) };

    private NonlinearResult WithEstimate()
    {
        var pushover = DisplacementDemand.Find(System, Earthquake);
        return this with { Pushover = pushover, Estimate = Combine(pushover.Shears, pushover.BendingFactors) };
    }

    private NonlinearResult WithHistories(IProgress<double>? progress, CancellationToken cancellation)
    {
        progress?.Report(0);
        Func<double, double> targetG = Earthquake.ElasticG;
        var longestS = Math.Max(LeastMatchedPeriodS, MatchedFirstPeriods * System.FirstPeriodS);
        var motions = Request.Demand.GroundMotions.Motions is [_, ..] given
            ? given
            : [.. ParallelEnumerable.Range(Request.Seed, Request.RecordCount).AsOrdered().WithCancellation(cancellation)
                .Select(seed => SyntheticMotion.Matching(targetG, longestS, seed))];
        var records = ScaledRecords.Of(motions, targetG, System.FirstPeriodS);
        var histories = HistorySuite.Run(System, Damping, records, Request.MostIterations, progress, cancellation);
        if (histories.Converged.Count == 0)
            return this with { Histories = histories };

        var pushover = PushoverPair.To(System, histories.MeanRoofM);
        return this with
        {
            Histories = histories,
            HistoryShears = histories.MeanShears,
            Pushover = pushover,
            Combination = Combine(pushover.Shears, histories.MeanBendingFactors, histories),
        };
    }

    private List<ShearMethod> ListMethods()
    {
        var codes = CodeAmplification.Of(System, Earthquake);
        var design = new ShearProfile(codes.DesignShearsN, []);
        ShearMethod Amplified(string key, double factor) => new(key, design.Scaled(factor), factor);

        // These two rest on the walls' strengths, which an imported pushover does not bring.
        ShearMethod ByStrength(string key, double factor) =>
            Request.PushoverPath is null ? Amplified(key, factor) : new(key, null);
        return
        [
            new("history", HistoryShears),
            new("jeon-park", Combination?.Shears),
            new("pushover-estimate", Estimate?.Shears),
            new("pushover", Best.FirstMode),
            new("srss", design),
            new("srss-elastic", new(SpectrumAnalysis.Of(System.Elastic, PlanDirection.X, Earthquake.ElasticG).SrssShearsN, [])),
            ByStrength("eurocode-8", codes.Eurocode8),
            ByStrength("aci-318", codes.Aci318),
            Amplified("rutenberg-nsieri", codes.RutenbergNsieri),
        ];
    }
}
