using AmbientVib.Structures.Models;
using AmbientVib.Structures.PilotiPeriods;
using static AmbientVib.Structures.Tests.Models.Sample;

namespace AmbientVib.Structures.Tests.Models;

public class PilotiTests
{
    [Theory]
    [InlineData(0, 0.5596)]
    [InlineData(1, 0.6542)]
    [InlineData(5, 1.5856)]
    [InlineData(10, 2.8028)]
    public void The_coupled_frequency_parameter_has_its_known_roots(double k, double expected) =>
        Assert.Equal(expected, Zalka.FrequencyParameter(k), 5e-5);

    [Fact]
    public void With_next_to_no_bending_stiffness_the_coupled_period_is_the_shear_beams()
    {
        var zalka = new Zalka(30, 10, 5e4);

        AssertWithin(zalka.ShearPeriodS(1e9), zalka.CoupledPeriodS(1e4, 1e9), 1e-3);
    }

    [Theory]
    [InlineData(1, 0.493)]
    [InlineData(5, 0.842)]
    [InlineData(10, 0.911)]
    [InlineData(25, 0.961)]
    [InlineData(50, 0.980)]
    public void The_lumped_mass_factor_is_that_of_Yoos_table_1(int storeys, double expected) =>
        Assert.Equal(expected, new Zalka(1, storeys, 1).LumpedMassFactor, 5e-4);

    [Theory]
    [InlineData(0.01533, 0.00096, 0.00513)]
    [InlineData(0.01533, 0.01147, 0.01259)]
    [InlineData(0.01583, 0.00096, 0.00527)]
    [InlineData(0.01533, 0.01094, 0.01221)]
    public void Weighting_Yoos_table_5_by_height_gives_table_6(double frameS, double wallS, double expectedS) =>
        Assert.Equal(expectedS, Zalka.HeightWeightedS(frameS, wallS, 0.29), 5e-6);

    [Fact]
    public void Zalkas_periods_of_a_uniform_wall_and_a_uniform_frame_are_near_their_eigenvalues()
    {
        static (double EigenvalueS, ContinuumPeriods Zalka) Both(Building building)
        {
            var model = BuildingModel.Of(building);
            return (model.Modes[0].PeriodS, ContinuumPeriods.Of(building, model, PlanDirection.X, StiffnessChange.None));
        }

        var (wall, frame) = (Both(Of(20, Wall(3))), Both(WhangFrame(20, 2)));

        AssertWithin(wall.EigenvalueS, wall.Zalka.WallBendingS.Value, 0.01);
        AssertWithin(frame.EigenvalueS, frame.Zalka.FrameShearS.Value, 0.04);
        Assert.Null(wall.Zalka.CoupledS);
    }

    [Theory]
    [InlineData(0.69, true)]
    [InlineData(0.71, false)]
    public void A_storey_with_under_seven_tenths_of_the_stiffness_above_is_soft(double ratio, bool isSoft)
    {
        var building = Of(3, Spring(ratio * 1e8) with { ToStorey = 1 }, Spring(1e8) with { FromStorey = 2 });

        var storeys = StoreyStiffness.Of(BuildingModel.Of(building));

        Assert.Equal(ratio, storeys[0].RatioToAbove.Value, 1e-9);
        Assert.Equal([isSoft, false, false], storeys.Select(storey => storey.IsSoft));
    }

    [Fact]
    public void The_period_of_a_bare_frame_goes_as_one_over_the_root_of_its_stiffness()
    {
        foreach (var row in PeriodSensitivity.Of(WhangFrame(4, 0.5), BuildingModel.Of(WhangFrame(4, 0.5))))
            Assert.Equal(row.Stiffness == "frame-shear" ? (1 / Math.Sqrt(1 + row.Change)) - 1 : 0, row.PeriodChange, 1e-9);
    }
}
