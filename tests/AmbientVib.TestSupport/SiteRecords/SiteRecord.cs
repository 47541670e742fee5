using AmbientVib.Signals;

namespace AmbientVib.TestSupport.SiteRecords;

public enum SiteKind
{
    Plain,

    /// <summary>The spectrum's power at the peak is 2 to 5 times the noise floor's.</summary>
    WeakInPower,
    Machines,
    Impacts,
    Close,
    Empty,

    /// <summary>The spectrum's amplitude at the peak, in g per root hertz, is 2 to 5 times the noise floor's.</summary>
    WeakInAmplitude,
}

/// <param name="PeakOverFloor">The spectrum at the peak, noise included, over the noise floor.</param>
public sealed record TrueFundamental(Axis Direction, double FrequencyHz, double DampingRatio, double PeakOverFloor);

/// <param name="AngleDeg">The line of its motion, from the sensor's x axis.</param>
public sealed record TrueMode(double FrequencyHz, double DampingRatio, double PeakOverFloor, double AngleDeg);

/// <summary>Twenty simulated minutes from one three-axis MEMS sensor on the roof of a building site, in g.</summary>
public sealed class SiteRecord
{
    public const double DurationS = 1200;

    private const double RateHz = 125;
    private const double NoiseGPerRootHz = 22.5e-6;

    private readonly Synthetic signals;
    private readonly double[][] axes;
    private readonly double headingRad;
    private readonly List<TrueFundamental> fundamentals = [];
    private readonly List<TrueMode> modes = [];
    private readonly List<double> tonesHz = [];
    private double swayRmsG = 30e-6;

    public SiteRecord(SiteKind kind, int seed)
    {
        // Seeds that differ in a simple way give related streams, so they are scrambled first.
        signals = new((int)(((((ulong)seed * 8) + (ulong)kind + 1) * 0x9E3779B97F4A7C15) >> 33), RateHz, DurationS);
        axes = [signals.Noise(NoiseGPerRootHz), signals.Noise(NoiseGPerRootHz), signals.Noise(NoiseGPerRootHz)];
        headingRad = double.DegreesToRadians(signals.Between(-30, 30));
        AddGravityAndDrift();
        if (kind != SiteKind.Empty)
            AddBuilding(kind);
        if (kind == SiteKind.Machines || (kind == SiteKind.Empty && seed % 2 == 1))
            AddMachines();
        if (kind == SiteKind.Impacts)
            AddImpacts();
        Recording = new([.. axes.Select((samples, axis) =>
            new Channel("xyz"[axis].ToString(), RateHz, samples) { Direction = (Axis)axis, Unit = SampleUnit.G })]);
    }

    public Recording Recording { get; }

    public IReadOnlyList<TrueFundamental> Fundamentals => fundamentals;

    public IReadOnlyList<TrueMode> Modes => modes;

    public IReadOnlyList<double> TonesHz => tonesHz;

