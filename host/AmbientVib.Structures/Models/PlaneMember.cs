using AmbientVib.Structures.Members;

namespace AmbientVib.Structures.Models;

/// <summary>A wall or frame and, for a model whose members stand apart, its stiffness in its own plane.</summary>
/// <param name="DriftStiffness">The shear in each of its storeys for a unit drift of each, in N/m.</param>
/// <param name="Walls">Its section in each of its storeys; empty for a frame.</param>
internal sealed record PlaneMember(Phrase Label, MemberPlace Place, double[,] DriftStiffness, IReadOnlyList<Wall> Walls)
{
    /// <summary>Its entry in each of its storeys; empty for a wall.</summary>
    public IReadOnlyList<Frame> Frames { get; init; } = [];

    /// <summary>For files and scripts: the same in every language.</summary>
    public string Name => Place.Name ?? (IsWall ? $"wall {Walls[0].Number}" : $"frame {Frames[0].Number}");

    public int FromStorey => Place.FromStorey;

    public int Storeys => DriftStiffness.GetLength(0);

    public int ToStorey => FromStorey + Storeys - 1;

    public bool IsWall => Walls.Count > 0;

    /// <summary>Multiplies <see cref="DriftStiffness"/>, to match a measured period.</summary>
    public double Factor { get; init; } = 1;

    public bool IsIn(int storey) => storey >= FromStorey && storey <= ToStorey;
}
