using System.Globalization;
using System.Text.RegularExpressions;
using AmbientVib.Cli.Demo;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;
using AmbientVib.Web.Tests.Support;
using Microsoft.Playwright;
using static AmbientVib.Web.Tests.Support.PageSteps;
using static Microsoft.Playwright.Assertions;

namespace AmbientVib.Web.Tests;

/// <summary>The crew's and the reviewer's way through the pages, at both widths and in both languages.</summary>
[Collection(nameof(Chromium))]
public sealed class JourneyTests
{
    /// <summary>Notes when each tone and each pulse is set to come.</summary>
    private const string BeatSpy = """
        window.tones = [];
        const start = OscillatorNode.prototype.start, animate = Element.prototype.animate;
        OscillatorNode.prototype.start = function (at) { tones.push(at); start.call(this, at); };
        Element.prototype.animate = function (frames, timing) {
            window.pulseMs = timing.duration;
            return animate.call(this, frames, timing);
        };
        """;

    [TheoryNeeding("chromium")]
    [InlineData(true, "ko")]
    [InlineData(false, "en")]
    public async Task A_crew_goes_from_the_simulated_node_to_a_confirmed_period_though_its_browser_closes(
        bool isPhone, string language)
    {
        const double WatchedSpeed = 4;
        await using var served = await Served.StartAsync(
            new() { QuickSpeed = 100, WatchedSpeed = WatchedSpeed, RequiresToken = true });
        var name = language == "ko" ? "101동" : "Block 101";
        var building = served.Survey.AddBuilding(name, DemoBuildingFile.TextOf(DemoTower.Building with { Name = name }));
        served.Survey.SaveProject(new("A-12", "B", "C"), served.Survey.ReadProject().Revision);
        var truth = VirtualStructure.OfWalls(new Visit(default) { StoreysBuilt = 14 }.StageOf(building.Read()));
        using var spoken = Language.Use(language);
        await using var chromium = await Chromium.StartAsync();

        var page = await chromium.OpenAsync(served.Server.Links[0], isPhone);
        await page.FollowAsync(name);
        await page.FollowAsync(Words("page.measure"));
        await page.TypeIntoAsync(Words("page.storeys-built"), "14");
        await page.GetByLabel(Words("page.node")).SelectOptionAsync("simulated-quick");
        var plan = await page.Locator("#place svg").BoundingBoxAsync();
        await page.Locator("#place svg")
            .ClickAsync(new() { Position = new() { X = 0.62f * plan.Width, Y = 0.33f * plan.Height } });
        await Expect(page.Locator("#place .sensor")).ToHaveCountAsync(1);
        var xM = double.Parse(await page.GetByLabel("x (m)").InputValueAsync(), CultureInfo.InvariantCulture);
        Assert.InRange(xM, 1, 8);
        await page.RequireUsableAsync("field");
        await page.PressAsync(Words("page.check-sensor"));
        await Expect(page.Locator(".call.good")).ToBeVisibleAsync();
        await page.RequireUsableAsync("preflight");
        await page.Locator(".field button.primary").ClickAsync();
        await page.Locator("#photos input:enabled").SetInputFilesAsync(Repository.File("docs/images/building.png"));
        await Expect(page.Locator("#photos img")).ToHaveCountAsync(1);
        await page.Context.CloseAsync();

        page = await chromium.OpenAsync(
            served.Server.Links[0].Replace("/?", "/field?", StringComparison.Ordinal), isPhone, BeatSpy);
        await page.SeeAsync(Words("page.live.enough"));
        await Expect(page.Locator("#live .scatterlayer .trace")).ToHaveCountAsync(4);
        await page.RequireUsableAsync("live");
        var trueS = truth.Fundamental(VirtualModeKind.X).PeriodS;
        Assert.Equal(1, await page.NumberInAsync("#period-x b") / trueS, tolerance: 0.02);
        Assert.Equal(1, await page.NumberInAsync("#period-y b") / truth.Fundamental(VirtualModeKind.Y).PeriodS, tolerance: 0.02);

        await page.PressAsync(Words("page.push.start", ("direction", "x")));
        await page.Locator("#beat[data-phase=Pushing]").WaitForAsync();
        await page.RequireUsableAsync("push");
        await page.SeeAsync(Words("page.push.confirmed"), within: "#period-x");
        Assert.Equal(1, await page.EvaluateAsync<double>("tones.at(-1) - tones.at(-2)") * WatchedSpeed / trueS, tolerance: 0.02);
        Assert.Equal(1, await page.EvaluateAsync<double>("pulseMs / 1000") * WatchedSpeed / trueS, tolerance: 0.02);
        Assert.Equal(1, await page.NumberInAsync("#verdict strong") / trueS, tolerance: 0.02);
        Assert.True(await page.Locator("#verdict strong").EvaluateAsync<bool>(
            "line => line.offsetHeight < 1.5 * parseFloat(getComputedStyle(line).lineHeight)"));
        await page.RequireUsableAsync("verdict");

        await page.PressAsync(Words("page.stop"));
        await page.FollowAsync(Words("page.review-recording"));
        await page.SeeAsync(Words("page.push.confirmed"), within: "#periods");
        await page.SeeAsync(Words("record-simulated"));
        await page.RequireUsableAsync("recorded");
        var report = await page.Context.RunAndWaitForPageAsync(() => page.FollowAsync(Words("page.report")));
        await Expect(report.Locator(".site img, .site .sensor")).ToHaveCountAsync(2);
        await report.RequireUsableAsync("report");
        Assert.InRange(await BodyPagesAsync(report), 3, 5);
        foreach (var address in new[] { "", building.Page(), building.Visits[0].Page(), $"{building.Page()}/edit", "review" })
        {
            await page.GotoAsync($"{served.Url}/{address}");
            await page.Locator("#project, #visits, #seismic, .list li").First.WaitForAsync();
            await page.RequireUsableAsync($"after-{address.Split('/')[^1]}");
        }

        var row = (await served.CompareAsync())[0];
        Assert.Equal((14, "confirmed"), (row.GetProperty("storeys").GetInt32(), row.GetProperty("resonance").GetString()));
        Assert.True(row.GetProperty("simulated").GetBoolean());
        Assert.Equal(1, row.GetProperty("ambientPeriodS").GetDouble() / trueS, tolerance: 0.02);
    }

