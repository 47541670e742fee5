using AmbientVib.Reports.Figures;
using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;
using OxyPlot;
using OxyPlot.Axes;
using static System.FormattableString;

namespace AmbientVib.Reports.Analysis;

/// <summary>Each formula that applies as a dot, beside a line for the measured period on its basis.</summary>
internal static class PredictionFigure
{
    private const int RowPx = 19;
    private const int FramePx = 76;
    private const int PeriodAxisPx = 41;
    private const int NamesPx = 250;

    private static readonly OxyColor FactorRangeColour = OxyColor.FromAColor(24, Palette.Vermilion);

    public static Figure? Of(PeriodAssessment assessment)
    {
        var applying = assessment.Comparisons.Where(comparison => comparison.Prediction.Applicable).ToList();
        if (applying.Count == 0)
            return null;
        var lines = AssessmentTables.LinesByCloseness(assessment).Where(line => line.AppliesAnywhere);
        var formulas = lines.Select(line => line.First.Formula).ToList();
        var largestFactor = Math.Max(assessment.Factor, EarthquakeFactor.HighestPublished);
        var longestS = Math.Max(
            applying.Max(comparison => comparison.Prediction.PeriodS.GetValueOrDefault()),
            assessment.Fundamentals.Max(each => each.Mode.PeriodS) * largestFactor);

        var directions = applying.GroupBy(comparison => comparison.Prediction.Direction)
            .OrderBy(direction => direction.Key)
            .ToList();
        var plotWidthPx = (Panel.FullWidthPx - NamesPx) / directions.Count;
        var panels = directions.Select((direction, i) => new Panel(
            PlotOf(assessment, direction, formulas, longestS, withNames: i == 0),
            FramePx + (RowPx * formulas.Count),
            plotWidthPx + (i == 0 ? NamesPx : 0)));
        return new(
            Phrase.Text("modal.prediction-caption"),
            [.. panels],
            [
                new(Phrase.Text("modal.measured"), Palette.Blue),
                new(Phrase.Text("modal.formula-ambient"), Palette.Blue, LegendMark.Ring),
                new(Phrase.Text("modal.measured-times", ("factor", assessment.Factor)), Palette.Vermilion, LegendMark.Dashed),
                new(Phrase.Text("modal.formula-earthquake"), Palette.Vermilion, LegendMark.Dot),
                new(Phrase.Text("modal.published", ("lowest", EarthquakeFactor.LowestPublished),
                    ("highest", EarthquakeFactor.HighestPublished)),
                    FactorRangeColour, LegendMark.Area),
            ]);
    }

    private static PlotModel PlotOf(
        PeriodAssessment assessment, IGrouping<PlanDirection, PeriodComparison> direction,
        List<string> formulas, double longestS, bool withNames)
    {
        var measured = assessment.Fundamentals.First(each => each.Direction is null || each.Direction == direction.Key);
        var names = FigureStyle.Linear(AxisPosition.Left, null, -0.6, formulas.Count - 0.4);
        (names.StartPosition, names.EndPosition, names.MajorStep, names.MinorStep, names.MajorTickSize) = (1, 0, 1, 1, 0);
        names.LabelFormatter = row => withNames ? FormulaNames.Of(formulas[(int)Math.Round(row)]).ToString() : "";
        var plot =
            FigureStyle.Plot(FigureStyle.Linear(AxisPosition.Bottom, Phrase.Text("modal.period"), 0, 1.15 * longestS), names);
        plot.PlotMargins = new(withNames ? NamesPx : 0, 2, 0, PeriodAxisPx);
        plot.Title = measured switch
        {
            { Direction: null } => Phrase.Text("modal.if-direction", ("direction", direction.Key.Word())),
            { Role: { } role } =>
                Phrase.Text("modal.direction-axis", ("direction", direction.Key.Word()), ("role", role.Label())),
            _ => Phrase.Text("modal.direction-of", ("direction", direction.Key.Word())),
        };

        AddMeasured(plot, measured);
        foreach (var comparison in direction)
            AddPrediction(plot, comparison, formulas.IndexOf(comparison.Prediction.Formula));
        return plot;
    }

    private static void AddMeasured(PlotModel plot, AssessedFundamental measured)
    {
        var periodS = measured.Mode.PeriodS;
        var factors = FigureStyle.Strip(
            EarthquakeFactor.LowestPublished * periodS, EarthquakeFactor.HighestPublished * periodS, Palette.Vermilion);
        factors.Fill = FactorRangeColour;
        plot.Annotations.Add(factors);
        Add(scale: 1, Palette.Blue, LineStyle.Solid);
        Add(measured.Factor, Palette.Vermilion, LineStyle.Dash);

        void Add(double scale, OxyColor colour, LineStyle style)
        {
            var halfS = PeriodAssessment.SdsIn95Percent * measured.Mode.PeriodSdS;
            if (double.IsFinite(halfS))
                plot.Annotations.Add(FigureStyle.Strip(scale * (periodS - halfS), scale * (periodS + halfS), colour));
            plot.Annotations.Add(FigureStyle.VerticalLine(scale * periodS, colour, style));
        }
    }

    private static void AddPrediction(PlotModel plot, PeriodComparison comparison, int row)
    {
        var isAmbient = comparison.Prediction.Basis == PeriodBasis.Ambient;
        var colour = isAmbient ? Palette.Blue : Palette.Vermilion;
        var at = new DataPoint(comparison.Prediction.PeriodS.GetValueOrDefault(), row);
        plot.Series.Add(FigureStyle.Line([new(comparison.MeasuredPeriodS, row), at], OxyColor.FromAColor(110, colour)));
        plot.Series.Add(FigureStyle.Dots([at], colour, radiusPx: 4, isHollow: isAmbient));

        // On the side away from the measured line.
        var isLong = comparison.Ratio >= 1;
        var ratio = FigureStyle.Label(Invariant($"{comparison.Ratio:0.00}"), at, Palette.Ink);
        ratio.TextHorizontalAlignment = isLong ? HorizontalAlignment.Left : HorizontalAlignment.Right;
        ratio.TextVerticalAlignment = VerticalAlignment.Middle;
        ratio.Background = OxyColor.FromAColor(210, OxyColors.White);
        ratio.Offset = new(isLong ? 7 : -7, 0);
        plot.Annotations.Add(ratio);
    }
}
