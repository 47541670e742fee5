using AmbientVib.Structures;
using AmbientVib.Structures.Nonlinear;

namespace AmbientVib.UseCases.Design;

/// <param name="Demand">The building, what was measured on it, and the ground motions; with none, they are generated.</param>
internal sealed record NonlinearRequest(DemandRequest Demand)
{
    /// <summary>As many as Jeon and Park (2020) use.</summary>
    public const int DefaultRecordCount = 14;

    public const int DefaultSeed = 1;

    /// <summary>Null for the building file's, or else the model's first.</summary>
    public PlanDirection? Direction { get; init; }

    /// <summary>Whether it is for the maximum considered earthquake rather than the design one.</summary>
    public bool IsMaximum { get; init; }

    /// <summary>Of generated records.</summary>
    public int RecordCount { get; init; } = DefaultRecordCount;

    /// <summary>That of the first generated record; the others follow it.</summary>
    public int Seed { get; init; } = DefaultSeed;

    /// <summary>Whether to give only the estimate from the pushover.</summary>
    public bool SkipsHistories { get; init; }

    /// <summary>Another program's pushover shears and stiffness factors, for the combination alone.</summary>
    public string? PushoverPath { get; init; }

    /// <summary>In one step of a history.</summary>
    public int MostIterations { get; init; } = Equilibrium.DefaultMostIterations;

    public IReadOnlyList<string> InputPaths => PushoverPath is null ? Demand.InputPaths : [.. Demand.InputPaths, PushoverPath];
}
