using System.Text;
using AmbientVib.Acquisition.Protocol;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Simulation.Tests.Firmware;

public class NodeCoreTests
{
    private const string Code = "site-code-7";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Streaming_acknowledging_and_resending_allocate_nothing(bool hasMa352)
    {
        var bench = new Bench(first: hasMa352 ? ChipKind.Ma352 : ChipKind.Adxl355);
        bench.Run(3);
        bench.Ask(bench.Cable, CommandFrames.Start(1));
        byte[] commands = [.. CommandFrames.Ping(5, 1, 2).ToBytes(), .. CommandFrames.Resend(1, [3, 4]).ToBytes()];
        long allocated = -1, sent = 0;

        // The least of several rounds, since the runtime itself allocates now and then while it compiles.
        for (var round = 0; round < 5 && allocated != 0; round++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var i = 0; i < 200; i++)
            {
                bench.Cable.Send(commands);
                bench.Run(0.1);
                sent += bench.Cable.FromNode.Count;
                bench.Cable.FromNode.Clear();
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, allocated);
        Assert.True(sent > 20 * 2 * 125 * 9);
    }

    [Fact]
    public void A_board_listens_only_while_it_has_a_code_and_keeps_it_over_a_reboot()
    {
        var bench = new Bench();
        Assert.Null(bench.Network.Listening);
        Assert.Equal(Outcome.BadValue, OutcomeOf(bench.Ask(bench.Cable, CommandFrames.SetNetwork("short", "site", "", 80))));
        Assert.Null(bench.Network.Listening);

        Assert.Equal(Outcome.Done, OutcomeOf(bench.Ask(bench.Cable, CommandFrames.SetNetwork(Code, "현장", "secret", 47355))));
        bench.Network.StopListening();
        bench.Node.Reboot(0.1);
        bench.Run(0.5);

        var stored = bench.Network.Listening;
        Assert.Equal(
            ("현장", "secret", 47355),
            (Encoding.UTF8.GetString(stored.NameUtf8), Encoding.UTF8.GetString(stored.PasswordUtf8), stored.Port));
        bench.Ask(bench.Cable, CommandFrames.SetNetwork("", "", "", 0));
        Assert.Null(bench.Network.Listening);
    }

    [Fact]
    public void Damaged_stored_settings_leave_the_network_off()
    {
        var bench = new Bench(Code);
        bench.Node.Board.LoadSettings()[9] ^= 1;

        bench.Node.Reboot(0.1);
        bench.Run(0.5);

        Assert.Null(bench.Network.Listening);
    }

    [Fact]
    public void A_peer_without_the_code_gets_not_one_byte_even_when_it_follows_a_host_in_mid_stream()
    {
        var bench = new Bench(Code);
        bench.Network.IsKnocking = true;
        Assert.NotNull(NodeIdentity.From(Assert.Single(bench.Ask(bench.Network, CommandFrames.Hello(Code)))));
        bench.Ask(bench.Network, CommandFrames.Start(1));
        Frame[] tries =
        [
            CommandFrames.Ping(1, 1, 1), CommandFrames.Resend(1, [1]), CommandFrames.SelfTest(), CommandFrames.Start(2),
            CommandFrames.SetNetwork("another-code", "x", "", 1), new(FrameType.Ping, [], Version: 9), new(FrameType.Hello, []),
            CommandFrames.Hello(null), CommandFrames.Hello(Code[..^1]), CommandFrames.Hello($"{Code}x"),
        ];

        foreach (var attempt in tries)
        {
            bench.Network.DropPeer();
            bench.Network.IsKnocking = true;
            bench.Network.Send(attempt);
            bench.Run(2.1);

            Assert.Empty(bench.Network.FromNode);
            Assert.False(bench.Network.HasPeer);
        }

        Assert.Equal(1u, StatusFrame.From(Assert.Single(bench.Ask(bench.Cable, CommandFrames.Ping(1, 0, 0)))).Stream);
    }

    [Fact]
    public void The_network_is_set_only_over_the_cable_and_a_second_host_cannot_take_a_live_recording()
    {
        var bench = new Bench(Code);
        bench.Network.IsKnocking = true;
        bench.Ask(bench.Network, CommandFrames.Hello(Code));

        Assert.Equal(
            Outcome.CableOnly, OutcomeOf(bench.Ask(bench.Network, CommandFrames.SetNetwork("another-code", "x", "", 1))));
        bench.Ask(bench.Network, CommandFrames.Start(1));
        Assert.Equal(Outcome.Busy, OutcomeOf(bench.Ask(bench.Cable, CommandFrames.Start(2))));
        bench.Run(2);
        Assert.Equal(Outcome.Done, OutcomeOf(bench.Ask(bench.Cable, CommandFrames.Start(2))));
    }

    [Fact]
    public void Commands_that_make_no_sense_are_refused_with_the_reason()
    {
        var bench = new Bench();

        Assert.Equal(Outcome.UnknownVersion, OutcomeOf(bench.Ask(bench.Cable, CommandFrames.Hello(null) with { Version = 2 })));
        Assert.Equal(Outcome.UnknownCommand, OutcomeOf(bench.Ask(bench.Cable, new((FrameType)0x70, []))));
        Assert.Equal(Outcome.BadValue, OutcomeOf(bench.Ask(bench.Cable, new(FrameType.Configure, [0, 1]))));
        Assert.Equal(Outcome.BadValue, OutcomeOf(bench.Ask(bench.Cable, new(FrameType.Ping, [1]))));
    }

    [Fact]
    public void Seeded_garbage_and_random_commands_leave_the_node_answering()
    {
        var bench = new Bench();
        var random = new Random(3);
        for (var i = 0; i < 3000; i++)
        {
            var bytes = new byte[random.Next(256)];
            random.NextBytes(bytes);
            var frame = new Frame((FrameType)random.Next(12), bytes).ToBytes();
            bench.Cable.Send(i % 3 == 0 ? frame[..random.Next(frame.Length)] : frame);
            bench.Run(0.03);
        }

        bench.Cable.Send(new byte[Wire.MostFrameBytes]);
        bench.Run(2);
        bench.Cable.TakeFrames();
        Assert.Contains(bench.Ask(bench.Cable, CommandFrames.Ping(77, 0, 0)), frame => StatusFrame.From(frame)?.Token == 77);
    }

    [Fact]
    public void The_LED_blinks_briefly_when_ready_stays_lit_for_a_host_and_is_half_lit_without_one()
    {
        var bench = new Bench();
        Assert.Equal(1 / 16.0, LitShare(() => { }), 0.03);
        bench.Ask(bench.Cable, CommandFrames.Start(1));
        Assert.Equal(1, LitShare(() => bench.Cable.Send(CommandFrames.Ping(1, 1, 1))));
        bench.Run(2);
        Assert.Equal(0.5, LitShare(() => { }), 0.03);

        double LitShare(Action eachStep) => Enumerable.Range(0, 210).Average(_ =>
        {
            eachStep();
            bench.Run(0.02);
            return bench.Node.Board.IsLedLit ? 1 : 0;
        });
    }

    private static Outcome OutcomeOf(List<Frame> frames) =>
        (Outcome)frames.Single(frame => frame.Type == FrameType.Outcome).Payload[1];
}
