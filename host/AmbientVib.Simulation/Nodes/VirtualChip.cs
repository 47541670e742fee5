using AmbientVib.Signals;

namespace AmbientVib.Simulation.Nodes;

/// <summary>
/// What every virtual accelerometer has: noise, an oscillator of its own, and the delay of its low-pass filter. The filter's
/// loss of high frequencies is not modelled.
/// </summary>
internal abstract class VirtualChip(VirtualSensor sensor, Func<double> nowS, int seed)
{
    private readonly GaussianNoise noise = new(seed);
    private double nextSampleS;

    /// <summary>
    /// Told the x, y and z counts of every sample that the chip takes, after the time of the motion that it shows.
    /// </summary>
    public Action<double, int, int, int>? OnSample { get; set; }

    /// <summary>With its data lines cut, the chip goes on sampling.</summary>
    public bool IsUnplugged { get; set; }

    protected VirtualSensor Sensor => sensor;

    protected double NowS => nowS();

    protected abstract bool IsMeasuring { get; }

    protected abstract double NominalRateHz { get; }

    protected abstract double DelayS { get; }

    protected abstract double NoiseGPerRootHz { get; }

    /// <summary>As after a brown-out: not measuring, with every register at its default.</summary>
    public abstract void PowerCycle();

    /// <summary>Takes the samples that are due.</summary>
    public void CatchUp()
    {
        for (var untilS = nowS(); IsMeasuring && nextSampleS <= untilS; nextSampleS += PeriodS(nextSampleS))
        {
            var motionS = Math.Max(0, nextSampleS - DelayS);
            var reading = sensor.Reading(motionS);
            var (x, y, z) = Store(nextSampleS, NoisyG(reading.X), NoisyG(reading.Y), NoisyG(reading.Z));
            OnSample?.Invoke(motionS, x, y, z);
        }
    }

    protected void StartClock() => nextSampleS = NowS + PeriodS(NowS);

    /// <summary>Makes a sample ready to be read, and gives its counts.</summary>
    protected abstract (int X, int Y, int Z) Store(double timeS, double xG, double yG, double zG);

    private double NoisyG(double mPerS2) =>
        (mPerS2 / SampleUnit.StandardGravityMPerS2) + (NoiseGPerRootHz * Math.Sqrt(NominalRateHz / 2) * noise.Next());

    private double PeriodS(double timeS) => 1 / (NominalRateHz * (1 + sensor.ClockError + (sensor.ClockDriftPerS * timeS)));
}
