using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using AmbientVib.TestSupport;
using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Benchmarks;

/// <summary>The installed tool against the SciPy baseline, as whole processes run in turn.</summary>
internal sealed class SpeedBenchmark : IBenchmark
{
    private const int Runs = 5;
    private const int RealRuns = 3;
    private const double MostShareForHour = 0.25;
    private const int CampaignRecords = 100;
    private static readonly double[] TrueModesHz = [0.62, 0.76, 0.98, 2.3, 2.8, 3.5, 5.1, 6.2, 7.6];

    // Ten hours of text take minutes to write, so the records are kept between runs.
    private readonly string folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "ambientvib-speed")).FullName;
    private readonly string python = Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3";
    private bool areAllMet = true;

    public string Name => "speed";

    public string Description => "analyze and compare against the SciPy baseline. Packs and installs the tool, or takes [TOOL].";

    public Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        using var scratch = new TempFolder();
        var tool = arguments.Count > 0 ? arguments[0] : Install(scratch);
        string hour = Workload(3600), tenHours = Workload(36_000);

        // Where the tool keeps its start-up list, so that the first run has none.
        Environment.SetEnvironmentVariable("XDG_DATA_HOME", scratch.PathOf("data"));
        Console.WriteLine($"20 minutes of three axes, as the tool's first run: {Timed(tool, "analyze", Roof(0), "--json")}");
        RealRecords(tool, scratch);

        List<Run> ours = [], baseline = [];
        for (var i = 0; i < Runs; i++)
        {
            baseline.Add(Timed(python, Script("baseline.py"), hour));
            ours.Add(Timed(tool, "analyze", hour, "--json"));
        }

        var (ourHour, theirHour) = (Median(ours), Median(baseline));
        Console.WriteLine($"baseline, one hour: {theirHour}");
        Report($"one hour: {ourHour}, {ourHour.WallS / theirHour.WallS:F2} of the baseline ({MostShareForHour}; 200 MiB)",
            ourHour.WallS <= MostShareForHour * theirHour.WallS && ourHour.PeakMiB <= 200);
        Report("one hour: exactly the nine modes, each within 1 %", HasTrueModes(ourHour));

        var ourTen = Median([.. Enumerable.Range(0, 3).Select(_ => Timed(tool, "analyze", tenHours, "--json"))]);
        Report($"ten hours: {ourTen}, {ourTen.WallS / ourHour.WallS:F1} times one hour (11; 600 MiB)",
            ourTen.WallS <= 11 * ourHour.WallS && ourTen.PeakMiB <= 600);
        Report("ten hours: exactly the nine modes, each within 1 %", HasTrueModes(ourTen));

        var roof = Median([.. Enumerable.Range(0, 2 * Runs).Select(seed => Timed(tool, "analyze", Roof(seed), "--json"))]);
        Report($"20 minutes of three axes: {roof} (0.7 s)", roof.WallS <= 0.7);
        CompareCampaign(tool);
        return Task.FromResult(areAllMet);
    }

    /// <summary>Round by round, so that each run starts with the start-up list that another record left.</summary>
    private void RealRecords(string tool, TempFolder scratch)
    {
        string AsText(string path)
        {
            var text = scratch.PathOf($"{Path.GetFileNameWithoutExtension(path)}.csv");
            Timed(tool, "convert", path, "--out", text);

            // The baseline cannot take empty cells, and the tool too uses only the time that all channels cover.
            File.WriteAllLines(text, File.ReadAllLines(text).Where(row => !row.Split(',').Contains("")));
            return text;
        }

        static IEnumerable<string> Shared(string folder, string pattern) =>
            Directory.GetFiles(Repository.SharedData(folder), pattern).Order(StringComparer.Ordinal);
        List<(string Path, string Text, List<Run> Ours, List<Run> Baseline)> records =
        [
            .. Shared("structures", "*.csv").Select(path => (path, path, new List<Run>(), new List<Run>())),
            .. Shared("ground-noise", "*.mseed").Select(path => (path, AsText(path), new List<Run>(), new List<Run>())),
        ];
        for (var round = 0; round < RealRuns; round++)
        {
            foreach (var (path, text, ours, baseline) in records)
            {
                baseline.Add(Timed(python, Script("baseline.py"), text));
                ours.Add(Timed(tool, "analyze", path, "--json"));
            }
        }

        foreach (var (path, _, ours, baseline) in records)
        {
            var (our, their) = (Median(ours), Median(baseline));
            Report(
                $"{Path.GetFileName(path),-24} {our.WallS / their.WallS:F2} of the baseline (1): {our}; baseline {their}",
                our.WallS <= their.WallS);
        }
    }

    private void CompareCampaign(string tool)
    {
        var table = Path.Combine(folder, "campaign.csv");
        File.WriteAllText(Path.Combine(folder, "bad.csv"), "time,x\n0,text\n");
        File.WriteAllLines(table, [
            "building,direction,height_m,system,recording",
            .. Enumerable.Range(0, CampaignRecords).Select(seed => $"block {seed},x,50,rc-wall,{Path.GetFileName(Roof(seed))}"),
            "bad,x,50,rc-wall,bad.csv",
        ]);
        var run = Timed(tool, "compare", table, "--json");
        var compared = JsonDocument.Parse(run.Output).RootElement.GetProperty("summary").EnumerateArray()
            .Max(formula => formula.GetProperty("count").GetInt32());
        Report(
            $"compare, {CampaignRecords} records and a bad file: {run}, "
                + $"{run.CpuS / run.WallS:F1} cores busy, {compared} rows compared",
            compared == CampaignRecords);
    }

    private void Report(string line, bool isMet)
    {
        Console.WriteLine($"{(isMet ? "met   " : "MISSED")} {line}");
        areAllMet &= isMet;
    }

    private static bool HasTrueModes(Run run)
    {
        var foundHz = JsonDocument.Parse(run.Output).RootElement.GetProperty("modes").EnumerateArray()
            .Select(mode => mode.GetProperty("frequencyHz").GetDouble()).ToList();
        return foundHz.Count == TrueModesHz.Length
            && foundHz.Zip(TrueModesHz).All(pair => Math.Abs((pair.First / pair.Second) - 1) < 0.01);
    }

    private static string Install(TempFolder scratch)
    {
        Timed("dotnet", "pack", Repository.File("host/AmbientVib.Cli"), "--output", scratch.PathOf("packages"),
            "--disable-build-servers");
        Timed("dotnet", "tool", "install", "AmbientVib", "--tool-path", scratch.PathOf("tool"), "--source",
            scratch.PathOf("packages"));
        return scratch.PathOf("tool/ambientvib");
    }

    private static string Script(string name) => Repository.File($"../shared/bench/{name}");

    private string Workload(int seconds) =>
        Kept($"{seconds}s.csv",
            path => Timed(python, Script("make_record.py"), path, seconds.ToString(CultureInfo.InvariantCulture)));

    /// <summary>The accuracy benchmark's kinds in turn, but for the weak and empty ones, which have little to fit.</summary>
    private string Roof(int seed) => Kept($"roof-{seed}.csv", path =>
    {
        SiteKind[] kinds = [SiteKind.Plain, SiteKind.Machines, SiteKind.Impacts, SiteKind.Close];
        var axes = new SiteRecord(kinds[seed % kinds.Length], seed).Recording.Channels.Select(
            channel => channel.Segments[0].Samples.ToArray()).ToList();
        File.WriteAllLines(
            path, axes[0].Select((x, i) => $"{i / 125.0:F3},{x:0.000000e+00},{axes[1][i]:0.000000e+00},{axes[2][i]:0.000000e+00}")
            .Prepend("time (s),x (g),y (g),z (g)"));
    });

    private string Kept(string name, Action<string> write)
    {
        var path = Path.Combine(folder, name);
        if (!File.Exists(path))
        {
            write($"{path}.part");
            File.Move($"{path}.part", path);
        }

        return path;
    }

    private static Run Median(List<Run> runs) =>
        runs.OrderBy(run => run.WallS).ElementAt(runs.Count / 2) with { PeakMiB = runs.Max(run => run.PeakMiB) };

    /// <summary>Under GNU time, which reports a process's peak memory after it has ended.</summary>
    private static Run Timed(params string[] command)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--format", "%U %S %M", .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // These pin the baseline's BLAS to an old, slow kernel on some machines.
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        // The tool ends with 1 where it finds no mode, as on bare ground, or cannot use a row.
        if (process.ExitCode > 1 || (process.ExitCode == 1 && command[1] is not ("analyze" or "compare")))
            throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}\n{errors.Result}");
        var figures = errors.Result.TrimEnd().Split('\n')[^1].Split(' ')
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToList();
        return new(clock.Elapsed.TotalSeconds, figures[0] + figures[1], figures[2] / 1024, output);
    }

    private sealed record Run(double WallS, double CpuS, double PeakMiB, string Output)
    {
        public override string ToString() => $"{WallS:F2} s, {CpuS:F2} s of CPU, {PeakMiB:F0} MiB";
    }
}
