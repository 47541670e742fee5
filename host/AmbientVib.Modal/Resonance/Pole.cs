using System.Numerics;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// A complex amplitude that turns and shrinks at each step of a <see cref="CycleSeries"/>, and is shaken at random.
/// </summary>
/// <param name="Turn">Radians a step, beyond the series' own frequency.</param>
/// <param name="Decay">Nepers a step.</param>
/// <param name="Drive">The variance that random forces add in a step.</param>
internal readonly record struct Pole(double Turn, double Decay, double Drive)
{
    public const int ValueCount = 3;

    private const double LeastDecay = 1e-5;
    private const double MostDecay = 2;

    public Complex Factor => Complex.FromPolarCoordinates(Math.Exp(-Decay), Turn);

    /// <summary>The variance at which drive and decay balance.</summary>
    public double SteadyVariance => Drive / (1 - Math.Exp(-2 * Decay));

    /// <summary>The pole as numbers that a search may vary without bounds.</summary>
    public double[] Values => [Turn, Math.Log(Decay), Math.Log(Drive)];

    /// <summary>The reverse of <see cref="Values"/>.</summary>
    public static Pole Of(ReadOnlySpan<double> values) => new(
        Math.IEEERemainder(values[0], Math.Tau), Math.Clamp(Math.Exp(values[1]), LeastDecay, MostDecay),
        MaximumLikelihood.Variance(values[2]));
}
