using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.TestSupport.Pushes;

namespace AmbientVib.Modal.Tests.Resonance;

/// <summary>The first seeds of the benchmark's cases, and single tries whose answer is known in closed form.</summary>
public class ResonanceCheckTests
{
    private const int Seeds = 5;

    [Theory]
    [InlineData(PushKind.OnBeat)]
    [InlineData(PushKind.NoQuietPart)]
    [InlineData(PushKind.TailingOff)]
    [InlineData(PushKind.CloseMode)]
    [InlineData(PushKind.CloseModeInOneChannel)]
    [InlineData(PushKind.BesideAMachine)]
    [InlineData(PushKind.BlowsAndAGap)]
    public void A_push_on_the_beat_is_confirmed_with_frequency_within_1_and_damping_within_20_per_cent(PushKind kind) =>
        ForEachSeed(kind, (truth, result) =>
        {
            Assert.Equal(ResonanceVerdict.Confirmed, result.Verdict);
            Assert.Equal(1, result.Decay.FrequencyHz / truth.FrequencyHz, 0.01);
            Assert.Equal(1, result.Decay.DampingRatio / truth.DampingRatio, 0.2);
            Assert.Equal(1, result.Lead.Try.BeatHz.Value / truth.BeatHz, 0.01);
        });

    [Theory]
    [InlineData(PushKind.WrongFrequency)]
    [InlineData(PushKind.WrongBeat)]
    [InlineData(PushKind.FarFrequency)]
    public void An_off_beat_is_not_confirmed_and_its_ring_down_names_the_mode(PushKind kind) =>
        ForEachSeed(kind, (truth, result) =>
        {
            Assert.Equal(ResonanceVerdict.NotConfirmed, result.Verdict);
            Assert.Equal(1, result.Decay.FrequencyHz / truth.FrequencyHz, 0.02);
        });

    [Theory]
    [InlineData(PushKind.TooWeak)]
    [InlineData(PushKind.NobodyPushes)]
    public void Without_a_push_that_stands_out_the_check_is_inconclusive_and_says_what_to_do(PushKind kind) =>
        ForEachSeed(kind, (_, result) =>
        {
            Assert.Equal(ResonanceVerdict.Inconclusive, result.Verdict);
            Assert.NotNull(result.Lead.Advice);
            Assert.False(result.Lead.Try.IsFreeDecay);
        });

    [Theory]
    [InlineData(PushKind.Gusts)]
    [InlineData(PushKind.Blows)]
    [InlineData(PushKind.MachineRuns)]
    [InlineData(PushKind.MachineStarts)]
    [InlineData(PushKind.MachineStops)]
    [InlineData(PushKind.MachineCoasts)]
    public void Wind_blows_and_machines_confirm_nothing(PushKind kind) =>
        ForEachSeed(kind, (_, result) => Assert.NotEqual(ResonanceVerdict.Confirmed, result.Verdict));

    [Fact]
    public void Three_tries_are_found_and_pooled_into_a_sharper_damping() =>
        ForEachSeed(PushKind.ThreeTries, (truth, result) =>
        {
            Assert.Equal(3, result.Tries.Count(one => one.Verdict == ResonanceVerdict.Confirmed));
            Assert.Equal(1, result.Decay.DampingRatio / truth.DampingRatio, 0.2);
        });

    [Fact]
    public void The_amplitude_at_resonance_is_the_force_over_twice_the_damping()
    {
        var building = Building(new(2, 0.02, 50e-6, 1, 1));
        var stopS = building.Push(300, 2, 80, forceG: 100e-6);

        var one = ResonanceCheck.Run(building.Record(stopS + 60), 2).Lead.Try;

        const double AmplitudeG = 100e-6 / (2 * 0.02);
        Assert.Equal(1, one.Amplitude / (AmplitudeG * 9.80665), 0.06);
        Assert.Equal(1, one.Amplification / (AmplitudeG / (50e-6 * Math.Sqrt(2))), 0.3);
        Assert.Equal(300, one.Pushed.StartS, 1.5);
        Assert.Equal(stopS, one.Pushed.EndS, 1.0);
        Assert.Equal(Axis.X, one.Direction);
    }

    [Fact]
    public void A_building_that_softens_shows_it_in_the_stages_of_its_ring_down()
    {
        var building = Building(new(1.5, 0.01, 10e-6, 1, 1) { Softening = 0.02, SoftAtG = 5e-3 });
        var stopS = building.Push(40, 1.475, 90, forceG: 120e-6);

        var result = ResonanceCheck.Run(building.Record(stopS + 80), 1.5);

        Assert.Equal(ResonanceVerdict.Confirmed, result.Verdict);
        Assert.True(result.Decay.Stages.Count >= 3);

        // The faintest stage lies near the noise, where the softening has all but gone.
        foreach (var stage in result.Decay.Stages.SkipLast(1))
        {
            var softer = 0.02 * stage.Amplitude / 9.80665 / 5e-3;
            Assert.Equal(1.5 * (1 - softer), stage.FrequencyHz, 0.005);
            Assert.Equal(0.01 * (1 + (10 * softer)), stage.DampingRatio, 0.002);
        }
    }

    [Fact]
    public void A_record_that_ends_during_the_push_is_inconclusive()
    {
        var building = Building(new(1, 0.02, 30e-6, 1, 1));
        building.Push(40, 1, 100, forceG: 100e-6);

        var result = ResonanceCheck.Run(building.Record(90), 1);

        Assert.Equal(ResonanceVerdict.Inconclusive, result.Verdict);
        Assert.Null(result.Decay);
    }

    [Fact]
    public void Raw_counts_from_a_channel_of_unknown_direction_give_the_same_verdict()
    {
        var building = Building(new(12, 0.02, 30e-6, 1, 1));
        var stopS = building.Push(20, 12, 120, forceG: 200e-6);
        double[] counts =
            [.. building.Record(stopS + 20).Channels[0].Segments[0].Samples.ToArray().Select(g => Math.Round(256_000 * g))];

        var result = ResonanceCheck.Run(new([new Channel("ch1", building.RateHz, counts)]), 12);

        Assert.Equal((ResonanceVerdict.Confirmed, null), (result.Verdict, result.Direction));
        Assert.Equal(12, result.Decay.FrequencyHz, 0.12);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.03)]
    public void Each_blow_gives_a_free_decay_that_is_measured_and_confirms_nothing(double dampingRatio)
    {
        var building = Building(new(3, dampingRatio, 20e-6, 1, 1));
        double[] blowsS = [20, 100, 180];
        building.Forces.Add(timeS => blowsS.Any(blowS => timeS >= blowS && timeS < blowS + 0.05) ? 0.01 : 0);

        var result = ResonanceCheck.Run(building.Record(260), 3);

        Assert.Equal(ResonanceVerdict.Inconclusive, result.Verdict);
        Assert.Equal(blowsS, result.Tries.Select(one => one.Try.RingDown.Range.StartS),
            (blowS, startS) => Math.Abs(blowS - startS) < 2);
        Assert.Equal(3, result.Decay.FrequencyHz, 0.01);
        Assert.Equal(1, result.Decay.DampingRatio / dampingRatio, 0.1);
    }

    private static PushedBuilding Building(SwayMode mode) => new(seed: 1) { Modes = { mode } };

    private static void ForEachSeed(PushKind kind, Action<PushCase, ResonanceResult> check) =>
        Assert.All(Enumerable.Range(0, Seeds), seed =>
        {
            var truth = PushCase.Of(kind, seed);
            check(truth, ResonanceCheck.Run(truth.Recording, truth.AskedHz));
        });
}
