using AmbientVib.Acquisition.Nodes;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Formats;
using AmbientVib.Formats.Writing;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Nodes;
using AmbientVib.Surveys.Folder;
using AmbientVib.Web.Import;
using AmbientVib.Web.Tests.Support;

namespace AmbientVib.Web.Tests;

/// <summary>Which of the files in one drop become one record.</summary>
public sealed class ImportGroupingTests : IDisposable
{
    private readonly TempFolder scratch = new();
    private readonly Survey survey;

    public ImportGroupingTests()
    {
        survey = Survey.Create(scratch.PathOf("survey"));
        survey.AddBuilding("Block", "height_m = 60");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Single_channels_of_one_instant_are_one_recording_and_can_be_split_again()
    {
        using var batch = await DropAsync(Channel("ew", "a", day: 3), Channel("ns", "b", day: 3), Channel("on", "a", day: 4));

        Assert.Equal(
            [("ew.mseed, ns.mseed", 2), ("on.mseed", 1)], batch.Items.Select(item => (item.Name, item.Preview.Channels.Count)));
        batch.Split(batch.Items[0]);
        Assert.Equal(3, batch.Readable.Count);
    }

    [Fact]
    public async Task StationXml_is_stored_with_every_recording_that_it_describes()
    {
        using var batch = await DropAsync(
            scratch.Write("station.xml", SampleStation.Xml(azimuthDeg: 90)),
            Channel("first", "XX.ROOF..BN1", day: 3),
            Channel("second", "XX.ROOF..BN1", day: 4),
            Channel("other", "XX.YARD..BN1", day: 5));

        Assert.Equal(
            ["first.mseed, station.xml", "second.mseed, station.xml", "other.mseed"], batch.Items.Select(item => item.Name));
        Assert.Equal([Axis.X, Axis.X, null], Store(batch).Select(record => Read(record).Channels[0].Direction));
    }

    [Fact]
    public async Task Each_recording_on_a_card_is_a_record_of_its_own()
    {
        using var batch = await DropAsync(Cards(nodes: 1, isDated: true, 20, 30));

        Assert.Equal([20, 30], Store(batch).Select(record => Math.Round(Read(record).DurationS)));
    }

    [Fact]
    public async Task Nodes_that_recorded_together_are_joined_and_stay_as_well_aligned_as_on_their_cards()
    {
        using var batch = await DropAsync(Cards(nodes: 2, isDated: true, 20, 30));
        Assert.Equal(["0-REC00001.AVN, 1-REC00001.AVN", "0-REC00002.AVN, 1-REC00002.AVN"], batch.Items.Select(item => item.Name));
        var previewed = batch.Items.Select(item => item.Preview.Findings).ToList();

        var stored = Store(batch).Select(Read).ToList();

        Assert.Equal([(6, 20), (6, 30)], stored.Select(each => (each.Channels.Count, Math.Round(each.DurationS))));
        Assert.Equal(previewed, stored.Select(each => each.Findings));
        Assert.All(stored, each => Assert.Contains(each.Findings, finding => finding.Code == "nodes-aligned"));
    }

    [Theory]
    [InlineData(new[] { 20.0 }, 1)]
    [InlineData(new[] { 20.0, 20 }, 4)]
    public async Task Nodes_with_no_date_are_joined_only_where_each_has_one_file(double[] durationsS, int recordings)
    {
        using var batch = await DropAsync(Cards(nodes: 2, isDated: false, durationsS));

        Assert.All(batch.Items, item => Assert.Null(item.Fault));
        Assert.Equal(recordings, batch.Items.Count);
    }

    private static Recording Read(RecordFolder record) =>
        RecordingReader.Read([.. record.ReadSetup().Value.Files.Select(record.PathOf)]);

    /// <summary>The first try raises questions, such as about the date, and the second confirms them.</summary>
    private static IReadOnlyList<RecordFolder> Store(ImportBatch batch)
    {
        if (batch.Store() is { Count: > 0 } records)
            return records;
        batch.Questions.AreConfirmed = true;
        return batch.Store();
    }

    private async Task<ImportBatch> DropAsync(params string[] paths)
    {
        var upload = await Upload.ReceiveAsync(
            survey, [.. paths.Select(path => new IncomingFile(path, new FileInfo(path).Length, () => File.OpenRead(path)))]);
        return new ImportBatch(survey, upload, new() { BuildingId = "block", IsFinished = true, Date = new(2026, 3, 14) }).Read();
    }

    private string Channel(string file, string name, int day)
    {
        var path = scratch.PathOf($"{file}.mseed");
        var channel = RecordingReader.Read([Served.Oscillators], new() { RateHz = 20 }).Channels[0] with { Name = name };
        RecordingWriter.Write(
            path, new([channel]) { StartUtc = new(2025, 2, day, 2, 0, 0, TimeSpan.Zero) }, WrittenFormat.MiniSeed3);
        return path;
    }

    /// <summary>Simulated nodes whose buttons are pressed together. Each file's name starts with its node's number.</summary>
    private string[] Cards(int nodes, bool isDated, params double[] durationsS)
    {
        var site = new SimulatedSite(startUtc: new(2026, 3, 14, 9, 0, 0, TimeSpan.Zero));
        var cards = Enumerable.Range(0, nodes).Select(node => Directory.CreateDirectory(scratch.PathOf($"{node}"))).ToList();
        VirtualSensor sensor = new(timeS => new(0.5 * Math.Sin(5 * timeS), 0.2 * Math.Sin(9 * timeS), 9.8));
        var links = cards.Select((card, i) => site.AddNode(new([sensor]) { Seed = i + 1, CardFolder = card.FullName }));
        using var host = new RecordingSession([.. links.Select(link => new NodeSetup(link))], site);
        void Meet() => _ = isDated ? host.Listen(new() { DurationS = 4 }) : null;

        Meet();
        foreach (var waitS in durationsS.SelectMany(durationS => new[] { durationS, 5 }))
        {
            site.Wait(1);
            foreach (var node in site.Nodes)
                node.PressButton();
            site.Wait(waitS - 1);
        }

        Meet();
        return
        [
            .. from card in cards
               from file in card.GetFiles().OrderBy(file => file.Name)
               select file.CopyTo(scratch.PathOf($"{card.Name}-{file.Name}")).FullName,
        ];
    }
}
