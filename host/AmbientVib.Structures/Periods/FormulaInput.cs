namespace AmbientVib.Structures.Periods;

/// <summary>A building as the formulas see it when it sways in one direction.</summary>
/// <param name="givenWallRatioPerM">Lw where it is known without the walls, as in a table of buildings.</param>
internal sealed class FormulaInput(Building building, PlanDirection direction, double? givenWallRatioPerM = null)
{
    /// <summary>Keeps rounding in the sum from carrying a wall ratio of exactly 0.13 across that limit.</summary>
    private const int WallRatioDecimals = 10;

    public Building Building => building;

    public PlanDirection Direction => direction;

    /// <summary>H.</summary>
    public double HeightM => building.HeightM;

    /// <summary>The building's own, else concrete walls if it has walls, else the codes' catch-all.</summary>
    public StructuralSystem System =>
        GivenSystem ?? (Walls.Count > 0 || givenWallRatioPerM is not null ? StructuralSystem.RcWall : StructuralSystem.Other);

    public StructuralSystem? GivenSystem => building.SystemAlong(direction);

    public bool IsInfilledFrame => building.HasInfill && System is StructuralSystem.RcFrame or StructuralSystem.SteelFrame;

    /// <summary>The mean height of a storey, or a lower one that the file gives; to the millimetre.</summary>
    public double? LowestStoreyM => building.Storeys is { } storeys
        ? Math.Round(building.StoreyGroups.Select(group => group.StoreyHeightM).Append(HeightM / storeys).Min() ?? 0, 3)
        : null;

    public IReadOnlyList<FormulaWall> Walls { get; } =
        [.. building.Walls.Select(wall => FormulaWall.Of(wall, building, direction))];

    public IEnumerable<FormulaWall> ParallelWalls => Walls.Where(wall => wall.IsParallel);

    public bool HasInclinedWalls => Walls.Any(wall => wall.IsInclined);

    /// <summary>Lw, the length of wall in this direction per floor area: sum D |cos t| / AB.</summary>
    public double? WallRatioPerM => givenWallRatioPerM ?? (Walls.Count > 0 && building.BaseAreaM2 is { } areaM2
        ? Math.Round(Walls.Sum(wall => wall.ProjectedLengthM) / areaM2, WallRatioDecimals)
        : null);

    /// <summary>The papers define Lw for parallel walls alone, so its use with inclined ones is declared.</summary>
    public Phrase? WallRatioNote => givenWallRatioPerM is null && HasInclinedWalls ? Phrase.Of("formula.projected-walls") : null;

    public double? PlanLengthM => direction == PlanDirection.X ? building.PlanXM : building.PlanYM;

    /// <summary>What is lacking for a sum over walls per base area; null when nothing is.</summary>
    public Estimate? LackOfWallsOrArea => (Walls.Count, building.BaseAreaM2) switch
    {
        (0, null) => Estimate.Lacking("walls", "base_area_m2"),
        (0, _) => Estimate.Lacking("walls"),
        (_, null) => Estimate.Lacking("base_area_m2"),
        _ => null,
    };

    /// <summary>(100 / AB) x the sum of the terms.</summary>
    public double PercentOfBaseArea(IEnumerable<double> terms) => 100 / building.BaseAreaM2.GetValueOrDefault() * terms.Sum();
}
