using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Shaking;
using AmbientVib.Modal.Spectra;
using AmbientVib.Modal.Transfer;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Screening;

/// <summary>Sorts the peaks of an ambient record into modes, tones and the rest, whatever method proposed them.</summary>
internal sealed class AmbientScreen(RecordSpectra spectra, List<ChannelPair> pairs, List<BaseTransfer> transfers)
{
    /// <summary>Wider than this, a peak is a hump unless the ratio to the base shows a resonance.</summary>
    private const double HighestDamping = 0.12;

    /// <summary>A term this far under the floor shows in no spectrum; it only mends the fit beside a strong peak.</summary>
    private const double LeastProminence = 0.3;

    /// <summary>Three to one, and seven to one amid ripples. There a third of the peaks between those odds are no modes.</summary>
    private const double LeastLogOdds = 1, LeastLogOddsAmidRipples = 2;

    /// <summary>In standard deviations: a period this near the one relative to the ground shows no share of the soil.</summary>
    private const double SameFrequencySds = 2.5;

    /// <summary>
    /// This many peaks that are surely there, and are no modes, show that the excitation's own spectrum has ripples.
    /// </summary>
    private const int FewestRipples = 2;

    /// <summary>
    /// How far such ripples move a peak, in its half-widths: measured on buildings shaken by real ground noise.
    /// </summary>
    private const double RippleShift = 0.22;

    /// <summary>A mode this broad merges with a soil resonance beside it into one peak, several per cent off.</summary>
    private const double BroadDamping = 0.045;

    /// <summary>One axis cannot show that a peak moves in every direction, and a soil resonance may be this narrow.</summary>
    private const double BroadDampingOfOneAxis = 0.035;

    /// <summary>By rising frequency.</summary>
    public List<ScreenedPeak> Sort(IReadOnlyList<Peak> peaks)
    {
        var sure = Significance.Sure(spectra.BuildingChannelCount);
        List<Peak> firm = [.. peaks.Where(peak => peak.Evidence >= sure && !peak.IsTone)];
        List<Peak> shown =
            [.. peaks.Where(peak => spectra.Band.Contains(peak.FrequencyHz) && spectra.Prominence(peak) > LeastProminence)];
        var drives = GroundDrives.Of(spectra, pairs, shown, firm);
        var screened = shown.Zip(drives, (peak, drive) => Judge(peak, peak.NeighboursAmong(firm), drive)).ToList();

        // Under a smooth excitation no peak is a ripple.
        var isRippled = screened.Count(each =>
            each.Status is PeakStatus.Unproven or PeakStatus.Rejected && firm.Contains(each.Peak)) >= FewestRipples;
        var likeliest = screened.Where(each => each.Status == PeakStatus.Mode).MaxBy(each => each.LogOdds);
        screened = screened.ConvertAll(each => isRippled
            ? UnderRippledExcitation(each, isLikeliest: each == likeliest)
            : each.Status == PeakStatus.Tone ? each : Judge(each.Peak, null, each.Drive));
        foreach (var transfer in transfers)
        {
            foreach (var resonance in transfer.Resonances)
                Confirm(screened, transfer, resonance);
        }

        if (screened.FindAll(each => each.Status == PeakStatus.Mode) is [{ Peak: { Unfitted: null, RelativeToBase: null } } lone]
            && lone.Peak.Evidence < Significance.SureAlone(spectra.BuildingChannelCount))
        {
            screened[screened.IndexOf(lone)] = Unproven(lone, Finding.Note("peak-faint"));
        }

        return [.. screened.OrderBy(each => each.Peak.FrequencyHz)];
    }

