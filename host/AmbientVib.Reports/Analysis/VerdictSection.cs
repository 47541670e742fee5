using AmbientVib.Modal;
using AmbientVib.Reports.Html;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>The top of the analysis report: all that a client needs to read.</summary>
internal static class VerdictSection
{
    public static void AddTo(HtmlDocument document, AnalysisResult result)
    {
        var warnings = result.Findings.Warnings();
        var serious = warnings.Where(finding => finding.Severity == Severity.Serious).ToList();
        var tone = !result.HasFundamental || serious.Count > 0 ? VerdictTone.Bad
            : warnings.Count > 0 ? VerdictTone.Caution
            : VerdictTone.Good;
        string?[] paragraphs =
        [
            .. AnalysisVerdict.Findings(result).Where(text => !serious.Exists(each => each.Message == text)),
            AnalysisVerdict.Formulas(result.Assessment),
            Shown.ReadTheWarnings(warnings.Count),
        ];
        document.Verdict(tone, AnalysisVerdict.Headline(result.Assessment), serious, paragraphs.OfType<string>());
        if (result.HasFundamental)
            document.KeyFigures(result.Assessment.Fundamentals.Select(Card));
    }

    /// <summary>Such as "Period in x, weak axis".</summary>
    public static string Label(AssessedFundamental fundamental) => (fundamental.Direction?.Word(), fundamental.Role) switch
    {
        (null, _) => Phrase.Text("report.period"),
        (var along, AxisRole.Strong) => Phrase.Text("report.period-strong", ("direction", along)),
        (var along, AxisRole.Weak) => Phrase.Text("report.period-weak", ("direction", along)),
        (var along, _) => Phrase.Text("report.period-in", ("direction", along)),
    };

    public static string EarthquakeLevel(AssessedFundamental fundamental) =>
        Phrase.Text("report.earthquake-level", ("factor", fundamental.Factor), ("periodS", fundamental.EarthquakePeriodS));

    public static string Quality(Mode mode) => Phrase.Text(
        "report.quality", ("frequencyHz", mode.FrequencyHz), ("damping", mode.DampingRatio), ("snr", mode.SignalToNoise));

    private static KeyFigure Card(AssessedFundamental fundamental)
    {
        var mode = fundamental.Mode;
        var halfS = PeriodAssessment.SdsIn95Percent * mode.PeriodSdS;
        return new(
            Label(fundamental),
            Invariant($"{mode.PeriodS:0.000} s"),
            Phrase.Text("report.interval", ("lowS", mode.PeriodS - halfS), ("highS", mode.PeriodS + halfS)),
            EarthquakeLevel(fundamental),
            Quality(mode),
            $"{Phrase.Text("report.confidence")}: {fundamental.Fundamental.Confidence.Label()}");
    }
}
