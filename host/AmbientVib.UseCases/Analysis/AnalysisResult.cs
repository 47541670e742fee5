using AmbientVib.Formats.Buildings;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;

namespace AmbientVib.UseCases.Analysis;

/// <summary>The main job: recordings and a building file in, periods and their comparison with the formulas out.</summary>
/// <param name="Precision">The relative standard deviation of frequency that the survey aims for.</param>
internal sealed record AnalysisResult(IdentifiedRecord Record, PeriodAssessment Assessment, double Precision)
{
    /// <summary>The building file and the tables that it names.</summary>
    public IReadOnlyList<string> BuildingPaths { get; init; } = [];

    /// <summary>Cautions from outside the analysis, such as that the record is simulated.</summary>
    public IReadOnlyList<Finding> FurtherFindings { get; init; } = [];

    /// <summary>The running speeds that the user gave.</summary>
    public IReadOnlyList<double> MachinesHz { get; init; } = [];

    public IReadOnlyList<MachineRisk> Machines => MachineRisk.Of(Modal, MachinesHz);

    public ModalResult Modal => Record.Modal;

    public bool HasFundamental => Assessment.Fundamentals.Count > 0;

    public IReadOnlyList<string> InputPaths =>
    [
        .. Record.Request.Files,
        .. Record.Recordings.SelectMany(recording => recording.MetadataPaths)
            .ExceptBy(Record.Request.Files.Select(Path.GetFullPath), Path.GetFullPath),
        .. Record.Checks.Select(check => check.File).OfType<string>().Distinct(),
        .. BuildingPaths,
    ];

    public IReadOnlyList<Finding> Findings =>
        [.. FurtherFindings, .. Record.Findings, .. Assessment.Findings, .. MachineRisk.Findings(Modal, MachinesHz)];

    /// <summary>Null unless the record is ambient: no other kind can be made longer.</summary>
    public double? MinutesToPrecision(Fundamental fundamental) =>
        Modal.Kind == RecordKind.Ambient ? fundamental.MinutesToReach(Precision) : null;

    public static AnalysisResult Of(AnalysisRequest request, IProgress<string>? progress = null)
    {
        // The building comes first, so that a slip in it shows before a long recording is read.
        var (building, buildingPaths) = request.BuildingPath is null
            ? (null, [])
            : BuildingFile.ReadWithPaths(request.BuildingPath);
        var settings = request.Identification.Settings with { HeightM = building?.HeightM };
        var record = IdentifiedRecord.Of(request.Identification with { Settings = settings }, progress)
            .CheckedBy(request.CheckPaths);
        var factor = request.Factor ?? EarthquakeFactor.DefaultFor(record.Modal.Kind);
        return new(record, PeriodAssessment.Of(record.Modal.Fundamentals, building, factor), request.Precision)
        {
            BuildingPaths = buildingPaths,
            MachinesHz = request.MachinesHz,
        };
    }
}
