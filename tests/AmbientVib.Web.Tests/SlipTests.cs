using System.Globalization;
using AmbientVib.Formats;
using AmbientVib.Formats.Writing;
using AmbientVib.Web.Parts;
using AmbientVib.Web.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace AmbientVib.Web.Tests;

/// <summary>What a new crew does by mistake, and what the pages then do.</summary>
[Collection(nameof(Chromium))]
public sealed class SlipTests
{
    private const string Block = "name = 'Block'\nheight_m = 60\nstoreys = 20";

    [Theory]
    [InlineData("70,5", 70.5)]
    [InlineData("70.5", 70.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1,200", null)]
    [InlineData("1,200.5", null)]
    [InlineData("70 5", null)]
    [InlineData("-3", null)]
    public void A_comma_is_a_decimal_mark_unless_it_may_part_thousands(string typed, double? number) =>
        Assert.Equal(number, TypedNumber.Parse(typed, TypedNumber.Pattern(isWhole: false, isSigned: false)));

    [FactNeeding("chromium")]
    public async Task An_import_stores_nothing_until_each_file_has_its_building_and_stage_and_a_record_can_be_moved()
    {
        await using var served = await Served.StartAsync();
        var building = served.Survey.AddBuilding("Block", Block);
        var pdf = served.Scratch.Write("drawing.pdf", "%PDF-1.7\n\0\u0001\u0002 stream");
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/review");

        await page.DropAsync(pdf);
        await page.SeeAsync("will not be imported");
        await page.PressAsync("Cancel");
        await page.DropAsync(Dated(served, 3, "first"), Dated(served, 3, "second"), Dated(served, 20, "third"), pdf);
        await page.SeeAsync("2 channels · 20 Hz");
        await Expect(page.Locator("#import [type=date]").First).ToHaveValueAsync("2025-02-03");
        await page.ChooseBuildingAsync("block", within: "[aria-label='first.mseed']");
        await page.ChooseBuildingAsync("block", within: "[aria-label='third.mseed']");
        await page.PressAsync("Import 3 recordings");
        await page.SeeAsync("does not say how much was built", within: ".alert");

        await page.GetByLabel("The building was finished").First.CheckAsync();
        await page.Locator("[aria-label='third.mseed']").GetByLabel("Storeys built").FillAsync("12");
        await page.PressAsync("Import 3 recordings");
        await page.SeeAsync("lower on the later date", within: ".questions");
        await page.RequireUsableAsync("questions");
        Assert.Empty(Assert.Single(served.Survey.Buildings).Visits);

        await page.GetByLabel("The building was finished").First.UncheckAsync();
        await page.Locator("[aria-label='first.mseed']").GetByLabel("Storeys built").FillAsync("10");
        await page.PressAsync("Import 3 recordings");
        await Expect(page.Locator("#records li")).ToHaveCountAsync(3);
        Assert.Equal(
            [("2025-02-03", 10, 2), ("2025-02-20", 12, 1)],
            building.Visits.Select(visit => (visit.Id, visit.Read().Value.StoreysBuilt.Value, visit.Records.Count)));
        Assert.Empty(Directory.GetDirectories(Path.Combine(served.Survey.Root, ".incoming")));

        await page.FollowAsync("Block, 2025-02-03, second");
        await page.UnfoldAsync("#move");
        await page.ChooseBuildingAsync("*");
        await page.TypeIntoAsync("Name of the new building", "Annex");
        await page.GetByLabel("The building was finished").CheckAsync();
        await page.PressAsync("Move the record");
        await page.SeeAsync("annex", within: "h1");
        Assert.Equal("second", served.Survey.Building("annex").Visit("2025-02-03").Records[0].Id);
        Assert.Single(building.Visits[0].Records);
    }

    [FactNeeding("chromium")]
    public async Task A_file_that_lacks_its_rate_and_date_is_asked_for_them_in_the_preview()
    {
        await using var served = await Served.StartAsync();
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync(served.Url);
        await page.FollowAsync("Import recordings");

        await page.DropAsync(Served.Oscillators);
        await page.SeeAsync("Rate (Hz)", within: "#import .notice");
        await page.TypeIntoAsync("Rate (Hz)", "20");
        await page.PressAsync("Read again");
        await page.SeeAsync("the file has no date");
        await Expect(page.Locator("#import [type=date]")).ToHaveValueAsync("");
        await page.Locator("#import [type=date]").FillAsync("2026-03-02");
        await page.TypeIntoAsync("Name of the new building", "Shed");
        await page.GetByLabel("The building was finished").CheckAsync();
        await page.GetByLabel("b: Axis").SelectOptionAsync("Y");
        await page.PressAsync("Import 1 recording");

        await page.SeeAsync("Period in y", within: "#periods");
        await page.SeeAsync("Edit the building", within: "#formulas");
    }

    [FactNeeding("chromium")]
    public async Task The_edit_page_reads_a_decimal_comma_questions_a_slipped_one_and_asks_before_edits_are_lost()
    {
        await using var served = await Served.StartAsync();
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/new-building");
        List<string> asked = [];
        page.Dialog += async (_, dialog) =>
        {
            asked.Add(dialog.Message);
            await dialog.DismissAsync();
        };
        await page.TypeIntoAsync("Name", "Tower");
        await page.TypeIntoAsync("Storeys", "25");
        await page.TypeIntoAsync("Full height (m)", "705");
        await page.PressAsync("Save");
        await page.SeeAsync("28.2 m a storey", within: ".questions");

        await page.FollowAsync("Field");
        await page.TypeIntoAsync("Base area", "1,200");
        await page.SeeAsync("Type it as 1200 or 1.2");
        await page.TypeIntoAsync("Full height (m)", "70,5");
        await page.PressAsync("Save");
        await Expect(page.GetByLabel("Base area")).ToBeFocusedAsync();
        Assert.Empty(served.Survey.Buildings);
        await page.TypeIntoAsync("Base area", "1200");
        await page.PressAsync("Save");

        await page.SeeAsync("Tower", within: "h1");
        Assert.Equal((70.5, 1200), (served.Survey.Buildings[0].Read().HeightM, served.Survey.Buildings[0].Read().BaseAreaM2));
        Assert.Contains("not saved", Assert.Single(asked));
    }

    [FactNeeding("chromium")]
    public async Task A_trial_with_the_simulated_node_is_chosen_on_purpose_holds_its_building_and_stays_out_of_the_ranking()
    {
        await using var served = await Served.StartAsync(new() { QuickSpeed = 100 });
        Served.AddRecord(served.Survey.AddBuilding("Block", Block), new(new(2026, 1, 5)) { IsFinished = true });
        var trial = served.Survey.AddBuilding("Trial", "name = 'Trial'\nheight_m = 70\nstoreys = 25");
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.OpenAsync($"{served.Url}/field?building=trial", isPhone: true);
        await page.SeeAsync("Look for nodes again");
        Assert.DoesNotContain("simulated", await page.GetByLabel("Node").InputValueAsync());

        await page.GetByLabel("Node").SelectOptionAsync("simulated-quick");
        await page.PressAsync("Check the sensor");
        await page.SeeAsync("does not say how much was built", within: ".alert");
        await page.GetByLabel("The building was finished").CheckAsync();
        await page.PressAsync("Check the sensor");
        await page.PressAsync("Start recording");
        var desk = await chromium.OpenAsync($"{served.Url}/buildings/trial/edit");
        await desk.PressAsync("Remove this building with its visits");
        await desk.PressAsync("Yes, remove it");
        await desk.SeeAsync("A measurement is under way", within: ".alert");
        await page.SeeAsync("s (95%)", within: "#period-x");
        await page.PressAsync("Stop and save");
        await page.SeeAsync("You may unplug the node");

        await desk.FollowAsync("Survey");
        await Expect(desk.Locator(".tiles .card", new() { HasText = "simulated" })).ToContainTextAsync("Trial");
        await desk.RequireUsableAsync("mixed");
        Assert.Single(trial.Visits[0].Records);
        Assert.Equal(["Block", "Block"], (await served.CompareAsync()).Select(row => row.GetProperty("building").GetString()));
    }

    private static string Dated(Served served, int day, string name)
    {
        var path = served.Scratch.PathOf($"{name}.mseed");
        var start = DateTimeOffset.Parse($"2025-02-{day:00}T02:0{name.Length}:00Z", CultureInfo.InvariantCulture);
        var recording = RecordingReader.Read([Served.Oscillators], new() { RateHz = 20 }) with { StartUtc = start };
        RecordingWriter.Write(path, recording, WrittenFormat.MiniSeed3);
        return path;
    }
}
