using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Checks;
using AmbientVib.UseCases.Comparison;
using static System.FormattableString;

namespace AmbientVib.Reports.Comparison;

/// <summary>A comparison of many buildings, as tables. Files hold ids, and people see the words for them.</summary>
internal static class ComparisonTables
{
    /// <summary>The columns of <see cref="Summary"/> that people read.</summary>
    public static string[] SummaryColumns =>
        ["rank", "formula", "basis", "count", "mean_ratio", "mean_abs_error", "sd_error", "max_abs_error"];

    private static string Formula => Phrase.Text("compare.column.formula");

    private static string Building => Phrase.Text("compare.column.building");

    private static string Direction => Phrase.Text("compare.column.direction");

    /// <summary>Every table, for files.</summary>
    public static IReadOnlyList<ResultTable> All(FormulaComparison comparison) =>
    [
        Ratios(comparison),
        Summary(Phrase.Text("compare.formulas"), comparison.Summary),
        Rows(comparison, []),
        .. comparison.Fit is { } fit ? [Fit(fit)] : Array.Empty<ResultTable>(),
        BiasByBand(comparison),
    ];

    /// <summary>The columns of <see cref="Rows"/> that mark a row, as far as any row has such a mark.</summary>
    public static IEnumerable<string> MarkColumns(FormulaComparison comparison) =>
        new (string Key, Func<MeasuredBuilding, bool> IsMarked)[]
        {
            ("confidence", row => row.Doubt is not null),
            ("review", row => row.IsReviewed is not null),
            ("simulated", row => row.IsSimulated),
        }.Where(mark => comparison.Rows.Any(row => mark.IsMarked(row.Measured))).Select(mark => mark.Key);

    public static ResultTable Summary(string title, IEnumerable<FormulaScore> scores) =>
        new TableOf<FormulaScore>("summary", title)
            .Number("rank", Phrase.Text("compare.column.rank"), Shown.Whole, score => score.Rank)
            .Text("formula", Formula, score => score.Formula)
            .Text("basis", Phrase.Text("compare.column.basis"), score => score.Basis.Name())
            .Flag("applicable", Phrase.Text("compare.column.applies"), score => score.Applicable)
            .Number("count", Phrase.Text("compare.column.rows"), Shown.Whole, score => score.Counted.Count)
            .Number("mean_ratio", Phrase.Text("compare.column.mean-ratio"), Shown.Ratio, score => score.MeanRatio)
            .Number("sd_ratio", Phrase.Text("compare.column.sd-ratio"), Shown.Ratio, score => score.SdRatio)
            .Number("mean_abs_error", Phrase.Text("compare.column.mean-error"), Shown.Percent, score => score.MeanAbsError)
            .Number("sd_error", Phrase.Text("compare.column.scatter"), Shown.Percent, score => score.SdError)
            .Number("max_abs_error", Phrase.Text("compare.column.worst"), Shown.Percent, score => score.MaxAbsError)
            .With(scores).WithWords("formula", ComparisonVerdict.NameOf).WithWords("basis", WordsFor);

    /// <summary>The measurements, with a column of ratios for each formula named, blank where it does not apply.</summary>
    public static ResultTable Rows(FormulaComparison comparison, IEnumerable<string> formulas)
    {
        var factor = comparison.Settings.Factor;
        var table = new TableOf<ComparedBuilding>("rows", Phrase.Text("compare.rows"))
            .Text("building", Building, row => row.Measured.Name)
            .Text("visit", Phrase.Text("compare.column.visit"), row => row.Measured.Visit)
            .Text("direction", Direction, row => row.Measured.DirectionLabel)
            .Text("system", Phrase.Text("compare.column.system"), row => row.Measured.Building?.System?.Name())
            .Number("height_m", Phrase.Text("compare.column.height"), "0.0", row => row.Measured.Building?.HeightM)
            .Number("wall_ratio", "Lw (1/m)", "0.000", row => row.WallRatioPerM)
            .Number("ambient_period_s", Phrase.Text("compare.column.ambient"), Shown.Seconds, row => row.Measured.AmbientPeriodS)
            .Number("earthquake_period_s", Invariant($"×{factor} (s)"), Shown.Seconds, row => row.EarthquakePeriodS)
            .Text("resonance", Phrase.Text("compare.column.resonance"), row => row.Measured.Resonance?.Word())
            .Text("pick", Phrase.Text("compare.column.pick"), row => PickOf(row.Measured))
            .Text("problem", Phrase.Text("compare.column.problem"), row => row.Measured.Fault?.Message)
            .Text("confidence", Phrase.Text("compare.column.confidence"), row => row.Measured.ConfidenceId)
            .Text("review", Phrase.Text("compare.column.review"), row => row.Measured.SignOffId)
            .Flag("simulated", Phrase.Text("compare.column.simulated"), row => row.Measured.IsSimulated);
        foreach (var formula in formulas)
        {
            table.Number(RatioKey(formula), ComparisonVerdict.NameOf(formula), Shown.Ratio, row =>
                row.Comparisons.FirstOrDefault(each => each.Prediction.Formula == formula && each.Prediction.Applicable)?.Ratio);
        }

        string[] worded = ["resonance", "pick", "confidence", "review"];
        return worded.Aggregate(table.With(comparison.Rows), (rows, key) => rows.WithWords(key, WordsFor))
            .WithWords("direction", id => id is "strong" or "weak" or "transverse" or "longitudinal" ? WordsFor(id) : id)
            .WithWords("system", id => StructuralSystemNames.Find(id)?.Label().ToString() ?? id);
    }

