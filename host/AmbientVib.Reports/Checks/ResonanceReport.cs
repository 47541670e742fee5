using AmbientVib.Formats;
using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Html;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

/// <summary>A resonance check as a report of its own, or as sections of the analysis report.</summary>
internal static class ResonanceReport
{
    private const string Principle =
        "A building pushed at any rate moves at that rate, so only the free decay after the push proves a mode.";

    public static string Html(ResonanceResult result, IReadOnlyList<string> paths, ReadOptions reading)
    {
        var document = new HtmlDocument("Resonance check", Path.GetFileName(paths[0]));
        var tone = result.Verdict switch
        {
            ResonanceVerdict.Confirmed => VerdictTone.Good,
            ResonanceVerdict.NotConfirmed => VerdictTone.Bad,
            _ => VerdictTone.Caution,
        };
        document.Verdict(tone, ResonanceWords.Headline(result), ResonanceWords.Findings(result)).Section("Tries");
        AddEvidence(document, result);
        return document.Note(Principle).Findings(result.Findings)
            .Provenance(
                [("Frequency under test", Invariant($"{result.FrequencyHz} Hz")), .. AnalysisSettings.OfReading(reading)], paths)
            .ToString();
    }

    /// <summary>Nothing where there are neither checks nor machines.</summary>
    public static void AddTo(HtmlDocument document, IReadOnlyList<ModeCheck> checks, IReadOnlyList<MachineRisk> machines)
    {
        if (checks.Count > 0)
            document.Section("Resonance checks").Paragraph(Principle);
        foreach (var check in checks)
        {
            document.Subsection(ResonanceWords.Headline(check.Result))
                .Paragraph(string.Join(' ', [.. ResonanceWords.Findings(check.Result), .. check.Result.Cautions()]));
            AddEvidence(document, check.Result);
            if (check.File is not null)
                document.Note($"From {Path.GetFileName(check.File)}.");
        }

        if (machines.Count > 0)
        {
            document.Section("Machines").Table(CheckTables.Machines(machines))
                .Note(
                    "Amplification is the steady response over the static response to the same force, with the ambient damping.");
        }
    }

    private static void AddEvidence(HtmlDocument document, ResonanceResult result) =>
        document.Figure(EnvelopeFigure.Of(result)).Table(CheckTables.Tries(result)).Table(CheckTables.Stages(result));
}
