using AmbientVib.Formats.Tables;
using AmbientVib.Reports.Checks;
using AmbientVib.Reports.Periods;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>The fundamentals and their comparison with the formulas, as tables.</summary>
internal static class AssessmentTables
{
    /// <summary>Every table of an analysis, for files.</summary>
    public static IReadOnlyList<ResultTable> All(AnalysisResult result) =>
    [
        Fundamentals(result),
        Comparisons(result.Assessment),
        ModalTables.Modes(result.Modal),
        ModalTables.Shapes(result.Modal),
        ModalTables.Mac(result.Modal),
        ModalTables.Tones(result.Modal),
        ModalTables.Rejected(result.Modal),
        ModalTables.LeftOut(result.Modal),
        CheckTables.Checks(result.Record.Checks),
        CheckTables.Machines(result.Machines),
    ];

    public static ResultTable Fundamentals(AnalysisResult result) =>
        new TableOf<AssessedFundamental>("fundamentals", Phrase.Text("modal.fundamentals"))
            .Text("building", Phrase.Text("modal.building"), _ => result.Assessment.Building?.Name)
            .Text("direction", Phrase.Text("modal.direction"), each => each.Direction?.Word())
            .Text("axis", Phrase.Text("modal.axis"), each => each.Role?.Word())
            .Number("period_s", Phrase.Text("modal.period"), Shown.Seconds, each => each.Mode.PeriodS)
            .Number("period_sd_s", Phrase.Text("modal.sd-s"), Shown.Uncertainty, each => each.Mode.PeriodSdS)
            .Number("earthquake_period_s", Invariant($"×{result.Assessment.Factor} (s)"), Shown.Seconds, each =>
                each.EarthquakePeriodS)
            .Number("frequency_hz", Phrase.Text("modal.frequency"), Shown.Hertz, each => each.Mode.FrequencyHz)
            .Number("frequency_sd_hz", Phrase.Text("modal.sd-hz"), Shown.Uncertainty, each => each.Mode.FrequencySdHz)
            .Number("damping_ratio", Phrase.Text("modal.damping"), Shown.Percent, each => each.Mode.DampingRatio)
            .Number("signal_to_noise", Phrase.Text("modal.snr"), Shown.Whole, each => each.Mode.SignalToNoise)
            .Number("minutes_to_precision", Phrase.Text("modal.more-minutes"), Shown.Whole, each =>
                result.MinutesToPrecision(each.Fundamental))
            .Text("confidence", Phrase.Text("modal.confidence"), each => each.Fundamental.Confidence.Word())
            .Number("base_period_s", Phrase.Text("modal.base-period"), Shown.Seconds, each => each.Mode.RelativeToBase?.PeriodS)
            .With(result.Assessment.Fundamentals).WithLabels("axis").WithLabels("confidence");

    /// <summary>For files: one row a formula and direction.</summary>
    public static ResultTable Comparisons(PeriodAssessment assessment) =>
        new TableOf<PeriodComparison>("comparisons", Phrase.Text("modal.comparisons"))
            .Text("building", Phrase.Text("modal.building"), _ => assessment.Building?.Name)
            .Text("formula", Phrase.Text("modal.formula"), each => each.Prediction.Formula)
            .Text("direction", Phrase.Text("modal.direction"), each => each.Prediction.Direction.Word())
            .Text("basis", Phrase.Text("modal.basis"), each => each.Prediction.Basis.Name())
            .Number("period_s", Phrase.Text("modal.predicted"), Shown.Seconds, each => each.Prediction.PeriodS)
            .Number("measured_period_s", Phrase.Text("modal.measured-s"), Shown.Seconds, each => each.MeasuredPeriodS)
            .Number("ratio", Phrase.Text("modal.ratio"), Shown.Ratio, each => each.Ratio)
            .Number("ratio_sd", Phrase.Text("modal.sd"), Shown.Uncertainty, each => each.RatioSd)
            .Flag("applicable", Phrase.Text("modal.applies"), each => each.Prediction.Applicable)
            .Text("note", Phrase.Text("modal.note"), each => each.Prediction.Note)
            .Text("source", Phrase.Text("modal.source"), each => each.Prediction.Source)
            .With(assessment.Comparisons);

    /// <summary>The compared formulas: those that apply first, and among them the one whose worst miss is least.</summary>
    public static IReadOnlyList<FormulaLine> LinesByCloseness(PeriodAssessment assessment)
    {
        var byCloseness = assessment.Comparisons.GroupBy(comparison => comparison.Prediction.Formula)
            .OrderBy(formula => formula.Max(comparison => comparison.AbsError) ?? double.PositiveInfinity);
        return FormulaLine.AllOf(byCloseness.SelectMany(formula => formula.Select(comparison => comparison.Prediction)));
    }

    public static ResultTable OwnSystem(PeriodAssessment assessment, bool withIntervals) =>
        ByFormula(new("comparisons", Phrase.Text("modal.own-formulas")), assessment, withIntervals)
            .Text("applies", Phrase.Text("modal.applies"), line => line.Applies)
            .With(LinesByCloseness(assessment).Where(line => line.First.FitsSystem));

    public static ResultTable OtherSystems(PeriodAssessment assessment) =>
        ByFormula(new("others", Phrase.Text("modal.other-formulas")), assessment, withIntervals: false)
            .With(LinesByCloseness(assessment).Where(line => !line.First.FitsSystem && line.HasPeriod));

    /// <summary>For people: one row a formula, with columns for each measured direction.</summary>
    private static TableOf<FormulaLine> ByFormula(TableOf<FormulaLine> table, PeriodAssessment assessment, bool withIntervals)
    {
        table.Text("formula", Phrase.Text("modal.formula"), line => line.Name)
            .Text("basis", Phrase.Text("modal.basis"), line => line.First.Basis.Label().ToString());
        foreach (var direction in assessment.Comparisons.Select(comparison => comparison.Prediction.Direction).Distinct().Order())
        {
            var word = direction.Word();
            table.Number($"period_{word}_s", $"{word} (s)", Shown.Seconds, line => line.PeriodS(direction));
            table.Number($"ratio_{word}", Phrase.Text("modal.ratio-in", ("direction", word)), Shown.Ratio, line =>
                Find(assessment, line, direction).Ratio);
            if (withIntervals)
            {
                table.Number($"interval_{word}", "± (95%)", "0.000", line =>
                    PeriodAssessment.SdsIn95Percent * Find(assessment, line, direction).RatioSd);
            }
        }

        return table;
    }

    private static PeriodComparison Find(PeriodAssessment assessment, FormulaLine line, PlanDirection direction) =>
        assessment.Comparisons.First(each =>
            each.Prediction.Formula == line.First.Formula && each.Prediction.Direction == direction);
}
