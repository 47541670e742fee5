namespace AmbientVib.Formats.Timing;

/// <summary>
/// Times the records or the files of one channel, each of which states a rate and stamps its first sample. The stamps count
/// before the stated rate: they come from a better clock than the one that paces the samples.
/// </summary>
internal sealed class RecordClock
{
    /// <summary>The oscillators in MEMS sensors are good to 2 %. A larger error is believed only on the signal's word.</summary>
    private const double LargestUsualError = 0.03;

    /// <summary>Beyond this, records are separate snatches, whatever their stamps' rhythm.</summary>
    private const double LargestError = 0.25;

    /// <summary>A smaller error of the rate moves no period by as much as its last digit.</summary>
    private const double HarmlessError = 2e-4;

    /// <summary>Fewer may come late alike by chance.</summary>
    private const int FewestRecordsForARhythm = 6;

    private readonly IReadOnlyList<(double StartS, long Count)> records;
    private readonly Func<int, ReadOnlyMemory<double>> samplesOf;
    private readonly List<ClockStamp> stamps = [];
    private readonly List<Finding> findings = [];
    private readonly double statedHz;

    /// <param name="records">In order of their start.</param>
    /// <param name="samplesOf">A record's samples, by its number. It is asked only where the stamps leave a doubt.</param>
    /// <param name="mayPause">Loggers often pause between files, but seldom between records.</param>
    /// <param name="givenHz">The user's rate, which settles such a doubt.</param>
    public RecordClock(
        IReadOnlyList<(double StartS, long Count)> records, double statedHz, Func<int, ReadOnlyMemory<double>> samplesOf,
        bool mayPause, double? givenHz)
    {
        (this.records, this.statedHz, this.samplesOf) = (records, statedHz, samplesOf);
        foreach (var (at, record) in records.Index())
            stamps.Add(new(at == 0 ? 0 : stamps[^1].Index + records[at - 1].Count, record.StartS));

        var clock = Fitted(mayPause || records.Count < FewestRecordsForARhythm, givenHz);
        IsMeasured = clock is not null;
        RateHz = clock is null || AgreesWithStated(clock) ? statedHz : clock.RateHz;
        StartsS = Starts(clock?.Runs.Select(run => run.First) ?? SampleClock.RunFirstsAt(stamps, 1 / statedHz));
        if (Math.Abs((RateHz / statedHz) - 1) >= HarmlessError)
            findings.Add(Finding.Caution("rate-corrected", ("statedHz", statedHz), ("rateHz", RateHz)));
        else if (RateHz != statedHz)
            findings.Add(Finding.Note("rate-trimmed", ("statedHz", statedHz), ("rateHz", RateHz)));
        if (clock is not null)
            NoteWander(clock);
    }

    public double RateHz { get; }

    /// <summary>Whether the stamps were enough to check the stated rate.</summary>
    public bool IsMeasured { get; }

    /// <summary>Of each record. Within a run each follows the one before exactly.</summary>
    public double[] StartsS { get; }

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>Null where the stated rate must serve.</summary>
    private SampleClock? Fitted(bool mayPause, double? givenHz)
    {
        var near = SampleClock.Pairs(stamps)
            .Where(pair => Math.Abs((pair.TimeS * statedHz / pair.Index) - 1) < LargestError).ToList();
        if (near.Count < 2)
            return null;

        // Where most records end in a gap or are repeated, their jumps would pass for jitter.
        var isOftenExact = 4 * near.Count(pair => Math.Abs((pair.TimeS * statedHz) - pair.Index) < 0.01) > near.Count;
        var usualS = isOftenExact ? 1 / statedHz : SampleClock.UsualStepS(near);
        var clock = SampleClock.Fit(stamps, usualS, leastJumpSteps: 0.5, areArrivals: false);
        if (isOftenExact || 2 * near.Count <= stamps.Count)
            clock = clock.WithRuns(SampleClock.RunFirstsAt(stamps, usualS));
        if (!double.IsFinite(clock.RelativeSd) || !(Math.Abs((clock.StepS * statedHz) - 1) < LargestError))
            return null;
        return IsDrift(clock, mayPause, givenHz) ? WithoutTears(clock) : null;
    }

