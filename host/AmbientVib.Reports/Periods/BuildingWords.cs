using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using static System.FormattableString;

namespace AmbientVib.Reports.Periods;

internal static class BuildingWords
{
    /// <summary>Such as "concrete walls, 56 m, 19 storeys, 14 walls".</summary>
    public static string Summary(Building building)
    {
        string?[] parts =
        [
            building.System?.Label().ToString(),
            Invariant($"{building.HeightM:0.##} m"),
            building.Storeys is { } storeys ? Phrase.Text("building.storey-count", ("count", storeys)) : null,
            building.Walls.Count > 0 ? Phrase.Text("building.wall-count", ("count", building.Walls.Count)) : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
