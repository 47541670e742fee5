using AmbientVib.Modal;

namespace AmbientVib.TestSupport.SiteRecords;

/// <summary>One true fundamental, and what was reported for its direction.</summary>
public sealed record Outcome(SiteKind Kind, int Seed, TrueFundamental Truth, Mode Found, bool IsSure, double TallestPeakHz)
{
    public double RelativeError => Found is null ? double.PositiveInfinity : (Found.FrequencyHz / Truth.FrequencyHz) - 1;

    public bool IsWithinOnePercent => Math.Abs(RelativeError) <= 0.01;

    public bool IsTallestPeakRight => Math.Abs((TallestPeakHz / Truth.FrequencyHz) - 1) <= 0.01;

    /// <summary>Some other peak was reported, which is worse than none.</summary>
    public bool IsWrongPeak => Found is not null && Math.Abs(RelativeError) > 0.05;

    /// <summary>The least relative standard deviation that any method can reach (Au 2014).</summary>
    public double PrecisionLimit => Math.Sqrt(Truth.DampingRatio / (2 * Math.PI * Truth.FrequencyHz * SiteRecord.DurationS));

    /// <summary>Spectral values in the peak's half-width.</summary>
    public double HalfWidthValues => Truth.DampingRatio * Truth.FrequencyHz * SiteRecord.DurationS;

    /// <summary>
    /// The mean log likelihood ratio of the true peak to plain noise: the integral of x - ln(1 + x) over the peak.
    /// </summary>
    public double ExpectedEvidence => HalfWidthValues * Math.PI * Math.Pow(Math.Sqrt(Truth.PeakOverFloor) - 1, 2);

    /// <summary>The Cramer-Rao bound on the relative error with the noise counted, all else about the peak being known.</summary>
    public double PrecisionLimitInNoise
    {
        get
        {
            var root = Math.Sqrt(Truth.PeakOverFloor);
            return PrecisionLimit * Math.Sqrt(root * (root + 1) / ((root - 1) * (root - 1)));
        }
    }
}
