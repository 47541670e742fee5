using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Modal.Tests.Resonance;

public class CheckedModesTests
{
    [Theory]
    [InlineData(1.2, true)]
    [InlineData(0.96, false)]
    public void A_try_is_left_out_of_the_identification_and_its_verdict_goes_with_the_mode(double beatHz, bool isConfirmed)
    {
        var building = Building();
        var stopS = building.Push(200, beatHz, 60, forceG: isConfirmed ? 100e-6 : 1000e-6, timingSd: 0.03, driftSd: 0.02);

        var (modal, checks) = CheckedModes.Of(building.Record(500), new());

        var x = modal.Fundamentals.Single(each => each.Direction == Axis.X).Mode;
        Assert.Equal(1.2, x.FrequencyHz, 0.012);
        Assert.Equal(isConfirmed ? ResonanceVerdict.Confirmed : ResonanceVerdict.NotConfirmed, ModeCheck.For(x, checks).Verdict);
        Assert.Null(ModeCheck.For(modal.Fundamentals.Single(each => each.Direction == Axis.Y).Mode, checks));
        Assert.Contains(modal.LeftOut, stretch =>
            stretch.Reason == CheckedModes.LeftOutReason && stretch.Range.StartS < 200 && stretch.Range.EndS > stopS);
    }

    [Fact]
    public void An_off_beat_is_not_the_fundamental_even_of_a_record_with_no_quiet()
    {
        var building = Building();
        var stopS = building.Push(0, 1.05, 60, forceG: 1000e-6, timingSd: 0.03);

        var (modal, checks) = CheckedModes.Of(building.Record(stopS + 20), new());

        Assert.DoesNotContain(modal.Modes, mode => mode.FrequencyHz < 1.15);
        Assert.Equal(1.2, Assert.Single(checks).Result.Decay.FrequencyHz, 0.012);
    }

    [Fact]
    public void A_ring_down_below_the_fundamental_puts_it_in_doubt()
    {
        var building = Building();
        building.Modes.Add(new(3.9, 0.015, 80e-6, 0, 1, 0, 0));
        building.Push(200, 1.2, 60, forceG: 100e-6, timingSd: 0.03);

        var (modal, _) = CheckedModes.Of(building.Record(500), new() { Band = new(3, 10) });

        Assert.Equal("check-decay-without-mode", modal.Fundamentals.Single(each => each.Direction == Axis.X).Doubt.Code);
    }

    [Fact]
    public void A_gusty_record_holds_no_tries()
    {
        var building = Building();
        building.Wind = timeS => 1 + (6 * Math.Pow(Math.Sin(timeS / 40), 8));

        Assert.Empty(TrySearch.Anywhere(building.Record(900)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_force_at_a_mode_is_a_check_only_where_its_strength_is_held(bool isHeld)
    {
        // A passing source's waves fall off with its distance, which is least at 225 s.
        var building = Building();
        building.Forces.Add(timeS => 200e-6 * Math.Sin(Math.Tau * 1.2 * timeS)
            * (timeS is < 200 or > 250 ? 0 : isHeld ? 1 : 1 / (1 + Math.Pow((timeS - 225) / 10, 2))));

        Assert.Equal(isHeld ? 1 : 0, CheckedModes.Of(building.Record(500), new()).Checks.Count);
    }

    [Fact]
    public void A_machine_that_ran_from_the_start_and_stops_is_left_out_but_is_no_check()
    {
        var building = Building();
        building.Push(0, 1.2, 120, forceG: 100e-6);
        var whole = building.Record(500);
        Recording late = new([.. whole.Channels.Select(channel =>
            new Channel(channel.Name, channel.RateHz, channel.Segments[0].Samples[2000..].ToArray()))]);

        var (modal, checks) = CheckedModes.Of(late, new());

        Assert.Empty(checks);
        Assert.Contains(modal.LeftOut, stretch => stretch.Reason == CheckedModes.LeftOutReason);
    }

    [Fact]
    public void A_machine_near_a_mode_is_amplified_as_an_oscillator_is_and_a_far_one_is_no_risk()
    {
        var mode = new Mode
        {
            FrequencyHz = 2,
            FrequencySdHz = 0,
            DampingRatio = 0.05,
            DampingRatioSd = 0,
            Shape = [1],
            SignalToNoise = 9
        };
        var modal = new ModalResult
        {
            Channels = [],
            Method = IdentificationMethod.Combined,
            Band = new(0.1, 25),
            UsedDurationS = 600,
            Modes = [mode],
            Fundamentals = [],
            Tones = [new(2), new(7)],
        };

        var risks = MachineRisk.Of(modal, [1.8, 3]);

        // 1 / sqrt((1 - 0.81)^2 + 0.09^2), and 1 / (2 x 0.05).
        Assert.Equal([(1.8, false, 4.76), (2, true, 10)],
            risks.Select(risk => (risk.MachineHz, risk.IsTone, Math.Round(risk.Amplification, 2))));
        Assert.Contains("outside the band", MachineRisk.Findings(modal, [1450]).Messages()[^1]);
    }

    private static PushedBuilding Building() => new(seed: 2)
    {
        RateHz = 50,
        Modes = { new(1.2, 0.015, 80e-6, 1, 1, 0, 0), new(1.5, 0.015, 80e-6, 0, 0, 1, 0) },
    };
}
