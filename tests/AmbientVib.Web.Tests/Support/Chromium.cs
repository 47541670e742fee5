using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace AmbientVib.Web.Tests.Support;

/// <summary>The system's Chromium. It fails the test on any console error, and on any request for another machine.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    /// <summary>Only ever reached by a test that fails, so it can be generous to a loaded machine.</summary>
    private const int PatienceMs = 240_000;

    private readonly ConcurrentQueue<string> faults = new();
    private IPlaywright playwright;
    private IBrowser browser;

    /// <summary>For a test that takes the server away, which the console reports as errors.</summary>
    public bool AllowsErrors { get; set; }

    public static async Task<Chromium> StartAsync()
    {
        Assertions.SetDefaultExpectTimeout(PatienceMs);
        var chromium = new Chromium { playwright = await Playwright.CreateAsync() };
        chromium.browser = await chromium.playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Needs.FindProgram("chromium") ?? "chromium",
            Args = ["--disable-gpu", "--disable-quic"],
            Timeout = PatienceMs,
        });
        return chromium;
    }

    /// <param name="script">Runs before the page's own.</param>
    public async Task<IPage> OpenAsync(string url, bool isPhone = false, string script = null)
    {
        var context = await browser.NewContextAsync(new()
        {
            ViewportSize = isPhone ? new() { Width = 390, Height = 844 } : new() { Width = 1440, Height = 900 },
            Locale = Language.Code,
        });
        context.SetDefaultTimeout(PatienceMs);
        if (script is not null)
            await context.AddInitScriptAsync(script);
        context.WebError += (_, error) =>
        {
            if (!AllowsErrors)
                faults.Enqueue(error.Error);
        };
        context.Request += (_, request) => RequireLocal(request.Url);
        context.Console += (_, message) =>
        {
            if (message.Type == "error" && !AllowsErrors)
                faults.Enqueue(message.Text);
        };
        var page = await context.NewPageAsync();
        page.WebSocket += (_, socket) => RequireLocal(socket.Url);
        await page.GotoAsync(url);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    private void RequireLocal(string url)
    {
        if (!url.StartsWith("data:", StringComparison.Ordinal) && !url.Contains("://127.0.0.1:", StringComparison.Ordinal))
            faults.Enqueue($"A request left the machine: {url}");
    }
}
