using AmbientVib.Structures;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.UseCases.Design;

internal sealed record DemandRequest(BuildingSource Source)
{
    /// <summary>As Kim, Kim and Hong (2001) scale El Centro.</summary>
    public const double DefaultPeakAccelerationG = 0.11;

    public Measurement Measurement { get; init; } = Measurement.None;

    /// <summary>Null to go by the kind of record.</summary>
    public double? GivenFactor { get; init; }

    /// <summary>The earthquake period over the measured one. </summary>
    public double Factor => GivenFactor
        ?? (Measurement is { Modal: { Fundamentals.Count: > 0 } modal } ? EarthquakeFactor.DefaultFor(modal.Kind)
            : EarthquakeFactor.Default);

    /// <summary>A period that does not come from the recording keeps the ambient factor, whatever was recorded.</summary>
    public double FactorAlong(PlanDirection direction, BuildingModel model) =>
        Measurement.IsRecorded(direction, model) ? Factor : GivenFactor ?? EarthquakeFactor.Default;

    public GroundMotions GroundMotions { get; init; } = GroundMotions.None;

    /// <summary>To which the quasi-dynamic analysis scales its ground motion.</summary>
    public double PeakAccelerationG { get; init; } = DefaultPeakAccelerationG;

    public IReadOnlyList<string> InputPaths => [.. Source.Paths, .. Measurement.Paths, .. GroundMotions.Paths];
}
