using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using AmbientVib.Structures.Spectra;
using static AmbientVib.Structures.Tests.Models.Sample;

namespace AmbientVib.Structures.Tests.Nonlinear;

public class CombinationTests
{
    /// <summary>Under 1 g at every period, a mode's base shear is its effective weight.</summary>
    [Fact]
    public void The_pushover_the_SRSS_of_periodic_modes_and_the_sum_of_rigid_ones_are_added()
    {
        var building = Of(5, Wall(4), Wall(4));
        var model = BuildingModel.Of(building);
        var system = WallSystem.Of(building, model, PlanDirection.X);
        var damping = RayleighDamping.Between(model.Modes[1].PeriodS, model.Modes[2].PeriodS, 0.05);
        var weightsN = model.Modes.Select(mode => mode.MassRatio * model.MassKg * 9.80665).ToList();
        double Corrected(int i) =>
            weightsN[i] * Math.Max(0.55, Math.Sqrt(0.1 / (0.05 + damping.RatioAt(model.Modes[i].PeriodS))));
        var pushover = new ShearProfile([-2e5, 0, 0, 0, 0], system.ByWallAndStorey((_, _) => 1e5));
        var flat = new Earthquake(new TableSpectrum([0, 10], [1, 1]));

        var combination =
            JeonPark.Of(
                system, pushover, system.ByWallAndStorey((_, _) => 1), flat.ElasticG, damping, 0.99 * model.Modes[2].PeriodS);

        var expectedN = 2e5 + double.Hypot(weightsN[1], weightsN[2]) + Corrected(3) + Corrected(4);
        AssertWithin(expectedN, combination.Shears.BaseN, 1e-9);
        AssertWithin(expectedN / 2, combination.Shears.WallsN[1][0], 1e-9);
    }

    [Fact]
    public void A_quarter_of_a_slender_walls_bending_stiffness_doubles_its_period()
    {
        var building = Of(40, Wall(3));
        var system = WallSystem.Of(building, BuildingModel.Of(building), PlanDirection.X);

        AssertWithin(2 * system.FirstPeriodS, system.Linear(system.ByWallAndStorey((_, _) => 0.25)).Modes[0].PeriodS, 1e-3);
    }

    [Fact]
    public void A_wall_that_stays_elastic_is_estimated_to_move_as_its_first_mode_does()
    {
        var building = Of(1, Wall(1) with { YieldMomentNm = 1e9 });
        var system = WallSystem.Of(building, BuildingModel.Of(building), PlanDirection.X);

        var pushover = DisplacementDemand.Find(system, new(new TableSpectrum([0, 10], [1, 1])));

        AssertWithin(9.80665 * Math.Pow(system.FirstPeriodS / (2 * Math.PI), 2), pushover.RoofM, 1e-9);
    }

    [Fact]
    public void Rayleigh_damping_has_its_ratio_at_both_periods_and_dips_between()
    {
        var damping = RayleighDamping.Between(4, 1, 0.05);

        Assert.Equal([0.05, 0.04, 0.05], new[] { 4.0, 2, 1 }.Select(periodS => Math.Round(damping.RatioAt(periodS), 12)));
    }

    [Fact]
    public void The_storey_error_weights_each_storey_by_its_shear_and_lets_no_errors_cancel()
    {
        Assert.Equal(0.1, ShearProfile.BaseError([330, 70], [300, 100]), 1e-12);
        Assert.Equal((0.75 * 0.1) + (0.25 * 0.3), ShearProfile.StoreyError([330, 70], [300, 100]), 1e-12);
    }

    [Theory]
    [InlineData(4, 1, 2, 2.8)]
    [InlineData(4, 1, 6, 4)]
    [InlineData(2, 1, 1, 1.5)]
    public void Eurocode_8s_factor_lies_between_one_and_a_half_and_q(
        double q, double overstrength, double spectralRatio, double expected) =>
        Assert.Equal(expected, CodeAmplification.Eurocode8Factor(q, overstrength, spectralRatio), 1e-12);

    [Theory]
    [InlineData(1, 5, 15, 1.5 * 1.4)]
    [InlineData(1.7, 9, 27, 1.7 * 1.6)]
    [InlineData(1, 30, 90, 1.5 * 1.8)]
    [InlineData(2, 30, 90, 3)]
    [InlineData(1, 3, 25.4, 1.5 * (1.3 + (7.0 / 30)))]
    [InlineData(1, 3, 9, 1.5)]
    [InlineData(2, 2, 7, 1)]
    public void ACIs_factor_is_overstrength_times_a_dynamic_one_and_at_most_three(
        double overstrength, int storeys, double heightM, double expected) =>
        Assert.Equal(expected, CodeAmplification.Aci318Factor(overstrength, storeys, heightM, lengthM: 5), 1e-12);

    [Theory]
    [InlineData(1.5e6, 30, (2 - (0.17 * 5)) / 400)]
    [InlineData(2.25e6, 6, (3 - (0.25 * 5)) / 400)]
    [InlineData(5e5, 30, 0.0025)]
    public void The_horizontal_steel_carries_what_the_concrete_does_not(double shearN, double heightM, double expected) =>
        Assert.Equal(expected, ShearReinforcement.Of(shearN, Wall(5), heightM, 25e6, 400e6).Ratio, 1e-12);

    [Fact]
    public void Rutenberg_and_Nsieris_factor_grows_with_period_and_q() =>
        Assert.Equal(3.83, CodeAmplification.RutenbergNsieriFactor(2, 4), 1e-12);
}
