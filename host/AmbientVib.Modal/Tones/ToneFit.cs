using System.Numerics;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>A band's series split into a carrier, times the slow modulation that explains most, and what is left.</summary>
internal sealed class ToneFit
{
    /// <summary>Each end of a run leaves only a few unknowns ill determined, and each of those costs about one step.</summary>
    private const int MostSteps = 20;

    private const double ConvergedShare = 1e-10;

    private readonly Complex[] carrier;
    private readonly Complex[] modulation;
    private readonly int reach;
    private readonly double independentShare;

    /// <summary>With only the lines that the normal equations use, on the least grid that holds them.</summary>
    private readonly Complex[] carrierPower;

    /// <param name="carrier">A unit sinusoid as the window shows it, and zero while the machine stands.</param>
    /// <param name="reach">The modulation's bandwidth in lines either way; 0 holds it constant.</param>
    public ToneFit(Complex[] series, Complex[] carrier, int reach, double independentShare)
        : this(series, carrier, PowerOf(carrier, 2 * reach), reach, independentShare)
    {
    }

    private ToneFit(Complex[] series, Complex[] carrier, Complex[] carrierPower, int reach, double independentShare)
    {
        (this.carrier, this.carrierPower, this.reach, this.independentShare) = (carrier, carrierPower, reach, independentShare);
        modulation = LeastSquares(series);
        var rest = new Complex[series.Length];
        for (var i = 0; i < rest.Length; i++)
            rest[i] = series[i] - (carrier[i] * modulation[i]);
        Baseband.ToLines(rest);
        Rest = new(rest, independentShare);
    }

    public LineBand Rest { get; }

    /// <summary>The same fit to another channel's series.</summary>
    public ToneFit Of(Complex[] series) => new(series, carrier, carrierPower, reach, independentShare);

    /// <summary>The rest with the tone's phase taken out, so that its real part is in step with the tone.</summary>
    public LineBand RestAgainstTone()
    {
        var rest = Rest.Series();
        for (var i = 0; i < rest.Length; i++)
        {
            var tone = carrier[i] * modulation[i];
            rest[i] *= Complex.Conjugate(tone).Times(1 / Math.Sqrt(tone.SquaredMagnitude() + double.Epsilon));
        }

        Baseband.ToLines(rest);
        return new(rest, independentShare);
    }

    /// <summary>Of the envelope while it runs, with the part that the noise around it adds taken off.</summary>
    public double Kurtosis()
    {
        var powers = modulation.Where((_, i) => carrier[i].SquaredMagnitude() > 0.8).Select(value => value.SquaredMagnitude())
            .DefaultIfEmpty().ToList();
        var power = powers.Average();
        var noise = Rest.Mean(reach, 3 * reach) * ((2 * reach) + 1)
            / (carrier.Length * Vectors.Dot(carrier.Parts(), carrier.Parts()));
        return power > 2 * noise
            ? (powers.Average(value => value * value) - (4 * power * noise) + (2 * noise * noise)) / Math.Pow(power - noise, 2)
            : double.PositiveInfinity;
    }

    private static Complex[] PowerOf(Complex[] carrier, int reach)
    {
        var power = new Complex[carrier.Length];
        for (var i = 0; i < power.Length; i++)
            power[i] = carrier[i].SquaredMagnitude();
        Baseband.ToLines(power);
        var kept = new Complex[BitOperations.RoundUpToPowerOf2((uint)(2 * reach) + 2)];
        Baseband.CopyLines(power, kept, reach);
        Baseband.ToTime(kept);
        Vectors.Scale(kept.Parts(), (double)kept.Length / power.Length);
        return kept;
    }

    /// <summary>By conjugate gradients, on the modulation's lines.</summary>
    private Complex[] LeastSquares(Complex[] series)
    {
        var whole = new Complex[series.Length];
        for (var i = 0; i < whole.Length; i++)
            whole[i] = Complex.Conjugate(carrier[i]) * series[i];
        Baseband.ToLines(whole);
        var count = carrierPower.Length;
        Complex[] solution = new Complex[count], gradient = new Complex[count], image = new Complex[count];
        Baseband.CopyLines(whole, gradient, reach);
        var direction = (Complex[])gradient.Clone();
        double squared = Vectors.Dot(gradient.Parts(), gradient.Parts()), converged = ConvergedShare * squared;
        for (var step = 0; step < MostSteps && squared > converged; step++)
        {
            direction.CopyTo(image, 0);
            Baseband.ToTime(image);
            for (var i = 0; i < image.Length; i++)
                image[i] = image[i].Times(carrierPower[i].Real);
            Baseband.ToLines(image);
            image.AsSpan((reach + 1)..^reach).Clear();
            var length = squared / Vectors.Dot(direction.Parts(), image.Parts());
            Vectors.AddScaled(solution.Parts(), direction.Parts(), length);
            Vectors.AddScaled(gradient.Parts(), image.Parts(), -length);
            (var before, squared) = (squared, Vectors.Dot(gradient.Parts(), gradient.Parts()));
            Vectors.Scale(direction.Parts(), squared / before);
            Vectors.AddScaled(direction.Parts(), gradient.Parts(), 1);
        }

        Array.Clear(whole);
        Baseband.CopyLines(solution, whole, reach);
        Baseband.ToTime(whole);
        return whole;
    }
}
