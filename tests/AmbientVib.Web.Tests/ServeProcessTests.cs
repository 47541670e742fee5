using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using AmbientVib.Cli;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Tests.Support;
using Microsoft.Playwright;

namespace AmbientVib.Web.Tests;

/// <summary>The tool as a process of its own, in an empty folder that is also its home.</summary>
[Collection(nameof(Chromium))]
public sealed class ServeProcessTests : IDisposable
{
    private readonly TempFolder scratch = new();
    private readonly List<Process> started = [];

    public void Dispose()
    {
        foreach (var tool in started)
        {
            tool.Kill();
            tool.WaitForExit();
            tool.Dispose();
        }

        scratch.Dispose();
    }

    [Fact]
    public async Task With_no_folder_it_serves_the_demo_and_every_script_and_writes_nothing_else()
    {
        var tool = Start("serve", "--urls", "http://127.0.0.1:0", "--json");
        var url = await UrlOfAsync(tool);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(url) };

        var named = Regex.Matches(await client.GetStringAsync(""), "\"([^\"]+\\.(?:js|css|svg))\"").Select(
            match => match.Groups[1].Value);

        Assert.Equal(6, named.Count());
        foreach (var asset in named)
            Assert.NotEmpty(await client.GetByteArrayAsync(asset));
        Assert.Equal(4, Survey.Open(Assert.Single(Directory.GetFileSystemEntries(scratch.Root))).Buildings.Count);
    }

    [FactNeeding("chromium")]
    public async Task After_the_server_is_killed_the_phone_says_what_was_saved_and_offers_to_go_on()
    {
        var building = Survey.Create(scratch.PathOf("site")).AddBuilding("Block", "name = 'Block'\nheight_m = 60\nstoreys = 20");
        await using var chromium = await Chromium.StartAsync();
        chromium.AllowsErrors = true;
        var first = Start("serve", "site", "--urls", "http://127.0.0.1:0", "--json");
        var url = await UrlOfAsync(first);
        var page = await chromium.OpenAsync($"{url}field?building=block", isPhone: true);
        await page.TypeIntoAsync("Storeys built", "14");
        await page.GetByLabel("Node").SelectOptionAsync("simulated-quick");
        await page.PressAsync("Check the sensor");
        await page.PressAsync("Start recording");
        await Assertions.Expect(page.Locator(".clock")).ToHaveTextAsync(new Regex("^[1-9]"));

        first.Kill();
        await first.WaitForExitAsync();
        await Assertions.Expect(page.Locator("#components-reconnect-modal")).ToBeVisibleAsync();
        var second = Start("serve", "site", "--urls", url);
        await page.SeeAsync("The server stopped during a recording");
        Assert.InRange(await page.NumberInAsync(".interrupted p"), 0.5, 10);
        await page.RequireUsableAsync("interrupted");
        await page.PressAsync("Continue measuring");
        await page.SeeAsync("as before");
        await page.GetByLabel("Node").SelectOptionAsync("simulated-quick");
        await page.PressAsync("Check the sensor");
        await page.PressAsync("Start recording");
        await page.SeeAsync("Add photos");
        second.Kill();

        Assert.Equal(
            [true, false], Assert.Single(building.Visits).Records.Select(record => record.ReadSetup().Value.WasInterrupted));
        var printed = await second.StandardOutput.ReadToEndAsync() + await second.StandardError.ReadToEndAsync();
        Assert.Contains("The server stopped during a recording", printed);
        Assert.DoesNotContain("Exception", printed);
    }

    [FactNeeding(Needs.Linux)]
    public async Task Another_command_loads_nothing_of_the_web()
    {
        var tool = Start("info", "/dev/stdin");

        // More than a pipe holds, so the write returns only once the command is at work.
        await tool.StandardInput.WriteAsync(new string('\n', 1 << 20));
        var loaded = await File.ReadAllTextAsync($"/proc/{tool.Id}/maps");
        tool.StandardInput.Close();
        await tool.WaitForExitAsync();

        Assert.Contains("AmbientVib.Formats.dll", loaded);
        Assert.DoesNotMatch(@"Microsoft\.AspNetCore\.[\w.]+\.dll|AmbientVib\.Web\.dll|Plotly", loaded);
    }

    private static async Task<string> UrlOfAsync(Process tool)
    {
        var json = "";
        while (!json.EndsWith("\n}", StringComparison.Ordinal) && await tool.StandardOutput.ReadLineAsync() is { } line)
            json += $"\n{line}";
        return JsonDocument.Parse(json).RootElement.GetProperty("urls")[0].GetString();
    }

    private Process Start(params string[] arguments)
    {
        var tool = Process.Start(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. arguments])
        {
            WorkingDirectory = scratch.Root,
            Environment = { ["HOME"] = scratch.Root },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        started.Add(tool);
        return tool;
    }
}
