using AmbientVib.Formats;
using AmbientVib.Modal;

namespace AmbientVib.UseCases.Analysis;

/// <summary>The files to identify modes in, and how.</summary>
internal sealed record IdentificationRequest(IReadOnlyList<string> Files)
{
    public ReadOptions Reading { get; init; } = ReadOptions.Default;

    public IdentificationSettings Settings { get; init; } = new();

    /// <summary>Whether each file is a set-up of a roving survey, rather than all being channels of one recording.</summary>
    public bool AreSetups { get; init; }
}

internal sealed record AnalysisRequest(IdentificationRequest Identification)
{
    public const double DefaultPrecision = 0.005;

    public string? BuildingPath { get; init; }

    /// <summary>Recordings of resonance checks, one a file.</summary>
    public IReadOnlyList<string> CheckPaths { get; init; } = [];

    /// <summary>The running speeds of machines in the building.</summary>
    public IReadOnlyList<double> MachinesHz { get; init; } = [];

    /// <summary>Null takes the default for the kind of record.</summary>
    public double? Factor { get; init; }

    /// <summary>The relative standard deviation of frequency that the survey aims for.</summary>
    public double Precision { get; init; } = DefaultPrecision;
}
