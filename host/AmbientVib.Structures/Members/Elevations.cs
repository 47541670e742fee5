namespace AmbientVib.Structures.Members;

/// <summary>The heights of a building's floors. Storey 1 lies between the base, floor 0, and floor 1.</summary>
internal sealed class Elevations
{
    /// <summary>How far the storeys' heights may miss the building's, for rounding.</summary>
    private const double SumTolerance = 0.005;

    private readonly double[] floorsM;

    private Elevations(double[] floorsM) => this.floorsM = floorsM;

    public int Storeys => floorsM.Length - 1;

    /// <summary>Storeys with no height of their own share what the others leave.</summary>
    public static Elevations Of(Building building)
    {
        if (building.Storeys is not ({ } storeys and >= 1 and <= Building.MostStoreys))
            throw BuildingException.Lacking("storeys");

        var given = Enumerable.Range(1, storeys)
            .Select(storey => StoreyGroup.ValueIn(building, storey, group => group.StoreyHeightM))
            .ToList();
        var leftM = building.HeightM - given.Sum(heightM => heightM ?? 0);
        var open = given.Count(heightM => heightM is null);
        if (open > 0 ? !(leftM > SumTolerance * building.HeightM) : Math.Abs(leftM) > SumTolerance * building.HeightM)
        {
            throw new BuildingException(
                Finding.Serious("storey-heights-differ", ("sumM", building.HeightM - leftM), ("heightM", building.HeightM)),
                StoreyLabel(open > 0 ? given.IndexOf(null) + 1 : storeys));
        }

        var floorsM = new double[storeys + 1];
        for (var storey = 1; storey <= storeys; storey++)
            floorsM[storey] = floorsM[storey - 1] + (given[storey - 1] ?? (leftM / open));
        return new(floorsM);
    }

    public static Phrase StoreyLabel(int storey) => Phrase.Of("member.storey", ("storey", storey));

    public double FloorM(int floor) => floorsM[floor];

    public double StoreyHeightM(int storey) => floorsM[storey] - floorsM[storey - 1];

    /// <summary>A member given by its height ends at the nearest floor, which may be the base.</summary>
    public int TopStoreyOf(MemberPlace place) => place.ToStorey
        ?? (place.HeightM is { } heightM
            ? Enumerable.Range(0, floorsM.Length).MinBy(floor => Math.Abs(floorsM[floor] - heightM))
            : Storeys);
}