    [TheoryNeeding("chromium", Needs.SharedData)]
    [InlineData(true, "ko", "<b>2층</b> & 주택")]
    [InlineData(false, "en", "<img src=x onerror=alert(1)> & <a href='https://example.invalid'>")]
    public async Task A_reviewers_pick_of_a_house_outlives_a_restart_and_reaches_the_signed_report_and_compare(
        bool isPhone, string language, string markup)
    {
        const double PublishedS = 0.35;
        var house = Repository.SharedData("houses/kyoto-s-ew.csv");
        await using var served = await Served.StartAsync();
        served.Survey.SaveProject(new(markup, markup), served.Survey.ReadProject().Revision);
        using var spoken = Language.Use(language);
        await using var chromium = await Chromium.StartAsync();

        var page = await chromium.OpenAsync($"{served.Url}/review", isPhone);
        await page.DropAsync(house);
        await page.TypeIntoAsync(Words("page.building.new-name"), markup);
        await page.TypeIntoAsync(Words("page.full-height"), "7");
        await page.GetByLabel(Words("page.finished")).CheckAsync();
        await page.Locator("#import [type=date]").FillAsync("2025-03-04");
        await page.RequireUsableAsync("import");
        await page.PressAsync(Words("page.import.store", ("count", 1)));
        Assert.Equal(1, await page.NumberInAsync("#periods b") / PublishedS, tolerance: 0.06);
        await page.SeeAsync(Words("page.chart.fit"), within: "#spectrum");
        await page.RequireUsableAsync("review");

        var (from, to) = (await page.PointAtAsync("#history", 100), await page.PointAtAsync("#history", 160));
        await page.Mouse.MoveAsync(from.X, from.Y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 3 });
        await page.Mouse.UpAsync();
        await Expect(page.GetByLabel(Words("page.range.from", ("unit", "s")))).ToHaveValueAsync(new Regex("^(9[789]|10[012])"));
        await page.WaitForFunctionAsync(
            "() => [...document.querySelectorAll('#history .js-plotly-plot')]"
            + ".every(chart => chart._fullLayout.xaxis.range[0] > 90)");
        await page.PressAsync(Words("page.exclude"));
        await Expect(page.Locator("#decisions li")).ToHaveCountAsync(1);

