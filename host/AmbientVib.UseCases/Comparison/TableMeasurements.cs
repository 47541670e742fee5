using System.Collections.Concurrent;
using AmbientVib.Formats;
using AmbientVib.Formats.Buildings;
using AmbientVib.Formats.Comparisons;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.UseCases.Comparison;

/// <summary>A comparison table with its buildings read and its recordings analysed. A bad file costs only its rows.</summary>
/// <param name="InputPaths">The table and every file that it names.</param>
internal sealed record TableMeasurements(
    IReadOnlyList<MeasuredBuilding> Rows, IReadOnlyList<string> InputPaths, IReadOnlyList<Finding> Findings)
{
    public static TableMeasurements Of(
        string tablePath, ReadOptions reading, TableMapping? mapping = null, IProgress<string>? progress = null)
    {
        var table = ComparisonTable.Read(tablePath, reading, mapping);
        List<Finding> findings = [.. table.Notes];
        List<string> inputPaths = [tablePath];
        var described = table.Rows.Select(row => (Row: row, Measured: WithBuilding(row, reading.Encoding, findings, inputPaths)))
            .ToList();
        var heightsM = described.Where(each => each.Row is { AmbientPeriodS: null, RecordingPath: not null })
            .ToLookup(each => Path.GetFullPath(each.Row.RecordingPath!), each => each.Measured.Building?.HeightM);
        var requests = table.Rows.Select(row => row.RecordingPath).OfType<string>().DistinctBy(Path.GetFullPath)
            .Where(path => heightsM.Contains(Path.GetFullPath(path)))
            .Select(path => RequestFor(path, reading, [.. heightsM[Path.GetFullPath(path)].Distinct()]));
        var recordings = Analyse([.. requests], progress);

        var rows = new List<MeasuredBuilding>();
        foreach (var (row, unmeasured) in described)
        {
            var measured = unmeasured;
            if (row is { AmbientPeriodS: null, RecordingPath: { } path })
            {
                var recording = recordings[Path.GetFullPath(path)];
                measured = recording.Measure(measured with { RecordingPath = path });
                findings.AddRange(recording.Findings.About(path));
            }
            else if (row.RecordingPath is not null)
            {
                findings.Add(Finding.Caution("row-recording-unused").About(measured.Label));
            }

            rows.Add(row.CheckPath is null
                ? measured
                : WithCheck(measured, row.CheckPath, reading with { Sheet = null }, findings));
        }

        return new(rows, [.. inputPaths.Distinct()], [.. findings.Distinct()]);
    }

    /// <summary>The height rules out impossible periods, where all rows that name the recording agree on it.</summary>
    private static IdentificationRequest RequestFor(string path, ReadOptions reading, List<double?> heightsM) => new([path])
    {
        Reading = reading with { Sheet = null },
        Settings = new() { HeightM = heightsM is [var heightM] ? heightM : null },
    };

    /// <summary>Each file once, on all cores, by its full path. Only the fundamentals are kept, so memory stays level.</summary>
    private static ConcurrentDictionary<string, RecordedPeriods> Analyse(
        List<IdentificationRequest> requests, IProgress<string>? progress)
    {
        var results = new ConcurrentDictionary<string, RecordedPeriods>();
        var oneAtATime = Partitioner.Create(requests, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneAtATime, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, request =>
        {
            progress?.Report(Phrase.Text("compare.progress", ("done", results.Count), ("total", requests.Count)));
            results[Path.GetFullPath(request.Files[0])] = RecordedPeriods.Of(request);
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
                findings.Add(Finding.Caution("row-not-confirmed", ("reason", check.Lead.Finding)).About(measured.Label));
            return measured with { Resonance = check.Verdict };
        }
        catch (InputException error)
        {
            findings.Add(Finding.Caution("row-check-unread", ("reason", error.Finding)).About(measured.Label));
            return measured;
        }
    }

    private static MeasuredBuilding WithBuilding(
        ComparisonTableRow row, string? encoding, List<Finding> findings, List<string> inputPaths)
    {
        inputPaths.AddRange(new[] { row.BuildingPath, row.RecordingPath, row.CheckPath }.OfType<string>());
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

            var (filed, paths) = BuildingFile.ReadWithPaths(row.BuildingPath, encoding);
            findings.AddRange(filed.ReadingNotes);
            inputPaths.AddRange(paths);
            if (row.HeightM is { } heightM && heightM != filed.HeightM)
            {
                findings.Add(
                    Finding.Caution("row-height-differs", ("tableM", heightM), ("fileM", filed.HeightM)).About(measured.Label));
            }

            return measured with { Building = Overridden(filed, row) };
        }
        catch (Exception error) when (error is IHasFinding { Finding: var fault })
        {
            return measured with { Fault = fault };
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
