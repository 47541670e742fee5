using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Periods;

/// <summary>The formulas' predictions for one building, with no measurement.</summary>
internal static class PredictionTables
{
    public static string Symbols => Phrase.Text("formula.symbols");

    /// <summary>For files: one row a formula and direction.</summary>
    public static ResultTable Full(Building building, IEnumerable<PeriodPrediction> predictions) =>
        new TableOf<PeriodPrediction>("periods", Phrase.Text("formula.table.periods"))
            .Text("building", Phrase.Text("building.untitled"), _ => building.Name)
            .Text("formula", Phrase.Text("formula.column.formula"), each => each.Formula)
            .Text("direction", Phrase.Text("formula.column.direction"), each => each.Direction.Word())
            .Number("period_s", Phrase.Text("formula.column.period"), Shown.Seconds, each => each.PeriodS)
            .Text("basis", Phrase.Text("formula.column.basis"), each => each.Basis.Name())
            .Flag("applicable", Phrase.Text("formula.column.applies"), each => each.Applicable)
            .Text("note", Phrase.Text("formula.column.note"), each => each.Note)
            .Text("equation", Phrase.Text("formula.column.equation"), each => each.Equation)
            .Text("range_of_use", Phrase.Text("formula.column.range"), each => each.RangeOfUse)
            .Text("source", Phrase.Text("formula.column.source"), each => each.Source)
            .With(predictions);

    /// <summary>For people: one row a formula.</summary>
    public static ResultTable ByFormula(string title, IEnumerable<FormulaLine> lines) =>
        new TableOf<FormulaLine>("periods", title)
            .Text("formula", Phrase.Text("formula.column.formula"), line => line.Name)
            .Text("basis", Phrase.Text("formula.column.basis"), line => line.First.Basis.Label().ToString())
            .Number("period_x_s", Phrase.Text("formula.column.period-x"), Shown.Seconds, line => line.PeriodS(PlanDirection.X))
            .Number("period_y_s", Phrase.Text("formula.column.period-y"), Shown.Seconds, line => line.PeriodS(PlanDirection.Y))
            .Text("applies", Phrase.Text("formula.column.applies"), line => line.Applies)
            .With(lines);

    public static ResultTable Sources(IEnumerable<FormulaLine> lines) =>
        new TableOf<FormulaLine>("sources", Phrase.Text("formula.table.sources"))
            .Text("formula", Phrase.Text("formula.column.formula"), line => line.Name)
            .Text("equation", Phrase.Text("formula.column.equation"), line => line.First.Equation)
            .Text("source", Phrase.Text("formula.column.source"), line => line.First.Source)
            .Text("note", Phrase.Text("formula.column.note"), line => line.Note)
            .With(lines);
}
