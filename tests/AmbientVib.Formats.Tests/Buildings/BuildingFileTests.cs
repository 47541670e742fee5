using System.Text;
using AmbientVib.Formats.Buildings;
using AmbientVib.Signals;
using AmbientVib.Structures;
using AmbientVib.Structures.SoilStructure;
using AmbientVib.Structures.Spectra;

namespace AmbientVib.Formats.Tests.Buildings;

public class BuildingFileTests
{
    private const string Head = "height_m = 30\nstoreys = 10\n";
    private const string OneWall = $"{Head}[[walls]]\nlength_m = 5\nthickness_m = 0.2\n";
    private const string OneFrame = $"{Head}[[frames]]\nbays_m = [6, 6]\n";

    private static readonly string Frozen = Repository.File("tests/AmbientVib.Formats.Tests/Buildings/Fixtures/format-1.toml");

    [Fact]
    public void The_frozen_format_1_file_is_read_in_SI_units()
    {
        var building = BuildingFile.Read(Frozen);

        Assert.Equal(
            ("Block A", StructuralSystem.RcWallColumns, 56.0, 19),
            (building.Name, building.System, building.HeightM, building.Storeys));
        Assert.Equal(
            (620.0, 40.0, 15.5, 0.25), (building.BaseAreaM2, building.PlanXM, building.PlanYM, building.SteelOrTimberShare));
        Assert.Equal(
            (540e3, 25e9, 0.18, 0.7),
            (building.StoreyMassKg, building.ElasticModulusPa, building.PoissonRatio, building.StiffnessFactor));
        Assert.Equal((8.0, 3.0, 1.5), (building.Walls[0].LengthM, building.Walls[0].XM, building.Walls[0].FlangeWidthM));
        Assert.Equal((6e9, 3e5), (building.Masonry.ElasticModulusPa, building.Masonry.ShearStrengthPa));
        Assert.Equal(new Soil(null, 250, 1900, 0.35), building.Soil);
        Assert.Equal([Footing.Circle(15, 3)], building.Foundation);
        Assert.Equal(
            new AsceSpectrum(1, 0.6, 8) { S1G = 0.65, ResponseFactor = 5, ImportanceFactor = 1.25 }, building.Seismic.Spectrum);
        Assert.Equal((0.2, 3e7), (building.Walls[0].AxialLoadRatio, building.Walls[0].YieldMomentNm));
        Assert.Equal((PlanDirection.Y, 5e8), (building.Nonlinear.Direction, building.Nonlinear.SteelYieldPa));
        Assert.Equal(0.9, building.MeasuredPeriodsS[PlanDirection.Y]);
        Assert.Equal((4.7, 600e3), (building.StoreyGroups[0].StoreyHeightM, building.StoreyGroups[0].MassKg));
        Assert.Equal([0.25, 0.3, 0.25], building.Frames.Single().Columns.Select(column => column.AreaM2));
    }

    [Fact]
    public void A_wall_that_changes_section_counts_once_for_the_formulas_with_its_whole_height()
    {
        var walls = BuildingFile.Read(Frozen).Walls;

        Assert.Equal([0.2, 0.3, 0.19], walls.Select(wall => wall.ThicknessM));
        Assert.Equal([56, null, 4.7], walls.Select(wall => wall.HeightM));
        Assert.True(walls[2] is { IsMasonry: true, IsFixedAtFloors: true });
    }

    [Fact]
    public void Only_the_height_is_required()
    {
        var building = BuildingFile.Parse("height_m = 12");

        Assert.Equal(12, building.HeightM);
        Assert.Empty(building.Walls);
        Assert.Null(building.System);
    }

