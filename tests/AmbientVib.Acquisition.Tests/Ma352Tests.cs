using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Signals;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Acquisition.Tests;

public class Ma352Tests
{
    [Theory]
    [InlineData(50, false)]
    [InlineData(100, true)]
    [InlineData(200, false)]
    public void Its_counts_scale_and_times_are_right_at_every_rate_whichever_way_it_counts(double rateHz, bool countsBursts)
    {
        using var rig = new Rig { Settings = new() { RateHz = rateHz } };
        var node = rig.Add(settings: new([Rig.Ma352]));
        ChipOf(node).CountsBursts = countsBursts;

        // Longer than its count takes to wrap.
        var status = rig.Record(20).Status.Sensors.Single();

        var recording = rig.Read();
        Assert.All(
            Assert.Single(node.Logs[0].Find(recording, "n1")).TimeErrorsS, errorS => Assert.InRange(errorS, -0.004, 0.004));
        var z = recording.Channels[2];
        Assert.Equal(9.8, z.Segments[0].Samples.ToArray().Average() * z.Unit.SiPerUnit.Value, 1e-5);
        Assert.Equal(1.004, z.RateHz / rateHz, 2e-4);
        Assert.Equal(("M-A352", 18), (status.Model, Math.Round(status.TemperatureC, 1)));
    }

    [Fact]
    public void Beside_an_ADXL355_it_is_aligned_although_its_filter_is_50_ms_slower()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: new([Rig.Ma352, Rig.Sensor]));
        rig.Site.Wait(3);

        rig.Record(20);

        var recording = rig.Read();
        Assert.Equal(
            Assert.Single(node.Logs[0].Find(recording, "n1")).TimeErrorsS.Average(),
            Assert.Single(node.Logs[1].Find(recording, "n1b")).TimeErrorsS.Average(),
            0.001);
    }

    [Fact]
    public void Damaged_and_lost_bursts_cost_exactly_their_own_samples()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: new([Rig.Ma352]));
        var chip = ChipOf(node);
        rig.Site.At(5, () => (chip.DamagedShare, chip.LostShare) = (0.03, 0.01));
        rig.Site.At(25, () => (chip.DamagedShare, chip.LostShare) = (0, 0));

        rig.Record(30);

        var found = node.Logs[0].Find(rig.Read(), "n1");
        Assert.InRange(chip.SpoiledBursts, 50, 110);
        Assert.Equal(
            chip.SpoiledBursts, found[^1].FirstIndex + found[^1].Count - found[0].FirstIndex - found.Sum(each => each.Count));
        Assert.All(found.SelectMany(segment => segment.TimeErrorsS), errorS => Assert.InRange(errorS, -0.004, 0.004));
    }

    [Fact]
    public void A_pause_of_three_seconds_costs_nothing_and_a_full_buffer_and_a_restart_one_gap_each()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: new([Rig.Ma352]));
        rig.Site.At(6, () => node.Node.Stall(3));
        rig.Site.At(14, () => node.Node.Stall(5));
        rig.Site.At(25, node.Node.Chips[0].PowerCycle);

        rig.Record(32);

        var found = node.Logs[0].Find(rig.Read(), "n1");
        Assert.Equal([14, 25], found.SkipLast(1).Select(segment => Math.Round(segment.TrueEndS)));
        Assert.Equal(19, found[1].TrueStartS, 0.1);
        Assert.InRange(found[2].TrueStartS, 25.9, 28);
        Assert.All(found.SelectMany(segment => segment.TimeErrorsS), errorS => Assert.InRange(errorS, -0.004, 0.004));
    }

    [Theory]
    [InlineData(0, "The sensor reports no fault.")]
    [InlineData(0x0102, "The sensor reports fault code 0102.")]
    public void Preflight_judges_it_by_its_own_self_test_and_noise(int faultCode, string reading)
    {
        using var rig = new Rig();
        ChipOf(rig.Add(settings: new([new(_ => new(0, 0, 9.80665)) { Chip = ChipKind.Ma352 }]))).FaultCode = faultCode;

        var report = rig.Session.Preflight();

        Assert.Equal((reading, faultCode == 0), (report.Checks[0].Reading.ToString(), report.Checks[0].Passed));
        Assert.Equal(
            ["gravity", "level", "noise", "clipping"],
            report.Checks.Skip(1).Where(check => check.Passed).Select(check => check.Name));
    }

    [Fact]
    public void A_rate_that_it_lacks_is_refused_with_those_that_it_has()
    {
        using var rig = new Rig { Settings = new() { RateHz = 125 } };
        rig.Add(settings: new([Rig.Ma352]));

        Assert.Contains("50, 100, 200", Assert.Throws<InputException>(() => rig.Record(1)).Message);
    }

    private static VirtualMa352 ChipOf(RigNode node) => (VirtualMa352)node.Node.Chips[0];
}
