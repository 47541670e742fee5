using AmbientVib.Structures;
using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.UseCases.Design;

namespace AmbientVib.UseCases.Tests.Design;

public class ExampleTests
{
    [Fact]
    public void The_piloti_house_has_Yoos_code_period_and_a_soft_first_storey()
    {
        var result = ModelResult.Of(Example("piloti-house"), Measurement.None);

        Assert.Equal(0.286, result.CodePeriodS(PlanDirection.X), 5e-4);
        Assert.Equal([1, 1], result.Storeys.Where(storey => storey.IsSoft).Select(storey => storey.Storey));
        Assert.All(result.Continuum, periods => Assert.Equal(0.29, periods.FrameShareOfHeight.Value, 0.005));
        Assert.Contains(
            result.Findings.Messages(), warning => warning.StartsWith("Storey 1 is soft along y", StringComparison.Ordinal));
    }

    [Fact]
    public void The_frames_stiffness_moves_the_piloti_period_more_than_the_walls_does()
    {
        var cases = ModelResult.Of(Example("piloti-house"), Measurement.None)
            .Sensitivities.GroupBy(row => (row.Direction, row.Change))
            .ToList();

        Assert.Equal(8, cases.Count);
        Assert.All(cases, rows => Assert.Equal("frame-shear", rows.MaxBy(row => Math.Abs(row.PeriodChange)).Stiffness));
        Assert.All(
            cases, rows => Assert.Equal("frame-shear", rows.MaxBy(row => Math.Abs(row.HeightWeightedChange.Value)).Stiffness));
        Assert.All(cases.SelectMany(rows => rows), row => Assert.True(row.PeriodChange * row.Change < 0));
    }

    [Fact]
    public void The_masonry_houses_first_storey_shares_a_force_as_in_Kims_table_5()
    {
        var house = Example("masonry-house").Building;
        var walls = house.Walls.Select(wall => wall with { ToStorey = 1 });
        var storey = house with { HeightM = 3.6, Storeys = 1, UpperWalls = [], Walls = [.. walls] };

        var shares = MemberShares.Of(storey, BuildingModel.Of(storey), PlanDirection.X, [11.77]);

        // The paper's eccentricity is not yet amplified there, and acts with the inherent one.
        var shears = shares.Shears.Select(shear =>
            shear.DirectN + shear.TorsionN + Math.CopySign(shear.AccidentalN / shares.Amplifications[0], shear.TorsionN));
        Assert.All(shears.Zip([1.67, 2.29, 3.10, 2.39, 0.40, 1.73, 0.18]), pair => Assert.Equal(pair.Second, pair.First, 0.1));
    }

    [Fact]
    public void The_moment_frames_ratio_is_read_from_its_members_and_Whangs_rule_is_the_closest()
    {
        var demand = DemandResult.Of(new(Example("moment-frame"))).Directions.Single();

        Assert.Equal(0.125, demand.BeamColumnRatio, 1e-12);
        Assert.Equal(1, demand.Governing.PeriodS, 0.005);
        Assert.Equal("whang", demand.Distributions.MinBy(forces => Math.Abs(forces.SrssError)).Rule);
    }

    [Fact]
    public void Jeon_and_Parks_combination_is_within_a_tenth_of_the_towers_histories()
    {
        var result = NonlinearResult.Of(new(new(Example("wall-tower"))));

        Assert.Equal(1, result.Combination.Shears.BaseN / result.HistoryShears.BaseN, 0.1);
    }

    private static BuildingSource Example(string name) => BuildingSource.Read(Repository.File($"examples/{name}.toml"));
}
