using AmbientVib.Signals;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>Forces that gust, that drive several modes at once, or that drive one mode far harder than its neighbour.</summary>
public class ExcitationTests
{
    [Fact]
    public void Strong_gusts_cost_little_precision_and_add_no_peak()
    {
        const double Hz = 1, DampingRatio = 0.02, DurationS = 1200;
        var results = Enumerable.Range(0, 30).AsParallel().Select(seed =>
        {
            var s = new Synthetic(seed, RateHz, DurationS);
            var gusts = s.Gusts(logSd: 0.8);
            return Identify(Along(null, s.Mix(
                (1, s.Noise(1)), (30, s.Mode(Hz, DampingRatio, 1, gusts)), (30, s.Mode(6, DampingRatio, 1, gusts)))));
        }).ToList();

        // Au (2014) gives the limit. A plain spectrum of such gusts has about four times its variance, and so twice its error.
        var limit = Math.Sqrt(DampingRatio / (2 * Math.PI * Hz * DurationS));
        var rms = Math.Sqrt(results.Average(result => Math.Pow((result.FundamentalAlong(null).FrequencyHz / Hz) - 1, 2)));
        Assert.InRange(rms / limit, 0, 1.5);
        Assert.All(results, result => Assert.Equal((2, 0), (result.Modes.Count, result.Tones.Count)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Close_modes_under_a_partly_common_force_stay_two_and_keep_their_frequencies(int seed)
    {
        var s = new Synthetic(seed, RateHz, 1200);
        var perRootHz = 1 / Math.Sqrt(RateHz / 2);
        var common = s.Noise(perRootHz);
        double[] Driven(double hz) => s.Mode(hz, 0.02, 1, force: s.Mix((0.8, common), (0.6, s.Noise(perRootHz))));

        var result = IdentifyInPlan(s, (Driven(4), 15, 20), (Driven(4.14), 105, 20));

        Assert.Equal(2, result.Modes.Count);
        AssertNear(4, result.FundamentalAlong(Axis.X).FrequencyHz, 0.004);
        AssertNear(4.14, result.FundamentalAlong(Axis.Y).FrequencyHz, 0.004);
        Assert.Equal(15, result.Modes[0].PlanAngleDeg.Value, 5.0);
    }

    [Fact]
    public void A_fundamental_on_the_skirt_of_a_far_taller_torsion_mode_is_found()
    {
        var s = new Synthetic(4, RateHz, 1200);

        // The torsion's skirt there is as high as the fundamental's peak, and climbs on past it.
        var result = IdentifyInPlan(
            s, (s.Mode(2.2, 0.01), 90, 15), (s.Mode(2.6, 0.016), 0, 3.2),
            (s.Mode(3.25, 0.047), -10, 18), (s.Mode(9.2, 0.012), 0, 4));

        AssertNear(2.6, result.FundamentalAlong(Axis.X).FrequencyHz);
    }
}
