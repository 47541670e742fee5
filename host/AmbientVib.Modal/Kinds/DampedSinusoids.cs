using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;
using FftFlat;

namespace AmbientVib.Modal.Kinds;

/// <summary>One term of a free decay.</summary>
/// <param name="Amplitudes">For each channel, at the start of the decay.</param>
internal sealed record DampedSinusoid(double FrequencyHz, double DecayPerS, Complex[] Amplitudes)
{
    /// <summary>Its sum of squares over all channels.</summary>
    public double Energy { get; init; }

    /// <summary>Of the decay rate, and equally of the angular frequency.</summary>
    public double SdPerS { get; init; }

    /// <summary>Its spectral peak over what the fit leaves around it.</summary>
    public double SignalToNoise { get; init; }

    public double DampingRatio => DecayPerS / (2 * Math.PI * FrequencyHz);

    /// <summary>The amplitudes in the phase of the largest.</summary>
    public double[] Shape => Array.ConvertAll(Amplitudes, each => (each / Amplitudes.MaxBy(Complex.Abs)).Real);
}

/// <summary>
/// A free decay as a sum of damped sinusoids, by least squares. The strongest peak of what is left is fitted and taken off,
/// and at the end each term is fitted again with the others taken off (RELAX; Li and Stoica 1996).
/// </summary>
internal sealed class DampedSinusoids
{
    private const int MostTerms = 10;

    /// <summary>A line of noise stands this far above the median of its neighbours once in 10^12.</summary>
    private const double LeastContrast = 40;

    /// <summary>Frequency and damping change with the amplitude, which leaves terms of the same shape this near a mode.</summary>
    private const double SameModeShare = 0.04;

    private readonly double[][] residuals;
    private readonly double rateHz;
    private readonly FastFourierTransform transform;

    /// <param name="channels">From the start of the decay. They are overwritten.</param>
    public DampedSinusoids(double[][] channels, double rateHz, FrequencyBand band)
    {
        (residuals, this.rateHz) = (channels, rateHz);
        transform = new((int)BitOperations.RoundUpToPowerOf2((uint)(2 * Length)));
        var total = Energy();
        List<DampedSinusoid> terms = [];
        while (terms.Count < MostTerms && StrongestPeakHz(band) is { } hz)
            terms.Add(TakeOff(hz, Enumerable.Range(0, 10).Select(step => (1 << step) / (2 * DurationS))));
        terms = terms.ConvertAll(Refitted).ConvertAll(Refitted);
        ExplainedShare = 1 - (Energy() / total);

        var modes =
            terms.Where(term => band.Contains(term.FrequencyHz)).OrderByDescending(term => term.Energy).KeepUnlike(AreOneMode);
        foreach (var extra in terms.Except(modes))
            Add(extra, +1);
        var powers = Powers();
        Terms = [.. modes.Select(term => WithUncertainty(term, powers)).OrderBy(term => term.FrequencyHz)];
    }

    /// <summary>By rising frequency.</summary>
    public IReadOnlyList<DampedSinusoid> Terms { get; }

    /// <summary>Of the channels' sum of squares.</summary>
    public double ExplainedShare { get; }

    public double DurationS => Length / rateHz;

    private int Length => residuals[0].Length;

    private double LineSpacingHz => rateHz / transform.Length;

    private static bool AreOneMode(DampedSinusoid strong, DampedSinusoid weak) =>
        Math.Abs((weak.FrequencyHz / strong.FrequencyHz) - 1) < SameModeShare + (2 * (strong.DampingRatio + weak.DampingRatio))
        && ModalAssurance.Between(strong.Shape, weak.Shape) > 0.8;

    private double Energy() => residuals.Sum(samples => Vectors.Dot(samples, samples));

    private double[] Powers()
    {
        var powers = new double[transform.Length / 2];
        foreach (var samples in residuals)
        {
            Complex[] lines = [.. samples.Select(value => (Complex)value), .. new Complex[transform.Length - Length]];
            transform.Forward(lines);
            for (var line = 0; line < powers.Length; line++)
                powers[line] += lines[line].SquaredMagnitude();
        }

        return powers;
    }

    private double? StrongestPeakHz(FrequencyBand band)
    {
        const int MostTried = 50;
        var powers = Powers();
        return Enumerable.Range(1, powers.Length - 2)
            .Where(line => band.Contains(line * LineSpacingHz) && powers[line] > Math.Max(powers[line - 1], powers[line + 1]))
            .OrderByDescending(line => powers[line]).Take(MostTried)
            .Where(line => powers[line] > LeastContrast * Vectors.Quantile(Around(powers, line, Math.Max(40, line / 2)), 0.5))
            .Select(line => (double?)line * LineSpacingHz).FirstOrDefault();
    }

