using AmbientVib.Simulation.Buildings;
using AmbientVib.Structures;
using static System.FormattableString;

namespace AmbientVib.Cli.Demo;

/// <summary>
/// The demo tower as a building file, which a user can copy as the start of their own: two stairs, each between two flats.
/// The simulation moves as plain cantilevers, and this plan is drawn so that its model has nearly their periods.
/// </summary>
internal static class DemoBuildingFile
{
    public const string FileName = "demo-building.toml";

    private const double PlanXM = 44, PlanYM = 14, StairXM = 11;

    /// <summary>One flat's walls from end to end, with x measured from the middle of its stair.</summary>
    private static readonly (double X1, double Y1, double X2, double Y2)[] Flat =
    [
        (1.5, 2, 1.5, 7), (4.5, 3, 4.5, 6), (7.5, 2, 7.5, 6), (7.5, -6, 7.5, -2),
        (7.5, 2, 11, 2), (4.5, -2, 10.2, -2), (10, 6, 11, 6), (10, -6, 11, -6),
    ];

    /// <summary>Those on the stair's middle line, or across it.</summary>
    private static readonly (double X1, double Y1, double X2, double Y2)[] Stair =
        [(-1.5, 7, 1.5, 7), (0, -6, 0, -1), (-2, -1, 2, -1)];

    public static void Write(string path) => AtomicFile.WriteText(path, TextOf(DemoTower.Building));

    /// <summary>For the demo's own buildings: the plan is stretched to the tower's, whose walls it replaces.</summary>
    public static string TextOf(Building tower)
    {
        var (alongX, alongY) = (tower.PlanXM.GetValueOrDefault() / PlanXM, tower.PlanYM.GetValueOrDefault() / PlanYM);
        var walls = Walls().Select(wall =>
        {
            static double Round(double metres) => Math.Round(metres, 3) + 0;
            var lengthM = Round(double.Hypot(alongX * (wall.X2 - wall.X1), alongY * (wall.Y2 - wall.Y1)));
            var (xM, yM) = (Round(alongX * (wall.X1 + wall.X2) / 2), Round(alongY * (wall.Y1 + wall.Y2) / 2));
            return Invariant($"  {{ length_m = {lengthM}, thickness_m = 0.2, angle_deg = {(wall.X1 == wall.X2 ? 90 : 0)}, ")
                + Invariant($"x_m = {xM}, y_m = {yM} }},\n");
        });
        return Invariant($"""
            format = 1
            name = "{tower.Name}"
            system = "{tower.System?.Name()}"
            height_m = {tower.HeightM}
            storeys = {tower.Storeys}
            base_area_m2 = {tower.BaseAreaM2}
            plan_x_m = {tower.PlanXM}
            plan_y_m = {tower.PlanYM}
            centre_x_m = 0
            centre_y_m = 0
            storey_mass_t = {tower.StoreyMassKg / Units.Kilo}
            elastic_modulus_gpa = {tower.ElasticModulusPa / Units.Giga}
            slab_thickness_m = 0.18

            walls = [
            {string.Concat(walls)}]

            """);
    }

    private static IEnumerable<(double X1, double Y1, double X2, double Y2)> Walls()
    {
        var pair = Stair.Concat(Flat).Concat(Flat.Select(wall => wall with { X1 = -wall.X1, X2 = -wall.X2 }));
        var partyWalls = new[] { -PlanXM / 2, 0, PlanXM / 2 }.Select(xM => (xM, -6.0, xM, 6.0));
        return partyWalls.Concat(new[] { -StairXM, StairXM }.SelectMany(
            xM => pair.Select(wall => wall with { X1 = xM + wall.X1, X2 = xM + wall.X2 })));
    }
}
