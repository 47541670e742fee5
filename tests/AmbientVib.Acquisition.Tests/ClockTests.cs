using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Formats;
using Xunit.Abstractions;

namespace AmbientVib.Acquisition.Tests;

public class ClockTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(62.5, 1)]
    [InlineData(125, 2)]
    [InlineData(125, 3)]
    [InlineData(250, 4)]
    public void Two_minutes_give_rates_within_50_ppm_and_nodes_within_2_ms_under_20_ms_of_jitter(double rateHz, int seed)
    {
        (double Sensor, double Timer)[] errors = [(0.015, 20e-6), (-0.015, -20e-6), (0, 0), (0.004, 10e-6)];
        using var rig = new Rig { Settings = new() { RateHz = rateHz, NewStreamId = Rig.Counting(1) } };
        var nodes = errors.Select((error, i) => rig.Add(
            settings: new([Rig.Sensor with { ClockError = error.Sensor }]) { Seed = (10 * seed) + i, CrystalError = error.Timer },
            jitterS: 0.020)).ToList();

        rig.Record(120);

        var recording = rig.Read();
        var worstPpm = errors.Select((error, i) => recording.Channels[3 * i].RateHz / (rateHz * (1 + error.Sensor)))
            .Max(ratio => Math.Abs(ratio - 1) * 1e6);
        var spreadS = WorstSpreadS(nodes.Select((node, i) => Assert.Single(node.Logs[0].Find(recording, $"n{i + 1}"))));
        output.WriteLine(FormattableString.Invariant($"rate {worstPpm:F1} ppm, nodes {spreadS * 1e3:F2} ms apart"));
        Assert.InRange(worstPpm, 0, 50);
        Assert.InRange(spreadS, 0, 0.002);
    }

    [Fact]
    public void A_sensor_whose_clock_drifts_as_it_warms_stays_aligned_with_a_steady_one()
    {
        // 600 ppm over ten minutes: the best straight line would be 30 ms out.
        using var rig = new Rig();
        var warming = rig.Add(settings: new([Rig.Sensor with { ClockDriftPerS = 1e-6 }]) { Seed = 5 }, jitterS: 0.02);
        var steady = rig.Add(jitterS: 0.02);

        rig.Record(600);

        var recording = rig.Read();
        Assert.InRange(
            WorstSpreadS([warming.Logs[0].Find(recording, "n1")[0], steady.Logs[0].Find(recording, "n2")[0]]), 0, 0.002);

        // The sensor's motion is 0.5 sin(5 t), so decimated samples show whether their times are right too.
        var decimated = RecordingReader.Read([rig.Path], new() { KeepUpToHz = 10 }).Channels[0];
        var (segment, originS) = (decimated.Segments[0], (recording.StartUtc.Value - Rig.StartUtc).TotalSeconds);
        Assert.True(decimated.RateHz < 100);
        var scale = decimated.Unit.SiPerUnit.Value;
        for (var i = 100; i < segment.Samples.Length - 100; i += 97)
            Assert.Equal(0.5 * Math.Sin(5 * (originS + segment.TimesS.Span[i])), segment.Samples.Span[i] * scale, 0.015);
    }

    /// <summary>The largest difference between two nodes' time errors, anywhere along the recording.</summary>
    private static double WorstSpreadS(IEnumerable<FoundSegment> segments)
    {
        var all = segments.ToList();
        return Enumerable.Range(0, 101).Max(percent =>
        {
            var errorsS = all.Select(segment => segment.TimeErrorsS[(segment.Count - 1) * percent / 100]).ToList();
            return errorsS.Max() - errorsS.Min();
        });
    }
}
