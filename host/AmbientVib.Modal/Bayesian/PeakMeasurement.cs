using AmbientVib.Modal.Decomposition;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>The final fit of one peak: its values, their standard deviations and the evidence for it.</summary>
internal static class PeakMeasurement
{
    /// <summary>Beyond this misfit the skirts are not an oscillator's, and only the peak's top is fitted.</summary>
    private const double MostMisfit = 2;

    private const double MostOverProminence = 8;
    private const double TopReachInHalfWidths = 4;

    /// <summary>An evident peak that no oscillator fits is measured from its bell instead of being lost.</summary>
    public static Peak Of(RecordSpectra spectra, Peak target, IReadOnlyList<Peak> others)
    {
        var fit = LocalFit.Of(spectra, target, others);
        if (fit is null || !KeepsToPeak(fit.Fitted(0), target))
        {
            if (target.Unfitted is not { } sighted)
                return target with { Evidence = 0 };
            var fromBell = EnhancedDecomposition.FromBell(spectra, sighted, others);
            return fromBell with { Unfitted = sighted };
        }

        var misfit = Overdispersion.OfMisfit(fit);
        var evidence = fit.TargetStandsOut() ? fit.Evidence() : 0;
        if (misfit > MostMisfit && LocalFit.Of(spectra, fit.Fitted(0), others, TopReachInHalfWidths) is { } top
            && KeepsToPeak(top.Fitted(0), target))
        {
            fit = top;
        }

        var (amplitudes, amplitudeSd) = FittedShape.Of(spectra, fit);
        var peak = fit.Fitted(0) with { Amplitudes = amplitudes };

        // Where skirts hide the background the fit may put it anywhere below them, and a ragged peak may be put down to it.
        var prominence = spectra.Prominence(peak);
        peak = peak with { SignalToNoise = Math.Clamp(fit.SignalToNoise(), prominence / 2, MostOverProminence * prominence) };
        var gusts = Overdispersion.OfGusts(spectra, peak);
        var scatter = Math.Max(gusts, misfit);

        // Chance peaks on another mode's shoulder come and go with that mode.
        var isOnShoulder = fit.Peaks.Skip(1).Any(other => other.SeparationFrom(peak) < 3 && spectra.Likeness(peak, other) > 0.8);
        var unsteadiness = Math.Max(isOnShoulder ? gusts : 1, Overdispersion.OfBackground(spectra, peak));
        Vectors.Scale(amplitudeSd, Math.Sqrt(scatter));
        return peak with
        {
            Evidence = Math.Max(target.Unfitted?.Evidence ?? 0, evidence / Math.Max(unsteadiness, misfit)),
            SkewReading = peak.SkewReading is { } reading ? reading with { Precision = reading.Precision / scatter } : null,
            Uncertainty = fit.Uncertainty(scatter, amplitudeSd),
        };
    }

    /// <summary>Whether a fit still describes the peak that was seen, and has not slid onto the hump beneath it.</summary>
    public static bool KeepsToPeak(Peak fitted, Peak before)
    {
        const double MostWidening = 8;
        return before.Unfitted is not { } sighted
            || (fitted.SeparationFrom(sighted) < 1.2
                && fitted.DampingRatio < Math.Max(0.08, Math.Min(0.12, MostWidening * sighted.DampingRatio)));
    }
}
