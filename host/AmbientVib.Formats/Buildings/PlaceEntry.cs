using AmbientVib.Structures;
using AmbientVib.Structures.Members;

namespace AmbientVib.Formats.Buildings;

/// <summary>The keys that say where a wall or frame stands.</summary>
internal static class PlaceEntry
{
    public static IReadOnlyList<string> Keys { get; } = ["name", "angle_deg", "x_m", "y_m", "from_storey", "to_storey"];

    public static MemberPlace Read(KeyTable table, Building building, double lengthM)
    {
        table.RequireTogether("x_m", "y_m");
        var (from, to) = Storeys(table, building);
        return new(
            table.Text("name"),
            table.Number("angle_deg", NumberRange.Angle) ?? 0,
            table.Number("x_m", NumberRange.Coordinate),
            table.Number("y_m", NumberRange.Coordinate),
            from,
            to,
            HeightM: null,
            lengthM);
    }

    /// <summary>From storey 1 unless told; the top is null unless told.</summary>
    public static (int From, int? To) Storeys(KeyTable table, Building building)
    {
        int? Storey(string key) => table.Count(key, Building.MostStoreys) switch
        {
            null => null,
            _ when building.Storeys is null =>
                throw table.Error(key, Finding.Serious("storey-count-missing", ("key", key))),
            var storey when storey > building.Storeys =>
                throw table.Error(
                    key, Finding.Serious("storey-above-building", ("storey", storey), ("storeys", building.Storeys))),
            var storey => storey,
        };

        var (from, to) = (Storey("from_storey") ?? 1, Storey("to_storey"));
        return to < from
            ? throw table.Error("to_storey", Finding.Serious("storeys-reversed", ("to", to), ("from", from)))
            : (from, to);
    }
}
