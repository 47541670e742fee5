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
        var tone = result switch
        {
            { HasFundamental: false } or { Assessment.Doubt: not null } => VerdictTone.Bad,
            _ when result.Findings.Warnings().Count > 0 => VerdictTone.Caution,
            _ => VerdictTone.Good,
        };
        string?[] paragraphs =
        [
            .. AnalysisVerdict.Findings(result),
            AnalysisVerdict.Formulas(result.Assessment),
            Shown.ReadTheWarnings(result.Findings.Warnings().Count),
        ];
        document.Verdict(tone, AnalysisVerdict.Headline(result.Assessment), paragraphs.OfType<string>());
        if (result.Assessment.Fundamentals is [var only])
            document.KeyFigures(SideBySide(only));
        else if (result.HasFundamental)
            document.KeyFigures(result.Assessment.Fundamentals.Select(InOneCard));
    }

    private static KeyFigure InOneCard(AssessedFundamental fundamental) => new(
        $"Direction {fundamental.Direction?.Word()}{(fundamental.Role is { } role ? $", {role.Word()} axis" : "")}",
        Seconds(fundamental.Mode.PeriodS),
        Interval(fundamental.Mode),
        Invariant($"Earthquake level (× {fundamental.Factor}): {Seconds(fundamental.EarthquakePeriodS)}"),
        Invariant($"{fundamental.Mode.FrequencyHz:0.000} Hz, {Quality(fundamental.Mode)}"));

    private static KeyFigure[] SideBySide(AssessedFundamental fundamental)
    {
        var mode = fundamental.Mode;
        var label = fundamental.Direction is { } direction ? $"Period in {direction.Word()}" : "Period";
        return
        [
            new(label, Seconds(mode.PeriodS), Interval(mode)),
            new("Earthquake level", Seconds(fundamental.EarthquakePeriodS), Invariant($"the period × {fundamental.Factor}")),
            new("Frequency", Invariant($"{mode.FrequencyHz:0.000} Hz"), Quality(mode)),
        ];
    }

    private static string Quality(Mode mode) =>
        Invariant($"damping {mode.DampingRatio:0.0%}, signal/noise {mode.SignalToNoise:0}");

    private static string Seconds(double periodS) => Invariant($"{periodS:0.000} s");

    private static string Interval(Mode mode)
    {
        var halfS = PeriodAssessment.SdsIn95Percent * mode.PeriodSdS;
        return Invariant($"95% interval {mode.PeriodS - halfS:0.000} to {Seconds(mode.PeriodS + halfS)}");
    }
}
