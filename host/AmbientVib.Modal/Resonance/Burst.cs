using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>A stretch in which the motion near one frequency stands above its usual level.</summary>
/// <param name="Energy">The power beyond the usual, summed over time.</param>
/// <param name="PeakPower">The highest power.</param>
internal sealed record Burst(double FrequencyHz, double StartS, double EndS, double Energy, double PeakPower)
{
    /// <summary>One <see cref="CycleSeries"/> sees frequencies within this ratio of its own.</summary>
    private const double SameBandRatio = 1.45;

    /// <summary>Ambient motion reaches this power ratio in one frame of a hundred thousand.</summary>
    public const double LeastPowerRatio = 12;

    /// <summary>A burst reaches out to where its power has sunk to this ratio.</summary>
    private const double EdgePowerRatio = 2.5;

    /// <summary>A dip to this share of the power on both sides parts two tries.</summary>
    private const double DipShare = 0.2;

    /// <summary>A shorter dip is the beating of an off beat with the mode.</summary>
    private const int DipReachFrames = 2;

    public double Cycles => (EndS - StartS) * FrequencyHz;

    public static bool AreInOneBand(double firstHz, double secondHz) =>
        Math.Max(firstHz, secondHz) < SameBandRatio * Math.Min(firstHz, secondHz);

    /// <summary>
    /// Whether another burst is strong enough, for how near its frequency is, to spoil the reading of this one.
    /// </summary>
    public bool IsSpoiledBy(Burst other)
    {
        const double NextBand = 0.16, ShareThere = 0.02, ShareFurtherOff = 0.2;
        var leastShare = Math.Abs(Math.Log(other.FrequencyHz / FrequencyHz)) < NextBand ? ShareThere : ShareFurtherOff;
        return other != this && AreInOneBand(other.FrequencyHz, FrequencyHz) && other.PeakPower > leastShare * PeakPower;
    }

    /// <summary>
    /// The bursts in the levels, strongest first. What neighbouring bands and channels see of one is joined to it.
    /// </summary>
    public static List<Burst> Find(IEnumerable<BandLevels> levels, double leastPowerRatio)
    {
        var bursts = new List<Burst>();
        foreach (var seen in levels.SelectMany(level => In(level, leastPowerRatio)).OrderByDescending(burst => burst.Energy))
        {
            var same = bursts.FindAll(burst =>
                AreInOneBand(burst.FrequencyHz, seen.FrequencyHz) && burst.StartS < seen.EndS && seen.StartS < burst.EndS);
            if (same.Count == 0)
            {
                bursts.Add(seen);
            }
            else if (same is [var only] && seen.Energy > only.Energy / 10)
            {
                bursts[bursts.IndexOf(only)] =
                    only with { StartS = Math.Min(only.StartS, seen.StartS), EndS = Math.Max(only.EndS, seen.EndS) };
            }
        }

        return bursts;
    }

    /// <summary>
    /// The hill around the highest frame, however low: without a quiet part there is no usual level to rise above.
    /// </summary>
    public static Burst AroundHighest(BandLevels level)
    {
        var top = Array.IndexOf(level.Powers, level.Powers.Max());
        var low = Vectors.Quantile(level.Powers.ToArray(), 0.2);
        var edge = Math.Clamp(2 * low, level.Powers[top] / LeastPowerRatio, level.Powers[top] / 4);
        var (first, end) = RaisedRunAround(level.Powers, top, edge);
        return Over(level, first, end);
    }

    private static List<Burst> In(BandLevels level, double leastPowerRatio)
    {
        var bursts = new List<Burst>();
        for (var frame = 0; frame < level.Powers.Length; frame++)
        {
            if (level.Powers[frame] <= leastPowerRatio * level.QuietPower)
                continue;
            var (first, end) = RaisedRunAround(level.Powers, frame, EdgePowerRatio * level.QuietPower);
            Divide(level, first, end, bursts);
            frame = end;
        }

        return bursts.FindAll(burst => burst.PeakPower > leastPowerRatio * level.QuietPower);
    }

    /// <summary>One low frame does not end a hill.</summary>
    private static (int First, int End) RaisedRunAround(double[] powers, int frame, double edge)
    {
        bool IsRaised(int index) => index >= 0 && index < powers.Length && powers[index] > edge;
        int first = frame, end = frame + 1;
        while (IsRaised(first - 1) || IsRaised(first - 2))
            first--;
        while (IsRaised(end) || IsRaised(end + 1))
            end++;
        return (first, end);
    }

    private static void Divide(BandLevels level, int first, int end, List<Burst> bursts)
    {
        double highest = 0, lowest = double.PositiveInfinity;
        var dip = first;
        for (var frame = first; frame < end; frame++)
        {
            double power = 0;
            for (var near = Math.Max(first, frame - DipReachFrames); near <= frame; near++)
                power = Math.Max(power, level.Powers[near]);
            if (lowest < DipShare * Math.Min(highest, power) && power > LeastPowerRatio * level.QuietPower)
            {
                bursts.Add(Over(level, first, dip));
                (first, highest) = (dip, 0);
            }

            if (power > highest)
                (highest, lowest) = (power, power);
            else if (power < lowest)
                (lowest, dip) = (power, frame);
        }

        bursts.Add(Over(level, first, end));
    }

    private static Burst Over(BandLevels level, int first, int end)
    {
        var powers = level.Powers[first..end];
        return new(
            level.FrequencyHz,
            level.TimeS(first) - (level.StepS / 2),
            level.TimeS(end) - (level.StepS / 2),
            (powers.Sum() - (powers.Length * level.QuietPower)) * level.StepS,
            powers.Max());
    }
}
