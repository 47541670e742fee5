namespace AmbientVib.Structures.Members;

/// <summary>A door or a window, repeated in each of its storeys. The wall above it is its lintel.</summary>
/// <param name="OffsetM">From the wall's start to its nearer side.</param>
/// <param name="SillM">Above the floor.</param>
internal sealed record Opening(double OffsetM, double WidthM, double HeightM, double SillM = 0)
{
    public int FromStorey { get; init; } = 1;

    public int? ToStorey { get; init; }

    public bool IsIn(int storey) => storey >= FromStorey && !(storey > ToStorey);
}

/// <summary>A coupling beam between walls, beneath the floor on top of each of its storeys.</summary>
/// <param name="Strip">Its place, thickness and material, as those of a wall.</param>
internal sealed record Lintel(Wall Strip, double DepthM)
{
    public Phrase Label => Strip.Name ?? Phrase.Of("member.lintel", ("number", Strip.Number));
}
