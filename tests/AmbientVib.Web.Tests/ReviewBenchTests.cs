using System.Text.RegularExpressions;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;
using AmbientVib.Web.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace AmbientVib.Web.Tests;

[Collection(nameof(Chromium))]
public sealed class ReviewBenchTests
{
    private const string Block = "name = 'Block'\nsystem = 'rc-wall'\nheight_m = 60\nstoreys = 20";

    [FactNeeding("chromium")]
    public async Task A_reviewer_signs_off_ten_records_by_keyboard_alone_and_must_confirm_the_one_that_breaks_the_trend()
    {
        const int Odd = 12;
        await using var served = await Served.StartAsync();
        var building = served.Survey.AddBuilding("Block", Block);
        var stages = Enumerable.Range(8, 10).ToList();
        foreach (var storeys in stages)
        {
            var rateHz = (storeys == Odd ? 200.0 : 280) / storeys;
            Served.AddRecord(building, new(new(2026, 1, storeys)) { StoreysBuilt = storeys }, rateHz);
        }

        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/review");
        await page.SeeAsync("Next unreviewed");

        foreach (var storeys in stages)
        {
            await page.Keyboard.PressAsync("n");
            await page.SeeAsync($"2026-01-{storeys:00}", within: "h1");
            await Expect(page.Locator(".busy")).ToBeEmptyAsync();
            await page.Keyboard.PressAsync("s");
            await Expect(page.Locator("#signing input:focus")).ToHaveCountAsync(1);
            if (storeys == Odd)
            {
                await page.SeeAsync("breaks the trend", within: "#signing");
                await page.Keyboard.PressAsync("Enter");
                await page.SeeAsync("tick the box", within: ".alert");
            }

            if (await page.Locator("#signing [type=checkbox]").CountAsync() > 0)
            {
                await page.Keyboard.PressAsync("Space");
                await page.Keyboard.PressAsync("Tab");
            }

            if (storeys == stages[0])
                await page.Keyboard.TypeAsync("Kim Sarang");
            await page.Keyboard.PressAsync("Enter");
            await page.SeeAsync("Signed off by Kim Sarang", within: "#sign-off");
            await Expect(page.Locator("#signing")).ToHaveCountAsync(0);
        }

        await page.Keyboard.PressAsync("n");
        await Expect(page.Locator("#records .tag.good")).ToHaveCountAsync(10);
        Assert.Equal(
            Enumerable.Repeat("signed", 20), (await served.CompareAsync()).Select(row => row.GetProperty("review").GetString()));
    }

    [FactNeeding("chromium")]
    public async Task The_spectrum_and_the_decisions_share_one_screen_and_single_keys_work_them()
    {
        await using var served = await Served.StartAsync();
        var record = Served.AddRecord(served.Survey.AddBuilding("Block", Block), new(new(2026, 1, 5)) { StoreysBuilt = 15 });
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/{record.Page()}");
        await page.SeeAsync("fitted curve", within: "#spectrum");
        foreach (var part in new[] { "#spectrum .chart", "#peak h2", "#peak fieldset", "#sign-off" })
            await Expect(page.Locator(part)).ToBeInViewportAsync(new() { Ratio = 1 });

        await page.Keyboard.PressAsync("k");
        await Expect(page.Locator("#peak h2")).ToHaveTextAsync(new Regex(@"at (1\.9|2\.0)"));
        await page.SeeAsync("highest MAC 0.0", within: "#peak");
        foreach (var (key, entry) in new[] { ("r", "1. Rejected"), ("u", "2. Undid entry 1"), ("a", "3. Accepted") })
        {
            await page.Keyboard.PressAsync(key);
            await page.SeeAsync(entry, within: "#decisions");
        }

        await page.Keyboard.PressAsync("3");
        await page.Keyboard.PressAsync("l");
        await page.SeeAsync("singular values (log scale)", within: "#spectrum");
        await page.WaitForFunctionAsync(
            "() => document.querySelector('#spectrum .js-plotly-plot')._fullLayout.xaxis.type == 'linear'");
        await page.RequireUsableAsync("stabilisation");

        await page.GetByLabel("Method").SelectOptionAsync("Decomposition");
        await page.TypeIntoAsync("Factor", "1,4");
        await page.PressAsync("Analyse again");
        await page.SeeAsync("(× 1.4): 1.1", within: "#periods");
        Assert.Equal(Modal.IdentificationMethod.Decomposition, record.ReadSetup().Value.Method);

        var english = await chromium.OpenAsync(page.Url);
        await page.FollowAsync("한국어");
        await page.PressAsync("기각");
        await page.SeeAsync("기각", within: "#decisions li:first-child");
        await english.PressAsync("Accept");
        await english.SeeAsync("changed in another tab");
    }

