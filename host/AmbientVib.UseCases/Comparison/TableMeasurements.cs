using System.Collections.Concurrent;
using AmbientVib.Formats;
using AmbientVib.Formats.Buildings;
using AmbientVib.Formats.Comparisons;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;
using static System.FormattableString;

namespace AmbientVib.UseCases.Comparison;

/// <summary>A comparison table with its buildings read and its recordings analysed. A bad file costs only its rows.</summary>
/// <param name="InputPaths">The table and every file that it names.</param>
internal sealed record TableMeasurements(
    IReadOnlyList<MeasuredBuilding> Rows, IReadOnlyList<string> InputPaths, IReadOnlyList<Finding> Findings)
{
    public static TableMeasurements Of(string tablePath, ReadOptions reading, IProgress<string>? progress = null)
    {
        var table = ComparisonTable.Read(tablePath, reading);
        var toAnalyse = table.Rows.Where(row => row.AmbientPeriodS is null).Select(row => row.RecordingPath).OfType<string>();
        var recordings = Analyse([.. toAnalyse.DistinctBy(Path.GetFullPath)], reading with { Sheet = null }, progress);

        List<Finding> findings = [.. table.Notes];
        List<string> inputPaths = [tablePath];
        var rows = new List<MeasuredBuilding>();
        foreach (var row in table.Rows)
        {
            inputPaths.AddRange(new[] { row.BuildingPath, row.RecordingPath, row.CheckPath }.OfType<string>());
            var measured = WithBuilding(row, findings, inputPaths);
            if (row is { AmbientPeriodS: null, RecordingPath: { } path })
            {
                var recording = recordings[Path.GetFullPath(path)];
                measured = recording.Measure(measured with { RecordingPath = path });
                findings.AddRange(recording.Findings.About(path));
            }
            else if (row.RecordingPath is not null)
            {
                findings.Add($"{measured.Label} has both a period and a recording. The period is used.");
            }

            rows.Add(row.CheckPath is null
                ? measured
                : WithCheck(measured, row.CheckPath, reading with { Sheet = null }, findings));
        }

        return new(rows, [.. inputPaths.Distinct()], [.. findings.Distinct()]);
    }

    /// <summary>Each file once, on all cores, by its full path. Only the fundamentals are kept, so memory stays level.</summary>
    private static ConcurrentDictionary<string, RecordedPeriods> Analyse(
        List<string> paths, ReadOptions reading, IProgress<string>? progress)
    {
        var results = new ConcurrentDictionary<string, RecordedPeriods>();
        var oneAtATime = Partitioner.Create(paths, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneAtATime, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, path =>
        {
            progress?.Report($"Analysing recordings: {results.Count} of {paths.Count} done");
            results[Path.GetFullPath(path)] = RecordedPeriods.Of(new IdentificationRequest([path]) { Reading = reading });
        });
        return results;
    }

    private static MeasuredBuilding WithCheck(MeasuredBuilding measured, string path, ReadOptions reading, List<Finding> findings)
    {
        if (measured.AmbientPeriodS is not { } periodS)
            return measured;
        try
        {
            var check = ResonanceFile.Check([path], reading, 1 / periodS);
            if (check.Verdict != ResonanceVerdict.Confirmed)
                findings.Add($"{measured.Label}: the resonance check did not confirm the period. {check.Lead.Reason}");
            return measured with { Resonance = check.Verdict };
        }
        catch (InputException error)
        {
            findings.Add($"{measured.Label} has no resonance verdict. {error.Message}");
            return measured;
        }
    }

    private static MeasuredBuilding WithBuilding(ComparisonTableRow row, List<Finding> findings, List<string> inputPaths)
    {
        var measured = new MeasuredBuilding(row.Building, row.Direction, MeasuredBuilding.AxisOf(row.Direction))
        {
            WallRatioPerM = row.WallRatioPerM,
            AmbientPeriodS = row.AmbientPeriodS,
            Predicted = row.Predicted,
        };
        try
        {
            if (row.BuildingPath is null)
                return measured with { Building = Overridden(new() { HeightM = row.HeightM.GetValueOrDefault() }, row) };

            var (filed, paths) = BuildingFile.ReadWithPaths(row.BuildingPath);
            inputPaths.AddRange(paths);
            if (row.HeightM is { } heightM && heightM != filed.HeightM)
                findings.Add(Invariant($"{measured.Label}: the table's height, {heightM} m, replaces {filed.HeightM} m."));
            return measured with { Building = Overridden(filed, row) };
        }
        catch (Exception error) when (error is InputException or BuildingException)
        {
            return measured with { Problem = error.Message };
        }
    }

    /// <summary>The table's cells prevail, so that one file serves every stage of a building's construction.</summary>
    private static Building Overridden(Building filed, ComparisonTableRow row) => filed with
    {
        HeightM = row.HeightM ?? filed.HeightM,
        Storeys = row.Storeys ?? filed.Storeys,
        System = row.System ?? filed.System,
        Walls = [.. filed.Walls.Select(wall => wall.HeightM > row.HeightM ? wall with { HeightM = null } : wall)],
    };
}
