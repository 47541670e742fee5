using AmbientVib.Acquisition.Checks;
using AmbientVib.Acquisition.Sessions;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.Simulation;
using AmbientVib.Simulation.Buildings;
using AmbientVib.Simulation.Checks;

namespace AmbientVib.Acquisition.Tests.Checks;

/// <summary>The whole procedure, through simulated crew, building, chip, firmware and recorder, in accelerated time.</summary>
public class GuidedCheckTests
{
    private static readonly VirtualMode X = DemoTower.Structure.Fundamental(VirtualModeKind.X);
    private static readonly VirtualMode Y = DemoTower.Structure.Fundamental(VirtualModeKind.Y);

    [Fact]
    public void It_listens_picks_the_directions_fundamental_calls_each_phase_in_turn_and_confirms()
    {
        var (state, phases) = Run(new() { Direction = Axis.Y }, people: 20);

        Assert.Equal(Enum.GetValues<CheckPhase>().Except([CheckPhase.Judging]), phases);
        Assert.Equal((ResonanceVerdict.Confirmed, Axis.Y), (state.Result.Verdict, state.Result.Direction));
        Assert.Equal(1, state.Result.Decay.FrequencyHz / Y.FrequencyHz, 0.01);
        Assert.Equal(1, state.Result.Decay.DampingRatio / Y.DampingRatio, 0.2);
    }

    [Fact]
    public void After_an_off_beat_it_tries_again_at_the_frequency_of_the_ring_down()
    {
        var (state, _) = Run(new() { Direction = Axis.X, FrequencyHz = 0.88 * X.FrequencyHz }, people: 100);

        Assert.Equal((2, ResonanceVerdict.Confirmed), (state.Try, state.Result.Verdict));
        Assert.Equal(1, state.Plan.FrequencyHz / X.FrequencyHz, 0.02);
    }

    [Fact]
    public void With_no_crew_it_gives_up_after_its_tries()
    {
        var (state, _) = Run(new() { FrequencyHz = X.FrequencyHz, MostTries = 2 }, people: 0);

        Assert.Equal((2, ResonanceVerdict.Inconclusive), (state.Try, state.Result.Verdict));
    }

    [Fact]
    public void A_crew_that_pushes_unbidden_while_it_listens_is_judged_too()
    {
        var (state, _) = Run(new(), people: 20, BeatPlan.For(X.FrequencyHz, X.DampingRatio, Axis.X, 0).StartingAt(45));

        Assert.Equal(ResonanceVerdict.Confirmed, state.Result.Verdict);
        Assert.Equal(1, state.Result.Decay.FrequencyHz / X.FrequencyHz, 0.01);
    }

    [Theory]
    [InlineData(2.4, 2.4)]
    [InlineData(4, 2)]
    [InlineData(6, 2)]
    public void A_quick_mode_is_pushed_at_every_second_or_third_swing(double frequencyHz, double beatHz) =>
        Assert.Equal(beatHz, BeatPlan.For(frequencyHz, 0.02, null, 0).BeatHz);

    /// <param name="unbidden">What the crew does instead of following the calls.</param>
    private static (CheckState State, List<CheckPhase> Phases) Run(
        GuidedCheckSettings settings, int people, BeatPlan unbidden = null)
    {
        using var folder = new TempFolder();
        var site = new SimulatedSite(startUtc: new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero));
        var tower = new VirtualBuilding(DemoTower.Structure, seed: 1);
        var crew = new VirtualCrew(tower, seed: 2, people);
        if (unbidden is not null)
            crew.Repeat(unbidden);
        using var session = new RecordingSession([site.AddNode(tower, DemoTower.RoofMount)], site);
        var check = new GuidedCheck(
            session.SoFar, settings with { WaitsForAnalysis = true })
        { OnPlan = unbidden is null ? crew.Follow : null };
        var phases = new List<CheckPhase>();
        session.Record(folder.PathOf("check.mseed"), new()
        {
            DurationS = 1200,
            StopWhen = status =>
            {
                var isOver = check.Advance(status.ElapsedS);
                phases.Add(check.State.PhaseAt(status.ElapsedS));
                return isOver;
            },
        });
        return (check.State, [.. phases.Distinct()]);
    }
}
