using System.Text.Json.Nodes;
using AmbientVib.Cli.Commands;
using AmbientVib.Cli.Commands.Checks;
using AmbientVib.Cli.Shell;
using AmbientVib.Modal;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Cli.Results;

internal static class AnalysisJson
{
    public static JsonObject Of(AnalysisResult result)
    {
        var modal = result.Modal;
        return new()
        {
            ["building"] = result.Assessment.Building?.Name,
            ["kind"] = modal.Kind.Word(),
            ["method"] = modal.Method.Word(),
            ["band"] = new JsonObject { ["lowHz"] = modal.Band.LowHz, ["highHz"] = modal.Band.HighHz },
            ["factor"] = result.Assessment.Factor,
            ["precision"] = result.Precision,
            ["usedDurationS"] = modal.UsedDurationS,
            ["channels"] = result.Record.Channels.ToJsonArray(ChannelOutput.Json),
            ["fundamentals"] = result.Assessment.Fundamentals.ToJsonArray(each => Json(each, result)),
            ["noFundamentalReason"] = modal.NoFundamentalReason,
            ["noFundamental"] = modal.NoFundamental?.ToJson(),
            ["shapeChannels"] = modal.Channels.Select(channel => channel.Name).ToJsonArray(),
            ["modes"] = modal.Modes.ToJsonArray(mode => Json(mode, result.Record)),
            ["mac"] = ModalAssurance.Table(modal.Modes).ToJsonArray(row => row.ToJsonArray()),
            ["tones"] = modal.Tones.ToJsonArray(tone =>
                new JsonObject { ["frequencyHz"] = tone.FrequencyHz, ["harmonicOfHz"] = tone.HarmonicOfHz }),
            ["rejected"] = modal.Rejected.ToJsonArray(peak =>
                new JsonObject { ["frequencyHz"] = peak.FrequencyHz, ["code"] = peak.Finding.Code, ["reason"] = peak.Reason }),
            ["leftOut"] = modal.LeftOut.ToJsonArray(stretch =>
                new JsonObject { ["startS"] = stretch.Range.StartS, ["endS"] = stretch.Range.EndS, ["reason"] = stretch.Reason }),
            ["checks"] = result.Record.Checks.ToJsonArray(ResonanceOutput.Json),
            ["machines"] = result.Machines.ToJsonArray(ResonanceOutput.Json),
            ["comparisons"] = result.Assessment.Comparisons.ToJsonArray(PeriodsOutput.Json),
        };
    }

    private static JsonObject Json(AssessedFundamental fundamental, AnalysisResult result) => new()
    {
        ["direction"] = fundamental.Direction?.Word(),
        ["axis"] = fundamental.Role?.Word(),
        ["frequencyHz"] = fundamental.Mode.FrequencyHz,
        ["frequencySdHz"] = fundamental.Mode.FrequencySdHz,
        ["dampingRatio"] = fundamental.Mode.DampingRatio,
        ["dampingRatioSd"] = fundamental.Mode.DampingRatioSd,
        ["periodS"] = fundamental.Mode.PeriodS,
        ["periodSdS"] = fundamental.Mode.PeriodSdS,
        ["earthquakePeriodS"] = fundamental.EarthquakePeriodS,
        ["planAngleDeg"] = fundamental.Mode.PlanAngleDeg,
        ["signalToNoise"] = fundamental.Mode.SignalToNoise,
        ["minutesToPrecision"] = fundamental.Fundamental.MinutesToReach(result.Precision),
        ["confidence"] = fundamental.Fundamental.Confidence.Word(),
        ["doubt"] = fundamental.Fundamental.Doubt?.ToJson(),
        ["relativeToBase"] = Json(fundamental.Mode.RelativeToBase),
        ["resonance"] = result.Record.CheckOf(fundamental.Mode)?.Verdict.Word(),
    };

    private static JsonObject Json(Mode mode, IdentifiedRecord record) => new()
    {
        ["frequencyHz"] = mode.FrequencyHz,
        ["frequencySdHz"] = mode.FrequencySdHz,
        ["periodS"] = mode.PeriodS,
        ["dampingRatio"] = mode.DampingRatio,
        ["dampingRatioSd"] = mode.DampingRatioSd,
        ["direction"] = mode.Direction?.Word(),
        ["planAngleDeg"] = mode.PlanAngleDeg,
        ["signalToNoise"] = mode.SignalToNoise,
        ["shape"] = mode.Shape.ToJsonArray(),
        ["shapeSd"] = mode.ShapeSd?.ToJsonArray(),
        ["foundBy"] = mode.FoundBy.Select(method => method.Word()).ToJsonArray(),
        ["resonance"] = record.CheckOf(mode)?.Verdict.Word(),
        ["relativeToBase"] = Json(mode.RelativeToBase),
        ["note"] = mode.Note,
    };

    private static JsonObject? Json(BaseRelativeMode? mode) => mode is null ? null : new()
    {
        ["baseChannel"] = mode.BaseChannel,
        ["frequencyHz"] = mode.FrequencyHz,
        ["frequencySdHz"] = mode.FrequencySdHz,
        ["periodS"] = mode.PeriodS,
        ["dampingRatio"] = mode.DampingRatio,
    };
}
