using System.Diagnostics;
using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.TestSupport;
using static System.FormattableString;

namespace AmbientVib.Benchmarks.Recorder;

internal sealed class LiveBenchmark : IBenchmark
{
    private const int Nodes = 8;
    private const double WarmUpS = 20;
    private const double MeasuredS = 40;
    private const double MostCoreShare = 0.1;

    private static readonly string ToolPath = Path.Combine(AppContext.BaseDirectory, "AmbientVib.Cli.dll");

    public string Name => "live";

    public string Description =>
        "The recorder's CPU with eight nodes at 250 Hz in real time, over TCP or [serial] (needs socat).";

    public async Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        using var folder = new TempFolder();
        List<PseudoTerminalPair> cables =
            [.. Enumerable.Range(0, arguments.Contains("serial") ? Nodes : 0).Select(_ => new PseudoTerminalPair())];
        List<Process> simulators = [];
        try
        {
            List<NodeSetup> nodes = [];
            for (var i = 0; i < Nodes; i++)
            {
                simulators.Add(Simulate(cables.Count > 0 ? ["--port", cables[i].NodeEnd] : ["--listen", "127.0.0.1:0"]));
                var announced = (await simulators[i].StandardOutput.ReadLineAsync()).Split(' ')[^1];
                nodes.Add(new(LinkAddress.Parse(cables.Count > 0 ? cables[i].HostEnd : announced)));
            }

            return Measure(nodes, folder.PathOf("live.mseed"));
        }
        finally
        {
            simulators.ForEach(simulator => simulator.Kill());
            cables.ForEach(cable => cable.Dispose());
        }
    }

    /// <summary>In a process of its own, so that its work is not counted as the recorder's.</summary>
    private static Process Simulate(string[] where) => Process.Start(
        new ProcessStartInfo("dotnet", [ToolPath, "simulate", "--duration", "600", .. where])
        {
            RedirectStandardOutput = true,
        });

    private static bool Measure(List<NodeSetup> nodes, string path)
    {
        using var session = new RecordingSession(nodes, new SystemClock(), new() { RateHz = 250 });
        (double ElapsedS, TimeSpan Cpu)? warm = null;
        var outcome = session.Record(path, new()
        {
            DurationS = WarmUpS + MeasuredS,
            OnStatus = status => warm ??= status.ElapsedS >= WarmUpS ? (status.ElapsedS, Environment.CpuUsage.TotalTime) : null,
        });

        var cpuS = (Environment.CpuUsage.TotalTime - warm.Value.Cpu).TotalSeconds;
        var share = cpuS / (outcome.Status.ElapsedS - warm.Value.ElapsedS);
        var gaps = outcome.Status.Sensors.Sum(sensor => sensor.GapCount);
        Console.WriteLine(Invariant($"{share:P1} of one core (target under {MostCoreShare:P0}), {gaps} gaps"));
        return share < MostCoreShare && gaps == 0;
    }
}
