using AmbientVib.Modal.Directions;
using AmbientVib.Modal.Kinds;
using AmbientVib.Modal.Screening;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;

namespace AmbientVib.Modal.Pipeline;

/// <summary>
/// One recording's way through the stages: its kind, its spectra, screened peaks, fundamentals and their doubts.
/// </summary>
internal sealed class Identification
{
    /// <summary>No earthquake, decay or sweep fills more, and a long record is spared a second conditioning.</summary>
    private const double LongestEventS = 900;

    private readonly CommonGrid grid;
    private readonly FrequencyBand band;
    private readonly IdentificationSettings settings;
    private readonly Lazy<RecordCourse> course;

    public Identification(CommonGrid grid, FrequencyBand band, IdentificationSettings settings)
    {
        (this.grid, this.band, this.settings) = (grid, band, settings);
        course = new(() =>
        {
            var block = grid.Read(grid.Blocks(RecordSpectra.MostBlockSamples).MaxBy(range => range.DurationS));
            foreach (var stretch in settings.Excluded)
                block.LeaveOut(stretch);
            Drift.Remove(block, band.LowHz);
            return new(block, grid, band);
        });
        Kind = settings.Kind ?? (grid.CoveredS > LongestEventS ? RecordKind.Ambient : course.Value.Kind());
    }

    public RecordKind Kind { get; }

    /// <param name="channels">The recording's, of which the grid holds some.</param>
    public ModalResult Result(IReadOnlyList<ShapeChannel> channels)
    {
        var spectra = new RecordSpectra(grid, band, settings.Excluded, Kind);
        var estimators = new Estimators(spectra, course);
        var peaks = estimators.Peaks(settings.Method).ConvertAll(each => HeightLimits.Judged(each, settings.HeightM));
        Mode ModeOf(ScreenedPeak peak) => ModeReport.Of(spectra, peak, grid.ChannelIndices, channels.Count);
        List<Mode> ModesThatAre(PeakStatus status) => [.. peaks.Where(each => each.Status == status).Select(ModeOf)];

        // A channel that takes no part must not count as a measured axis.
        List<ShapeChannel> live =
            [.. channels.Select((channel, i) => grid.ChannelIndices.Contains(i) ? channel : channel with { Direction = null })];
        Mode? FitNear(double hz) => estimators.Picked(hz, peaks.ConvertAll(each => each.Peak)) is { } picked
            ? new SwayResult([ModeOf(picked)], [], live, spectra.UsedDurationS).Modes[0]
            : null;

        var sway = new SwayResult(ModesThatAre(PeakStatus.Mode), ModesThatAre(PeakStatus.Unproven), live, spectra.UsedDurationS);
        peaks = peaks.ConvertAll(each => sway.FarBelow.Exists(mode => mode.FrequencyHz == each.Peak.FrequencyHz)
            ? each with { Status = PeakStatus.Rejected, Reason = Finding.Note("peak-far-below") }
            : each);
        var setAside = peaks.FindAll(each => each.Status is PeakStatus.Unproven or PeakStatus.Rejected
            && IsWorthListing(spectra, each) && !sway.Modes.Exists(mode => mode.FrequencyHz == each.Peak.FrequencyHz));
        var tones = TonesOf(spectra, peaks);
        var doubts = new Doubts(spectra, peaks, setAside, tones, settings.HeightM);
        var result = new ModalResult
        {
            Channels = channels,
            Method = settings.Method,
            Kind = Kind,
            Band = band,
            UsedDurationS = spectra.UsedDurationS,
            Modes = sway.Modes,
            Fundamentals = sway.Fundamentals.ConvertAll(doubts.Added),
            Tones = tones,
            Rejected = setAside.ConvertAll(each => new RejectedPeak(each.Peak.FrequencyHz, each.Reason!)),
            LeftOut = spectra.LeftOut,
            Evidence = EvidenceOf(spectra, estimators, FitNear),
        };
        var isEmpty = result is { Modes: [], Kind: RecordKind.Ambient };
        return Cautions.Added(result, isEmpty ? estimators.Proposals.ClearPeakAboveBandHz() : null);
    }

    private static bool IsWorthListing(RecordSpectra spectra, ScreenedPeak each) =>
        spectra.Kind != RecordKind.Ambient || each.Peak.Evidence >= Significance.Likely(spectra.BuildingChannelCount);

    /// <summary>Those that were taken out, then those that the fits found.</summary>
    private static List<Tone> TonesOf(RecordSpectra spectra, List<ScreenedPeak> peaks)
    {
        var removed = spectra.Lines.Select(line =>
            new Tone(line.FrequencyHz) { VelocityVariance = line.Variance * spectra.ToVelocity(line.FrequencyHz) });
        var fitted = peaks.Where(each =>
            each.Status == PeakStatus.Tone && each.Peak.Evidence >= Significance.Sure(spectra.BuildingChannelCount))
            .Select(each => new Tone(each.Peak.FrequencyHz) { VelocityVariance = spectra.VelocityVariance(each.Peak) });
        var inBand = removed.Concat(fitted).Where(tone => spectra.Band.Contains(tone.FrequencyHz));
        return ToneFamilies.Of(inBand, spectra.LongestBlock.EffectiveDurationS);
    }

    private ModalEvidence EvidenceOf(RecordSpectra spectra, Estimators estimators, Func<double, Mode?> fitNear)
    {
        List<StabilisationPole> Poles() => settings.Method is IdentificationMethod.Combined or IdentificationMethod.Subspace
            ? [.. estimators.Proposals.Diagram.Poles.Select(pole => pole.OnDiagram)]
            : [];
        return new(
            () => EvidenceCurves.Thinned(estimators.Proposals.Welch, band),
            () => EvidenceCurves.SingularValues(spectra),
            Poles,
            () => EvidenceCurves.Spectrogram(spectra))
        {
            Ratios = estimators.Transfers.ConvertAll(transfer => transfer.Ratio),
            FitNear = fitNear,
        };
    }
}
