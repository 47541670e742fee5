using System.Numerics;
using System.Runtime.CompilerServices;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Resonance;

/// <summary>
/// A Kalman filter for a mode's complex amplitude under ambient forces and sensor noise. A second state is either a
/// force that drives the mode or a companion, such as a close mode, that the sensor sees beside it.
/// </summary>
/// <remarks>The samples are scaled to a peak of one. A copy of the filter carries on independently.</remarks>
internal struct SwayFilter
{
    /// <summary>The variance of an amplitude about which nothing is known.</summary>
    private const double Unknown = 1;

    private readonly Complex modeFactor;
    private readonly double noise;
    private Complex secondFactor, mode, second, covariance;
    private double modeDrive, secondDrive, modeVariance, secondVariance, forcing, seen;

    // The variances are multiplied up, since a logarithm at each step would cost as much as the step.
    private double cost, variances = 1;

    public SwayFilter(Pole pole, double noiseVariance, Pole? companion = null)
    {
        (modeFactor, modeDrive, noise, modeVariance) = (pole.Factor, pole.Drive, noiseVariance, Unknown);
        if (companion is { } other)
            (secondFactor, secondDrive, secondVariance, seen) = (other.Factor, other.Drive, Unknown, 1);
    }

    public readonly double LogLikelihood => -cost - Math.Log(variances);

    /// <param name="scatter">The mode's random drive while the force acts.</param>
    public void StartForce(Pole force, double scatter)
    {
        (secondFactor, secondDrive, secondVariance) = (force.Factor, force.Drive, force.SteadyVariance);
        (second, covariance, modeDrive, forcing, seen) = (0, 0, scatter, 1, 0);
    }

    /// <summary>From now on only random forces act, adding this variance in a step.</summary>
    public void DriveAtRandom(double drive, double companionDrive = 0) =>
        (forcing, modeDrive, secondDrive) = (0, drive, companionDrive);

    /// <summary>Forgets the amplitudes, as after a blow.</summary>
    public void ResetVariance() => (modeVariance, secondVariance) = (modeVariance + Unknown, secondVariance + (seen * Unknown));

    /// <summary>Whether two filters with no force and no companion will predict alike, to rounding.</summary>
    public readonly bool AgreesWith(in SwayFilter other) =>
        Math.Abs(modeVariance - other.modeVariance) <= 1e-10 * modeVariance
        && (mode - other.mode).SquaredMagnitude() <= 1e-20 * modeVariance;

    public void Run(ReadOnlySpan<Complex> samples)
    {
        foreach (var sample in samples)
            Step(sample);
    }

    /// <returns>What the sample holds beyond its prediction, in standard deviations; zero for a missing one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex Step(Complex sample)
    {
        var carried = modeFactor * covariance;
        mode = (modeFactor * mode) + second.Times(forcing);
        second *= secondFactor;
        modeVariance = (modeFactor.SquaredMagnitude() * modeVariance) + (forcing * (secondVariance + (2 * carried.Real)))
            + modeDrive;
        covariance = (carried + (forcing * secondVariance)) * Complex.Conjugate(secondFactor);
        secondVariance = (secondFactor.SquaredMagnitude() * secondVariance) + secondDrive;
        if (double.IsNaN(sample.Real))
            return 0;

        var modeGain = modeVariance + covariance.Times(seen);
        var secondGain = Complex.Conjugate(covariance) + (seen * secondVariance);
        var variance = Math.Max(0, modeGain.Real + (seen * secondGain.Real)) + noise;
        var weight = 1 / variance;
        var innovation = sample - mode - second.Times(seen);
        mode += (modeGain * innovation).Times(weight);
        second += (secondGain * innovation).Times(weight);
        modeVariance -= modeGain.SquaredMagnitude() * weight;
        covariance -= (modeGain * Complex.Conjugate(secondGain)).Times(weight);
        secondVariance -= secondGain.SquaredMagnitude() * weight;
        cost += innovation.SquaredMagnitude() * weight;
        variances *= variance;
        if (variances is < 1e-200 or > 1e200)
            (cost, variances) = (cost + Math.Log(variances), 1);
        return innovation.Times(Math.Sqrt(weight));
    }
}
