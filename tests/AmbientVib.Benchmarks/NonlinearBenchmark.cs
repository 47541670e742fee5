using System.Diagnostics;
using AmbientVib.TestSupport;
using AmbientVib.UseCases.Design;
using static System.FormattableString;

namespace AmbientVib.Benchmarks;

internal sealed class NonlinearBenchmark : IBenchmark
{
    private const double TargetS = 30;

    public string Name => "nonlinear";

    public string Description => "demand --nonlinear on 39 storeys, six walls and 14 records, their generation included.";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var (cpu, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var result = NonlinearResult.Of(new(new(BuildingSource.Read(Repository.File("examples/wall-tower-c.toml")))));
        var (wallS, cpuS) = (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds);

        Console.WriteLine(
            Invariant($"{result.Histories.Converged.Count} records: {wallS:0.0} s (CPU {cpuS:0.0} s); target {TargetS} s"));
        return Task.FromResult(wallS < TargetS && !result.HasFailedHistory);
    }
}
