using AmbientVib.Signals;

namespace AmbientVib.TestSupport.Pushes;

public enum PushKind
{
    OnBeat,
    ThreeTries,
    NoQuietPart,
    TailingOff,
    CloseMode,
    CloseModeInOneChannel,
    BesideAMachine,
    BlowsAndAGap,

    /// <summary>Only 12 to 20 beats.</summary>
    ShortPush,

    /// <summary>A shaker's pure sinusoid, switched off, with no wind and a sensor from perfect to an ADXL355.</summary>
    Shaker,

    /// <summary>On the beat, but to only four to twelve times the ambient motion.</summary>
    Modest,

    /// <summary>The crew keeps to the frequency under test, which is 10 to 30 % from the mode's.</summary>
    WrongFrequency,

    /// <summary>The frequency under test is the mode's, and the crew is 10 to 30 % from it.</summary>
    WrongBeat,

    /// <summary>The crew keeps to half, a third or 1.6 times the mode's frequency.</summary>
    FarFrequency,
    TooWeak,
    NobodyPushes,
    Gusts,
    Blows,
    MachineRuns,
    MachineStarts,
    MachineStops,
    MachineCoasts,

    /// <summary>
    /// At the frequency under test, which is not the mode's, its level swells and ebbs or is turned down to nothing.
    /// </summary>
    MachineFades,

    /// <summary>A lorry passes: a random force in a narrow band on the mode, which swells and ebbs.</summary>
    Lorry,
}

/// <summary>A seeded record for a resonance check, from 0.5 to 5 Hz and 0.5 to 5 % damping, with its truth.</summary>
public sealed record PushCase(Recording Recording, double AskedHz, double FrequencyHz, double DampingRatio, double BeatHz)
{
    private static readonly double[] RatesHz = [25, 50, 100, 125];

    /// <summary>Of the building's second mode, on which a machine or an off beat may fall by chance.</summary>
    public double SecondHz { get; private init; }

    public static PushCase Of(PushKind kind, int seed) => new Maker(kind, new(seed + (100_000 * (int)kind))).Make();

    private sealed class Maker(PushKind kind, PushedBuilding building)
    {
        private readonly double hz = building.LogBetween(0.5, 5);
        private readonly double damping = building.LogBetween(0.005, 0.05);
        private readonly double ambientG = building.LogBetween(10e-6, 100e-6);

        private double DecayTimeS => 1 / (Math.Tau * hz * damping);

        /// <summary>The amplitude of the ambient motion and of the sensor's noise over four cycles.</summary>
        private double QuietG => Math.Sqrt((2 * ambientG * ambientG) + (Math.Pow(building.NoiseGPerRootHz, 2) * hz / 2));

        public PushCase Make()
        {
            building.RateHz = RatesHz[building.Random.Next(RatesHz.Length)];
            AddModes();
            var off = Sign() * (building.Random.Next(3) == 0 ? 0.1 : building.Between(0.1, 0.3));
            var beatHz = kind switch
            {
                PushKind.Lorry => hz,
                PushKind.WrongFrequency or PushKind.WrongBeat or >= PushKind.MachineStops => hz * (1 + off),
                PushKind.MachineRuns or PushKind.MachineStarts => hz * (1 + (building.Random.Next(2) * off)),
                PushKind.FarFrequency => hz * building.Random.GetItems([0.5, 1 / 3.0, 1.6], 1)[0],
                _ => hz * (1 + (0.004 * building.Gaussian())),
            };
            var durationS = kind switch
            {
                PushKind.NobodyPushes or PushKind.Gusts or PushKind.Blows => AddNature(),
                PushKind.Lorry => AddLorry(),
                >= PushKind.MachineRuns => AddMachine(beatHz),
                _ => AddCrew(beatHz),
            };
            if (kind == PushKind.Shaker)
            {
                (building.Wind, building.NoiseGPerRootHz) =
                    (_ => 0, building.NoiseGPerRootHz * building.Random.GetItems([0, 0.05, 1], 1)[0]);
            }

            var recording = building.Record(durationS);
            var askedHz = kind == PushKind.WrongBeat ? hz : beatHz;
            return new(kind == PushKind.BlowsAndAGap ? WithGap(recording) : recording, askedHz, hz, damping, beatHz)
            {
                SecondHz = building.Modes[1].FrequencyHz,
            };
        }

        private int Sign() => (2 * building.Random.Next(2)) - 1;

        private void AddModes()
        {
            var isSingle = kind == PushKind.CloseModeInOneChannel || (kind != PushKind.CloseMode && building.Random.Next(3) == 0);
            var (sine, cosine) = Math.SinCos(building.Between(-0.5, 0.5));
            var isClose = kind is PushKind.CloseMode or PushKind.CloseModeInOneChannel;
            var otherHz = hz * (isClose ? 1 + (Sign() * building.Between(0.04, 0.1)) : building.Between(1.15, 1.5));
            building.Modes.Add(new(hz, damping, ambientG, 1, isSingle ? [1] : [cosine, sine, 0]));
            building.Modes.Add(
                new(otherHz, damping, ambientG, isClose ? 0.4 : 0.1, isSingle ? [isClose ? 0.6 : 0.2] : [-sine, cosine, 0]));
        }

