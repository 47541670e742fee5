namespace AmbientVib.Cli.Tests.Checks;

/// <summary>Other people's records, in none of which anybody kept a beat.</summary>
public class MeasuredDecayTests
{
    /// <summary>The values and tolerances of frequency are those listed beside the files; damping is to a fifth.</summary>
    [TheoryNeeding(Needs.SharedData)]
    [InlineData("hard-files/free-decay.csv", "1", 1.1, 0.01, 0.002)]
    [InlineData("hard-files/free-decay.csv", "6.9", 6.9, 0.01, 0.001)]
    [InlineData("structures/invh-decay.csv", "8.3", 8.34, 0.02, 0.0125)]
    [InlineData("structures/korea-cable.csv", "5.6", 5.617, 0.01, 0.002)]
    public async Task A_plain_free_decay_is_measured_and_not_called_confirmed(
        string file, string asked, double frequencyHz, double tolerance, double dampingRatio)
    {
        var run = await ToolRun.Of("resonance", Repository.SharedData(file), "--frequency", asked, "--json");

        Assert.Equal(1, run.ExitStatus);
        Assert.Equal(1, run.Json.GetProperty("decayFrequencyHz").GetDouble() / frequencyHz, tolerance);
        Assert.Equal(1, run.Json.GetProperty("dampingRatio").GetDouble() / dampingRatio, 0.2);
    }

    [TheoryNeeding(Needs.SharedData)]
    [InlineData("ground-noise/site08.mseed")]
    [InlineData("houses/kyoto-s-ns.csv")]
    [InlineData("structures/bishop-office-roof.csv")]
    [InlineData("structures/korea-cable.csv")]
    public async Task Traffic_an_earthquake_or_a_pluck_is_no_resonance_check(string file)
    {
        var run = await ToolRun.Of("analyze", Repository.SharedData(file), "--json");

        Assert.Empty(run.Json.GetProperty("checks").EnumerateArray());
    }
}