    public static string RatioKey(string formula) => $"ratio:{formula}";

    public static ResultTable Fit(LocalFit fit) =>
        new TableOf<(string Name, PowerLaw Law)>("fit", Phrase.Text("compare.fit-table"))
            .Text("curve", Phrase.Text("compare.column.curve"), row => row.Name)
            .Number("coefficient", "a", "G3", row => row.Law.Coefficient)
            .Number("height_exponent", "b", "0.000", row => row.Law.HeightExponent)
            .Number("wall_ratio_exponent", "c", "0.000", row => row.Law.WallRatioExponent)
            .With([("lower", fit.Lower), ("best", fit.Law), ("upper", fit.Upper)]).WithWords("curve", WordsFor);

    /// <summary>For people: a column for each band of heights. It has no rows where there is only one band.</summary>
    public static ResultTable Bias(FormulaComparison comparison)
    {
        var bands = comparison.Biases is [{ Bands.Count: > 1 } first, ..] ? first.Bands : [];
        var table = new TableOf<HeightBias>("bias", Phrase.Text("compare.bias"))
            .Text("formula", Formula, bias => bias.Score.Formula);
        foreach (var (index, band) in bands.Index())
        {
            var heading =
                string.Join('-', new[] { band.FromM, band.ToM }.Select(heightM => Invariant($"{heightM:0}")).Distinct());
            table.Number($"band_{index}", heading, Shown.Ratio, bias => bias.Bands[index].MeanRatio);
        }

        return table.With(bands.Count > 0 ? comparison.Biases : []).WithWords("formula", ComparisonVerdict.NameOf);
    }

    private static ResultTable BiasByBand(FormulaComparison comparison) =>
        new TableOf<(string Formula, HeightBand Band)>("bias", Phrase.Text("compare.bias"))
            .Text("formula", Formula, each => each.Formula)
            .Number("from_m", "H ≥ (m)", "0.0", each => each.Band.FromM)
            .Number("to_m", "H ≤ (m)", "0.0", each => each.Band.ToM)
            .Number("count", Phrase.Text("compare.column.rows"), Shown.Whole, each => each.Band.Count)
            .Number("mean_ratio", Phrase.Text("compare.column.mean-ratio"), Shown.Ratio, each => each.Band.MeanRatio)
            .With(comparison.Biases.SelectMany(bias => bias.Bands.Select(band => (bias.Score.Formula, band))));

    private static ResultTable Ratios(FormulaComparison comparison) =>
        new TableOf<(MeasuredBuilding Row, PeriodComparison Comparison)>("ratios", Phrase.Text("compare.ratios"))
            .Text("building", Building, each => each.Row.Name)
            .Text("direction", Direction, each => each.Row.DirectionLabel)
            .Text("formula", Formula, each => each.Comparison.Prediction.Formula)
            .Text("basis", Phrase.Text("compare.column.basis"), each => each.Comparison.Prediction.Basis.Name())
            .Number("period_s", Phrase.Text("compare.predicted"), Shown.Seconds, each => each.Comparison.Prediction.PeriodS)
            .Number("measured_period_s", Phrase.Text("compare.measured"), Shown.Seconds, each => each.Comparison.MeasuredPeriodS)
            .Number("ratio", Phrase.Text("compare.column.ratio"), Shown.Ratio, each => each.Comparison.Ratio)
            .Flag("applicable", Phrase.Text("compare.column.applies"), each => each.Comparison.Prediction.Applicable)
            .Text("note", Phrase.Text("compare.column.note"), each => each.Comparison.Prediction.Note)
            .With(comparison.Rows.SelectMany(row => row.Comparisons.Select(each => (row.Measured, each))));

    private static string? PickOf(MeasuredBuilding row) =>
        row.IsReviewed switch { true => "reviewed", false => "automatic", null => null };

    private static string WordsFor(string id) => Phrase.Text($"compare.id.{id}");
}
