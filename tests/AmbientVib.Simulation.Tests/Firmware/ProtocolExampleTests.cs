using AmbientVib.Acquisition.Protocol;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation.Tests.Firmware;

/// <summary>
/// The example frames of docs/reference/protocol.md, which were packed and given their CRCs with Python's struct and zlib.
/// </summary>
public class ProtocolExampleTests
{
    private const uint Stream = 0x12345678;

    private static readonly string[] Page = File.ReadAllLines(Repository.File("docs/reference/protocol.md"));

    [Fact]
    public void The_host_sends_the_example_commands()
    {
        Assert.Equal(Example("hello"), CommandFrames.Hello("k7m2p9x4").ToBytes());
        Assert.Equal(Example("configure"), CommandFrames.Configure(new(4, 1)).ToBytes());
        Assert.Equal(Example("start-2"), CommandFrames.Start(Stream).ToBytes());
        Assert.Equal(Example("stop"), CommandFrames.Stop(Stream).ToBytes());
        Assert.Equal(Example("resend"), CommandFrames.Resend(Stream, [Stream + 2, Stream + 5]).ToBytes());
        Assert.Equal(Example("ping"), CommandFrames.Ping(7, Stream, Stream).ToBytes());
        Assert.Equal(Example("describe"), CommandFrames.Describe().ToBytes());
        Assert.Equal(Example("set-clock"), ClockFrame.Of(42, new(1.25, 1_773_478_800.5, 0.006)).ToBytes());
        Assert.Equal(Example("self-test"), CommandFrames.SelfTest().ToBytes());
        Assert.Equal(Example("set-network"), CommandFrames.SetNetwork("k7m2p9x4", "site", "concrete", 7355).ToBytes());
    }

    [Fact]
    public void The_node_gives_the_example_answers()
    {
        var bench = new Bench();
        bench.Node.Board.BootId = 42;

        Assert.Equal(Example("identity-2"), AnswerAt(0.75, "hello"));
        Assert.Equal(Example("outcome"), AnswerAt(0.875, "start"));
        Assert.Equal(Example("status-2"), AnswerAt(0.90625, "ping"));

        byte[] AnswerAt(double timeS, string command)
        {
            bench.Node.AdvanceTo(timeS);
            bench.Cable.FromNode.Clear();
            bench.Cable.Send(Example(command));
            bench.Node.PollAt(timeS);
            return [.. bench.Cable.FromNode];
        }
    }

    [Fact]
    public void The_host_reads_the_example_answers()
    {
        var identity = NodeIdentity.From(Decoded("identity"));
        var status = StatusFrame.From(Decoded("status"));
        var samples = SampleFrame.From(Decoded("samples"), []);

        Assert.Equal(new NodeIdentity(new(0x5349000000000001), 42, null, 1, 1024, false), identity);
        Assert.Equal(
            (7u, 0.90625, Stream, true, SamplingMode.Default),
            (status.Token, status.NodeS, status.NextToSend, status.IsSampling, status.Mode));
        Assert.Equal([SensorState.Measuring, SensorState.Measuring], status.Sensors);
        Assert.Equal([1, -1, 256_000, -524_288, 524_287, 0], samples.Counts);
        Assert.Equal(
            (Stream + 2, Stream + 16, 1.25 - (1.5 / 125), 25.0, 1),
            (samples.Sequence, samples.FirstSample, samples.MiddleNodeS, samples.TemperatureC, samples.Sensor));
        Assert.Equal(new SelfTestResult(0, 19_200, 19_200, 96_000), SelfTestResult.From(Decoded("self-test-result")));
    }

    [Fact]
    public void An_M_A352_is_described_as_in_the_example_and_its_samples_are_read_by_that_description()
    {
        var bench = new Bench(first: ChipKind.Ma352);
        bench.Run(3);

        var model = SensorModel.From(Decoded("description")).Value.Model;
        var samples = SampleFrame.From(Decoded("described-samples"), [model]);

        Assert.Equal(Example("description"), bench.Ask(bench.Cable, CommandFrames.Describe())[0].ToBytes());
        Assert.Equal([1, -1, 1 << 24, -(15 << 24), 15 << 24, 0], samples.Counts);
        Assert.Equal((100, 1 << 24), (model.RateHz(samples.Mode), model.CountsPerG(samples.Mode)));
        Assert.Equal(34.987 + (1000 * 0.0037918), samples.TemperatureC, 0.001);
        Assert.Null(SampleFrame.From(Decoded("described-samples"), []));
    }

    private static byte[] Example(string name) => Convert.FromHexString(string.Concat(
        Page.SkipWhile(line => !line.StartsWith($"# {name}:", StringComparison.Ordinal)).Skip(1)
            .TakeWhile(line => line.Length > 0 && char.IsAsciiHexDigit(line[0]))).Replace(" ", "", StringComparison.Ordinal));

    private static Frame Decoded(string name)
    {
        var decoder = new FrameDecoder();
        decoder.Append(Example(name));
        return decoder.Next().Value;
    }
}
