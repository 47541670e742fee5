using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.Reports.Checks;

/// <summary>A resonance check in a few sentences, the same in the terminal and in the reports.</summary>
internal static class ResonanceWords
{
    public static string Headline(ResonanceResult result)
    {
        if (result is { Verdict: ResonanceVerdict.Inconclusive, Lead.Try.IsFreeDecay: true, Decay: { } decay })
            return Phrase.Text("check.decay-headline", ("frequencyHz", decay.FrequencyHz), ("dampingRatio", decay.DampingRatio));
        var axis = result.Lead.Try.BeatHz is null ? null : result.Direction?.Word();
        var mode = Phrase.Of(
            axis is null ? "check.mode" : "check.mode-along", ("frequencyHz", result.FrequencyHz), ("axis", axis));
        return Phrase.Text($"check.headline.{result.Verdict.Word()}", ("mode", mode));
    }

    /// <summary>The reason, the ring-down's figures, and what to do next.</summary>
    public static IEnumerable<string> Findings(ResonanceResult result)
    {
        yield return result.Lead.Reason;
        if (result.Decay is { } decay)
        {
            yield return Phrase.Text(
                "check.decay", ("frequencyHz", decay.FrequencyHz), ("frequencySdHz", decay.FrequencySdHz),
                ("periodS", 1 / decay.FrequencyHz), ("dampingRatio", decay.DampingRatio),
                ("dampingRatioSd", decay.DampingRatioSd));
        }

        if (result.Lead.Advice is { } advice)
            yield return advice;
    }

    /// <summary>
    /// A sentence for each fundamental that was checked, and one for the given machines that are clear of every mode.
    /// </summary>
    public static IEnumerable<string> OfAnalysis(AnalysisResult result)
    {
        foreach (var fundamental in result.Assessment.Fundamentals)
        {
            if (result.Record.CheckOf(fundamental.Mode) is not { } check)
                continue;
            var axis = fundamental.Direction?.Word();
            var period = Phrase.Of(axis is null ? "check.period" : "check.period-along", ("axis", axis));
            yield return Phrase.Text($"check.outcome.{check.Verdict.Word()}", ("period", period));
        }

        var clear = result.MachinesHz.Except(result.Machines.Select(risk => risk.MachineHz)).Where(result.Modal.Band.Contains)
            .ToList();
        if (clear.Count > 0)
            yield return Phrase.Text("check.machines-clear", ("share", MachineRisk.NearShare), ("frequenciesHz", clear));
    }

    /// <summary>A unit in which a building's sway is a handy number.</summary>
    public static (string Symbol, double PerSi) AmplitudeUnit(Quantity quantity) => quantity switch
    {
        Quantity.Acceleration => ("µg", 1e6 / SampleUnit.StandardGravityMPerS2),
        Quantity.Velocity => ("µm/s", 1e6),
        Quantity.Displacement => ("µm", 1e6),
        _ => (Phrase.Text("check.as-recorded"), 1),
    };
}
