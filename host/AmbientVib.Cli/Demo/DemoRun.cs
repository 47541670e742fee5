using AmbientVib.Simulation.Buildings;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Cli.Demo;

/// <summary>A period that the simulation was built with, beside the one that the analysis found.</summary>
internal sealed record DemoPeriod(PlanDirection Direction, double TruePeriodS, double? FoundPeriodS)
{
    public double? Error => (FoundPeriodS / TruePeriodS) - 1;
}

/// <summary>The demo: a simulated tower written to files, and those files analysed as any others would be.</summary>
internal sealed record DemoRun(string RecordingPath, string BuildingPath, string CheckPath, AnalysisResult Analysis)
{
    public IReadOnlyList<DemoPeriod> Periods =>
        [PeriodOf(PlanDirection.X, VirtualModeKind.X), PeriodOf(PlanDirection.Y, VirtualModeKind.Y)];

    public static DemoRun In(string folder, IProgress<string> progress)
    {
        var buildingPath = Path.Combine(folder, DemoBuildingFile.FileName);
        var recordingPath = Path.Combine(folder, DemoRecording.FileName);
        DemoBuildingFile.Write(buildingPath);
        DemoRecording.Write(recordingPath, progress);
        var request = new AnalysisRequest(new IdentificationRequest([recordingPath])) { BuildingPath = buildingPath };
        var analysis = AnalysisResult.Of(request, progress);
        var checkPath = Path.Combine(folder, DemoCheck.FileName);
        if (analysis.Modal.Fundamentals.MinBy(each => each.Mode.FrequencyHz) is { } lowest)
        {
            DemoCheck.Write(checkPath, lowest, progress);
            analysis = analysis with { Record = analysis.Record.CheckedBy([checkPath]) };
        }

        return new(recordingPath, buildingPath, checkPath, analysis);
    }

    private DemoPeriod PeriodOf(PlanDirection direction, VirtualModeKind kind) => new(
        direction,
        DemoTower.Structure.Fundamental(kind).PeriodS,
        Analysis.Assessment.Fundamentals.FirstOrDefault(found => found.Direction == direction)?.Mode.PeriodS);
}
