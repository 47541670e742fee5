using System.Text.Json.Nodes;
using AmbientVib.Acquisition.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Checks;
using AmbientVib.Reports.Html;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Cli.Commands.Checks;

internal static class ResonanceOutput
{
    public static int StatusOf(ResonanceResult? result) =>
        result?.Verdict == ResonanceVerdict.Confirmed ? ExitStatus.Done : ExitStatus.NotFound;

    public static CommandOutput Of(ResonanceResult result) => new()
    {
        Json = () => Json(result),
        Print = terminal => Print(terminal, result),
        Findings = result.Findings,
        Tables = () => [CheckTables.Tries(result), CheckTables.Stages(result)],
    };

    /// <summary>A recording's output, followed by the verdict of the check that was made during it.</summary>
    public static CommandOutput After(CommandOutput recorded, CheckState check)
    {
        Finding[] unfinished = !check.IsDone ? [Finding.Caution("check-unfinished")] : check.Fault is { } why ? [why] : [];
        return recorded with
        {
            Json = () =>
            {
                var json = recorded.Json();
                json["check"] = check.Result is null ? null : Json(check.Result);
                return json;
            },
            Print = terminal =>
            {
                recorded.Print(terminal);
                if (check.Result is null)
                    return;
                terminal.BlankLine();
                Print(terminal, check.Result);
            },
            Findings = [.. unfinished, .. check.Result?.Cautions() ?? [], .. recorded.Findings],
        };
    }

    public static void Print(Terminal terminal, ResonanceResult result)
    {
        terminal.Paragraph(ResonanceWords.Headline(result));
        terminal.Heading(string.Join(' ', ResonanceWords.Findings(result)));
        terminal.Table(CheckTables.Tries(result).WithoutEmptyColumns());
        terminal.Table(CheckTables.Stages(result));
    }

    public static JsonObject Json(ResonanceResult result)
    {
        var json = Json(result.Lead, result.Decay);
        json.Insert(1, "frequencyHz", result.FrequencyHz);
        json["amplitudeUnit"] = result.Quantity switch
        {
            Quantity.Acceleration => "m/s2",
            Quantity.Velocity => "m/s",
            Quantity.Displacement => "m",
            _ => null,
        };
        json["tries"] = result.PushedTries.ToJsonArray(one =>
        {
            var entry = Json(one, one.Try.RingDown);
            entry["pushStartS"] = one.Try.Pushed.StartS;
            entry["pushEndS"] = one.Try.Pushed.EndS;
            entry["decayStartS"] = one.Try.RingDown?.Range.StartS;
            entry["decayEndS"] = one.Try.RingDown?.Range.EndS;
            return entry;
        });
        return json;
    }

    public static JsonObject Json(ModeCheck check)
    {
        var json = Json(check.Result);
        json.Insert(0, "modeFrequencyHz", check.Mode?.FrequencyHz);
        json.Insert(1, "file", check.File);
        return json;
    }

    public static JsonObject Json(MachineRisk risk) => new()
    {
        ["frequencyHz"] = risk.MachineHz,
        ["source"] = risk.SourceWord(),
        ["modeFrequencyHz"] = risk.Mode.FrequencyHz,
        ["amplification"] = risk.Amplification,
        ["peakAmplification"] = risk.PeakAmplification,
    };

    private static JsonObject Json(TryVerdict judged, RingDown? decay) => new()
    {
        ["verdict"] = judged.Verdict.Word(),
        ["code"] = judged.Finding.Code,
        ["reason"] = judged.Reason,
        ["advice"] = judged.Advice,
        ["direction"] = judged.Try.Direction?.Word(),
        ["beatHz"] = judged.Try.BeatHz,
        ["amplification"] = judged.Try.Amplification,
        ["amplitude"] = judged.Try.Envelope.Count == 0 ? null : judged.Try.Amplitude,
        ["decayFrequencyHz"] = decay?.FrequencyHz,
        ["decayFrequencySdHz"] = decay?.FrequencySdHz,
        ["dampingRatio"] = decay?.DampingRatio,
        ["dampingRatioSd"] = decay?.DampingRatioSd,
        ["byAmplitude"] = (decay?.Stages ?? []).ToJsonArray(stage => new JsonObject
        {
            ["amplitude"] = stage.Amplitude,
            ["frequencyHz"] = stage.FrequencyHz,
            ["frequencySdHz"] = stage.FrequencySdHz,
            ["dampingRatio"] = stage.DampingRatio,
            ["dampingRatioSd"] = stage.DampingRatioSd,
        }),
    };
}
