using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>The modes of a recording's ambient motion, with the verdicts of any pushed tries that it holds.</summary>
internal sealed record CheckedModes(ModalResult Modal, IReadOnlyList<ModeCheck> Checks)
{
    public const string LeftOutReason = "forced motion";

    /// <summary>The first pushes move the building too little to be seen.</summary>
    private const double MarginBeats = 4;

    /// <summary>Less than this gives no spectrum.</summary>
    private const double ShortestUnforcedS = 10;

    /// <summary>
    /// Identifies without the forced motion, which would put a peak at the beat whether or not a mode is there.
    /// </summary>
    /// <inheritdoc cref="ModalAnalysis.Identify"/>
    public static CheckedModes Of(Recording recording, IdentificationSettings settings) => OfSetups([recording], settings);

    /// <summary>The same for the set-ups of a roving survey, whose tries are judged against the merged modes.</summary>
    public static CheckedModes OfSetups(IReadOnlyList<Recording> setups, IdentificationSettings settings)
    {
        bool IsExcluded(double timeS) => settings.Excluded.Any(range => range.StartS <= timeS && timeS <= range.EndS);
        var tries = setups.Distinct()
            .ToDictionary(setup => setup, setup => TrySearch.Anywhere(setup).FindAll(one => !IsExcluded(one.Pushed.EndS)));
        var modal = ModalAnalysis.IdentifySetups(setups, setup => IdentifyUnforced(setup, tries[setup], settings));
        List<ModeCheck> checks = [.. setups.SelectMany(setup => ChecksOf(setup, tries[setup], modal))];
        return new(modal with { Fundamentals = [.. modal.Fundamentals.Select(each => Doubted(each, checks))] }, checks);
    }

    /// <summary>A ring-down below a fundamental and along its axis is a lower mode that was missed.</summary>
    private static Fundamental Doubted(Fundamental fundamental, List<ModeCheck> checks)
    {
        var lower = checks.Find(check => check.Mode is null && check.Result.Decay?.FrequencyHz < fundamental.Mode.FrequencyHz
            && (check.Result.Direction ?? fundamental.Direction) == (fundamental.Direction ?? check.Result.Direction));
        return lower is null ? fundamental : fundamental with { Doubt = lower.DecayWithoutMode };
    }

    private static List<ModeCheck> ChecksOf(Recording recording, List<PushedTry> tries, ModalResult modal) =>
        ModeCheck.Of(recording, tries.Where(one => one.IsDeliberate), modal.Modes);

    private static ModalResult IdentifyUnforced(Recording recording, List<PushedTry> tries, IdentificationSettings settings)
    {
        if (tries.Count == 0)
            return ModalAnalysis.Identify(recording, settings);

        var disturbed = Joined(tries, one => one.Disturbed.EndS);
        if (RemainingS(recording, disturbed) >= ShortestUnforcedS)
        {
            var ambient = IdentifyWithout(recording, disturbed, settings);
            if (ChecksOf(recording, tries, ambient).TrueForAll(check => check.Mode is not null))
                return ambient;
        }

        // A ring-down is the building's own motion, so it serves where the quiet is too short or too faint to show its mode.
        // Only the first identification can tell that, and the second shares no spectra with it: its window is another.
        var forced = Joined(tries, one => one.RingDown?.Range.StartS ?? one.Pushed.EndS);
        return RemainingS(recording, forced) >= ShortestUnforcedS
            ? IdentifyWithout(recording, forced, settings)
            : throw new InputException(Finding.Serious("all-forced-motion"));
    }

    private static ModalResult IdentifyWithout(Recording recording, List<TimeRange> forced, IdentificationSettings settings)
    {
        var modal = ModalAnalysis.Identify(recording, settings with { Excluded = [.. settings.Excluded, .. forced] });
        LeftOutStretch Named(LeftOutStretch stretch) =>
            forced.Contains(stretch.Range) ? stretch with { Reason = LeftOutReason } : stretch;
        return modal with { LeftOut = [.. modal.LeftOut.Select(Named)] };
    }

    /// <summary>Each try from its start to the given end, with margins; those that overlap become one.</summary>
    private static List<TimeRange> Joined(List<PushedTry> tries, Func<PushedTry, double> endS)
    {
        var joined = new List<TimeRange>();
        var ranges = tries.Select(one =>
            new TimeRange(Math.Max(0, one.Pushed.StartS - (MarginBeats / one.CentreHz)), endS(one) + (1 / one.CentreHz)));
        foreach (var range in ranges.OrderBy(range => range.StartS))
        {
            if (joined.Count > 0 && range.StartS <= joined[^1].EndS)
                joined[^1] = joined[^1] with { EndS = Math.Max(joined[^1].EndS, range.EndS) };
            else
                joined.Add(range);
        }

        return joined;
    }

    private static double RemainingS(Recording recording, List<TimeRange> leftOut) =>
        recording.DurationS - leftOut.Sum(range => range.DurationS);
}
