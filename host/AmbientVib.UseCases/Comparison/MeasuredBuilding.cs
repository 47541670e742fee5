using AmbientVib.Modal.Resonance;
using AmbientVib.Structures;

namespace AmbientVib.UseCases.Comparison;

/// <summary>How a measured period's direction is known.</summary>
internal enum MeasuredAxis
{
    Unknown,
    X,
    Y,
    Strong,
    Weak,
}

/// <summary>One building's period in one direction: what a comparison takes in, wherever it comes from.</summary>
internal sealed record MeasuredBuilding(string Name, string? DirectionLabel, MeasuredAxis Axis)
{
    /// <summary>Null where its file could not be read.</summary>
    public Building? Building { get; init; }

    /// <summary>Lw in this direction, in place of what the building's walls give.</summary>
    public double? WallRatioPerM { get; init; }

    public double? AmbientPeriodS { get; init; }

    public double? AmbientPeriodSdS { get; init; }

    public string? RecordingPath { get; init; }

    /// <summary>Of the resonance check on this period; null where none was made.</summary>
    public ResonanceVerdict? Resonance { get; init; }

    /// <summary>The date of a survey's visit.</summary>
    public string? Visit { get; init; }

    /// <summary>Whether an engineer has reviewed a survey's pick; null for a table's row.</summary>
    public bool? IsReviewed { get; init; }

    /// <summary>Earthquake-level periods computed elsewhere.</summary>
    public IReadOnlyList<(string Name, double PeriodS)> Predicted { get; init; } = [];

    /// <summary>Why there is no building or no period, as sentences. Such a row is listed but not counted.</summary>
    public string? Problem { get; init; }

    public string Label => Name + (Visit is null ? "" : $", {Visit}") + (DirectionLabel is null ? "" : $" ({DirectionLabel})");

    public static MeasuredAxis AxisOf(string? label) => label?.ToLowerInvariant() switch
    {
        "x" or "e" or "ew" or "e-w" => MeasuredAxis.X,
        "y" or "n" or "ns" or "n-s" => MeasuredAxis.Y,
        "strong" or "strong axis" => MeasuredAxis.Strong,
        "weak" or "weak axis" => MeasuredAxis.Weak,
        _ => MeasuredAxis.Unknown,
    };
}