    [Theory]
    [InlineData("storeys = 3", null, "'height_m' is missing")]
    [InlineData("name = \"A\"\nhieght_m = 3", "line 2", "'height_m'")]
    [InlineData("height = 3", "line 1", "'height_m'")]
    [InlineData("height_m = 3\nstories = 1", "line 2", "'storeys'")]
    [InlineData("height_m = 0", "line 1", "from 0.001")]
    [InlineData("height_m = -3", "line 1", "is -3")]
    [InlineData("height_m = nan", "line 1", "is NaN")]
    [InlineData("height_m = inf", "line 1", "Infinity")]
    [InlineData("height_m = 56000", "line 1", "unit")]
    [InlineData("height_m = \"56\"", "line 1", "no quotes")]
    [InlineData("\nheight_m = 56,5", "line 2", "decimal point")]
    [InlineData("height_m = 3\nname = Block A", "line 2", "between quotes")]
    [InlineData("height_m = 3\nheight_m = 4", "line 2", "twice")]
    [InlineData("height_m = 3\nstoreys = 2.5", "line 2", "whole")]
    [InlineData("height_m = 3\nsystem = \"rc-walls\"", "line 2", "nearest is 'rc-wall'")]
    [InlineData("new_key = 1\nformat = 2", "line 2", "Update")]
    [InlineData(Head + "elastic_modulus_gpa = 25000", "line 3", "unit")]
    [InlineData(Head + "walls_file = \"none.csv\"", "line 3", "not found")]
    [InlineData(Head + "[walls]\nlength_m = 3", "line 3", "[[walls]]")]
    [InlineData(Head + "[[walls]]\nlength_m = 3", "line 3", "'thickness_m' is missing")]
    [InlineData(OneWall + "thicknes_m = 1", "line 6", "'thickness_m'")]
    [InlineData(OneWall + "storey_mass_t = 1", "line 6", "top of the file")]
    [InlineData(OneWall + "x_m = 1", "line 6", "without 'y_m'")]
    [InlineData(OneWall + "height_m = 31", "line 6", "above the building's")]
    [InlineData(OneWall + "to_storey = 11", "line 6", "no storey 11")]
    [InlineData(OneWall + "from_storey = 4\nflange_width_m = 1\nflange_thickness_m = 5", "line 8", "storey 4 is impossible")]
    [InlineData(OneFrame + "column_inertia_m4 = [1, 2]", "line 5", "2 values for 3 columns")]
    [InlineData(OneFrame + "column_inertia_m4 = 1", "line 3", "beams have no section")]
    [InlineData(Head + "[seismic]\ncode = \"asce-7\"\nsite_class = \"S4\"", "line 5", "does not belong")]
    [InlineData(Head + "[nonlinear]\nreinforcement_ratio = 0.25", "line 4", "to 0.08")]
    [InlineData("height_m =\u00A03", "line 1", "no-break")]
    [InlineData(Head + "slab_thickness_m = 180", "line 3", "unit")]
    [InlineData(Head + "slab_thickness_m = 0.2\nslab_outline_m = [[0, 0], [4, 4], [4, 0], [0, 4]]", "line 4", "crosses itself")]
    [InlineData(Head + "slab_outline_m = [0, 0, 4, 4]", "line 3", "list of points")]
    [InlineData(OneWall + "openings = [{ offset_m = 90, width_m = 1, height_m = 2 }]", "line 6", "ends 91 m along wall 1")]
    [InlineData(OneWall + "openings = [{ width_m = 1, height_m = 2, sill_m = 2 }]", "line 6", "head is 4 m")]
    [InlineData(OneWall + "openings = [{ width_m = 1, height_m = 2 }, { width_m = 1, height_m = 1 }]", "line 6", "overlaps")]
    [InlineData(OneWall + "[[openings]]\nwall = \"W9\"", "line 7", "No wall is named 'W9'")]
    [InlineData(Head + "[soil]\nname = \"aluvial-clay\"", "line 4", "'alluvial-clay'")]
    public void A_fault_is_named_with_its_file_and_line(string text, string? place, string words)
    {
        var error = Assert.Throws<InputException>(() => BuildingFile.Parse(text, "b.toml"));

        Assert.Equal(("b.toml", place), (error.File, error.Place));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void A_Korean_name_survives_UTF_16_and_a_schedule_may_use_semicolons_and_decimal_commas()
    {
        using var folder = new TempFolder();
        folder.Write("walls.csv", "Wall;Length (m);Thickness (m);Note\r\nW1;8,5;0,2;by the lift\r\n");
        var path = folder.Write(
            "b.toml",
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes($"name = \"판교\"\r\n{Head}walls_file = \"walls.csv\"")]);

        var (building, paths) = BuildingFile.ReadWithPaths(path);

        Assert.Equal("판교", building.Name);
        Assert.Equal(("W1", 8.5, 0.2), (building.Walls[0].Name, building.Walls[0].LengthM, building.Walls[0].ThicknessM));
        Assert.Equal([path, folder.PathOf("walls.csv")], paths);
    }

    [Theory]
    [InlineData("walls_file", "length_m,thickness_m\n8,0.2\n6,-0.2\n", "line 3", "is -0.2")]
    [InlineData("walls_file", "length_m,thickness_m\n8,200\n", "line 2", "not less than length_m")]
    [InlineData("walls_file", "length_m,thickness_m,angel_deg\n8,0.2,90\n", "line 1", "'angle_deg'")]
    [InlineData("walls_file", "name,length_m,thickness_m\nW1,8,0.2\nTotal:,8,0.2\n", "line 3", "is a total")]
    [InlineData("walls_file", "length_m,thickness_m\n", "line 1", "no rows")]
    [InlineData("[seismic]\ncode = \"table\"\nspectrum_file", "period_s,acceleration_g\n1,0.3\n0.5,0.6\n", "line 3", "Sort")]
    public void A_fault_in_an_uploaded_table_is_named_by_its_own_line(string key, string table, string line, string words)
    {
        InputFile[] uploads = [InputFile.Of("t.csv", Encoding.UTF8.GetBytes(table))];

        var error = Assert.Throws<InputException>(() => BuildingFile.Parse($"{Head}{key} = \"data/t.csv\"", "b.toml", uploads));

        Assert.StartsWith($"t.csv, {line}", error.Message);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Text_from_memory_opens_no_file()
    {
        using var folder = new TempFolder();
        var path = folder.Write("walls.csv", "length_m,thickness_m\n8,0.2\n");

        Assert.Contains(
            "not found", Assert.Throws<InputException>(() => BuildingFile.Parse($"{Head}walls_file = '{path}'")).Cause);
    }
}