        var other = await chromium.OpenAsync(page.Url);
        await other.Button(Words("page.reject")).WaitForAsync();
        var formulasBefore = await page.Locator("#formulas").InnerTextAsync();
        var secondHz = await page.NumberInAsync("#peaks > .scroll tbody tr:last-child button");
        var peak = await page.PointAtAsync("#spectrum", secondHz);
        await page.Mouse.MoveAsync(peak.X, peak.Y);
        await page.Locator("#spectrum .spikeline").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await page.Mouse.ClickAsync(peak.X, peak.Y);
        await page.SeeAsync(Words("page.peak", ("frequencyHz", secondHz)));
        await page.TypeIntoAsync(Words("page.decision-note"), markup);
        await page.PressAsync(Words("page.fundamental"));
        await page.SeeAsync(Words("review.reviewed"), within: "#periods");
        await Expect(page.Locator("#formulas")).Not.ToHaveTextAsync(formulasBefore, new() { UseInnerText = true });

        await other.PressAsync(Words("page.reject"));
        await other.SeeAsync(Words("changed-meanwhile"));
        await other.SeeAsync(markup, within: "#decisions");
        await other.Context.CloseAsync();
        await page.PressAsync(Words("word.torsion"));
        await Expect(page.Locator("#decisions li")).ToHaveCountAsync(3);
        await page.Locator("#decisions button").First.ClickAsync();
        await page.SeeAsync(Words("review.did.undo", ("number", 3)), within: "#decisions");
        await page.SignOffAsync(markup);

        var path = new Uri(page.Url).AbsolutePath;
        await page.Context.CloseAsync();
        await served.RestartAsync();
        page = await chromium.OpenAsync(served.Url + path, isPhone);
        Assert.Equal(1 / secondHz, await page.NumberInAsync("#periods b"), tolerance: 0.001);
        await page.RequireUsableAsync("signed");
        var report = await page.Context.RunAndWaitForPageAsync(() => page.FollowAsync(Words("page.report")));
        await report.SeeAsync(markup, within: ".title-block div:last-child");
        await report.SeeAsync(markup, within: "#decisions");
        Assert.Equal(1 / secondHz, await report.NumberInAsync(".headline"), tolerance: 0.001);
        Assert.Equal(1, await report.NumberInAsync("#picks td:nth-child(2)") / PublishedS, tolerance: 0.06);
        await report.RequireUsableAsync("issued");

