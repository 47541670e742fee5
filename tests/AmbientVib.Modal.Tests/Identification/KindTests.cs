using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>
/// Earthquakes, sweeps and decays, through an oscillator on a moving base whose response is known in closed form.
/// </summary>
public class KindTests
{
    private static readonly Placement Ground = new() { Floor = 0 }, Roof = new() { Floor = 8 };

    private readonly Synthetic s = new(5, RateHz, 81.92);

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.15)]
    public void An_earthquake_gives_the_mode_and_not_the_grounds_taller_peak_however_damped_the_mode(double dampingRatio)
    {
        var ground = Quake();

        var result =
            Identify(Along(Axis.X, ground, "ground", Ground), Along(Axis.X, Through(ground, 3, dampingRatio), "roof", Roof));

        var fundamental = Assert.Single(result.Fundamentals);
        Assert.Equal((RecordKind.Earthquake, Confidence.Sure), (result.Kind, fundamental.Confidence));
        Assert.Equal(3, fundamental.Mode.FrequencyHz, 2 * fundamental.Mode.FrequencySdHz);
        AssertNear(3, fundamental.Mode.RelativeToBase.FrequencyHz);
        AssertNear(dampingRatio, fundamental.Mode.DampingRatio, 0.05);
        Assert.Contains(result.Rejected, peak => peak.Finding.Code == "peak-base-motion" && Math.Abs(peak.FrequencyHz - 1) < 0.1);
    }

    [Fact]
    public void The_roof_alone_is_never_sure_in_an_earthquake() =>
        Assert.Equal("doubt-no-input", Identify(Along(Axis.X, Through(Quake(), 3, 0.02))).Fundamentals[0].Doubt.Code);

    [Fact]
    public void A_building_on_a_soil_spring_has_its_fixed_base_period_relative_to_the_base_and_a_longer_one_as_a_whole()
    {
        // Two springs in a row carry one mass: 1 / f^2 = 1 / 3^2 + 1 / 6^2, and the soil takes a fifth of the deflection.
        const double FixedHz = 3, SoilShare = 0.2;
        var systemHz = FixedHz * Math.Sqrt(1 - SoilShare);
        var steady = new Synthetic(6, RateHz, 655.36);
        var freeField = steady.Noise(1);
        var roof = Through(freeField, systemHz, 0.02);
        var foundation = steady.Mix((1 - SoilShare, freeField), (SoilShare, roof));

        var mode =
            Identify(Along(Axis.X, foundation, "base", Ground), Along(Axis.X, roof, "roof", Roof)).FundamentalAlong(Axis.X);

        AssertNear(systemHz, mode.FrequencyHz);
        AssertNear(FixedHz, mode.RelativeToBase.FrequencyHz);
    }

    [Fact]
    public void A_shakers_sweep_is_forced_and_gives_the_mode()
    {
        // From 1 to 6 Hz.
        double[] sweep =
            [.. Enumerable.Range(0, s.Count).Select(i => i / RateHz).Select(t => double.SinPi(2 * t * (1 + (2.5 * t / 81.92))))];

        var result = Identify(Along(Axis.X, s.Mix((0.001, s.Noise(1)), (1, Through(sweep, 3, 0.02)))));

        Assert.Equal(RecordKind.Forced, result.Kind);
        AssertNear(3, result.FundamentalAlong(Axis.X).FrequencyHz);
    }

    [Fact]
    public void The_kind_can_be_overruled()
    {
        var recording = new Recording([Along(Axis.X, Through(Quake(), 3, 0.02))]);

        Assert.Equal(RecordKind.Ambient, ModalAnalysis.Identify(recording, new() { Kind = RecordKind.Ambient }).Kind);
    }

    [Fact]
    public void A_blow_in_a_short_ambient_record_is_no_earthquake()
    {
        var samples = s.Mix((1, s.Noise(1)), (10, s.Mode(3, 0.02)));
        samples[2000] += 1e4;

        Assert.Equal(RecordKind.Ambient, Identify(Along(Axis.X, samples)).Kind);
    }

    private static double[] Through(double[] ground, double hz, double dampingRatio) =>
        [.. ground.Zip(RelativeMotion(ground, hz, dampingRatio), (own, relative) => own + relative)];

    /// <summary>Twenty seconds of shaking on a soil that resonates at 1 Hz.</summary>
    private double[] Quake() => [.. s.Mix((1, s.Noise(1)), (10, s.Mode(1, 0.05, 1)))
        .Select((value, i) => value * (0.001 + Math.Exp(-Math.Pow(((i / RateHz) - 30) / 9, 2))))];
}
