using AmbientVib.Structures;

namespace AmbientVib.Formats.Comparisons;

/// <summary>One building and direction, as the table gives them. Paths are resolved against the table's folder.</summary>
internal sealed record ComparisonTableRow
{
    public required string Building { get; init; }

    /// <summary>As the user wrote it.</summary>
    public string? Direction { get; init; }

    /// <summary>Null only where there is a building file.</summary>
    public double? HeightM { get; init; }

    public int? Storeys { get; init; }

    public StructuralSystem? System { get; init; }

    public double? WallRatioPerM { get; init; }

    public string? BuildingPath { get; init; }

    /// <summary>Null only where there is a recording.</summary>
    public double? AmbientPeriodS { get; init; }

    public string? RecordingPath { get; init; }

    /// <summary>The recording of a resonance check on the period.</summary>
    public string? CheckPath { get; init; }

    /// <summary>Earthquake-level periods computed elsewhere, in the order of their columns.</summary>
    public IReadOnlyList<(string Name, double PeriodS)> Predicted { get; init; } = [];
}
