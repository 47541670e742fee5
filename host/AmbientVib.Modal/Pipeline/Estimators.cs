using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Kinds;
using AmbientVib.Modal.Screening;
using AmbientVib.Modal.Shaking;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Tones;
using AmbientVib.Modal.Transfer;

namespace AmbientVib.Modal.Pipeline;

/// <summary>Finds and screens a record's peaks, with the estimator that suits its kind.</summary>
internal sealed class Estimators
{
    /// <summary>A term that decays by fewer of its standard deviations is kept going by some force.</summary>
    private const double LeastDecaySds = 3;

    private readonly RecordSpectra spectra;
    private readonly Lazy<RecordCourse> course;
    private readonly List<ChannelPair> pairs;
    private readonly double durationS;

    public Estimators(RecordSpectra spectra, Lazy<RecordCourse> course)
    {
        (this.spectra, this.course) = (spectra, course);
        durationS = spectra.Kind == RecordKind.Ambient ? spectra.UsedDurationS : course.Value.EffectiveDurationS;
        pairs = ChannelPair.Of(spectra.Channels, spectra.IsGround);
        Transfers = BaseTransfer.AllOf(spectra, pairs, durationS);
        Proposals = new(spectra);
    }

    public List<BaseTransfer> Transfers { get; }

    public PeakProposals Proposals { get; }

    /// <summary>By rising frequency. A method that is asked for by name is used whatever the kind.</summary>
    public List<ScreenedPeak> Peaks(IdentificationMethod method) => (spectra.Kind, method) switch
    {
        (RecordKind.Ambient, _) => OfRandomMotion(method),
        (_, not IdentificationMethod.Combined) =>
            OfRandomMotion(method).ConvertAll(each => each with { Doubt = Finding.Serious("doubt-method-unsuited") }),
        (RecordKind.FreeDecay, _) => OfDecay(),
        _ => ShakingScreen.Sort(spectra, ShakingPeaks.Find(spectra, pairs, Transfers, durationS), pairs, Transfers),
    };

    /// <summary>The fit of the peak at a frequency, and what the screening makes of it; null where none can be fitted.</summary>
    public ScreenedPeak? Picked(double frequencyHz, List<Peak> known) =>
        PickedPeak.Fit(spectra, frequencyHz, known) is { } peak ? new AmbientScreen(spectra, pairs, []).Judge(peak, []) : null;

    private List<ScreenedPeak> OfRandomMotion(IdentificationMethod method)
    {
        var (searched, peaks) = Proposals.By(method);
        var screen = new AmbientScreen(searched, pairs, Transfers);
        if (method is not (IdentificationMethod.Combined or IdentificationMethod.Bayesian))
            return screen.Sort(peaks);

        var screened = screen.Sort(FaintFundamentals.AddedTo(searched, peaks));
        var modes = screened.FindAll(each => each is { Status: PeakStatus.Mode, Peak.RelativeToBase: null });
        var others = screened.Except(modes).Where(each => each.Status != PeakStatus.Unproven).Select(each => each.Peak);
        var refitted = GustRefit.Of(searched, modes.ConvertAll(each => each.Peak), others);
        return
        [
            .. screened.Except(modes).Concat(modes.Zip(refitted, (each, peak) => each with { Peak = peak }))
                .OrderBy(each => each.Peak.FrequencyHz),
        ];
    }

    private List<ScreenedPeak> OfDecay()
    {
        var decay = course.Value.Decay;
        var strongest = decay.Terms.MaxBy(term => term.Energy);
        ScreenedPeak? Screened(DampedSinusoid term)
        {
            if (term.DecayPerS < LeastDecaySds * term.SdPerS)
                return Picked(term.FrequencyHz, []);

            // The amplitudes of a steady resonance with the same variance.
            var shape = term.Shape;
            var scale = Math.Sqrt(
                term.Energy / (spectra.RateHz * decay.DurationS) / (term.DecayPerS / 2) / shape.Sum(value => value * value));
            var peak = new Peak(term.FrequencyHz, term.DampingRatio, Array.ConvertAll(shape, value => scale * value))
            {
                SignalToNoise = term.SignalToNoise,
                Uncertainty = new(term.SdPerS / (2 * Math.PI), term.SdPerS / (2 * Math.PI * term.FrequencyHz), null),
            };
            return ToneFamilies.IsHarmonic(term.FrequencyHz, strongest!.FrequencyHz) && term.DecayPerS > strongest.DecayPerS
                ? new(peak, PeakStatus.Rejected, Finding.Note("peak-harmonic", ("ofHz", strongest.FrequencyHz)))
                : new(peak, PeakStatus.Mode);
        }

        return [.. decay.Terms.Select(Screened).OfType<ScreenedPeak>()];
    }
}
