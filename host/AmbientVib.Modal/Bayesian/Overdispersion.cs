using System.Numerics;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// How many times more the spectrum scatters than the likelihood assumes. Variances grow and evidence shrinks by this
/// factor, so that gusty wind or a peak of the wrong form widens the error bars instead of hiding behind them.
/// </summary>
internal static class Overdispersion
{
    private const double ReachInHalfWidths = 6;

    /// <summary>
    /// Excitation that comes and goes puts most of the information into part of the record. The variance of an estimate
    /// grows by half the envelope's kurtosis, taken over the frequencies that inform it.
    /// </summary>
    public static double OfGusts(RecordSpectra spectra, Peak peak, GustWeights? weights = null)
    {
        var filter = spectra.FilterFor(peak);
        var halfWidthHz = peak.DampingRatio * peak.FrequencyHz;
        Complex Gain(double frequencyHz)
        {
            var detuning = Math.Abs(frequencyHz - peak.FrequencyHz) / halfWidthHz;
            var signal = peak.SignalToNoise / (1 + (detuning * detuning));
            return Math.Sqrt(signal * Math.Max(detuning, 1) / (1 + (detuning * detuning))) / (1 + signal);
        }

        var reachHz = ReachInHalfWidths * halfWidthHz;
        using var series = new BandSeries(spectra.LongestBlock, filter, peak.FrequencyHz, reachHz, Gain);
        return Math.Max(1, series.Weigh(weights?.Weights).Kurtosis() / 2);
    }

    /// <summary>
    /// The same for what lies beside the peak. Chance peaks grow only where that is unsteady: gusts that move a mode
    /// above a sensor's steady noise take nothing from the evidence for it.
    /// </summary>
    public static double OfBackground(RecordSpectra spectra, Peak peak)
    {
        const double FlankStartInHalfWidths = 3, FewestFlankValues = 60;
        var block = spectra.LongestBlock;
        var innerHz = FlankStartInHalfWidths * peak.DampingRatio * peak.FrequencyHz;
        var outerHz =
            Math.Min(peak.FrequencyHz / 2, Math.Max(3 * innerHz, innerHz + (FewestFlankValues / block.EffectiveDurationS)));

        // One flank may hold another mode, whose gusts are no more the background's than this one's are.
        double Kurtosis(int side)
        {
            using var flank = new BandSeries(block, spectra.FilterFor(peak), peak.FrequencyHz, outerHz,
                hz => side * (hz - peak.FrequencyHz) > innerHz ? 1 : 0);
            return flank.Kurtosis();
        }

        return Math.Max(1, Math.Min(Kurtosis(-1), Kurtosis(+1)) / 2);
    }

    /// <summary>
    /// Pearson's statistic of the spectrum against the fit, in strips one half-width wide, less its own scatter.
    /// </summary>
    public static double OfMisfit(LocalFit fit)
    {
        var (data, model, unknowns) = (fit.Data, fit.Model, fit.Posterior.Unknowns);
        double centreHz = model.FrequencyHz(unknowns, 0), halfWidthHz = model.DampingRatio(unknowns, 0) * centreHz;
        var shape = model.VectorOf(unknowns, 0);
        double[] counts = new double[2 * (int)ReachInHalfWidths], excesses = new double[counts.Length];
        for (var cell = 0; cell < data.Counts.Length; cell++)
        {
            var strip = (int)Math.Floor(((data.FrequenciesHz[cell] - centreHz) / halfWidthHz) + ReachInHalfWidths);
            if (strip < 0 || strip >= counts.Length)
                continue;
            var expected = Vectors.Bilinear(shape, model.MatrixAt(unknowns, data.FrequenciesHz[cell], _ => true), shape);
            counts[strip] += data.Counts[cell];
            excesses[strip] += data.Counts[cell] * ((Vectors.Bilinear(shape, data.MatrixOf(cell), shape) / expected) - 1);
        }

        const int FittedUnknowns = 4;
        double statistic = 0, freedom = -FittedUnknowns;
        for (var strip = 0; strip < counts.Length; strip++)
        {
            statistic += counts[strip] > 0 ? excesses[strip] * excesses[strip] / counts[strip] : 0;
            freedom += counts[strip] > 0 ? 1 : 0;
        }

        return freedom < 2 ? 1 : Math.Max(1, statistic / freedom / (1 + (2 * Math.Sqrt(2 / freedom))));
    }
}
