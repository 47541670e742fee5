using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Kinds;

/// <summary>How the motion rises and falls through a record, which tells what kind of record it is.</summary>
internal sealed class RecordCourse
{
    private const int MostFrames = 200;

    /// <summary>
    /// Twice the amplitude: an event lasts while the energy is this far above the quiet, and a decay falls this far.
    /// </summary>
    private const double DistinctEnergyRatio = 4;

    /// <summary>
    /// With this much beside its largest event, in seconds and as a share, a record is ambient and the event a disturbance.
    /// </summary>
    private const double LeastQuietS = 120, LeastQuietShare = 0.75;

    private const double MostVerticalShare = 0.75;
    private const double LongestBlowS = 5;
    private const double LeastExplainedShare = 0.9;

    /// <summary>Ambient motion takes 0.9 of a record for the middle 90 % of its energy.</summary>
    private const double MostBurstShare = 0.5;

    private readonly EvenBlock block;
    private readonly IReadOnlyList<bool> isGround;
    private readonly bool[] isVertical;
    private readonly int frameSamples;

    /// <summary>For each channel, frame by frame.</summary>
    private readonly double[][] channelEnergies;

    /// <summary>Of the building's channels together.</summary>
    private readonly double[] energies;

    private readonly Lazy<DampedSinusoids> decay;

    /// <param name="block">The whole record, free of drift.</param>
    public RecordCourse(EvenBlock block, CommonGrid grid, FrequencyBand band)
    {
        (this.block, this.isGround) = (block, grid.IsGround);
        isVertical = [.. grid.Channels.Select(channel => channel.Direction == Axis.Z)];

        // A frame holds two periods of the strongest motion, whose angular frequency is its steps' size over its own.
        var steps = block.Samples.Sum(SquaredSteps);
        var periodSamples = 2 * Math.PI * Math.Sqrt(block.Samples.Sum(samples => Vectors.Dot(samples, samples)) / steps);
        frameSamples = (int)Math.Clamp(2 * periodSamples, 1 + (block.Length / MostFrames), 1 + (block.Length / 8));
        channelEnergies = Energies(block.IsLeftOut).Motion;
        energies = Sum(channelEnergies, channel => !isGround[channel]);
        decay = new(() => new(DecayingSamples(), block.RateHz, band));
    }

    /// <summary>Of the motion from its largest value until something moves the structure again.</summary>
    public DampedSinusoids Decay => decay.Value;

    /// <summary>The length of steady motion that would give as many independent spectral values.</summary>
    public double EffectiveDurationS => Math.Pow(energies.Sum(), 2) / Vectors.Dot(energies, energies) * FrameS;

    private double FrameS => frameSamples / block.RateHz;

    private int LoudestFrame => Array.IndexOf(energies, energies.Max());

    public RecordKind Kind()
    {
        if (IsSweep())
            return RecordKind.Forced;
        var used = Array.FindAll(energies, energy => energy > 0);
        var leastQuietFrames = Math.Max(LeastQuietS / FrameS, LeastQuietShare * used.Length);
        if (used.Length == 0 || used.Length - EventFrames(Vectors.Quantile(used, 0.1)) >= leastQuietFrames)
            return RecordKind.Ambient;
        if (IsFreeDecay())
            return RecordKind.FreeDecay;

        // Feet and traffic bounce a floor or a deck. An earthquake sways it too, and shows in the ground.
        var isBounce = !isGround.Contains(true)
            && Sum(channelEnergies, channel => isVertical[channel]).Sum() > MostVerticalShare * energies.Sum();
        return !isBounce && IsBurst() ? RecordKind.Earthquake : RecordKind.Ambient;
    }

    private static double SquaredSteps(double[] samples)
    {
        double sum = 0;
        for (var i = 1; i < samples.Length; i++)
            sum += (samples[i] - samples[i - 1]) * (samples[i] - samples[i - 1]);
        return sum;
    }

    private static double[] Sum(double[][] byChannel, Predicate<int> counts)
    {
        var sums = new double[byChannel[0].Length];
        for (var channel = 0; channel < byChannel.Length; channel++)
            Vectors.AddScaled(sums, byChannel[channel], counts(channel) ? 1 : 0);
        return sums;
    }