    private void AddGravityAndDrift()
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var level = axis == 2 ? 1 : signals.Between(-0.03, 0.03);
            var thermal = signals.SlowWave(600, 5000);
            double walk = 0, warming = signals.Between(-1e-3, 1e-3);
            for (var i = 0; i < signals.Count; i++)
            {
                walk += signals.Between(-1, 1) * 7e-7;
                axes[axis][i] += level + walk + (2e-4 * thermal[i]) + (warming * Math.Exp(-i / (300 * RateHz)));
            }
        }
    }

    /// <summary>Wind drives two thirds of the buildings, and the ground the rest; the two tilt a peak opposite ways.</summary>
    private void AddBuilding(SiteKind kind)
    {
        var ratio = kind == SiteKind.Close ? signals.Between(1.015, 1.04) : signals.Between(1.08, 1.5);
        var lowerHz = signals.LogBetween(0.3, 10 / ratio);
        var isXLower = signals.Random.Next(2) == 0;
        var derivatives = signals.Random.Next(3) == 0 ? 0 : 2;
        var gusts = signals.Gusts();
        double PeakOverFloor() => kind switch
        {
            SiteKind.WeakInPower => signals.Between(2, 5),
            SiteKind.WeakInAmplitude => Math.Pow(signals.Between(2, 5), 2),
            _ => signals.LogBetween(10, 1000),
        };
        void AddMode(double hz, double dampingRatio, double peakOverFloor, double angleRad)
        {
            if (hz < 0.4 * RateHz)
            {
                modes.Add(new(hz, dampingRatio, peakOverFloor, double.RadiansToDegrees(angleRad - headingRad)));
                AddAlong(
                    signals.Mode(hz, dampingRatio, derivatives, gusts), NoiseGPerRootHz * Math.Sqrt(peakOverFloor - 1), angleRad);
            }
        }

        foreach (var direction in new[] { Axis.X, Axis.Y })
        {
            var hz = direction == Axis.X == isXLower ? lowerHz : lowerHz * ratio;
            var truth = new TrueFundamental(direction, hz, signals.LogBetween(0.005, 0.05), PeakOverFloor());
            fundamentals.Add(truth);
            swayRmsG = NoiseGPerRootHz * Math.Sqrt(Math.PI * truth.DampingRatio * hz * truth.PeakOverFloor);
            var angleRad = (direction == Axis.X ? 0 : Math.PI / 2) + signals.Between(-0.08, 0.08);
            AddMode(hz, truth.DampingRatio, truth.PeakOverFloor, angleRad);
            var secondRatio = signals.Between(2.8, 5);
            foreach (var higherRatio in new[] { secondRatio, secondRatio * signals.Between(1.7, 2.4) })
            {
                AddMode(hz * higherRatio, signals.LogBetween(0.005, 0.05),
                    1 + ((truth.PeakOverFloor - 1) * signals.LogBetween(0.3, 8)), angleRad);
            }
        }

        AddMode(lowerHz * ratio * signals.Between(1.1, 1.6), signals.LogBetween(0.005, 0.05), PeakOverFloor(),
            signals.Between(0, Math.PI));
    }

    /// <summary>
    /// One machine below the fundamentals and two above: steady with harmonics, wandering, or switched on and off.
    /// </summary>
    private void AddMachines()
    {
        var lowestHz = fundamentals.Count == 0 ? signals.LogBetween(0.3, 10) : fundamentals.Min(truth => truth.FrequencyHz);
        var highestHz = fundamentals.Count == 0 ? lowestHz : fundamentals.Max(truth => truth.FrequencyHz);
        double[] speedsHz =
            [lowestHz * signals.Between(0.4, 0.9), highestHz * signals.Between(1.1, 2.5), signals.Between(12, 30)];
        foreach (var hz in speedsHz)
        {
            var habit = signals.Random.Next(3);
            var amplitudeG = signals.LogBetween(10e-6, 1000e-6);
            var angleRad = signals.Between(0, Math.PI);
            for (var harmonic = 1; harmonic <= (habit == 0 ? 3 : 1) && harmonic * hz < 0.4 * RateHz; harmonic++)
            {
                var tone = signals.Tone(harmonic * hz, habit == 1 ? signals.LogBetween(0.0005, 0.005) : 0);
                if (habit == 2)
                {
                    Array.Clear(
                        tone, (int)(signals.Between(0, 0.5) * tone.Length), (int)(signals.Between(0.2, 0.5) * tone.Length));
                }

                tonesHz.Add(harmonic * hz);
                AddAlong(tone, amplitudeG / harmonic, angleRad);
                Synthetic.Add(axes[2], tone, amplitudeG / harmonic * signals.Between(0, 1));
            }
        }
    }

    /// <summary>Hammer blows that ring the slab, and single wild samples, each a thousand times the sway.</summary>
    private void AddImpacts()
    {
        for (var blows = signals.Random.Next(5, 40); blows > 0; blows--)
        {
            var first = signals.Random.Next(signals.Count);
            var (ringHz, decayS) = (signals.Between(8, 45), blows % 4 == 0 ? 0.001 : signals.Between(0.03, 0.3));
            foreach (var axis in axes)
            {
                var amplitudeG = 1000 * swayRmsG * signals.Between(-1, 1);
                for (var i = 0; first + i < axis.Length && i < 15 * decayS * RateHz; i++)
                {
                    axis[first + i] += amplitudeG * Math.Exp(-i / (decayS * RateHz)) * Math.Cos(
                        2 * Math.PI * ringHz * i / RateHz);
                }
            }
        }
    }

    private void AddAlong(double[] signal, double amplitudeG, double buildingAngleRad)
    {
        Synthetic.Add(axes[0], signal, amplitudeG * Math.Cos(buildingAngleRad - headingRad));
        Synthetic.Add(axes[1], signal, amplitudeG * Math.Sin(buildingAngleRad - headingRad));
    }
}
