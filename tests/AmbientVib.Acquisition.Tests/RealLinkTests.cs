using AmbientVib.Acquisition.Tests.Support;

namespace AmbientVib.Acquisition.Tests;

public class PseudoTerminalTests
{
    private const Transport Over = Transport.PseudoTerminal;

    [FactNeeding(Needs.Linux, "socat")]
    public void Spoiled_bytes_a_20_s_outage_and_wrapping_counters_cost_no_sample() => LinkTrials.LosesNothing(Over);

    [FactNeeding(Needs.Linux, "socat")]
    public void An_outage_longer_than_the_ring_gives_a_gap_of_the_right_length() => LinkTrials.LongOutage(Over);

    [FactNeeding(Needs.Linux, "socat")]
    public void A_FIFO_overrun_and_a_reboot_each_give_a_gap_of_the_right_length() => LinkTrials.OverrunAndReboot(Over);

    [FactNeeding(Needs.Linux, "socat")]
    public void The_reads_and_writes_that_other_systems_use_lose_nothing_either() =>
        LinkTrials.LosesNothing(Transport.PortablePseudoTerminal);
}

public class SocketTests
{
    [Fact]
    public void Spoiled_bytes_a_20_s_outage_and_wrapping_counters_cost_no_sample() => LinkTrials.LosesNothing(Transport.Socket);

    [Fact]
    public void An_outage_longer_than_the_ring_gives_a_gap_of_the_right_length() => LinkTrials.LongOutage(Transport.Socket);

    [Fact]
    public void A_FIFO_overrun_and_a_reboot_each_give_a_gap_of_the_right_length() =>
        LinkTrials.OverrunAndReboot(Transport.Socket);
}

/// <summary>What every kind of link must come through. The outages meet the fullest stream: two sensors at 250 Hz.</summary>
internal static class LinkTrials
{
    public static void LosesNothing(Transport transport)
    {
        // The frame counter wraps 16 s in, during the outage, and the sample counters 2 s in.
        using var rig = new Rig { Settings = new() { RateHz = 250, NewStreamId = Rig.Counting(uint.MaxValue - 500) } };
        var node = rig.Add(transport, new([Rig.Sensor, Rig.Sensor with { ClockError = -0.015 }]));
        node.Link.FaultsPerByte = 0.001;
        rig.CutLink(node, atS: 5, forS: 20);

        var outcome = rig.Record(32);

        var recording = rig.Read();
        Assert.Equal(32 * 250 * 1.004, Assert.Single(node.Logs[0].Find(recording, "n1")).Count, 10.0);
        Assert.Equal(32 * 250 * 0.985, Assert.Single(node.Logs[1].Find(recording, "n1b")).Count, 10.0);
        Assert.InRange(node.Link.Faults, 150, 400);
        Assert.Equal(1, outcome.Status.Nodes[0].Link.Breaks);
        Assert.Empty(outcome.Findings.Messages());
    }

    public static void LongOutage(Transport transport)
    {
        using var rig = new Rig { Settings = new() { RateHz = 250, NewStreamId = Rig.Counting(7) } };
        var node = rig.Add(transport, new([Rig.Sensor, Rig.Sensor]));
        rig.CutLink(node, atS: 4, forS: 45);

        var outcome = rig.Record(52);

        // The ring holds 1024 frames of 16 samples, for both sensors together. Reconnecting takes up to half a second more.
        var lostS = Assert.Single(GapsS(rig, node));
        Assert.InRange(lostS - (45 - (1024 * 16 / 2 / 251.0)), 0, 0.7);
        Assert.Equal(lostS, outcome.Status.Sensors.First().LostS, 0.004);
    }

    public static void OverrunAndReboot(Transport transport)
    {
        using var rig = new Rig();
        var node = rig.Add(transport);
        rig.Site.At(4, () => node.Node.Stall(0.7));
        rig.Site.At(8, () => node.Node.Reboot(downS: 2));

        var outcome = rig.Record(16);

        var gapsS = GapsS(rig, node);
        Assert.Equal(2, gapsS.Count);
        Assert.InRange(gapsS[0], 0.68, 0.74);
        Assert.InRange(gapsS[1], 2, 3.2);
        Assert.Contains(outcome.Findings.Messages(), warning => warning.Contains("restarted 1 time"));
    }

    /// <summary>The stored gaps, each checked against the chip's own to within half a sample at 125 Hz.</summary>
    private static List<double> GapsS(Rig rig, RigNode node)
    {
        var recording = rig.Read();
        var found = node.Logs[0].Find(recording, "n1");
        var channel = recording.Channels[0];
        List<double> gapsS = [];
        for (var i = 1; i < found.Count; i++)
        {
            gapsS.Add(channel.Segments[i].StartS - channel.Segments[i - 1].EndS(channel.RateHz));
            Assert.Equal(found[i].TrueStartS - found[i - 1].TrueEndS, gapsS[^1], 0.004);
        }

        return gapsS;
    }
}
