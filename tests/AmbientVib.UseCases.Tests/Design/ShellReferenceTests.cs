using AmbientVib.Formats.Buildings;
using AmbientVib.Structures;
using AmbientVib.Structures.Models;

namespace AmbientVib.UseCases.Tests.Design;

/// <summary>The wall buildings of the shared data, and the periods that a separate shell program gave them.</summary>
public class ShellReferenceTests
{
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("box", true, 1.519, 1.519, 0.557, 0.03)]
    [InlineData("channel", true, 1.405, 0.580, 0.387, 0.03)]
    [InlineData("apartment", false, 1.911, 0.855, 0.607, 0.03)]
    [InlineData("apartment", true, 0.840, 0.708, 0.506, 0.1)]
    [InlineData("piloti-wall-at-9", true, 0.102, 0.195, 0.165, 0.1)]
    [InlineData("piloti-wall-at-7", true, 0.101, 0.195, 0.164, 0.1)]
    [InlineData("transfer", true, 2.116, 1.630, 1.255, 0.1)]
    public void The_first_periods_agree(string name, bool keepsSlab, double xS, double yS, double torsionS, double tolerance)
    {
        var model = BuildingModel.Of(keepsSlab ? Read(name) : Read(name) with { SlabThicknessM = null });

        Assert.Equal(xS, model.Fundamental(PlanDirection.X).PeriodS, tolerance * xS);
        Assert.Equal(yS, model.Fundamental(PlanDirection.Y).PeriodS, tolerance * yS);
        Assert.Equal(torsionS, model.Modes.First(mode => mode.Kind == ModeKind.Torsion).PeriodS, tolerance * torsionS);
    }

    [FactNeeding(Needs.SharedData)]
    public void The_apartments_second_sway_agrees_and_its_walls_apart_keep_their_released_period()
    {
        var apartment = Read("apartment");

        Assert.Equal(
            0.232, BuildingModel.Of(apartment).Modes.Where(mode => mode.Kind == ModeKind.X).ElementAt(1).PeriodS, 0.0232);
        Assert.Equal(2.575, BuildingModel.Of(apartment with { KeepsMembersApart = true }).Modes[0].PeriodS, 5e-4);
    }

    [FactNeeding(Needs.SharedData)]
    public void A_sway_that_is_split_with_torsion_is_reported_and_can_still_be_matched_to_a_measurement()
    {
        var piloti = Read("piloti-wall-at-9");
        var model = BuildingModel.Of(piloti);

        var scaled = Calibration.Of(model, new Dictionary<PlanDirection, double> { [PlanDirection.X] = 0.15 }).Model;

        Assert.Contains(ModelNotes.Findings(piloti, model), finding => finding.Code == "sway-split");
        Assert.Equal(0.15, scaled.Fundamental(PlanDirection.X).PeriodS, 1e-4);
    }

    private static Building Read(string name) => BuildingFile.Read(Repository.SharedData($"walls/{name}.toml"));
}
