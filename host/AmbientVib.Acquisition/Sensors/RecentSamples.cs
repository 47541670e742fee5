using AmbientVib.Acquisition.Sessions;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Sensors;

/// <summary>A sensor's latest unbroken samples, for live views. It holds a minute at the fastest rate.</summary>
internal sealed class RecentSamples
{
    private const int Capacity = 1 << 14;

    private readonly int[] counts = new int[3 * Capacity];
    private long added;

    public int Count => (int)Math.Min(added, Capacity);

    public void Clear() => added = 0;

    public void Add(ReadOnlySpan<int> samples)
    {
        for (var i = 0; i < samples.Length; i += 3)
            samples.Slice(i, 3).CopyTo(counts.AsSpan((int)(added++ % Capacity) * 3));
    }

    public double[] Latest(Axis axis, int count)
    {
        var latest = new double[Math.Min(count, Count)];
        for (var i = 0; i < latest.Length; i++)
            latest[i] = At(axis, latest.Length - i);
        return latest;
    }

    /// <summary>The level, tilt and clipping of the latest samples, of which there must be one.</summary>
    public SensorLevel Level(int count, double countsPerG, int fullScaleCounts)
    {
        count = Math.Min(count, Count);
        var (x, y, z) = (Spread(Axis.X, count), Spread(Axis.Y, count), Spread(Axis.Z, count));
        return new(
            double.Hypot(x.Sd, y.Sd) / countsPerG,
            double.RadiansToDegrees(Math.Atan2(double.Hypot(x.Mean, y.Mean), z.Mean)),
            double.Hypot(double.Hypot(x.Mean, y.Mean), z.Mean) / countsPerG,
            Math.Max(x.Peak, Math.Max(y.Peak, z.Peak)) >= fullScaleCounts - 1);
    }

    private (double Mean, double Sd, double Peak) Spread(Axis axis, int count)
    {
        // About the latest sample, since gravity squared would swamp a quiet sensor's noise.
        double origin = At(axis, 1), sum = 0, squares = 0, peak = 0;
        for (var back = 1; back <= count; back++)
        {
            double value = At(axis, back);
            sum += value - origin;
            squares += (value - origin) * (value - origin);
            peak = Math.Max(peak, Math.Abs(value));
        }

        var mean = sum / count;
        return (origin + mean, Math.Sqrt(Math.Max(0, (squares / count) - (mean * mean))), peak);
    }

    private int At(Axis axis, int back) => counts[(((added - back) & (Capacity - 1)) * 3) + (int)axis];
}
