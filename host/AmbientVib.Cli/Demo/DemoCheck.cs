using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Modal;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Checks;

namespace AmbientVib.Cli.Demo;

/// <summary>Records a simulated crew that pushes the demo tower at a frequency found in its ambient motion.</summary>
internal static class DemoCheck
{
    public const string FileName = "demo-check.mseed";

    private const double QuietS = 30;
    private const int People = 20;
    private const int WindSeed = 3;
    private const int NoiseSeed = 4;
    private const int CrewSeed = 5;

    public static void Write(string path, Fundamental fundamental, IProgress<string> progress)
    {
        progress.Report(Phrase.Text("demo.pushing"));
        var site = new SimulatedSite();
        var tower = new VirtualBuilding(DemoTower.Structure, WindSeed);
        var beat = BeatPlan.For(fundamental.Mode.FrequencyHz, fundamental.Mode.DampingRatio, fundamental.Direction, QuietS);
        new VirtualCrew(tower, CrewSeed, People).Follow(beat);
        using var session = new RecordingSession([site.AddNode(tower, DemoTower.RoofMount, NoiseSeed)], site);
        AtomicFile.Write(path, stream => session.Record(new NodeRecordingWriter(stream), new() { DurationS = beat.EndS }));
    }
}
