using System.Diagnostics;
using System.Globalization;
using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.NodeRecordings;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Nodes;
using static System.FormattableString;

namespace AmbientVib.Benchmarks.Recorder;

internal sealed class SoakBenchmark : IBenchmark
{
    private const int Nodes = 8;
    private const double MostGrowthMiB = 1;

    public string Name => "soak";

    public string Description => "Eight nodes at 250 Hz for 24 simulated hours (or [HOURS]): nothing lost, memory flat.";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var hours = arguments.Count > 0 ? double.Parse(arguments[0], CultureInfo.InvariantCulture) : 24;
        var site = new SimulatedSite();
        var sensors = Enumerable.Range(0, Nodes)
            .Select(i => new VirtualSensor(_ => new(0.1, -0.1, 9.8)) { ClockError = 0.004 * (i - 4) }).ToList();
        var setups = sensors.Select((sensor, i) => new NodeSetup(site.AddNode(new([sensor]) { Seed = i + 1 }, jitterS: 0.02)))
            .ToList();
        using var auditor = new Auditor(site.Nodes);
        using var session = new RecordingSession(setups, site, new() { RateHz = 250 });
        List<double> heapsMiB = [];
        for (var part = 1; part <= 24; part++)
            site.At(hours * 3600 * part / 24, () => heapsMiB.Add(GC.GetTotalMemory(forceFullCollection: true) / 1048576.0));

        var clock = Stopwatch.StartNew();
        var outcome = session.Record(new NodeRecordingWriter(auditor), new() { DurationS = hours * 3600 });

        var expected = 3 * sensors.Sum(sensor => hours * 3600 * 250 * (1 + sensor.ClockError));
        var gaps = outcome.Status.Sensors.Sum(sensor => sensor.GapCount);
        var growthMiB = heapsMiB.Max() - heapsMiB[0];
        var cpuS = Environment.CpuUsage.TotalTime.TotalSeconds;
        Console.WriteLine(Invariant($"{hours} h of {Nodes} nodes in {clock.Elapsed.TotalSeconds:F0} s, CPU {cpuS:F0} s"));
        Console.WriteLine(Invariant($"values stored {auditor.Checked} of about {expected:F0}, in {auditor.Bytes / 1e9:F2} GB"));
        Console.WriteLine(Invariant($"values unlike the chip's {auditor.Wrong}, gaps {gaps} (target 0 and 0)"));
        Console.WriteLine(Invariant($"live heap {heapsMiB[0]:F1} MiB, grew {growthMiB:F1} (target under {MostGrowthMiB})"));

        // The nodes start up to a fifth of a second apart.
        var isComplete = Math.Abs(auditor.Checked - expected) < 3 * Nodes * 250 * 0.2;
        return Task.FromResult(isComplete && auditor.Wrong == 0 && gaps == 0 && growthMiB < MostGrowthMiB);
    }

    /// <summary>Stands in for the disk: parses each record as it is written and holds it to what the chips produced.</summary>
    private sealed class Auditor : MemoryStream
    {
        private readonly Dictionary<string, Queue<int>> unstored = [];
        private readonly HashSet<string> started = [];

        public Auditor(IReadOnlyList<SimulatedNode> nodes)
        {
            foreach (var (index, node) in nodes.Index())
            {
                var axes = NodeSourceId.Of(index, 0, 250).Select(id => unstored[id] = []).ToArray();
                node.Chips[0].OnSample = (_, x, y, z) =>
                {
                    axes[0].Enqueue(x);
                    axes[1].Enqueue(y);
                    axes[2].Enqueue(z);
                };
            }
        }

        public long Checked { get; private set; }

        public long Wrong { get; private set; }

        public long Bytes { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Bytes += buffer.Length;
            foreach (var record in MiniSeedFile.ReadRecords(InputFile.Of("batch", buffer.ToArray()), new(ReadOptions.Default)))
            {
                var truth = unstored[record.SourceId];
                if (started.Add(record.SourceId))
                {
                    // The chip was measuring before the recording began.
                    var before = truth.Select(counts => (double)counts).ToArray().AsSpan().IndexOf(record.Samples);
                    for (var i = 0; i < before; i++)
                        truth.Dequeue();
                }

                foreach (var sample in record.Samples)
                    Wrong += truth.TryDequeue(out var counts) && counts == sample ? 0 : 1;
                Checked += record.SampleCount;
            }
        }
    }
}
