using AmbientVib.Formats;
using AmbientVib.Modal.Resonance;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Html;
using static System.FormattableString;

namespace AmbientVib.Reports.Checks;

/// <summary>A resonance check as a report of its own, or as sections of the analysis report.</summary>
internal static class ResonanceReport
{
    public static string Html(ResonanceResult result, IReadOnlyList<string> paths, ReadOptions reading)
    {
        var document = new HtmlDocument(Phrase.Text("check.title"), Path.GetFileName(paths[0]));
        var tone = result.Verdict switch
        {
            ResonanceVerdict.Confirmed => VerdictTone.Good,
            ResonanceVerdict.NotConfirmed => VerdictTone.Bad,
            _ => VerdictTone.Caution,
        };
        document.Verdict(tone, ResonanceWords.Headline(result), result.Findings, ResonanceWords.Findings(result))
            .Section(Phrase.Text("check.evidence"));
        AddEvidence(document, result);
        return document.Note(Phrase.Text("check.principle")).Findings(result.Findings)
            .Provenance(
                [(Phrase.Text("check.frequency-under-test"), Invariant($"{result.FrequencyHz} Hz")),
                    .. AnalysisSettings.OfReading(reading)], paths)
            .ToString();
    }

    /// <summary>Nothing where there are no checks.</summary>
    public static void AddTo(HtmlDocument document, IReadOnlyList<ModeCheck> checks)
    {
        if (checks.Count > 0)
            document.Section(Phrase.Text("check.checks")).Paragraph(Phrase.Text("check.principle"));
        foreach (var check in checks)
        {
            document.Subsection(ResonanceWords.Headline(check.Result))
                .Paragraph(string.Join(' ', [.. ResonanceWords.Findings(check.Result), .. check.Result.Cautions()]));
            AddEvidence(document, check.Result);
            if (check.File is not null)
                document.Note(Phrase.Text("check.from-file", ("file", Path.GetFileName(check.File))));
        }
    }

    private static void AddEvidence(HtmlDocument document, ResonanceResult result) =>
        document.Figure(EnvelopeFigure.Of(result)).Table(CheckTables.Tries(result).WithoutEmptyColumns())
            .Table(CheckTables.Stages(result));
}
