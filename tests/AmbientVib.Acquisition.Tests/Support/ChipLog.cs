using AmbientVib.Signals;
using AmbientVib.Simulation.Nodes;

namespace AmbientVib.Acquisition.Tests.Support;

/// <summary>A stored segment, found among the chip's own samples.</summary>
/// <param name="FirstIndex">Among all the samples that the chip took.</param>
/// <param name="TimeErrorsS">Stored time less true time, of each sample.</param>
internal sealed record FoundSegment(int FirstIndex, int Count, double TrueStartS, double TrueEndS, double[] TimeErrorsS);

/// <summary>Every sample that a virtual chip took, and when: the truth that a recording is held to.</summary>
internal sealed class ChipLog
{
    private const int SamplesToMatch = 8;

    private readonly List<double> timesS = [];
    private readonly List<double>[] axes = [[], [], []];

    public ChipLog(VirtualChip chip) => chip.OnSample = (timeS, x, y, z) =>
    {
        timesS.Add(timeS);
        axes[0].Add(x);
        axes[1].Add(y);
        axes[2].Add(z);
    };

    /// <summary>Asserts that every stored sample of the sensor is the chip's, bit for bit and in order.</summary>
    public List<FoundSegment> Find(Recording recording, string sensor)
    {
        var channels = recording.Channels.Where(channel => channel.Placement.Sensor == sensor).ToList();
        Assert.Equal([Axis.X, Axis.Y, Axis.Z], channels.Select(channel => channel.Direction.Value));
        var rateHz = channels[0].RateHz;
        var originS = (recording.StartUtc.Value - Rig.StartUtc).TotalSeconds;
        var truth = axes.Select(axis => axis.ToArray()).ToArray();
        List<FoundSegment> found = [];
        foreach (var (number, segment) in channels[0].Segments.Index())
        {
            var count = segment.Samples.Length;
            var from = found.Count == 0 ? 0 : found[^1].FirstIndex + found[^1].Count;
            var first = from + truth[0].AsSpan(from).IndexOf(segment.Samples.Span[..Math.Min(count, SamplesToMatch)]);
            Assert.True(first >= from, "The chip never took these samples.");
            for (var axis = 0; axis < truth.Length; axis++)
                Assert.True(channels[axis].Segments[number].Samples.Span.SequenceEqual(truth[axis].AsSpan(first, count)));

            var errorsS = Enumerable.Range(0, count).Select(i =>
                originS + (segment.IsEven ? segment.StartS + (i / rateHz) : segment.TimesS.Span[i]) - timesS[first + i]);
            found.Add(new(first, count, timesS[first], timesS[first + count - 1] + (1 / rateHz), [.. errorsS]));
        }

        return found;
    }
}
