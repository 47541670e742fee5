using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Acquisition.Tests;

public class SensorFaultTests
{
    private static readonly Func<double, Acceleration> Still = _ => new(0, 0, 9.80665);

    [Fact]
    public void A_sensor_that_is_unplugged_or_browns_out_comes_back_and_its_neighbour_loses_nothing()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: new([Rig.Sensor, Rig.Sensor]));
        rig.Site.At(3, () => node.Node.Chips[0].IsUnplugged = true);
        rig.Site.At(5, () => node.Node.Chips[0].IsUnplugged = false);
        rig.Site.At(9, node.Node.Chips[0].PowerCycle);
        Finding fault = null;
        rig.Site.At(4, () => fault = rig.Session.Status.Nodes[0].Link.Fault);

        rig.Record(14);

        var found = node.Logs[0].Find(rig.Read(), "n1");
        Assert.Equal(3, found.Count);
        Assert.All(found.SelectMany(segment => segment.TimeErrorsS), errorS => Assert.InRange(errorS, -0.004, 0.004));
        Assert.Single(node.Logs[1].Find(rig.Read(), "n1b"));
        Assert.Equal("sensor-stopped", fault.Code);
    }

    [Fact]
    public void A_reset_that_loads_the_trims_wrongly_is_repeated_until_gravity_reads_right()
    {
        using var rig = new Rig();
        ((VirtualAdxl355)rig.Add(settings: new([new(Still)])).Node.Chips[0]).BadResets = 3;

        Assert.Equal(1, rig.Record(2).Status.Sensors.Single().Level.GravityG, 0.001);
    }

    [Fact]
    public void A_FIFO_that_counts_more_words_than_it_holds_costs_one_gap_and_not_the_sensor()
    {
        using var rig = new Rig();
        var node = rig.Add();
        ((VirtualAdxl355)node.Node.Chips[0]).OverfullWords = 3;
        rig.Site.At(3, () => node.Node.Stall(0.3));

        rig.Record(6);

        var found = node.Logs[0].Find(rig.Read(), "n1");
        Assert.Equal(2, found.Count);
        Assert.InRange(found[1].TrueStartS - found[0].TrueEndS, 0.28, 0.34);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 2)]
    public void Frequent_collections_save_the_gap_that_each_full_heap_would_cost(bool collectsOnlyWhenFull, int gaps)
    {
        // 3.6 MB at 57 kB a second is full every 63 s.
        using var rig = new Rig();
        rig.Add().Node.Board.CollectsOnlyWhenFull = collectsOnlyWhenFull;

        Assert.Equal(gaps, rig.Record(150).Status.Sensors.Single().GapCount);
    }

    [Fact]
    public void A_node_with_no_sensor_is_refused_with_the_cause_and_leaves_no_file()
    {
        using var rig = new Rig();
        rig.Add().Node.Chips[0].IsUnplugged = true;

        Assert.Contains("finds no sensor", Assert.Throws<InputException>(() => rig.Record(2)).Message);
        Assert.False(File.Exists(rig.Path));
    }

    [Fact]
    public void Preflight_passes_a_good_sensor_and_names_each_fault_of_a_bad_one()
    {
        using var rig = new Rig();
        var leaning = new Acceleration(9.80665 * 0.5, 0, 9.80665 * Math.Sqrt(0.75));
        rig.Add(settings: new([new(Still), new(_ => leaning) { SelfTestG = (0.3, 0.02, 1.5) }])).Link.FaultsPerByte = 0.001;

        var report = rig.Session.Preflight();

        Assert.Equal(
            ["n1b self-test", "n1b level"],
            report.Checks.Where(check => !check.Passed).Select(check => $"{check.Sensor} {check.Name}"));
        Assert.Contains(report.Checks, check => check.Message.StartsWith("It leans 30.0 degrees", StringComparison.Ordinal));
        Assert.Equal("The test force gave 0.30, 0.30 and 1.50 g.", report.Checks[0].Message);
        Assert.Equal(1, rig.Record(2).Status.Sensors.First().Level.GravityG, 0.001);
    }
}
