using AmbientVib.Modal.Pipeline;
using AmbientVib.Modal.Setups;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal;

/// <summary>Finds a structure's modes in a recording of its vibration.</summary>
public static class ModalAnalysis
{
    /// <summary>Below the fundamental of the tallest buildings.</summary>
    private const double DefaultLowestHz = 0.08;

    private const double FewestCycles = 5;
    private const double HighestShareOfRate = 0.45;
    private const double ShortestS = 10;
    private const int FewestSamples = 256;

    /// <exception cref="InputException">The recording is too short, or the band lies outside what it holds.</exception>
    public static ModalResult Identify(Recording recording, IdentificationSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(recording);
        settings = WithKnownKind(recording, settings ?? new());
        var (grid, band) = GridAndBand(recording, settings);
        List<ShapeChannel> channels =
            [.. recording.Channels.Select(channel => new ShapeChannel(channel.Name, channel.Direction, channel.Placement))];
        List<Finding> findings = [.. ChannelHealth.Findings(recording), .. grid.Findings];
        if (grid.Channels.Count == 0)
            return AllDead(channels, settings.Method, band, findings);

        var result = new Identification(grid, band, settings).Result(channels);
        return result with
        {
            Findings = [.. findings, .. result.Findings],
            LeftOut = [.. result.LeftOut.Concat(settings.Excluded.Select(range => new LeftOutStretch(range, "excluded")))
                .OrderBy(stretch => stretch.Range.StartS)],
        };
    }

    /// <summary>
    /// Identifies each roving set-up alone, and merges the shapes through the reference: the channels that have the
    /// same name and place in every set-up.
    /// </summary>
    /// <exception cref="InputException">The set-ups share no channel, or one cannot be analysed.</exception>
    public static ModalResult IdentifySetups(IReadOnlyList<Recording> setups, IdentificationSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(setups);
        ArgumentOutOfRangeException.ThrowIfZero(setups.Count);
        return IdentifySetups(setups, setup => Identify(setup, settings));
    }

    internal static ModalResult IdentifySetups(IReadOnlyList<Recording> setups, Func<Recording, ModalResult> identify) =>
        setups is [var only] ? identify(only) : SetupMerger.Merge([.. setups.Select(identify)]);

    /// <summary>The kind that <see cref="Identify"/> would take it for, at a small part of the cost.</summary>
    internal static RecordKind KindOf(Recording recording)
    {
        var settings = WithKnownKind(recording, new());
        var (grid, band) = GridAndBand(recording, settings);
        return grid.Channels.Count == 0 ? RecordKind.Ambient : new Identification(grid, band, settings).Kind;
    }

    private static IdentificationSettings WithKnownKind(Recording recording, IdentificationSettings settings) =>
        recording.IsOfEarthquake ? settings with { Kind = settings.Kind ?? RecordKind.Earthquake } : settings;

    private static (CommonGrid Grid, FrequencyBand Band) GridAndBand(Recording recording, IdentificationSettings settings)
    {
        var asked = settings.Band ?? new(DefaultLowestHz, settings.HighestFrequencyHz);
        if (!(asked.LowHz >= 0 && asked.HighHz > asked.LowHz && double.IsFinite(asked.HighHz)))
            throw new InputException(Finding.Serious("band-invalid"), place: Phrase.Of("subject.band"));

        var grid = new CommonGrid(recording, settings.HighestFrequencyHz);
        var durationS = Math.Min(recording.DurationS, grid.Channels.Count == 0 ? double.MaxValue : grid.CoveredS);
        if (Math.Max(ShortestS, FewestSamples / grid.RateHz) is var neededS && durationS < neededS)
        {
            throw new InputException(
                Finding.Serious("record-too-short", ("durationS", durationS), ("neededS", neededS)),
                place: Phrase.Of("subject.record"));
        }

        var held = new FrequencyBand(FewestCycles / durationS, HighestShareOfRate * grid.RateHz);
        var band = new FrequencyBand(Math.Max(asked.LowHz, held.LowHz), Math.Min(asked.HighHz, held.HighHz));
        return band.HighHz > band.LowHz ? (grid, band) : throw new InputException(
            Finding.Serious(
                "band-outside-record", ("lowHz", asked.LowHz), ("highHz", asked.HighHz), ("heldLowHz", held.LowHz),
                ("heldHighHz", held.HighHz)),
            place: Phrase.Of("subject.band"));
    }

    private static ModalResult AllDead(
        List<ShapeChannel> channels, IdentificationMethod method, FrequencyBand band, List<Finding> findings) => new()
        {
            Channels = channels,
            Method = method,
            Band = band,
            UsedDurationS = 0,
            Modes = [],
            Fundamentals = [],
            Findings = findings,
            NoFundamental = Finding.Serious("no-live-channel"),
        };
}
