using AmbientVib.Formats.Tables;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Periods;

/// <summary>The formulas' predictions for one building, with no measurement.</summary>
internal static class PredictionTables
{
    public const string Symbols =
        "H is the height, N the number of storeys and Lw the length of wall in the direction per floor area. Ac, Cw, Ae and Aq "
        + "are the sources' sums over the walls; a is the share of the height in steel or timber. No figure here is a "
        + "statement of compliance with a code.";

    /// <summary>For files: one row a formula and direction.</summary>
    public static ResultTable Full(Building building, IEnumerable<PeriodPrediction> predictions) =>
        new TableOf<PeriodPrediction>("periods", "Predicted periods")
            .Text("building", "Building", _ => building.Name)
            .Text("formula", "Formula", each => each.Formula)
            .Text("direction", "Direction", each => each.Direction.Word())
            .Number("period_s", "Period (s)", Shown.Seconds, each => each.PeriodS)
            .Text("basis", "Basis", each => each.Basis.Name())
            .Flag("applicable", "Applies", each => each.Applicable)
            .Text("note", "Note", each => each.Note)
            .Text("equation", "Equation", each => each.Equation)
            .Text("range_of_use", "Range of use", each => each.RangeOfUse)
            .Text("source", "Source", each => each.Source)
            .With(predictions);

    /// <summary>For people: one row a formula.</summary>
    public static ResultTable ByFormula(string title, IEnumerable<FormulaLine> lines) =>
        new TableOf<FormulaLine>("periods", title)
            .Text("formula", "Formula", line => line.First.Formula)
            .Text("basis", "Basis", line => line.First.Basis.Name())
            .Number("period_x_s", "Period in x (s)", Shown.Seconds, line => line.PeriodS(PlanDirection.X))
            .Number("period_y_s", "Period in y (s)", Shown.Seconds, line => line.PeriodS(PlanDirection.Y))
            .Text("applies", "Applies", line => line.Applies)
            .With(lines);

    public static ResultTable Sources(IEnumerable<FormulaLine> lines) =>
        new TableOf<FormulaLine>("sources", "The formulas, in metres and seconds")
            .Text("formula", "Formula", line => line.First.Formula)
            .Text("equation", "Period", line => line.First.Equation)
            .Text("source", "Source", line => line.First.Source)
            .Text("note", "Why it does or does not apply", line => line.Note)
            .With(lines);
}
