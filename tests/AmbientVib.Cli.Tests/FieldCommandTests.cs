using System.Text;
using System.Text.Json;
using AmbientVib.Cli.Shell;

namespace AmbientVib.Cli.Tests;

/// <summary>`simulate` and its hosts side by side in real time. Nothing here depends on how long anything takes.</summary>
public class FieldCommandTests
{
    private const string Patience = "120";

    [Fact]
    public async Task Record_stores_what_simulate_sends_over_TCP_and_info_reads_it()
    {
        using var folder = new TempFolder();
        await using var node = new Simulator("--listen", "127.0.0.1:0");

        var run = await ToolRun.Of(
            "record", "--node", $"{await node.Address},floor=25,heading=90",
            "--out", folder.PathOf("a.mseed"), "--duration", "1.5", "--wait", Patience, "--json");

        Assert.Equal(0, run.ExitStatus);
        var sensor = run.Json.GetProperty("nodes")[0].GetProperty("sensors")[0];
        Assert.Equal((25, 90), (sensor.GetProperty("floor").GetInt32(), sensor.GetProperty("headingDeg").GetInt32()));
        var channels = (await ToolRun.Of("info", folder.PathOf("a.mseed"), "--json"))
            .Json.GetProperty("channels").EnumerateArray().ToList();
        Assert.Equal(["x", "y", "z"], channels.Select(channel => channel.GetProperty("direction").GetString()));
        Assert.Equal(sensor.GetProperty("samples").GetInt32(), channels[2].GetProperty("samples").GetInt32());
        Assert.Equal(256_000, channels[2].GetProperty("max").GetDouble(), 1000.0);
    }

    [Fact]
    public async Task A_console_that_is_held_does_not_hold_the_recording()
    {
        using var folder = new TempFolder();
        await using var node = new Simulator("--listen", "127.0.0.1:0");
        var path = folder.PathOf("a.mseed");
        using var console = new HeldConsole(path);

        var status = await Tool.RunAsync(
            ["record", "--node", await node.Address, "--out", path, "--duration", "2", "--wait", Patience],
            new Terminal(TextWriter.Null, console, IsInteractive: true));

        Assert.Equal((0, true), (status, console.HasSeenGrowth));
    }

    [FactNeeding(Needs.Linux, "socat")]
    public async Task A_code_set_over_the_cable_lets_a_host_record_over_the_cable_and_over_TCP()
    {
        using var folder = new TempFolder();
        using var pair = new PseudoTerminalPair();
        await using var node = new Simulator("--port", pair.NodeEnd, "--listen", "127.0.0.1:0");
        var address = await node.Address;

        var paired = await ToolRun.Of(
            "pair", "--node", pair.HostEnd, "--network", "site", "--password", "concrete", "--wait", Patience, "--json");
        var code = paired.Json.GetProperty("code").GetString();
        string[] briefly = ["--duration", "0.2", "--out"];
        var without = await ToolRun.Of(["record", "--node", address, "--wait", "0.7", .. briefly, folder.PathOf("a")]);
        var with = await ToolRun.Of(
            ["record", "--node", address, "--code", code, "--wait", Patience, .. briefly, folder.PathOf("b")]);
        var cabled = await ToolRun.Of(["record", "--node", pair.HostEnd, "--wait", Patience, .. briefly, folder.PathOf("c")]);

        Assert.Equal((2, 0, 0), (without.ExitStatus, with.ExitStatus, cabled.ExitStatus));
        Assert.False(File.Exists(folder.PathOf("a")));
        Assert.Contains("from a simulated node", cabled.Out);
    }

    [Theory]
    [InlineData("adxl355", 62.5, 256_000)]
    [InlineData("m-a352", 100, 1 << 24)]
    public async Task Info_convert_and_analyze_take_the_folder_of_a_simulated_card(
        string sensor, double rateHz, double countsPerG)
    {
        using var folder = new TempFolder();
        var card = folder.PathOf("card");

        var made = await ToolRun.Of("simulate", "--sensor", sensor, "--card", card, "--duration", "300", "--json");
        var info = await ToolRun.Of("info", card, "--json");
        var converted = await ToolRun.Of("convert", card, "--out", folder.PathOf("a.csv"));
        var analysed = await ToolRun.Of("analyze", card, "--json");

        Assert.Equal([0, 0, 0, 0], new[] { made, info, converted, analysed }.Select(run => run.ExitStatus));
        var z = info.Json.GetProperty("channels")[2];
        Assert.Equal(1.004, z.GetProperty("rateHz").GetDouble() / rateHz, 1e-4);
        Assert.Equal(300, z.GetProperty("samples").GetDouble() / z.GetProperty("rateHz").GetDouble(), 0.5);
        Assert.Equal(1, z.GetProperty("max").GetDouble() / countsPerG, 0.002);
        Assert.All(
            ["x", "y"], axis => Assert.Equal(1, FirstHz(analysed, "fundamentals", axis) / FirstHz(made, "modes", axis), 0.02));

        static double FirstHz(ToolRun run, string list, string axis) => run.Json.GetProperty(list).EnumerateArray()
            .First(mode => mode.GetProperty("direction").GetString() == axis).GetProperty("frequencyHz").GetDouble();
    }

