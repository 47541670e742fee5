using AmbientVib.Formats.Tables;
using AmbientVib.Modal.Resonance;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Reports.Checks;

/// <summary>Resonance checks and machines, as tables.</summary>
internal static class CheckTables
{
    private const string Damping = "0.00%";
    private const string Times = "0.0";

    public static ResultTable Tries(ResonanceResult result) => new TableOf<(int Index, TryVerdict Item)>("tries", "Tries")
        .Number("try", "Try", Shown.Whole, row => row.Index + 1)
        .Number("start_s", "From (s)", Shown.Whole, row => row.Item.Try.Pushed.StartS)
        .Number("stop_s", "To (s)", Shown.Whole, row => row.Item.Try.Pushed.EndS)
        .Number("beat_hz", "Beat (Hz)", Shown.Hertz, row => row.Item.Try.BeatHz)
        .Number("amplification", "Times ambient", Times, row => row.Item.Try.Amplification)
        .Number("decay_frequency_hz", "Decay (Hz)", Shown.Hertz, row => row.Item.Try.RingDown?.FrequencyHz)
        .Number("damping_ratio", "Damping", Damping, row => row.Item.Try.RingDown?.DampingRatio)
        .Text("verdict", "Verdict", row => row.Item.Verdict.Word())
        .With(result.PushedTries.Index());

    public static ResultTable Stages(ResonanceResult result)
    {
        var (symbol, perSi) = ResonanceWords.AmplitudeUnit(result.Quantity);
        return new TableOf<DecayStage>("by_amplitude", "The ring-down as its amplitude falls")
            .Number("amplitude", $"Amplitude ({symbol})", "G4", stage => stage.Amplitude * perSi)
            .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, stage => stage.FrequencyHz)
            .Number("frequency_sd_hz", "sd (Hz)", Shown.Uncertainty, stage => stage.FrequencySdHz)
            .Number("damping_ratio", "Damping", Damping, stage => stage.DampingRatio)
            .Number("damping_ratio_sd", "sd", Damping, stage => stage.DampingRatioSd)
            .With(result.Decay?.Stages ?? []);
    }

    public static ResultTable Checks(IEnumerable<ModeCheck> checks) => new TableOf<ModeCheck>("checks", "Resonance checks")
        .Number("mode_hz", "Mode (Hz)", Shown.Hertz, check => check.Mode?.FrequencyHz)
        .Text("direction", "Direction", check => check.Mode?.Direction?.Word() ?? check.Result.Direction?.Word())
        .Text("verdict", "Verdict", check => check.Result.Verdict.Word())
        .Number("beat_hz", "Beat (Hz)", Shown.Hertz, check => check.Result.Lead.Try.BeatHz)
        .Number("amplification", "Times ambient", Times, check => check.Result.Lead.Try.Amplification)
        .Number("decay_frequency_hz", "Decay (Hz)", Shown.Hertz, check => check.Result.Decay?.FrequencyHz)
        .Number("damping_ratio", "Damping", Damping, check => check.Result.Decay?.DampingRatio)
        .With(checks);

    public static ResultTable Machines(IEnumerable<MachineRisk> risks) =>
        new TableOf<MachineRisk>("machines", "Machines near a mode")
            .Number("machine_hz", "Machine (Hz)", Shown.Hertz, risk => risk.MachineHz)
            .Text("source", "Source", risk => risk.SourceWord())
            .Number("mode_hz", "Mode (Hz)", Shown.Hertz, risk => risk.Mode.FrequencyHz)
            .Number("amplification", "Amplification", Times, risk => risk.Amplification)
            .Number("peak_amplification", "If they meet", Times, risk => risk.PeakAmplification)
            .With(risks);
}
