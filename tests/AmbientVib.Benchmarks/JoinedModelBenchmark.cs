using System.Diagnostics;
using AmbientVib.TestSupport;
using static System.FormattableString;

namespace AmbientVib.Benchmarks;

internal sealed class JoinedModelBenchmark : IBenchmark
{
    private const double MostMiB = 1024;

    public string Name => "joined-model";

    public string Description =>
        "The model command, as a whole process, on an apartment and on 30 storeys of 100 walls with slabs.";

    public async Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        string Tower(string name, Func<int, (double LengthM, double AngleDeg, double XM, double YM)> wallOf) => folder.Write(
            $"{name}.toml",
            "height_m = 84\nstoreys = 30\nstorey_mass_t = 3000\nelastic_modulus_gpa = 27\nslab_thickness_m = 0.2\n"
            + string.Concat(Enumerable.Range(0, 100).Select(wallOf).Select(wall =>
                Invariant($"[[walls]]\nlength_m = {wall.LengthM}\nthickness_m = 0.2\nangle_deg = {wall.AngleDeg}\n")
                + Invariant($"x_m = {wall.XM}\ny_m = {wall.YM}\n"))));

        (string Path, double TargetS)[] cases =
        [
            (Repository.SharedData("walls/apartment.toml"), 3),
            (Tower("free-walls", i => (6, 90 * ((i + (i / 10)) % 2), 8 * (i % 10), 8 * (i / 10))), 15),
            (Tower("cells", i => (8, 90 * (i % 2), (8 * (i / 10)) + (4 * (1 - (i % 2))), (8 * (i % 10 / 2)) + (4 * (i % 2)))),
                15),
            (Tower("crossing-walls",
                i => (3 + (9 * random.NextDouble()), 30 * (i % 6), 80 * random.NextDouble(), 50 * random.NextDouble())), 15),
        ];
        var isMet = true;
        foreach (var (path, targetS) in cases)
            isMet &= await MeasureAsync(path, targetS);
        return isMet;
    }

    private static async Task<bool> MeasureAsync(string path, double targetS)
    {
        var start = new ProcessStartInfo(
            "dotnet", [typeof(Cli.Tool).Assembly.Location, "model", path, "--json"])
        { RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        double peakMiB = 0, cpuS = 0;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                (peakMiB, cpuS) =
                    (Math.Max(peakMiB, process.PeakWorkingSet64 / 1048576.0), process.TotalProcessorTime.TotalSeconds);
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It ended between the wait and the reading, and the last reading stands.
            }
        }

        await output;
        var wallS = clock.Elapsed.TotalSeconds;
        Console.WriteLine(
            Invariant($"{Path.GetFileNameWithoutExtension(path)}: {wallS:0.0} s (CPU {cpuS:0.0} s), {peakMiB:0} MiB; ")
            + Invariant($"target {targetS} s and {MostMiB} MiB"));
        return process.ExitCode == 0 && wallS < targetS && peakMiB < MostMiB;
    }
}
