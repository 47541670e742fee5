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

    /// <summary>What was assumed in reading its files.</summary>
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

    /// <summary>Of every floor; null for floors that do not bend.</summary>
    internal double? SlabThicknessM { get; init; }

    internal Outline? SlabOutline { get; init; }

    /// <summary>Null for <see cref="StiffnessFactor"/>.</summary>
    internal double? SlabStiffnessFactor { get; init; }

    internal IReadOnlyList<Lintel> Lintels { get; init; } = [];

    /// <summary>Whether each wall and frame resists alone in its plane, whatever it touches.</summary>
    internal bool KeepsMembersApart { get; init; }

    internal StructuralSystem? SystemAlong(PlanDirection direction) =>
        (direction == PlanDirection.X ? SystemX : SystemY) ?? System;

    /// <summary>Whether both have the same model. A record's own equality compares its lists by reference.</summary>
    internal bool HasStructureOf(Building other) => other == this with
    {
        Name = other.Name,
        Seismic = other.Seismic,
        MeasuredPeriodsS = other.MeasuredPeriodsS,
        ReadingNotes = other.ReadingNotes,
        Walls = Same(Walls, other.Walls),
        UpperWalls = Same(UpperWalls, other.UpperWalls),
        Frames = Same(Frames, other.Frames),
        Lintels = Same(Lintels, other.Lintels),
        StoreyGroups = Same(StoreyGroups, other.StoreyGroups),
        Foundation = Same(Foundation, other.Foundation),
    };

    private static IReadOnlyList<T> Same<T>(IReadOnlyList<T> own, IReadOnlyList<T> other) =>
        own.SequenceEqual(other) ? other : own;
}
