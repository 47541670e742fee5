namespace AmbientVib.Signals.Conditioning;

/// <summary>
/// Keeps every n-th sample of a stream behind an anti-alias filter. Output i has the time of input i n: the filter is
/// symmetric, and the stream's first and last values stand in for what lies beyond its ends.
/// </summary>
internal sealed class Decimator
{
    private const int ChunkSamples = 4096;

    private readonly int factor;
    private readonly double[] taps;
    private readonly double[] pending;
    private int pendingCount;
    private bool hasStarted;

    public Decimator(int factor)
    {
        this.factor = factor;
        var half = KaiserSinc.HalfLength * factor;
        taps = new double[(2 * half) + 1];
        for (var i = 0; i < taps.Length; i++)
            taps[i] = KaiserSinc.At((i - half) / (double)factor);
        Vectors.Scale(taps, 1 / taps.Sum());
        pending = new double[taps.Length + ChunkSamples];
    }

    /// <summary>The largest factor that leaves everything up to <paramref name="keepUpToHz"/> unchanged.</summary>
    public static int FactorFor(double rateHz, double keepUpToHz)
    {
        // A sensor's clock may run a little slow, which should not halve the factor.
        const double ClockAllowance = 1.02;
        return (int)Math.Clamp(rateHz * KaiserSinc.PassShare * ClockAllowance / keepUpToHz, 1, 100_000);
    }

    public static ReadOnlyMemory<double> Apply(ReadOnlyMemory<double> samples, int factor)
    {
        if (factor == 1)
            return samples;
        var output = new SampleList((samples.Length / factor) + 1);
        var decimator = new Decimator(factor);
        decimator.Push(samples.Span, output);
        decimator.Finish(output);
        return output.Written;
    }

    public void Push(ReadOnlySpan<double> samples, SampleList output)
    {
        if (!hasStarted && !samples.IsEmpty)
        {
            hasStarted = true;
            pendingCount = taps.Length / 2;
            pending.AsSpan(0, pendingCount).Fill(samples[0]);
        }

        while (!samples.IsEmpty)
        {
            var count = Math.Min(samples.Length, pending.Length - pendingCount);
            samples[..count].CopyTo(pending.AsSpan(pendingCount));
            pendingCount += count;
            samples = samples[count..];
            Filter(output);
        }
    }

    /// <summary>Ends the stream; the next <see cref="Push"/> starts a new one.</summary>
    public void Finish(SampleList output)
    {
        if (!hasStarted)
            return;
        var padding = new double[taps.Length / 2];
        Array.Fill(padding, pending[pendingCount - 1]);
        Push(padding, output);
        hasStarted = false;
    }

    private void Filter(SampleList output)
    {
        if (pendingCount < taps.Length)
            return;
        var target = output.Extend(((pendingCount - taps.Length) / factor) + 1);
        Vectors.Dots(taps, pending, factor, target);
        var used = target.Length * factor;
        pending.AsSpan(used, pendingCount - used).CopyTo(pending);
        pendingCount -= used;
    }
}