    [Fact]
    public async Task Record_alone_lists_the_serial_ports()
    {
        var run = await ToolRun.Of("record", "--json");

        Assert.Equal(0, run.ExitStatus);
        Assert.Equal(JsonValueKind.Array, run.Json.GetProperty("ports").ValueKind);
    }

    [Theory]
    [InlineData("record --out OUT", "No node was named")]
    [InlineData("record --node PORT", "Give --out")]
    [InlineData("record --node PORT --out OUT --wait 0.05", "no such serial port")]
    [InlineData("record --node 127.0.0.1:7355 --out OUT", "tcp://HOST:PORT")]
    [InlineData("record --node tcp://127.0.0.1 --out OUT", "port from 1 to 65535")]
    [InlineData("record --node PORT,flor=3 --out OUT", "The keys are")]
    [InlineData("record --node PORT,floor=2.5 --out OUT", "not a floor")]
    [InlineData("record --node PORT --node PORT --out OUT", "named twice")]
    [InlineData("record --node PORT --out OUT --code short", "8 to 32")]
    [InlineData("pair --node PORT", "--network or --off")]
    [InlineData("simulate", "--port DEVICE or --listen")]
    [InlineData("simulate --card OUT", "Give --duration")]
    [InlineData("simulate --card OUT --duration 5 --port PORT", "Leave out this option or --card")]
    [InlineData("simulate --card OUT --duration 5 --sensor adxl357", "m-a352")]
    [InlineData("simulate --listen 7355", "not an address and a port")]
    public async Task Bad_usage_exits_2_with_the_remedy_and_leaves_no_file(string line, string expected)
    {
        using var folder = new TempFolder();

        var words = line.Split(' ').Select(word => word == "OUT" ? folder.PathOf("a") : word.Replace("PORT", folder.PathOf("p")));

        var run = await ToolRun.Of([.. words]);

        Assert.Equal(2, run.ExitStatus);
        Assert.Contains(expected, run.Error);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_simulated_node_without_a_code_takes_only_a_loopback_address()
    {
        var error = Assert.Throws<Signals.InputException>(
            () => Simulation.Links.TcpNetwork.ParseEndPoint("0.0.0.0:7355", hasCode: false));

        Assert.Contains("--code", error.Message);
    }

    /// <summary>Holds the first status line until the file has grown.</summary>
    private sealed class HeldConsole(string path) : StringWriter(new StringBuilder(), null)
    {
        private int lines;

        public bool HasSeenGrowth { get; private set; }

        public override void Flush()
        {
            // The line before it says that the node is being connected.
            if (++lines != 2)
                return;
            var heldAtBytes = new FileInfo(path).Length;
            HasSeenGrowth = SpinWait.SpinUntil(() => new FileInfo(path).Length > heldAtBytes, TimeSpan.FromMinutes(1));
        }
    }

    /// <summary>A `simulate` that runs until it is disposed of.</summary>
    private sealed class Simulator : StringWriter
    {
        private readonly CancellationTokenSource stop = new();
        private readonly TaskCompletionSource<string> address = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly Task<int> run;

        public Simulator(params string[] arguments)
            : base(new StringBuilder(), null) =>
                run = Tool.RunAsync(["simulate", "--json", .. arguments], new Terminal(this, this), stop.Token);

        public Task<string> Address => address.Task.WaitAsync(TimeSpan.FromMinutes(2));

        public override void Flush() =>
            address.TrySetResult(JsonDocument.Parse(ToString()).RootElement.GetProperty("address").GetString());

        public override async ValueTask DisposeAsync()
        {
            await stop.CancelAsync();
            Assert.Equal(0, await run);
            stop.Dispose();
            await base.DisposeAsync();
        }
    }
}
