using System.Diagnostics;
using AmbientVib.Web.Tests.Support;
using static AmbientVib.Web.Tests.Support.PageSteps;
using static Microsoft.Playwright.Assertions;

namespace AmbientVib.Web.Tests;

[Collection(nameof(Chromium))]
public sealed class ProgressTests
{
    /// <summary>The last recording is a pipe, so its analysis waits until the test has looked at the pages.</summary>
    [FactNeeding("chromium", Needs.Linux)]
    public async Task A_new_survey_shows_its_progress_and_can_be_used_meanwhile_but_ranks_nothing_until_all_is_analysed()
    {
        await using var served = await Served.StartAsync();
        served.Survey.SaveProject(new("A-12"), served.Survey.ReadProject().Revision);
        string RecordingOf(string name)
        {
            var building = served.Survey.AddBuilding(name, $"name = '{name}'\nsystem = 'rc-wall'\nheight_m = 40");
            return Served.AddRecord(building, new(new(2026, 1, 5))).PathOf(new("roof.csv", null));
        }

        RecordingOf("A1");
        var pipe = RecordingOf("B2");
        File.Delete(pipe);
        using (var making = Process.Start("mkfifo", [pipe]))
            await making.WaitForExitAsync();
        using var spoken = Language.Use("ko");
        await using var chromium = await Chromium.StartAsync();

        var page = await chromium.OpenAsync(served.Url, isPhone: true);
        await page.SeeAsync(Words("survey.analysing", ("done", 1), ("total", 2)), within: "#progress");
        Assert.Equal(0.8, await page.NumberInAsync(".tiles .figure.x b"), tolerance: 0.02);
        await page.SeeAsync("B2", within: ".waiting");
        await Expect(page.Locator(".chart, a[href^=download]")).ToHaveCountAsync(0);
        await page.RequireUsableAsync("progress");
        await page.GetByLabel(Words("page.search")).FillAsync("B2");
        await Expect(page.Locator(".tiles h2")).ToHaveTextAsync(["B2"]);
        await page.FollowAsync(Words("page.review"));
        await Expect(page.Locator("#records li")).ToHaveCountAsync(1);
        await page.RequireUsableAsync("progress-review");

        await File.WriteAllBytesAsync(pipe, await File.ReadAllBytesAsync(Served.Oscillators));
        await Expect(page.Locator("#records li")).ToHaveCountAsync(2);
        await Expect(page.Locator("#progress")).ToHaveCountAsync(0);
        Assert.NotEmpty(Directory.GetFiles(Path.Combine(served.Survey.Root, ".cache"), "*.result"));
    }
}
