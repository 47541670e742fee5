namespace AmbientVib.TestSupport.SiteRecords;

/// <summary>Seeded signals whose truth is known in closed form. They share no code with the product.</summary>
public sealed class Synthetic(int seed, double rateHz, double durationS)
{
    public Random Random { get; } = new(seed);

    public double RateHz => rateHz;

    public int Count { get; } = (int)Math.Round(rateHz * durationS);

    public double Between(double low, double high) => low + ((high - low) * Random.NextDouble());

    public double LogBetween(double low, double high) => low * Math.Pow(high / low, Random.NextDouble());

    public double Gaussian() => Math.Sqrt(-2 * Math.Log(1 - Random.NextDouble())) * Math.Cos(2 * Math.PI * Random.NextDouble());

    /// <summary>White noise with this one-sided amplitude density.</summary>
    public double[] Noise(double perRootHz)
    {
        var values = new double[Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = Gaussian() * perRootHz * Math.Sqrt(rateHz / 2);
        return values;
    }

    /// <summary>An oscillator under a white force, with its poles placed exactly, and a peak amplitude density of 1.</summary>
    /// <param name="derivatives">
    /// 0 for displacement (or acceleration on a shaken base), 1 for velocity, 2 for acceleration.
    /// </param>
    /// <param name="gusts">The force's strength through time, with a mean square of 1; null for steady.</param>
    /// <param name="force">Samples of unit variance, for modes that share a force; null for one of its own.</param>
    public double[] Mode(
        double frequencyHz, double dampingRatio, int derivatives = 2, double[] gusts = null, double[] force = null)
    {
        var angle = 2 * Math.PI * frequencyHz / rateHz;
        var radius = Math.Exp(-dampingRatio * angle);
        double a1 = -2 * radius * Math.Cos(angle * Math.Sqrt(1 - (dampingRatio * dampingRatio))), a2 = radius * radius;
        var delay = System.Numerics.Complex.FromPolarCoordinates(1, -angle);
        var peakGain = Math.Pow((1 - delay).Magnitude, derivatives) / (1 + (a1 * delay) + (a2 * delay * delay)).Magnitude;
        var scale = Math.Sqrt(rateHz / 2) / peakGain;
        var values = new double[Count];
        double last = 0, beforeLast = 0;
        for (var i = -(int)(4 / (dampingRatio * angle)); i < Count; i++)
        {
            var push = force is null || i < 0 ? Gaussian() : force[i];
            var now = (scale * push * (gusts?[Math.Max(i, 0)] ?? 1)) - (a1 * last) - (a2 * beforeLast);
            if (i >= 0)
                values[i] = derivatives switch { 0 => now, 1 => now - last, _ => now - (2 * last) + beforeLast };
            (last, beforeLast) = (now, last);
        }

        return values;
    }

    /// <summary>A unit sinusoid whose frequency wanders slowly by <paramref name="wanderShare"/> either way.</summary>
    public double[] Tone(double frequencyHz, double wanderShare = 0)
    {
        var wander = SlowWave(40, 400);
        var values = new double[Count];
        var phase = Between(0, 2 * Math.PI);
        for (var i = 0; i < Count; i++)
        {
            phase += 2 * Math.PI * frequencyHz * (1 + (wanderShare * wander[i] / 2)) / rateHz;
            values[i] = Math.Sin(phase);
        }

        return values;
    }

    /// <summary>A log-normal strength with a mean square of 1, which by default swings threefold from lull to gust.</summary>
    public double[] Gusts(double logSd = 0.3)
    {
        var gusts = SlowWave(60, 600).Select(value => Math.Exp(logSd * value)).ToArray();
        var rms = Math.Sqrt(gusts.Average(value => value * value));
        return [.. gusts.Select(value => value / rms)];
    }

    /// <summary>A sum of slow sinusoids with a standard deviation of 1.</summary>
    public double[] SlowWave(double shortestPeriodS, double longestPeriodS)
    {
        const int Waves = 4;
        var values = new double[Count];
        for (var wave = 0; wave < Waves; wave++)
        {
            var phase = System.Numerics.Complex.FromPolarCoordinates(Math.Sqrt(2.0 / Waves), Between(0, 2 * Math.PI));
            var turn = System.Numerics.Complex.FromPolarCoordinates(
                1, 2 * Math.PI / (LogBetween(shortestPeriodS, longestPeriodS) * rateHz));
            for (var i = 0; i < Count; i++, phase *= turn)
                values[i] += phase.Real;
        }

        return values;
    }

    /// <summary>The sum of signals, each times its weight.</summary>
    public double[] Mix(params (double Weight, double[] Signal)[] parts)
    {
        var sum = new double[Count];
        foreach (var (weight, signal) in parts)
            Add(sum, signal, weight);
        return sum;
    }

    public static void Add(double[] target, double[] signal, double weight)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += weight * signal[i];
    }
}
