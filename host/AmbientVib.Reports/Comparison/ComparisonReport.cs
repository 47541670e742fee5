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
    private const int FormulasAcross = 6;

    /// <param name="tableSettings">How the table was read, as flags and their values.</param>
    public static string Html(
        FormulaComparison comparison, string title, IReadOnlyList<string> inputPaths, ReadOptions? reading = null,
        IEnumerable<(string, string)>? tableSettings = null)
    {
        var document = new HtmlDocument(Phrase.Text("compare.report"), title, ComparisonVerdict.Scope(comparison));
        AddVerdict(document, comparison);
        AddRanking(document, comparison);
        if (comparison.Fit is { } fit)
        {
            document.Section(Phrase.Text("compare.section.fit"))
                .Figure(ComparisonFigures.Fit(fit, comparison.Settings.Factor))
                .Table(ComparisonTables.Fit(fit).WithoutEmptyColumns())
                .Note(ComparisonVerdict.Bounds(fit));
        }

        if (ComparisonFigures.Bias(comparison) is { } bias)
            document.Section(Phrase.Text("compare.section.bias")).Table(ComparisonTables.Bias(comparison)).Figure(bias);
        AddRows(document, comparison);
        AddSources(document, comparison);
        var tolerance = comparison.Settings.Tolerance is { } given ? Invariant($"{given:0.##%}") : Phrase.Text("compare.id.none");
        (string, string)[] settings =
        [
            (Phrase.Text("compare.setting.factor"), Invariant($"{comparison.Settings.Factor}")),
            (Phrase.Text("compare.setting.tolerance"), tolerance),
            .. tableSettings ?? [],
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
                ? Phrase.Text(
                    "compare.best", ("count", best.Counted.Count), ("ratio", best.MeanRatio), ("worst", best.MaxAbsError))
                : null,
            ComparisonVerdict.Doubts(comparison),
            comparison.Fit is { } fit ? ComparisonVerdict.Fit(fit) : null,
            comparison.Check is { } check ? ComparisonVerdict.Check(check) : null,
            Shown.ReadTheWarnings(comparison.Findings.Warnings().Count),
        ];
        document.Verdict(tone, ComparisonVerdict.Headline(comparison), paragraphs.OfType<string>());
    }

    private static void AddRanking(HtmlDocument document, FormulaComparison comparison) => document
        .Section(Phrase.Text("compare.section.ranking"))
        .Table(
            ComparisonTables.Summary(Phrase.Text("compare.applying"), comparison.Summary.Where(score => score.Applicable)),
            ComparisonTables.SummaryColumns)
        .Note($"{AnalysisVerdict.RatioMeaning(comparison.Settings.Factor)} {ComparisonVerdict.ErrorMeaning}")
        .Figure(ComparisonFigures.Formulas(comparison));

    private static void AddRows(HtmlDocument document, FormulaComparison comparison)
    {
        document.Section(Phrase.Text("compare.section.buildings"));
        if (!ComparisonVerdict.ListsRows(comparison))
        {
            document.Note(Phrase.Text("compare.rows-in-tables", ("count", comparison.Rows.Count)));
            return;
        }

        var applying = comparison.Summary.Where(score => score.Applicable).Select(score => score.Formula).ToList();
        var table = ComparisonTables.Rows(comparison, applying);
        string[] measurements =
        [
            "building", "visit", "direction", "system", "height_m", "wall_ratio", "ambient_period_s", "earthquake_period_s",
            "resonance", .. ComparisonTables.MarkColumns(comparison),
        ];
        document.Table(table.WithColumns(measurements).WithoutEmptyColumns() with { Title = Phrase.Text("compare.periods") });
        foreach (var formulas in applying.Chunk(FormulasAcross))
        {
            var ratios = table.WithColumns(["building", "visit", "direction", .. formulas.Select(ComparisonTables.RatioKey)]);
            document.Table(
                ratios.WithoutEmptyColumns() with { Key = $"ratios-{formulas[0]}", Title = Phrase.Text("compare.row-ratios") });
        }
    }

    private static void AddSources(HtmlDocument document, FormulaComparison comparison)
    {
        var sources = new TableOf<FormulaScore>("sources", Phrase.Text("compare.sources"))
            .Text("formula", Phrase.Text("compare.column.formula"), score => ComparisonVerdict.NameOf(score.Formula))
            .Text("equation", Phrase.Text("compare.column.equation"), score => score.Counted[0].Prediction.Equation)
            .Text("range_of_use", Phrase.Text("compare.column.range"), score => score.Counted[0].Prediction.RangeOfUse)
            .Text("source", Phrase.Text("compare.column.source"), score => score.Counted[0].Prediction.Source)
            .With(comparison.Summary.Where(score => score.Applicable));
        var others =
            ComparisonTables.Summary(Phrase.Text("compare.others"), comparison.Summary.Where(score => !score.Applicable));
        document.Section(Phrase.Text("compare.formulas"))
            .Table(sources)
            .Note(PredictionTables.Symbols)
            .Table(others with { Key = "others" }, ComparisonTables.SummaryColumns[1..]);
    }
}
