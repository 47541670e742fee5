using AmbientVib.TestSupport.SiteRecords;

namespace AmbientVib.Signals.Tests;

public class ChannelHealthTests
{
    private readonly double[] noise = new Synthetic(1, 2, 10_000).Noise(1);

    private static IReadOnlyList<string> WarningsOf(IEnumerable<double> samples) =>
        ChannelHealth.Findings(new Recording([new Channel("roof", 100, samples.ToArray())])).Messages();

    [Fact]
    public void A_sound_channel_has_no_warning() => Assert.Empty(WarningsOf(noise));

    [Fact]
    public void Samples_piled_at_a_limit_are_clipping() =>
        Assert.Contains("'roof': It clips", Assert.Single(WarningsOf(noise.Select(value => Math.Min(value, 2.5)))));

    [Fact]
    public void A_quiet_channel_of_a_few_counts_does_not_clip() =>
        Assert.Empty(WarningsOf(noise.Select(value => Math.Round(value / 2))));

    [Fact]
    public void A_constant_channel_is_dead() => Assert.Contains("dead", Assert.Single(WarningsOf(noise.Select(_ => 9.81))));
}
