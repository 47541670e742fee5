using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// What to expect of a peak's <see cref="Peak.Skew"/>. It matters because a tilt of the skirts looks like a shift of
/// the peak: with 5 % damping, one unit of it moves the frequency by up to 0.7 %.
/// </summary>
internal sealed record SkewPrior(double Mean, double Sd)
{
    /// <summary>Covers a shaken base (0) to a white force (4).</summary>
    private const double WidestSd = 1.5;

    /// <summary>How the skews of one record's modes may scatter, from one smooth excitation to several unlike ones.</summary>
    private static readonly double[] Scatters = [0.25, 0.6, 1.4];

    /// <summary>One excitation drives all modes, so the others' skirts tell about this one's, as far as they agree.</summary>
    public static SkewPrior For(RecordSpectra spectra, IEnumerable<Peak> others)
    {
        var usual = spectra.Channels[0].Unit.Quantity switch
        {
            Quantity.Acceleration => 2.5,
            Quantity.Displacement => 0,
            _ => 2,
        };
        var readings = others.Where(peak => !peak.IsTone).Select(peak => peak.SkewReading).OfType<SkewReading>().ToList();
        var pooled = Array.ConvertAll(Scatters, scatter => Pooled(usual, scatter, readings));
        var likeliest = pooled.Max(each => each.LogLikelihood);
        double Average(Func<SkewPrior, double> value) =>
            pooled.Sum(each => Math.Exp(each.LogLikelihood - likeliest) * value(each.Prior))
            / pooled.Sum(each => Math.Exp(each.LogLikelihood - likeliest));
        var mean = Average(prior => prior.Mean);
        return new(mean, Math.Sqrt(Average(prior => (prior.Sd * prior.Sd) + Math.Pow(prior.Mean - mean, 2))));
    }

    /// <summary>Takes this prior out of a posterior that was reached with it; null if the skirts said nothing.</summary>
    public SkewReading? ReadingOf(double posteriorMean, double posteriorSd)
    {
        const double LeastPrecision = 0.05;
        var precision = (1 / (posteriorSd * posteriorSd)) - (1 / (Sd * Sd));
        return precision > LeastPrecision
            ? new(Mean + ((posteriorMean - Mean) / (posteriorSd * posteriorSd * precision)), precision)
            : null;
    }

    /// <summary>Normal readings about a common normal mean, taken in one at a time.</summary>
    private static Pool Pooled(double mean, double scatter, List<SkewReading> readings)
    {
        double variance = (WidestSd * WidestSd) - (scatter * scatter), logLikelihood = 0;
        foreach (var reading in readings)
        {
            var spread = variance + (scatter * scatter) + (1 / reading.Precision);
            logLikelihood -= (Math.Log(spread) + (Math.Pow(reading.Value - mean, 2) / spread)) / 2;
            mean += (reading.Value - mean) * variance / spread;
            variance -= variance * variance / spread;
        }

        return new(new(mean, Math.Sqrt(variance + (scatter * scatter))), logLikelihood);
    }

    private sealed record Pool(SkewPrior Prior, double LogLikelihood);
}
