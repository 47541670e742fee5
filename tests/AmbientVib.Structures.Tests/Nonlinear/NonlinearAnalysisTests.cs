using AmbientVib.Structures.Demand;
using AmbientVib.Structures.Models;
using AmbientVib.Structures.Nonlinear;
using static AmbientVib.Structures.Tests.Models.Sample;

namespace AmbientVib.Structures.Tests.Nonlinear;

public class NonlinearAnalysisTests
{
    private static readonly Earthquake Maximum = new(SeismicInput.DefaultSpectrum, 1.5);
    private static readonly GroundMotion Record = SyntheticMotion.Matching(Maximum.ElasticG, 6, seed: 3);
    private static readonly Building Tower =
        JeonTower('A') with { StoreyMassKg = 120e3, Nonlinear = new() { AxialLoadRatio = 0.2 } };
    private static readonly RayleighDamping Damping = RayleighDamping.Between(2.3, 0.35, 0.025);

    [Fact]
    public void Before_any_yield_the_walls_are_the_linear_model()
    {
        var building = Of(
            9,
            Wall(6),
            Wall(4, 180) with { HeightM = 15 },
            Wall(5, 90),
            Wall(3) with { ToStorey = 4 },
            Wall(2) with { FromStorey = 5 });
        var linear = BuildingModel.Of(building).Modes.Where(mode => mode.Kind == ModeKind.X);

        Assert.All(
            linear.Zip(SystemOf(building).Elastic.Modes), pair => AssertWithin(pair.First.PeriodS, pair.Second.PeriodS, 1e-9));
    }

    [Fact]
    public void Below_yield_the_history_equals_modal_superposition()
    {
        var building = Tower with { Walls = [.. Tower.Walls.Select(wall => wall with { YieldMomentNm = 3e8 })] };
        var (system, model) = (SystemOf(building), BuildingModel.Of(building));
        var motion = Record.WithStepAtMost(0.0005);
        var modes = model.Modes.Select(
            mode => ModalResponse.Of(model, mode, PlanDirection.X, Math.Pow(mode.AngularFrequency, 2) / 9.80665)).ToArray();
        var oscillators = model.Modes.Select(mode => new Oscillator(mode.PeriodS, Damping.RatioAt(mode.PeriodS), motion))
            .ToArray();
        var peaksN = new double[25];
        foreach (var ground in motion.AccelerationsMPerS2.Skip(1))
        {
            var shearsN = new double[25];
            for (var mode = 0; mode < modes.Length; mode++)
            {
                oscillators[mode].Step(ground);
                for (var i = 0; i < shearsN.Length; i++)
                    shearsN[i] += modes[mode].ShearsN[i] * oscillators[mode].DisplacementM;
            }

            for (var i = 0; i < shearsN.Length; i++)
                peaksN[i] = Math.Max(peaksN[i], Math.Abs(shearsN[i]));
        }

        var history = NonlinearHistory.Run(system, Damping, Record, NonlinearHistory.StepS(system));

        Assert.All(history.BendingFactors.SelectMany(wall => wall), factor => Assert.Equal(1, factor));
        Assert.All(peaksN.Zip(history.Shears.StoreysN), pair => AssertWithin(pair.First, pair.Second, 0.01));
    }

    [Fact]
    public void Far_beyond_yield_energy_balances_and_halving_the_step_hardly_moves_the_peak_shears()
    {
        var system = SystemOf(Tower);
        var stepS = NonlinearHistory.StepS(system);

        var (whole, halved) =
            (NonlinearHistory.Run(system, Damping, Record, stepS), NonlinearHistory.Run(system, Damping, Record, stepS / 2));

        Assert.Null(whole.FailedAtS);
        Assert.True(whole.Ductilities[3].Max() > 2);
        Assert.InRange(whole.EnergyError, 0, 0.01);
        Assert.All(halved.Shears.StoreysN.Zip(whole.Shears.StoreysN), pair => AssertWithin(pair.First, pair.Second, 0.02));
    }

