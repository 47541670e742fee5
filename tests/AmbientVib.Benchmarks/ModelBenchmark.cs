using System.Diagnostics;
using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using static System.FormattableString;

namespace AmbientVib.Benchmarks;

internal sealed class ModelBenchmark : IBenchmark
{
    private const double TargetS = 1;

    public string Name => "model";

    public string Description => "Modes and spectrum analysis of 60 storeys on 300 walls that stand apart, in a fresh process.";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        var random = new Random(1);
        var walls = Enumerable.Range(0, 300).Select(i => new Wall
        {
            LengthM = 3 + (9 * random.NextDouble()),
            ThicknessM = 0.3,
            AngleDeg = 30 * (i % 6),
            XM = 80 * random.NextDouble(),
            YM = 50 * random.NextDouble(),
        });
        var building =
            new Building { HeightM = 180, Storeys = 60, StoreyMassKg = 3e6, ElasticModulusPa = 30e9, Walls = [.. walls] };

        var (cpu, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var model = BuildingModel.Of(building with { KeepsMembersApart = true });
        var shearsN = model.Directions.Select(
            direction => SpectrumAnalysis.Of(model, direction, SeismicInput.DefaultSpectrum.ReducedG).CqcShearsN[0]).ToList();
        var (wallS, cpuS) = (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds);

        Console.WriteLine(
            Invariant($"{model.Modes.Count} modes and {shearsN.Count} directions: {wallS:0.00} s (CPU {cpuS:0.00} ")
                + Invariant($"s); target {TargetS} s"));
        return Task.FromResult(wallS < TargetS);
    }
}
