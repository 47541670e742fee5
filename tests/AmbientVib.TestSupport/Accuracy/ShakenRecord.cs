using System.Numerics;
using AmbientVib.Formats;
using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using MathNet.Numerics.IntegralTransforms;

namespace AmbientVib.TestSupport.Accuracy;

/// <summary>
/// An <see cref="EccentricBuilding"/> shaken by measured ground noise and by wind, as a sensor anywhere on its roof and one on
/// the ground record it. Half the sensors give acceleration and half velocity, and half of each have no vertical axis.
/// </summary>
public sealed class ShakenRecord
{
    private const int Count = 1 << 15;

    /// <summary>
    /// Whole multiples of it give both 100 and 128 Hz, the rates of the ground records, a whole number of samples.
    /// </summary>
    private const double DurationS = 640;

    private const double RateHz = Count / DurationS;

    /// <summary>Velocity along x, y and z, in three stretches of each site's record.</summary>
    private static readonly Lazy<Complex[][][]> Grounds = new(() =>
    [
        .. from file in Directory.GetFiles(Repository.SharedData("ground-noise"), "*.mseed").Order()
           let site = RecordingReader.Read([file])
           from startS in new[] { 0, 275, 550 }
           select site.Channels.OrderBy(channel => channel.Direction).Select(channel => Lines(channel.Segments[0].Samples
               .Slice((int)(startS * channel.RateHz), (int)Math.Round(DurationS * channel.RateHz)).ToArray())).ToArray(),
    ]);

    private readonly Synthetic random;

    public ShakenRecord(int seed)
    {
        random = new((int)((((ulong)seed + 1) * 0xD1B54A32D192ED03) >> 33), RateHz, DurationS);
        Building = new(random);
        var ground = Turned(Grounds.Value[seed % Grounds.Value.Length]);
        double xM = random.Between(-0.5, 0.5) * Building.LengthM, yM = random.Between(-0.5, 0.5) * Building.WidthM;
        var roof = RoofVelocity(ground, [-yM / Building.GyrationRadiusM, xM / Building.GyrationRadiusM]);

        var isAcceleration = random.Random.Next(2) == 0;
        var axes = random.Random.Next(2, 4);
        foreach (var lines in roof.Concat(ground).Where(_ => isAcceleration))
            Multiply(lines, hz => new(0, 2 * Math.PI * hz));

        // The weaker fundamental stands 30 to 10,000 times above the sensor's noise.
        var noisePerRootHz = Math.Sqrt(new[] { Axis.X, Axis.Y }.Min(axis =>
            PeakDensity(roof[(int)axis], Building.FundamentalAlong(axis))) / random.LogBetween(30, 10_000));
        Channel[] Sensor(string name, Complex[][] lines, int floor) => [.. lines.Take(axes).Select((axis, i) =>
            new Channel($"{name} {"xyz"[i]}", RateHz, random.Mix((1, Samples(axis)), (1, random.Noise(noisePerRootHz))))
            {
                Direction = (Axis)i,
                Unit = isAcceleration ? SampleUnit.MetresPerSecondSquared : SampleUnit.MetresPerSecond,
                Placement = new() { Sensor = name, Floor = floor },
            })];
        RoofAlone = new(Sensor("roof", roof, Building.Modes.Count / 3));
        WithGround = new([.. RoofAlone.Channels, .. Sensor("ground", ground, 0)]);
    }

    public EccentricBuilding Building { get; }

    public Recording RoofAlone { get; }

    public Recording WithGround { get; }

    private static double PeakDensity(Complex[] lines, MechanicalMode mode)
    {
        int centre = (int)(mode.FrequencyHz * DurationS), reach = 2 + (int)(mode.DampingRatio * centre);
        return lines[(centre - reach)..(centre + reach)].Average(line => line.Magnitude * line.Magnitude) * 2 / RateHz;
    }

    private static void Multiply(Complex[] lines, Func<double, Complex> gain)
    {
        for (var line = 0; line < lines.Length; line++)
            lines[line] *= gain(line / DurationS);
    }

    /// <summary>The positive lines below half our rate, whatever the rate of the samples.</summary>
    private static Complex[] Lines(IEnumerable<double> samples)
    {
        Complex[] lines = [.. samples.Select(value => (Complex)value)];
        Fourier.Forward(lines);
        lines[0] = 0;
        return lines[..(Count / 2)];
    }

    private static double[] Samples(Complex[] lines)
    {
        Complex[] all = [.. lines, .. new Complex[Count / 2]];
        Fourier.Inverse(all);
        return Array.ConvertAll(all, value => 2 * value.Real);
    }

    /// <summary>The building stands at any angle on its site.</summary>
    private Complex[][] Turned(Complex[][] axes)
    {
        var (sin, cos) = double.SinCosPi(random.Between(0, 2));
        Complex[] Along(double byX, double byY) => [.. axes[0].Zip(axes[1], (x, y) => (byX * x) + (byY * y))];
        return [Along(cos, sin), Along(-sin, cos), axes[2][..]];
    }

    /// <param name="arms">How far the sensor moves along x and y as the floor turns.</param>
    private Complex[][] RoofVelocity(Complex[][] ground, double[] arms)
    {
        // Pressure falls as f^(-5/6) (Kolmogorov), gusts come and go, and the torque's arm is a fifth of the radius of gyration.
        var gusts = random.Gusts();
        double[] strengths = [1, random.LogBetween(0.5, 2), 0.2];
        var wind =
            Array.ConvertAll(strengths, strength => Lines(random.Noise(strength).Zip(gusts, (noise, gust) => noise * gust)));
        Array.ForEach(wind, lines => Multiply(lines, hz => hz == 0 ? 0 : Math.Pow(hz, -5.0 / 6) / new Complex(0, hz)));

        Complex[][] Response(Func<MechanicalMode, int, Complex> force)
        {
            Complex[][] response = [new Complex[Count / 2], new Complex[Count / 2]];
            foreach (var mode in Building.Modes.Where(mode => mode.FrequencyHz < RateHz))
            {
                for (var line = 1; line < Count / 2; line++)
                {
                    var ratio = line / DurationS / mode.FrequencyHz;
                    var motion =
                        force(mode, line) * (ratio * ratio / new Complex(1 - (ratio * ratio), 2 * mode.DampingRatio * ratio));
                    response[0][line] += motion * (mode.Roof[0] + (arms[0] * mode.Roof[2]));
                    response[1][line] += motion * (mode.Roof[1] + (arms[1] * mode.Roof[2]));
                }
            }

            return response;
        }

        var byGround =
            Response((mode, line) => (mode.Participation[0] * ground[0][line]) + (mode.Participation[1] * ground[1][line]));
        var byWind = Response((mode, line) =>
            (mode.WindLoad[0] * wind[0][line]) + (mode.WindLoad[1] * wind[1][line]) + (mode.WindLoad[2] * wind[2][line]));

        // At the fundamental along x, the wind moves the roof from a tenth to three times as much as the ground does.
        var first = Building.FundamentalAlong(Axis.X);
        var windScale = random.LogBetween(0.1, 3) * Math.Sqrt(PeakDensity(byGround[0], first) / PeakDensity(byWind[0], first));
        Complex[] Total(int axis) =>
            [.. ground[axis].Select((own, line) => own + byGround[axis][line] + (windScale * byWind[axis][line]))];
        return [Total(0), Total(1), ground[2][..]];
    }
}
