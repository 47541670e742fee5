using AmbientVib.Modal.Setups;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal;

/// <summary>Finds a structure's modes in a recording of its ambient vibration.</summary>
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
        settings ??= new();
        if (settings.Band is { } asked && !(asked.LowHz >= 0 && asked.HighHz > asked.LowHz && double.IsFinite(asked.HighHz)))
        {
            throw new InputException(
                "The band's low end must be zero or more, and below its high end.", "Give it as 0.2:10, say.", place: "band");
        }

        List<ShapeChannel> channels =
            [.. recording.Channels.Select(channel => new ShapeChannel(channel.Name, channel.Direction, channel.Placement))];
        var grid = new CommonGrid(recording, settings.HighestFrequencyHz);
        var durationS = Math.Min(recording.DurationS, grid.ChannelIndices.Count == 0 ? double.MaxValue : grid.CoveredS);
        RequireLength(durationS, grid.RateHz);
        var band = BandOf(settings, durationS, grid.RateHz);
        List<Finding> findings = [.. ChannelHealth.Findings(recording), .. grid.Findings];
        if (grid.ChannelIndices.Count == 0)
            return AllDead(channels, settings.Method, band, findings);
        if (channels.TrueForAll(channel => channel.Placement.IsGround))
            findings.Add("Every channel is on the ground, so the peaks may be the ground's and not a building's.");

        var spectra = new RecordSpectra(recording, grid, band, settings.Excluded);
        var result = new Identification(spectra, channels, grid.ChannelIndices).By(settings.Method);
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
    internal static RecordKind KindOf(Recording recording) => Identify(recording).Kind;

    private static void RequireLength(double durationS, double rateHz)
    {
        var neededS = Math.Max(ShortestS, FewestSamples / rateHz);
        if (durationS < neededS)
        {
            throw new InputException(
                Words.Of($"The record is too short: {durationS:G3} s, where a spectrum needs at least {neededS:G3} s."),
                "Record for several minutes, or check the sampling rate.",
                place: "whole record");
        }
    }

    private static FrequencyBand BandOf(IdentificationSettings settings, double durationS, double rateHz)
    {
        var held = new FrequencyBand(FewestCycles / durationS, HighestShareOfRate * rateHz);
        var asked = settings.Band ?? new(DefaultLowestHz, settings.HighestFrequencyHz);
        var band = new FrequencyBand(Math.Max(asked.LowHz, held.LowHz), Math.Min(asked.HighHz, held.HighHz));
        return band.HighHz > band.LowHz ? band : throw new InputException(
            Words.Of($"The band from {asked.LowHz:G3} to {asked.HighHz:G3} Hz lies outside what the record holds, ")
                + Words.Of($"{held.LowHz:G3} to {held.HighHz:G3} Hz."),
            "Choose a band within that, or check the sampling rate and the unit of time.",
            place: "band");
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
            NoFundamentalReason = "Every channel is dead. Check the sensor's cable and power, and record again.",
        };
}
