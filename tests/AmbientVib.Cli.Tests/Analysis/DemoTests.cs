using AmbientVib.Formats.Buildings;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Structures.Models;

namespace AmbientVib.Cli.Tests.Analysis;

public class DemoTests
{
    [Fact]
    public async Task The_demo_finds_the_periods_that_its_tower_was_built_with_and_says_where_the_report_is()
    {
        using var folder = new TempFolder();

        var run = await ToolRun.Of("demo", "--out", folder.PathOf("new"), "--json");

        Assert.Equal(0, run.ExitStatus);
        var found = run.Json.Items("fundamentals").ToDictionary(each => each.Text("direction"), each => each.Number("periodS"));
        Assert.Equal(1, found["x"] / DemoTower.Structure.Fundamental(VirtualModeKind.X).PeriodS, 0.01);
        Assert.Equal(1, found["y"] / DemoTower.Structure.Fundamental(VirtualModeKind.Y).PeriodS, 0.01);
        Assert.Contains("true periods", File.ReadAllText(run.Json.Text("report")));
        Assert.All(
            ModelPeriod.Of(BuildingFile.Read(run.Json.Text("buildingFile"))).Zip([found["x"], found["y"]]),
            pair => Assert.Equal(1, pair.First.PeriodS.Value / pair.Second, 0.05));
    }
}
