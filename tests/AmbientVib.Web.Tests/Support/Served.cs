using System.Text.Json;
using AmbientVib.Cli;
using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Hosting;

namespace AmbientVib.Web.Tests.Support;

/// <summary>A server on a free loopback port, with a scratch survey. It fails the test if it had a fault of its own.</summary>
internal sealed class Served : IAsyncDisposable
{
    private readonly StringWriter log = new();
    private readonly ServerSettings settings;

    private Served(ServerSettings settings) => this.settings = settings with { Urls = "http://127.0.0.1:0", Log = log };

    /// <summary>Two oscillators, of 1.25 Hz in column a and 2 Hz in column b, at 20 Hz. It has no time column.</summary>
    public static string Oscillators { get; } = Repository.File(
        "tests/AmbientVib.Surveys.Tests/Fixtures/survey-1/buildings/block-a/visits/2026-03-02/roof/files/roof.csv");

    public TempFolder Scratch { get; } = new();

    public Survey Survey { get; private set; }

    public SurveyServer Server { get; private set; }

    public string Url => new Uri(Server.Links[0]).GetLeftPart(UriPartial.Authority);

    public static async Task<Served> StartAsync(ServerSettings settings = null, Func<string, Survey> make = null)
    {
        var served = new Served(settings ?? new());
        served.Survey = (make ?? (folder => Survey.Create(folder)))(served.Scratch.PathOf("survey"));
        served.Server = await SurveyServer.StartAsync(served.Survey, served.settings);
        return served;
    }

    /// <summary>Adds <see cref="Oscillators"/> as a measured record.</summary>
    /// <param name="rateHz">A rate above the true 20 Hz shortens its periods in proportion.</param>
    public static RecordFolder AddRecord(BuildingFolder building, Visit visit, double rateHz = 20)
    {
        ChannelOptions[] axes = [new("a") { Direction = Axis.X }, new("b") { Direction = Axis.Y }];
        var record = building.AddVisit(visit)
            .BeginRecord("roof.csv", new() { Reading = new() { RateHz = rateHz, Channels = axes } });
        Directory.CreateDirectory(Path.Combine(record.Path, RecordFolder.FilesName));
        File.Copy(Oscillators, record.PathOf(new("roof.csv", null)));
        record.Seal();
        return record;
    }

    /// <summary>The rows of <c>compare --json</c>.</summary>
    public async Task<List<JsonElement>> CompareAsync()
    {
        using StringWriter output = new(), error = new();
        Assert.Equal(0, await Tool.RunAsync(["compare", Survey.Root, "--json"], new(output, error)));
        return [.. JsonDocument.Parse(output.ToString()).RootElement.GetProperty("rows").EnumerateArray()];
    }

    /// <summary>Nothing but the folder passes from the old server to the new.</summary>
    public async Task RestartAsync()
    {
        await Server.DisposeAsync();
        Server = await SurveyServer.StartAsync(Survey.Open(Survey.Root), settings);
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        Scratch.Dispose();
        Assert.True(log.ToString().Length == 0, log.ToString());
        await log.DisposeAsync();
    }
}