        var row = Assert.Single(await served.CompareAsync());
        Assert.Equal(("signed", "2025-03-04"), (row.GetProperty("review").GetString(), row.GetProperty("visit").GetString()));
        Assert.Equal(1 / secondHz, row.GetProperty("ambientPeriodS").GetDouble(), tolerance: 1e-4);
        Assert.Equal(await File.ReadAllBytesAsync(house), await File.ReadAllBytesAsync(row.GetProperty("recording").GetString()));
    }

    [FactNeeding("chromium")]
    public async Task The_demo_estate_shows_its_forecast_its_odd_visit_and_its_forces_and_takes_a_wall_and_seismic_inputs()
    {
        await using var served = await Served.StartAsync(make: DemoSurvey.Write);
        var trueS = VirtualStructure.OfWalls(served.Survey.Building("block-b").Read()).Fundamental(VirtualModeKind.X).PeriodS;
        await using var chromium = await Chromium.StartAsync();

        var page = await chromium.OpenAsync(served.Url, isPhone: true);
        await page.SeeAsync("26 periods of 4 buildings");
        await Expect(page.Locator(".tiles .card", new() { HasText = "simulated" })).ToHaveCountAsync(4);
        await Expect(page.Locator(".scatterlayer .point")).Not.ToHaveCountAsync(0);
        await page.RequireUsableAsync("survey");
        await page.GetByLabel("Sort by").SelectOptionAsync("Height");
        await Expect(page.Locator(".tiles h2")).ToHaveTextAsync(["Block A", "Block B", "Block C", "Block D"]);
        await page.GetByLabel("Sort by").SelectOptionAsync("Unsigned");
        await Expect(page.Locator(".tiles h2")).ToHaveTextAsync(["Block B", "Block A", "Block C", "Block D"]);
        await page.GetByLabel("Search").FillAsync("less STIFFNESS");
        await Expect(page.Locator(".tiles h2")).ToHaveTextAsync(["Block B"]);

        await page.FollowAsync("Block B");
        await Expect(page.Locator("#visits tr", new() { HasText = "breaks the trend" })).ToContainTextAsync("44.8");
        await page.SeeAsync("KDS 41 17 00, other structures", within: "#growth");
        await page.RequireUsableAsync("building");
        var interval = (await page.Locator("#forecast .figure.x b + span").InnerTextAsync()).Split(' ');
        Assert.InRange(
            trueS,
            double.Parse(interval[0], CultureInfo.InvariantCulture),
            double.Parse(interval[2], CultureInfo.InvariantCulture));

        await page.FollowAsync("Edit");
        await page.PressAsync("Add a wall");
        var walls = served.Survey.Building("block-b").Read().Walls.Count + 1;
        await page.TypeIntoAsync($"Wall {walls}: y (m)", "-5");
        await Expect(page.Locator(".drawing .wall")).ToHaveCountAsync(walls);
        await page.GetByLabel("Design code").SelectOptionAsync("eurocode-8");
        await page.GetByLabel("Ground type").SelectOptionAsync("C");
        await page.TypeIntoAsync("Ground acceleration", "0,16");
        await page.TypeIntoAsync("Response factor", "3.6");
        await page.RequireUsableAsync("edit");
        await page.PressAsync("Save");
        await page.FollowAsync("Model and forces");
        await page.PressAsync("Forces");
        await page.SeeAsync("Base shear");
        await page.SeeAsync("Eurocode 8");
        await page.RequireUsableAsync("forces");
        var saved = served.Survey.Building("block-b");
        Assert.Equal((-5, 3.6), (saved.Read().Walls[^1].YM, saved.Read().Seismic.Spectrum.ResponseFactor));
        Assert.Contains("ground_acceleration_g = 0.16", saved.ReadText().Value);

        var links = await page.Locator("a[href^=download]").EvaluateAllAsync<string[]>("links => links.map(link => link.href)");
        foreach (var link in links.Append($"{served.Url}/download/survey.xlsx").Append($"{served.Url}/download/comparison.html"))
            await Expect(await page.APIRequest.GetAsync(link)).ToBeOKAsync();

        page = await chromium.OpenAsync($"{served.Url}/{saved.Page()}");
        await page.SeeAsync("trend", within: "#growth");
        await page.RequireUsableAsync("building");
        await page.Locator("#visits tr:last-child a.name").First.ClickAsync();
        await page.SeeAsync("fitted curve", within: "#spectrum");
        await page.Keyboard.PressAsync("e");
        await page.SeeAsync(saved.Visits[^2].Id, within: "#spectrum");
        await page.RequireUsableAsync("bench");
    }

    /// <summary>Printed on A4, without the appendix.</summary>
    private static async Task<int> BodyPagesAsync(IPage report)
    {
        await report.AddStyleTagAsync(new() { Content = ".appendix, .appendix ~ * { display: none }" });
        return Regex.Count(
            System.Text.Encoding.Latin1.GetString(await report.PdfAsync(new() { Format = "A4" })), @"/Type /Page\b");
    }
}
