using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Signals;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Acquisition.Tests;

/// <summary>Properties that must hold for any seed: both chips in one node, and pauses of 300 ms at random times.</summary>
public class SeededFaultTests
{
    private const double PauseS = 0.3;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Over_a_damaged_link_every_stored_sample_is_the_chips_and_only_an_overrun_FIFO_loses_any(int seed)
    {
        using var rig = new Rig { Settings = new() { NewStreamId = Rig.Counting(uint.MaxValue - (uint)(100 * seed)) } };
        var node = rig.Add(settings: BothChips(seed));
        node.Link.FaultsPerByte = 0.001;
        rig.Site.Wait(3);
        var pauses = PauseAtRandom(rig, node, seed, 7, 30);

        rig.Record(30);

        var recording = rig.Read();
        Assert.InRange(Assert.Single(node.Logs[0].Find(recording, "n1")).Count, 2980, 3060);
        Assert.Equal(pauses + 1, node.Logs[1].Find(recording, "n1b").Count);
        Assert.InRange(node.Link.Faults, 50, 400);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_card_holds_every_sample_of_both_chips_and_a_cut_at_any_byte_costs_less_than_two_seconds(int seed)
    {
        using var rig = new Rig();
        var node = rig.Add(settings: BothChips(seed) with { CardFolder = rig.NewCard() });
        var random = new Random(seed);
        rig.Meet();

        // A write is slow or the node pauses, but not both at once: together they would outlast any FIFO.
        var isCardSlow = seed % 2 == 0;
        List<(double SafeS, long BytesBefore)> writes = [];
        node.Node.Card.WriteS = () =>
        {
            var writeS = isCardSlow ? 0.45 * random.NextDouble() : 0.015;
            writes.Add((node.Node.NowS + writeS, new FileInfo(Directory.GetFiles(rig.Cards[0]).Single()).Length));
            return writeS;
        };
        var startS = rig.Site.TimeS;
        if (!isCardSlow)
            PauseAtRandom(rig, node, seed, startS + 3, startS + 19);

        rig.RecordToCard(20);

        var whole = File.ReadAllBytes(Directory.GetFiles(rig.Cards[0]).Single());
        var cuts = Enumerable.Range(0, 25).Select(_ => random.Next((int)writes[4].BytesBefore, whole.Length));
        foreach (var bytes in cuts.Append(whole.Length))
        {
            // The latest moment at which the card could hold so few bytes: just before their write would have ended.
            var cutS = writes.Last(write => write.BytesBefore <= bytes).SafeS;
            var left = Rig.ReadCard(whole[..bytes]);
            foreach (var (log, sensor) in node.Logs.Zip(["0001", "0001-b"]))
                Assert.InRange(cutS - Assert.Single(log.Find(left, sensor)).TrueEndS, 0, 2);
        }
    }

    [Fact]
    public void A_card_cut_at_each_byte_of_its_first_batches_gives_samples_or_a_clear_error()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: BothChips(1) with { CardFolder = rig.NewCard() });
        rig.Meet();
        rig.RecordToCard(4);
        var whole = File.ReadAllBytes(Directory.GetFiles(rig.Cards[0]).Single());
        var (refused, lastCount) = (0, 0L);

        for (var bytes = 0; bytes <= 2500; bytes++)
        {
            try
            {
                var left = Rig.ReadCard(whole[..bytes]);
                Assert.Single(node.Logs[1].Find(left, "0001-b"));
                Assert.True(left.Channels.Sum(channel => channel.SampleCount) >= lastCount);
                lastCount = left.Channels.Sum(channel => channel.SampleCount);
            }
            catch (InputException error)
            {
                // Less than its first frame cannot be told from any other file.
                Assert.Equal(refused++, bytes);
                Assert.True(bytes < 23 || error.Finding.Code == "node-recording-empty", error.Message);
            }
        }

        Assert.InRange(refused, 1, 2000);
    }

    private static SimulatedNodeSettings BothChips(int seed) =>
        new([Rig.Ma352, Rig.Sensor with { ClockError = 0.015 }]) { Seed = seed, Number = 1 };

    private static int PauseAtRandom(Rig rig, RigNode node, int seed, double fromS, double untilS)
    {
        var random = new Random(~seed);
        var pauses = 0;
        for (var atS = fromS; atS < untilS; atS += 0.5 + (3 * random.NextDouble()), pauses++)
            rig.Site.At(atS, () => node.Node.Stall(PauseS));
        return pauses;
    }
}
