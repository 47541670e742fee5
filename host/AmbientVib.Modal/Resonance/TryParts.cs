using System.Numerics;

namespace AmbientVib.Modal.Resonance;

/// <summary>A run of cycles divided into quiet, pushed and free parts.</summary>
/// <param name="Start">The first forced cycle.</param>
/// <param name="Stop">The last forced cycle.</param>
/// <param name="Decay">Fitted to the cycles from <paramref name="FirstFree"/> on.</param>
internal sealed record TryParts(int Start, int Stop, int FirstFree, PushFit Push, DecayFit Decay)
{
    public const int FewestFreeCycles = 6;

    private const int MostRounds = 4;

    /// <summary>An earlier start is looked for over this share of the push, which shows only once the motion has grown.</summary>
    private const double StartReachShare = 0.25;

    private const int MostSkippedCycles = 40;

    /// <summary>The search for the start begins where the motion first reaches this share of its peak.</summary>
    private const double RisenShare = 0.15;

    /// <summary>A later part that decays faster by this many standard deviations shows that someone was still pushing.</summary>
    private const double StragglerSds = 2;

    /// <summary>
    /// The search starts twice: from where the motion last falls through each of these shares of its range. The lower is
    /// beneath the steady motion of an off beat, which overshoots to twice that when it begins.
    /// </summary>
    private static readonly double[] FallShares = [0.4, 0.75];

    /// <summary>How many times faster the decay is without its stragglers than with them.</summary>
    public double DecayRateGain { get; private init; } = 1;

    /// <param name="first">Where the motion is first raised.</param>
    /// <param name="last">Where it is last raised.</param>
    public static TryParts Of(Complex[] samples, int first, int last)
    {
        var latest = samples.Length - FewestFreeCycles - 1;
        first = Math.Min(first, latest);
        last = Math.Clamp(last, first, latest);
        var envelope = Phasors.Envelope(samples, reach: 1);
        var top = Enumerable.Range(first, last - first + 1).MaxBy(k => envelope[k]);
        var floor = envelope.Skip(top).Where(double.IsFinite).DefaultIfEmpty().Min();
        var risen = Math.Max(first, Array.FindIndex(envelope, first, level => level >= RisenShare * envelope[top]) - 1);

        // In a record that is mostly push, the burst is only the push's loudest part.
        while (risen > 0 && envelope[risen - 1] > FallShares[0] * envelope[top])
            risen--;
        var candidates = FallShares
            .Select(share => Array.FindLastIndex(envelope, last, level => level >= double.Lerp(floor, envelope[top], share)))
            .Select(fall => Math.Max(fall, risen)).Distinct()
            .Select(fall => Settle(samples, risen, fall, last))
            .ToList();

        // Only the cycles around the stop may decide: far from it, a pole can win by mimicking the noise.
        var from = Math.Max(0, candidates.Min(parts => parts.Stop) - FewestFreeCycles);
        var end = Math.Min(samples.Length, candidates.Max(parts => parts.Stop) + (2 * FewestFreeCycles));
        var best = candidates.MaxBy(parts => parts.LogLikelihood(samples, end) - parts.LogLikelihood(samples, from))!;
        return best.WithoutStragglers();
    }

    /// <summary>Fits the decay and the push in turn, and moves the bounds between them, until those rest.</summary>
    private static TryParts Settle(Complex[] samples, int first, int stop, int last)
    {
        var start = first;
        for (var round = 1; ; round++)
        {
            var decay = DecayFit.Of(samples[(stop + 1)..]);
            var push = PushFit.Of(samples[Math.Max(0, start - 1)..(stop + 1)], decay);
            var nextStop = push.FindStop(samples, decay, start, last);
            var earliest = Math.Clamp(first - 1 - (int)(StartReachShare * (nextStop - first)), 0, nextStop);
            var nextStart = push.FindStart(samples, decay, earliest, nextStop);
            if (round == MostRounds || (nextStop == stop && Math.Abs(nextStart - start) <= 1))
                return new(start, stop, stop + 1, push, decay);
            (start, stop) = (nextStart, nextStop);
        }
    }

    private double LogLikelihood(Complex[] samples, int end)
    {
        var filter = new SwayFilter(Decay.Mode, Decay.Noise);
        for (var k = 0; k < end; k++)
        {
            if (k == Start)
                filter.StartForce(Push.Force, Push.Scatter);
            if (k == Stop + 1)
                filter.DriveAtRandom(Decay.Mode.Drive);
            if (k == Start || k == Stop + 1)
                filter.ResetVariance();
            filter.Step(samples[k]);
        }

        return filter.LogLikelihood;
    }

    /// <summary>
    /// A crew that tails off slows the first part of the decay, so the fit starts later until it no longer speeds up.
    /// </summary>
    private TryParts WithoutStragglers()
    {
        var parts = this with { Decay = Decay.Refined() };
        for (var round = 0; round < MostRounds; round++)
        {
            var decay = parts.Decay;
            var skipped = (int)Math.Clamp(0.3 / decay.Mode.Decay, 1, MostSkippedCycles);
            if (decay.Samples.Length - skipped < 2 * FewestFreeCycles)
                break;
            var later = decay.Part(skipped, decay.Samples.Length);
            var changeSd = Math.Sqrt(Math.Max(0, Math.Pow(later.DecaySd, 2) - Math.Pow(decay.DecaySd, 2)));
            if (!(later.Mode.Decay - decay.Mode.Decay > Math.Max(StragglerSds * changeSd, 0.02 * decay.Mode.Decay)))
                break;
            var gain = parts.DecayRateGain * later.Mode.Decay / decay.Mode.Decay;
            parts = parts with { FirstFree = parts.FirstFree + skipped, Decay = later, DecayRateGain = gain };
        }

        return parts;
    }
}
