using AmbientVib.Formats.Comparisons;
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

/// <summary>Whether an engineer's sign-off stands. The names, in lower case, are those of the JSON.</summary>
internal enum SignOffState
{
    None,
    Signed,
    Stale,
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

    public SignOffState SignOff { get; init; }

    public bool IsSimulated { get; init; }

    /// <summary>The period is from a record of an earthquake, so it needs no factor unless the user gives one.</summary>
    public bool IsEarthquakeRecord { get; init; }

    /// <summary>Why the period taken from a recording may be wrong; null where it is sure, or was typed in.</summary>
    public Finding? Doubt { get; init; }

    /// <summary>Earthquake-level periods computed elsewhere.</summary>
    public IReadOnlyList<(string Name, double PeriodS)> Predicted { get; init; } = [];

    /// <summary>Why there is no building or no period. Such a row is listed but not counted.</summary>
    public Finding? Fault { get; init; }

    /// <summary>For files and JSON. Null for a period that was typed in.</summary>
    public string? ConfidenceId =>
        RecordingPath is null || AmbientPeriodS is null ? null : Doubt is null ? "sure" : "doubtful";

    /// <summary>For files and JSON.</summary>
    public string SignOffId => SignOff.ToString().ToLowerInvariant();

    public string Label => Name + (Visit is null ? "" : $", {Visit}") + (DirectionLabel is null ? "" : $" ({DirectionLabel})");

    public static MeasuredAxis AxisOf(string? label) => MeasuredDirections.MeaningOf(label) switch
    {
        "x" => MeasuredAxis.X,
        "y" => MeasuredAxis.Y,
        "strong" => MeasuredAxis.Strong,
        "weak" => MeasuredAxis.Weak,
        _ => MeasuredAxis.Unknown,
    };
}
