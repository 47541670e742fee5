using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

/// <summary>A resonance check in a few sentences, the same in the terminal and in the reports.</summary>
internal static class ResonanceWords
{
    public static string Headline(ResonanceResult result)
    {
        var subject = Invariant($"{result.FrequencyHz:0.000} Hz");
        var along = result is { Direction: { } axis, Lead.Try.BeatHz: not null } ? $" in {axis.Word()}" : "";
        return result.Verdict switch
        {
            ResonanceVerdict.Confirmed => $"Confirmed: {subject} is a mode{along}.",
            ResonanceVerdict.NotConfirmed => $"Not confirmed: the check does not prove a mode at {subject}{along}.",
            _ => $"Inconclusive: the check says nothing for or against {subject}.",
        };
    }

    /// <summary>The reason, the ring-down's figures, and what to do next.</summary>
    public static IEnumerable<string> Findings(ResonanceResult result)
    {
        yield return result.Lead.Reason;
        if (result.Decay is { } decay)
        {
            yield return Invariant($"The ring-down gives {decay.FrequencyHz:0.000} Hz (sd {decay.FrequencySdHz:0.0000}), ")
                + Invariant($"a period of {1 / decay.FrequencyHz:0.000} s, ")
                + Invariant($"and {decay.DampingRatio:0.00%} damping (sd {decay.DampingRatioSd:0.00%}).");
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
            var period = fundamental.Direction is { } direction ? $"the period in {direction.Word()}" : "the period";
            yield return check.Verdict switch
            {
                ResonanceVerdict.Confirmed => $"A resonance check confirmed {period}.",
                ResonanceVerdict.NotConfirmed => $"A resonance check did not confirm {period}.",
                _ => $"A resonance check of {period} was inconclusive.",
            };
        }

        var clear = result.MachinesHz.Except(result.Machines.Select(risk => risk.MachineHz)).Where(result.Modal.Band.Contains)
            .ToList();
        if (clear.Count > 0)
        {
            var speeds = string.Join(" or ", clear.Select(hz => Invariant($"{hz:G4}")));
            yield return Invariant($"No mode was found within {MachineRisk.NearShare:0%} of the machines at {speeds} Hz.");
        }
    }

    /// <summary>A unit in which a building's sway is a handy number.</summary>
    public static (string Symbol, double PerSi) AmplitudeUnit(Quantity quantity) => quantity switch
    {
        Quantity.Acceleration => ("µg", 1e6 / SampleUnit.StandardGravityMPerS2),
        Quantity.Velocity => ("µm/s", 1e6),
        Quantity.Displacement => ("µm", 1e6),
        _ => ("as recorded", 1),
    };
}