    /// <inheritdoc cref="ModeOdds(RecordSpectra, Peak, IEnumerable{Peak}, GroundDrive)" path="/param"/>
    public ScreenedPeak Judge(Peak peak, IEnumerable<Peak>? others, GroundDrive? drive = null)
    {
        if (ToneTest.IsTone(spectra, peak))
            return new(peak, PeakStatus.Tone, Finding.Note("peak-machine-like"));
        if (GroundTest.IsBaseMotion(spectra, peak, pairs))
            return new(peak, PeakStatus.Rejected, Finding.Note("peak-base-motion")) { IsBaseMotion = true, Drive = drive };
        if (spectra.TrueDamping(peak) > HighestDamping)
            return new(peak, PeakStatus.Rejected, ModeOdds.Broad(spectra.TrueDamping(peak))) { Drive = drive };
        if (GroundTest.IsMicroseism(spectra, peak))
            return new(peak, PeakStatus.Rejected, Finding.Note("peak-microseism"));

        var odds = new ModeOdds(spectra, peak, others, drive);
        var isMode = odds.LogOdds > LeastLogOdds && peak.Evidence >= Significance.Sure(spectra.BuildingChannelCount);
        var mayBeGround = odds.MayBeGround && !spectra.IsGround.Contains(true) && spectra.RoughShare(peak) > 0.5;
        var screened = new ScreenedPeak(peak, PeakStatus.Mode)
        {
            LogOdds = odds.LogOdds,
            RoughShare = odds.RoughShare,
            Drive = drive,
            Doubt = mayBeGround ? Finding.Serious("doubt-may-be-ground") : null,
        };
        return isMode ? screened : Unproven(screened, odds.Reason);
    }

    private static ScreenedPeak Unproven(ScreenedPeak each, Finding reason) => each with
    {
        Status = PeakStatus.Unproven,
        Reason = reason,
        Doubt = each.Doubt ?? Finding.Serious("doubt-unproven", ("reason", reason.Statement)),
    };

    private ScreenedPeak UnderRippledExcitation(ScreenedPeak each, bool isLikeliest)
    {
        if (each is { Status: PeakStatus.Mode, LogOdds: < LeastLogOddsAmidRipples } && !isLikeliest)
            each = Unproven(each, Finding.Note("peak-ripple"));
        var broadDamping = Vectors.Length(spectra.Across(each.Peak.Amplitudes)) > 0 ? BroadDamping : BroadDampingOfOneAxis;
        var isBroad = each.Peak.DampingRatio > broadDamping && !spectra.IsGround.Contains(true);
        return each with
        {
            SystematicSdHz = RippleShift * each.Peak.DampingRatio * each.Peak.FrequencyHz,
            Doubt = each.Doubt ?? (isBroad ? Finding.Serious("doubt-broad-peak") : null),
        };
    }

    /// <summary>
    /// A resonance of the ratio is a mode, whatever its peak looks like. It goes to the peak that moves the top most where the
    /// whole system's mode should lie. If there is none and the base is the ground, the ratio alone gives the mode.
    /// </summary>
    private void Confirm(List<ScreenedPeak> screened, BaseTransfer transfer, BaseRelativeMode resonance)
    {
        var (top, prior) = (transfer.Pair.Top, transfer.SystemFrequency(resonance));
        var isOnGround = transfer.Pair.BaseHeightShare == 0;
        double ShareAtTop(Peak peak) => Math.Abs(peak.Amplitudes[top]) / pairs.Max(pair => Math.Abs(peak.Amplitudes[pair.Top]));
        var found = screened
            .Where(each =>
                each.Status != PeakStatus.Tone && prior.At(each.Peak.FrequencyHz) > 0.01 && ShareAtTop(each.Peak) > 0.25)
            .MaxBy(each => prior.At(each.Peak.FrequencyHz) * Math.Pow(each.Peak.Amplitudes[top], 2) * each.Peak.DampingRatio);
        if (found is null && !isOnGround)
            return;

        // The channel that moves most in a mode measures it best.
        var peak = found?.Peak ?? ShakingPeaks.OfResonance(spectra, transfer, resonance, spectra.UsedDurationS);
        if (ShareAtTop(peak) < 1 && peak.RelativeToBase is not null)
            return;
        var systematicSdHz = found?.SystematicSdHz ?? 0;
        var sdHz = double.Hypot(peak.Uncertainty?.FrequencyHz ?? double.NaN, systematicSdHz);
        if (isOnGround && resonance.FrequencySdHz < sdHz && resonance.FrequencyHz < peak.FrequencyHz + (SameFrequencySds * sdHz))
            peak = peak with { FrequencyHz = resonance.FrequencyHz };
        screened.RemoveAll(each => each == found);
        screened.Add(new(peak with { RelativeToBase = resonance }, PeakStatus.Mode)
        {
            SystematicSdHz = systematicSdHz,
            Drive = found?.Drive,
        });
    }
}
