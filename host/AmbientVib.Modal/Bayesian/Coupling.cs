namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Two modes whose forces are correlated, as when one gust or one ground motion drives both. With correlation r they add
/// r sqrt(p1 p2) cos(phase1 - phase2) (v1 v2' + v2 v1') to the real part of the spectral matrix.
/// </summary>
/// <param name="Unknown">Where r lies among the model's unknowns.</param>
internal sealed record Coupling(int First, int Second, int Unknown)
{
    /// <summary>The factor of the vectors' product, and its derivatives by r and by each mode's profile unknowns.</summary>
    public (double Value, double ByCorrelation, Profile ByFirst, Profile BySecond) At(
        double[] unknowns, Profile first, Profile second)
    {
        var size = Math.Sqrt(first.Value * second.Value);
        var inPhase = size * ((first.Lag.Cosine * second.Lag.Cosine) + (first.Lag.Sine * second.Lag.Sine));
        var across = unknowns[Unknown] * size * ((first.Lag.Sine * second.Lag.Cosine) - (first.Lag.Cosine * second.Lag.Sine));
        var value = unknowns[Unknown] * inPhase;
        Profile Derivatives(Profile own, double byLag) => new(
            value,
            (value * own.ByFirst / 2) + (byLag * own.Lag.ByLogFrequency),
            (value * own.BySecond / 2) + (byLag * own.Lag.ByLogDamping),
            value * own.ByThird / 2);
        return (value, inPhase, Derivatives(first, -across), Derivatives(second, across));
    }
}

/// <summary>The phase by which an oscillator lags its force.</summary>
internal readonly record struct Lag(double Cosine, double Sine, double ByLogFrequency, double ByLogDamping);