    /// <summary>By channel and frame. A step is a sample less the one before, in which slow motion hardly shows.</summary>
    private (double[][] Motion, double[][] Steps) Energies(bool[] isLeftOut)
    {
        double[][] motion = new double[block.Samples.Length][], steps = new double[motion.Length][];
        var frames = block.Length / frameSamples;
        for (var channel = 0; channel < motion.Length; channel++)
        {
            var samples = block.Samples[channel];
            (motion[channel], steps[channel]) = (new double[frames], new double[frames]);
            for (var i = 1; i < frames * frameSamples; i++)
            {
                if (isLeftOut[i] || isLeftOut[i - 1])
                    continue;
                var (frame, step) = (i / frameSamples, samples[i] - samples[i - 1]);
                motion[channel][frame] += samples[i] * samples[i];
                steps[channel][frame] += step * step;
            }
        }

        return (motion, steps);
    }

    private int EventFrames(double quietEnergy)
    {
        bool IsLoud(double energy) => energy > DistinctEnergyRatio * quietEnergy;
        return energies.Skip(LoudestFrame).TakeWhile(IsLoud).Count()
            + energies.Take(LoudestFrame).Reverse().TakeWhile(IsLoud).Count();
    }

    private int DecayEndFrame()
    {
        var (end, least) = (LoudestFrame, energies.Max());
        while (end < energies.Length && energies[end] > 0 && energies[end] < DistinctEnergyRatio * least)
            least = Math.Min(least, energies[end++]);
        return end;
    }

    /// <summary>The loudest frame is passed over, as the force may still act in it.</summary>
    private double[][] DecayingSamples()
    {
        var end = Math.Max(1, DecayEndFrame());
        var first = Math.Min(LoudestFrame + 1, end - 1);
        return Array.ConvertAll(block.Samples, samples => samples[(first * frameSamples)..(end * frameSamples)]);
    }

    private bool IsFreeDecay()
    {
        const int FewestFrames = 6;
        var falling = energies[LoudestFrame..DecayEndFrame()];
        var isMoreThanBlow = falling.Length >= Math.Max(FewestFrames, Math.Min(LongestBlowS / FrameS, 0.1 * energies.Length));
        return isMoreThanBlow && falling[1] > DistinctEnergyRatio * falling[^2] && Decay.ExplainedShare > LeastExplainedShare;
    }

    /// <summary>
    /// By the significant duration (Trifunac and Brady 1975), with blows left out. Both the motion and its steps must be brief:
    /// a drifting sensor makes only the first so, and a passing lorry only the second.
    /// </summary>
    private bool IsBurst()
    {
        var withoutBlows = block with { IsLeftOut = block.IsLeftOut[..] };
        Transients.LeaveOutBlows(withoutBlows);
        var (motion, steps) = Energies(withoutBlows.IsLeftOut);
        static bool IsBrief(double[] own)
        {
            double total = own.Sum(), sum = 0;
            return own.Count(energy => (sum += energy / total) is > 0.05 and < 0.95)
                < MostBurstShare * own.Count(energy => energy > 0);
        }

        // A tall building may ring on to the end of the record.
        return (IsBrief(Sum(motion, channel => !isGround[channel])) || IsBrief(Sum(motion, channel => isGround[channel])))
            && IsBrief(Sum(steps, _ => true));
    }

    /// <summary>
    /// Whether in most parts of the record one line holds most of the motion, and that line moves on by small steps.
    /// </summary>
    private bool IsSweep()
    {
        const int Parts = 24;
        const double LargestStep = 0.3, LeastSpan = 0.3;
        var length = 1 << BitOperations.Log2((uint)(block.Length / Parts) + 1);
        var loudest = block.Samples.MaxBy(samples => Vectors.Dot(samples, samples))!;
        var window = new FftSharp.Windows.Hanning().Create(length);
        var logLines = Enumerable.Range(0, length < 32 ? 0 : Parts).Select(part =>
        {
            var first = (int)((long)part * (block.Length - length) / (Parts - 1));
            var powers = FftSharp.FFT.Magnitude(FftSharp.FFT.Forward(Vectors.Product(window, loudest.AsSpan(first))))
                .Select(magnitude => magnitude * magnitude).ToArray();
            var line = Array.IndexOf(powers, powers.Max());
            var core = powers.Index().Where(other => Math.Abs(other.Index - line) <= 2 + (line / 10)).ToList();
            var power = core.Sum(other => other.Item);
            return power > powers.Sum() / 2 && line > 2
                ? Math.Log(core.Sum(other => other.Index * other.Item) / power) : double.NaN;
        }).ToList();
        var steps =
            logLines.Skip(1).Zip(logLines, (next, line) => next - line).Where(step => Math.Abs(step) < LargestStep).ToList();

        // A sweep may go up and down again, so a step need only continue the one before it.
        var continuing =
            steps.Skip(1).Zip(steps, (next, step) => next * step > 0 ? Math.Abs(next) : 0).Where(step => step > 0).ToList();
        return continuing.Count > 0.6 * Parts && continuing.Sum() > LeastSpan;
    }
}
