using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>What all the tries in a recording say about one frequency.</summary>
internal sealed record ResonanceResult
{
    /// <summary>Twice this is the 20 % within which damping is worth quoting.</summary>
    private const double RoughDampingShare = 0.1;

    /// <param name="tries">At least one, by time.</param>
    public ResonanceResult(double frequencyHz, IReadOnlyList<TryVerdict> tries)
    {
        FrequencyHz = frequencyHz;
        Tries = tries;
        Lead =
            tries.MaxBy(one => (one.Verdict, one.Try.BeatHz is not null, one.Try.RingDown is not null, one.Try.Amplification))!;
        if (Lead.Try.RingDown is { } ring
            && (Lead.Try.BeatHz is not null || Lead.Try.Amplification >= TryVerdict.LeastAmplification))
        {
            Decay = Pooled(ring, [.. tries.Where(one => one.Verdict == Verdict && one.Try.Direction == Direction)
                .Select(one => one.Try.RingDown).OfType<RingDown>().Where(other => TryVerdict.Matches(other, ring.FrequencyHz))]);
        }
    }

    /// <summary>The frequency under test.</summary>
    public double FrequencyHz { get; }

    public IReadOnlyList<TryVerdict> Tries { get; }

    /// <summary>Less the stretch that stands in for a try where nobody pushed.</summary>
    public IEnumerable<TryVerdict> PushedTries => Tries.Where(one => one.Try.BeatHz is not null || one.Try.IsFreeDecay);

    /// <summary>The try that decides: the strongest verdict, and among those the largest motion.</summary>
    public TryVerdict Lead { get; }

    public ResonanceVerdict Verdict => Lead.Verdict;

    public Axis? Direction => Lead.Try.Direction;

    /// <summary>The lead's ring-down, with frequency and damping pooled over the tries that agree with it.</summary>
    public RingDown? Decay { get; }

    /// <summary>What the amplitudes measure; unknown where they are in the file's own unit.</summary>
    public Quantity Quantity { get; init; }

    /// <summary>Faults of the recording.</summary>
    public IReadOnlyList<Finding> RecordFindings { get; init; } = [];

    public IReadOnlyList<Finding> Findings => [.. Cautions(), .. RecordFindings];

    /// <summary>About the check itself.</summary>
    public IEnumerable<Finding> Cautions()
    {
        if (Decay is null)
            yield break;
        if (Lead.Try is { HasQuietPart: false, IsFreeDecay: false })
            yield return Finding.Caution("check-little-quiet");
        if ((Verdict == ResonanceVerdict.Confirmed || Lead.Try.IsFreeDecay)
            && Decay.DampingRatioSd > RoughDampingShare * Decay.DampingRatio)
        {
            yield return Finding.Caution("check-damping-rough");
        }

        if (Decay.SecondFrequencyHz is { } secondHz)
            yield return Finding.Caution("check-second-mode", ("frequencyHz", secondHz));
        if (Verdict == ResonanceVerdict.Confirmed
            && Tries.Count(one => one.Verdict == ResonanceVerdict.NotConfirmed) is > 0 and var failed)
        {
            yield return Finding.Caution(
                "check-tries-disagree", ("failed", failed), ("tries", Tries.Count), ("frequencyHz", FrequencyHz));
        }
    }

    private static RingDown Pooled(RingDown lead, RingDown[] rings)
    {
        var (frequencyHz, frequencySdHz) = Mean([.. rings.Select(ring => (ring.FrequencyHz, ring.FrequencySdHz))]);

        // Damping's error is in proportion to it, so a low estimate would weigh too much on a linear scale.
        var (logDamping, relativeSd) =
            Mean([.. rings.Select(ring => (Math.Log(ring.DampingRatio), ring.DampingRatioSd / ring.DampingRatio))]);
        var damping = Math.Exp(logDamping);
        return rings.Length < 2 || !double.IsFinite(damping) ? lead : lead with
        {
            FrequencyHz = frequencyHz,
            FrequencySdHz = frequencySdHz,
            DampingRatio = damping,
            DampingRatioSd = relativeSd * damping,
        };
    }

    /// <summary>
    /// The weighted mean, with a standard deviation that is widened where the values scatter more than theirs allow.
    /// </summary>
    private static (double Value, double Sd) Mean((double Value, double Sd)[] estimates)
    {
        var weight = estimates.Sum(one => 1 / (one.Sd * one.Sd));
        var mean = estimates.Sum(one => one.Value / (one.Sd * one.Sd)) / weight;
        var scatter = estimates.Sum(one => Math.Pow((one.Value - mean) / one.Sd, 2)) / Math.Max(1, estimates.Length - 1);
        return (mean, Math.Sqrt(Math.Max(1, scatter) / weight));
    }
}
