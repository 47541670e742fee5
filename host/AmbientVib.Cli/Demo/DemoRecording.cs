using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;

namespace AmbientVib.Cli.Demo;

/// <summary>Records the demo tower's roof through virtual chip, firmware, link and recorder, in accelerated time.</summary>
internal static class DemoRecording
{
    public const string FileName = "demo-roof.mseed";

    private const int DurationMinutes = 20;
    private const int WindSeed = 1;
    private const int NoiseSeed = 2;

    public static void Write(string path, IProgress<string> progress)
    {
        var site = new SimulatedSite();
        var tower = new VirtualBuilding(DemoTower.Structure, WindSeed);
        using var session = new RecordingSession([site.AddNode(tower, DemoTower.RoofMount, NoiseSeed)], site);
        var shownMinute = -1;
        var plan = new RecordingPlan { DurationS = DurationMinutes * 60, OnStatus = Show };

        // Unlike a real recording, the demo's replaces that of an earlier run.
        AtomicFile.Write(path, stream => session.Record(new NodeRecordingWriter(stream), plan));

        void Show(RecorderStatus status)
        {
            var minute = (int)(status.ElapsedS / 60);
            if (minute != shownMinute)
                progress.Report(Phrase.Text("demo.recording", ("minute", minute), ("minutes", DurationMinutes)));
            shownMinute = minute;
        }
    }
}
