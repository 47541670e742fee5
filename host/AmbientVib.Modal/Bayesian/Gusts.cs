using System.Numerics;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// How the excitation's power rises and falls through a record. Each mode's response is turned back into its force,
/// and the forces are pooled: the high modes pass many cycles in a gust, and so show it to the low ones.
/// </summary>
internal sealed class Gusts
{
    private const int Parts = 256;

    /// <summary>Independent values in the smoothing, which leave the power 15 to 25 % uncertain.</summary>
    private const double SmoothedValues = 50;

    /// <summary>Of the power about its mean of 1. Below this, weighting would narrow no error bar by 3 %.</summary>
    private const double LeastVariance = 0.06;

    /// <summary>A deeper lull cannot be measured above the sensor's noise.</summary>
    private const double LeastPower = 0.05;

    /// <summary>The share of a mode's peak density that it has where its flanks are steepest, and so tell most.</summary>
    private const double FlankShareOfPeak = 1.0 / 3;

    private readonly RecordSpectra spectra;
    private readonly double[] presence;
    private readonly double[] powers;

    private Gusts(RecordSpectra spectra, double[] presence, double[] powers) =>
        (this.spectra, this.presence, this.powers) = (spectra, presence, powers);

    /// <summary>Whether they scatter a spectrum half as much again as steady excitation does.</summary>
    public bool AreStrong => Mean(i => powers[i] * powers[i]) > 1.5;

    /// <summary>Before any fit. Under strong gusts a mode may be seen only as one of its own ripples, narrow and low.</summary>
    public static Gusts? OfSightings(RecordSpectra spectra, List<Peak> peaks)
    {
        const double LeastDamping = 0.015;
        return Of(spectra, peaks.ConvertAll(peak => peak with
        {
            DampingRatio = Math.Max(peak.DampingRatio, LeastDamping),
            SignalToNoise = spectra.Prominence(peak),
        }));
    }

    /// <summary>Null where the excitation is steady, or the record is too long to be held whole.</summary>
    public static Gusts? Of(RecordSpectra spectra, IReadOnlyList<Peak> modes)
    {
        if (!spectra.IsOneBlock || modes.Count == 0)
            return null;
        var presence = Array.ConvertAll(spectra.LongestBlock.WindowThroughTime(Parts), weight => weight * weight);
        Vectors.Scale(presence, 1 / presence.Sum());
        var forces = new Force[modes.Count];
        Parallel.For(0, forces.Length, i => forces[i] = ForceOn(spectra, modes[i]));
        var pooled = new double[Parts];
        foreach (var force in forces)
            Vectors.AddScaled(pooled, force.Powers, 1);
        Vectors.Scale(pooled, 1 / pooled.Sum());

        // The sensor's noise makes the rest of the pooled power, and does not gust.
        var gustyShare = forces.Sum(force => force.Values * force.GustyShare) / forces.Sum(force => force.Values);
        var valuesInPart = forces.Sum(force => force.Values) * Vectors.Dot(presence, presence) * gustyShare * gustyShare;
        var smoothingParts = Math.Max(1, SmoothedValues / valuesInPart);
        double[] level = Smoothed(pooled, smoothingParts), present = Smoothed(presence, smoothingParts);
        double[] swings =
            [.. level.Select((value, i) => present[i] > 1e-3 / Parts ? ((value / present[i]) - 1) / gustyShare : 0)];
        var variance = Vectors.Dot(Vectors.Product(swings, swings), presence);
        var trueVariance = variance - (1 / (valuesInPart * smoothingParts));
        return trueVariance > LeastVariance
            ? new(spectra, presence, Array.ConvertAll(swings, swing => 1 + (swing * trueVariance / variance)))
            : null;
    }