    [Fact]
    public void A_sudden_steady_load_drives_a_plastic_wall_as_far_as_its_work_can_pay_for()
    {
        // With the hinge at mid-height the strength is 1e5 N; three quarters of it give a ductility of 1/(2 (1 - 3/4)).
        var system = SystemOf(Of(1, Wall(2) with { YieldMomentNm = 1.5e5 }) with { Nonlinear = new() { HardeningRatio = 0 } });
        var yieldM = 1e5 / system.Elastic.FixedBaseStiffness[0, 0];

        var history = NonlinearHistory.Run(system, default, new("step", 0.5, [0.75, 0.75]), 1e-4);

        AssertWithin(2 * yieldM, history.RoofM, 1e-3);
        AssertWithin(1e5, history.Shears.BaseN, 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_pushover_reaches_the_strength_of_hinges_at_the_base_of_every_wall(int sense)
    {
        var system = SystemOf(Tower with { Nonlinear = Tower.Nonlinear with { HardeningRatio = 0 } });
        var hingesNm = Tower.Walls.Sum(wall => new FlexuralStrength(wall, 27e6, 400e6, 0.0025)
            .MomentNm(0.2 * 27e6 * Members.Section.Of(wall).AreaM2, isFlangeCompressed: sense < 0));
        var shape = system.Elastic.Modes[0].Vector;
        var leverM = system.Floors.Sum(floor => shape[floor.Storey - 1] * (floor.ElevationM - 1.4)) / shape.Sum();

        AssertWithin(sense * hingesNm / leverM, Pushover.To(system, sense * 7).Shears.BaseN, 0.01);
    }

    [Fact]
    public void With_given_yield_moments_the_mechanisms_strength_is_exact_and_an_inclined_wall_adds_its_component()
    {
        Wall[] walls = [Wall(6) with { YieldMomentNm = 8e6 }, Wall(4, 60) with { YieldMomentNm = 4e6 }];
        var system = SystemOf(Of(10, walls) with { Nonlinear = new() { HardeningRatio = 0 } });

        var shearsN = Pushover.To(system, 1).Shears.StoreysN;

        AssertWithin(8e6 + 2e6, StoreyM * (shearsN.Sum() - (shearsN[0] / 2)), 1e-4);
    }

    [Fact]
    public void A_step_that_does_not_converge_ends_the_history_and_says_when()
    {
        var system = SystemOf(Tower);

        Assert.InRange(NonlinearHistory.Run(system, Damping, Record, 0.01, mostIterations: 1).FailedAtS.Value, 0.01, 10);
        Assert.Contains(
            "did not converge", Assert.Throws<BuildingException>(() => Pushover.To(system, 1, mostIterations: 1)).Cause);
    }

    [Fact]
    public void A_frame_is_refused_by_name() =>
        Assert.Contains("frame 1 is a frame", Assert.Throws<BuildingException>(() => SystemOf(WhangFrame(5, 1))).Cause);

    [Fact]
    public void A_generated_record_follows_the_spectrum_and_its_seed()
    {
        var periodsS = ResponseSpectrum.Periods(0.07, 5, 31);

        var ratios = ResponseSpectrum.AccelerationsG(Record, periodsS)
            .Select((ownG, i) => ownG / Maximum.ElasticG(periodsS[i]))
            .ToList();

        Assert.Equal(1, ratios.Average(), 0.03);
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.75, 1.25));
        Assert.Equal(Record.AccelerationsMPerS2, SyntheticMotion.Matching(Maximum.ElasticG, 6, seed: 3).AccelerationsMPerS2);
    }

    [Fact]
    public void Records_are_scaled_whatever_their_unit_until_their_mean_is_nowhere_under_nine_tenths_of_the_target()
    {
        var hum = new GroundMotion("hum", 0.01, [.. Enumerable.Range(0, 1000).Select(i => Math.Sin(0.1 * i))]);

        var (alike, lifted) =
            (ScaledRecords.Of([Record, Record.Scaled(981)], Maximum.ElasticG, 2), ScaledRecords.Of([hum], Maximum.ElasticG, 2));

        AssertWithin(alike.Motions[0].PeakG, alike.Motions[1].PeakG, 1e-9);
        Assert.Equal(1.3 / Math.Sqrt(2), alike.Factors[0], 0.1);
        Assert.Equal(0.9, lifted.LowestRatio, 1e-9);
    }

    [Fact]
    public void A_pair_shares_one_factor_that_fits_its_SRSS()
    {
        var single = ScaledRecords.Of([Record], Maximum.ElasticG, 2);

        var pair = ScaledRecords.Of([Record with { Pair = "a" }, Record.Scaled(2) with { Pair = "a" }], Maximum.ElasticG, 2);

        Assert.All(pair.Factors, factor => AssertWithin(single.Factors[0] * Math.Sqrt(2.0 / 5), factor, 1e-9));
    }

    private static WallSystem SystemOf(Building building) => WallSystem.Of(building, BuildingModel.Of(building), PlanDirection.X);
}
