using System.Diagnostics;
using System.Text.Json;
using AmbientVib.Cli;
using AmbientVib.Cli.Demo;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Surveys.Cache;
using AmbientVib.Surveys.Folder;
using Microsoft.Playwright;
using static System.FormattableString;

namespace AmbientVib.Benchmarks;

/// <summary>
/// The Survey page of 200 records: new, and after a restart. The server is a process of its own, so that nothing but the folder
/// passes from one start to the next.
/// </summary>
/// <param name="tool">An installed <c>ambientvib</c>; null for this build, which is not compiled ahead of time.</param>
internal sealed class LargeSurveyPages(IPage page, string tool)
{
    private const int Buildings = 20, RecordsAVisit = 2, Restarts = 5;
    private const double DurationS = 1200, RateHz = 125;
    private const double OpeningTargetS = 2, AnswerTargetS = 1;

    private static readonly int[] Stages = [9, 13, 17, 21, 25];

    /// <summary>The ranking comes last, and needs every record and every model.</summary>
    private ILocator Ranking => page.Locator(".halves table");

    public async Task<bool> MeasureAsync(string folder)
    {
        var survey = Survey.IsAt(folder) ? Survey.Open(folder) : Survey.Create(folder, "Large", Fill);
        var cache = Path.Combine(survey.Root, ResultCache.FolderName);
        if (Directory.Exists(cache))
            Directory.Delete(cache, recursive: true);
        Console.WriteLine(Invariant($"A survey of {survey.Records.Count()} records, {Mebibytes(survey.Root):0} MiB"));

        var (isUsable, results) = await ServeAsync(survey, FollowNewAsync);
        Console.WriteLine(Invariant($"Its cache: {Mebibytes(cache):0.0} MiB"));
        List<(double WallS, double CpuS)> openings = [];
        for (var round = 0; round < Restarts; round++)
        {
            openings.Add(await ServeAsync(survey, async (url, server) =>
            {
                var (watch, cpu) = (Stopwatch.StartNew(), server.TotalProcessorTime);
                await page.GotoAsync(url);
                await Ranking.WaitForAsync();
                var opening = (watch.Elapsed.TotalSeconds, (server.TotalProcessorTime - cpu).TotalSeconds);
                return await ResultsAsync() == results ? opening : throw new InvalidOperationException("The results differ.");
            }));
        }

        openings.Sort();
        var median = openings[Restarts / 2];
        Console.WriteLine(Invariant($"After a restart: median {median.WallS:0.00} s, worst {openings[^1].WallS:0.00} s ")
            + Invariant($"(target {OpeningTargetS} s); server CPU {median.CpuS:0.00} s"));
        return isUsable && median.WallS <= OpeningTargetS;
    }

    private static double Mebibytes(string folder) =>
        new DirectoryInfo(folder).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length) / (double)(1 << 20);

    /// <summary>No two buildings have the same mass, so each visit has a model of its own to solve.</summary>
    private static void Fill(Survey survey) => Parallel.For(1, Buildings + 1, number =>
    {
        var finished = DemoTower.Building with
        {
            Name = $"Block {number}",
            StoreyMassKg = DemoTower.Building.StoreyMassKg + (1000 * number),
        };
        var building = survey.AddBuilding(finished.Name, DemoBuildingFile.TextOf(finished));
        foreach (var storeys in Stages)
        {
            var visit = new Visit(new(2026, 1, storeys)) { StoreysBuilt = storeys };
            var (folder, structure) = (building.AddVisit(visit), VirtualStructure.OfWalls(visit.StageOf(finished)));
            foreach (var seed in Enumerable.Range((1000 * number) + (10 * storeys), RecordsAVisit))
            {
                var recording = DirectRecording.Of(new(structure, seed), new(storeys, XM: 5, YM: 4), DurationS, ~seed, RateHz);
                var record = folder.BeginRecord("roof.mseed", new());
                RecordingWriter.Write(record.PathOf(new("roof.mseed", null)), recording, WrittenFormat.MiniSeed3);
                record.Seal();
            }
        }
    });

    /// <summary>While the records are analysed, a search is typed again and again, and each answer is timed.</summary>
    private async Task<(bool IsUsable, string Results)> FollowNewAsync(string url, Process server)
    {
        var (watch, cpu) = (Stopwatch.StartNew(), server.TotalProcessorTime);
        await page.GotoAsync(url);
        await page.Locator("#progress").WaitForAsync();
        var shownS = watch.Elapsed.TotalSeconds;
        List<double> answersS = [];
        while (!await Ranking.IsVisibleAsync())
        {
            foreach (var (search, tiles) in new[] { ("no such block", 0), ("", Buildings) })
            {
                var typed = Stopwatch.StartNew();
                await page.GetByLabel("Search").FillAsync(search);
                await page.WaitForFunctionAsync($"() => document.querySelectorAll('.tiles h2').length == {tiles}");
                answersS.Add(typed.Elapsed.TotalSeconds);
                await Task.Delay(TimeSpan.FromSeconds(1));
            }
        }

        answersS.Sort();
        Console.WriteLine(Invariant($"New: progress shown after {shownS:0.00} s, ")
            + Invariant($"all done after {watch.Elapsed.TotalSeconds:0} s; ")
            + Invariant($"server CPU {(server.TotalProcessorTime - cpu).TotalSeconds:0} s"));
        Console.WriteLine(Invariant($"A search meanwhile: median {answersS[answersS.Count / 2]:0.00} s, ")
            + Invariant($"worst {answersS[^1]:0.00} s (target {AnswerTargetS} s)"));
        return (answersS[^1] <= AnswerTargetS, await ResultsAsync());
    }

    private async Task<string> ResultsAsync() =>
        string.Concat(await page.Locator(".tiles, .halves table, main .notice").AllTextContentsAsync());

    private async Task<T> ServeAsync<T>(Survey survey, Func<string, Process, Task<T>> use)
    {
        string[] command = tool is null ? ["dotnet", typeof(Tool).Assembly.Location] : [tool];
        using var server = Process.Start(
            new ProcessStartInfo(command[0], [.. command[1..], "serve", survey.Root, "--urls", "http://127.0.0.1:0", "--json"])
            {
                RedirectStandardOutput = true,
            });
        try
        {
            var json = "";
            while (!json.EndsWith("\n}", StringComparison.Ordinal) && await server.StandardOutput.ReadLineAsync() is { } line)
                json += $"\n{line}";
            return await use(JsonDocument.Parse(json).RootElement.GetProperty("urls")[0].GetString(), server);
        }
        finally
        {
            await page.GotoAsync("about:blank");
            server.Kill();
            await server.WaitForExitAsync();
        }
    }
}
