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
        {
            throw new InputException(
                "Every channel is dead.", "Check the sensor's cable and power, and record again.", place: "whole record");
        }

        if (frequencyHz > HighestShareOfRate * grid.RateHz)
        {
            throw new InputException(
                Words.Of($"A record of {grid.RateHz:G4} samples a second cannot show {frequencyHz:G4} Hz."),
                "Give the frequency in hertz, not in beats a minute, and check the sampling rate.",
                place: "frequency");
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
        var telling = beaten.FindAll(one => IsNear(one.BeatHz) || IsNear(one.RingDown?.FrequencyHz));

        // A resonance far from the frequency, as with a harmonic of the beat, still shows where a mode lies.
        var rungElsewhere = beaten.Where(one =>
            one.RingDown is { } ring && TryVerdict.Of(one, ring.FrequencyHz).Verdict == ResonanceVerdict.Confirmed);
        if (!telling.Exists(one => one.RingDown is not null))
            telling.AddRange(rungElsewhere);
        var unbeaten = tries.Where(one => one.BeatHz is null && IsNear(one.CentreHz));
        if (telling.Count == 0)
            telling.Add(unbeaten.MaxBy(one => one.Amplitude) ?? Nothing(frequencyHz));

        // Bands see one push several times over, at its beat and at its harmonics.
        var distinct = new List<TryVerdict>();
        foreach (var verdict in telling.Select(one => TryVerdict.Of(one, frequencyHz))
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
            throw new InputException(
                Words.Of(
                    $"The record is too short: {durationS:G3} s hold fewer than {FewestCycles} cycles of {frequencyHz:G4} Hz."),
                "Record the quiet before the push, the push and the ring-down, or check the frequency and the sampling rate.",
                place: "whole record");
        }
    }
}
