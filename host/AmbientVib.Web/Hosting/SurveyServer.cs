using System.Net.Sockets;
using AmbientVib.Signals;
using AmbientVib.Surveys.Cache;
using AmbientVib.Surveys.Folder;
using AmbientVib.Surveys.Review;
using AmbientVib.Web.Field;
using AmbientVib.Web.Review;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace AmbientVib.Web.Hosting;

/// <summary>The running server of one survey. Disposing of it ends any recording cleanly first.</summary>
internal sealed class SurveyServer : IAsyncDisposable
{
    /// <summary>Files travel in pieces, so the largest message is the text of a building file.</summary>
    private const int LargestMessageBytes = 1 << 20;

    private readonly WebApplication app;

    private SurveyServer(WebApplication app, IReadOnlyList<ListenAddress> asked, string? token)
    {
        this.app = app;
        Token = token;
        Links =
        [
            .. asked.Zip(app.Urls, (address, bound) => address with { Port = new Uri(bound).Port })
                .SelectMany(address => address.Links())
                .Select(link => token is null ? $"{link}/" : $"{link}/?{RequestGuard.TokenKey}={token}"),
        ];
    }

    /// <summary>To open in a browser, with the token where one is needed.</summary>
    public IReadOnlyList<string> Links { get; }

    public string? Token { get; }

    public FieldStation Station => app.Services.GetRequiredService<FieldStation>();

    public static async Task<SurveyServer> StartAsync(Survey survey, ServerSettings settings)
    {
        var addresses = ListenAddress.ParseAll(settings.Urls);
        var guard = new RequestGuard(addresses, settings.RequiresToken);
        var app = Build(survey, settings, addresses);
        app.Use(PageLanguage.InvokeAsync);
        app.Use(guard.InvokeAsync);
        app.UseRouting();
        app.UseAntiforgery();
        app.MapEmbeddedAssets();
        app.MapLanguageSwitch();
        new Downloads(survey, app.Services.GetRequiredService<RecordAnalyses>()).MapTo(app);
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(options =>
        {
            // The guard sets the policy; and charts are noise, which takes longer to compress than to send.
            options.ContentSecurityFrameAncestorsPolicy = null;
            options.DisableWebSocketCompression = true;
        });
        app.MapFallback("{*path}", context => MessagePage.SendAsync(context, 404, Phrase.Text("page.not-found")));
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            var fault = Finding.Serious(
                "serve-cannot-listen", ("urls", settings.Urls), ("reason", error.GetBaseException().Message.TrimEnd('.')));
            throw new InputException(fault, place: "--urls", inner: error);
        }

        // Not before the port is ours: a second start by mistake must leave the first server's work alone.
        app.Services.GetRequiredService<FieldStation>().Recover();
        var checksums = app.Services.GetRequiredService<RecordAnalyses>().Checksums;
        var stopping = app.Lifetime.ApplicationStopping;
        _ = Task.Factory.StartNew(
            () => checksums.ReadAhead(survey, stopping), stopping, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return new(app, addresses, guard.Token);
    }

    public async ValueTask DisposeAsync()
    {
        await Station.DisposeAsync();
        await app.StopAsync();
        app.Services.GetRequiredService<ResultCache>().Close();
        await app.DisposeAsync();
    }

    /// <summary>
    /// From an empty builder, so that no variable and no settings file in the working folder can widen the address.
    /// </summary>
    private static WebApplication Build(Survey survey, ServerSettings settings, IReadOnlyList<ListenAddress> addresses)
    {
        var nodes = new NodeChoices(settings);
        var builder = WebApplication.CreateEmptyBuilder(new()
        {
            ApplicationName = typeof(App).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.WebHost.UseKestrelCore().UseUrls([.. addresses.Select(address => address.Url)]).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestMessageBytes;
        });
        builder.Logging.AddProvider(new FaultLog(TextWriter.Synchronized(settings.Log)))
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None)

            // Keys live in memory, so after a restart every browser brings a cookie that cannot be read. It gets a new one.
            .AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.None);
        builder.Services
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2))
            .Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory())
            .AddSingleton(survey)
            .AddSingleton(nodes)
            .AddSingleton(new ResultCache(survey))
            .AddSingleton<RecordAnalyses>()
            .AddSingleton<FieldStation>()
            .AddScoped<Reviewer>()
            .AddRouting()
            .AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = LargestMessageBytes);
        return builder.Build();
    }
}