    private static double[] Around(double[] powers, int line, int reach) =>
        powers[Math.Max(0, line - reach)..Math.Min(powers.Length, line + reach + 1)];

    private DampedSinusoid Refitted(DampedSinusoid term)
    {
        Add(term, +1);
        return TakeOff(term.FrequencyHz, [term.DecayPerS]);
    }

    private DampedSinusoid TakeOff(double startHz, IEnumerable<double> startingDecaysPerS)
    {
        var startPerS = startingDecaysPerS.MaxBy(decayPerS => Projection(startHz, decayPerS).Energy);
        var stepPerS = (Math.Abs(startPerS) + (1 / DurationS)) / 2;
        DampedSinusoid At(double along, double across) =>
            Projection(startHz + (along * stepPerS / (2 * Math.PI)), Math.Max(-1 / DurationS, startPerS + (across * stepPerS)));
        var (along, across) = PlaneSearch.Minimum((along, across) => -At(along, across).Energy);
        var term = At(along, across);
        Add(term, -1);
        return term;
    }

    /// <summary>The amplitudes that explain most at one pole: a regression on its cosine and its sine.</summary>
    private DampedSinusoid Projection(double hz, double decayPerS)
    {
        var (cosines, sines) = Waves(hz, decayPerS);
        double cc = Vectors.Dot(cosines, cosines), ss = Vectors.Dot(sines, sines), cs = Vectors.Dot(cosines, sines), energy = 0;
        var amplitudes = Array.ConvertAll(residuals, samples =>
        {
            double c = Vectors.Dot(cosines, samples), s = Vectors.Dot(sines, samples);
            var amplitude = new Complex((c * ss) - (s * cs), (s * cc) - (c * cs)) / ((cc * ss) - (cs * cs));
            energy += (amplitude.Real * c) + (amplitude.Imaginary * s);
            return amplitude;
        });
        return new(hz, decayPerS, amplitudes) { Energy = energy };
    }

    /// <summary>They end with the samples, or where they have died away.</summary>
    private (double[] Cosines, double[] Sines) Waves(double hz, double decayPerS)
    {
        const double DecayTimes = 12;
        var count = (int)Math.Clamp(DecayTimes * rateHz / Math.Max(decayPerS, 1e-9), 4, Length);
        double[] cosines = new double[count], sines = new double[count];
        Complex wave = 1, step = Complex.Exp(new Complex(-decayPerS, 2 * Math.PI * hz) / rateHz);
        for (var i = 0; i < count; i++, wave *= step)
            (cosines[i], sines[i]) = (wave.Real, wave.Imaginary);
        return (cosines, sines);
    }

    private void Add(DampedSinusoid term, int sign)
    {
        var (cosines, sines) = Waves(term.FrequencyHz, term.DecayPerS);
        foreach (var (samples, amplitude) in residuals.Zip(term.Amplitudes))
        {
            Vectors.AddScaled(samples.AsSpan(0, cosines.Length), cosines, sign * amplitude.Real);
            Vectors.AddScaled(samples.AsSpan(0, sines.Length), sines, sign * amplitude.Imaginary);
        }
    }

    /// <summary>The Cramer-Rao bound, with all that is left around the peak taken as white noise.</summary>
    private DampedSinusoid WithUncertainty(DampedSinusoid term, double[] powers)
    {
        var (cosines, sines) = Waves(term.FrequencyHz, term.DecayPerS);
        double[] weights = [.. cosines.Zip(sines, (cosine, sine) => (cosine * cosine) + (sine * sine))];
        var mean = weights.Select((weight, i) => weight * i).Sum() / weights.Sum();
        var spreadS = Math.Sqrt(weights.Select((weight, i) => weight * (i - mean) * (i - mean)).Sum() / weights.Sum()) / rateHz;
        var reach = (int)Math.Max(40, term.DecayPerS / LineSpacingHz);
        var variance = Around(powers, (int)(term.FrequencyHz / LineSpacingHz), reach).Average() / Length;
        return term with { SdPerS = Math.Sqrt(variance / term.Energy) / spreadS, SignalToNoise = term.Energy / (2 * variance) };
    }
}
