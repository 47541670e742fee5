using AmbientVib.Formats.Tables;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.Nonlinear;

namespace AmbientVib.Formats.Buildings;

/// <summary>Pushover shears and stiffness factors from another program: one row a storey, or one a wall and storey.</summary>
internal sealed record PushoverTable(ShearProfile Shears, double[][] BendingFactors)
{
    private static readonly string[] Keys = ["storey", "name", "pushover_shear_kn", "stiffness_factor"];

    private static readonly NumberRange Shear = new(-1e9, 1e9);
    private static readonly NumberRange Factor = new(1e-4, 1);

    public static PushoverTable Read(string path, WallSystem system)
    {
        var rows = Schedule.Rows(TableReader.Read(path, Keys), Keys);
        var isByWall = rows.Any(row => row.Has("name"));
        if (isByWall && system.Walls.GroupBy(wall => wall.Name).FirstOrDefault(same => same.Count() > 1) is { } twins)
            throw new InputException(Finding.Serious("wall-names-repeated", ("name", twins.Key)), path);

        // The storeys' totals are read as if they were one wall's.
        List<(string Name, int Storeys)> owners = isByWall
            ? [.. system.Walls.Select(wall => (wall.Name, wall.Storeys.Count))]
            : [("", system.Floors.Count)];
        var placed = Place(rows, owners, isByWall);
        KeyTable RowOf(int owner, int i) => placed.GetValueOrDefault((owner, i + 1)) ?? throw new InputException(
            Finding.Serious("pushover-row-missing", ("storey", i + 1)).About(owners[owner].Name), path);
        double ShearN(int owner, int i) => RowOf(owner, i).Required("pushover_shear_kn", Shear) * Units.Kilo;

        var storeysN = system.Floors.Select((_, i) => owners.Select((owner, o) => i < owner.Storeys ? ShearN(o, i) : 0).Sum());
        var shears = new ShearProfile([.. storeysN], isByWall ? system.ByWallAndStorey(ShearN) : []);
        return new(
            ShearProfile.Combine([shears], values => Math.Abs(values[0])),
            system.ByWallAndStorey((w, i) => RowOf(isByWall ? w : 0, i).Required("stiffness_factor", Factor)));
    }

    private static Dictionary<(int Owner, int Storey), KeyTable> Place(
        IReadOnlyList<KeyTable> rows, List<(string Name, int Storeys)> owners, bool isByWall)
    {
        var names = owners.ConvertAll(owner => owner.Name);
        Dictionary<(int, int), KeyTable> placed = [];
        foreach (var row in rows)
        {
            var owner = isByWall ? names.IndexOf(row.Choice("name", names) ?? throw row.Missing("name")) : 0;
            var storey = row.Count("storey", owners[owner].Storeys) ?? throw row.Missing("storey");
            if (!placed.TryAdd((owner, storey), row))
                throw row.Error("storey", Finding.Serious("pushover-row-repeated", ("storey", storey)).About(names[owner]));
        }

        return placed;
    }
}
