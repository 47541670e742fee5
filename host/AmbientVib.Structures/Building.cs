using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Members;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.Structures.SoilStructure;

namespace AmbientVib.Structures;

/// <summary>A building as its file describes it. Only the height is required; what needs more says so.</summary>
public sealed record Building
{
    internal const int MostStoreys = 250;

    public required double HeightM { get; init; }

    public string? Name { get; init; }

    public StructuralSystem? System { get; init; }

    public int? Storeys { get; init; }

    public double? BaseAreaM2 { get; init; }

    /// <summary>The plan's overall length along x.</summary>
    public double? PlanXM { get; init; }

    /// <summary>The plan's overall length along y.</summary>
    public double? PlanYM { get; init; }

    /// <summary>The share of the height built in steel or timber, from 0 to 1.</summary>
    public double? SteelOrTimberShare { get; init; }

    public double? StoreyMassKg { get; init; }

    public double? ElasticModulusPa { get; init; }

    /// <summary>The walls that stand on the base.</summary>
    public IReadOnlyList<Wall> Walls { get; init; } = [];

    /// <summary>The plan's centroid, which is also the floors' centre of mass, in the walls' coordinates.</summary>
    internal double? CentreXM { get; init; }

    /// <inheritdoc cref="CentreXM"/>
    internal double? CentreYM { get; init; }

    /// <summary>Walls that begin above the base: on a transfer floor, or as a new section of the wall below.</summary>
    internal IReadOnlyList<Wall> UpperWalls { get; init; } = [];

    internal IReadOnlyList<Frame> Frames { get; init; } = [];

    /// <summary>Where groups overlap, the later one holds.</summary>
    internal IReadOnlyList<StoreyGroup> StoreyGroups { get; init; } = [];

    internal double PoissonRatio { get; init; } = 0.2;

    /// <summary>Multiplies the gross stiffness of every member that has no factor of its own.</summary>
    internal double StiffnessFactor { get; init; } = 1;

    /// <summary>What was assumed in reading its files, as sentences.</summary>
    internal IReadOnlyList<Finding> ReadingNotes { get; init; } = [];

    internal Masonry Masonry { get; init; } = new();

    internal Soil? Soil { get; init; }

    /// <summary>One mat or several footings; empty for a mat of the plan's size on the surface.</summary>
    internal IReadOnlyList<Footing> Foundation { get; init; } = [];

    internal SeismicInput Seismic { get; init; } = new();

    internal NonlinearInput Nonlinear { get; init; } = new();

    /// <summary>Ambient first periods, by direction.</summary>
    internal IReadOnlyDictionary<PlanDirection, double> MeasuredPeriodsS { get; init; } = new Dictionary<PlanDirection, double>();

    /// <summary>Where the system along x is not <see cref="System"/>.</summary>
    internal StructuralSystem? SystemX { get; init; }

    internal StructuralSystem? SystemY { get; init; }

    /// <summary>Whether stiff infill walls are built tight against its moment frames.</summary>
    internal bool HasInfill { get; init; }

    internal StructuralSystem? SystemAlong(PlanDirection direction) =>
        (direction == PlanDirection.X ? SystemX : SystemY) ?? System;
}