    /// <summary>
    /// The weights through time under which a mode is measured best; null if it does not follow these gusts. Gusts are
    /// turned down until they count no more than the rest, and so are lulls in which the mode sinks into the noise.
    /// </summary>
    public GustWeights? WeightsFor(Peak mode)
    {
        var own = ForceOn(spectra, mode);
        var total = own.Powers.Sum();
        double[] PowersAt(double following) =>
            Array.ConvertAll(powers, power => Math.Max(LeastPower, 1 + (following * (power - 1))));
        double LogLikelihood(double following) => -PowersAt(following)
            .Select(power => 1 + (own.GustyShare * (power - 1)))
            .Select((expected, i) => (presence[i] * Math.Log(expected)) + (own.Powers[i] / total / expected)).Sum();
        double[] followings = [0, 0.25, 0.5, 0.75, 1];
        var likeliest = followings.MaxBy(LogLikelihood);
        if (likeliest == 0)
            return null;

        var flank = FlankShareOfPeak * mode.SignalToNoise;
        var followed = PowersAt(likeliest);
        var weights = Weights(followed, flank);
        double Variance(Func<int, double> weight) =>
            Mean(i => Math.Pow(weight(i) * (1 + (flank * followed[i])), 2)) / Math.Pow(Mean(i => weight(i) * followed[i]), 2);
        return new(weights, Variance(_ => 1) / Variance(i => weights[i] * weights[i]));
    }

    /// <summary>
    /// The weights that best show a peak as high as the noise. Without them the loudest gust is most of the spectrum, and
    /// the chance ripples of so short a time pass for peaks.
    /// </summary>
    public double[] WeightsForSearch() => Weights(Array.ConvertAll(powers, power => Math.Max(LeastPower, power)), 1);

    /// <summary>
    /// Each moment counts by the signal's power over the square of the total, as in the likelihood's own gradient.
    /// </summary>
    private double[] Weights(double[] signalPowers, double signalToNoise)
    {
        var weights = Array.ConvertAll(signalPowers, power => Math.Sqrt(power) / (1 + (signalToNoise * power)));
        Vectors.Scale(weights, 1 / Math.Sqrt(Mean(i => weights[i] * weights[i])));
        return weights;
    }

    private double Mean(Func<int, double> value) => Enumerable.Range(0, Parts).Sum(i => presence[i] * value(i));

    /// <summary>The Wiener estimate of the force, out to where the mode sinks into its background.</summary>
    private static Force ForceOn(RecordSpectra spectra, Peak mode)
    {
        const double MostReachInHalfWidths = 10;
        double halfWidthHz = mode.DampingRatio * mode.FrequencyHz, height = Math.Max(0.1, mode.SignalToNoise);
        var reach = Math.Min(MostReachInHalfWidths, Math.Sqrt(1 + height));
        Complex Gain(double hz)
        {
            var detuning = (hz - mode.FrequencyHz) / halfWidthHz;
            return new Complex(1, detuning) / (1 + (detuning * detuning) + height);
        }

        using var force =
            new BandSeries(spectra.LongestBlock, spectra.FilterFor(mode), mode.FrequencyHz, reach * halfWidthHz, Gain);
        var powers = force.PowerThroughTime(Parts);
        var gustyShare = height / (1 + height + (reach * reach / 3));
        var values = 2 * reach * halfWidthHz * spectra.LongestBlock.EffectiveDurationS;
        Vectors.Scale(powers, gustyShare * values / powers.Sum());
        return new(powers, gustyShare * values, gustyShare);
    }

    /// <summary>Under a Gaussian that averages as many parts as a box of that width would.</summary>
    private static double[] Smoothed(double[] values, double widthParts)
    {
        var sd = widthParts / (2 * Math.Sqrt(Math.PI));
        var smoothed = new double[values.Length];
        for (var offset = -(int)Math.Min(Parts - 1, 4 * sd); offset <= Math.Min(Parts - 1, 4 * sd); offset++)
        {
            var count = Parts - Math.Abs(offset);
            Vectors.AddScaled(smoothed.AsSpan(Math.Max(0, -offset), count), values.AsSpan(Math.Max(0, offset), count),
                Math.Exp(-offset * offset / (2 * sd * sd)));
        }

        return smoothed;
    }

    /// <param name="Powers">Through time; they sum to <paramref name="Values"/>, the weight of this mode's word.</param>
    /// <param name="GustyShare">The share of that power that is the mode's and not the noise's.</param>
    private sealed record Force(double[] Powers, double Values, double GustyShare);
}

/// <param name="Weights">Of the amplitude, evenly spaced through the block, with a mean square of 1.</param>
/// <param name="VarianceGain">How many times the variance of a frequency is expected to fall under them.</param>
internal sealed record GustWeights(double[] Weights, double VarianceGain);
