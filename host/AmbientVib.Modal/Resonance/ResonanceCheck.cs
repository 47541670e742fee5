using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Resonance;

/// <summary>Tests a frequency against a recording in which people pushed the building and let it ring down.</summary>
internal static class ResonanceCheck
{
    private const double HighestShareOfRate = 0.4;
    private const double FewestCycles = 15;

    /// <summary>A reader may decimate down to this.</summary>
    public static double HighestNeededHz(double frequencyHz) => frequencyHz * TrySearch.Reach;

    /// <exception cref="InputException">The recording cannot hold a try at that frequency.</exception>
    public static ResonanceResult Run(Recording recording, double frequencyHz)
    {
        if (!(frequencyHz > 0 && double.IsFinite(frequencyHz)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(frequencyHz), frequencyHz, "The frequency must be finite and above zero.");
        }

        RequireCycles(recording.DurationS, frequencyHz);
        var grid = new CommonGrid(recording, HighestNeededHz(frequencyHz));
        if (grid.ChannelIndices.Count == 0)
            throw new InputException(Finding.Serious("check-channels-dead"));
        if (frequencyHz > HighestShareOfRate * grid.RateHz)
        {
            throw new InputException(
                Finding.Serious("check-rate-too-low", ("rateHz", grid.RateHz), ("frequencyHz", frequencyHz)));
        }

        RequireCycles(grid.CoveredS, frequencyHz);
        var tries = TrySearch.Near(recording, grid, frequencyHz);
        List<Finding> findings = [.. ChannelHealth.Findings(recording), .. grid.Findings];
        return Judge(recording, tries, frequencyHz) with { RecordFindings = findings };
    }

    /// <summary>The verdict of tries that were found before.</summary>
    public static ResonanceResult Judge(Recording recording, IReadOnlyList<PushedTry> tries, double frequencyHz)
    {
        bool IsNear(double? otherHz) => otherHz is { } hz && Burst.AreInOneBand(hz, frequencyHz);
        List<PushedTry> beaten = [.. tries.Where(one => one.BeatHz is not null)];
        var relevant = beaten.FindAll(one => IsNear(one.BeatHz) || IsNear(one.RingDown?.FrequencyHz));

        // A resonance far from the frequency, as with a harmonic of the beat, still shows where a mode lies.
        var rungElsewhere = beaten.Where(one =>
            one.RingDown is { } ring && TryVerdict.Of(one, ring.FrequencyHz).Verdict == ResonanceVerdict.Confirmed);
        if (!relevant.Exists(one => one.RingDown is not null))
            relevant.AddRange(rungElsewhere);
        if (relevant.Count == 0)
            relevant.AddRange(WithoutBeat(tries, frequencyHz));

        // Bands see one push several times over, at its beat and at its harmonics.
        var distinct = new List<TryVerdict>();
        foreach (var verdict in relevant.Select(one => TryVerdict.Of(one, frequencyHz))
            .OrderByDescending(one => (one.Verdict, one.Try.RingDown is not null, IsNear(one.Try.BeatHz), one.Try.Amplitude)))
        {
            if (!distinct.Exists(other => other.Try.Overlaps(verdict.Try)))
                distinct.Add(verdict);
        }

        var unit = recording.Channels[0].Unit;
        return new(frequencyHz, [.. distinct.OrderBy(one => one.Try.Pushed.StartS)])
        {
            Quantity = unit.SiPerUnit is not null && SwayRecord.HasOneUnit(recording) ? unit.Quantity : Quantity.Unknown,
        };
    }

    /// <summary>The free decays, unless there are none or the strongest motion speaks against the frequency.</summary>
    private static List<PushedTry> WithoutBeat(IReadOnlyList<PushedTry> tries, double frequencyHz)
    {
        var isDecay = tries.Where(one => one.BeatHz is null && Burst.AreInOneBand(one.CentreHz, frequencyHz))
            .ToLookup(one => one.IsFreeDecay);
        var strongest = isDecay[false].MaxBy(one => one.Amplitude) ?? Nothing(frequencyHz);
        var refutes = strongest.RingDown is not null
            && TryVerdict.Of(strongest, frequencyHz).Verdict == ResonanceVerdict.NotConfirmed;
        return refutes || !isDecay[true].Any() ? [strongest] : [.. isDecay[true]];
    }

    private static PushedTry Nothing(double frequencyHz) => new()
    {
        CentreHz = frequencyHz,
        Pushed = default,
        BeatHz = null,
        Amplitude = 1,
        AmbientAmplitude = 1,
        HasQuietPart = false,
        Ending = TryEnding.NoRingDown,
    };

    private static void RequireCycles(double durationS, double frequencyHz)
    {
        if (durationS * frequencyHz < FewestCycles)
        {
            throw new InputException(Finding.Serious(
                "check-record-too-short", ("durationS", durationS), ("cycles", FewestCycles), ("frequencyHz", frequencyHz)));
        }
    }
}
