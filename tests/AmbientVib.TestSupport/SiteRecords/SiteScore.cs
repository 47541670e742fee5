using AmbientVib.Modal;
using AmbientVib.TestSupport.Accuracy;

namespace AmbientVib.TestSupport.SiteRecords;

/// <summary>What was reported for one record.</summary>
/// <param name="InventedModes">Reported modes, of any rank, that lie on no true one.</param>
/// <param name="TonesListed">Of the <paramref name="Tones"/> that lie within the band.</param>
public sealed record RecordScore(
    SiteKind Kind, int Seed, IReadOnlyList<Outcome> Outcomes, int Modes, int InventedModes, int Tones, int TonesListed)
{
    public static RecordScore Of(SiteKind kind, int seed, IdentificationSettings settings)
    {
        var record = new SiteRecord(kind, seed);
        var result = ModalAnalysis.Identify(record.Recording, settings);
        Outcome OutcomeOf(TrueFundamental truth)
        {
            var found = result.Fundamentals.FirstOrDefault(each => each.Direction == truth.Direction);
            return new(
                kind, seed, truth, found?.Mode, found is { Doubt: null }, TallestPeak.Hz(record.Recording, truth.Direction));
        }

        bool IsInvented(Mode mode) => !record.Modes.Any(truth =>
            Math.Abs((mode.FrequencyHz / truth.FrequencyHz) - 1) < Math.Max(0.015, 1.5 * truth.DampingRatio));
        bool IsListed(double hz) => result.Tones.Any(tone => Math.Abs((tone.FrequencyHz / hz) - 1) < 0.01);
        var tonesHz = record.TonesHz.Where(result.Band.Contains).ToList();
        return new(kind, seed, [.. record.Fundamentals.Select(OutcomeOf)],
            result.Modes.Count, result.Modes.Count(IsInvented), tonesHz.Count, tonesHz.Count(IsListed));
    }
}

/// <summary>How identification fares on seeded site records. The figures are over the fundamentals that were reported.</summary>
public sealed record SiteScore(IReadOnlyList<RecordScore> Records)
{
    private const double Z95 = 1.96;

    public IEnumerable<Outcome> Outcomes => Records.SelectMany(record => record.Outcomes);

    public IEnumerable<int> EmptySeedsWithModes =>
        Records.Where(record => record.Kind == SiteKind.Empty && record.Modes > 0).Select(record => record.Seed);

    public double ShareWithinOnePercent => Outcomes.Average(outcome => outcome.IsWithinOnePercent ? 1.0 : 0);

    public int Missed => Outcomes.Count(outcome => outcome.Found is null);

    public int WrongPeaks => Outcomes.Count(outcome => outcome.IsWrongPeak);

    /// <summary>The median error over the limit's standard deviation: 0.67 for a perfect method with no noise.</summary>
    public double MedianErrorOverLimit =>
        Median(Reported.Select(outcome => Math.Abs(outcome.RelativeError) / outcome.PrecisionLimit));

    public double DampingBias =>
        Reported.Where(outcome => !outcome.IsWrongPeak)
            .Average(outcome => outcome.Found.DampingRatio / outcome.Truth.DampingRatio) - 1;

    public double FrequencyCoverage => Reported.Average(outcome =>
        Math.Abs(outcome.Found.FrequencyHz - outcome.Truth.FrequencyHz) <= Z95 * outcome.Found.FrequencySdHz ? 1.0 : 0);

    public double DampingCoverage => Reported.Average(outcome =>
        Math.Abs(outcome.Found.DampingRatio - outcome.Truth.DampingRatio) <= Z95 * outcome.Found.DampingRatioSd ? 1.0 : 0);

    private IEnumerable<Outcome> Reported => Outcomes.Where(outcome => outcome.Found is not null);

    public static SiteScore Run(
        IEnumerable<SiteKind> kinds, int firstSeed, int recordsPerKind, IdentificationSettings settings = null) =>
        new([.. kinds.SelectMany(kind => Enumerable.Range(firstSeed, recordsPerKind).Select(seed => (Kind: kind, Seed: seed)))
            .AsParallel().AsOrdered().Select(run => RecordScore.Of(run.Kind, run.Seed, settings))]);

    public SiteScore Where(Func<SiteKind, bool> includes) => new([.. Records.Where(record => includes(record.Kind))]);

    /// <summary>The six kinds that the targets are set for, with "weak" read as a ratio of amplitudes.</summary>
    public SiteScore Targeted() => Where(kind => kind != SiteKind.WeakInPower);

    public SiteScore Clear() => Where(kind => kind is not (SiteKind.WeakInPower or SiteKind.WeakInAmplitude));

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}
