using System.Numerics;
using AmbientVib.Signals;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>
/// The plainest rule, against which identification is judged: the tallest peak of the top floor's Welch spectrum.
/// </summary>
public static class TallestPeak
{
    private const double LowestHz = 0.3, HighestHz = 25;

    /// <summary>Acceleration is turned into velocity where the unit says what it is.</summary>
    /// <param name="axis">Null takes any channel.</param>
    public static double Hz(Recording recording, Axis? axis)
    {
        var channel = recording.Channels.Where(channel => axis is null || channel.Direction == axis)
            .MaxBy(channel => channel.Placement.Floor ?? int.MaxValue);
        var samples = channel.Segments.MaxBy(segment => segment.Samples.Length).Samples.ToArray();
        var length = 1 << BitOperations.Log2((uint)Math.Min(samples.Length / 4.0, 90 * channel.RateHz));
        var window = new FftSharp.Windows.Hanning().Create(length);
        var powers = new double[length / 2];
        for (var first = 0; first + length <= samples.Length; first += length / 2)
        {
            var mean = samples[first..(first + length)].Average();
            var lines = FftSharp.FFT.Forward([.. window.Select((weight, i) => weight * (samples[first + i] - mean))]);
            for (var line = 1; line < powers.Length; line++)
                powers[line] += Math.Pow(lines[line].Magnitude / (channel.Unit.Quantity == Quantity.Acceleration ? line : 1), 2);
        }

        var spacingHz = channel.RateHz / length;
        return spacingHz * Enumerable.Range(0, powers.Length).Where(line => line * spacingHz is >= LowestHz and <= HighestHz)
            .MaxBy(line => powers[line]);
    }
}
