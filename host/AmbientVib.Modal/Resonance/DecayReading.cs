using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>Decides whether a fitted decay is a building's free decay, and puts it into hertz and damping ratios.</summary>
/// <param name="firstFree">Where in the series the fitted cycles begin.</param>
/// <param name="ambient">The ambient amplitude, in the scaled samples.</param>
/// <param name="scale">What one in the scaled samples stands for.</param>
internal sealed class DecayReading(CycleSeries series, DecayFit fit, int firstFree, double ambient, double scale)
{
    /// <summary>A faster fall is over within a cycle or two, and cannot be told from the end of the force.</summary>
    private const double MostDampingRatio = 0.15;

    private const double LeastOverAmbient = 2;

    /// <summary>A faint decay that is less than this share of the push is ambient motion that happened to ebb.</summary>
    private const double LeastShareOfPush = 0.15;

    private const double MostRelativeFrequencySd = 0.02;

    /// <summary>The decay must be followed until it has lost a third, which is this many nepers.</summary>
    private const double LeastFall = 0.4;

    /// <summary>Cut off within this many cycles, any fall looks exponential, so it must have lost two thirds.</summary>
    private const int FewestCutCycles = 10;

    private const double LeastFallInFewCycles = 1.1;

    /// <summary>The fit takes the stop as known. Stragglers too faint to be seen shift the damping by about this share.</summary>
    private const double UncertainStopShare = 0.03;

    private const int MostStages = 4;
    private const int FewestStageCycles = 5;
    private const double StageOverAmbient = 3;

    /// <summary>
    /// A building stiffens as its motion dies, so its frequency rises a little; a machine that coasts slows down.
    /// </summary>
    private const double MostFrequencyFall = 0.02;

    private const double MostFrequencyRise = 0.08;

    /// <summary>Damping is steady or lessens as the motion dies; a force that is turned down falls ever faster.</summary>
    private const double MostDampingGrowth = 1.8;

    private const double SignificantSds = 3;

    /// <param name="pushed">The amplitude that the push reached, in the scaled samples.</param>
    public (TryEnding Ending, RingDown? RingDown) Read(double pushed)
    {
        var (amplitude, companion) = fit.Amplitudes();
        var whole = StageOf(fit, amplitude);
        var cyclesToAmbient = Math.Log(Math.Max(1, amplitude / ambient)) / fit.Mode.Decay;
        var followed = (int)Math.Min(fit.Samples.Length, Math.Max(cyclesToAmbient, TryParts.FewestFreeCycles));
        var present = Phasors.CountPresent(fit.Samples.AsSpan(0, followed));
        var least = Math.Clamp(LeastShareOfPush * pushed, LeastOverAmbient * ambient, TryVerdict.LeastAmplification * ambient);
        var isSeen = amplitude > least && whole.FrequencySdHz < MostRelativeFrequencySd * whole.FrequencyHz;
        if (fit.Samples.Length <= TryParts.FewestFreeCycles || present < Math.Min(followed, TryParts.FewestFreeCycles) - 1)
            return (TryEnding.CutShort, null);
        if (!isSeen || whole.DampingRatio > MostDampingRatio)
            return (TryEnding.NoRingDown, null);
        var isCutEarly = cyclesToAmbient > fit.Samples.Length && present < FewestCutCycles;
        if (present * fit.Mode.Decay < (isCutEarly ? LeastFallInFewCycles : LeastFall))
            return (TryEnding.CutShort, null);

        var stages = Stages(amplitude);
        var isMostlySteady = fit.IsCompanionSteady && companion > amplitude / 2;
        if (isMostlySteady || (stages.Count >= 2 && !IsFree(stages[0], stages[^1])))
            return (TryEnding.Faded, null);
        var range = new TimeRange(series.TimeS(firstFree), series.TimeS(firstFree + followed - 1));
        var isSecondSeen = !fit.IsCompanionSteady && companion > Math.Max(amplitude / 5, LeastOverAmbient * ambient);
        var dampingSd = double.Hypot(whole.DampingRatioSd, UncertainStopShare * whole.DampingRatio);
        var ring = new RingDown(range, whole.Amplitude, whole.FrequencyHz, whole.FrequencySdHz, whole.DampingRatio, dampingSd)
        {
            Stages = stages,
            SecondFrequencyHz = isSecondSeen && fit.Companion is { } other ? series.ModeOf(other).FrequencyHz : null,
        };
        return (TryEnding.RangDown, ring);
    }

    private static bool IsFree(DecayStage early, DecayStage late)
    {
        var rise = (late.FrequencyHz / early.FrequencyHz) - 1;
        var riseSd = double.Hypot(early.FrequencySdHz, late.FrequencySdHz) / early.FrequencyHz;
        var growth = late.DampingRatio - early.DampingRatio;
        var growthSd = double.Hypot(early.DampingRatioSd, late.DampingRatioSd);
        var slides = Math.Abs(rise) > SignificantSds * riseSd && (rise < -MostFrequencyFall || rise > MostFrequencyRise);
        var accelerates = growth > SignificantSds * growthSd && late.DampingRatio > MostDampingGrowth * early.DampingRatio;
        return !slides && !accelerates;
    }

    private List<DecayStage> Stages(double amplitude)
    {
        var cycles =
            (int)Math.Min(fit.Samples.Length, Math.Log(Math.Max(1, amplitude / ambient / StageOverAmbient)) / fit.Mode.Decay);
        var count = (int)Math.Min(Math.Min(MostStages, cycles / FewestStageCycles), Math.Max(2, cycles * fit.Mode.Decay / 0.7));
        if (count < 2)
            return [];
        return
        [
            .. Enumerable.Range(0, count)
                .Select(i => (First: i * cycles / count, End: Math.Min(fit.Samples.Length, ((i + 1) * cycles / count) + 1)))
                .Select(part => StageOf(
                    fit.Part(part.First, part.End), amplitude * Math.Exp(-fit.Mode.Decay * (part.First + part.End - 1) / 2)))
                .Where(stage => double.IsFinite(stage.FrequencySdHz + stage.DampingRatioSd)),
        ];
    }

    private DecayStage StageOf(DecayFit part, double amplitude)
    {
        var (frequencyHz, dampingRatio) = series.ModeOf(part.Mode);
        var hzARadian = 1 / Math.Tau / series.StepS;
        return new(amplitude * scale, frequencyHz, part.TurnSd * hzARadian, dampingRatio, part.DecaySd * hzARadian / frequencyHz);
    }
}
