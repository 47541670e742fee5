using AmbientVib.Structures.Models;
using AmbientVib.Structures.SoilStructure;
using static AmbientVib.Structures.Tests.Models.Sample;

namespace AmbientVib.Structures.Tests.Models;

public class BuildingModelTests
{
    private static readonly Wall[] Eccentric = [Wall(8, 0, 6, 0), Wall(5, 0, 20, 14), Wall(6, 90, 0, 7), Wall(4, 60, 22, 4)];

    [Fact]
    public void The_effective_masses_add_up_to_the_whole_in_each_direction()
    {
        var modes = BuildingModel.Of(Of(7, Eccentric)).Modes;

        Assert.Equal(1, modes.Sum(mode => mode.MassRatios.X), 1e-9);
        Assert.Equal(1, modes.Sum(mode => mode.MassRatios.Y), 1e-9);
        Assert.Equal(1, modes.Sum(mode => mode.MassRatios.Twist), 1e-9);
    }

    [Fact]
    public void Turning_and_shifting_the_plan_of_a_building_with_a_setback_leaves_its_periods_alone()
    {
        Building Placed(double angleDeg, double shiftM)
        {
            var (sin, cos) = double.SinCosPi(angleDeg / 180);
            double X(double? x, double? y) => (cos * x.Value) - (sin * y.Value) + shiftM;
            double Y(double? x, double? y) => (sin * x.Value) + (cos * y.Value) - shiftM;
            var walls =
                Eccentric.Select(wall => Wall(wall.LengthM, wall.AngleDeg + angleDeg, X(wall.XM, wall.YM), Y(wall.XM, wall.YM)));
            return Of(5, [.. walls]) with
            {
                PlanXM = 20,
                PlanYM = 20,
                CentreXM = X(12, 7),
                CentreYM = Y(12, 7),
                StoreyGroups = [new(4, 5) { CentreXM = X(8, 3), CentreYM = Y(8, 3) }],
            };
        }

        var (plain, turned) = (BuildingModel.Of(Placed(0, 0)).Modes, BuildingModel.Of(Placed(37, 500_000)).Modes);

        Assert.All(plain.Zip(turned), pair => AssertWithin(pair.First.PeriodS, pair.Second.PeriodS, 1e-7));
    }

    [Fact]
    public void The_equal_periods_of_a_square_building_come_out_as_one_pure_mode_each_way()
    {
        var model = BuildingModel.Of(Of(6, Wall(6, 45), Wall(6, 135)));

        Assert.Equal([ModeKind.X, ModeKind.Y], model.Modes.Take(2).Select(mode => mode.Kind));
        Assert.Equal(0, model.Modes[0].MassRatios.Y, 1e-9);
        Assert.Equal(BuildingModel.Of(Of(6, Wall(6))).Modes[0].MassRatio, model.Modes[0].MassRatio, 1e-9);
    }

    [Fact]
    public void A_direction_with_no_stiffness_is_left_out_with_a_note()
    {
        var building = Of(5, Wall(6, 90, 3, 0));
        var model = BuildingModel.Of(building);

        Assert.All(model.Modes, mode => Assert.Equal(ModeKind.Y, mode.Kind));
        Assert.Contains(ModelNotes.Findings(building, model).Messages(), warning => warning.Contains("stiffness along x"));
        Assert.Contains(ModelNotes.Findings(building, model).Messages(), warning => warning.Contains("torsion is left out"));
        Assert.Null(ModelPeriod.Of(building)[0].PeriodS);
    }

    [Fact]
    public void Walls_that_all_lie_at_one_angle_sway_along_it_with_their_full_stiffness()
    {
        var (inclined, straight) =
            (BuildingModel.Of(Of(5, Wall(6, 30), Wall(4, 210))), BuildingModel.Of(Of(5, Wall(6), Wall(4))));

        AssertWithin(straight.Modes[0].PeriodS, inclined.Fundamental(PlanDirection.X).PeriodS, 1e-9);
    }

    [Fact]
    public void A_storey_that_the_walls_of_one_direction_do_not_reach_is_named_as_a_mechanism()
    {
        var error = Assert.Throws<BuildingException>(() => BuildingModel.Of(Of(6, Wall(6), Wall(6, 90) with { HeightM = 12 })));

        Assert.Equal("storey 5", error.Place);
        Assert.Contains("along y", error.Cause);
    }

    [Fact]
    public void A_storey_that_can_only_twist_is_named_as_a_mechanism()
    {
        var building = Of(4, Wall(6, 0, 0, 0), Wall(6, 90, 5, 5), Wall(6, 0, 0, 9) with { ToStorey = 2 });

        var error = Assert.Throws<BuildingException>(() => BuildingModel.Of(building));

        Assert.Equal("storey 3", error.Place);
        Assert.Contains("twist", error.Cause);
    }

    [Fact]
    public void An_impossible_section_is_named_with_its_storey()
    {
        var building =
            Of(4, Wall(6) with { ToStorey = 2 }, Wall(6) with { FromStorey = 3, FlangeWidthM = 2, FlangeThicknessM = 7 });

        Assert.Equal("storey 3", Assert.Throws<BuildingException>(() => BuildingModel.Of(building)).Place);
    }

    [Fact]
    public void A_building_that_lacks_an_input_gets_a_note_naming_it_in_place_of_a_period()
    {
        var periods = ModelPeriod.Of(Of(4, Wall(6)) with { StoreyMassKg = null });

        Assert.All(periods, period => Assert.Contains("storey_mass_t", period.Prediction.Note));
    }

    [Fact]
    public void Halving_a_period_takes_four_times_the_stiffness_and_leaves_the_other_direction_alone()
    {
        var model = BuildingModel.Of(Of(8, Wall(6), Wall(4, 90)));
        var measured =
            new Dictionary<PlanDirection, double> { [PlanDirection.Y] = model.Fundamental(PlanDirection.Y).PeriodS / 2 };

        var calibration = Calibration.Of(model, measured);

        Assert.Equal(4, calibration.Factors[PlanDirection.Y], 1e-6);
        AssertWithin(model.Fundamental(PlanDirection.X).PeriodS, calibration.Model.Fundamental(PlanDirection.X).PeriodS, 1e-9);
    }

    [Fact]
    public void A_coupled_building_on_soil_is_matched_in_both_directions_at_once()
    {
        var model = BuildingModel.Of(Of(8, Eccentric) with { Soil = Soil.Find("alluvial-sand") });
        var factors = new Dictionary<PlanDirection, double> { [PlanDirection.X] = 1.6, [PlanDirection.Y] = 0.8 };
        var measured = model.Directions.ToDictionary(
            direction => direction, direction => model.Scaled(factors).Fundamental(direction).PeriodS);

        var calibration = Calibration.Of(model, measured);

        Assert.All(factors, factor => AssertWithin(factor.Value, calibration.Factors[factor.Key], 1e-3));
    }

    [Fact]
    public void A_period_shorter_than_a_rigid_building_has_on_its_soil_is_refused()
    {
        var model = BuildingModel.Of(Of(8, Wall(6)) with { Soil = Soil.Find("alluvial-clay"), BaseAreaM2 = 50 });

        var error = Assert.Throws<BuildingException>(
            () => Calibration.Of(model, new Dictionary<PlanDirection, double> { [PlanDirection.X] = 0.1 }));

        Assert.Contains("soil", error.Remedy);
    }
}
