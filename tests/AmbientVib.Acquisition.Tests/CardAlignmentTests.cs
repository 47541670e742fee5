using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Formats.NodeRecordings.Cards;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Simulation.Buildings;
using Xunit.Abstractions;

namespace AmbientVib.Acquisition.Tests;

public class CardAlignmentTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(true, true, "nodes-aligned")]
    [InlineData(true, false, "nodes-not-aligned")]
    [InlineData(false, true, "nodes-not-aligned")]
    public void Times_lie_within_the_stated_uncertainty_and_only_two_meetings_align_ten_minutes_for_shapes(
        bool meetsBefore, bool meetsAfter, string code)
    {
        using var rig = new Rig();
        RigNode[] nodes = [rig.AddWithCard(Rig.Ma352, crystalError: 25e-6), rig.AddWithCard(Rig.Sensor, crystalError: -25e-6)];
        rig.Wait(3);

        if (meetsBefore)
            rig.Meet();
        rig.RecordToCard(600);
        if (meetsAfter)
            rig.Meet();

        var recording = rig.ReadCards();
        var stated = recording.Findings.Where(finding => finding.Code == "card-dated").ToList();
        foreach (var (index, node) in nodes.Index())
        {
            var worstS = Assert.Single(node.Logs[0].Find(recording, $"000{index + 1}")).TimeErrorsS.Max(Math.Abs);
            output.WriteLine(
                FormattableString.Invariant($"worst {worstS:F4} s, stated {stated[index].Values["uncertaintyS"]:F4} s"));
            Assert.InRange(worstS, 0, (double)stated[index].Values["uncertaintyS"]);
        }

        Assert.Equal(code, recording.Findings[^1].Code);
    }

    [Fact]
    public void Nodes_that_met_no_host_have_no_date_and_no_shapes_but_still_give_both_periods()
    {
        using var rig = new Rig();
        var building = new VirtualBuilding(DemoTower.Structure, 4);
        var roof = rig.AddWithCard(new(DemoTower.RoofMount.On(building)));
        var lower = rig.AddWithCard(new((DemoTower.RoofMount with { Floor = 18 }).On(building)));
        rig.Site.At(1, roof.Node.PressButton);
        rig.Site.At(41.3, lower.Node.PressButton);

        rig.Wait(640);

        var recording = rig.ReadCards();
        Assert.Null(recording.StartUtc);
        Assert.Equal("nodes-not-aligned", recording.Findings[^1].Code);
        var found = ModalAnalysis.Identify(recording, new()).Fundamentals;
        foreach (var (axis, kind) in new[] { (Axis.X, VirtualModeKind.X), (Axis.Y, VirtualModeKind.Y) })
        {
            var frequencyHz = found.Single(fundamental => fundamental.Direction == axis).Mode.FrequencyHz;
            Assert.Equal(1, frequencyHz / DemoTower.Structure.Fundamental(kind).FrequencyHz, 0.01);
        }
    }

    [Fact]
    public void Recordings_made_one_after_the_other_are_not_taken_for_one_measurement()
    {
        using var rig = new Rig();
        RigNode[] nodes = [rig.AddWithCard(), rig.AddWithCard()];
        rig.Meet();
        foreach (var (node, atS) in new[] { (0, 10), (0, 15), (1, 20), (1, 25) })
            rig.Site.At(atS, nodes[node].Node.PressButton);

        rig.Wait(25);

        Assert.Equal("cards-share-no-time", rig.ReadCards().Findings[^1].Code);
    }

    [Fact]
    public void A_computer_whose_clock_was_set_between_the_meetings_widens_the_uncertainty_and_leaves_the_rate_alone()
    {
        var clock = new CardClock([new(10, 1.7e9, 0.004), new(1000, 1.7e9 + 990 + 5, 0.004)], 20, 900);

        Assert.Equal(1, clock.Timing.Fit.SecondsPerNodeSecond, 1e-6);
        Assert.InRange(clock.UncertaintyS, 5, 5.1);
    }
}
