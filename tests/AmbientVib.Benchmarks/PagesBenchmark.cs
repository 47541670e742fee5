using System.Diagnostics;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Surveys.Folder;
using AmbientVib.TestSupport;
using AmbientVib.Web.Field;
using AmbientVib.Web.Hosting;
using Microsoft.Playwright;
using static System.FormattableString;

namespace AmbientVib.Benchmarks;

/// <summary>The pages in a real browser, which shares the machine with their server.</summary>
internal sealed class PagesBenchmark : IBenchmark
{
    private const int Rounds = 7;
    private const int PatienceMs = 240_000;

    /// <summary>The spectrum, the history and the spectrogram.</summary>
    private const string AreDrawn = "() => document.querySelectorAll('.chart .infolayer .xtitle').length == 3";

    /// <summary>
    /// From the end of a drag until the frame after the server has sent the section's charts anew. The event is the one
    /// that a drag raises.
    /// </summary>
    private const string Zoom = """
        async ([section, low, high]) => {
            const charts = [...document.querySelectorAll(`${section} .js-plotly-plot`)];
            const redrawn = charts.map((chart, i) =>
                new Promise(done => chart.once(i ? 'plotly_afterplot' : 'plotly_react', done)));
            const start = performance.now();
            Plotly.relayout(charts[0], { 'xaxis.range[0]': low, 'xaxis.range[1]': high });
            await Promise.all(redrawn);
            await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
            return performance.now() - start;
        }
        """;

    private const string NewestShownS = "document.querySelector('#live .js-plotly-plot')?._fullData?.[0].x.at(-1) ?? 0";

    public string Name => "pages";

    public string Description =>
        "An hour of 12 channels, the live trace and a survey of 200 records, in chromium. [TOOL] serves the last.";

    public async Task<bool> RunAsync(IReadOnlyList<string> arguments)
    {
        using var folder = new TempFolder();
        var survey = Survey.Create(folder.Root);
        var record = WriteHour(survey);
        await using var server = await SurveyServer.StartAsync(
            survey, new() { Urls = "http://127.0.0.1:0", Log = Console.Error });
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Needs.FindProgram("chromium"), Args = ["--disable-gpu", "--disable-quic"] });
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1360, Height = 900 } });
        page.SetDefaultTimeout(PatienceMs);

        async Task<double> OpenAsync()
        {
            await page.GotoAsync("about:blank");
            var watch = Stopwatch.StartNew();
            await page.GotoAsync(server.Links[0] + record.Page());
            await page.WaitForFunctionAsync(AreDrawn);
            return watch.Elapsed.TotalMilliseconds;
        }

        var cpu = Environment.CpuUsage.TotalTime;
        Console.WriteLine(Invariant($"First opening, with the analysis and a cold server and browser: {await OpenAsync():0} ms; ")
            + Invariant($"server CPU {(Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds:0} ms"));
        bool[] met =
        [
            await MeasureAsync("Opening the analysed hour in a fresh page", 2000, _ => OpenAsync()),
            await MeasureAsync(
                "Zooming history and spectrogram", 200, i => ZoomAsync(page, "#history", 100 + i, 3000 - (400 * i))),
            await MeasureAsync("Zooming the spectra", 200, i => ZoomAsync(page, "#spectrum", -0.5, 1.2 - (0.1 * i))),
            await MeasureLagAsync(page, server),
        ];
        await server.Station.DisposeAsync();

        // Its records take a minute to simulate, so they are kept between runs.
        var large = Path.Combine(Path.GetTempPath(), "ambientvib-pages");
        return await new LargeSurveyPages(page, arguments.Count > 0 ? arguments[0] : null).MeasureAsync(large)
            && met.All(isMet => isMet);
    }

    private static RecordFolder WriteHour(Survey survey)
    {
        var channels = new[] { 25, 18, 12, 6 }.SelectMany(floor =>
            DirectRecording.Of(new(DemoTower.Structure, seed: 1), DemoTower.RoofMount with { Floor = floor }, 3600, floor, 200)
                .Channels.Select(channel => channel with { Name = $"floor{floor}-{channel.Name}" }));
        var building = survey.AddBuilding("Tower", Cli.Demo.DemoBuildingFile.TextOf(DemoTower.Building));
        var record = building.AddVisit(new(new(2026, 1, 1))).BeginRecord("hour.mseed", new());
        RecordingWriter.Write(record.PathOf(new("hour.mseed", null)), new Recording([.. channels]), WrittenFormat.MiniSeed3);
        record.Seal();
        return record;
    }

    private static async Task<double> ZoomAsync(IPage page, string section, double low, double high)
    {
        await page.WaitForFunctionAsync(
            $"() => document.querySelector('{section} .js-plotly-plot')._ev.listenerCount('plotly_relayout') > 0");
        return await page.EvaluateAsync<double>(Zoom, new object[] { section, low, high });
    }

    private static async Task<bool> MeasureAsync(string what, double targetMs, Func<int, Task<double>> onceMs)
    {
        List<double> timesMs = [];
        var cpu = Environment.CpuUsage.TotalTime;
        for (var round = 0; round < Rounds; round++)
            timesMs.Add(await onceMs(round));
        var cpuMs = (Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds / Rounds;
        timesMs.Sort();
        Console.WriteLine(Invariant($"{what}: median {timesMs[Rounds / 2]:0} ms, worst {timesMs[^1]:0} ms ")
            + Invariant($"(target {targetMs} ms); server CPU {cpuMs:0} ms each"));
        return timesMs[Rounds / 2] <= targetMs;
    }

    /// <summary>The recorder's time less that of the newest sample on the screen, at instants that fall between frames.</summary>
    private static async Task<bool> MeasureLagAsync(IPage page, SurveyServer server)
    {
        const int Looks = 100, LookMs = 137;
        const double TargetS = 1, WarmUpS = 5;
        await page.GotoAsync($"{server.Links[0]}field?building=tower");
        await page.GetByLabel("The building was finished").CheckAsync();
        await page.GetByLabel("Node").SelectOptionAsync(NodeChoices.Simulated);
        await page.GetByText("Check the sensor").ClickAsync();
        await page.GetByText("Start recording").ClickAsync();
        await page.WaitForFunctionAsync($"() => ({NewestShownS}) > {WarmUpS}");

        var session = server.Station.Run.Session;
        List<double> lagsS = [];
        for (var look = 0; look < Looks; look++)
        {
            // The status is up to a quarter of a second old, so the instant at which it changes is waited for.
            await Task.Delay(LookMs);
            var stale = session.Status;
            while (ReferenceEquals(stale, session.Status))
                await Task.Delay(1);
            var nowS = session.Status.ElapsedS;
            lagsS.Add(nowS - await page.EvaluateAsync<double>(NewestShownS));
        }

        lagsS.Sort();
        Console.WriteLine(
            Invariant($"Lag of the live trace: median {lagsS[Looks / 2]:0.00} s, worst {lagsS[^1]:0.00} s (target 1 s)"));
        return lagsS[^1] <= TargetS;
    }
}
