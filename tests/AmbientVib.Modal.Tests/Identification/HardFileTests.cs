using AmbientVib.Formats;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

/// <summary>The identification rows of the shared hard files, with the results that their README gives.</summary>
public class HardFileTests
{
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("regular-dropouts.csv")]
    [InlineData("regular-dropouts-control.csv")]
    public void One_row_in_fifty_missing_leaves_the_one_mode(string file) =>
        AssertNear(2.005, Assert.Single(Of(file).Modes).FrequencyHz, 0.002);

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("one-gappy-channel.csv", "channel-gaps", "floor6")]
    [InlineData("one-spiky-channel.csv", "channel-spikes", "floor3")]
    public void A_bad_channel_is_named_and_costs_no_mode(string file, string code, string channel)
    {
        var result = Of(file);

        Assert.Equal([0.8, 2.6], result.Modes.Select(mode => Math.Round(mode.FrequencyHz, 2)));
        Assert.Same(result.Modes[0], Assert.Single(result.Fundamentals).Mode);
        Assert.Contains(channel, Assert.Single(result.Findings, finding => finding.Code == code).Subject);
    }

    [FactNeeding(Needs.SharedData)]
    public void A_lightly_damped_free_decay_is_three_modes_and_no_machine()
    {
        var result = Of("free-decay.csv");

        Assert.Equal([1.1, 4.2, 6.9], result.Modes.Select(mode => Math.Round(mode.FrequencyHz, 1)));
        AssertNear(0.002, result.Modes[0].DampingRatio, 0.02);
        AssertNear(0.001, result.Modes[2].DampingRatio, 0.02);
        Assert.Empty(result.Tones);
    }

    [FactNeeding(Needs.SharedData)]
    public void A_clear_peak_above_the_band_is_named()
    {
        var reason = Of("mode-at-31hz.csv").NoFundamental;

        Assert.Equal("peak-above-band", reason.Code);
        AssertNear(31, (double)reason.Values["peakHz"], 0.02);
    }

    private static ModalResult Of(string file) =>
        ModalAnalysis.Identify(RecordingReader.Read([Repository.SharedData($"hard-files/{file}")]));
}
