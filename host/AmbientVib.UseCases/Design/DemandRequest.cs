using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

internal sealed record DemandRequest(BuildingSource Source)
{
    /// <summary>As Kim, Kim and Hong (2001) scale El Centro.</summary>
    public const double DefaultPeakAccelerationG = 0.11;

    public Measurement Measurement { get; init; } = Measurement.None;

    /// <summary>The earthquake period over the ambient one.</summary>
    public double Factor { get; init; } = EarthquakeFactor.Default;

    public GroundMotions GroundMotions { get; init; } = GroundMotions.None;

    /// <summary>To which the quasi-dynamic analysis scales its ground motion.</summary>
    public double PeakAccelerationG { get; init; } = DefaultPeakAccelerationG;

    public IReadOnlyList<string> InputPaths => [.. Source.Paths, .. Measurement.Paths, .. GroundMotions.Paths];
}