    [FactNeeding("chromium")]
    public async Task A_sign_off_needs_a_name_shows_as_stale_everywhere_after_a_change_and_leaves_a_trace_when_withdrawn()
    {
        await using var served = await Served.StartAsync();
        var building = served.Survey.AddBuilding("Block", Block);
        var record = Served.AddRecord(building, new(new(2026, 1, 5)) { IsFinished = true });
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/{record.Page()}");
        await page.PressAsync("Sign off…");
        await page.PressAsync("Sign off");
        await page.SeeAsync("needs a name", within: ".alert");
        await page.SignOffAsync("Kim");
        await Expect(page.Button("Reject")).ToBeDisabledAsync();

        await page.GotoAsync($"{served.Url}/{building.Page()}/edit");
        await page.TypeIntoAsync("Full height (m)", "58");
        await page.PressAsync("Save");
        await page.SeeAsync("the height was 60 m and is now 58 m", within: "#visits");
        await RequireStaleAsync(page, served, record, "now 58 m");

        await page.SignOffAsync("Kim");
        var file = record.PathOf(new("roof.csv", null));
        await File.WriteAllLinesAsync(file, (await File.ReadAllLinesAsync(file))[..^50]);
        await RequireStaleAsync(page, served, record, "the recording 'roof.csv' changed");

        await page.PressAsync("Withdraw…");
        await page.TypeIntoAsync("Your name", "Lee");
        await page.PressAsync("Withdraw");
        await Expect(page.Locator("#decisions li")).ToContainTextAsync(["Lee", "report-2.html", "report-1.html"]);
        Assert.Equal("none", (await served.CompareAsync())[0].GetProperty("review").GetString());
    }

    [FactNeeding("chromium", Needs.SharedData)]
    public async Task A_ground_channel_gives_a_ratio_with_its_coherence_and_an_earthquake_takes_no_factor()
    {
        await using var served = await Served.StartAsync();
        using var house = File.OpenRead(Repository.SharedData("houses/kyoto-s-ew.csv"));
        using var upload = await Upload.ReceiveAsync(served.Survey, [new("house.csv", house.Length, () => house)]);
        var record = served.Survey.AddBuilding("House", "height_m = 7").AddVisit(new(new(2026, 1, 5)) { IsFinished = true })
            .AddRecord(upload, new() { Files = upload.Files });
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/{record.Page()}");

        await page.PressAsync("Top over base");
        await page.SeeAsync("/ ground", within: "#spectrum");
        await page.SeeAsync("Coherence", within: "#spectrum .y2title");
        await page.RequireUsableAsync("ratio");
        await page.GetByLabel("Kind of record").SelectOptionAsync("Earthquake");
        await page.PressAsync("Analyse again");

        await Expect(page.GetByLabel("Factor")).ToHaveAttributeAsync("placeholder", "1");
        Assert.Empty(Surveys.Campaign.SurveyMeasurements.Of(served.Survey, new()).Rows);
    }

    private static async Task RequireStaleAsync(IPage page, Served served, RecordFolder record, string change)
    {
        await page.FollowAsync("Survey");
        await page.SeeAsync("sign-off stale", within: ".tiles");
        var csv = await (await page.APIRequest.GetAsync($"{served.Url}/download/comparison.csv")).TextAsync();
        Assert.Contains(",stale,", csv);
        Assert.DoesNotContain("reviewed", csv);
        Assert.Equal("stale", (await served.CompareAsync())[0].GetProperty("review").GetString());
        await page.GotoAsync($"{served.Url}/{record.Download("report.html")}");
        await page.SeeAsync(change, within: ".verdict .serious:has-text('stale')");
        await page.GotoAsync($"{served.Url}/{record.Page()}");
        await page.SeeAsync(change, within: "#sign-off");
    }
}
