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
        Fundamentals(result.Assessment, result.Precision),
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

    public static ResultTable Fundamentals(PeriodAssessment assessment, double precision) =>
        new TableOf<AssessedFundamental>("fundamentals", "Fundamental periods")
            .Text("building", "Building", _ => assessment.Building?.Name)
            .Text("direction", "Direction", each => each.Direction?.Word())
            .Text("axis", "Axis", each => each.Role?.Word())
            .Number("period_s", "Period (s)", Shown.Seconds, each => each.Mode.PeriodS)
            .Number("period_sd_s", "sd (s)", Shown.Uncertainty, each => each.Mode.PeriodSdS)
            .Number("earthquake_period_s", Invariant($"×{assessment.Factor} (s)"), Shown.Seconds, each => each.EarthquakePeriodS)
            .Number("frequency_hz", "Frequency (Hz)", Shown.Hertz, each => each.Mode.FrequencyHz)
            .Number("frequency_sd_hz", "sd (Hz)", Shown.Uncertainty, each => each.Mode.FrequencySdHz)
            .Number("damping_ratio", "Damping", Shown.Percent, each => each.Mode.DampingRatio)
            .Number("signal_to_noise", "Signal/noise", Shown.Whole, each => each.Mode.SignalToNoise)
            .Number("minutes_to_precision", "More minutes", Shown.Whole, each => each.Fundamental.MinutesToReach(precision))
            .With(assessment.Fundamentals);

    /// <summary>For files: one row a formula and direction.</summary>
    public static ResultTable Comparisons(PeriodAssessment assessment) =>
        new TableOf<PeriodComparison>("comparisons", "Predicted against measured")
            .Text("building", "Building", _ => assessment.Building?.Name)
            .Text("formula", "Formula", each => each.Prediction.Formula)
            .Text("direction", "Direction", each => each.Prediction.Direction.Word())
            .Text("basis", "Basis", each => each.Prediction.Basis.Name())
            .Number("period_s", "Predicted (s)", Shown.Seconds, each => each.Prediction.PeriodS)
            .Number("measured_period_s", "Measured (s)", Shown.Seconds, each => each.MeasuredPeriodS)
            .Number("ratio", "Ratio", Shown.Ratio, each => each.Ratio)
            .Number("ratio_sd", "sd", Shown.Uncertainty, each => each.RatioSd)
            .Flag("applicable", "Applies", each => each.Prediction.Applicable)
            .Text("note", "Note", each => each.Prediction.Note)
            .Text("source", "Source", each => each.Prediction.Source)
            .With(assessment.Comparisons);

    /// <summary>The compared formulas: those that apply first, and among them the one whose worst miss is least.</summary>
    public static IReadOnlyList<FormulaLine> LinesByCloseness(PeriodAssessment assessment)
    {
        var byCloseness = assessment.Comparisons.GroupBy(comparison => comparison.Prediction.Formula)
            .OrderBy(formula => formula.Max(comparison => comparison.AbsError) ?? double.PositiveInfinity);
        return FormulaLine.AllOf(byCloseness.SelectMany(formula => formula.Select(comparison => comparison.Prediction)));
    }

    public static ResultTable OwnSystem(PeriodAssessment assessment, bool withIntervals) =>
        ByFormula(new("comparisons", "Formulas for this kind of building, closest first"), assessment, withIntervals)
            .Text("applies", "Applies", line => line.Applies)
            .With(LinesByCloseness(assessment).Where(line => line.First.FitsSystem));

    public static ResultTable OtherSystems(PeriodAssessment assessment) =>
        ByFormula(new("others", "Formulas for other structural systems, which do not apply"), assessment, withIntervals: false)
            .With(LinesByCloseness(assessment).Where(line => !line.First.FitsSystem && line.HasPeriod));

    /// <summary>For people: one row a formula, with columns for each measured direction.</summary>
    private static TableOf<FormulaLine> ByFormula(TableOf<FormulaLine> table, PeriodAssessment assessment, bool withIntervals)
    {
        table.Text("formula", "Formula", line => line.First.Formula)
            .Text("basis", "Basis", line => line.First.Basis.Name());
        foreach (var direction in assessment.Comparisons.Select(comparison => comparison.Prediction.Direction).Distinct().Order())
        {
            var word = direction.Word();
            table.Number($"period_{word}_s", $"{word} (s)", Shown.Seconds, line => line.PeriodS(direction));
            table.Number($"ratio_{word}", $"{word} ratio", Shown.Ratio, line => Find(assessment, line, direction).Ratio);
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
