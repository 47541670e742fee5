using AmbientVib.Formats;
using AmbientVib.Reports.Analysis;
using AmbientVib.Reports.Html;
using AmbientVib.Reports.Periods;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

/// <summary>The report of a comparison of many buildings.</summary>
internal static class ComparisonReport
{
    /// <summary>Columns of ratios that fit across a page.</summary>
    private const int FormulasAcross = 10;

    public static string Html(
        FormulaComparison comparison, string title, IReadOnlyList<string> inputPaths, ReadOptions? reading = null)
    {
        var document = new HtmlDocument("Period formulas against measurements", title, ComparisonVerdict.Scope(comparison));
        AddVerdict(document, comparison);
        AddRanking(document, comparison);
        if (comparison.Fit is { } fit)
        {
            document.Section("A local formula")
                .Figure(ComparisonFigures.Fit(fit, comparison.Settings.Factor))
                .Table(ComparisonTables.Fit(fit).WithoutEmptyColumns())
                .Note(ComparisonVerdict.Bounds(fit));
        }

        AddRows(document, comparison);
        AddSources(document, comparison);
        (string, string)[] settings =
        [
            ("Earthquake factor", Invariant($"{comparison.Settings.Factor}")),
            ("Tolerance", comparison.Settings.Tolerance is { } tolerance ? Invariant($"{tolerance:0.##%}") : "none"),
            .. AnalysisSettings.OfReading(reading ?? ReadOptions.Default),
        ];
        return document.Findings(comparison.Findings).Provenance(settings, inputPaths).ToString();
    }

    private static void AddVerdict(HtmlDocument document, FormulaComparison comparison)
    {
        var tone = comparison switch
        {
            { Check.Passed: false } or { Summary.Count: 0 } => VerdictTone.Bad,
            _ when comparison.Findings.Warnings().Count > 0 => VerdictTone.Caution,
            _ => VerdictTone.Good,
        };
        string?[] paragraphs =
        [
            comparison.Summary is [{ Rank: 1 } best, ..]
                ? Invariant($"Over {Shown.Count(best.Counted.Count, "period")} it gives {best.MeanRatio:0.00} times the ")
                    + Invariant($"measured value on average, and its worst miss is {best.MaxAbsError:0%}.")
                : null,
            comparison.Fit is { } fit ? ComparisonVerdict.Fit(fit) : null,
            comparison.Check is { } check ? ComparisonVerdict.Check(check) : null,
            Shown.ReadTheWarnings(comparison.Findings.Warnings().Count),
        ];
        document.Verdict(tone, ComparisonVerdict.Headline(comparison), paragraphs.OfType<string>());
    }

    private static void AddRanking(HtmlDocument document, FormulaComparison comparison) => document.Section("Ranking")
        .Table(
            ComparisonTables.Summary("Formulas that apply", comparison.Summary.Where(score => score.Applicable)),
            ComparisonTables.SummaryColumns)
        .Note($"{AnalysisVerdict.RatioMeaning(comparison.Settings.Factor)} {ComparisonVerdict.ErrorMeaning}")
        .Figure(ComparisonFigures.Formulas(comparison));

    private static void AddRows(HtmlDocument document, FormulaComparison comparison)
    {
        document.Section("Buildings");
        var applying = comparison.Summary.Where(score => score.Applicable).Select(score => score.Formula).ToList();
        var table = ComparisonTables.Rows(comparison, applying);
        string[] measurements =
        [
            "building", "visit", "direction", "system", "height_m", "wall_ratio", "ambient_period_s", "earthquake_period_s",
            "resonance", "pick",
        ];
        document.Table(table.WithColumns(measurements).WithoutEmptyColumns() with { Title = "Measured periods" });
        foreach (var formulas in applying.Chunk(FormulasAcross))
        {
            var ratios = table.WithColumns(["building", "visit", "direction", .. formulas.Select(ComparisonTables.RatioKey)]);
            document.Table(ratios.WithoutEmptyColumns() with
            {
                Key = $"ratios-{formulas[0]}",
                Title = "Predicted over measured, where the formula applies",
            });
        }
    }

    private static void AddSources(HtmlDocument document, FormulaComparison comparison)
    {
        var sources = new TableOf<FormulaScore>("sources", "The formulas that apply, in metres and seconds")
            .Text("formula", "Formula", score => score.Formula)
            .Text("equation", "Period", score => score.Counted[0].Prediction.Equation)
            .Text("range_of_use", "Range of use", score => score.Counted[0].Prediction.RangeOfUse)
            .Text("source", "Source", score => score.Counted[0].Prediction.Source)
            .With(comparison.Summary.Where(score => score.Applicable));
        var others = ComparisonTables.Summary(
            "Formulas that apply to none of these buildings, for reference only",
            comparison.Summary.Where(score => !score.Applicable));
        document.Section("Formulas")
            .Table(sources)
            .Note(PredictionTables.Symbols)
            .Table(others with { Key = "others" }, ComparisonTables.SummaryColumns[1..]);
    }
}
