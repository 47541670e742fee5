using AmbientVib.Modal.Spectra;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Measures modes again with the gusts evened out. A plain spectrum is mostly its loudest minutes, and wastes the cycles
/// of the rest. The plain values stand wherever the structure does not behave as one linear oscillator throughout.
/// </summary>
internal static class GustRefit
{
    private const double MostMisfit = 1.5;

    /// <summary>Between the two estimates, in the standard deviations that their difference should have (Hausman 1978).</summary>
    private const double MostDeviations = 3;

    /// <param name="searched">The spectra in which the modes were found and measured.</param>
    /// <param name="others">The fitted peaks that are no modes.</param>
    public static List<Peak> Of(RecordSpectra searched, List<Peak> modes, IEnumerable<Peak> others)
    {
        var gusts = Gusts.Of(searched.Plain, modes);
        List<Peak> all = [.. modes, .. others];
        var refitted = new Peak[modes.Count];
        Parallel.For(0, modes.Count, i => refitted[i] = Refitted(searched, modes[i], modes[i].NeighboursAmong(all), gusts));
        return [.. refitted];
    }

    private static Peak Refitted(RecordSpectra searched, Peak found, List<Peak> others, Gusts? gusts)
    {
        var spectra = searched.Plain;
        var mode = spectra != searched && PeakMeasurement.Of(spectra, found, others) is var again
            && again.Evidence > 0 && IsSamePeak(again, found)
            ? again with { Amplitudes = found.Amplitudes, Evidence = found.Evidence }
            : found;
        if (mode.Uncertainty is not { } plain || found.Uncertainty is null || gusts?.WeightsFor(found) is not { } weights
            || LocalFit.Weighted(spectra, found, others, weights) is not { } fit)
        {
            return mode;
        }

        var (fitted, misfit) = (fit.Fitted(0), Overdispersion.OfMisfit(fit));
        var scatter = Math.Max(misfit, Overdispersion.OfGusts(spectra, found, weights));
        var uncertainty = fit.Uncertainty(scatter, found.Uncertainty.Amplitudes);
        var differenceSdHz = uncertainty.FrequencyHz * Math.Sqrt(Math.Max(0.5, weights.VarianceGain - 1));
        var shiftHz = Math.Abs(fitted.FrequencyHz - mode.FrequencyHz);

        // A frequency that changes with the amplitude is no surer than that change.
        if (shiftHz > MostDeviations * differenceSdHz)
            return mode with { Uncertainty = plain with { FrequencyHz = Math.Max(plain.FrequencyHz, shiftHz / 2) } };
        return misfit < MostMisfit && IsSamePeak(fitted, found)
            ? mode with { FrequencyHz = fitted.FrequencyHz, DampingRatio = fitted.DampingRatio, Uncertainty = uncertainty }
            : mode;
    }

    private static bool IsSamePeak(Peak refitted, Peak found) =>
        refitted.SeparationFrom(found) < 1.5 && Math.Abs(Math.Log(refitted.DampingRatio / found.DampingRatio)) < 1;
}
