using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace AmbientVib.Web.Tests.Support;

/// <summary>One test's tabs in Chromium. Any console error fails the test, and so does a request for another machine.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    /// <summary>With no graphics card, a swinging mode shape keeps a core busy. A stored report may run no script.</summary>
    private const string StillShapes = """
        if (!location.pathname.startsWith('/download/')) {
            new MutationObserver(() => document.querySelectorAll('svg.drawing').forEach(drawing => drawing.pauseAnimations()))
                .observe(document, { childList: true, subtree: true });
        }
        """;

    private readonly ConcurrentQueue<string> faults = new();
    private readonly List<IBrowserContext> contexts = [];
    private IBrowser browser;

    /// <summary>For a test that takes the server away, which the console reports as errors.</summary>
    public bool AllowsErrors { get; set; }

    public static async Task<Chromium> StartAsync() => new() { browser = await SharedBrowser.GetAsync() };

    /// <param name="script">Runs before the page's own.</param>
    public async Task<IPage> OpenAsync(string url, bool isPhone = false, string script = null)
    {
        var context = await browser.NewContextAsync(new()
        {
            ViewportSize = isPhone ? new() { Width = 390, Height = 844 } : new() { Width = 1440, Height = 900 },
            Locale = Language.Code,
        });
        contexts.Add(context);
        context.SetDefaultTimeout(SharedBrowser.PatienceMs);
        await context.AddInitScriptAsync(StillShapes + script);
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
        foreach (var context in contexts)
            await context.CloseAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    private void RequireLocal(string url)
    {
        if (!url.StartsWith("data:", StringComparison.Ordinal) && !url.Contains("://127.0.0.1:", StringComparison.Ordinal))
            faults.Enqueue($"A request left the machine: {url}");
    }
}

/// <summary>The system's Chromium, started for the first test that needs it and closed after the last.</summary>
[CollectionDefinition(nameof(Chromium))]
public sealed class SharedBrowser : ICollectionFixture<SharedBrowser>, IAsyncLifetime
{
    /// <summary>Only ever reached by a test that fails, so it can be generous to a loaded machine.</summary>
    internal const int PatienceMs = 240_000;

    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Started = new(StartAsync);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (!Started.IsValueCreated)
            return;
        var (driver, browser) = await Started.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    internal static async Task<IBrowser> GetAsync() => (await Started.Value).Browser;

    private static async Task<(IPlaywright, IBrowser)> StartAsync()
    {
        Assertions.SetDefaultExpectTimeout(PatienceMs);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Needs.FindProgram("chromium") ?? "chromium",
            Args = ["--disable-gpu", "--disable-quic"],
            Timeout = PatienceMs,
        }));
    }
}
