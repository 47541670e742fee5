using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AmbientVib.TestSupport.SiteRecords;
using AmbientVib.Web.Tests.Support;
using static System.FormattableString;
using static AmbientVib.Packaging.Tests.Laptops;

namespace AmbientVib.Packaging.Tests;

/// <summary>The programs in the archives as processes of their own, the Windows one under Wine.</summary>
public sealed class ArchiveTests(Laptops laptops) : IClassFixture<Laptops>, IDisposable
{
    private const string Wine = "wine";

    private static readonly string[] OnAnyPort = ["--urls", "http://127.0.0.1:0", "--json"];

    private readonly TempFolder folder = new();

    public static TheoryData<string> Runtimes => [Windows, Linux];

    public void Dispose() => folder.Dispose();

    [TheoryNeeding(Archives, Needs.Linux, Wine)]
    [MemberData(nameof(Runtimes))]
    public async Task The_manual_the_licences_and_the_examples_lie_beside_the_program(string runtime)
    {
        var root = await laptops.FolderAsync(runtime);

        var periods = (await laptops.RunAsync(runtime, root, "periods", "examples/block-a.toml", "--json")).Json["periods"];

        Assert.Contains(periods.AsArray(), period => (string)period["formula"] == "kang-2011" && (double?)period["periodS"] > 0);
        Assert.Equal(File.ReadAllText(Repository.File("LICENSE")), File.ReadAllText(Path.Combine(root, "LICENSE")));
        Assert.Matches(
            @"(?s)Microsoft\.NETCore\.App\.Runtime.*Tomlyn/\S+\s+Alexandre Mutel\s+Licence: BSD-2-Clause",
            File.ReadAllText(Path.Combine(root, "THIRD-PARTY-NOTICES.txt")));
        var links = Regex.Matches(File.ReadAllText(Path.Combine(root, "README.md")), @"\]\((?!https?:|#)([^)#]+)");
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.True(Path.Exists(Path.Combine(root, link.Groups[1].Value)), link.Value));
    }

    [TheoryNeeding(Archives, Needs.Linux, Wine, "chromium")]
    [MemberData(nameof(Runtimes))]
    public async Task The_demo_finds_its_towers_periods_and_a_record_of_its_survey_is_signed_in_the_pages(string runtime)
    {
        var demo = (await laptops.RunAsync(runtime, folder.Root, "demo", "--out", "시범 조사", "--json")).Json;

        var truth = demo["truth"].AsArray();
        Assert.Equal(2, truth.Count);
        Assert.All(truth, sway => Assert.Equal(1, (double)sway["foundPeriodS"] / (double)sway["truePeriodS"], 0.01));
        Assert.Contains("true periods", File.ReadAllText(folder.PathOf("시범 조사/demo-report.html")));

        // One record is enough, and each costs an analysis.
        var building = KeepFirstFolder(folder.PathOf("시범 조사/buildings"));
        var visit = KeepFirstFolder(Path.Combine(building, "visits"));
        var route = string.Join('/', new[] { building, visit, KeepFirstFolder(visit) }.Select(Path.GetFileName));
        using var server = await laptops.StartAsync(runtime, folder.Root, ["serve", "시범 조사", .. OnAnyPort]);
        var url = (string)(await server.AnnouncementAsync())["urls"][0];
        await using (var chromium = await Chromium.StartAsync())
        {
            var page = await chromium.OpenAsync($"{url}review/{route}");
            var periodS = await page.NumberInAsync("#periods b");
            await page.Locator(".js-plotly-plot").First.WaitForAsync();
            await page.SignOffAsync("검토자");
            var report = await page.Context.RunAndWaitForPageAsync(() => page.FollowAsync(PageSteps.Words("page.report")));
            await report.SeeAsync("검토자", within: ".title-block");
            Assert.Equal(periodS, await report.NumberInAsync(".headline"), 0.001);
            var workbook = await page.APIRequest.GetAsync($"{url}download/survey.xlsx");
            using var parts = new ZipArchive(new MemoryStream(await workbook.BodyAsync()));
            Assert.NotNull(parts.GetEntry("xl/workbook.xml"));
        }

        Assert.Equal(new(0, "", ""), await server.InterruptAsync());
    }

    [FactNeeding(Archives, Needs.Linux, Wine)]
    public async Task Windows_analyses_a_path_with_spaces_and_Hangul_as_Linux_does_and_answers_in_Korean()
    {
        const double FrequencyHz = 2, RateHz = 50;
        var signals = new Synthetic(1, RateHz, 900);
        var roof = signals.Mix((1, signals.Noise(1)), (20, signals.Mode(FrequencyHz, 0.01)));
        Directory.CreateDirectory(folder.PathOf("판교 현장"));
        var path = folder.Write(
            "판교 현장/101동 옥상.csv", "time (s),x\n" + string.Concat(roof.Select((x, i) => Invariant($"{i / RateHz},{x}\n"))));

        var onLinux = await laptops.RunAsync(Linux, folder.Root, "analyze", path, "--json");
        var onWindows = await laptops.RunAsync(Windows, folder.Root, "analyze", $"Z:{path.Replace('/', '\\')}", "--json");
        var inKorean = await laptops.RunAsync(
            Windows, folder.Root, "analyze", @"판교 현장\*.CSV", "--report", @"결과 폴더\보고서 1.html", "--lang", "ko");
        var missing = await laptops.RunAsync(Windows, folder.Root, "analyze", "없는 파일.csv", "--lang", "ko");

        Assert.Equal(FrequencyHz, FundamentalHz(onWindows), 0.01 * FrequencyHz);
        Assert.Equal(FundamentalHz(onLinux), FundamentalHz(onWindows), 1e-4);
        Assert.Equal((0, 2), (inKorean.ExitStatus, missing.ExitStatus));
        Assert.Contains("주기", inKorean.Out);
        Assert.Contains("101동 옥상.csv", File.ReadAllText(folder.PathOf("결과 폴더/보고서 1.html")));
        Assert.Matches("없는 파일.csv: .*없습니다", missing.Error);

        static double FundamentalHz(Finished run) => (double)Assert.Single(run.Json["fundamentals"].AsArray())["frequencyHz"];
    }

    [TheoryNeeding(Archives, Needs.Linux, Wine)]
    [MemberData(nameof(Runtimes))]
    public async Task A_recording_from_the_simulator_can_be_read_while_it_grows_and_is_whole_after_Ctrl_C(string runtime)
    {
        const double CountsPerG = 256_000;
        var file = new FileInfo(folder.PathOf("옥상 1.mseed"));
        using var node = await laptops.StartAsync(runtime, folder.Root, "simulate", "--listen", "127.0.0.1:0", "--json");
        var address = (string)(await node.AnnouncementAsync())["address"];

        using var recorder = await laptops.StartAsync(
            runtime, folder.Root, "record", "--node", address, "--out", file.Name, "--wait", "120", "--json");
        await Running.UntilAsync(() => new FileInfo(file.FullName) is { Exists: true, Length: > 4096 });
        var early = await VerticalAsync();
        var sensor = (await recorder.InterruptAsync()).Json["nodes"][0]["sensors"][0];
        var whole = await VerticalAsync();

        Assert.Equal(((int)sensor["samples"], 0), ((int)whole["samples"], (int)whole["gaps"]));
        Assert.InRange((int)early["samples"], 1, (int)whole["samples"]);
        Assert.Equal(1, (double)whole["max"] / CountsPerG, 0.005);
        Assert.Equal(0, (await node.InterruptAsync()).ExitStatus);

        async Task<JsonNode> VerticalAsync() =>
            (await laptops.RunAsync(runtime, folder.Root, "info", file.Name, "--json")).Json["channels"][2];
    }

    [FactNeeding(Archives, Needs.Linux, Wine, "script")]
    public async Task A_Korean_console_shows_Hangul_and_keeps_its_code_page()
    {
        var root = await laptops.FolderAsync(Windows);

        using var console = laptops.Start(
            root, "script", "-qec", "wine cmd /c 'chcp 949 & ambientvib 분석 --lang ko & chcp'", "/dev/null");
        var shown = (await console.EndAsync()).Out;

        Assert.Matches("(?s)분석.*명령은.*없습니다.*code page: 949", shown);
    }

    [TheoryNeeding(Archives, Needs.Linux, Wine, "chromium")]
    [MemberData(nameof(Runtimes))]
    public async Task The_launcher_starts_a_survey_and_opens_the_browser_on_its_pages(string runtime)
    {
        var launcher = Path.Combine(await laptops.FolderAsync(runtime), "open-pages");
        string[] command = runtime == Windows
            ? [Wine, "cmd", "/c", "call", $"Z:{launcher}.cmd".Replace('/', '\\')]
            : [$"{launcher}.sh"];
        File.Delete(laptops.BrowserLog);

        using var server = laptops.Start(folder.Root, [.. command, "판교 현장", .. OnAnyPort]);
        var url = (string)(await server.AnnouncementAsync())["urls"][0];
        await Running.UntilAsync(() => File.Exists(laptops.BrowserLog));

        Assert.Equal(url, File.ReadAllText(laptops.BrowserLog).Trim());
        Assert.True(File.Exists(folder.PathOf("판교 현장/survey.toml")));
        await using var chromium = await Chromium.StartAsync();
        await (await chromium.OpenAsync(url)).SeeAsync("판교 현장", within: "body");
    }

    private static string KeepFirstFolder(string parent)
    {
        var folders = Directory.GetDirectories(parent).Order(StringComparer.Ordinal).ToList();
        foreach (var other in folders.Skip(1))
            Directory.Delete(other, recursive: true);
        return folders[0];
    }
}
