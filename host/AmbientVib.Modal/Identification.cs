using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Directions;
using AmbientVib.Modal.Screening;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;

namespace AmbientVib.Modal;

/// <summary>One recording's way from spectra to a result: propose peaks, screen them, label them, choose fundamentals.</summary>
/// <param name="channelIndices">For each channel of the spectra, its place in <paramref name="channels"/>.</param>
internal sealed class Identification(
    RecordSpectra spectra, IReadOnlyList<ShapeChannel> channels, IReadOnlyList<int> channelIndices)
{
    public ModalResult By(IdentificationMethod method)
    {
        var proposals = new PeakProposals(spectra);
        var (searched, peaks) = proposals.By(method);
        var screen = new PeakScreen(searched, peaks);
        var (sure, doubtful) = method is IdentificationMethod.Combined or IdentificationMethod.Bayesian
            ? Completed(searched, screen)
            : (screen.Modes, []);
        var (modes, choice) = Chosen(sure, doubtful);

        // What the screening set aside may since have been found again, and taken.
        var late = modes.FindAll(mode => mode.FoundBy is [IdentificationMethod.Bayesian]);
        bool IsStillAside(double hz) => !late.Exists(mode => Math.Abs((mode.FrequencyHz / hz) - 1) < 2 * mode.DampingRatio);
        var faint = screen.Faint.FindAll(peak => IsStillAside(peak.FrequencyHz));
        var tonesHz = spectra.Lines.Select(line => line.FrequencyHz).Concat(screen.TonesHz.Where(IsStillAside));
        var result = new ModalResult
        {
            Channels = channels,
            Method = method,
            Kind = spectra.IsBriefShaking ? RecordKind.Earthquake : RecordKind.Ambient,
            Band = spectra.Band,
            UsedDurationS = spectra.UsedDurationS,
            Modes = modes,
            Fundamentals = choice.Fundamentals,
            Tones = ToneFamilies.Of(tonesHz.Where(spectra.Band.Contains), spectra.LongestBlock.EffectiveDurationS),
            Rejected = [.. screen.Rejected.Concat(faint).OrderBy(peak => peak.FrequencyHz)],
            LeftOut = spectra.LeftOut,
            Evidence = EvidenceOf(method, proposals, peaks),
        };

        // The cautions advise a longer record, which nobody can have of an earthquake.
        var cautions = spectra.IsBriefShaking ? [Earthquake.Warning] : Cautions.About(result, faint);
        return result with
        {
            Findings = [.. choice.Findings, .. cautions],
            NoFundamentalReason = Cautions.WhyNoFundamental(result),
        };
    }

    private Mode ModeOf(Peak peak) => ModeReport.Of(spectra, peak, channelIndices, channels.Count);

    /// <summary>The sure modes with their final values, by rising frequency, and what may be a faint fundamental.</summary>
    private (List<Peak> Sure, List<DoubtfulMode> Doubtful) Completed(RecordSpectra searched, PeakScreen screen)
    {
        var swaying = PlanMotion.SeesBothAxes(channels)
            ? screen.Modes.FindAll(peak => PlanMotion.Of(ModeOf(peak).Shape, channels) is { IsSway: true, AngleDeg: not null })
            : [];
        var sought = FaintFundamentals.Find(searched, swaying, [.. screen.Modes, .. screen.Others]);
        var evident = new PeakScreen(searched, sought, screen.Modes).Modes;
        var sure = GustRefit.Of(searched, [.. screen.Modes, .. evident], screen.Others).OrderBy(peak => peak.FrequencyHz);
        return ([.. sure], [.. sought.Except(evident).Select(peak => ModeOdds.Of(searched, peak, ModeOf(peak), channels))]);
    }

    private (List<Mode> Modes, FundamentalChoice Choice) Chosen(List<Peak> sure, List<DoubtfulMode> doubtful)
    {
        var directions = new ModeDirections(sure.ConvertAll(ModeOf), doubtful, channels, spectra.UsedDurationS);
        return (directions.Modes, new(directions, spectra.UsedDurationS, new SingleAxis(channels).ReasonToPassOver));
    }

    private ModalEvidence EvidenceOf(IdentificationMethod method, PeakProposals proposals, List<Peak> peaks)
    {
        List<StabilisationPole> Poles() => method is IdentificationMethod.Combined or IdentificationMethod.Subspace
            ? [.. proposals.Diagram.Poles.Select(pole => pole.OnDiagram)]
            : [];
        return new(
            () => EvidenceCurves.Thinned(proposals.Welch, spectra.Band),
            () => EvidenceCurves.SingularValues(spectra),
            Poles,
            () => EvidenceCurves.Spectrogram(spectra))
        {
            FitNear = hz => PickedPeak.Fit(spectra, hz, peaks) is { } peak ? Chosen([peak], []).Modes[0] : null,
        };
    }
}
