using AmbientVib.Acquisition.Sessions;
using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;

namespace AmbientVib.Acquisition.Tests;

public class SessionTests
{
    [Fact]
    public void Cancelling_keeps_every_sample_up_to_that_moment()
    {
        using var rig = new Rig();
        var node = rig.Add();
        using var cancellation = new CancellationTokenSource();
        rig.Site.At(7, cancellation.Cancel);

        var outcome = rig.Session.Record(rig.Path, new(), cancellation.Token);

        Assert.Equal(StopReason.Cancelled, outcome.Reason);
        Assert.InRange(Assert.Single(node.Logs[0].Find(rig.Read(), "n1")).TrueEndS, 7, 7.3);
    }

    [Fact]
    public void The_live_views_show_the_same_samples_that_are_stored()
    {
        using var rig = new Rig();
        var node = rig.Add();
        Recording recent = null, soFar = null;
        rig.Site.At(10, () => (recent, soFar) = (rig.Session.Recent(2), rig.Session.SoFar()));

        rig.Record(12);

        var lastTwo = Assert.Single(node.Logs[0].Find(recent, "n1"));
        Assert.Equal(2 * 125.5, lastTwo.Count, 1.5);
        Assert.InRange(lastTwo.TrueEndS, 9.8, 10.01);
        Assert.InRange(Assert.Single(node.Logs[0].Find(soFar, "n1")).TrueEndS, 8.9, 10.01);
    }

    [Fact]
    public void An_outage_over_the_end_is_waited_out_and_a_node_that_never_returns_is_reported()
    {
        using var rig = new Rig();
        var (returning, lost) = (rig.Add(), rig.Add());
        rig.CutLink(returning, atS: 8, forS: 6);
        rig.CutLink(lost, atS: 6, forS: 1000);

        var outcome = rig.Record(10);

        Assert.Equal(1255, Assert.Single(returning.Logs[0].Find(rig.Read(), "n1")).Count, 3.0);
        Assert.Collection(
            outcome.Findings.Messages(),
            warning => Assert.StartsWith("Node 'n2': The link is down.", warning),
            warning => Assert.StartsWith("Sensor 'n2': The last 4.", warning));
    }

    [Fact]
    public void A_node_left_sampling_by_a_killed_recorder_serves_the_next_one_afresh()
    {
        using var rig = new Rig();
        var node = rig.Add();
        rig.CutLink(node, atS: 2, forS: 60);
        rig.Session.Listen(new() { DurationS = 3 });
        rig.Site.Wait(55);

        rig.Record(3);

        Assert.InRange(Assert.Single(node.Logs[0].Find(rig.Read(), "n1")).TrueStartS, 62, 75);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("not-the-code")]
    public void A_host_without_the_pairing_code_is_told_so(string? code)
    {
        using var rig = new Rig();
        rig.Add(
            Transport.Socket,
            new([Rig.Sensor]) { PairingCode = "right-code" },
            setUp: setup => setup with { PairingCode = code });

        Assert.Contains("pairing code", Assert.Throws<InputException>(() => rig.Record(1)).Message);
    }

    [Fact]
    public void One_node_reached_by_two_addresses_is_refused()
    {
        using var rig = new Rig();
        rig.Add(settings: new([Rig.Sensor]) { Number = 9 });
        rig.Add(settings: new([Rig.Sensor]) { Number = 9 });

        Assert.Contains("Two addresses", Assert.Throws<InputException>(() => rig.Record(1)).Message);
    }

    [Fact]
    public void Recording_until_a_precision_stops_by_itself_with_both_true_periods_in_reach()
    {
        using var folder = new TempFolder();
        var site = new SimulatedSite();
        using var session = new RecordingSession(
            [site.AddNode(new VirtualBuilding(DemoTower.Structure, 1), DemoTower.RoofMount)], site);
        var watch = new PrecisionWatch(session, 0.005, waitsForAnalysis: true);

        var outcome = session.Record(folder.PathOf("a.mseed"), new() { DurationS = 1800, StopWhen = watch.IsMet });

        Assert.Equal(StopReason.Condition, outcome.Reason);
        foreach (var (axis, kind) in new[] { (Axis.X, VirtualModeKind.X), (Axis.Y, VirtualModeKind.Y) })
        {
            var mode = watch.Latest.Fundamentals.Single(fundamental => fundamental.Direction == axis).Mode;
            Assert.InRange(mode.FrequencySdHz / mode.FrequencyHz, 0, 0.005);
            Assert.Equal(1, mode.FrequencyHz / DemoTower.Structure.Fundamental(kind).FrequencyHz, 3 * 0.005);
        }
    }

    [Theory]
    [InlineData(false, 300, 0)]
    [InlineData(true, 300, 15)]
    [InlineData(true, 1300, 0)]
    public void A_precise_peak_that_may_not_be_the_fundamental_keeps_the_recording_going_for_twenty_minutes(
        bool isInDoubt, double recordedS, double minutesLeft)
    {
        var mode = new Mode
        {
            FrequencyHz = 2,
            FrequencySdHz = 0.004,
            DampingRatio = 0.02,
            DampingRatioSd = 0.002,
            Shape = [1],
            SignalToNoise = 5,
        };

        var doubt = isInDoubt ? Finding.Given("It may be a higher mode.") : null;

        Assert.Equal(minutesLeft, PrecisionWatch.MinutesLeftFor(new(Axis.X, mode, recordedS) { Doubt = doubt }, 0.005));
    }
}
