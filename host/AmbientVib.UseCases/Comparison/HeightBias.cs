namespace AmbientVib.UseCases.Comparison;

/// <summary>The rows from one height to another, and a formula's mean ratio over those to which it applies.</summary>
/// <param name="MeanRatio">Null where it applies to none of them.</param>
internal sealed record HeightBand(double FromM, double ToM, int Count, double? MeanRatio);

/// <summary>How a formula's ratio of predicted to measured changes with height. A good mean can hide a trend.</summary>
/// <param name="Bands">The same heights for every formula, the lowest first.</param>
internal sealed record HeightBias(
    FormulaScore Score, IReadOnlyList<(double HeightM, double Ratio)> Points, IReadOnlyList<HeightBand> Bands)
{
    private const int MostBands = 5;
    private const int FewestRowsInABand = 5;

    public static IReadOnlyList<HeightBias> AllOf(IReadOnlyList<ComparedBuilding> rows, IReadOnlyList<FormulaScore> summary)
    {
        var counted = rows.Where(row => row.IsCounted).Select(row => (row.Measured.Building!.HeightM, row.Comparisons)).ToList();
        var spans = Spans([.. counted.Select(row => row.HeightM).Order()]);
        var byFormula = (
            from row in counted
            from comparison in row.Comparisons
            where comparison is { Prediction.Applicable: true, Ratio: not null }
            select (comparison.Prediction.Formula, Point: (row.HeightM, Ratio: comparison.Ratio.GetValueOrDefault())))
            .ToLookup(each => each.Formula, each => each.Point);
        return [.. summary.Where(score => score.Applicable).Select(score => Of(score, [.. byFormula[score.Formula]], spans))];
    }

    private static HeightBias Of(FormulaScore score, List<(double HeightM, double Ratio)> points, List<List<double>> spans) =>
        new(score, points, spans.ConvertAll(heightsM =>
        {
            var within = points.FindAll(point => point.HeightM >= heightsM[0] && point.HeightM <= heightsM[^1]);
            return new HeightBand(heightsM[0], heightsM[^1], within.Count, within.Average(point => (double?)point.Ratio));
        }));

    /// <summary>Bands of about as many rows each. Rows of one height stay together.</summary>
    private static List<List<double>> Spans(List<double> risingM)
    {
        var count = Math.Clamp(risingM.Count / FewestRowsInABand, 1, MostBands);
        int BandOf(double heightM) => (risingM.IndexOf(heightM) + risingM.LastIndexOf(heightM)) * count / (2 * risingM.Count);

        return [.. risingM.Distinct().GroupBy(BandOf).Select(band => band.ToList())];
    }
}