    /// <summary>Whether records that all come late do so because the clock is slow, and not because each lost samples.</summary>
    private bool IsDrift(SampleClock clock, bool mayPause, double? givenHz)
    {
        var error = (clock.StepS * statedHz) - 1;
        var lateSamples = error * stamps[^1].Index / (stamps.Count - 1);
        if (Math.Abs(lateSamples) < 0.5 || AgreesWithStated(clock))
            return true;
        var withinRuns = clock.Runs.SelectMany(run => Enumerable.Range(run.First + 1, run.End - run.First - 1));
        var evidence = EvidenceAt(withinRuns, statedHz);
        var isWhole = Math.Abs(lateSamples - Math.Round(lateSamples)) < 0.01;
        if (evidence < -Continuity.Decisive || (evidence > Continuity.Decisive && (isWhole || mayPause)))
            return evidence < 0;
        if (givenHz is { } given)
            return Math.Abs(given - clock.RateHz) < Math.Abs(given - statedHz);

        var isUsual = Math.Abs(error) <= LargestUsualError;
        var isDrift = isUsual && evidence < (mayPause ? -Continuity.Decisive / 2 : Continuity.Decisive);
        if (isDrift ? isWhole : isUsual || !mayPause)
        {
            var usedHz = isDrift ? clock.RateHz : statedHz;
            findings.Add(
                Finding.Serious("rate-or-gaps", ("statedHz", statedHz), ("stampedHz", clock.RateHz), ("usedHz", usedHz)));
        }

        return isDrift;
    }

    /// <summary>Some loggers count time by their samples and set it right now and then, which tears the stamps only.</summary>
    private SampleClock WithoutTears(SampleClock clock)
    {
        var tears = clock.Runs.Zip(clock.Runs.Skip(1))
            .Where(pair => Math.Abs(pair.Second.OffsetS - pair.First.OffsetS) / clock.StepS
                <= LargestUsualError * (stamps[pair.Second.First].Index - stamps[pair.First.First].Index))
            .Select(pair => pair.Second.First).ToList();
        return tears.Count > 2 && EvidenceAt(tears, 1 / clock.StepS) < -Continuity.Decisive
            ? clock.WithRuns([.. clock.Runs.Select(run => run.First).Except(tears)])
            : clock;
    }

    private double EvidenceAt(IEnumerable<int> laterRecords, double rateHz) => Continuity.EvidenceOfBreaks(
        from at in laterRecords
        let after = samplesOf(at)
        where !after.IsEmpty
        select new Join(samplesOf(at - 1), after.Span[0], (int)Math.Round(LateS(at, rateHz) * rateHz)));

    private double LateS(int record, double rateHz) =>
        records[record].StartS - records[record - 1].StartS - (records[record - 1].Count / rateHz);

    /// <summary>Within the fit's own error, or within a quarter of a sample over the whole channel.</summary>
    private bool AgreesWithStated(SampleClock clock) =>
        Math.Abs((clock.StepS * statedHz) - 1) <= Math.Max(3 * clock.RelativeSd, 0.25 / stamps[^1].Index);

    private double[] Starts(IEnumerable<int> runFirsts)
    {
        var firsts = runFirsts.ToHashSet();
        var startsS = new double[records.Count];
        var offsetS = 0.0;
        for (var at = 0; at < startsS.Length; at++)
        {
            // A run starts at its stamp, unless the clock has wandered so far that a gap would read as an overlap.
            if (firsts.Contains(at))
            {
                var (ownS, lateS) = (SampleClock.OffsetS(stamps[at], 1 / RateHz), at == 0 ? 0 : LateS(at, RateHz));
                offsetS = at == 0 ? ownS : lateS < 0 ? offsetS + lateS : Math.Max(ownS, offsetS + Math.Min(lateS, 1 / RateHz));
            }

            startsS[at] = offsetS + (stamps[at].Index / RateHz);
        }

        return startsS;
    }

    private void NoteWander(SampleClock clock)
    {
        // A course that bows by w over a time t has rates that differ from its mean by about 6 w / t.
        var longest = clock.Runs.MaxBy(run => run.End - run.First);
        var wanderS = clock.WanderS(longest);
        var spread = 6 * wanderS / (stamps[longest.End - 1].TimeS - stamps[longest.First].TimeS);
        if (wanderS <= Math.Max(2 * clock.StepS, clock.ToleranceS))
            return;
        findings.Add(spread > 10 * HarmlessError
            ? Finding.Serious("rate-unsteady", ("spread", spread))
            : Finding.Caution("clock-wanders", ("wanderS", wanderS)));
    }
}
