using AmbientVib.Formats.Tables;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Reports.Checks;

/// <summary>Resonance checks and machines, as tables.</summary>
internal static class CheckTables
{
    private const string Damping = "0.00%";
    private const string Times = "0.0";

    public static ResultTable Tries(ResonanceResult result) =>
        new TableOf<(int Index, TryVerdict Item)>("tries", Phrase.Text("check.tries"))
            .Number("try", Phrase.Text("check.column.try"), Shown.Whole, row => row.Index + 1)
            .Number("start_s", Phrase.Text("check.column.from"), Shown.Whole, row => Span(row.Item.Try).StartS)
            .Number("stop_s", Phrase.Text("check.column.to"), Shown.Whole, row => Span(row.Item.Try).EndS)
            .Number("beat_hz", Phrase.Text("check.column.beat"), Shown.Hertz, row => row.Item.Try.BeatHz)
            .Number("amplification", Phrase.Text("check.column.amplification"), Times, row => row.Item.Try.Amplification)
            .Number("decay_frequency_hz", Phrase.Text("check.column.decay"), Shown.Hertz,
                row => row.Item.Try.RingDown?.FrequencyHz)
            .Number("damping_ratio", Phrase.Text("check.column.damping"), Damping, row => row.Item.Try.RingDown?.DampingRatio)
            .Text("verdict", Phrase.Text("check.column.verdict"), row => row.Item.Verdict.Word())
            .With(result.PushedTries.Index()).WithWords("verdict", WordsFor);

    public static ResultTable Stages(ResonanceResult result)
    {
        var (symbol, perSi) = ResonanceWords.AmplitudeUnit(result.Quantity);
        return new TableOf<DecayStage>("by_amplitude", Phrase.Text("check.by-amplitude"))
            .Number("amplitude", Phrase.Text("check.amplitude", ("unit", symbol)), "0.###", stage => stage.Amplitude * perSi)
            .Number("frequency_hz", Phrase.Text("check.frequency-hz"), Shown.Hertz, stage => stage.FrequencyHz)
            .Number("frequency_sd_hz", Phrase.Text("check.column.sd-hz"), Shown.Uncertainty, stage => stage.FrequencySdHz)
            .Number("damping_ratio", Phrase.Text("check.column.damping"), Damping, stage => stage.DampingRatio)
            .Number("damping_ratio_sd", Phrase.Text("check.column.sd"), Damping, stage => stage.DampingRatioSd)
            .With(result.Decay?.Stages ?? []);
    }

    public static ResultTable Checks(IEnumerable<ModeCheck> checks) =>
        new TableOf<ModeCheck>("checks", Phrase.Text("check.checks"))
            .Number("mode_hz", Phrase.Text("check.column.mode"), Shown.Hertz, check => check.Mode?.FrequencyHz)
            .Text("direction", Phrase.Text("check.column.direction"),
                check => check.Mode?.Direction?.Word() ?? check.Result.Direction?.Word())
            .Text("verdict", Phrase.Text("check.column.verdict"), check => check.Result.Verdict.Word())
            .Number("beat_hz", Phrase.Text("check.column.beat"), Shown.Hertz, check => check.Result.Lead.Try.BeatHz)
            .Number("amplification", Phrase.Text("check.column.amplification"), Times,
                check => check.Result.Lead.Try.Amplification)
            .Number("decay_frequency_hz", Phrase.Text("check.column.decay"), Shown.Hertz,
                check => check.Result.Decay?.FrequencyHz)
            .Number("damping_ratio", Phrase.Text("check.column.damping"), Damping, check => check.Result.Decay?.DampingRatio)
            .With(checks).WithWords("verdict", WordsFor)
            .WithWords("direction", id => id.Length == 1 ? id : ResultNames.Label(id).ToString());

    public static ResultTable Machines(IEnumerable<MachineRisk> risks) =>
        new TableOf<MachineRisk>("machines", Phrase.Text("check.machines-near"))
            .Number("machine_hz", Phrase.Text("check.column.machine"), Shown.Hertz, risk => risk.MachineHz)
            .Text("source", Phrase.Text("check.column.source"), risk => risk.SourceWord())
            .Number("mode_hz", Phrase.Text("check.column.mode"), Shown.Hertz, risk => risk.Mode.FrequencyHz)
            .Number("amplification", Phrase.Text("check.column.amplification"), Times, risk => risk.Amplification)
            .Number("peak_amplification", Phrase.Text("check.column.at-resonance"), Times, risk => risk.PeakAmplification)
            .With(risks).WithWords("source", WordsFor);

    /// <summary>An id that files keep, for people.</summary>
    public static string WordsFor(string id) => Phrase.Text($"check.word.{id}");

    private static TimeRange Span(PushedTry one) => one.IsFreeDecay ? one.Disturbed : one.Pushed;
}
