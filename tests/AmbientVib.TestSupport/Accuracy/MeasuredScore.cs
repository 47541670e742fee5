using System.Globalization;
using System.Text.Json;
using AmbientVib.Formats;
using AmbientVib.Modal;
using AmbientVib.Signals;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>What identification makes of one measured record, with no option.</summary>
/// <param name="ListedModesFound">For each mode that the record's source lists, whether it is among those reported.</param>
public sealed record MeasuredRecord(
    string Name, ModalResult Result, int Warnings, IReadOnlyList<Verdict> Verdicts, IReadOnlyList<bool> ListedModesFound);

/// <summary>Every measured record in the shared data, against the values that come with it.</summary>
public sealed class MeasuredScore
{
    public MeasuredScore()
    {
        var expected = JsonDocument.Parse(File.ReadAllText(Repository.SharedData("structures/expected.json"))).RootElement;
        Structures = [.. expected.EnumerateObject().Select(entry =>
            Of($"structures/{entry.Name}", [.. entry.Value.GetProperty("modes").EnumerateArray().Select(Listed)]))];
        Houses = [.. File.ReadLines(Repository.SharedData("houses/published.csv")).Skip(1)
            .Select(line => line.Split(',')).Select(House)];
        BareGround =
        [
            .. Structures.Where(record => record.ListedModesFound.Count == 0),
            .. Directory.GetFiles(Repository.SharedData("ground-noise"), "*.mseed").Order().Select(file => Of(file, [])),
            Of("formats/miniseed/SampleHVSRSite05.MSEED", []),
        ];
    }

    public IReadOnlyList<MeasuredRecord> Structures { get; }

    public IReadOnlyList<MeasuredRecord> Houses { get; }

    public IReadOnlyList<MeasuredRecord> BareGround { get; }

    public IEnumerable<MeasuredRecord> All => Structures.Concat(Houses).Union(BareGround);

    public IEnumerable<Verdict> Verdicts => All.SelectMany(record => record.Verdicts);

    public IEnumerable<bool> ListedModesFound => Structures.SelectMany(record => record.ListedModesFound);

    private static ListedMode Listed(JsonElement mode) => new(
        mode.GetProperty("frequencyHz").GetDouble(),
        mode.GetProperty("tolerance").GetDouble(),
        mode.GetProperty("direction").GetString() switch { "x" => Axis.X, "y" => Axis.Y, _ => null },
        mode.GetProperty("fundamental").GetBoolean());

    /// <summary>The thesis prints two decimals, so agreement is within 6 % or 0.01 s.</summary>
    private static MeasuredRecord House(string[] row)
    {
        var periodS = double.Parse(row[1], CultureInfo.InvariantCulture);
        return Of($"houses/{row[0]}", [new(1 / periodS, Math.Max(0.06, 0.01 / periodS), null, true)]);
    }

    private static MeasuredRecord Of(string file, List<ListedMode> listed)
    {
        var recording = RecordingReader.Read([Repository.SharedData(file)]);
        var (name, result) = (Path.GetFileName(file), ModalAnalysis.Identify(recording));
        return new(
            name,
            result,
            result.Findings.Concat(recording.Findings).Warnings().Count,
            [.. listed.Where(mode => mode.IsFundamental)
                .Select(mode => Verdict.Of(name, recording, result, mode.Axis, mode.Hz, mode.Tolerance))],
            listed.ConvertAll(mode => result.Modes.Any(found => Math.Abs((found.FrequencyHz / mode.Hz) - 1) <= mode.Tolerance)));
    }

    private sealed record ListedMode(double Hz, double Tolerance, Axis? Axis, bool IsFundamental);
}
