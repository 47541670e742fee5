namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// Two modes whose forces are correlated, as when one gust or one ground motion drives both. With correlation r they add
/// r sqrt(p1 p2) cos(phase1 - phase2) (v1 v2' + v2 v1') to the real part of the spectral matrix.
/// </summary>
/// <param name="Unknown">Where r lies among the model's unknowns.</param>
internal sealed record Coupling(int First, int Second, int Unknown);
