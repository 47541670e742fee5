using AmbientVib.Signals;

namespace AmbientVib.Modal.Resonance;

/// <summary>A resonance check with the mode that it bears on.</summary>
/// <param name="Mode">Null where the ambient motion shows no mode at the beat or at the ring-down.</param>
internal sealed record ModeCheck(Mode? Mode, ResonanceResult Result)
{
    /// <summary>A beat within this share of a mode was meant for it.</summary>
    private const double AimShare = 0.05;

    /// <summary>The file of the tries, where that is not the analysed recording.</summary>
    public string? File { get; init; }

    public IEnumerable<PushedTry> Tries => Result.Tries.Select(judged => judged.Try);

    /// <summary>Null unless the building rang down where the ambient motion shows no mode.</summary>
    public Finding? DecayWithoutMode => Mode is null && Result.Decay is { } decay
        ? Finding.Serious("check-decay-without-mode", ("decayHz", decay.FrequencyHz))
        : null;

    /// <summary>Sorts the tries by the mode that each was aimed at or set ringing, and judges each mode by its own.</summary>
    public static List<ModeCheck> Of(Recording recording, IEnumerable<PushedTry> tries, IReadOnlyList<Mode> modes)
    {
        var checks = new List<ModeCheck>();
        var byMode = tries.Where(one => one.BeatHz is not null).ToLookup(one => ModeOf(one, modes));
        foreach (var group in byMode.Where(group => group.Key is not null))
            checks.Add(new(group.Key, ResonanceCheck.Judge(recording, [.. group], group.Key!.FrequencyHz)));

        // Without a mode or a ring-down it was a machine that came and went; and a harmonic of a judged push is no news.
        var strays = byMode[null].Where(one => one is { RingDown: not null, Amplification: >= TryVerdict.LeastAmplification });
        foreach (var stray in strays.OrderByDescending(one => one.Amplitude))
        {
            List<PushedTry> alike = [.. strays.Where(one => AreAlike(one, stray))];
            if (!checks.Exists(check => check.Tries.Any(stray.Overlaps)))
                checks.Add(new(null, ResonanceCheck.Judge(recording, alike, stray.BeatHz!.Value)));
        }

        return [.. checks.OrderBy(check => check.Result.FrequencyHz)];
    }

    /// <summary>The strongest verdict among a mode's checks; null where it has none.</summary>
    public static ResonanceResult? For(Mode mode, IEnumerable<ModeCheck> checks) =>
        checks.Where(check => ReferenceEquals(check.Mode, mode)).MaxBy(check => check.Result.Verdict)?.Result;

    private static bool AreAlike(PushedTry one, PushedTry other) =>
        one.Direction == other.Direction && TryVerdict.Matches(one.RingDown!, other.RingDown!.FrequencyHz);

    private static Mode? ModeOf(PushedTry one, IReadOnlyList<Mode> modes)
    {
        var along = modes.Where(mode => (one.Direction, mode.Direction) is not
            ((Axis.X, ModeDirection.Y) or (Axis.Y, ModeDirection.X) or (Axis.X or Axis.Y, ModeDirection.Vertical))).ToList();
        Mode? Nearest(double? hz) => along
            .Where(mode => Math.Abs((hz / mode.FrequencyHz) - 1 ?? 1) <= AimShare)
            .MinBy(mode => Math.Abs(mode.FrequencyHz - hz!.Value));

        return Nearest(one.RingDown?.FrequencyHz) ?? Nearest(one.BeatHz);
    }
}
