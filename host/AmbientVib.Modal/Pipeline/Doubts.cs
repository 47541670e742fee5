using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Screening;
using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Pipeline;

/// <summary>Gives each fundamental the one reason, if any, for which it may not be one.</summary>
/// <param name="setAside">The peaks that are listed as rejected.</param>
internal sealed class Doubts(
    RecordSpectra spectra, List<ScreenedPeak> peaks, List<ScreenedPeak> setAside, List<Tone> tones, double? heightM)
{
    /// <summary>Of the fundamental's velocity variance. A lower mode that was taken for a tone would hardly be weaker.</summary>
    private const double LeastToneShare = 0.05;

    /// <summary>Enough to know the damping within a tenth or two.</summary>
    private const double AdvisedCycles = 1000;

    /// <summary>With fewer, a resonance of the ratio rests on no more spectral values than its fit has unknowns.</summary>
    private const double FewestCyclesOfShaking = 10;

    public Fundamental Added(Fundamental fundamental)
    {
        var mode = fundamental.Mode;
        var doubt = OnGround() ?? TooShortForHeight(mode) ?? peaks.Find(each => each.Peak.FrequencyHz == mode.FrequencyHz)?.Doubt
            ?? ToneInItsPlace(mode) ?? DominantPeakSetAside(mode) ?? fundamental.Doubt ?? FewCycles(mode);
        return fundamental with { Doubt = doubt };
    }

    private Finding? OnGround() =>
        spectra.Channels.All(channel => channel.Placement.IsGround) ? Finding.Serious("doubt-on-ground") : null;

    private Finding? TooShortForHeight(Mode mode) =>
        heightM is { } height && mode.PeriodS < HeightLimits.ShortestFundamentalPeriodS(height)
            ? Finding.Serious("doubt-too-short-for-height", ("heightM", height))
            : null;

    /// <summary>A tone below the fundamental, or one that moves the building more than any mode.</summary>
    private Finding? ToneInItsPlace(Mode mode)
    {
        var strongest =
            peaks.Where(each => each.Status == PeakStatus.Mode).Max(each => (double?)spectra.VelocityVariance(each.Peak));
        var rivals = tones.Where(tone => tone.VelocityVariance
            > (tone.FrequencyHz < mode.FrequencyHz ? LeastToneShare * mode.Strength?.VelocityVariance : strongest));
        return rivals.MaxBy(tone => tone.VelocityVariance) is { } rival
            ? Finding.Serious("doubt-tone-set-aside", ("toneHz", rival.FrequencyHz))
            : null;
    }

    /// <summary>What the base is measured to bring, and what the height rules out, is no rival.</summary>
    private Finding? DominantPeakSetAside(Mode mode)
    {
        var dominant = peaks.Where(each => each.Status == PeakStatus.Mode || each.Peak.FrequencyHz == mode.FrequencyHz)
            .Concat(setAside.Where(each => !each.IsBaseMotion && each.Reason!.Severity == Severity.Note))
            .MaxBy(each => spectra.VelocityDensity(each.Peak));
        return dominant is not null && setAside.Contains(dominant)
            ? Finding.Serious(
                "doubt-dominant-set-aside", ("peakHz", dominant.Peak.FrequencyHz), ("reason", dominant.Reason!.Statement))
            : null;
    }

    private Finding? FewCycles(Mode mode) => (spectra.Kind, mode.FrequencyHz * spectra.UsedDurationS) switch
    {
        (RecordKind.Ambient, < ToneTest.FewestCycles and var cycles) => Finding.Serious(
            "doubt-few-cycles", ("cycles", cycles), ("minutes", Math.Ceiling(AdvisedCycles / mode.FrequencyHz / 60))),
        (RecordKind.Earthquake, < FewestCyclesOfShaking and var cycles) =>
            Finding.Serious("doubt-short-shaking", ("cycles", cycles)),
        _ => null,
    };
}
