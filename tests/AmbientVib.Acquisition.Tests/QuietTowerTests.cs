using AmbientVib.Acquisition.Sessions;
using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Nodes;
using Xunit.Abstractions;

namespace AmbientVib.Acquisition.Tests;

/// <summary>A tower that sways as little as the measured one, through each chip.</summary>
public class QuietTowerTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Twenty_minutes_through_an_M_A352_give_both_fundamentals_within_one_per_cent(int seed)
    {
        using var rig = On(QuietTower.Structure, ChipKind.Ma352, seed);

        rig.Record(1200);

        var recording = rig.Read();
        Assert.DoesNotContain(recording.Findings, finding => finding.Code == "sensor-too-noisy");
        var found = ModalAnalysis.Identify(recording, new()).Fundamentals;
        foreach (var (axis, trueHz) in new[] { (Axis.X, 0.36), (Axis.Y, 0.42) })
        {
            var error = (found.Single(fundamental => fundamental.Direction == axis).Mode.FrequencyHz / trueHz) - 1;
            output.WriteLine(FormattableString.Invariant($"{axis}: {error:P2}"));
            Assert.InRange(error, -0.01, 0.01);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Through_an_ADXL355_the_crew_is_told_of_the_noise_within_three_minutes_and_the_file_says_so_too(int seed)
    {
        using var rig = On(QuietTower.Structure, ChipKind.Adxl355, seed);
        var watch = new PrecisionWatch(rig.Session, precision: null, waitsForAnalysis: true);
        double? toldS = null;

        rig.Session.Record(rig.Path, new()
        {
            DurationS = 600,
            StopWhen = watch.IsMet,
            OnStatus = status => toldS ??= watch.Noise is null ? null : status.ElapsedS,
        });

        Assert.InRange(toldS.Value, 0, 180);
        var stored = rig.Read().Findings.Single(finding => finding.Code == "sensor-too-noisy");
        Assert.Contains("y", (IEnumerable<object>)stored.Values["axes"]);
        Assert.InRange((double)stored.Values["minutes"], 2 * 10, 24 * 60);
    }

    [Fact]
    public void An_ADXL355_on_a_tower_in_a_breeze_is_not_called_too_noisy()
    {
        using var rig = On(DemoTower.Structure, ChipKind.Adxl355, 1);

        rig.Record(125);

        Assert.DoesNotContain(rig.Read().Findings, finding => finding.Code == "sensor-too-noisy");
    }

    private static Rig On(VirtualStructure structure, ChipKind chip, int seed)
    {
        var rig = new Rig();
        var roof = new SensorMount(structure.Storeys).On(new(structure, seed));
        rig.Add(settings: new([new(roof) { Chip = chip }]) { Seed = seed });
        return rig;
    }
}