        private double AddCrew(double beatHz)
        {
            var times = kind switch
            {
                PushKind.TooWeak => building.Between(0.3, 1.5),
                PushKind.Modest => building.Between(4, 12),
                _ => building.LogBetween(20, 100),
            };
            var timeS = kind == PushKind.NoQuietPart ? building.Between(0, 2) : building.Between(30, 120);
            for (var attempt = 0; attempt < (kind == PushKind.ThreeTries ? 3 : 1); attempt++)
            {
                var beats = kind == PushKind.ShortPush
                    ? building.Random.Next(12, 21)
                    : (int)Math.Clamp(building.Between(20, 60) * beatHz, 20, 150);
                var forceG = times * QuietG * Math.Max(
                    2 * damping / (1 - Math.Exp(-Math.Tau * damping * beats)), Math.Abs(1 - Math.Pow(hz / beatHz, 2)) / 3);
                timeS = kind == PushKind.Shaker ? building.Push(timeS, beatHz, beats, forceG) : building.Push(
                    timeS, beatHz, beats, forceG, isPulsed: building.Random.Next(2) == 0, timingSd: building.Between(0.01, 0.08),
                    driftSd: building.Random.Next(2) * 0.01, tailBeats: kind == PushKind.TailingOff
                        ? building.Random.Next(3, 9)
                        : 0);
                if (kind == PushKind.BlowsAndAGap)
                    AddBlows(timeS, times);
                timeS += kind is PushKind.NoQuietPart or PushKind.ThreeTries
                    ? Math.Max(15 / hz, building.Between(2, 4) * DecayTimeS)
                    : Math.Max(40, 3 * DecayTimeS);
            }

            if (kind == PushKind.BesideAMachine)
            {
                var (toneHz, toneG) = (hz * (1 + (Sign() * building.Between(0.08, 0.3))), building.Between(2, 10) * QuietG);
                building.Direct.Add(t => toneG * Math.Sin(Math.Tau * toneHz * t));
            }

            return timeS;
        }

        private void AddBlows(double stopS, double times)
        {
            foreach (var atS in new[] { building.Between(5, 25), stopS + (building.Between(0.7, 2) * DecayTimeS) })
                building.Direct.Add(t => t >= atS && t < atS + 0.1 ? 30 * times * QuietG * Math.Exp(-30 * (t - atS)) : 0);
        }

        private Recording WithGap(Recording recording)
        {
            var first = (int)(building.Between(0.1, 0.9) * recording.Channels[0].SampleCount);
            var end = first + (int)(building.RateHz / hz * building.Between(0.5, 3));
            return new([.. recording.Channels.Select(channel => new Channel(
                channel.Name, channel.RateHz,
                [new(0, channel.Segments[0].Samples[..first]), new(end / channel.RateHz, channel.Segments[0].Samples[end..])])
            { Direction = channel.Direction, Unit = channel.Unit })]);
        }

        private double AddNature()
        {
            var durationS = building.Between(100, 400);
            double atS = building.Between(0.2, 0.6) * durationS, lengthS = building.LogBetween(5, 60),
            strength = building.LogBetween(3, 30);
            if (kind == PushKind.Gusts)
            {
                var isAbrupt = building.Random.Next(2) == 0;
                building.Wind = t => 1 + (strength * Math.Exp(-Math.Pow(2 * (t - atS) / lengthS, isAbrupt ? 20 : 2)));
            }

            for (var blow = 0; kind == PushKind.Blows && blow < 3; blow++)
            {
                var blowS = building.Between(0.1, 0.8) * durationS;
                building.Forces.Add(t => t >= blowS && t < blowS + (0.1 / hz) ? 3 * strength * QuietG : 0);
            }

            return durationS;
        }

        private double AddLorry()
        {
            const int LineCount = 20;
            double atS = building.Between(80, 120), passingS = building.LogBetween(2, 12),
            spread = building.LogBetween(0.01, 0.1), forceG = building.LogBetween(10, 100) * QuietG * 2 * damping;
            var lines = Enumerable.Range(0, LineCount)
                .Select(_ => (Hz: hz * (1 + (spread * building.Gaussian())), Phase: building.Between(0, Math.Tau))).ToArray();
            building.Forces.Add(t => forceG / Math.Sqrt(LineCount) / (1 + Math.Pow((t - atS) / passingS, 2))
                * lines.Sum(line => Math.Sin((Math.Tau * line.Hz * t) + line.Phase)));
            return 2 * atS;
        }

        private double AddMachine(double runningHz)
        {
            double switchS = building.Between(60, 120), coastS = building.LogBetween(3, 60),
            level = building.LogBetween(5, 100) * QuietG;
            var swells = kind == PushKind.MachineFades && building.Random.Next(2) == 0;
            double Signal(double t) => kind switch
            {
                PushKind.MachineFades => Math.Sin(Math.Tau * runningHz * t)
                    * (swells ? 1 + (0.7 * Math.Sin(t / coastS)) : Math.Clamp(1 - ((t - switchS) / coastS), 0, 1)),
                PushKind.MachineStarts when t < switchS => 0,
                PushKind.MachineStops when t > switchS => 0,
                PushKind.MachineCoasts when t > switchS && Math.Exp((switchS - t) / coastS) is var speed =>
                    speed * speed * Math.Sin(Math.Tau * runningHz * (switchS + (coastS * (1 - speed)))),
                _ => Math.Sin(Math.Tau * runningHz * t),
            };
            if (building.Random.Next(2) == 0)
                building.Direct.Add(t => level * Signal(t));
            else
                building.Forces.Add(t => level * Math.Max(2 * damping, Math.Abs(1 - Math.Pow(hz / runningHz, 2))) * Signal(t));
            return switchS + building.Between(60, 150);
        }
    }
}
